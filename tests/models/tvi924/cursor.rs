//! Moving the cursor, and wrapping (Tables 2-5 and 4-7 to 4-9).

use super::{FIELDS, at, form, lands, only, tvi, written};
use crate::bench::on;

#[test]
fn text_wraps_when_the_next_character_arrives_and_the_arrows_wrap_regardless() {
    assert_eq!(tvi("x".repeat(80)).cursor(), (0, 79));
    assert_eq!(tvi("x".repeat(81)).cursor(), (1, 1));
    assert_eq!(on("tvi924 auto-wrap=off", "\x1b= o\x0c").cursor(), (1, 0));
    assert_eq!(tvi("\n\x08").cursor(), (0, 79));
}

#[test]
fn cursor_down_and_up_stop_where_the_line_feeds_scroll() {
    assert_eq!(tvi("a\x0b\x1b=7 \x16").text(), "a");
    assert_eq!(tvi("a\x1fb\x1b=7 \n").text(), "b");
    assert_eq!(tvi("a\x1bj").text(), "|a");
}

#[test]
fn an_address_that_does_not_exist_has_no_effect() {
    assert_eq!(tvi("\x1b=!!\x1b=8 \x1b= p\x1b-4  ").cursor(), (1, 1));
}

#[test]
fn the_cursor_never_rests_on_a_protected_cell() {
    let after = |moves| form("").feed(moves).cursor().1;
    assert_eq!(
        ["", "abc", "abc\x08", "\t", "\t\t", "\tx\x1bI\x1bI", "\t\n", "\x1b= &", "\x08"].map(after),
        [3, 8, 5, 8, 3, 3, 3, 8, 3]
    );
}

#[test]
fn a_line_feed_keeps_its_column_when_it_turns_a_protected_page() {
    assert_eq!(on("tvi924", "\x1bv1\x1b&\x1b=7J\n").cursor(), (0, 42));
}

#[test]
fn autopage_turns_the_page_instead_of_scrolling() {
    assert_eq!(tvi("\x1bv1\x1b=7%\n\x1b/\x1bj\x1b/").sent(), "1 %\r07%\r");
    assert_eq!(tvi("\x1bv1\x1b-37o\x0c\x1b/\x08\x1b/").sent(), "0  \r0  \r");
}

#[test]
fn each_control_code_moves_the_cursor_its_own_way() {
    lands(&at(5, 7), &[("\x08", (0, 5, 6)), ("\x0c", (0, 5, 8)), ("\x0b", (0, 4, 7)), ("\x16", (0, 6, 7))]);
    lands(&at(5, 7), &[("\n", (0, 6, 7)), ("\x1bj", (0, 4, 7)), ("\r", (0, 5, 0)), ("\x1f", (0, 6, 0))]);
    lands(&at(5, 7), &[("\x1e", (0, 0, 0)), ("\0\x7f\x01\x1b\0\x7fj", (0, 4, 7))]);
    assert_eq!(on("tvi924 auto-lf=on", at(5, 7) + "\r").cursor(), (6, 0));
}

#[test]
fn the_cursor_reaches_each_edge_of_the_page_and_stops() {
    lands("", &[("\x08", (0, 0, 0)), ("\x1b= o\x0b", (0, 0, 79)), ("\n\x0b", (0, 0, 0))]);
    lands("", &[("\x1b=6o\x16", (0, 23, 79)), ("\x1b=7 \x16", (0, 23, 0)), ("\x1b= n\x0c", (0, 0, 79))]);
    lands("\x1bK", &[("\x08", (1, 0, 0)), ("\x1b= %\x1bj", (1, 0, 5)), ("\x1b=7%\n", (1, 23, 5))]);
}

#[test]
fn cursor_right_scrolls_at_the_end_of_the_page() {
    let bench = tvi("a\x1fb\x1b=7o\x0c");
    assert_eq!((bench.text(), bench.cursor()), ("b".into(), (23, 0)));
    assert_eq!(tvi("a\x1b=6 \n\x1bj").text(), "a");
}

#[test]
fn autopage_turns_for_every_move_but_up_and_down() {
    lands("\x1bv1\x1b-2  ", &[("\x08", (1, 23, 79)), ("\x1b= %\x1bj", (1, 23, 5)), ("\x0b", (2, 0, 0))]);
    lands(
        "\x1bv1\x1b-17o",
        &[("\x0c", (2, 0, 0)), ("\n", (2, 0, 79)), ("ab", (2, 0, 1)), ("\x16", (1, 23, 79))],
    );
    lands("\x1bv1\x1b-1%%", &[("\x08", (1, 5, 4)), ("\x1bj", (1, 4, 5))]);
    lands("\x1bv1\x1bv0", &[("\x1b=7%\n", (0, 23, 5))]);
}

#[test]
fn a_reverse_line_feed_scrolls_only_without_autopage_and_protect() {
    assert_eq!(["\x1bv1", "\x1b&"].map(|mode| tvi(format!("a{mode}\x1bj")).text()), ["a", "a"]);
    assert_eq!(tvi("a\x1bv1\x1bK\x1bj").text(), "a");
}

#[test]
fn in_protect_mode_each_move_finds_an_open_cell() {
    let page = only(FIELDS);
    lands(&(page.clone() + &at(2, 14)), &[("\x0c", (0, 2, 30)), ("\r", (0, 2, 10)), ("\x1f", (0, 4, 10))]);
    lands(&(page.clone() + &at(2, 30)), &[("\x08", (0, 2, 14)), ("\n", (0, 4, 10)), ("\x16", (0, 4, 10))]);
    lands(&(page.clone() + &at(4, 12)), &[("\x0b", (0, 2, 34)), ("\x1bj", (0, 2, 34)), ("\x1e", (0, 2, 10))]);
    lands(&(page.clone() + &at(7, 4)), &[("\x0c", (0, 2, 10)), ("\n", (0, 2, 10)), ("\x16", (0, 7, 4))]);
    lands(&page, &[("\x08", (0, 2, 10)), ("\x1bj", (0, 2, 10)), ("\x1b=7 ", (0, 2, 10))]);
    lands("\x1b&", &[("\x1b=7%\n", (0, 0, 5)), ("\x1b=7o\x0c", (0, 0, 0))]);
}

#[test]
fn autopage_goes_between_the_open_cells_of_protected_pages() {
    let pages = format!("{}\x1bK{}\x1bv1", written(FIELDS), only(&[(3, 3, 2)]));
    lands(&pages, &[("\x08", (0, 7, 4)), ("\x08\x0c", (1, 3, 3)), ("\x1bj", (0, 7, 4)), ("ab", (2, 0, 0))]);
}

#[test]
fn whatever_moves_or_edits_forgets_a_wrap_that_was_due() {
    let full = "x".repeat(80);
    for command in ["\x0b", "\x1bQ", "\x1bW", "\x1bT", "\x1b= o", "\x1bK\x1bJ"] {
        assert_eq!(tvi(format!("{full}{command}y")).text(), format!("{}y", &full[1..]), "{command:?}");
    }
    lands(&full, &[("\0\x07y", (0, 1, 1)), ("\x1b\\1y", (0, 0, 1)), ("\x1b\x01", (0, 1, 1))]);
}

#[test]
fn text_wraps_from_any_column_and_without_autowrap_piles_up() {
    assert_eq!(tvi(at(0, 78) + "abcd").text(), format!("{:78}ab|cd", ""));
    assert_eq!(on("tvi924 auto-wrap=off", at(0, 78) + "abcd").text(), format!("{:78}ad", ""));
    lands(&(only(FIELDS) + &at(6, 78)), &[("a", (0, 6, 79)), ("ab", (0, 6, 79)), ("abc", (0, 7, 1))]);
}

#[test]
fn without_autowrap_text_stays_on_the_last_open_cell_of_its_line() {
    let bench = on("tvi924 auto-wrap=off", only(FIELDS) + "abcdefghijkl");
    assert_eq!((bench.line(2), bench.cursor()), (format!("{:10}abcde{:15}fghil", "", ""), (2, 34)));
}

#[test]
fn protected_text_in_protect_mode_moves_on_even_without_autowrap() {
    let bench = on("tvi924 auto-wrap=off", "\x1b)\x1b&\x1b= nabc");
    assert_eq!((bench.text(), bench.cursor()), (format!("{:78}ab|c", ""), (1, 1)));
}

#[test]
fn a_wide_character_wraps_whole() {
    let after = |col, text| on("tvi924 encoding=utf8", at(0, col) + text).text();
    assert_eq!(after(0, "é漢"), "é漢");
    assert_eq!(after(79, "漢"), "|漢");
    assert_eq!(after(79, "x漢"), format!("{:79}x|漢", ""));
}
