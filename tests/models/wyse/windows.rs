//! The edges of split screens, of the window on a long page and of locked lines (Tables 12-5 and 12-7).

use super::*;

const NUMBERED: &str = "0\r\n1\r\n2\r\n3\x1e";

#[test]
fn each_window_is_addressed_from_its_own_top_to_its_own_bottom() {
    let cases = [("\x1b=~ ", (4, 0)), ("\x1b}", (5, 0)), ("\x1b-1!\"", (6, 2)), ("\x1b}\x1b=~ ", (23, 0))];
    lands(WYSES, "\x1bxA%", &cases);
    sends(WYSES, "\x1bxA%", &[("\x1b=~ \x1b/", "0$ \r"), ("\x1bJ\x1b=~ \x1b/", "12 \r")]);
}

#[test]
fn each_window_keeps_at_least_one_line() {
    lands(WYSES, "a", &[("\x1bxA \x1b}", (0, 1)), ("\x1bxA8\x1b}", (0, 1)), ("\x1bxA7\x1b}", (23, 0))]);
    lands(WYSES, "", &[("\x1bxC7\x1bxP\x1b}", (23, 0)), ("\x1bxC!\x1bxR\x1b}", (1, 0))]);
    lands(WYSES, "\x1be+", &[("\x1bxAI\x1bxP\x1b}", (41, 0)), ("\x1bxCI\x1bxP\x1bxP\x1b}", (42, 0))]);
}

#[test]
fn the_cursor_keeps_its_place_in_a_window_that_is_adjusted() {
    lands(WYSES, "\x1bxC%\x1b}\x1b=!\"", &[("\x1bxP", (7, 2)), ("\x1bxR", (5, 2)), ("\x1bwE", (6, 2))]);
    lands(WYSES, "\x1bxC%\x1b=$\"", &[("\x1bxP", (4, 2)), ("\x1bxR", (3, 2))]);
}

#[test]
fn a_window_of_a_split_rolls_no_further_than_the_end_of_its_page() {
    let pages = format!("{NUMBERED}\x1bK{NUMBERED}");
    let cases = [("\x1bwE", "1"), ("\x1bwE\x1bwE\x1bwE", "2"), ("\x1bwE\x1bwE\x1bxP", "1")];
    check(WYSES, &format!("{pages}\x1bxC6"), |bench| bench.line(0), &cases);
    let cases = [("\x1bwE", "1"), ("\x1bwE\x1bwE\x1bwE", "2"), ("\x1bwE\x1bwE\x1bxR\x1bxP", "1")];
    check(WYSES, &format!("{pages}\x1bxC\"\x1b}}"), |bench| bench.line(2), &cases);
}

#[test]
fn a_window_goes_round_the_pages_but_for_the_other_windows() {
    let cases = [
        ("\x1bwC\x1bwC", "d|b"),
        ("\x1bwC\x1bwC\x1bwC", "a|b"),
        ("\x1bwC\x1bwB", "a|b"),
        ("\x1b}\x1bwC", "a|c"),
        ("\x1b}\x1bwC\x1bwC\x1bwC", "a|b"),
        ("\x1bwE\x1bwC", "c|b"),
    ];
    shows(WYSES, "a\x1bKb\x1bKc\x1bKd\x1bxC!", &cases);
    shows(WYSES, "\x1bwHa\x1bKb\x1bxC!", &[("\x1bwC", "a|b"), ("\x1b}\x1bwB", "a|b")]);
}

#[test]
fn a_split_divides_a_memory_of_one_page_into_four() {
    shows(WYSES, "\x1bwIa\x1b=8 b\x1b=P c\x1bxC!", &[("", "a|b"), ("\x1bwC", "c|b")]);
}

#[test]
fn only_two_of_the_splits_clear_and_only_two_can_be_moved() {
    let cases = [("\x1bxA\"", "a||bc"), ("\x1bx1\"", "|| c"), ("\x1bxC\"", "a|||bc"), ("\x1bx3\"", "||| c")];
    check(WYSES, "a\x1bKb", |bench| bench.feed("\x1bxP\x1b-1 !c").text(), &cases);
}

#[test]
fn splitting_and_ending_a_split_go_home_on_the_first_page() {
    let cases = [("\x1bxA%", "0  \r"), ("\x1bxA%\x1b}a\x1bx@", "0  \r"), ("\x1bx@", "1 !\r")];
    check(WYSES, "\x1bKa", |bench| bench.feed("\x1b/").sent(), &cases);
}

#[test]
fn a_window_or_a_page_that_does_not_exist_is_not_entered() {
    shows(WYSES, "a", &[("\x1b}b", "ab"), ("\x1bw4b", "ab"), ("\x1bh9b", "ab"), ("\x1b-4 \"b", "a b")]);
    shows(WYSES, "\x1bKa", &[("\x1b]b", "ab")]);
}

#[test]
fn the_next_and_the_previous_page_are_different_ways_round() {
    let cases = [("\x1bwC", "1  \r"), ("\x1bwB", "3  \r"), ("\x1bK", "1  \r"), ("\x1bJ", "3  \r")];
    check(WYSES, "", |bench| bench.feed("\x1b/").sent(), &cases);
}

#[test]
fn a_page_size_ends_a_split_and_unlocks_the_lines() {
    lands(WYSES, "", &[("\x1bxA%\x1bwG\x1b}", (0, 0)), ("\x1bxA%\x1bwG\x1b=~ ", (23, 0))]);
    lands(WYSES, "\n\x1b`H", &[("\x1e\n", (2, 0)), ("\x1bwG\n", (1, 0)), ("\x1bxA%\n", (1, 0))]);
}

#[test]
fn the_window_rolls_no_further_than_the_ends_of_its_page() {
    let far = "\x1bwE".repeat(30);
    check(WYSES, "\x1bwH\x1b=O z\x1e", |bench| bench.line(23), &[(&far, "z")]);
    shows(WYSES, "\x1bwH\x1bKa", &[("\x1bwF", "a")]);
    shows(WYSES, "\x1bKa", &[("\x1bwE", "a"), ("\x1bwF", "a")]);
    sends(WYSES, "\x1bwH", &[("\x1b=O \x1bwF\x1b?", "N \r"), ("\x1b=% \x1bwE\x1b?", "% \r")]);
}

#[test]
fn locking_a_line_moves_the_cursor_to_the_next_free_line_or_else_the_last() {
    let cases = [
        ("\x1b=%%\x1b`H", (6, 5)),
        ("\x1b=&%\x1b`H\x1b=%%\x1b`H", (7, 5)),
        ("\x1b=7%\x1b`H", (22, 5)),
        ("\x1b=7%\x1b`H\x1b`H", (21, 5)),
        ("\x1b=%%\x1b`I", (5, 5)),
    ];
    lands(WYSES, "", &cases);
}

#[test]
fn one_line_always_stays_free() {
    let all = "\x1b`H".repeat(24);
    shows(WYSES, &format!("a{all}"), &[("x\n", "a")]);
}

#[test]
fn a_line_feed_passes_over_locked_lines() {
    lands(WYSES, "\n\x1b`H\x1b`H\x1e", &[("\n", (3, 0)), ("\x1f", (3, 0))]);
    lands(WYSES, "\x1b=7 \x1b`H", &[("a\n", (22, 1))]);
}

#[test]
fn text_moves_past_a_locked_line_in_both_directions() {
    let cases = [("\x1bj", "|1|0|2|3"), ("\x1bE", "|1|0|2|3"), ("\x1bR", "2|1|3"), ("\x1b=7 \n", "2|1|3")];
    shows(WYSES, &format!("{NUMBERED}\n\x1b`H\x1e"), &cases);
    shows(WYSES, "\x1b=7 z\x1e\x1b`H", &[("\x1bE", "")]);
}

#[test]
fn a_change_of_width_clears_every_page_goes_home_and_ends_protect_mode() {
    let cases = [("\x1b`;\x1bK", ""), ("\x1b`;\x1b)P\x1b(\rx", "x"), ("\x1b`:x", "ax")];
    shows(WYSES, "\x1bKb\x1bJa\x1b&", &cases);
    lands(WYSES, "\x1b=%%", &[("\x1b`;", (0, 0)), ("\x1be.\x1b`;", (5, 5))]);
}
