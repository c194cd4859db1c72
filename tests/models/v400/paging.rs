//! The paging option (chapter 8).

use super::{check, data, paged};
use crate::bench::{Bench, on};

/// The first and last lines on display.
fn edges(bench: Bench) -> [String; 2] {
    [bench.line(0), bench.line(23)]
}

#[test]
fn a_line_feed_moves_the_document_destructively_and_cursor_down_does_not() {
    assert_eq!([0, 23].map(|row| paged("\x1b[24H\n").line(row)), ["2", ""]);
    assert_eq!([0, 23].map(|row| paged("\x1b[19h\x1b[24H\x1b[B").line(row)), ["2", "25"]);
    assert_eq!(paged("\x1b[24H\x1b[B").cursor(), (0, 0));
    assert_eq!(paged("\x0cx\x1b[U").line(0), "49");
}

#[test]
fn the_window_scrolls_and_pages_under_the_cursor() {
    let top = |moves| paged(moves).line(0);
    assert_eq!(
        ["\x1b[5S", "\x1b[5S\x1b[U", "\x1b[30S\x1b[V", "\x1b[9U\x1b[2T", "\x1b[99S"].map(top),
        ["6", "25", "25", "47", "49"]
    );
    let local = paged("\x1b[3;4H").keys("<shift-right>");
    assert_eq!((local.line(0), local.cursor(), local.sent()), ("25".into(), (2, 3), "".into()));
}

#[test]
fn the_edit_boundary_and_page_transfer_choose_the_window_or_the_document() {
    assert_eq!(paged("\x1b[2J\x1b[U").line(0), "25");
    assert_eq!(paged("\x1b[19h\x1b[2J\x1b[U").text(), "");
    assert!(paged("\x1b[12l\x1b\x03").sent().ends_with("\n72\x03\x04"));
    assert!(paged("\x1b[12l\x1b[161h\x1b\x04").sent().ends_with("\n24\x03\x04"));
}

#[test]
fn the_tab_sequence_never_destroys_and_an_erase_out_of_sight_keeps_to_its_page() {
    assert_eq!(paged("\x1b[19h\x1b[24;75H\x1b[I").line(23), "25");
    let erased = paged("\x1b[25f\x1b[2J");
    assert_eq!((erased.line(0), erased.feed("\x1b[2U").line(0)), ("1".into(), "49".into()));
}

#[test]
fn memory_has_24_72_or_120_lines() {
    check(
        |pages| on(&format!("v400 pages={pages}"), "\x1b[t\x1b[200f\x1b[?6n").sent(),
        &[("1", "\x1b[24;1R"), ("3", "\x1b[72;1R"), ("5", "\x1b[120;1R")],
    );
}

#[test]
fn scrolling_and_paging_stop_at_the_ends_of_the_document() {
    check(
        |moves| paged(moves).line(0),
        &[
            ("\x1b[S", "2"),
            ("\x1b[5S\x1b[3S", "9"),
            ("\x1b[T", "1"),
            ("\x1b[U\x1b[U", "49"),
            ("\x1b[2U\x1b[U", "49"),
            ("\x1b[2U\x1b[V", "25"),
            ("\x1b[2U\x1b[2V", "1"),
            ("\x1b[V", "1"),
        ],
    );
}

#[test]
fn the_cursor_keeps_its_place_on_the_screen_unless_it_is_out_of_sight() {
    check(
        |moves| paged(&format!("\x1b[t{moves}\x1b[?n")).sent(),
        &[
            ("\x1b[5S\x1b[3;4H\x1b[2S", "\x1b[10;4R"),
            ("\x1b[2U\x1b[3;4H\x1b[V", "\x1b[27;4R"),
            ("\x1b[60;4f\x1b[S", "\x1b[60;4R"),
            ("\x1b[30f\x1b[B", "\x1b[31;1R"),
            ("\x1b[48f\x1b[B", "\x1b[25;1R"),
            ("\x1b[49f\x1b[A", "\x1b[72;1R"),
            ("\x1b[U\x1b[99H", "\x1b[48;1R"),
            ("\x1b[U\x1b[I", "\x1b[25;9R"),
        ],
    );
}

#[test]
fn format_effectors_blank_the_line_that_they_bring_into_view() {
    check(
        |moves| edges(paged(moves)),
        &[
            ("\x1b[24H\n\x1b[T", ["1", "24"]),
            ("\x1b[24;75H\t", ["2", ""]),
            ("\x1b[24;80Hab", ["2", "b"]),
            ("\x1b[U\x1bM", ["", "47"]),
            ("\x1b[U\x08", ["", "47"]),
            ("\x1b[U\x1b[2H\x1bM", ["25", "48"]),
            ("\x1b[2U\x1b[24H\n", ["50", ""]),
            ("\x1b[2U\x1b[24H\n\x1b[2V", ["2", "25"]),
            ("\x1bM\x1b[2U", ["48", "71"]),
            ("\x1b[30f\n", ["1", "24"]),
        ],
    );
}

#[test]
fn editor_functions_move_the_document_only_in_edit_boundary_mode() {
    check(
        |moves| edges(paged(moves)),
        &[
            ("\x1b[U\x1b[A", ["25", "48"]),
            ("\x1b[19h\x1b[U\x1b[A", ["24", "47"]),
            ("\x1b[19h\x1b[A", ["49", "72"]),
            ("\x1b[19h\x1b[24;80H\x1b[C", ["2", "25"]),
            ("\x1b[24;75H\x1b[I", ["1", "24"]),
            ("\x1b[19h\x1b[30f\x1b[B", ["1", "24"]),
        ],
    );
}

#[test]
fn block_mode_moves_over_the_document_without_erasing() {
    check(
        |moves| edges(paged(&format!("\x1b[12l{moves}"))),
        &[
            ("\x1b[24H\n", ["2", "25"]),
            ("\x1b[U\x1bM", ["24", "47"]),
            ("\x1bM", ["49", "72"]),
            ("\x1b[2U\x1b[24H\n", ["1", "24"]),
        ],
    );
}

#[test]
fn a_form_feed_blanks_the_next_page_and_on_the_last_moves_the_document_up() {
    check(
        |moves| edges(paged(moves)),
        &[
            ("\x0c", ["", ""]),
            ("\x0c\x1b[V", ["1", "24"]),
            ("\x1b[U\x0c\x1b[V", ["25", "48"]),
            ("\x1b[2U\x0c", ["", ""]),
            ("\x1b[2U\x0c\x1b[V", ["49", "72"]),
        ],
    );
}

#[test]
fn a_region_is_counted_in_the_lines_on_display() {
    check(
        |moves| paged(&format!("\x1b[U\x1b[2;4r{moves}")).frame().lines[..5].join("|"),
        &[
            ("\x1b[4H\n", "25|27|28||29"),
            ("\x1b[2H\x1bM", "25||26|27|29"),
            ("\x1bM", "25|26|27|28|29"),
            ("\x1b[24H\n", "25|26|27|28|29"),
        ],
    );
}

#[test]
fn edits_reach_other_pages_only_in_edit_boundary_mode() {
    check(
        |edit| edges(paged(edit)),
        &[
            ("\x1b[M", ["2", ""]),
            ("\x1b[19h\x1b[M", ["2", "25"]),
            ("\x1b[L\x1b[U", ["25", "48"]),
            ("\x1b[19h\x1b[L\x1b[U", ["24", "47"]),
            ("\x1b[30f\x1b[2J\x1b[U", ["", ""]),
            ("\x1b[60f\x1b[2J\x1b[U", ["25", "48"]),
        ],
    );
}

#[test]
fn shifted_arrows_page_without_telling_the_host() {
    for (key, top) in [("up", "24"), ("down", "26"), ("left", "1"), ("right", "49"), ("home", "1")] {
        let bench = paged("\x1b[U").keys(&format!("<shift-{key}>"));
        assert_eq!([bench.line(0), bench.sent()], [top, ""], "{key}");
    }
}

#[test]
fn a_modified_area_is_placed_in_the_window_or_the_document() {
    check(
        |modes| data(paged(&format!("\x1b[U\x1b[12l\x1b[3;2H\x1b[30o\x1b[7G\x1b[1o\x1b[?0;?2;15{modes}h"))),
        &[("", "@27;2R7\r\n"), (";161", "@3;2R7\r\n")],
    );
}

#[test]
fn a_restored_cursor_is_brought_into_sight() {
    let bench = paged("\x1b[2U\x1b[24H\x1b[7s\x1b[2V\x1b[8s");
    assert_eq!((bench.line(23), bench.cursor()), ("72".into(), (23, 0)));
}

#[test]
fn a_form_feed_in_block_mode_erases_the_page_that_it_turns_to() {
    check(
        |moves| edges(paged(&format!("\x1b[12l{moves}"))),
        &[
            ("\x0c", ["", ""]),
            ("\x0c\x1b[V", ["1", "24"]),
            ("\x0c\x1b[U", ["49", "72"]),
            ("\x1b[U\x1b[1o\x1b[3G\x1b[o\x1b[?0h\x1b[V\x0c", ["25", ""]),
        ],
    );
}

#[test]
fn vertical_moves_out_of_sight_keep_to_the_cursors_page() {
    check(
        |moves| paged(&format!("\x1b[t{moves}\x1b[?n")).sent(),
        &[
            ("\x1b[30f\x1b[e", "\x1b[31;1R"),
            ("\x1b[U\x1b[5f\x1b[99e", "\x1b[24;1R"),
            ("\x1b[30;4f\x1b[2d", "\x1b[26;4R"),
            ("\x1b[30f\x1b[99d", "\x1b[48;1R"),
            ("\x1b[5S\x1b[2d", "\x1b[7;1R"),
        ],
    );
}
