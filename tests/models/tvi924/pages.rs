//! Pages of memory, the scrolling region and the hidden cursor.

use super::{form, lands, tvi};
use crate::bench::on;

#[test]
fn each_page_has_its_own_text_and_cursor() {
    let second = tvi("one\x1bKsecond");
    assert_eq!(second.text(), "second");
    assert_eq!(second.feed("\x1bJ!").text(), "one!");
    assert_eq!(tvi("\x1b-2%*\x1b/\x1b?").sent(), "2%*\r%*\r");
}

#[test]
fn a_long_page_moves_under_the_window_and_loses_nothing() {
    let low = tvi("\x1b\\2top\x1b=O bottom");
    assert_eq!((low.line(23), low.cursor()), ("bottom".into(), (23, 6)));
    assert_eq!(low.feed("\x1e").text(), "top");
}

#[test]
fn the_hidden_cursor_writes_anywhere_and_obeys_nothing() {
    assert_eq!(tvi("\x1bL1!\"a\r\x10\x19\x19\x1bK").text(), "|  a␍␙");
}

#[test]
fn addresses_count_from_the_top_of_the_region_which_alone_scrolls() {
    assert_eq!(tvi("\x1b_'0\x1b=!Q").cursor(), (8, 49));
    assert_eq!(on("tvi924 region-addressing=absolute", "\x1b_'0\x1b=(Q").cursor(), (8, 49));
    assert_eq!(tvi("a\x1fb\x1fc\x1fd\x1b_!\"\n\n").text(), "a|c||d");
    assert_eq!(tvi("a\x1fb\x1fc\x1b_!!\x1a").text(), "a||c");
}

#[test]
fn addresses_count_from_the_page_once_the_host_names_its_regions_first_or_last_row_that_way() {
    assert_eq!(on("tvi924", "\x1b_$*\x1b=$ ").cursor(), (4, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=* \x1b=  ").cursor(), (0, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=  \x1b=$ ").cursor(), (8, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=$ \x1b~1\x1b_$*\x1b=! ").cursor(), (5, 0));
    assert_eq!(on("tvi924 region-addressing=relative", "\x1b_$*\x1b=$ ").cursor(), (8, 0));
}

#[test]
fn memory_divides_into_four_two_or_one_pages_that_form_a_ring() {
    lands("\x1b\\1", &[("\x1bK\x1bK", (2, 0, 0)), ("\x1bJ", (3, 0, 0)), ("\x1bJ\x1bK", (0, 0, 0))]);
    lands("\x1b\\2", &[("\x1bK", (1, 0, 0)), ("\x1bJ", (1, 0, 0)), ("\x1bK\x1bK", (0, 0, 0))]);
    lands("\x1b\\3a", &[("\x1bK", (0, 0, 1)), ("\x1bJ", (0, 0, 1))]);
}

#[test]
fn addresses_reach_the_last_line_of_the_last_page_and_no_further() {
    lands("\x1b\\1", &[("\x1b-37o", (3, 23, 79)), ("\x1b-38o", (0, 0, 0)), ("\x1b-3 p", (0, 0, 0))]);
    lands("\x1b\\2", &[("\x1b-1Oo", (1, 47, 79)), ("\x1b=P!", (0, 0, 0)), ("\x1b-2!!", (0, 0, 0))]);
    lands("\x1b\\3", &[("\x1b=\x7fo", (0, 95, 79)), ("\x1b-1!!", (0, 0, 0)), ("\x1b-/!!", (0, 0, 0))]);
}

#[test]
fn dividing_memory_clears_it_and_its_region() {
    assert_eq!(tvi("a\x1bKb\x1b\\1\x1bK").text(), "");
    lands("\x1bK\x1b_$*a", &[("\x1b\\2\x1e", (0, 0, 0)), ("\x1b\\4", (1, 4, 1))]);
}

#[test]
fn a_long_page_follows_the_text_and_is_shown_as_it_was_left() {
    assert_eq!(tvi("\x1b\\2\x1b=7oab").line(23), "b");
    assert_eq!(tvi("\x1b\\2\x1b=O \x1b=>!a\x1bK\x1bJ").cursor(), (6, 2));
    assert_eq!(tvi("\x1b\\2\x1b=O \x1b=8 \x0b").cursor(), (0, 0));
}

#[test]
fn a_region_holds_the_cursor_on_every_page() {
    lands("\x1b_$*", &[("", (0, 4, 0)), ("\x0b\x08", (0, 4, 0)), ("\x1b=& \x16", (0, 10, 0))]);
    lands("\x1b_$*", &[("\x1b='!", (0, 4, 0)), ("\x1bK\x1bK", (2, 4, 0)), ("\x1b-2& \n", (2, 10, 0))]);
    lands("\x1b=%%", &[("\x1b_$*", (0, 5, 5)), ("\x1b_*$\x1e", (0, 0, 0)), ("\x1b_6~\n\n\n", (0, 23, 0))]);
    assert_eq!(tvi("a\x1fb\x1fc\x1fd\x1b_!\"\x1bj").text(), "a||b|d");
}

#[test]
fn the_cursor_report_counts_as_addresses_do() {
    assert_eq!(tvi("\x1bK\x1b_$*\x1b=!#\x1b?\x1b/").sent(), "!#\r1!#\r");
    assert_eq!(on("tvi924 region-addressing=absolute", "\x1b_$*\x1b=%#\x1b?").sent(), "%#\r");
}

#[test]
fn an_absolute_address_outside_the_region_moves_in_the_whole_page() {
    assert_eq!(on("tvi924 region-addressing=absolute", "\x1b_$*\x1b=, \n\x16").cursor(), (14, 0));
}

#[test]
fn only_a_region_below_the_top_shows_how_the_host_counts_and_that_lasts() {
    lands("\x1b_ $", &[("\x1b=  \x1b=* ", (0, 0, 0)), ("\x1b=$ \x1b=* ", (0, 4, 0))]);
    lands(
        "\x1b_$*",
        &[
            ("\x1b=* \x1e", (0, 0, 0)),
            ("\x1b=! \x1b=* \x1e", (0, 4, 0)),
            ("\x1b=$ \x1b_%*\x1b=! ", (0, 1, 0)),
        ],
    );
}

#[test]
fn the_hidden_cursor_wraps_and_stops_at_the_end_of_its_page() {
    assert_eq!(tvi("\x1bL2!oab\x19\x1b-2  ").text(), format!("|{:79}a|b", ""));
    let last = tvi("\x1bL27nabc\x19\x1b-2  ");
    assert_eq!(last.line(23), format!("{:78}ab", ""));
    assert_eq!(last.feed("\x1bK").text(), "");
    assert_eq!(tvi("\x1bL0 pa\x19\x1bL4  b\x19\x1bL08 c\x19").text(), "");
}

#[test]
fn the_hidden_cursor_writes_with_the_pen_into_protected_cells() {
    assert_eq!(form("").feed("\x1bL0  Z\x19").text(), "Z:    B:");
    let bench = tvi("\x1bG4\x1b)\x1bL0!!a\x19");
    assert_eq!((bench.attrs(1, 1), bench.cursor()), ("reverse protected".into(), (0, 0)));
}
