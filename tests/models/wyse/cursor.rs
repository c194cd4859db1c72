//! Moving and addressing the cursor, and tabs (Tables 12-7 and 12-10).

use super::*;

#[test]
fn the_control_codes_move_the_cursor() {
    let cases = [
        ("\x08", (5, 4)),
        ("\x0c", (5, 6)),
        ("\x0b", (4, 5)),
        ("\x16", (6, 5)),
        ("\n", (6, 5)),
        ("\r", (5, 0)),
        ("\x1f", (6, 0)),
        ("\x1e", (0, 0)),
        ("\x1bj", (4, 5)),
    ];
    lands("wy60,wy50,tvi950,tvi925,tvi910", "\x1b=%%", &cases);
    lands(
        "viewpoint",
        "\x1bY%%",
        &[("\x15", (5, 4)), ("\x08", (5, 4)), ("\x06", (5, 6)), ("\x1a", (4, 5)), ("\n", (6, 5))],
    );
    lands("wy60,wy50,tvi925,tvi910", "\x1b=%%", &[("\x1b{", (0, 0))]);
}

#[test]
fn the_viewpoints_home_is_the_bottom_left_unless_it_is_set_to_the_top() {
    lands("viewpoint", "\x1bY%%", &[("\x01", (23, 0))]);
    lands("viewpoint", "\x1bY%%", &[("\x1e", (0, 0)), ("\x0f\x1b0`\x0e\x0f\x01", (23, 0))]);
    lands("viewpoint home=bottom", "\x10\x05", &[("\x01", (23, 0))]);
    lands("viewpoint home=top", "\x1bY%%", &[("\x01", (0, 0))]);
}

#[test]
fn a_line_or_a_column_can_be_addressed_alone_or_in_decimal() {
    lands(
        WYSES,
        "\x1b=%%",
        &[
            ("\x1b_*", (5, 10)),
            ("\x1b[*", (10, 5)),
            ("\x1ba19R10C", (18, 9)),
            ("\x1b=~~", (23, 79)),
            ("\x1b`;\x1ba1R132C", (0, 131)),
        ],
    );
    lands(TELEVIDEOS, "\x1b=%%", &[("\x1b]*", (5, 10)), ("\x1b[*", (10, 5))]);
    lands("viewpoint", "\x1bY%%", &[("\x0bJ", (10, 5)), ("\x10\x25", (5, 25))]);
}

#[test]
fn stray_ansi_tells_a_coordinate_from_a_modern_sequence() {
    shows(ALL, "", &[("a\x1b[0mb", "ab"), ("a\x1b]0;title\x07b", "ab")]);
    shows("wy60,tvi950", "", &[("\x1b[!a\x1b[\"m", "|a| m")]);
    lands("wy60,tvi950", "", &[("\x1b[!\x1b[1m", (17, 1))]);
    lands("tvi950", "", &[("\x1b]!\x1b]0;", (0, 17))]);
}

#[test]
fn at_the_edges_it_wraps_scrolls_or_goes_round() {
    lands(
        WYSES,
        "",
        &[
            ("\x08", (23, 79)),
            ("\x1b= oa", (1, 0)),
            ("\x1bd.\x1b= oab", (0, 79)),
            ("\x1bd.\x1bd/\x1b= oa", (1, 0)),
        ],
    );
    shows(
        WYSES,
        "a",
        &[
            ("\x1b=7 \n", ""),
            ("\x1b=7 \x16", "a"),
            ("\x1bj", "|a"),
            ("\x1bN\x1bj", "a"),
            ("\x1bN\x1bO\x1bj", "|a"),
            ("\x1b&\x1bj", "a"),
        ],
    );
    lands(WYSES, "\x1bN", &[("\x1b=7%\n", (0, 5)), ("\x1b=7oa", (0, 0))]);
}

#[test]
fn autopage_turns_the_page_in_place_of_scrolling() {
    sends(
        WYSES,
        "\x1bd+",
        &[("\x1b=7 \n\x1b/", "1  \r"), ("\x1bd*\x1b=7 \n\x1b/", "07 \r"), ("\x1bK\x08\x1b/", "07o\r")],
    );
    sends(TELEVIDEOS, "\x1bv", &[("\x1b=7 \n\x1b/", "1  \r"), ("\x1bw\x1b=7 \n\x1b/", "07 \r")]);
}

#[test]
fn enhanced_mode_gives_cr_a_line_feed_and_del_a_move() {
    let cases = [
        ("\x1be5\r", (1, 0)),
        ("\x1be5\x1be4\r", (0, 0)),
        ("\x7f", (0, 2)),
        ("\x1beE\x7f", (0, 1)),
        ("\x1beE\x1beD\x7f", (0, 2)),
    ];
    lands("wy60,wy50,tvi925,tvi910,viewpoint", "ab", &cases);
}

#[test]
fn tab_stops_are_set_cleared_and_saved() {
    lands(
        ALL,
        "",
        &[("\t", (0, 8)), ("\t\t\x1bI", (0, 8)), ("abc\x1b1\r\t", (0, 3)), ("\t\x1b2\r\t", (0, 16))],
    );
    lands(
        WYSES,
        "\x1b0\x1b= 4\x1b1\r",
        &[
            ("\t", (0, 20)),
            ("\x1bcW\x1bcX\t", (0, 20)),
            ("\x1bcV\x1bcX\t", (0, 8)),
            ("\x1bcW\x1bcT\t", (0, 8)),
        ],
    );
    lands(TELEVIDEOS, "", &[("\x1b3\x1b= 4\x1b1\r\t", (0, 20))]);
}

#[test]
fn only_some_moves_may_land_on_a_protected_cell() {
    let form = "\x1b=! \x1b)ab\x1b(\x1b&";
    lands(WYSES, form, &[("\x1b=! ", (1, 0))]);
    lands("wy60,wy50,tvi950", form, &[("\x1e\x16", (1, 0)), ("\x1b=\" \x1bj", (1, 0)), ("\x1b=! x", (1, 3))]);
    lands(
        "wy60,wy50,tvi950",
        form,
        &[("\x1e\n", (1, 2)), ("\r", (1, 2)), ("\x08", (0, 79)), ("\x1e\t", (1, 2)), ("\x1bI", (0, 0))],
    );
    lands(TELEVIDEOS, form, &[("\x1b=\" \x0b", (1, 0))]);
    lands(WYSES, form, &[("\x1b=\" \x0b", (0, 79))]);
}

#[test]
fn the_cursor_is_hidden_and_shown() {
    let shown = |bench: Bench| bench.frame().cursor.visible;
    check(
        WYSES,
        "\x1b`0",
        shown,
        &[
            ("", false),
            ("\x1b`1", true),
            ("\x1b`2", true),
            ("\x1b`3", true),
            ("\x1b`4", true),
            ("\x1b`5", true),
        ],
    );
    check(TELEVIDEOS, "\x1b.0", shown, &[("", false), ("\x1b.1", true), ("\x1b.5", true)]);
    check("viewpoint", "\x17", shown, &[("", false), ("\x18", true)]);
}

#[test]
fn a_back_tab_from_the_first_field_goes_round_to_the_last() {
    lands(ALL, "a\x1b)P\x1b(b\x1b)Q\x1b(\x1b&\x1e", &[("\x1bI", (0, 4))]);
}

/// As the firmware of the 912C does.
#[test]
fn a_televideos_field_tab_does_nothing_with_protect_off() {
    lands(TELEVIDEOS, "", &[("\x1bi", (0, 0))]);
    lands("wy60,wy50,viewpoint", "", &[("\x1bi", (0, 8))]);
}

/// As the firmware of the 912C does.
#[test]
fn a_televideos_cursor_leaves_a_protected_cell_that_it_is_put_on() {
    let cases = [
        ("\x1b= !\x1b&", (0, 5)),
        ("\x1b&\x1b= \"", (0, 5)),
        ("\x1b&\x1b]!", (0, 5)),
        ("\x1b&\x1b1", (0, 8)),
    ];
    lands(TELEVIDEOS, "\x1b)Name:\x1b(ab", &cases);
}
