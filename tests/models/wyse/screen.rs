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

#[test]
fn the_whole_screen_is_reversed() {
    looks(
        "wy60,wy50,viewpoint",
        (5, 5),
        &[("\x1b^1", "reverse"), ("\x1b^1\x1b^0", ""), ("\x1bA04", "reverse")],
    );
    looks(TELEVIDEOS, (5, 5), &[("\x1bb", "reverse"), ("\x1bb\x1bd", "")]);
}

#[test]
fn each_area_under_the_screen_takes_its_own_attribute() {
    let cases = [("\x1bA21", "hi"), ("\x1bA31", "FDX"), ("\x1bA11", "FDX hi"), ("\x1bA21\x1bA20", "FDX hi")];
    check(WYSES, "\x1b`a\x1bFhi\r", status, &cases);
}

#[test]
fn a_televideo_takes_an_area_in_place_of_a_page_size_once_the_host_asks_for_enhanced_mode() {
    looks(TELEVIDEOS, (0, 0), &[("a\x1b\\08", "underline"), ("a\x1b\\0x", "underline")]);
    shows(TELEVIDEOS, "a", &[("\x1b\\11", "1"), ("\x1b~!\x1b\\11", "a"), ("\x1b~!\x1b~ \x1b\\11", "1")]);
    check(TELEVIDEOS, "\x1b~!\x1bg\x1bfhi\r", status, &[("\x1b\\11", ""), ("\x1b\\11\x1b\\10", "hi")]);
    check(TELEVIDEOS, "\x1b~!\x1bFhi\r", status, &[("\x1b\\31", "")]);
}

#[test]
fn a_message_or_a_label_may_hold_attributes() {
    check("wy60", "", status, &[("\x1bFa\x1bG4b\x1bG1c\r", "ab")]);
    check("wy50,tvi950", "", status, &[("\x1bFa\x1bG4b\r", "a b")]);
    check("wy60", "", labels, &[("\x1bz(\x1bG4a\x1bH\x02:\r", "a─"), ("\x1bz0\x1bG8a\r", "a")]);
}

#[test]
fn the_status_line_shows_held_output_and_local_mode() {
    assert_eq!(status(on("wy60", "\x1b`a").keys("<scroll>")), "HLD");
    assert_eq!(status(on("wy60", "\x1b`a").keys("<local>")), "LCL");
}
