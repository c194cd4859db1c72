//! G0 to G3, the shifts, and each set.

use super::bare;
use crate::bench::{Bench, fed, on, table};

#[test]
fn each_slot_is_reached_by_its_shifts() {
    table(
        "vt220",
        "\x1b)0\x1b*A\x1b+K",
        Bench::text,
        &[
            ("\x0eq\x0fq", "─q"),
            ("\x1bn##", "££"),
            ("\x1bo[[", "ÄÄ"),
            ("\x1bN##", "£#"),
            ("\x1bO[[", "Ä["),
            ("\x1bN\x1b7a\x1b8#", "£"),
        ],
    );
    assert_eq!(bare("vt220", "\x1b)0\x1b*A\x1b+K\x1b~ñ\x1b}£\x1b|Û\u{8e}#\u{8f}[").text(), "─£Ä£Ä");
}

#[test]
fn the_right_half_is_the_preferred_supplement() {
    assert_eq!(bare("vt220", "é×÷¨").text(), "éŒœ¤");
    assert_eq!(bare("vt320 supplement=latin1", "é×÷¨").text(), "é×÷¨");
    assert_eq!(bare("vt320", "\x1bP1!uA\x1b\\× \x1bP0!u%5\x1b\\×").text(), "× Œ");
    assert_eq!(bare("vt320", "\x1b(0\x1b Lq×").text(), "q×");
    assert_eq!(bare("vt320", "\x1b-A\x1b~× \x1b)%5×").text(), "× Œ");
}

#[test]
fn each_set_has_its_characters() {
    table(
        "vt320",
        "\x1b(",
        Bench::text,
        &[
            ("0lqk", "┌─┐"),
            ("<aW", "áŒ"),
            (">apD<", "απΔ≤"),
            ("A#", "£"),
            ("4#@", "£¾"),
            ("C[]`", "ÄÅé"),
            ("R@\\{", "àçé"),
            ("Q[^`", "âîô"),
            ("K@[~", "§Äß"),
            ("Y`|~", "ùòì"),
            ("E[\\]", "ÆØÅ"),
            ("%6[\\]", "ÃÇÕ"),
            ("Z[\\]", "¡Ñ¿"),
            ("H@[]", "ÉÄÅ"),
            ("=#_~", "ùèû"),
        ],
    );
}

#[test]
fn typing_follows_the_national_mode() {
    assert_eq!(on("vt220", "").keys("éŒ").sent(), "é×");
    assert_eq!(on("vt220 charset=german", "").keys("Äß").sent(), "[~");
    assert_eq!(on("vt220 charset=german", "\x1b[?42l").keys("Ä[").sent(), "Ä[");
    assert_eq!(fed("vt220 charset=german", "[\x1b[?42l[\x1b[?42h[").text(), "Ä[Ä");
}

#[test]
fn a_programs_utf8_shows_beside_bare_bytes() {
    assert_eq!(fed("vt220 encoding=auto", b"\xc3\xa9\xe2\x94\x80 \xd7 \x9b2;1Hx").text(), "é─ Œ|x");
}

#[test]
fn a_soft_font_is_taken_whole_and_shows_as_a_stand_in() {
    let font = "\x1bP1;1;1{ @~~~~/????;\r\n}}}}/AAAA\x1b\\";
    assert_eq!(fed("vt220", format!("{font}a\x1b( @!\"\x1b(Bb")).text(), "a▒▒b");
    assert_eq!(fed("vt220", "\x1bP1;1;1{X~/?\x1b\\\x1b(X!").text(), "▒");
}

#[test]
fn a_name_means_one_set_among_those_of_94_characters_and_another_among_those_of_96() {
    table(
        "vt320",
        "",
        Bench::text,
        &[("\x1b)A\x0e#a", "£a"), ("\x1b-A\x0e#a", "£á"), ("\x1b/A\x1boa", "á"), ("\x1b-0\x0eq", "q")],
    );
    assert_eq!(fed("vt320", "\x1b(0\x1b(~q\x1b( @q").text(), "─▒", "an unknown name changes nothing");
}

#[test]
fn a_preference_for_a_set_of_the_wrong_size_is_ignored() {
    assert_eq!(bare("vt320", "\x1bP1!u%5\x1b\\×").text(), "Œ");
    assert_eq!(bare("vt320 supplement=latin1", "\x1bP0!uA\x1b\\×").text(), "×");
    assert_eq!(fed("vt320 supplement=latin1", "\x1b[&u").sent(), "\x1bP1!uA\x1b\\");
}

#[test]
fn isos_third_level_leaves_the_right_half_alone() {
    assert_eq!(["L", "M", "N"].map(|level| bare("vt320", &format!("\x1b {level}×")).text()), ["×", "×", "Œ"]);
}

#[test]
fn the_first_level_and_national_mode_have_seven_bits() {
    assert_eq!(bare("vt220 level=vt100", "á\x1bNa").text(), "aa");
    assert_eq!(bare("vt220 charset=german", "áÛ").text(), "aÄ");
    assert_eq!(on("vt220 level=vt100", "").keys("aé").sent(), "a");
    assert_eq!(on("vt220 charset=german", "").keys("aé").sent(), "a");
    assert_eq!(on("vt220", "").keys("a␦").sent(), "a", "the error character has no code");
}

#[test]
fn an_encoding_that_the_user_chose_overrides_the_supplement() {
    assert_eq!(bare("vt220 encoding=latin1", "×").text(), "×");
    assert_eq!(fed("vt220 encoding=cp437", b"\xb3\x9b").text(), "│¢");
    assert_eq!(on("vt220 encoding=utf8", "").keys("é").frame().sent, "é".as_bytes());
    assert_eq!(on("vt220 encoding=latin1 charset=german", "").keys("Äé").sent(), "[é");
}

#[test]
fn the_eighth_bit_is_dropped_inside_a_sequence() {
    assert_eq!(bare("vt220", "\x1b[³Ãa").text(), "   a");
}

#[test]
fn a_soft_fonts_name_may_follow_a_line_end_and_have_an_intermediate() {
    assert_eq!(fed("vt220", "\x1bP1;1;1{\r\n#X~/?\x1b\\\x1b(#X!\x1b(B!").text(), "▒!");
}

#[test]
fn the_right_half_does_not_go_through_the_left_halfs_set() {
    assert_eq!(bare("vt220", "\x1b(0\x1b*Bqñ").text(), "─q");
}

#[test]
fn national_mode_keeps_the_rendition() {
    assert_eq!(fed("vt220", "\x1b[1m\x1b[?42ha").attrs(0, 0), "bold");
}
