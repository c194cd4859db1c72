//! Characters: wrapping, sizes, sets, attributes and the modes of the screen.

use super::{check, v400};
use crate::bench::on;

#[test]
fn attributes_sets_sizes_and_protection_show() {
    let screen =
        "\x1b[3;8(D[\x0elqk\x0f\r\n\x1b[1;4;2mab\x1b[m\r\n\x1b[6vwide\r\n\x1b[1oName\x1b[o\x1b[12l\x1b[?0h";
    v400(screen).snapshot("v400-display");
}

#[test]
fn text_wraps_when_the_next_character_comes_or_overlays_the_last() {
    let after = |bytes: &str| v400(format!("\x1b[78G{bytes}")).text().trim_start().to_owned();
    check(
        after,
        &[
            ("abc", "abc"),
            ("abcde", "abc|de"),
            ("abc\r\nd", "abc|d"),
            ("\x1b[?7labcde", "abe"),
            ("abc\x1b[?7ld", "abd"),
            ("\x1b[?7l\x1b[?7habcd", "abc|d"),
            ("\x1b[4habcd", "abc|d"),
        ],
    );
}

#[test]
fn a_line_takes_80_or_132_characters_or_half_as_many() {
    let after =
        |modes: &str| v400(format!("{modes}{}", "x".repeat(140))).line(0).trim_end().matches('x').count();
    check(
        after,
        &[
            ("", 80),
            ("\x1b[?3h", 132),
            ("\x1b[?3h\x1b[?3l", 80),
            ("\x1b[3v", 40),
            ("\x1b[4v", 40),
            ("\x1b[6v", 40),
            ("\x1b[?3h\x1b[6v", 66),
            ("\x1b[6v\x1b[v", 80),
            ("\x1b[6v\x1b[5v", 80),
            ("\x1b[6v\x1b[1v", 40),
        ],
    );
}

#[test]
fn a_line_that_doubles_loses_its_right_half() {
    let bench = v400("a\x1b[41Gb\x1b[6v\x1b[v");
    assert_eq!((bench.text(), bench.cursor()), ("a".into(), (0, 39)));
}

#[test]
fn only_a_change_of_width_clears_the_screen() {
    check(
        |modes| v400(format!("a{modes}")).text(),
        &[("\x1b[?3h", ""), ("\x1b[?3l", "a"), ("\x1b[?3hb\x1b[?3h", "b")],
    );
}

#[test]
fn the_alignment_display_is_all_e() {
    assert_eq!(v400("\x1b[6v\x1b[8v").frame().lines, vec!["E".repeat(80); 24]);
}

#[test]
fn attributes_add_up_until_they_are_turned_off() {
    check(
        |modes| v400(format!("{modes}a")).attrs(0, 0),
        &[
            ("\x1b[1m", "bold"),
            ("\x1b[4m", "underline"),
            ("\x1b[5m", "blink"),
            ("\x1b[7m", "reverse"),
            ("\x1b[4m\x1b[5m", "underline blink"),
            ("\x1b[1;7m\x1b[m", ""),
            ("\x1b[2m", ""),
            ("\x1b[8m", ""),
        ],
    );
}

#[test]
fn the_sets_start_as_us_and_uk() {
    check(
        |bytes| v400(bytes).text(),
        &[
            ("#\x0e#\x0f#", "#£#"),
            ("\x1b[3;8(D{\x0eg", "ä±"),
            ("\x1b[1;0(D#\x0e#", "£#"),
            ("\x1b[1;9(D#", "#"),
        ],
    );
    assert_eq!(on("v400 g1-charset=us", "\x0e#").text(), "#");
}

#[test]
fn padding_and_unknown_commands_draw_nothing_and_can_or_sub_abort_a_sequence() {
    check(
        |bytes| v400(format!("a{bytes}b")).text(),
        &[
            ("\0\x7f\x01\x0b", "ab"),
            ("\x1b[5\x18", "ab"),
            ("\x1b[5\x1a", "ab"),
            ("\x1b[5z\x1b#8", "ab"),
            ("\x1b[3(C", "ab"),
            ("\x1b\0[C", "a b"),
        ],
    );
}

#[test]
fn the_bell_rings() {
    assert_eq!(v400("\x07\x07").frame().bells, 2);
}

#[test]
fn control_representation_shows_codes_until_it_is_reset() {
    check(
        |bytes| v400(format!("\x1b[3h{bytes}")).text(),
        &[("a\r\n", "aMJ"), ("\x02", "B"), ("\x1b[4l", "[[4l")],
    );
    assert_eq!(v400("\x1b[3h\x1b[3l\r\na").line(1), "a");
}

#[test]
fn a_wide_character_is_never_split_over_two_lines() {
    let after =
        |bytes: &str| on("v400 encoding=utf8", format!("\x1b[80G{bytes}")).text().trim_start().to_owned();
    check(after, &[("漢", "|漢"), ("a漢", "a|漢"), ("é", "é")]);
}

#[test]
fn a_reset_and_a_self_test_are_a_power_up() {
    for reset in ["\x1bc", "\x1b[y", "\x1b[1y"] {
        let bench = v400(format!("old\x1b[12l\x1b[?3;2;4h\x1b[1m{reset}ab\rc")).keys("k");
        assert_eq!([bench.text(), bench.attrs(0, 0), bench.sent()], ["cb", "", "k"], "{reset:?}");
        assert_eq!(bench.frame().cols, 80);
    }
}

#[test]
fn screen_mode_reverses_the_whole_screen() {
    check(
        |modes| v400(modes).attrs(5, 5),
        &[("\x1b[?5h", "reverse"), ("\x1b[?5h\x1b[?5l", ""), ("\x1b[5h", "")],
    );
}

#[test]
fn control_representation_shows_even_the_sequences_of_later_terminals() {
    assert_eq!(v400("\x1b[3h\x1b[?25l").text(), "[[?25l");
}

#[test]
fn the_enacs_of_our_terminfo_entry_gives_line_drawing_and_keeps_the_national_set() {
    let entry = include_str!("../../../src/terminals/v400/vi300.ti");
    let enacs = entry.split("enacs=").nth(1).and_then(|rest| rest.split(',').next()).expect("an enacs");
    let bench = crate::bench::on("v400 charset=german", enacs.replace("\\E", "\x1b"));
    assert_eq!(bench.feed("{\x0elqk\x0f{").text(), "ä┌─┐ä");
}
