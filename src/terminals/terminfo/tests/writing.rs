//! Characters on the screen: wrapping, repeating, overstriking and line drawing.

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, csi, on};
use crate::emulator::Awaited;
use crate::screen::Attrs;

#[test]
fn a_run_of_text_wraps_from_any_column() {
    assert_eq!(on(&format!("am, {ANSI}"), csi("[1;4Habcdefghijk")).text(), "   abcdefg|hijk");
}

#[test]
fn without_xenl_the_cursor_wraps_as_soon_as_the_line_is_full() {
    let at = |flags, text| on(&format!("{flags} {NO_FALLBACK}"), "").amid(text).at();
    assert_eq!([at("am,", "012345678"), at("am,", "0123456789")], [(1, 10), (2, 1)]);
    assert_eq!([at("am, xenl,", "0123456789"), at("", "0123456789")], [(1, 10); 2]);
}

#[test]
fn a_wrap_that_is_due_is_dropped_when_wrapping_is_turned_off() {
    assert_eq!(on(&format!("am, xenl, {ANSI}"), csi("0123456789[?7la")).text(), "012345678a");
}

#[test]
fn the_wrap_from_the_last_cell_waits_only_without_xenl_and_outside_protect_mode() {
    let last = |flags, first: &str| super::waiting(&format!("am, {flags} {EQUALS}"), first).amid("\x1b=#)z");
    assert_eq!(last("", "").0.awaited(), Some(Awaited::NextCommand));
    assert_eq!(last("xenl,", "").0.awaited(), None);
    assert_eq!(last("", "\x1b&").text(), "||         z");
}

#[test]
fn what_only_changes_looks_may_come_between_the_last_cell_and_an_address() {
    let after = |bytes| super::waiting(&format!("am, {ANSI}"), csi(&format!("a[4;10Hz{bytes}[H"))).text();
    for bytes in ["[m", "[?25l", "\x1b(B", "\x0f", "\0"] {
        assert_eq!(after(bytes), "a|||         z", "{bytes:?}");
    }
    assert_eq!(after("\x07"), "||         z");
}

#[test]
fn a_wide_character_that_does_not_fit_goes_to_the_next_line() {
    assert_eq!(
        on(&format!("am, xenl, {ANSI}"), "").with("encoding", "utf8").then("012345678語é").text(),
        "012345678|語é"
    );
}

#[test]
fn text_stops_at_the_right_margin_without_am() {
    assert_eq!(on(ANSI, csi("[?69h[2;4s[1;2Habcde")).text(), " abe");
}

#[test]
fn the_last_character_is_repeated_in_any_form_of_rep() {
    let after = |caps: &str, bytes| on(caps, "").with("encoding", "utf8").then(csi(bytes)).text();
    assert_eq!([after(ANSI, "é[2b"), after(ANSI, "[2b"), after(ANSI, "\x1b(0q[2b")], ["ééé", "", "───"]);
    assert_eq!(after(&format!(r"{ANSI} rep=%p1%c\E[%p2%db,"), "a[3b"), "aaa");
    assert_eq!(after(&format!(r"{NO_FALLBACK} rep=%p1%c\E[%p2%{{1}}%-%db,"), "a[2b"), "aaa");
    assert_eq!(after(&format!("am, {ANSI}"), "a[30b"), "aaaaaaaaaa|aaaaaaaaaa|aaaaaaaaaa|a");
}

#[test]
fn striking_again_keeps_the_attributes_of_both_strokes() {
    let (none, bold, underline) = (Attrs::empty(), Attrs::BOLD, Attrs::UNDERLINE);
    for (flag, bytes, glyph, attrs) in [
        ("os", "a\x08b", "b", none),
        ("os", "_\x08_", "_", bold),
        ("os", "a\x08a\x08a", "a", bold),
        ("os", "a\x08a\x08_", "a", bold | underline),
        ("os", "_\x08a\x08a", "a", bold | underline),
        ("os", "a\x08\x01_", "a", Attrs::REVERSE | underline),
        ("os", "\x01a\x08a", "a", Attrs::REVERSE | bold),
        ("ul", "_\x08_", "_", none),
        ("ul", "_\ra", "a", underline),
        ("ul", "a\r_", "a", underline),
        ("ul", "ab\r c", " c", none),
        ("am", "a\x08_", "_", none),
    ] {
        let run = on(&format!("cr=^M, rev=^A, {flag},"), bytes);
        assert_eq!((run.text().as_str(), run.attrs()[0]), (glyph, attrs), "{flag} {bytes:?}");
    }
}

#[test]
fn uc_leaves_the_next_character_alone_and_may_be_made_of_other_capabilities() {
    let run = on(&format!("{NO_FALLBACK} uc=^U,"), "abc\r\x15");
    assert_eq!(run.attrs(), [Attrs::UNDERLINE, Attrs::empty(), Attrs::empty()]);
    let run = on(&format!("{NO_FALLBACK} cuf1=^A, cud1=^B, uc=^A^B,"), "a\r\x01\x02");
    assert_eq!((run.at(), run.attrs()[0]), ((2, 2), Attrs::empty()));
}

/// The glyphs are those that ncurses has for the names in terminfo(5), but for the board and the lantern.
#[test]
fn acsc_names_each_glyph_as_a_vt100_does() {
    let caps =
        format!("lines#2, cols#40, {NO_FALLBACK} smacs=^N, acsc=+A.C`EaFfGgHjIkJlKmLnMqNtOuPvQwRxS{{T~U?V,");
    assert_eq!(on(&caps, "\x0eACEFGHIJKLMNOPQRSTUV").text(), "→↓◆▒°±┘┐┌└┼─├┤┴┬│π·V");
}

#[test]
fn a_code_that_stands_for_several_glyphs_is_a_line_and_else_the_first() {
    assert_eq!(on(&format!("{NO_FALLBACK} smacs=^N, acsc=`AqAaAfBgB,"), "\x0eAB").text(), "─°");
}

#[test]
fn the_relatives_line_drawing_fills_in_for_x364_or_where_there_is_no_acsc() {
    for (caps, bytes, shown) in [
        (format!("{ANSI} smacs=^N, acsc=qA,"), "\x0eAxZ", "─│Z"),
        (format!("{WHY} acsc=qA,"), "\x1bFAa", "─a"),
        (WHY.into(), "\x1bF`aA", "─│A"),
        (format!("{NO_FALLBACK} smacs=^N,"), "\x0eq", "q"),
        (format!("{ANSI} acsc=xq,"), "\x1b(0q", "│"),
    ] {
        assert_eq!(on(&caps, bytes).text(), shown, "{caps}");
    }
}

#[test]
fn either_way_out_of_x364s_line_drawing_ends_it() {
    let caps = format!(r"{ANSI} smacs=\E(0, rmacs=\E(B\E[10m,");
    for (bytes, shown) in [("\x1b(0q\x1b(Bq", "─q"), ("\x1b(0\x1b)Bq", "─"), ("\x1b)Bq", "q")] {
        assert_eq!(on(&caps, bytes).text(), shown, "{bytes:?}");
    }
    assert_eq!(on(ANSI, "\x1b)0q\x0eq\x0fq").text(), "q─q");
    assert_eq!(on(ANSI, csi("[11mq[1mq[10mq")).text(), "──q");
    assert_eq!(on(&format!(r"{ANSI} smacs=\E[11m,"), csi("[0;11mq")).text(), "─");
}

#[test]
fn a_garbled_character_takes_a_cell() {
    let mut run = on(NO_FALLBACK, "").with("parity-check", "on");
    run.0.garbled(b'a', &mut drop);
    assert_eq!(run.at(), (1, 2));
}

#[test]
fn an_underlined_character_stays_so_when_it_is_struck_with_an_underscore() {
    let run = on("cr=^M, os, smul=^A,", "\x01a\r_");
    assert_eq!((run.text().as_str(), run.attrs()[0]), ("a", Attrs::UNDERLINE));
}

#[test]
fn a_space_erases_an_underscore() {
    assert_eq!(on("cr=^M, ul,", "_a\r ").attrs(), [Attrs::empty(); 2]);
}

#[test]
fn a_code_that_line_drawing_lacks_is_plain_ascii() {
    assert_eq!(on(&format!("{ANSI} smacs=^A, acsc=qq,"), "\x1b(A#\x01q#").text(), "£─#");
}
