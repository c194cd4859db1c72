//! Moving the cursor, the scrolling region, tabs and wrapping (5.3.3.1 to 5.3.3.5).

use super::{fed, table, v102};
use crate::bench::Bench;

#[test]
fn control_codes_move_the_cursor() {
    table(
        "v102",
        "\x1b[5;11H",
        Bench::cursor,
        &[
            ("\x08", (4, 9)),
            ("\t", (4, 16)),
            ("\n", (5, 10)),
            ("\x0b", (5, 10)),
            ("\x0c", (5, 10)),
            ("\r", (4, 0)),
            ("\r\x08", (4, 0)),
        ],
    );
}

#[test]
fn in_new_line_mode_a_line_feed_returns_and_an_index_does_not() {
    table(
        "v102",
        "ab\x1b[20h",
        Bench::cursor,
        &[("\n", (1, 0)), ("\x0b", (1, 0)), ("\x0c", (1, 0)), ("\x1bD", (1, 2)), ("\x1b[20l\n", (1, 2))],
    );
    assert_eq!(fed("v102 new-line=on", "ab\n").cursor(), (1, 0));
}

#[test]
fn a_move_goes_once_by_default_and_stops_at_the_edge() {
    table(
        "v102",
        "\x1b[8;11H\x1b[",
        Bench::cursor,
        &[
            ("A", (6, 10)),
            ("0A", (6, 10)),
            ("3A", (4, 10)),
            ("255A", (0, 10)),
            ("B", (8, 10)),
            ("0B", (8, 10)),
            ("3B", (10, 10)),
            ("255B", (23, 10)),
            ("C", (7, 11)),
            ("0C", (7, 11)),
            ("3C", (7, 13)),
            ("255C", (7, 79)),
            ("D", (7, 9)),
            ("0D", (7, 9)),
            ("3D", (7, 7)),
            ("255D", (7, 0)),
        ],
    );
}

#[test]
fn an_address_counts_from_one_and_stops_at_the_edge() {
    table(
        "v102",
        "\x1b[8;11H\x1b[",
        Bench::cursor,
        &[
            ("H", (0, 0)),
            ("f", (0, 0)),
            ("0;0H", (0, 0)),
            ("3H", (2, 0)),
            (";4H", (0, 3)),
            ("3;H", (2, 0)),
            ("12;34f", (11, 33)),
            ("003;004H", (2, 3)),
            ("24;80H", (23, 79)),
            ("25;81H", (23, 79)),
        ],
    );
}

#[test]
fn moves_go_into_the_region_but_not_out_of_it() {
    table(
        "v102",
        "\x1b[5;10r\x1b[",
        Bench::cursor,
        &[
            ("4H\x1b[99A", (0, 0)),
            ("5H\x1b[A", (4, 0)),
            ("7H\x1b[99A", (4, 0)),
            ("20H\x1b[99A", (4, 0)),
            ("10H\x1b[B", (9, 0)),
            ("11H\x1b[99B", (23, 0)),
            ("20H", (19, 0)),
        ],
    );
}

#[test]
fn index_reverse_index_and_next_line_move_one_line() {
    table("v102", "\x1b[5;11H", Bench::cursor, &[("\x1bD", (5, 10)), ("\x1bM", (3, 10)), ("\x1bE", (5, 0))]);
}

#[test]
fn only_the_region_scrolls_and_only_at_its_edges() {
    table(
        "v102",
        "a\r\nb\r\nc\r\nd\r\ne\x1b[2;4r\x1b[",
        Bench::text,
        &[
            ("4;2H\nx", "a|c|d| x|e"),
            ("4;2H\x1bDx", "a|c|d| x|e"),
            ("4;2H\x1bEx", "a|c|d|x|e"),
            ("2;2H\x1bMx", "a| x|b|c|e"),
            ("3;2H\nx", "a|b|c|dx|e"),
            ("3;2H\x1bMx", "a|bx|c|d|e"),
            ("1;2H\x1bMx", "ax|b|c|d|e"),
            ("5;2H\nx", "a|b|c|d|e| x"),
            ("24H\x1bD", "a|b|c|d|e"),
        ],
    );
    assert_eq!(v102("\x1b[2;4r\x1b[24;3H\x1bD").cursor(), (23, 2));
}

#[test]
fn the_whole_screen_scrolls_without_a_region() {
    table(
        "v102",
        "a\r\nb",
        Bench::text,
        &[("\x1b[24H\n", "b"), ("\x1b[23H\n", "a|b"), ("\x1b[H\x1bM", "|a|b")],
    );
}

#[test]
fn a_region_defaults_to_the_screen_and_has_two_lines_at_least() {
    for (region, top, bottom) in [
        ("", 1, 24),
        ("0;0", 1, 24),
        ("7", 7, 24),
        (";7", 1, 7),
        ("7;8", 7, 8),
        ("7;99", 7, 24),
        ("7;7", 3, 20),
        ("8;7", 3, 20),
        ("24", 3, 20),
    ] {
        let bench = v102(format!("\x1b[3;20r\x1b[{region}r\x1b[7H\x1b[99A\x1b[6n\x1b[99B\x1b[6n"));
        assert_eq!(bench.sent(), format!("\x1b[{top};1R\x1b[{bottom};1R"), "{region}");
    }
}

#[test]
fn a_new_region_or_origin_homes_the_cursor() {
    table(
        "v102",
        "\x1b[5;10r\x1b[7;7H",
        Bench::cursor,
        &[
            ("\x1b[3;9r", (0, 0)),
            ("\x1b[?6h", (4, 0)),
            ("\x1b[?6h\x1b[3;9r", (2, 0)),
            ("\x1b[?6h\x1b[3;4H", (6, 3)),
            ("\x1b[?6h\x1b[7H", (9, 0)),
            ("\x1b[?6h\x1b[?6l", (0, 0)),
        ],
    );
    assert_eq!(fed("v102 origin=on", "\x1b[5;10r").cursor(), (4, 0));
}

#[test]
fn tabs_are_set_and_cleared_and_never_leave_the_line() {
    table(
        "v102",
        "",
        Bench::cursor,
        &[
            ("\t", (0, 8)),
            ("\t\t", (0, 16)),
            ("\x1b[;8H\t", (0, 8)),
            ("\x1b[;73H\t", (0, 79)),
            ("\x1b[;80H\t\t", (0, 79)),
            ("abc\x1bH\r\t", (0, 3)),
            ("\t\x1b[g\r\t", (0, 16)),
            ("\t\x1b[0g\r\t", (0, 16)),
            ("\t\x1b[2g\r\t", (0, 8)),
            ("\x1b[3g\t", (0, 79)),
            ("\x1b#6\x1b[;34H\t", (0, 39)),
            ("\x1b[?3h\x1b[;82H\t", (0, 88)),
        ],
    );
    assert_eq!(fed("v102 tab-width=5", "\t\t").cursor(), (0, 10));
}

#[test]
fn origin_mode_and_the_shift_are_saved_with_the_cursor() {
    table(
        "v102",
        "\x1b[5;10r",
        Bench::cursor,
        &[
            ("\x1b[?6h\x1b7\x1b[?6l\x1b8\x1b[H", (4, 0)),
            ("\x1b7\x1b[?6h\x1b8\x1b[H", (0, 0)),
            ("\x1b[?6h\x1b[6;3H\x1b7\x1b[2;4r\x1b8", (3, 2)),
            ("\x1b[?6h\x1b7\x1b[8;12r\x1b8", (7, 0)),
        ],
    );
    assert_eq!(v102("\x1b)0\x0e\x1b7\x0f\x1b8q").text(), "─");
}

#[test]
fn with_nothing_saved_a_restore_goes_home_in_plain_text() {
    let bench = v102("\x1b[5;10r\x1b[?6h\x1b[7m\x1b(0\x1b8q");
    assert_eq!((bench.text(), bench.attrs(0, 0)), ("q".into(), "".into()));
}

#[test]
fn what_comes_after_the_last_column_decides_whether_the_next_character_wraps() {
    let (wrapped, stayed) = ((1, 1), (0, 79));
    table(
        "v102",
        "\x1b[;80Hx",
        Bench::cursor,
        &[
            ("", stayed),
            ("y", wrapped),
            ("\ty", wrapped),
            ("\x1b7\x1b[H\x1b8y", wrapped),
            ("\x1b[Cy", stayed),
            ("\x1b[Ky", stayed),
            ("\x1b[Jy", stayed),
            ("\x1b[Py", stayed),
            ("\x1b#5y", stayed),
            ("\x1b[?7ly", stayed),
            ("\x1b7\x1b[?3h\x1b8y", (0, 80)),
        ],
    );
    table("v102", "\x1b[?7l\x1b[;80Hx\x1b[?7h", Bench::cursor, &[("y", stayed), ("yz", wrapped)]);
}

#[test]
fn long_text_wraps_line_after_line_and_scrolls_the_region() {
    assert_eq!(v102("x".repeat(163)).text(), format!("{0}|{0}|xxx", "x".repeat(80)));
    assert_eq!(v102("\x1b[1;2r\x1b[2;79Habc").text(), format!("{:>80}|c", "ab"));
    assert_eq!(fed("v102 auto-wrap=off", "\x1b[;79Habc").text(), format!("{:>80}", "ac"));
}

#[test]
fn a_wrap_waits_for_the_next_character_and_a_move_forgets_it() {
    let line = "x".repeat(80);
    assert_eq!(v102(format!("{line}\x1b[1my")).cursor(), (1, 1));
    assert_eq!(v102(format!("{line}\x08y")).cursor(), (0, 79));
    assert_eq!(v102(format!("\x1b[?7l{line}yz")).text(), "x".repeat(79) + "z");
}

#[test]
fn the_region_holds_the_cursor_and_origin_mode_counts_from_it() {
    assert_eq!(v102("\x1b[5;10r\x1b[99B").cursor(), (9, 0));
    assert_eq!(v102("\x1b[5;10r\x1b[?6h\x1b[99;3H\x1b[6n").sent(), "\x1b[6;3R");
    assert_eq!(v102("a\x1b[1;2r\x1b[24H\n\n").text(), "a");
    assert_eq!(v102("\x1b[3;3H\x1b[5;5r").cursor(), (2, 2));
}

#[test]
fn the_cursor_is_saved_with_its_attributes_and_sets() {
    let bench = v102("\x1b[2;2H\x1b[7m\x1b(0\x1b7\x1b[m\x1b(B\x1b[H\x1b8q");
    assert_eq!((bench.text(), bench.attrs(1, 1)), ("| ─".into(), "reverse".into()));
}

#[test]
fn next_line_does_nothing_on_the_last_row_below_the_region() {
    table("v102", "\x1b[2;4r", Bench::cursor, &[("\x1b[24;5H\x1bE", (23, 4)), ("\x1b[23;5H\x1bE", (23, 0))]);
}
