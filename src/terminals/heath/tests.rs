//! What the screen's text cannot show: flow control, lamps, Set-Up, and which commands count as unknown.

use crate::emulator::Key::{Plain, Shifted};
use crate::emulator::{Awaited, Cap};
use crate::screen::CursorShape;
use crate::testing::{fed, terminal, value};

#[test]
fn each_mode_lights_its_lamp() {
    assert!(terminal("h19").lamps().is_empty());
    let all = fed("h19", "\x1b@\x1bF\x1bx3\x1bt\x1b<").lamps();
    assert_eq!(all, ["ANSI", "INSERT", "GRAPHICS", "HOLD", "SHIFTED-KEYPAD"]);
}

#[test]
fn the_block_cursor_ends_with_its_mode() {
    assert_eq!(fed("h19", "\x1bx4\x1by4").screen().look.cursor, Some(CursorShape::Native));
}

#[test]
fn a_speed_is_a_letter_or_a_single_number_and_any_other_changes_nothing() {
    for (bytes, baud) in [
        ("\x1brA", 110),
        ("\x1brM", 19200),
        ("\x1brN", 9600),
        ("\x1b<\x1b[1r", 110),
        ("\x1b<\x1b[5r", 1200),
        ("\x1b<\x1b[r", 9600),
    ] {
        assert_eq!(fed("h19", bytes).chassis().port.baud, baud, "{bytes:?}");
    }
}

#[test]
fn padding_a_cancelled_command_and_a_modern_string_are_not_unknown() {
    for (bytes, unknown) in [
        ("\0\x7f\x18\x1b\x18", 0),
        ("\x1b<\x1b]0;title\x07\x1b[1\x18\x1b<", 0),
        ("\x0c\x1bx0\x1ba", 3),
        ("\x1b<\x1b[7h\x1b[?2l\x1b[?4h", 3),
    ] {
        assert_eq!(fed("h19", bytes).chassis().unknown_commands, unknown, "{bytes:?}");
    }
}

#[test]
fn a_string_that_swallows_a_line_is_stuck() {
    let awaited = fed("h19", "\x1b<\x1b]0;a\r\n").awaited();
    assert!(matches!(awaited, Some(Awaited::EndOfString { is_stuck: true, .. })), "{awaited:?}");
}

#[test]
fn a_reset_keeps_the_users_switches_and_drops_the_hosts() {
    let mut terminal = fed("h19", "\x1bx9");
    terminal.configure("auto-lf", "on", &mut drop).expect("a known setting");
    terminal.feed(b"\x1bz", &mut drop);
    assert_eq!(["auto-lf", "auto-cr"].map(|name| value(&terminal, name)), ["on", "off"]);
}

#[test]
fn the_users_text_replaces_a_function_keys_codes() {
    let mut terminal = terminal("h19");
    terminal.configure("f1", "mine", &mut drop).expect("a known setting");
    assert_eq!(terminal.codes(Plain(Cap::F(1))), Some("mine".into()));
}

#[test]
fn a_modern_keyboards_editing_keys_stand_for_the_heaths() {
    for (modern, own) in [
        (Plain(Cap::DeleteChar), Plain(Cap::Del)),
        (Shifted(Cap::DeleteChar), Plain(Cap::DeleteChar)),
        (Plain(Cap::End), Plain(Cap::ErasePage)),
        (Shifted(Cap::End), Plain(Cap::ClearPage)),
        (Plain(Cap::NextPage), Shifted(Cap::Scroll)),
        (Shifted(Cap::NextPage), Plain(Cap::Scroll)),
    ] {
        assert_eq!(terminal("h19").model().key_like(modern), Some(own));
    }
}
