//! What a frame does not tell: shapes, clicks, lamps, ports, settings and which commands are unknown.

mod commands;
mod footer;
mod models;
mod scrolling;

use crate::emulator::{Cap, Event, Key, Notice, Terminal};
use crate::screen::{CursorShape, LineSize};
use crate::settings::Port;
use crate::testing::{fed, value};

/// What goes to the host for `bytes`.
fn reply(terminal: &mut Terminal, bytes: &str) -> String {
    let mut sent = Vec::new();
    terminal.feed(bytes.as_bytes(), &mut |event| {
        if let Event::Send(bytes) = event {
            sent.extend(bytes)
        }
    });
    String::from_utf8(sent).unwrap()
}

#[test]
fn each_cursor_style_has_its_shape() {
    use CursorShape::*;
    for (code, shape) in [(2, SteadyBlock), (3, BlinkingUnderline), (4, SteadyUnderline), (5, BlinkingBlock)]
    {
        assert_eq!(fed("wy60", &format!("\x1b`{code}\x1b`0\x1b`1")).screen().look.cursor, Some(shape));
        assert_eq!(fed("tvi950", &format!("\x1b.{code}")).screen().look.cursor, Some(shape));
    }
    assert_eq!(fed("tvi950", "\x1b.4\x1b.1").screen().look.cursor, Some(BlinkingBlock));
}

#[test]
fn a_double_height_line_is_drawn_at_either_width() {
    use LineSize::*;
    for (code, size, drawn) in
        [('B', DoubleTop, "ab"), ('C', DoubleBottom, "ab"), ('D', DoubleTop, "a "), ('E', DoubleBottom, "a ")]
    {
        let terminal = fed("wy60", &format!("ab\x1bG{code}"));
        let start: String = terminal.screen().drawn(0).take(2).filter_map(|seen| seen.glyph).collect();
        assert_eq!((terminal.screen().row(0).size, start.as_str()), (size, drawn));
    }
}

#[test]
fn insert_mode_and_the_keys_that_wait_for_another_light_lamps() {
    assert_eq!(fed("wy60", "\x1bq").lamps(), ["INSERT"]);
    for (caps, lamps) in [
        (&[Cap::Funct][..], "FUNCT"),
        (&[Cap::Funct, Cap::Funct], ""),
        (&[Cap::Funct, Cap::Unlock], ""),
        (&[Cap::LocalEscape], "LOC-ESC"),
    ] {
        let mut terminal = fed("tvi924", "");
        caps.iter().for_each(|&cap| terminal.press(Key::Plain(cap), &mut drop));
        assert_eq!(terminal.lamps().join(" "), lamps, "{caps:?}");
    }
}

#[test]
fn only_a_change_of_size_in_set_up_clears_the_screen() {
    for (name, value, text, rows) in
        [("lines", "43", "", 43), ("lines", "24", "a", 24), ("enhanced", "off", "a", 24)]
    {
        let mut terminal = fed("wy60", "a");
        terminal.configure(name, value, &mut drop).unwrap();
        assert_eq!((&terminal.screen().text(0)[..], terminal.screen().rows()), (text, rows));
    }
}

#[test]
fn a_change_in_set_up_outlasts_what_the_host_saved_and_the_factory_reset() {
    for (name, chosen) in [("auto-scroll", "off"), ("auto-wrap", "off"), ("auto-page", "on")] {
        for reset in ["\x1bcX", "\x1bcT"] {
            let mut terminal = fed("wy60", "\x1bcV");
            terminal.configure(name, chosen, &mut drop).unwrap();
            terminal.feed(reset.as_bytes(), &mut drop);
            assert_eq!(value(&terminal, name), chosen, "{name} {reset:?}");
        }
    }
}

#[test]
fn tab_stops_chosen_in_set_up_hold_at_once_and_have_none_at_the_margin() {
    let mut terminal = fed("tvi924", "");
    terminal.configure("tab-stops", "4", &mut drop).unwrap();
    assert_eq!(reply(&mut terminal, "\t\x1b?\x1bI\x1b?"), " #\r #\r");
}

#[test]
fn the_users_port_outlasts_the_resets_and_a_set_up_that_cannot_express_it() {
    let mut terminal = fed("tvi924", "");
    terminal.choose_port(Port { baud: 38400, ..Port::default() }, &mut drop);
    let set_up = reply(&mut terminal, "\x1bp0");
    for bytes in [&format!("\x1b}}{set_up}"), "\x1b~1", "\x1b~0"] {
        terminal.feed(bytes.as_bytes(), &mut drop);
        assert_eq!(terminal.chassis().port.baud, 38400, "{bytes:?}");
    }
}

#[test]
fn a_garbled_byte_shows_as_a_substitute() {
    let mut terminal = fed("tvi924", "");
    terminal.configure("parity-check", "on", &mut drop).unwrap();
    terminal.garbled(b'a', &mut drop);
    assert_eq!(terminal.screen().text(0), "␚");
}

#[test]
fn an_address_that_only_the_page_has_in_the_region_earns_one_notice() {
    for (addresses, expected) in
        [("\x1b=( \x1b=( ", 1), ("\x1b=% ", 0), ("\x1b=, ", 0), ("\x1b=(p", 0), ("\x1b-4( ", 0)]
    {
        let mut notices = 0;
        fed("tvi924", "\x1b_$*").feed(addresses.as_bytes(), &mut |event| {
            notices += usize::from(matches!(event, Event::Notice(Notice::TrySetting { .. })))
        });
        assert_eq!(notices, expected, "{addresses:?}");
    }
}
