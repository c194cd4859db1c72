//! What the screen's text cannot show: flow control, lamps, Set-Up, and which commands count as unknown.

use crate::emulator::{Awaited, Cap, Key};
use crate::screen::CursorShape::{BlinkingBlock, Native};
use crate::settings::Flow;
use crate::testing::{fed, terminal, value};

const F1: Key = Key::Plain(Cap::F(1));

#[test]
fn xon_and_xoff_are_flow_control_on_a_line_that_uses_them_and_else_may_be_glyphs() {
    for (model, font, glyphs) in [("scoansi", "", ""), ("at386", "\x1b[11m", "‼◄"), ("ansi-bbs", "", "‼◄")]
    {
        for (flow, stops, shown) in [(Flow::Xon, true, ""), (Flow::None, false, glyphs)] {
            let mut terminal = fed(model, font);
            terminal.change_flow(|control| control.line = Some(flow), &mut drop);
            let stopped = [b"\x13", b"\x11"].map(|code| {
                terminal.feed(code, &mut drop);
                terminal.chassis().flow.is_stopped()
            });
            assert_eq!((stopped, terminal.screen().text(0)), ([stops, false], shown.into()), "{model}");
        }
    }
}

#[test]
fn what_is_accepted_and_changes_nothing_is_not_unknown() {
    for (model, commands) in [
        ("scoansi", &["=1A", "=800;2B", "=10L", "1k", "2z"][..]),
        ("ansi-bbs", &["65;66p", "0;1 D", "0;4*r", "=3h", "=3l", "=1M"]),
    ] {
        for command in commands {
            let terminal = fed(model, &format!("\n\x1b[{command}"));
            assert_eq!(
                (terminal.chassis().unknown_commands, terminal.screen().cursor.row),
                (0, 1),
                "{command}"
            );
        }
    }
}

#[test]
fn a_command_that_the_dialect_lacks_is_unknown() {
    for (model, commands) in [
        ("scoansi", &["?33h", "20h", "=256g", "=3c", "=3M", "3V", "?1z", "?0m", "?s", "?u"][..]),
        ("at386", &["?48l", "=0c", "U", "255n"]),
        ("ansi-bbs", &["?99h", "=1F", "n"]),
    ] {
        for command in commands {
            assert_eq!(
                fed(model, &format!("\x1b[{command}")).chassis().unknown_commands,
                1,
                "{model} {command}"
            );
        }
    }
}

#[test]
fn the_cursor_is_a_block_from_five_scan_lines_on() {
    for (model, command, shape) in [
        ("scoansi", "12;12C", Some(Native)),
        ("scoansi", "9;12C", Some(Native)),
        ("scoansi", "8;12C", Some(BlinkingBlock)),
        ("scoansi", "2c", Some(BlinkingBlock)),
        ("scoansi", "C", Some(Native)),
        ("at386", "0;12C", Some(BlinkingBlock)),
        ("at386", "14;12C", None),
    ] {
        assert_eq!(fed(model, &format!("\x1b[={command}")).screen().look.cursor, shape, "{model} {command}");
    }
}

#[test]
fn insert_mode_lights_a_lamp() {
    assert_eq!(["", "\x1b[4h"].map(|bytes| fed("at386", bytes).lamps()), [vec![], vec!["INSERT"]]);
}

#[test]
fn a_picture_of_the_screen_is_a_pcs() {
    assert!(terminal("ansi-bbs").screen().look.is_pc);
}

#[test]
fn set_up_shows_what_the_host_has_changed_until_a_reset() {
    for (bytes, name, changed, usual) in [
        ("\x1b[=0E", "ice-colours", "on", "off"),
        ("\x1b[6h", "origin", "on", "off"),
        ("\x1bQ0'ls'", "f1", "ls", ""),
        ("\x1b[=zabc\x1bH", "tab-stops", "4", ""),
    ] {
        let values = ["", "\x1bc"].map(|reset| value(&fed("scoansi", &format!("{bytes}{reset}")), name));
        assert_eq!(values, [changed, usual], "{name}");
    }
}

#[test]
fn a_change_in_set_up_takes_effect_at_once() {
    let mut terminal = fed("ansi-bbs", "\x1b[5;41m");
    terminal.configure("ice-colours", "on", &mut drop).expect("a known setting");
    terminal.feed(b"x", &mut drop);
    assert_eq!(terminal.screen().row(0).cells[0].colours.bg.index(), Some(9));
}

#[test]
fn a_key_changed_in_set_up_replaces_the_hosts_text_on_that_key_alone() {
    let mut terminal = fed("scoansi", "\x1bQ0'one'\x1bQ1'two'");
    terminal.configure("f1", "mine", &mut drop).expect("a known setting");
    assert_eq!(
        [F1, Key::Plain(Cap::F(2))].map(|key| terminal.codes(key)),
        [Some("mine".into()), Some("two".into())]
    );
}

#[test]
fn each_keyboard_lists_its_function_keys_with_what_is_held_down() {
    for (model, last, about) in [
        ("scoansi", 48, "with Ctrl and Shift"),
        ("at386", 24, "with Shift"),
        ("ansi-bbs", 12, "function key"),
    ] {
        let keys = terminal(model).model().keys();
        let found = keys.iter().rfind(|info| matches!(info.key, Key::Plain(Cap::F(_))));
        assert_eq!(found.map(|info| (info.key, info.about)), Some((Key::Plain(Cap::F(last)), about)));
    }
}

#[test]
fn only_a_command_that_may_have_more_to_it_is_waited_on() {
    for (model, bytes, awaited) in [
        ("ansi-bbs", "\x1b[MC", Some(Awaited::MoreAfterCommand)),
        ("ansi-bbs", "\x1b[", Some(Awaited::RestOfSequence)),
        ("ansi-bbs", "\x1b[m", None),
        ("scoansi", "\x1b[m", Some(Awaited::MoreAfterCommand)),
        ("scoansi", "\x1b[m\x1b[K", None),
        ("scoansi", "\x1b[A", None),
    ] {
        assert_eq!(fed(model, bytes).awaited(), awaited, "{model} {bytes:?}");
    }
}

#[test]
fn a_string_that_swallows_a_line_is_stuck() {
    let awaited = fed("scoansi", "\x1b]0;a\r\n").awaited();
    assert!(matches!(awaited, Some(Awaited::EndOfString { is_stuck: true, .. })), "{awaited:?}");
}
