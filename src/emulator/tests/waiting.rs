use super::{events, feed, on, press, text};
use crate::emulator::{Awaited, Cap, Event, Terminal};

fn open_string(terminal: &Terminal) -> Option<(bool, u64)> {
    let Awaited::EndOfString { is_stuck, number } = terminal.awaited()? else { return None };
    Some((is_stuck, number))
}

fn long_title() -> String {
    format!("\x1b]0;{}", "t".repeat(2000))
}

#[test]
fn the_terminal_says_what_it_needs_more_bytes_for() {
    for (model, bytes, awaited) in [
        ("v200", &b"a"[..], None),
        ("v200", b"\x1b", None),
        ("v200 local=on", b"a", None),
        ("v200 encoding=utf8", b"\xc3", Some(Awaited::RestOfCharacter)),
        ("v200 last-cell=waits", b"\x1bY7oz", Some(Awaited::NextCommand)),
    ] {
        assert_eq!(on(model, bytes).awaited(), awaited, "{model} {}", bytes.escape_ascii());
    }
}

#[test]
fn a_start_that_may_be_the_terminals_own_command_is_whole_until_it_looks_modern() {
    for (model, whole, modern) in [
        ("v200", "\x1b[", "\x1b[?"),
        ("v200", "\x1b[1", "\x1b[1;"),
        ("v200", "\x1b[m\x1b[", "\x1b[m\x1b[1"),
        ("v200", "\x1b[5;1H", "\x1b[5;1"),
        ("wy60", "\x1b[m\x1b[1", "\x1b[1;"),
        ("wy60", "\x1b[!a\x1b[1;", "\x1b[!a\x1b[?"),
    ] {
        let awaited = [whole, modern].map(|bytes| on(model, bytes).awaited());
        assert_eq!(awaited, [Awaited::MoreAfterCommand, Awaited::RestOfSequence].map(Some), "{whole:?}");
    }
}

#[test]
fn a_whole_command_is_foreseen_and_can_still_turn_out_to_be_a_stray_sequence() {
    let mut terminal = on("v200", "\x1b[");
    assert_eq!(terminal.foreseen(&mut drop).map(|copy| copy.lamps()), Some(vec!["HOLD"]));
    feed(&mut terminal, "m");
    assert!(terminal.lamps().is_empty() && terminal.foreseen(&mut drop).is_none());
}

#[test]
fn a_string_is_stuck_once_it_has_outgrown_its_command_and_swallowed_a_line_end() {
    for (model, bytes, is_stuck) in
        [("v102", "\x1bPa\r", true), ("v102", "\x1bPab", false), ("v102 strict=on", "\x1bPa\r", false)]
    {
        assert_eq!(
            open_string(&on(model, bytes)).map(|string| string.0),
            Some(is_stuck),
            "{model} {bytes:?}"
        );
    }
}

#[test]
fn a_string_keeps_its_number_and_the_next_has_another() {
    let mut terminal = on("v102", "\x1bPa");
    let first = open_string(&terminal);
    feed(&mut terminal, "b");
    assert_eq!(open_string(&terminal), first);
    feed(&mut terminal, "\x1b\\\x1bPa");
    let second = open_string(&terminal);
    terminal.forget_command(&mut drop);
    feed(&mut terminal, "\x1bPa");
    assert!(first < second && second < open_string(&terminal));
}

#[test]
fn a_string_that_is_given_up_shows_what_it_swallowed() {
    let mut terminal = on("v102", "a\x1bPb\r\nc");
    terminal.abandon_string(&mut drop);
    assert_eq!((text(&terminal), terminal.awaited()), ("ab|c".into(), None));
}

#[test]
fn after_a_cut_the_next_bytes_are_no_part_of_what_was_half_sent() {
    for (model, half) in [("v102", "\x1b[1"), ("v200", "\x1bY"), ("v200", &format!("\x1b[m{}", long_title()))]
    {
        let mut terminal = on(model, half);
        terminal.forget_command(&mut drop);
        feed(&mut terminal, "Hi");
        assert_eq!(text(&terminal), "Hi", "{model}");
    }
}

#[test]
fn a_title_too_long_to_wait_for_is_passed_over_up_to_any_control_code() {
    for (end, shown) in [("\x07a", "a"), ("\x1b\\a", "a"), ("\na", "|a"), ("\x1bY! a", "|a")] {
        let mut terminal = on("v200", long_title());
        assert!(open_string(&terminal).is_some());
        end.bytes().for_each(|byte| terminal.feed(&[byte], &mut drop));
        assert_eq!(text(&terminal), shown, "{end:?}");
    }
}

#[test]
fn such_a_title_outlasts_a_pause_unless_that_comes_after_an_escape() {
    for (end, is_open) in [("", true), ("\x1b", false)] {
        let mut terminal = on("v200", long_title() + end);
        terminal.flush(&mut drop);
        assert_eq!(open_string(&terminal).is_some(), is_open);
    }
}

#[test]
fn output_that_was_held_comes_in_order_afterwards_unless_the_terminal_is_reset() {
    for (cap, shown) in [(Cap::Scroll, "abc"), (Cap::Reset, "c")] {
        let mut terminal = on("v102", "a");
        press(&mut terminal, Cap::Scroll);
        feed(&mut terminal, "b");
        press(&mut terminal, cap);
        feed(&mut terminal, "c");
        assert_eq!(text(&terminal), shown);
    }
}

#[test]
fn going_on_line_in_set_up_lets_through_what_waited() {
    let mut terminal = on("v102 local=on", "\x07");
    assert_eq!(events(|sink| terminal.configure("local", "off", sink).expect("a value")), [Event::Bell]);
}
