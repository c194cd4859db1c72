//! What the library's public surface cannot show: lamps, live settings, key maps and unknown commands.

use crate::emulator::{Awaited, Cap, Key};
use crate::settings::Flow;
use crate::testing::{fed, set, terminal, value};

#[test]
fn each_mode_lights_its_lamp() {
    for (bytes, lamps) in
        [("", ""), ("\x1b[?2l", "VT52"), ("\x1b[61\"p", "VT100"), ("\x1b[4h\x1b[?5i", "INSERT AUTO-PRINT")]
    {
        assert_eq!(fed("vt220", bytes).lamps().join(" "), lamps, "{bytes:?}");
    }
}

#[test]
fn set_up_shows_what_the_host_has_changed() {
    for (bytes, name, shown) in [
        ("\x1b[36t", "lines", "36"),
        ("\x1b[?3h", "columns", "132"),
        ("\x1b G\x1b[61\"p", "controls", "7bit"),
        ("\x1b[?18h", "print-terminator", "ff"),
        ("\x1bP2$t3/100\x1b\\", "tab-stops", "3,100"),
        ("\x1b[3g", "tab-width", "0"),
        ("", "tab-stops", ""),
    ] {
        assert_eq!(value(&fed("vt420", bytes), name), shown, "{bytes:?}");
    }
}

#[test]
fn a_change_in_set_up_takes_effect_at_once() {
    for (name, chosen, shown) in [
        ("charset", "german", "Ä0W"),
        ("supplement", "latin1", "[°×"),
        ("level", "vt100", "[0W"),
        ("margin-bell", "on", "[°Œ"),
    ] {
        let mut terminal = terminal("vt220");
        set(&mut terminal, name, chosen);
        terminal.feed(b"[\xb0\xd7", &mut drop);
        assert_eq!(terminal.screen().text(0), shown, "{name}");
    }
    let mut terminal = terminal("vt220");
    set(&mut terminal, "lines", "36");
    assert_eq!(terminal.screen().rows(), 36);
}

#[test]
fn a_command_that_is_ignored_on_purpose_does_not_count_as_unknown() {
    for (bytes, unknown) in [
        ("\x1b[?61h\x1b[?60h\x1b[1h\x1b[3h\x1b[1q\x1bPz\x1b\\\x1b]0;title\x07", 0),
        ("\x1b[?99h", 1),
        ("\x1b(~", 1),
        ("\x1b[5+p", 1),
        ("\x1b[2$~\x1b[1$}\x1b[9y\x1b[9y", 2),
    ] {
        assert_eq!(fed("vt320", bytes).chassis().unknown_commands, unknown, "{bytes:?}");
    }
}

#[test]
fn a_modern_keyboard_reaches_decs_keys() {
    let terminal = terminal("vt220");
    for (modern, name) in [
        (Key::Shifted(Cap::F(1)), "f13"),
        (Key::Shifted(Cap::F(8)), "f20"),
        (Key::Shifted(Cap::F(9)), "udk9"),
        (Key::Shifted(Cap::F(20)), "udk20"),
        (Key::Plain(Cap::F(30)), "udk6"),
        (Key::Plain(Cap::F(44)), "udk20"),
        (Key::Plain(Cap::Home), "find"),
        (Key::Plain(Cap::End), "select"),
    ] {
        assert_eq!(terminal.model().key_like(modern).expect("a key like it").to_string(), name);
    }
}

#[test]
fn help_and_do_are_listed_by_their_legends() {
    let keys = terminal("vt220").model().keys();
    let about =
        |number| keys.iter().find(|info| info.key == Key::Plain(Cap::F(number))).map(|info| info.about);
    assert_eq!([14, 15, 16].map(about), ["function key", "Help", "Do"].map(Some));
}

#[test]
fn a_key_that_the_user_has_programmed_has_those_codes() {
    let mut terminal = terminal("vt220");
    set(&mut terminal, "f6", "ok");
    assert_eq!(terminal.codes(Key::Plain(Cap::F(6))), Some(b"ok".to_vec()));
}

#[test]
fn the_hosts_xoff_stops_the_terminal_until_its_xon() {
    let mut terminal = terminal("vt220");
    terminal.change_flow(|flow| flow.line = Some(Flow::Xon), &mut drop);
    for (code, is_stopped) in [(b"\x13", true), (b"\x11", false)] {
        terminal.feed(code, &mut drop);
        assert_eq!(terminal.chassis().flow.is_stopped(), is_stopped);
    }
    assert!(terminal.chassis().flow.handshake.keys_hold);
}

#[test]
fn only_a_string_of_keys_or_the_like_may_run_over_lines_without_seeming_stuck() {
    for (bytes, seems_stuck) in [("\x1bP1;1|17/41;\r\n", false), ("\x1bPnoise\r\n", true)] {
        let awaited = fed("vt220", bytes).awaited();
        assert!(matches!(awaited, Some(Awaited::EndOfString { is_stuck, .. }) if is_stuck == seems_stuck));
    }
}
