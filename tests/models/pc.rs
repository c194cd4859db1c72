//! The PC's consoles. The values are those of their terminfo entries, FreeBSD's console and SyncTERM's `cterm.txt`.

use crate::bench::{Bench, fed, on, table};

/// The first cell's colours, in xterm's numbers, and its attributes.
fn look(terminal: &Bench) -> String {
    let first = terminal.frame().colours.into_iter().find(|run| (run.row, run.col) == (0, 0));
    let number = |colour: Option<u8>| colour.map_or("-".to_owned(), |number| number.to_string());
    let (fg, bg) = first.map_or((None, None), |run| (run.fg, run.bg));
    format!("{}/{} {}", number(fg), number(bg), terminal.attrs(0, 0)).trim_end().to_owned()
}

#[test]
fn sco_has_three_ways_to_set_colours_and_three_pairs() {
    table(
        "scoansi",
        "\x1b[",
        look,
        &[
            ("31;44mx", "1/4"),
            ("1;31mx", "9/- bold"),
            ("=4F\x1b[=1Gx", "1/4"),
            ("=14F\x1b[32m\x1b[mx", "11/-"),
            ("2;4;1m\x1b[mx", "1/4"),
            ("2;1x\x1b[1;4xx", "1/4"),
            ("3;20xx", "1/4"),
            ("7mx", "-/- reverse"),
            ("=15H\x1b[=4I\x1b[7mx", "15/1"),
            ("=1G\x1b[7mx", "0/7"),
            ("31;44;7;1mx", "1/12 bold reverse"),
            ("=2J\x1b[=1K\x1b[12mD", "2/4"),
            ("=2J\x1b[=1KD", "-/-"),
            ("91mx", "12/-"),
            ("=4F\x1b[32m\x1b[50mx", "1/-"),
            ("=4F\x1b[51mx", "-/-"),
            ("5;44mx", "-/4 blink"),
            ("5;6mx", "-/-"),
            ("=0E\x1b[5;44mx", "-/12"),
            ("=1D\x1b[5;44mx", "-/12"),
            ("3;0m\x1b[=1E\x1b[5;44mx", "-/4 blink"),
            ("44m\x1b[K", "-/4"),
            ("31;44;7m\x1b[K", "-/1"),
            ("7m\x1b[K", "-/7"),
            ("1;21mx", "-/-"),
            ("44;1m\x1b[m\x1b[Kx", "-/4"),
            ("44;1m\x1b[0m\x1b[Kx", "-/-"),
            ("=2G\x1b[=1L\x1b[44m\x1b[K", "-/2"),
        ],
    );
    table("at386", "\x1b[", look, &[("2mx", "-/- dim"), ("=4Fx", "1/-")]);
    assert_eq!(fed("at386", "\x1b[9mx").attrs(0, 0), fed("scoansi", "\x1b[8mx").attrs(0, 0));
}

#[test]
fn the_fonts_reach_the_whole_code_page() {
    for model in ["scoansi", "at386"] {
        table(
            model,
            "\x1b[",
            Bench::text,
            &[
                ("12mIMM;\x1b[10mI", "╔══╗I"),
                ("12m\x1c\r\n3", "£|│"),
                ("11m\x10\x04a", "►♦a"),
                ("=3g\x1b[=27g\x1b[=219g", "♥←█"),
            ],
        );
        assert_eq!(fed(model, b"\xc9\x82\x1b[12m\x98").text(), "╔é↑");
    }
    assert_eq!(fed("scoansi encoding=cp850", b"\x9b\x1b[12mU").text(), "øı");
    assert_eq!(fed("scoansi encoding=auto", b"\xc3\xa9 \xb3 ").text(), "é │");
}

#[test]
fn sco_edits_and_keeps_margins_in_both_dialects() {
    table(
        "scoansi",
        "abc\r\ndef\r\nghi\x1b[2;2H",
        Bench::text,
        &[
            ("\x1b[42;2b", "abc|d**|ghi"),
            ("x\x1b[2b", "abc|dxxx|ghi"),
            ("\x1b[65g", "abc|dAf|ghi"),
            ("\x1b[R", "abc|ghi"),
            ("\x0cx", "x"),
            ("\x1b[=lx", "x"),
            ("\x1b[Ux", "x"),
            ("\x1b[2Jx", "x"),
            ("\x1b[196;2b", "abc|d──|ghi"),
            ("\x1b[2;3r\x1b[6hx", "abc|xef|ghi"),
            ("\x1bl\x1b[S", "abc|ghi"),
            ("\x1bl\x1bm\x1b[S", "def|ghi"),
            ("\x1b[=0;0m\x1b[=2;2m\x1b[S", "abc|dhi|g"),
            ("\x1b[1;2;2;3r\x1b[2V", "a|d|ghi"),
            ("\x1b[1;2;2;3r\x1b[=r\x1b[S", "def|ghi"),
            ("\x1b[=z\t\x08x\x1b[2;4H\x1b[K", "abc|def|ghi"),
            ("\x1b[5ix\x1b[4iy", "abc|dyf|ghi"),
        ],
    );
    assert_eq!(fed("at386", "\n\x08").cursor(), (0, 79));
}

#[test]
fn the_cursor_hides_by_each_entrys_sequence() {
    for (model, hide, show) in [
        ("scoansi", "=14;12C", "=10;12C"),
        ("scoansi-new", "=0c", "=1c"),
        ("scoansi", "48l", "=1C"),
        ("at386", "=C", "=1C"),
        ("ansi-bbs", "?25l", "?25h"),
    ] {
        let terminal = fed(model, format!("\x1b[{hide}"));
        assert!(!terminal.frame().cursor.visible, "{model}");
        assert!(terminal.feed(format!("\x1b[{show}")).frame().cursor.visible, "{model}");
    }
}

#[test]
fn reports() {
    table(
        "scoansi",
        "\x1b[2;3H\x1b[",
        Bench::sent,
        &[("6n", "\x1b[2;3R"), ("n", "2 3\n"), ("=4F\x1b[=0M", "4 0\n"), ("=1M", "0 7\n")],
    );
    table(
        "ansi-bbs",
        "\x1b[",
        Bench::sent,
        &[("255B\x1b[255C\x1b[6n", "\x1b[25;80R"), ("255n", "\x1b[25;80R")],
    );
}

#[test]
fn keys_send_their_codes_until_the_host_defines_them() {
    let keys = "<f1><f14><f25><f48><delete-char><end><next-page>";
    assert_eq!(on("scoansi", "").keys(keys).sent(), "\x1b[M\x1b[Z\x1b[k\x1b[{\x7f\x1b[F\x1b[G");
    assert_eq!(on("at386", "").keys("<f1><f12><f13><end>").sent(), "\x1bOP\x1bOA\x1bOp\x1b[Y");
    let defined = fed("scoansi", "\x1bQ0\"date^-\"\x1bQa|up|x").keys("<f1><up><f2>");
    assert_eq!((defined.sent(), defined.text()), ("date\rup\x1b[N".into(), "x".into()));
}

#[test]
fn a_board_is_drawn_as_ansi_sys_drew_it() {
    table(
        "ansi-bbs",
        "",
        Bench::text,
        &[
            ("a\r\nb\x1b[2Jc", "c"),
            ("a\x1b[sb\x1b[uc", "ac"),
            ("a\x1b[ub", "ab"),
            ("\x10\x11\x04\x7f\x1a", "►◄♦⌂→"),
            ("\x1b[=255h\0\r\0\x1b", "♪←"),
            ("a\x1b[MF T120 O3 CDE#\x0eb\x1b[NABC\x0ec\x1b[|ABC\x0ed", "abcd"),
            ("\x1b[MBT120L4CDEFGABCDEFGABCDEFGABCDEFGABCDEFGAB\x0ea", "a"),
            ("a\r\nb\x1b[H\x1b[M\nABC!", "b|ABC!"),
            ("a\r\n\x1b[H\x1b[M--------------------------------", "--------------------------------"),
            ("a\x1b[0;59;\"dir p\";13pb", "ab"),
        ],
    );
    assert_eq!(fed("ansi-bbs", "\x1b[80Ga").cursor(), (1, 0));
    assert_eq!(fed("ansi-bbs", "\x1b[=7l\x1b[80Gab").cursor(), (0, 79));
    assert_eq!(fed("ansi-bbs", "\x1b[65;66p\x1b[0;59;\"dir\"p").keys("A<f1>").sent(), "A\x1bOP");
}

#[test]
fn ice_colours_turn_blinking_into_a_bright_background() {
    assert_eq!(look(&fed("ansi-bbs ice-colours=on", "\x1b[5;41mx")), "-/9");
    table(
        "ansi-bbs",
        "\x1b[5;1;41;32m\x1b[",
        look,
        &[("?7;33hx", "10/9 bold"), ("?35h\x1b[?32hx", "2/1"), ("2;25mx", "2/1")],
    );
}
