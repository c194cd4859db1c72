//! What bulletin boards send.

use crate::bench::{Bench, fed, table};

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
fn the_codes_that_move_or_ring_have_no_glyphs() {
    let bench = fed("ansi-bbs", "ab\0\x07\x08c\td");
    assert_eq!((bench.text(), bench.frame().bells), ("ac      d".into(), 1));
}

#[test]
fn a_tab_in_the_last_column_starts_the_next_line() {
    table("ansi-bbs", "\x1b[", Bench::cursor, &[("79G\t", (0, 79)), ("80G\t", (1, 0))]);
    assert_eq!(fed("ansi-bbs", "a\r\nb\x1b[25;80H\t").text(), "b");
    assert_eq!(fed("scoansi", "\x1b[80G\t").cursor(), (0, 79));
}

#[test]
fn ansi_sys_turns_wrapping_on_again() {
    assert_eq!(fed("ansi-bbs", "\x1b[=7l\x1b[=7h\x1b[80Ga").cursor(), (1, 0));
}

#[test]
fn nul_quotes_the_next_byte_only_in_doorway_mode() {
    for (modes, text) in [("", "b"), ("\x1b[=255h", "a♪b"), ("\x1b[=255h\x1b[=255l", "b")] {
        assert_eq!(fed("ansi-bbs", format!("{modes}a\0\rb")).text(), text, "{modes:?}");
    }
}

#[test]
fn a_tune_or_a_definition_ends_at_a_code_that_cannot_be_in_it() {
    table(
        "ansi-bbs",
        "a\x1b[",
        Bench::text,
        &[("Nab!c", "a!c"), ("|AB\r\nc", "a|c"), ("0;59;\"dir\r\nc", "a|c"), ("65;\"d\";\"p\"pc", "ac")],
    );
}

#[test]
fn a_line_is_deleted_unless_what_follows_ends_as_a_tune_or_goes_on_as_one() {
    let notes = "C".repeat(30);
    for (after, is_tune) in [
        ("C\x0e".to_owned(), true),
        ("\x0e".to_owned(), false),
        (format!("t{notes}C!"), true),
        (format!("t{notes}!"), false),
        (format!("C{notes}C!"), false),
    ] {
        let bench = fed("ansi-bbs", format!("\r\nbelow\x1b[H\x1b[M{after}"));
        assert_eq!(bench.line(1) == "below", is_tune, "{after:?}");
    }
}

#[test]
fn a_console_plays_no_tunes() {
    assert_eq!(fed("scoansi", "a\x1b[MC\x0e\x1b[ND\x0e").text(), " CD");
}
