//! The Visual 400 in character mode, and its printer and paging options.

use crate::bench::{Bench, on};

fn v400(bytes: impl AsRef<[u8]>) -> Bench {
    on("v400", bytes)
}

/// Three pages, each line holding its number, with the first on display and the cursor at home.
fn paged(more: &str) -> Bench {
    let lines: String = (1..=72).map(|line| format!("\x1b[{line}f{line}")).collect();
    on("v400 pages=3 host-readback=on", format!("{lines}\x1b[H{more}"))
}

#[test]
fn attributes_sets_sizes_and_protection_show() {
    let screen =
        "\x1b[3;8(D[\x0elqk\x0f\r\n\x1b[1;4;2mab\x1b[m\r\n\x1b[6vwide\r\n\x1b[1oName\x1b[o\x1b[12l\x1b[?0h";
    v400(screen).snapshot("v400-display");
}

#[test]
fn cursor_moves_wrap_round_the_screen_or_the_region() {
    let after = |moves| v400(moves).cursor();
    assert_eq!(
        ["\x1b[A", "\x1b[D", "\x1b[25B", "\x1b[81C", "\x1b[5C\x1b[F", "\n\x08"].map(after),
        [(23, 0), (23, 79), (1, 0), (1, 1), (23, 0), (0, 79)]
    );
    assert_eq!(after("\x1b[5;10r\x1b[5H\x1b[A"), (9, 0));
    assert_eq!(after("\x1b[6v\x1b[41C"), (1, 1));
}

#[test]
fn absolute_and_relative_positions_stop_at_the_edge() {
    let after = |moves| v400(moves).cursor();
    assert_eq!(
        ["\x1b[99;99H", "\x1b[5G\x1b[3d", "\x1b[99a\x1b[99e"].map(after),
        [(23, 79), (2, 4), (23, 79)]
    );
    assert_eq!(after("\x1b[5;10r\x1b[?6h\x1b[2d"), (5, 0));
    assert_eq!(after("\x1b[3;3H\x1b[7s\x1b[H\x1b7\x1b8\x1b[8s"), (2, 2));
}

#[test]
fn a_form_feed_erases_and_homes() {
    assert_eq!(v400("a\r\nb\x0cc").text(), "c");
}

#[test]
fn tabs_wrap_with_autowrap_and_back_tabs_never_do() {
    assert_eq!(v400("\x1b[10I").cursor(), (1, 8));
    assert_eq!(v400("\x1b[?7l\x1b[10I").cursor(), (0, 79));
    assert_eq!(v400("\n\x1b[2I\x1b[5Z").cursor(), (1, 0));
    assert_eq!(v400("\x1b[3g\t").cursor(), (0, 8));
    assert_eq!(v400("\x1b[2g\t").cursor(), (0, 79));
    assert_eq!(v400("\x1b[4Wabc\x1b[W\r\t").cursor(), (0, 3));
}

#[test]
fn in_character_mode_an_area_is_a_line_and_a_field_the_page() {
    let after = |erase| v400(format!("abc\r\ndef\x1b[1;2H\x1b[{erase}")).text();
    assert_eq!(["O", "N", "1K", "80X"].map(after), ["a|def", "a", "  c|def", "a| ef"]);
}

#[test]
fn edits_go_in_four_directions() {
    let after = |edit| v400(format!("1\r\nabcde\r\n3\x1b[2;3H{edit}")).text();
    assert_eq!(
        ["\x1b[@", "\x1b[P", "\x1b[10h\x1b[@", "\x1b[10h\x1b[P"].map(after),
        ["1|ab cde|3", "1|abde|3", "1|bc de|3", "1| abde|3"]
    );
    assert_eq!(
        ["\x1b[L", "\x1b[M", "\x1b[7h\x1b[L", "\x1b[7h\x1b[M"].map(after),
        ["1||abcde|3", "1|3", "abcde||3", "|1|3"]
    );
    assert_eq!(
        ["\x1b[4hXY", "\x1b[4;10hXY", "\x1b[Q\x1b[@"].map(after),
        ["1|abXYcde|3", "1|cXYde|3", "1|ab cde| 3"]
    );
}

#[test]
fn reports_and_function_keys_are_framed() {
    assert_eq!(v400("\x1b[c\x1b[5n\x1b[6n").sent(), "\x02\x1b[2c\r\x02\x1b[0n\r\x02\x1b[1;1R\r");
    assert_eq!(v400("\x1b[12l\x1b[1x").sent(), "\x02\x1b[3;1;1;112;112x\x03\x04");
    assert_eq!(on("v400 answerback=hi", "\x1b[t\x05").sent(), "hi");
    assert_eq!(
        v400("\x1b[2;72;193p").keys("<f1><f2>").feed("\x1b[p").keys("<f2>").sent(),
        "\x02\x1b_A\x1b\\\r\x02H\x1bA\r\x02\x1b_B\x1b\\\r"
    );
}

#[test]
fn a_host_cannot_type_through_the_framing_codes() {
    assert_eq!(v400("\x1b[108;0;0;0;0;0;115t\x1b[5n").sent(), "");
}

#[test]
fn the_keyboard_is_locked_from_the_start_of_a_message_to_its_end() {
    assert_eq!(v400("\x02").keys("a").feed("\x03").keys("b").feed("\x02\r").keys("c").sent(), "bc");
    assert_eq!(v400("\x1b[2h\x02\x03").keys("a").feed("\x1b[2l").keys("b").sent(), "b");
}

#[test]
fn the_editing_keys_send_table_4_2() {
    let keys = "<insert-line><erase-field><insert-char><delete-char><first-page>";
    assert_eq!(v400("").keys(keys).sent(), "\x1b[L\x1b[N\x1b[4h\x1b[P\x1b[99V\x1b[H");
}

#[test]
fn the_printer_takes_lines_pages_and_the_whole_document() {
    assert_eq!(v400("a\x1b[?1i\x1b[5ib\x1b[4i\x1b[?5i\n").printed(), "a\r\nba\r\n");
    assert_eq!(paged("\x1b[i").printed().lines().count(), 24);
    assert_eq!(paged("\x1b[?9i").printed().lines().last(), Some("72"));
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
fn a_cursor_out_of_sight_is_reported_with_its_side() {
    assert_eq!(
        paged("\x1b[t\x1b[U\x1b[6n\x1b[?n\x1b[2f\x1b[6n\x1b[60;5f\x1b[6n").sent(),
        "\x1b[1;1R\x1b[25;1R\x1b[<2;1R\x1b[>60;5R"
    );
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
fn the_host_can_lock_again_what_the_user_unlocked_and_any_turn_around_code_unlocks() {
    assert_eq!(v400("\x1b[2h").keys("<unlock>a").feed("\x1b[2h").keys("b").sent(), "a");
    assert_eq!(on("v400 turnaround=LF", "\x02\n").keys("a").sent(), "a");
}
