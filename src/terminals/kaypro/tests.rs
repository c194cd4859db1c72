//! What the screen's text cannot show: flow control, the lamp, and which commands count as unknown.

use crate::emulator::{Cap, Key};
use crate::testing::{fed, terminal};

#[test]
fn video_mode_lights_a_lamp_until_an_unlock_or_a_reset() {
    for cap in [Cap::Unlock, Cap::Reset] {
        let mut terminal = fed("kaypro", "\x1bB5");
        assert_eq!(terminal.lamps(), ["VIDEO"]);
        terminal.press(Key::Plain(cap), &mut drop);
        assert!(terminal.lamps().is_empty());
    }
}

#[test]
fn padding_and_the_kaypro_iis_greek_are_not_unknown() {
    for (bytes, unknown) in [("\0\x7f\x1bG\x1bA", 0), ("\x01\x1bZ\x1bB8", 3)] {
        assert_eq!(fed("kaypro", bytes).chassis().unknown_commands, unknown, "{bytes:?}");
    }
}

#[test]
fn a_modern_keyboards_delete_is_del_and_its_arrows_are_themselves() {
    for (modern, own) in [(Cap::DeleteChar, Cap::Del), (Cap::Up, Cap::Up)] {
        assert_eq!(terminal("kaypro").model().key_like(Key::Plain(modern)), Some(Key::Plain(own)));
    }
}

#[test]
fn an_empty_25th_line_shows_only_while_the_cursor_is_on_it() {
    assert_eq!(["\x1b=8 ", "\x1b=8 \x1e"].map(|bytes| fed("kaypro", bytes).screen().status.len()), [1, 0]);
}
