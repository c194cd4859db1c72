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
