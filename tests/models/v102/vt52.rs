//! VT52 mode (5.5).

use super::{fed, table, v102};
use crate::bench::{Bench, on};

#[test]
fn the_cursor_moves_one_place_and_stops_at_the_edges() {
    table(
        "vt52",
        "\x1bY%*",
        Bench::cursor,
        &[
            ("", (5, 10)),
            ("\x1bA", (4, 10)),
            ("\x1bB", (6, 10)),
            ("\x1bC", (5, 11)),
            ("\x1bD", (5, 9)),
            ("\x1bH", (0, 0)),
            ("\x1bI", (4, 10)),
            ("\t", (5, 16)),
            ("\r\n", (6, 0)),
        ],
    );
    table("vt52", "", Bench::cursor, &[("\x1bA\x1bD", (0, 0)), ("\x1bY7o\x1bB\x1bC", (23, 79))]);
}

#[test]
fn an_address_past_the_edge_keeps_the_row_and_takes_the_last_column() {
    table(
        "vt52",
        "\x1bY%*\x1bY",
        Bench::cursor,
        &[("  ", (0, 0)), ("7o", (23, 79)), ("8!", (5, 1)), ("!p", (1, 79))],
    );
}

#[test]
fn erases_and_line_edits_start_at_the_cursor() {
    table(
        "vt52",
        "ab\r\ncd\r\nef\x1bY!!",
        Bench::text,
        &[
            ("\x1bJ", "ab|c"),
            ("\x1bK", "ab|c|ef"),
            ("\x1bL", "ab||cd|ef"),
            ("\x1bM", "ab|ef"),
            ("\x1bI\x1bI", "|ab|cd|ef"),
        ],
    );
}

#[test]
fn an_escape_is_cancelled_restarted_and_interrupted_as_in_ansi_mode() {
    table(
        "vt52",
        "ab\x1b",
        Bench::text,
        &[
            ("\x18C", "ab▒C"),
            ("\x1aC", "ab▒C"),
            ("\x1bCx", "ab x"),
            ("\0\x7fCx", "ab x"),
            ("\rCx", "ax"),
            (" x", "abx"),
            ("cx", "abx"),
            ("Ex", "abx"),
        ],
    );
}

#[test]
fn graphics_mode_keeps_the_attributes_and_ends_with_vt52_mode() {
    let bench = v102("\x1b[1m\x1b[?2l\x1bFq\x1b<q");
    assert_eq!([bench.text(), bench.attrs(0, 0)], ["─q", "bold"]);
}

#[test]
fn the_host_changes_the_mode_and_a_reset_goes_back_to_set_up() {
    table(
        "v102 identity=vt100",
        "",
        Bench::sent,
        &[
            ("\x1b[?2l\x1bZ", "\x1b/M"),
            ("\x1b[?2l\x1b<\x1bZ", "\x1b[1;11c"),
            ("\x1b[?2h\x1b<\x1bZ", "\x1b[1;11c"),
        ],
    );
    assert_eq!(fed("vt52", "\x1b<\x1bc\x1bZ").sent(), "\x1b/M");
}

#[test]
fn stray_ansi_is_taken_only_between_commands() {
    table("vt52", "", Bench::text, &[("\x1b[1ma\x1b[m", "a"), ("\x1b]0;title\x07a", "a")]);
    assert_eq!(fed("vt52 receive-newline=lf", "ab\x1b\nCc").cursor(), (1, 4));
    assert_eq!(fed("vt52 control-representation=on", "\x1b[1ma").text(), "[[1ma");
}

#[test]
fn the_printer_has_commands_of_its_own() {
    assert_eq!(fed("vt52", "a\x1b]").printed(), format!("a{}\x0c", "\r\n".repeat(24)));
    assert_eq!(fed("vt52 print-exit=del", "\x1bWa\x1b[4i\x1bXb").printed(), "a\x1b[4i\x1bX\x7f");
}

#[test]
fn vt52_mode_has_its_own_commands() {
    assert_eq!(on("vt52", "\x1bY# \x1bY8%").cursor(), (3, 5));
    assert_eq!(on("vt52", "ab\x1bD\x1bK\x1bI\x1bFq\x1bGq\x1b<\x1b[Cz").text(), " ─q z|a");
    assert_eq!(on("vt52", "\x1bZ").sent(), "\x1b/M");
    assert_eq!(on("vt52", "a\x1bV\x1bWb\x1bX\x1b^c\n\x1b_\n").printed(), "a\r\nbac\r\n");
}
