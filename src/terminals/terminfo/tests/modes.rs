//! Modes, resets, reports and the printer.

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, csi, on};
use crate::emulator::{Event, PrintMode};
use crate::screen::Attrs;

#[test]
fn the_bell_rings_by_its_own_code_and_by_bel() {
    assert_eq!(on(&format!("{NO_FALLBACK} bel=^A,"), "\x01\x07").1, [Event::Bell, Event::Bell]);
}

#[test]
fn the_cursor_can_be_hidden_and_shown() {
    let caps = format!("{NO_FALLBACK} civis=^A, cnorm=^B, cvvis=^C,");
    let is_shown = |bytes| on(&caps, bytes).0.screen().look.cursor.is_some();
    assert_eq!(["", "\x01", "\x01\x02", "\x01\x03"].map(is_shown), [true, false, true, true]);
}

#[test]
fn the_screen_can_be_reversed() {
    let after = |bytes| on(ANSI, csi(bytes)).0.screen().look.flipped;
    assert_eq!(["[?5h", "[?5h[?5l"].map(after), [Attrs::REVERSE, Attrs::empty()]);
}

#[test]
fn one_sequence_may_turn_wrapping_on_and_off() {
    let after =
        |bytes| on(&format!("am, {NO_FALLBACK} smam=^A, rmam=^A,"), [bytes, "0123456789a"].concat()).text();
    assert_eq!(["\x01", "\x01\x01"].map(after), ["012345678a", "0123456789|a"]);
}

#[test]
fn the_bar_says_that_there_is_no_block_mode_and_when_text_is_inserted() {
    assert_eq!(on(ANSI, "").0.lamps(), ["ENTRY ONLY, NO BLOCK MODE"]);
    assert_eq!(on(ANSI, csi("[4h")).0.lamps(), ["ENTRY ONLY, NO BLOCK MODE", "INSERT"]);
}

#[test]
fn a_reset_forgets_the_modes_and_a_soft_one_keeps_the_screen() {
    for (reset, after) in [("\x1bc", "q"), ("[!p", "qb")] {
        let run = on(ANSI, csi(&format!("ab[2;3r[?69h[2;5s[?6h[4h[1m[?25l\x1b(0{reset}[Hq[9B[20C")));
        assert_eq!((run.text().as_str(), run.attrs()[0], run.at()), (after, Attrs::empty(), (4, 10)));
        assert!(run.0.chassis().cursor_shown);
    }
}

#[test]
fn a_change_of_width_ends_the_region_and_the_margins() {
    assert_eq!(on(ANSI, csi("[1;2r[?69h[1;5s[?3h[9B[20C")).at(), (4, 10));
}

#[test]
fn the_entry_says_how_the_cursor_is_reported_unless_it_is_x364s() {
    for (caps, question, answer) in [
        (format!(r"{NO_FALLBACK} u6=\Er%i%d;%d., u7=^A,"), "\x10\x01\x02\x01", "\x1br2;3."),
        (format!("{NO_FALLBACK} u7=^A,"), "\x10\x02\x03\x01", "\x1b[3;4R"),
        (format!(r"{ANSI} u6=\E[%d;%dR,"), "\x1b[3;4H\x1b[6n", "\x1b[3;4R"),
    ] {
        assert_eq!(on(&caps, question).1, [Event::Send(answer.into())], "{caps}");
    }
}

#[test]
fn u8_is_the_terminals_identity_unless_it_is_a_pattern() {
    for (answer, question, sent) in [
        (r"\E[?6c", "[c", "[?6c"),
        (r"\E[?%[;0123456789]c", "[c", "[?1;0c"),
        (r"\E[?6c", "[?2l\x1bZ", "\x1b/K"),
    ] {
        let sent = csi(sent);
        assert_eq!(on(&format!("{ANSI} u8={answer},"), csi(question)).1, [Event::Send(sent.into())]);
    }
}

#[test]
fn printing_starts_only_if_something_can_end_it() {
    for (caps, bytes, mode) in [
        (format!("{NO_FALLBACK} mc5=^A,"), "\x01", PrintMode::Off),
        (format!("{NO_FALLBACK} mc5=^A, mc5i,"), "\x01", PrintMode::Off),
        (format!("{NO_FALLBACK} mc5=^A, mc4=^B,"), "\x01", PrintMode::Copy),
        (format!("{NO_FALLBACK} mc5=^A, mc4=^B,"), "\x02", PrintMode::Off),
        (format!("{NO_FALLBACK} mc5=^A, mc4=^B, mc5i,"), "\x02", PrintMode::Off),
        (format!("{NO_FALLBACK} mc5=^A, mc4=^A,"), "\x01", PrintMode::Copy),
        (format!("{NO_FALLBACK} mc5=^A, mc4=^A,"), "\x01a\x01", PrintMode::Off),
        (format!("{ANSI} mc5=^A,"), "\x01", PrintMode::Transparent),
        (ANSI.into(), "\x1b[5ia\x1b[4i", PrintMode::Off),
        (WHY.into(), "\x1bW", PrintMode::Transparent),
        (format!(r"{WHY} el=\EX,"), "\x1bW", PrintMode::Off),
        (format!(r"{EQUALS} mc4=\Ea,"), "\x1b`", PrintMode::Transparent),
    ] {
        assert_eq!(on(&caps, bytes).0.chassis().print_mode, mode, "{caps} {bytes:?}");
    }
}
