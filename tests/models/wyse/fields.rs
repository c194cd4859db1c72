//! What a send or a print makes of fields, attributes, marks and its own start (12.5.1 and Table 12-16).

use super::*;

const SENDERS: &str = "wy60,wy50,tvi950,tvi925,tvi910";

#[test]
fn only_a_televideo_puts_a_bracket_before_a_protected_first_character() {
    let form = "\x1b)P\x1b(a\x1b&\x1b6";
    sends(WYSES, "\x1b*", &[(form, "P\x1b(a\r")]);
    sends(TELEVIDEOS, "\x1b*", &[(form, "\x1b)P\x1b(a\r")]);
}

#[test]
fn no_bracket_comes_after_a_protected_last_character() {
    let cases = [("\na\x1b)PQ\x1b(\x1b&\x1b= \"\x16\x1b6", "a\x1b)PQ\r"), ("a\x1b)PQ\x1b(b\x1b6", "aPQb\r")];
    sends(SENDERS, "\x1b*", &cases);
}

#[test]
fn only_the_wyse_60_adds_a_space_to_a_bracket_and_not_for_dim_or_normal() {
    let form = "\x1b*a\x1b)P\x1b(b\x1b&\x1b6";
    let cases =
        [(&format!("\x1b`A{form}")[..], "a\x1b)P\x1b(b\r"), (&format!("\x1b`7{form}"), "a\x1b)P\x1b(b\r")];
    sends(WYSES, "", &cases);
    sends("wy60", "\x1b`E", &[(form, "a\x1b) P\x1b( b\r")]);
    sends("wy50", "\x1b`E", &[(form, "a\x1b)P\x1b(b\r")]);
}

#[test]
fn one_space_stands_for_each_change_of_attribute_among_what_is_sent() {
    let cases = [
        ("\x1bG4ab\x1b6", "ab\r"),
        ("\x1bG4a\x0cb\x1b6", "ab\r"),
        ("\x1b)P\x1bG4Q\x1b6", "P Q\r"),
        ("a\x1b)P\x1bG4Q\x1bG0\x1b(b\x1b&\x1b4", "a\x1cb\r"),
    ];
    sends("wy60", "\x1b*", &cases);
    sends("viewpoint", "\x1b*", &[("a\x1bg4b\x1b7", "ab\r")]);
}

#[test]
fn line_drawing_is_sent_and_printed_as_a_space() {
    for lines in ["a\x1bH\x02K\x1bH\x03b", "\x1b)a\x1bH\x02K\x1bH\x03b"] {
        sends(SENDERS, "\x1b*", &[(&format!("{lines}\x1b6"), "a b\r")]);
        check(SENDERS, "\x1b*", |bench| bench.printed(), &[(&format!("{lines}\x08\x1bP"), "a b\r\n\0")]);
    }
}

#[test]
fn a_page_starts_at_home_even_with_a_protected_field_and_has_no_last_line_end() {
    sends(SENDERS, "\x1b*", &[("\x1b)P\x1b(a\x1b&\x1b5", "\x1ca\r"), ("a\x1b= o\x1b7", "a\r")]);
    sends(SENDERS, "a\x1bK\x1b*", &[("b\r\nc\x1b7", "b\x1fc\r")]);
}

#[test]
fn a_block_may_span_lines_and_is_sent_from_home_without_its_first_mark() {
    sends(WYSES, "\x1b*", &[("x\x1b8a\r\nb\x1b9y\x1bs", "a\x1fb\r"), ("ab\x1b9\x1bS", "ab\r")]);
    shows(WYSES, "", &[("\x1b8a\x1b9", "␂a␃")]);
}

#[test]
fn a_send_from_the_top_of_the_screen_has_only_the_cursors_character_if_that_is_above_it() {
    let page = "\x1bwH\x1b*ab\x08\x1bd(\x1bd&\x1bwE";
    sends(WYSES, page, &[("\x1b7", "b\r"), ("\x1bd'\x1b7", "ab\r")]);
    check(WYSES, page, |bench| bench.printed(), &[("\x1bp", "b")]);
}

#[test]
fn the_cursors_character_is_sent_alone() {
    sends(WYSES, "abc\x08\x08", &[("\x1bM", "b")]);
}

#[test]
fn the_page_and_the_cursor_are_reported_by_each_of_their_codes() {
    for code in "`.,'".chars() {
        sends(WYSES, "\x1b-2!\"", &[(&format!("\x1bw{code}"), "2!\"\r")]);
    }
    sends(WYSES, "\x1bK\x1b=!\"", &[("\x1bb", "002R003C")]);
}

#[test]
fn a_time_that_is_not_in_digits_is_not_loaded() {
    sends(TELEVIDEOS, "\x1b 1p0130", &[("\x1b 1a02x5\x1b 2", "p0130\r"), ("\x1b 1a0245\x1b 2", "a0245\r")]);
    check(WYSES, "\x1b`b\x1bc81234", |bench| bench.frame().status.contains("12:34"), &[("\x1bc801x5", true)]);
}

#[test]
fn a_print_with_the_time_says_which_half_of_the_day() {
    let cases = [("\x1b 1a1145\x1bL", "TIME AM 11:45"), ("\x1b 1P0130\x1bL", "TIME PM 01:30")];
    check("tvi925,tvi910", "", |bench| bench.printed()[..13].to_owned(), &cases);
}

#[test]
fn dc4_ends_any_of_a_wyses_print_modes_and_a_televideos_copy_has_only_its_own_ends() {
    let printed = |bench: Bench| bench.printed();
    check(WYSES, "", printed, &[("\x1bd%a\x14b", "a")]);
    check(TELEVIDEOS, "", |bench| bench.printed().ends_with('b'), &[("\x1b@a\x1bab", true)]);
    check(TELEVIDEOS, "", printed, &[("\x10ab", "a"), ("\x1b`a\x14b\x1bac", "a\x14b")]);
    check("viewpoint", "", printed, &[("\x1b3a\x14b\x1b4c", "a\x14b")]);
}
