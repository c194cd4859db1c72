//! What the library's public surface cannot show: lamps, live settings, clicks, signals and notices.

use super::find_model;
use crate::emulator::{Cap, Event, Key, Notice, Terminal};
use crate::screen::{Attrs, CursorShape, Pos, SetTag};
use crate::settings::LineSignal;
use crate::testing::{fed, terminal, value};

fn events(model: &str, bytes: &str, keys: &[Key]) -> Vec<Event> {
    let (mut terminal, mut events) = (fed(model, ""), Vec::new());
    terminal.feed(bytes.as_bytes(), &mut |event| events.push(event));
    keys.iter().for_each(|&key| terminal.press(key, &mut |event| events.push(event)));
    events
}

#[test]
fn each_mode_lights_its_lamp() {
    for (model, bytes, lamps) in [
        ("v200", "", ""),
        ("v200", "\x1bi\x1bF\x1b[\r\x1b=\x1bh\x1b^", "INSERT GRAPHICS HOLD LOCKED KEYPAD COPY"),
        ("v200", "\x1bm\x1bW", "BLOCK PROTECT PRINT"),
        ("v102", "\x1b[?5i\x1b[3h", "MONITOR AUTO-PRINT"),
        ("vt52", "", "VT52"),
        ("v102-graphics", "", ""),
        ("v102-graphics", "\x1d", "GRAPHICS"),
        ("v102-graphics", "\x1b\x1a", "CROSSHAIR"),
        ("v400", "\x1b[1q\x1b[0q", ""),
        ("v400", "\x1b[12l\x1b[?0;4h\x1b[1q", "BLOCK PROTECT INSERT L1"),
        ("tvi924", "", ""),
        ("tvi924", "\x1bDH\x1bB\x1b&\x1b$\x1bK", "BLOCK PROTECT GRAPHICS HDX PAGE-2"),
        ("tvi924", "\x1bK\x1bK\x1bU", "MONITOR PAGE-3"),
        ("tvi924", "\x1bJ", "PAGE-4"),
    ] {
        assert_eq!(fed(model, bytes).lamps().join(" "), lamps, "{model} {bytes:?}");
    }
}

#[test]
fn a_setting_shows_the_hosts_change_and_a_reset_takes_it_back() {
    for (model, bytes, name, changed) in [
        ("v200", "\x1bc", "smooth-scroll", "on"),
        ("v102", "\x1b[?4h", "smooth-scroll", "on"),
        ("v102-graphics", "\x1b[?8l", "auto-repeat", "off"),
        ("v102", "\x1b[?19h", "print-extent", "screen"),
        ("v400", "\x1b[?4h", "smooth-scroll", "on"),
        ("v400", "\x1b[?8l", "auto-repeat", "off"),
        ("v400", "\x1b[12l", "block-mode", "on"),
        ("tvi924", "\x1bv1", "auto-page", "on"),
    ] {
        let mut terminal = fed(model, bytes);
        assert_eq!(value(&terminal, name), changed, "{model} {name}");
        terminal.press(Key::Plain(Cap::Reset), &mut drop);
        assert_ne!(value(&terminal, name), changed, "{model} {name}");
    }
}

#[test]
fn a_change_in_set_up_takes_effect_at_once_and_outlives_a_reset() {
    for model in ["v200", "v102", "v102-graphics", "v400", "tvi924"] {
        let mut terminal = fed(model, "x");
        terminal.configure("charset", "german", &mut drop).unwrap();
        terminal.feed(b"[", &mut drop);
        assert_eq!(terminal.screen().text(0), "xÄ");
        terminal.press(Key::Plain(Cap::Reset), &mut drop);
        assert_eq!(value(&terminal, "charset"), "german");
    }
    for model in ["v102", "v400"] {
        let mut terminal = fed(model, "x");
        terminal.configure("columns", "132", &mut drop).unwrap();
        assert_eq!((terminal.screen().cols(), terminal.screen().text(0)), (132, String::new()));
    }
}

#[test]
fn a_click_in_block_mode_picks_an_open_cell_and_no_other() {
    for (model, form) in [
        ("v200", "\x1b4ab\x1b3c\x1bm"),
        ("v400", "\x1b[12l\x1b[1oab\x1b[0oc\x1b[?0h"),
        ("tvi924", "\x1b)ab\x1b(c\x1b&\x1bB"),
    ] {
        let mut terminal = fed(model, form);
        for (row, col) in [(2, 5), (0, 1), (24, 0), (3, 80)] {
            terminal.press(Key::Click(Pos { row, col }), &mut drop);
            assert_eq!(terminal.screen().cursor, Pos { row: 2, col: 5 }, "{model}");
        }
        let mut terminal = fed(model, "");
        terminal.press(Key::Click(Pos { row: 2, col: 5 }), &mut drop);
        assert_eq!(terminal.screen().cursor, Pos::default());
    }
}

#[test]
fn the_break_keys_signal_the_line() {
    assert_eq!(events("v200", "", &[Key::Plain(Cap::Break)]), [Event::Signal(LineSignal::Break)]);
    let hang_up = [LineSignal::LongBreak, LineSignal::Disconnect].map(Event::Signal);
    assert_eq!(events("v400", "", &[Key::Shifted(Cap::Break)]), hang_up);
}

#[test]
fn a_key_without_effect_earns_a_notice() {
    assert_eq!(events("v200", "\x1bh", &[Key::Char('a')]), [Event::Notice(Notice::KeyboardLocked)]);
    assert_eq!(events("v200", "", &[Key::Char('λ')]), [Event::Notice(Notice::CannotEncode('λ'))]);
    assert_eq!(events("v200", "\x1bm\x1b5", &[]), [Event::Notice(Notice::ReadbackRefused)]);
}

#[test]
fn a_print_job_ends_with_its_page_or_its_mode() {
    let job = [Event::Print(b"a".to_vec()), Event::EndOfJob];
    assert_eq!(events("v200", "a\x1b]\r", &[]), job);
    assert_eq!(events("v200", "\x1bX\x1bWa\x1bX", &[]), job);
    assert_eq!(events("v102", "\x1b[?4i\x1b[?5i\x1b[?5i\x1b[?4i", &[]), [Event::EndOfJob]);
}

#[test]
fn the_924_has_four_cursors_and_none() {
    use CursorShape::*;
    let shapes =
        ["0", "1", "2", "3", "4"].map(|code| fed("tvi924", &format!("\x1b.{code}")).screen().look.cursor);
    assert_eq!(
        shapes,
        [None, Some(BlinkingBlock), Some(SteadyBlock), Some(BlinkingUnderline), Some(SteadyUnderline)]
    );
}

#[test]
fn the_history_keeps_the_newest_lines_under_their_numbers() {
    let mut terminal = terminal("v102");
    terminal.screen_mut().history.set_limit(3);
    (0..28).for_each(|n| terminal.feed(format!("{n}\r\n").as_bytes(), &mut drop));
    let line = |terminal: &Terminal, n| crate::screen::Seen::text(terminal.screen().seen_in_history(n));
    assert_eq!((terminal.screen().history.numbers(), terminal.screen().scrolls()), (2..5, 5));
    assert_eq!([1, 2, 4, 5, 6].map(|n| line(&terminal, n)), ["", "2", "4", "5", "6"]);
    terminal.screen_mut().history.set_limit(1);
    assert_eq!(terminal.screen().history.numbers(), 4..5);
}

#[test]
fn damage_is_no_more_than_what_changed() {
    let mut terminal = fed("v102", "\x1b[24;3H");
    let mut damage = |bytes: &str| {
        terminal.screen_mut().take_damage();
        terminal.feed(bytes.as_bytes(), &mut drop);
        let damage = terminal.screen_mut().take_damage();
        let rows: Vec<_> = (0..24).filter(|&row| !damage.columns(row).is_empty()).collect();
        (
            rows,
            damage.columns(23).len().min(80),
            damage.scrolls.iter().map(|scroll| scroll.up).collect::<Vec<_>>(),
        )
    };
    assert_eq!(damage("ab"), (vec![23], 2, vec![]));
    assert_eq!(damage("\n\n"), (vec![22, 23], 80, vec![2]));
    assert_eq!(damage("\n\x1b[H\x1bM"), (vec![0], 0, vec![1, -1]));
}

#[test]
fn switching_model_keeps_the_text_and_the_cursor() {
    let mut terminal = fed("v200", "\x1bY7!end");
    terminal.switch(super::glass::model(super::glass::SIZES[0]));
    assert_eq!(
        (terminal.screen().text(15), terminal.screen().cursor),
        (" end".into(), Pos { row: 15, col: 4 })
    );
}

#[test]
fn switching_model_keeps_the_look_but_not_the_protection_or_the_character_set() {
    let mut terminal = fed("wy60", "\x1bG4\x1b)p\x1b(\x1bcE\x44");
    let cells = |terminal: &Terminal| [0, 1].map(|col| terminal.screen().row(0).cells[col]);
    let [protected, line] = cells(&terminal);
    assert!(protected.is_protected() && line.set != SetTag::ASCII);
    terminal.switch(find_model("v400").unwrap());
    let [protected, line] = cells(&terminal);
    assert!(protected.is_unprotected());
    assert_eq!((line.glyph, line.set, line.attrs), ('─', SetTag::ASCII, Attrs::REVERSE));
}

/// Only the Visual 102 of these two holds its screen on Ctrl-S.
#[test]
fn switching_model_takes_the_new_models_handshake() {
    let mut terminal = fed("v200", "");
    terminal.change_flow(|flow| flow.line = Some(crate::settings::Flow::Xon), &mut drop);
    terminal.switch(find_model("v102").unwrap());
    assert!(terminal.chassis().flow.handshake.keys_hold && terminal.chassis().flow.asks());
}

#[test]
fn the_history_keeps_attributes_and_glyphs_beyond_ascii() {
    let mut terminal = crate::testing::terminal("v102");
    terminal.screen_mut().history.set_limit(3);
    terminal.configure("encoding", "utf8", &mut drop).unwrap();
    terminal.feed(format!("plain\r\n\x1b[1mbold\x1b[m\r\nŁ{}", "\n".repeat(24)).as_bytes(), &mut drop);
    let first =
        |n| terminal.screen().seen_in_history(n).next().map(|seen| (seen.glyph, seen.attrs.is_empty()));
    assert_eq!([0, 1, 2].map(first), [(Some('p'), true), (Some('b'), false), (Some('Ł'), true)].map(Some));
}

/// The Visual 102 Reference Manual, 3.8.3.3.
#[test]
fn the_v102s_disconnect_character_goes_with_a_long_break() {
    for model in ["v102", "v102-graphics"] {
        let (mut terminal, mut events) = (crate::testing::terminal(model), Vec::new());
        terminal.configure("disconnect-character", "on", &mut drop).unwrap();
        terminal.press(Key::Signal(LineSignal::LongBreak), &mut |event| events.push(event));
        assert_eq!(events, [Event::Send(vec![0x04]), Event::Signal(LineSignal::LongBreak)]);
    }
}

#[test]
fn every_model_stops_at_the_lines_xoff_goes_on_at_its_xon_and_shows_neither() {
    for model in super::models() {
        let mut terminal = terminal(model.name());
        terminal.change_flow(|flow| flow.line = Some(crate::settings::Flow::Xon), &mut drop);
        let stopped = [b"a\x13", b"\x11b"].map(|bytes| {
            terminal.feed(bytes, &mut drop);
            terminal.chassis().flow.is_stopped()
        });
        assert_eq!((stopped, terminal.screen().text(0).as_str()), ([true, false], "ab"), "{}", model.name());
    }
}

#[test]
fn the_heath_and_the_kaypro_note_an_xoff_with_no_line_too() {
    for model in ["h19", "kaypro"] {
        let stopped = ["\x13", "\x13\x11"].map(|codes| fed(model, codes).chassis().flow.is_stopped());
        assert_eq!(stopped, [true, false], "{model}");
    }
}

#[test]
fn the_lines_xoff_is_heard_in_transparent_print_and_not_printed() {
    let (mut terminal, mut events) = (crate::testing::terminal("v102"), Vec::new());
    terminal.change_flow(|flow| flow.line = Some(crate::settings::Flow::Xon), &mut drop);
    terminal.feed(b"\x1b[5ia\x13b", &mut |event| events.push(event));
    assert_eq!((events, terminal.chassis().flow.is_stopped()), (vec![Event::Print(b"ab".to_vec())], true));
}

#[test]
fn a_personality_keeps_the_size_that_it_can_have_and_the_transcript_loses_nothing() {
    for (personality, rows, cols) in [("\x1b~\"", 43, 132), ("\x1b~;", 24, 132), ("\x1b~6", 24, 132)] {
        let mut terminal = fed("wy60", "\x1b`;\x1be+");
        terminal.screen_mut().start_transcript();
        terminal.feed(format!("\x1b=H low\x1e{personality}").as_bytes(), &mut drop);
        assert_eq!((terminal.screen().rows(), terminal.screen().cols()), (rows, cols));
        assert_eq!(terminal.screen_mut().end_transcript().trim(), "low");
    }
}

#[test]
fn set_up_shows_a_924s_keys_and_tabs_as_the_host_set_them_and_they_come_back_whole() {
    let set = fed("tvi924", "\x1b|12hi\x19\x1b3abc\x1b1");
    let (mut again, mut events) = (terminal("tvi924"), Vec::new());
    for name in ["f1", "tab-stops"] {
        again.configure(name, &value(&set, name), &mut drop).unwrap();
    }
    again.feed(b"\t", &mut drop);
    again.press(Key::Plain(Cap::F(1)), &mut |event| events.push(event));
    assert_eq!((again.screen().text(0), events), ("   hi".into(), vec![]));
}

#[test]
fn the_heath_takes_its_speed_its_cursor_and_its_click_from_the_host() {
    for (bytes, baud) in [("\x1brE", 1200), ("\x1b<\x1b[13r", 19200), ("\x1b<\x1b[1;24r", 9600)] {
        assert_eq!(fed("h19", bytes).chassis().port.baud, baud);
    }
    assert_eq!(fed("h19", "\x1bx4").screen().look.cursor, Some(CursorShape::BlinkingBlock));
    assert_eq!(value(&fed("h19", "\x1bx2"), "key-click"), "off");
}

#[test]
fn a_pcs_cursor_is_a_block_when_it_has_many_scan_lines() {
    for (lines, shape) in [("0;12", CursorShape::BlinkingBlock), ("10;12", CursorShape::Native)] {
        assert_eq!(fed("scoansi", &format!("\x1b[={lines}C")).screen().look.cursor, Some(shape));
    }
}
