//! Fonts, editing, margins, the cursor and the reports.

use crate::bench::{Bench, fed, table};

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
fn a_pair_is_reported_with_the_colours_that_it_falls_back_on() {
    table(
        "scoansi",
        "\x1b[",
        Bench::sent,
        &[("=0M", "7 0\n"), ("=4F\x1b[=2M", "4 0\n"), ("=14J\x1b[=1K\x1b[=2M", "14 1\n")],
    );
}

#[test]
fn the_usual_font_shows_no_control_code_and_no_font_shows_nul() {
    table(
        "scoansi",
        "a",
        Bench::text,
        &[
            ("\x01\x7fb", "ab"),
            ("\x1b)0\x0eq", "aq"),
            ("\x1b[11m\0\x7f\x1f", "a⌂▼"),
            ("\x1b[11m\x1b[m\x01", "a☺"),
            ("\x1b[=32gb", "a b"),
        ],
    );
}

#[test]
fn an_encoding_that_is_no_code_page_reads_the_eighth_bit_and_leaves_the_fonts_to_page_437() {
    for (encoding, shown) in [("7bit", "A─"), ("utf8", "\u{fffd}─"), ("auto", "┴─")] {
        assert_eq!(fed(&format!("scoansi encoding={encoding}"), b"\xc1\x1b[12mD").text(), shown);
    }
    assert_eq!(fed("scoansi encoding=auto", "\x1b[12méD").text(), "é─");
}

#[test]
fn the_unlock_key_brings_back_the_usual_font() {
    assert_eq!(fed("scoansi", "\x1b[12mD").keys("<unlock>").feed("D").text(), "─D");
}

#[test]
fn scos_four_margins_confine_scrolling_and_erasing() {
    table(
        "scoansi",
        "abcd\r\nefgh\r\nijkl\r\nmnop\x1b[",
        Bench::text,
        &[
            ("2;3;2;3r\x1b[S", "abcd|ejkh|i  l|mnop"),
            (";;;2r\x1b[S", "efcd|ijgh|mnkl|  op"),
            ("2;3;3r\x1b[S", "abcd|efkl|ij|mnop"),
            ("2;3;2;3r\x1b[1;4r\x1b[S", "afgd|ejkh|inol|m  p"),
            ("=0;3m\x1b[S", "abcd|efgh|mnop"),
            ("=1;2m\x1b[S", "efgh||ijkl|mnop"),
            ("=3;2m\x1b[S", "efcd|ijgh|mnkl|  op"),
            ("2;3;2;3r\x1b[2;3H\x1b[V", "abcd|ef h|i  l|mnop"),
            ("2;3;2;3r\x1b[2;3H\x1b[1V", "abcd|e  h|ijkl|mnop"),
        ],
    );
}

#[test]
fn all_dialects_edit_alike() {
    for model in ["scoansi", "at386", "ansi-bbs"] {
        table(
            model,
            "abc\r\ndef\x1b[1;2H",
            Bench::text,
            &[
                ("\x1b[4hx\x1b[4ly", "axyc|def"),
                ("\x1b[Lx", " x|abc|def"),
                ("\x1b[J", "a"),
                ("\x1b[1J", "  c|def"),
                ("\x0cx", "x"),
                ("\x1b#8", "abc|def"),
            ],
        );
    }
}

#[test]
fn a_saved_cursor_is_only_a_place() {
    for (save, restore) in [("7", "8"), ("[s", "[u"), ("7", "[u")] {
        let bench = fed("scoansi", format!("\na\x1b{save}\x1b[H\x1b[1m\x1b{restore}b"));
        assert_eq!((bench.text(), bench.attrs(1, 1)), ("|ab".into(), "bold".into()));
    }
}

#[test]
fn wrapping_and_the_origin_are_modes_and_sco_needs_no_question_mark() {
    for (model, mark) in [("scoansi", ""), ("scoansi", "?"), ("ansi-bbs", "?")] {
        for (mode, cursor) in [("7l", (0, 79)), ("7h", (1, 0)), ("6h", (3, 0))] {
            let bytes = format!("\x1b[3;9r\x1b[{mark}{mode}\x1b[1;80Hx");
            assert_eq!(fed(model, bytes).cursor(), cursor, "{model} {mark}{mode}");
        }
    }
}

#[test]
fn only_the_at386_backspaces_into_the_line_above() {
    for model in ["scoansi", "ansi-bbs"] {
        assert_eq!(fed(model, "\n\x08").cursor(), (1, 0));
    }
}

#[test]
fn with_no_stops_a_tab_goes_to_the_last_column() {
    assert_eq!(fed("scoansi", "\x1b[=z\t").cursor(), (0, 79));
}

#[test]
fn the_status_line_of_tmux_does_not_scroll_if_an_address_follows() {
    table(
        "scoansi",
        &format!("top\x1b[25;1H{:80}", "[0] 0:sh*"),
        |bench| bench.line(0),
        &[("\x1b[H", "top"), ("\x1b[0m\x1b[=1c\x1b[?25h\x1b[H", "top"), ("\x07\x1b[H", "")],
    );
}

#[test]
fn a_line_feed_that_stands_for_a_line_end_does_so_only_between_commands() {
    table(
        "ansi-bbs receive-newline=lf",
        "a",
        Bench::text,
        &[("\nb", "a|b"), ("\x1b[\nCb", "a|  b"), ("\x1b[=255h\0\n", "a◙")],
    );
}

#[test]
fn what_comes_between_the_print_commands_goes_to_the_printer() {
    assert_eq!(fed("at386", "a\x1b[5ib\x1b[4ic").printed(), "b");
}
