//! The cursor at the edges of a page, and addresses at the edges of what they can say (Table 12-7).

use super::*;

const WITH_ARROWS: &str = "wy60,wy50,tvi950,tvi925,tvi910";

/// Checks the page, line and column that are reported after each case.
#[track_caller]
fn reports(models: &str, before: &str, cases: &[(&str, &str)]) {
    check(models, before, |bench| bench.feed("\x1b/").sent().trim_end_matches('\r').to_owned(), cases);
}

#[test]
fn up_goes_round_from_the_top_line_of_its_own_page() {
    let cases =
        [("\x1b= %\x0b", "17%"), ("\x1b= o\x0b", "17o"), ("\x1b=! \x0b", "1  "), ("\x1b=!o\x0b", "1 o")];
    reports(WITH_ARROWS, "\x1bK", &cases);
    lands(WYSES, "\x1b=7$\x1b)PQ\x1b(\x1b&", &[("\x1b= %\x0b", (23, 3))]);
}

#[test]
fn left_goes_round_from_home_on_its_own_page() {
    reports(ALL, "\x1b-1  ", &[("\x08", "17o"), ("\n\x08", "1 o")]);
}

#[test]
fn down_and_the_reverse_line_feed_stay_on_their_page() {
    let cases =
        [("\x1b=7 \x16", "17 "), ("\x1b=6o\x16", "17o"), ("\x1b= o\x1bj", "1 o"), ("\x1b=! \x1bj", "1  ")];
    reports(ALL, "\x1b-1  ", &cases);
}

#[test]
fn with_autopage_the_reverse_line_feed_and_the_last_cell_turn_the_page() {
    reports(WYSES, "\x1bd+\x1bK", &[("\x1b= %\x1bj", "07%"), ("\x1b=7oa", "2  "), ("\x1b=7o\x0c", "2  ")]);
    reports(WYSES, "\x1bd+\x1b&", &[("\x1b=7oa\x1b=!!", "1!!")]);
}

#[test]
fn only_the_950_waits_for_the_next_character_before_it_wraps() {
    lands("wy60,wy50,tvi925,tvi910,viewpoint", "\x1b= o", &[("a", (1, 0)), ("a\r\nb", (2, 1))]);
    lands("tvi950", "\x1b= o", &[("a", (0, 79)), ("a\r\nb", (1, 1)), ("ab", (1, 1))]);
}

#[test]
fn a_double_width_line_ends_at_its_fortieth_column_until_it_is_cleared() {
    let cases = [("\x1b= G\x0c", (1, 0)), ("\x1b= Fabc", (1, 1)), ("\x1b+\x1b= o", (0, 79))];
    lands(WYSES, "\x1bGA", &cases);
    lands(WYSES, "\x1bGA\n\x1bG@", &[("\x1b= o", (0, 39))]);
}

#[test]
fn an_address_off_the_page_means_its_edge() {
    reports(ALL, "\x1b-1  \x1b=%%", &[("\x1b=\x01\x01", "1  "), ("\x1b=8p", "17o"), ("\x1b-2~~", "27o")]);
    reports(WYSES, "\x1b=%%", &[("\x1ba0R0C", "0  "), ("\x1ba99999999999999999999999R81C", "07o")]);
}

#[test]
fn a_decimal_address_needs_its_two_letters_in_order() {
    let cases =
        [("\x1ba012R034C", (11, 33)), ("\x1ba2C", (5, 5)), ("\x1ba2P3C", (5, 5)), ("\x1ba2xy", (5, 6))];
    lands("wy60,wy50,viewpoint", "\x1b=%%", &cases);
}

#[test]
fn a_decimal_address_that_never_ends_is_ended() {
    check(
        WYSES,
        "\x1ba",
        |bench| bench.text().ends_with("1R1C"),
        &[(&format!("{}R1C", "1".repeat(60)), true)],
    );
}

#[test]
fn the_viewpoint_takes_a_line_modulo_32_and_a_column_in_binary_coded_decimal() {
    let cases = [
        ("\x0b\x03", (3, 5)),
        ("\x0bc", (3, 5)),
        ("\x10\x09", (5, 9)),
        ("\x10\x79", (5, 79)),
        ("\x1b{", (0, 0)),
    ];
    lands("viewpoint", "\x1bY%%", &cases);
    lands("viewpoint enhanced=off", "", &[("\x1bY%&", (5, 6)), ("\x1bY\x01&", (0, 6)), ("\x0bc", (3, 0))]);
}

#[test]
fn the_viewpoints_home_is_the_top_of_a_page_that_does_not_scroll() {
    lands("viewpoint", "\x1bY%%", &[("\x1bN\x01", (0, 0)), ("\x1b&\x01", (0, 0))]);
}

#[test]
fn only_a_line_that_the_page_has_makes_an_address_of_a_modern_sequence() {
    lands("wy60,tvi950", "\x1b[!", &[("\x1b[7m", (23, 1)), ("\x1b[8m", (1, 0))]);
    lands("wy60 lines=25", "\x1b[!", &[("\x1b[8m", (24, 1))]);
    shows(WYSES, "\x1b[ ", &[("\x1b]0;title\x07a", "a")]);
}

#[test]
fn an_address_that_the_user_types_says_nothing_of_the_host() {
    assert_eq!(on("wy60", "\x1bB").keys("\x1b[!").feed("\x1b[1m").cursor(), (1, 0));
}

#[test]
fn a_tab_past_the_last_stop_does_nothing() {
    lands(ALL, "\x1b= j", &[("\t", (0, 74)), ("\x1bi", (0, 74))]);
}

#[test]
fn a_tab_set_in_protect_mode_is_a_stop_on_a_wyse_and_a_column_on_a_televideo() {
    lands(WYSES, "\x1b&abc\x1b1\x1b'\r", &[("\t", (0, 3))]);
    lands(TELEVIDEOS, "\x1b&abc\x1b1\x1e", &[("\n\t", (1, 4)), ("\x1b'\t", (0, 8))]);
}

#[test]
fn saving_the_set_up_without_the_tabs_leaves_those_that_were_saved() {
    lands(WYSES, "\x1b0abc\x1b1\x1bcW", &[("\x1b0\x1bcV\x1bcX\t", (0, 3))]);
}
