//! Pages, windows and locked lines (Tables 12-5 and 12-7).

use super::*;

#[test]
fn each_page_keeps_its_text() {
    shows(
        WYSES,
        "a\x1bKb",
        &[
            ("", "b"),
            ("\x1bJ", "a"),
            ("\x1bwB", "a"),
            ("\x1bwB\x1bwC", "b"),
            ("\x1bw0", "a"),
            ("\x1bh0", "a"),
            ("\x1bw@0 !c", "ac"),
            ("\x1b-0 !c", "ac"),
        ],
    );
    shows(TELEVIDEOS, "a\x1bKb", &[("\x1bJ", "a"), ("\x1b-0 !c", "ac")]);
}

#[test]
fn a_page_size_divides_and_clears_memory() {
    let last_line = |bench: Bench| bench.feed("\x1b=\x7f \x1b?").sent();
    check(
        WYSES,
        "",
        last_line,
        &[
            ("\x1bwH", "O \r"),
            ("\x1bwI", "\x7f \r"),
            ("\x1bwI\x1bwG", "7 \r"),
            ("\x1bwJ", "7 \r"),
            ("\x1bwJ\x1bK", "g \r"),
        ],
    );
    check(
        TELEVIDEOS,
        "",
        last_line,
        &[("\x1b\\2", "O \r"), ("\x1b\\3", "\x7f \r"), ("\x1b\\3\x1b\\1", "7 \r"), ("\x1b\\4\x1bK", "g \r")],
    );
    shows(WYSES, "a\x1b&", &[("\x1bwG", ""), ("\x1bwG\x1b)a\x1b(\rb", "b")]);
}

#[test]
fn the_window_rolls_over_a_long_page_and_may_drag_the_cursor() {
    shows(WYSES, "\x1bwHa\r\nb\x1e", &[("\x1bwE", "b"), ("\x1bwE\x1bwF", "a|b")]);
    sends(
        WYSES,
        "\x1bwH",
        &[("\x1bwE\x1b?", "! \r"), ("\x1bd(\x1bwE\x1b?", "  \r"), ("\x1bd(\x1bd)\x1bwE\x1b?", "! \r")],
    );
}

#[test]
fn a_split_screen_has_two_windows_that_scroll_apart() {
    shows(
        WYSES,
        "\x1bxA\"a\x1b}b",
        &[
            ("", "a||b"),
            ("\x1b]c", "ac||b"),
            ("\x1bKc", "ac||b"),
            ("\x1b-0! c", "a|c|b"),
            ("\x1b]\n\n", "||b"),
        ],
    );
    shows(
        WYSES,
        "\x1bxC\"a\x1b}b",
        &[
            ("\x1bxP", "a|||b"),
            ("\x1bxR", "a|b"),
            ("\x1bx@", "a"),
            ("\x1bx0", ""),
            ("\x1bx1\"", ""),
            ("\x1bx3\"\x1b}c", "||c"),
        ],
    );
}

#[test]
fn a_locked_line_stays_while_the_rest_scrolls() {
    shows(WYSES, "\n\nb\x1ea\x1b`H", &[("\x1b=7 \n", "a|b"), ("\x1b`I\x1b=7 \n", "|b")]);
    shows("tvi950", "\n\nb\x1ea\x1b!1", &[("\x1b=7 \n", "a|b"), ("\x1b!2\x1b=7 \n", "|b")]);
}

#[test]
fn only_an_adjustable_split_moves_rolls_and_turns_its_pages() {
    let pages = "a\r\nA\x1bKb\x1bKc\x1bKd";
    let cases = [("", "a|b"), ("\x1bxP", "a|b"), ("\x1bwE", "a|b"), ("\x1bwC", "a|b"), ("\x1bwBx", "x|b")];
    shows(WYSES, &format!("{pages}\x1bxA!"), &cases);
    let cases = [
        ("\x1bxP", "a|A|b"),
        ("\x1bxR", "a|b"),
        ("\x1bwE", "A|b"),
        ("\x1bwE\x1bwF\x1bwF", "a|b"),
        ("\x1bwC", "c|b"),
        ("\x1bwB", "d|b"),
        ("\x1b}\x1bwB", "a|d"),
    ];
    shows(WYSES, &format!("{pages}\x1bxC!"), &cases);
    shows(
        WYSES,
        &format!("{pages}\x1bxC!\x1bwEx\x1bwCy\x1bx@"),
        &[("", "a|x"), ("\x1bw1", "b"), ("\x1bw2", "cy")],
    );
}

#[test]
fn a_split_leaves_the_page_size_as_it_was() {
    shows(WYSES, "\x1bwHa\x1bKb", &[("\x1bxA!", "a|b")]);
    sends(WYSES, "\x1bwH\x1bxA!\x1bx@", &[("\x1b=\x7f \x1b?", "O \r")]);
}

#[test]
fn a_page_size_leaves_nulls() {
    sends(WYSES, "", &[("\x1bwG\x1b= %a\x1b6", "a\r")]);
    sends(TELEVIDEOS, "", &[("\x1b\\1\x1b= %a\x1b6", "a\r")]);
}

#[test]
fn each_page_has_its_own_protect_mode_which_only_autopage_carries_over() {
    let pages = "\x1bK\x1b)Q\x1b(\x1bJ\x1b)P\x1b(\x1b&";
    shows("wy60,wy50,tvi950", pages, &[("\x1bK\rx", "x"), ("\x1b-1  x", "x"), ("\x1bK\x1bJ\rx", "Px")]);
    shows(WYSES, pages, &[("\x1bd+\x1b=7 \nx", "Qx")]);
    lands(WYSES, pages, &[("\x1b=  \x1bh1\x1bh0", (0, 0))]);
}
