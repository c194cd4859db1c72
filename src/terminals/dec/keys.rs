//! The LK201 keyboard, and the keys that the host defines.

use std::collections::BTreeMap;

use super::charsets;
use super::settings::Level;
use super::terminal::Dec;
use crate::ascii::{BS, ESC, LF, unhex};
use crate::emulator::{Cap, Key, KeyInfo, PARITY_ERROR};
use crate::screen::Charset;
use crate::settings::Encoding;
use crate::terminals::ansi::{MediaCopy, cursor_letter};

/// As much as a VT420 holds, in all its keys together.
const KEY_MEMORY: usize = 804;
/// The numbers in the sequences of F6 to F20.
const FUNCTION_NUMBERS: [u8; 15] = [17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
const USER_KEYS: [&str; 15] = [
    "udk6", "udk7", "udk8", "udk9", "udk10", "udk11", "udk12", "udk13", "udk14", "udk15", "udk16", "udk17",
    "udk18", "udk19", "udk20",
];
const FIND: Cap = Cap::Named("find");
const SELECT: Cap = Cap::Named("select");

/// In the order of the numbers in their sequences, from 1.
const EDITING: [(Cap, &str); 6] = [
    (FIND, "Find"),
    (Cap::InsertChar, "Insert Here"),
    (Cap::DeleteChar, "Remove"),
    (SELECT, "Select"),
    (Cap::PreviousPage, "Prev Screen"),
    (Cap::NextPage, "Next Screen"),
];

/// Other names for keys: DEC's own, and those of the terminfo entries.
const ALIASES: [(Cap, &str, Cap); 21] = [
    (Cap::Named("help"), "Help", Cap::F(15)),
    (Cap::Named("do"), "Do", Cap::F(16)),
    (Cap::Named("redo"), "Do", Cap::F(16)),
    (Cap::Named("insert-here"), "Insert Here", Cap::InsertChar),
    (Cap::Named("remove"), "Remove", Cap::DeleteChar),
    (Cap::Named("prev-screen"), "Prev Screen", Cap::PreviousPage),
    (Cap::Named("next-screen"), "Next Screen", Cap::NextPage),
    (Cap::Home, "Find", FIND),
    (Cap::EraseLine, "Select", SELECT),
    (Cap::F(5), "F6", Cap::F(6)),
    (Cap::Named("next"), "Tab", Cap::Tab),
    (Cap::Named("previous"), "shifted Tab", Cap::BackTab),
    (Cap::Named("a1"), "keypad 7", Cap::Pad('7')),
    (Cap::Named("ka2"), "keypad 8", Cap::Pad('8')),
    (Cap::Named("a3"), "keypad 9", Cap::Pad('9')),
    (Cap::Named("kb1"), "keypad 4", Cap::Pad('4')),
    (Cap::Named("b2"), "keypad 5", Cap::Pad('5')),
    (Cap::Named("kb3"), "keypad 6", Cap::Pad('6')),
    (Cap::Named("c1"), "keypad 1", Cap::Pad('1')),
    (Cap::Named("kc2"), "keypad 2", Cap::Pad('2')),
    (Cap::Named("c3"), "keypad 3", Cap::Pad('3')),
];

pub fn list() -> Vec<KeyInfo> {
    let mut keys: Vec<_> = EDITING.map(|(cap, about)| KeyInfo::plain(cap, about)).into();
    keys.extend((1..=4).flat_map(|number| {
        [Cap::Pf(number), Cap::F(number)].map(|cap| KeyInfo::plain(cap, "PF1 to PF4; PF1 is Gold"))
    }));
    let about = |number| match number {
        15 => "Help",
        16 => "Do",
        _ => "function key",
    };
    keys.extend((6..=20).map(|number| KeyInfo::plain(Cap::F(number), about(number))));
    keys.extend(
        USER_KEYS.map(|name| KeyInfo::plain(Cap::Named(name), "user-defined key: Shift with a function key")),
    );
    keys.extend([
        KeyInfo::plain(Cap::Scroll, "Hold Screen"),
        KeyInfo::plain(Cap::Print, "Print Screen"),
        KeyInfo::plain(Cap::BackTab, "shifted Tab"),
        KeyInfo::plain(Cap::Answerback, "Ctrl with Break: send the answerback"),
    ]);
    keys.extend(ALIASES.map(|(cap, about, _)| KeyInfo::plain(cap, about)));
    keys
}

/// Shift with F1 to F8 is F13 to F20, so that Help and Do are Shift with F3 and F4. Ctrl is the DEC's own
/// Shift, which gives the user-defined keys.
pub fn rebind(modern: Key) -> Key {
    match modern {
        Key::Shifted(Cap::F(number @ 1..=8)) => Key::Plain(Cap::F(number + 12)),
        Key::Shifted(Cap::F(number @ 9..=20)) => Key::Plain(Cap::Named(USER_KEYS[usize::from(number) - 6])),
        Key::Plain(Cap::F(number @ 30..=44)) => Key::Plain(Cap::Named(USER_KEYS[usize::from(number) - 30])),
        Key::Plain(Cap::Home) => Key::Plain(FIND),
        Key::Plain(Cap::End) | Key::Shifted(Cap::End) => Key::Plain(SELECT),
        key => key,
    }
}

/// What each holds, by the number of its function key's sequence.
#[derive(Clone, Default)]
pub struct UserKeys(BTreeMap<u8, Vec<u8>>);

impl UserKeys {
    /// Takes `number/hex;...` up to the first that is misspelt or finds no room.
    pub fn define(&mut self, clears: bool, definitions: &[u8]) {
        self.0.retain(|_, _| !clears);
        let codes: Vec<_> = definitions.iter().copied().filter(|code| !code.is_ascii_control()).collect();
        codes.split(|&code| code == b';').filter(|definition| !definition.is_empty()).try_for_each(
            |definition| {
                let (number, hex) = str::from_utf8(definition).ok()?.split_once('/')?;
                let (number, text) = (number.parse().ok()?, unhex(hex.as_bytes())?);
                self.0.remove(&number);
                let fits = self.0.values().map(Vec::len).sum::<usize>() + text.len() <= KEY_MEMORY;
                fits.then(|| _ = self.0.insert(number, text))
            },
        );
    }
}

impl Dec {
    /// A character goes out in the national set in national mode, and otherwise in the preferred supplement.
    fn typed(&self, glyph: char) -> Option<Vec<u8>> {
        let chassis = &self.vdu.chassis;
        match glyph {
            _ if self.state.national => chassis
                .encode_key(glyph, charsets::of_keyboard(self.vdu.setup.charset).0)
                .filter(|codes| codes.is_ascii() || chassis.setup.encoding != Encoding::Native),
            _ if glyph.is_ascii() || chassis.setup.encoding != Encoding::Native => {
                chassis.encode_key(glyph, &Charset::ASCII)
            }
            _ if self.level() <= Level::Vt100 || glyph == PARITY_ERROR => None,
            _ => charsets::supplement(self.setup.supplement).code(glyph).map(|code| vec![code | 0x80]),
        }
    }

    pub(super) fn key_codes(&self, key: Key) -> Option<Vec<u8>> {
        let (chassis, level) = (&self.vdu.chassis, self.level());
        let cap = match key {
            Key::Char(glyph) => return self.typed(glyph),
            _ if chassis.saved_keys.program(key).is_some() => return chassis.saved_keys.text(key),
            Key::Plain(cap) => ALIASES.iter().find(|alias| alias.0 == cap).map_or(cap, |alias| alias.2),
            _ => return self.vdu.setup.codes(chassis, key),
        };
        let lettered = |lead, vt52: &[u8], letter: u8| match level {
            Level::Vt52 => [&[ESC], vt52, &[letter]].concat(),
            _ => self.sequence(lead, &char::from(letter).to_string()),
        };
        // The keys that a VT100 lacks are dead at its level.
        let numbered = |number| {
            if level > Level::Vt100 { self.sequence(b'[', &format!("{number}~")) } else { Vec::new() }
        };
        if let Some(letter) = chassis.keypad_letter(Key::Plain(cap)) {
            return Some(lettered(b'O', b"?", letter));
        }
        if let Some(letter) = cursor_letter(cap) {
            return Some(lettered(if self.vdu.state.cursor_keys { b'O' } else { b'[' }, b"", letter));
        }
        if let Some(place) = EDITING.iter().position(|editing| editing.0 == cap) {
            return Some(numbered(place as u8 + 1));
        }
        Some(match cap {
            Cap::Pf(number) | Cap::F(number @ 1..=4) => lettered(b'O', b"", b'O' + number),
            Cap::F(number @ 11..=13) if level <= Level::Vt100 => {
                vec![[ESC, BS, LF][usize::from(number) - 11]]
            }
            Cap::F(number @ 6..=20) => numbered(FUNCTION_NUMBERS[usize::from(number) - 6]),
            Cap::BackTab => self.sequence(b'[', "Z"),
            Cap::Answerback => self.setup.answerback.0.clone(),
            Cap::Named(name) => {
                let number = FUNCTION_NUMBERS[USER_KEYS.iter().position(|&own| own == name)?];
                self.state.keys.0.get(&number).filter(|_| level > Level::Vt100).cloned().unwrap_or_default()
            }
            _ => self.vdu.setup.codes(chassis, Key::Plain(cap))?,
        })
    }

    pub(super) fn press_key(&mut self, key: Key) {
        match key {
            Key::Plain(Cap::Scroll) => self.vdu.chassis.hold ^= true,
            Key::Plain(Cap::Print) => self.vdu.print(MediaCopy::Page, b""),
            _ => self.vdu.press(key, self.key_codes(key).unwrap_or_default(), false),
        }
    }
}
