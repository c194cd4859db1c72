//! The keyboard (chapter 4), and the 16 programmable function keys (5.3.3.7).

use super::V102;
use super::settings::Turnaround;
use crate::ascii::{CR, ESC, strip};
use crate::emulator::{Cap, Key, KeyInfo, KeyProgram, PrintMode, Route, SavedKeys};
use crate::terminals::ansi::{MediaCopy, cursor_letter, function_key};

const KEYS: usize = 16;
const LONGEST_PROGRAM: usize = 24;
/// In a program, the value before the number of a linked key. The values above it go to the screen.
const LINK: usize = 128;

pub fn list() -> Vec<KeyInfo> {
    let mut keys = vec![
        KeyInfo::plain(Cap::Scroll, "NO SCROLL: hold output, or let it go on"),
        KeyInfo::plain(Cap::Print, "print the page"),
        KeyInfo::plain(Cap::Copy, "copy to the printer, on or off"),
        KeyInfo::plain(Cap::Answerback, "CTRL with BREAK: send the answerback"),
        KeyInfo::shifted(Cap::Break, "shifted BREAK: hang up"),
    ];
    keys.extend(
        (1..=4).map(|number| KeyInfo::plain(Cap::Pf(number), "fixed function key; PF1 is EDT's Gold")),
    );
    keys.extend((1..=8).map(|number| KeyInfo::plain(Cap::F(number), "programmable function key")));
    keys.extend((1..=8).map(|number| KeyInfo::shifted(Cap::F(number), "programmable function key")));
    keys
}

pub fn rebind(modern: Key) -> Key {
    match modern {
        Key::Plain(Cap::F(number @ ..=4)) => Key::Plain(Cap::Pf(number)),
        Key::Shifted(Cap::F(number @ ..=4)) => Key::Shifted(Cap::Pf(number)),
        Key::Plain(Cap::F(number)) => Key::Plain(Cap::F(number - 4)),
        Key::Shifted(Cap::F(number)) => Key::Shifted(Cap::F(number - 4)),
        Key::Plain(Cap::DeleteChar) | Key::Shifted(Cap::DeleteChar) => Key::Plain(Cap::Del),
        key => key,
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    codes: Vec<(Route, u8)>,
    link: Option<usize>,
}

impl Program {
    /// Reads the parameters that follow the key's number. A program cannot start with a link.
    pub fn new(mut values: impl Iterator<Item = usize>) -> Option<Self> {
        let data =
            values.by_ref().take_while(|&value| value != LINK).filter_map(|value| u8::try_from(value).ok());
        let routed = |value: u8| (if value.is_ascii() { Route::Host } else { Route::Screen }, strip(value));
        let mut codes: Vec<_> = data.filter(|&value| value != 0).map(routed).collect();
        codes.truncate(LONGEST_PROGRAM);
        let link = values.next().and_then(|key| key.checked_sub(1)).filter(|&key| key < KEYS);
        (link.is_none() || !codes.is_empty()).then_some(Self { codes, link })
    }
}

#[derive(Clone, Debug, Default)]
pub struct FunctionKeys([Option<Program>; KEYS]);

impl FunctionKeys {
    pub fn program(&mut self, key: usize, program: Program) {
        self.0[key] = Some(program);
    }

    pub fn get(&self, key: Key) -> Option<KeyProgram> {
        let program = self.0[index(key)?].as_ref()?;
        Some(KeyProgram { codes: program.codes.clone(), link: program.link.map(numbered) })
    }

    pub fn forget(&mut self, key: Key) {
        if let Some(index) = index(key) {
            self.0[index] = None;
        }
    }

    /// Everything that `key` produces, if it is a function key.
    fn expand(&self, key: Key, saved: &SavedKeys) -> Option<Vec<(Route, u8)>> {
        KeyProgram::follow(key, |key| {
            let index = index(key)?;
            let own = || KeyProgram::new(Route::Host, &function_key(index as u8));
            Some(self.get(key).or_else(|| saved.program(key)).unwrap_or_else(own))
        })
    }
}

/// The function key at a place from 0. The shifted ones follow the plain.
fn numbered(index: usize) -> Key {
    let cap = Cap::F(index as u8 % 8 + 1);
    if index < 8 { Key::Plain(cap) } else { Key::Shifted(cap) }
}

fn index(key: Key) -> Option<usize> {
    (0..KEYS).find(|&index| numbered(index) == key)
}

impl V102 {
    pub(super) fn key_codes(&self, key: Key) -> Option<Vec<u8>> {
        let sequence = |ansi: u8, vt52: &[u8], letter| {
            Some(
                [&[ESC][..], if self.in_vt52_mode() { vt52 } else { std::slice::from_ref(&ansi) }, &[letter]]
                    .concat(),
            )
        };
        if let Some(letter) = self.vdu.chassis.keypad_letter(key) {
            return sequence(b'O', b"?", letter);
        }
        if let Some(routed) = self.state.function_keys.expand(key, &self.vdu.chassis.saved_keys) {
            return Some(Route::for_host(routed));
        }
        match key {
            Key::Plain(Cap::Pf(number)) => sequence(b'O', b"", b'O' + number),
            Key::Plain(Cap::Return | Cap::Enter) if self.setup.auto_turnaround.is_on() => {
                match self.setup.turnaround {
                    Turnaround::Cr => Some(self.vdu.chassis.newline(&[CR])),
                    _ => self.vdu.setup.codes(&self.vdu.chassis, key).map(|codes| self.turned_around(codes)),
                }
            }
            Key::Plain(cap) if cursor_letter(cap).is_some() => {
                sequence(if self.vdu.state.cursor_keys { b'O' } else { b'[' }, b"", cursor_letter(cap)?)
            }
            _ => self.vdu.setup.codes(&self.vdu.chassis, key),
        }
    }

    pub(super) fn press_key(&mut self, key: Key) {
        // Half duplex needs no local echo (3.8.3.2).
        let echoes = self.vdu.setup.local_echo.is_on() || self.setup.duplex.is_half();
        let line = if echoes { Route::Both } else { Route::Host };
        match (key, self.state.function_keys.expand(key, &self.vdu.chassis.saved_keys)) {
            (_, Some(routed)) => {
                self.vdu.chassis.routed_strokes(&routed, line);
                self.vdu.chassis.stroke(Route::Host, self.turned_around(Vec::new()));
            }
            (Key::Plain(Cap::Scroll), _) => self.vdu.chassis.hold ^= true,
            (Key::Plain(Cap::Print), _) => self.print(MediaCopy::Page),
            (Key::Plain(Cap::Copy), _) => {
                self.print(MediaCopy::Copy((self.vdu.chassis.print_mode == PrintMode::Off).into()))
            }
            (Key::Plain(Cap::Answerback), _) if self.vdu.chassis.setup.local.is_on() => {}
            (Key::Plain(Cap::Answerback), _) => {
                self.vdu.chassis.stroke(line, self.turned_around(self.setup.answerback.0.clone()))
            }
            (Key::Shifted(Cap::Break), _) => self.disconnect(),
            _ => {
                self.vdu.setup.ring_at_margin(&mut self.vdu.chassis, key);
                self.vdu.chassis.stroke(line, self.key_codes(key).unwrap_or_default());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::fed;

    #[test]
    fn entering_set_up_clears_the_keyboard_lock() {
        let mut terminal = fed("v102", "\x1b[2h");
        terminal.press(Key::Plain(Cap::SetUp), &mut drop);
        assert!(!terminal.chassis().keyboard_lock);
    }
}
