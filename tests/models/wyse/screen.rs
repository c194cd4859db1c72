//! Sizes, pages, windows, the lines under the screen, and personalities (Tables 12-2 and 12-5).

use super::*;

fn status(bench: Bench) -> String {
    bench.frame().status.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn labels(bench: Bench) -> String {
    bench.frame().labels.join("|")
}

#[test]
fn the_screen_has_four_heights_and_two_widths() {
    let size = |bench: Bench| (bench.frame().rows, bench.frame().cols);
    check(
        WYSES,
        "",
        size,
        &[
            ("\x1be)", (25, 80)),
            ("\x1be*", (42, 80)),
            ("\x1be+\x1b`;", (43, 132)),
            ("\x1be+\x1b`;\x1be(\x1b`:", (24, 80)),
        ],
    );
    check("wy60 lines=43 columns=132", "", size, &[("", (43, 132))]);
    shows(WYSES, "a", &[("\x1b`;", ""), ("\x1be.\x1b`;", "a"), ("\x1be.\x1be/\x1b`;", "")]);
}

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
fn the_host_has_a_message_and_a_televideo_a_user_line() {
    check(ALL, "", status, &[("", ""), ("\x1bFhi\r", "hi"), ("\x1bFhi\r\x1bF\r", "")]);
    check(TELEVIDEOS, "\x1bfhi\r", status, &[("", ""), ("\x1bg", "hi"), ("\x1bg\x1bf\r", "")]);
}

#[test]
fn the_status_line_shows_the_modes() {
    check(
        WYSES,
        "\x1b`b",
        status,
        &[
            ("", "FDX 08:00 001-001"),
            ("\x1bc81234\x1b=!\"\x1bFhi\r", "FDX 12:34 002-003 hi"),
            ("\x1bFhi\r\x1b`c", ""),
        ],
    );
    check(
        WYSES,
        "\x1b`a",
        status,
        &[
            ("\x1b&\x1b)\x1bq", "FDX PROT WRPT INS"),
            ("\x1b#\x1bK", "LOCK 1 FDX"),
            ("\x1be&", "CAPS FDX"),
            ("\x1bB", "BLK"),
            ("\x1bDH", "HDX"),
        ],
    );
    check(
        WYSES,
        "\x1b`a",
        status,
        &[
            ("\x1bDH\x1bB", "HBLK"),
            ("\x1bU", "FDX *"),
            ("\x12", "FDX >"),
            ("\x1bd#", "FDX ="),
            ("\x1bd!", "FDX <AUX"),
            ("\x1bd!\x1bd ", "FDX"),
            ("\x1bd!\x1bd$", "FDX"),
        ],
    );
}

#[test]
fn labels_have_their_places_and_lengths() {
    check(
        "wy60",
        "\x1bz0abcdefghijk\r\x1bz1x\r",
        labels,
        &[("", "abcdefghi x"), ("\x1b`;", "abcdefg x"), ("\x1bz0\r", "          x"), ("\x1bA11", "")],
    );
    check("wy50", "", labels, &[("\x1bz0abcdefghijk\r", "abcdefgh"), ("\x1bz(a\r", " a")]);
}

#[test]
fn the_shifted_label_line_is_the_upper_and_needs_room() {
    check(
        "wy60",
        "\x1bz(a\r\x1bz)b\r",
        labels,
        &[("", "b|a"), ("\x1bz\x7f", "a"), ("\x1be)", "a"), ("\x1bzPc\r", "c|a")],
    );
    check(TELEVIDEOS, "\x1bz0a\r", labels, &[("\x1bzPb\r", "a"), ("\x1bz)b\r", "a")]);
}

#[test]
fn monitor_mode_shows_codes() {
    shows(ALL, "", &[("\x1bU\r\x1bXa", "␍a"), ("\x1bU\r\x1bua", "␍a")]);
}

#[test]
fn a_personality_changes_the_model_and_keeps_the_screen() {
    let cases = [
        ("\x1b~\"", "wy50"),
        ("\x1b~#", "tvi910"),
        ("\x1b~$", "tvi925"),
        ("\x1b~%", "viewpoint"),
        ("\x1b~(", "tvi950"),
        ("\x1b~4", "wy60"),
        ("\x1b~;", "v102"),
        ("\x1b~6", "v102-vt52"),
    ];
    check(ALL, "", |bench| bench.frame().model, &cases);
    shows("wy60", "a", &[("\x1b~\"\x1bG4b", "a b"), ("\x1b~5b", "ab")]);
}

#[test]
fn a_personality_ends_protect_mode_unless_it_is_a_televideos() {
    shows("wy60", "\x1b)a\x1b(\x1b&", &[("\x1b~4\rb", "b"), ("\x1b~\"\rb", "b")]);
    shows("tvi950", "\x1b)a\x1b(\x1b&", &[("\x1b~(\rb", "ab")]);
}

#[test]
fn the_wyses_commands_need_enhanced_mode_on_the_others() {
    shows("viewpoint", "ab\r", &[("\x1b~ \x1bW", "ab"), ("\x1b~ \x1b~!\x1bW", "b"), ("\x1b~ \x1b9", "ab")]);
    check("tvi925,tvi910", "", |bench| bench.frame().rows, &[("\x1be)", 25), ("\x1b~ \x1be)", 24)]);
}

#[test]
fn a_reset_goes_back_to_what_was_saved() {
    lands(
        WYSES,
        "\x1bd.",
        &[("\x1bcX\x1b= oa", (1, 0)), ("\x1bcV\x1bcX\x1b= oa", (0, 79)), ("\x1bcV\x1bcT\x1b= oa", (1, 0))],
    );
}

#[test]
fn the_size_is_saved_with_the_set_up() {
    check(
        WYSES,
        "\x1b`;",
        |bench| bench.frame().cols,
        &[("\x1bcX", 80), ("\x1bcV\x1bcX", 132), ("\x1bcV\x1bcT", 80)],
    );
}

#[test]
fn the_display_is_turned_off_and_on() {
    shows(WYSES, "a", &[("\x1b`8", ""), ("\x1b`8\x1b`9", "a")]);
    shows(TELEVIDEOS, "a", &[("\x1bo", ""), ("\x1bo\x1bn", "a")]);
}

#[test]
fn the_data_area_takes_an_attribute() {
    looks(WYSES, (0, 0), &[("a\x1bA08", "underline"), ("a\x1bA08\x1bA00", "")]);
}
