use super::{events, on, press, text};
use crate::emulator::{Cap, Event, Key, Notice, read_name, spell_name};
use crate::screen::{Point, Pos};
use crate::settings::{Encoding, LineSignal};
use crate::terminals::find_model;

#[test]
fn a_key_is_found_by_its_name_however_that_is_written() {
    let model = find_model("v102").expect("a model");
    for (name, key) in [
        ("keypad-minus", Key::Plain(Cap::Pad('-'))),
        ("keypad comma", Key::Plain(Cap::Pad(','))),
        ("KEYPAD_PERIOD", Key::Plain(Cap::Pad('.'))),
        (" Shift+F2 ", Key::Shifted(Cap::F(2))),
        ("line-feed", Key::Plain(Cap::LineFeed)),
    ] {
        assert_eq!(model.key(name).ok(), Some(key), "{name}");
    }
}

#[test]
fn a_modern_key_loses_a_shift_that_adds_nothing_unless_it_is_a_function_key() {
    let model = find_model("v200").expect("a model");
    for (modern, key) in [
        (Key::Plain(Cap::F(1)), Some(Key::Plain(Cap::F(1)))),
        (Key::Shifted(Cap::Return), Some(Key::Plain(Cap::Return))),
        (Key::Plain(Cap::F(99)), None),
    ] {
        assert_eq!(model.key_like(modern), key, "{modern}");
    }
    assert_eq!(find_model("vt100").expect("a model").key_like(Key::Shifted(Cap::Pf(1))), None);
}

#[test]
fn a_disabled_break_key_says_how_to_enable_it() {
    let notice = Notice::TrySetting { symptom: "BREAK is disabled", assignment: "break-key=on" };
    assert_eq!(press(&mut on("v102 break-key=off", ""), Cap::Break), [Event::Notice(notice)]);
    assert_eq!(press(&mut on("v102", ""), Cap::Break), [Event::Signal(LineSignal::Break)]);
}

#[test]
fn a_locked_keyboard_can_still_hold_the_screen_and_type_in_local_mode() {
    let mut terminal = on("v102", "\x1b[2h");
    press(&mut terminal, Cap::Scroll);
    assert_eq!(terminal.lamps(), ["LOCKED", "HELD"]);
    press(&mut terminal, Cap::Local);
    terminal.press(Key::Char('a'), &mut drop);
    assert_eq!(text(&terminal), "a");
}

#[test]
fn only_a_character_that_the_encoding_lacks_cannot_be_sent() {
    let terminal = on("v200 encoding=latin1", "");
    let keys = [Key::Char('é'), Key::Char('λ'), Key::Plain(Cap::Local)];
    assert_eq!(keys.map(|key| terminal.cannot_send(key)), [false, true, false]);
}

#[test]
fn a_click_on_a_label_presses_its_key_even_outside_block_mode() {
    let mut terminal = on("wy60", "\x1bz0Help\r");
    let row = terminal.screen().rows() + terminal.screen().status.len();
    let clicked = events(|sink| terminal.press(Key::Click(Pos { row, col: 1 }), sink));
    assert_eq!(clicked, [Event::Send(b"\x01@\r".into())]);
}

#[test]
fn the_crosshair_follows_the_mouse_while_the_host_waits_for_a_point() {
    let (mut terminal, at) = (on("v102-graphics", "\x1b\x1a"), Point { x: 30, y: 40 });
    terminal.press(Key::Point(at), &mut drop);
    assert_eq!([terminal.crosshair(), on("v102-graphics", "").crosshair()], [Some(at), None]);
}

#[test]
fn a_name_from_the_host_is_in_its_code_page_or_else_in_utf8_or_latin1() {
    for (bytes, encoding) in
        [(&b"a\x82"[..], Encoding::Cp437), (b"a\xc3\xa9", Encoding::SevenBit), (b"a\xe9", Encoding::Utf8)]
    {
        assert_eq!(read_name(bytes, encoding), "aé");
    }
}

#[test]
fn a_name_is_spelled_for_the_host_only_in_a_code_page_that_has_all_of_it() {
    assert_eq!(spell_name("ae\u{301}", Encoding::Cp437), Some(b"a\x82".into()));
    assert_eq!([spell_name("aЖ", Encoding::Cp437), spell_name("aé", Encoding::Utf8)], [None, None]);
}
