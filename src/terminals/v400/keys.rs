//! The keyboard (chapter 4, Table 8-4).

use super::V400;
use super::command::{Command, Report};
use crate::ascii::ESC;
use crate::emulator::{Cap, Engine, Event, Key, KeyInfo, KeyProgram, PrintMode, Route};
use crate::settings::{Duplex, LineSignal};
use crate::terminals::ansi::{MediaCopy, cursor_letter, function_key};

pub const FUNCTION_KEYS: usize = 12;
pub const LONGEST_PROGRAM: usize = 7;
/// Function keys send the letters from A, so the request to transmit is as if from a 26th.
const REQUEST: u8 = b'Z' - b'A';

pub type FunctionKeys = [Option<Vec<u8>>; FUNCTION_KEYS];

/// The keys that send a fixed sequence, most of them with FUNCTION held down.
const SEQUENCES: [(Cap, &str, &[u8]); 12] = [
    (Cap::BackTab, "back tab", b"\x1b[Z"),
    (Cap::InsertLine, "insert line", b"\x1b[L"),
    (Cap::DeleteLine, "delete line", b"\x1b[M"),
    (Cap::DeleteChar, "delete character", b"\x1b[P"),
    (Cap::EraseField, "erase to end of field", b"\x1b[N"),
    (Cap::EraseLine, "erase to end of line", b"\x1b[K"),
    (Cap::ErasePage, "erase to end of page", b"\x1b[J"),
    (Cap::ScrollDown, "scroll down", b"\x1b[T"),
    (Cap::ScrollUp, "scroll up", b"\x1b[S"),
    (Cap::PreviousPage, "previous page", b"\x1b[V"),
    (Cap::NextPage, "next page", b"\x1b[U"),
    (Cap::FirstPage, "home of the first page", b"\x1b[99V\x1b[H"),
];

/// With SHIFT, each of the first keys does as the second, and tells the host nothing.
const LOCAL_PAGING: [(Cap, Cap, &str); 5] = [
    (Cap::Up, Cap::ScrollDown, "scroll down, locally"),
    (Cap::Down, Cap::ScrollUp, "scroll up, locally"),
    (Cap::Left, Cap::PreviousPage, "previous page, locally"),
    (Cap::Right, Cap::NextPage, "next page, locally"),
    (Cap::Home, Cap::FirstPage, "home of the first page, locally"),
];

pub fn list() -> Vec<KeyInfo> {
    let mut keys = vec![
        KeyInfo::plain(Cap::Send, "XMIT: transmit, in block mode"),
        KeyInfo::plain(Cap::Block, "block mode on or off, as in Set-Up"),
        KeyInfo::plain(Cap::Print, "PRINT: print the page"),
        KeyInfo::plain(Cap::Copy, "copy to the printer, on or off"),
        KeyInfo::plain(Cap::Scroll, "NO SCROLL: hold output, or let it go on"),
        KeyInfo::plain(Cap::InsertChar, "insert mode on or off"),
        KeyInfo::plain(Cap::Answerback, "CTRL with BREAK: send the answerback"),
        KeyInfo::shifted(Cap::Break, "shifted BREAK: a long break, and hang up"),
    ];
    keys.extend(SEQUENCES.map(|(cap, about, _)| KeyInfo::plain(cap, about)));
    keys.extend(LOCAL_PAGING.map(|(cap, _, about)| KeyInfo::shifted(cap, about)));
    keys.extend(
        (1..=FUNCTION_KEYS as u8).map(|number| KeyInfo::plain(Cap::F(number), "programmable function key")),
    );
    keys
}

fn sequence(cap: Cap) -> Option<Vec<u8>> {
    let fixed = SEQUENCES.iter().find(|key| key.0 == cap).map(|key| key.2.to_vec());
    fixed.or_else(|| Some(vec![ESC, b'[', cursor_letter(cap)?]))
}

/// A function key's place among them, from 0.
pub fn index(key: Key) -> Option<usize> {
    let Key::Plain(Cap::F(number)) = key else { return None };
    usize::from(number).checked_sub(1).filter(|&index| index < FUNCTION_KEYS)
}

impl V400 {
    /// What a function key holds: the host's program, else the user's, else that of Table 4-3.
    fn function_text(&self, key: Key) -> Option<Vec<(Route, u8)>> {
        KeyProgram::follow(key, |key| {
            let own = KeyProgram::new(Route::Host, &function_key(index(key)? as u8));
            self.host_program(key).or_else(|| self.chassis.saved_keys.program(key)).or(Some(own))
        })
    }

    /// What the host gets of that. A key that is all for the screen sends no frame.
    fn function_message(&self, text: &[(Route, u8)]) -> Vec<u8> {
        let sent = Route::for_host(text.to_vec());
        if sent.is_empty() && !text.is_empty() { sent } else { self.framed(&sent) }
    }

    /// The echo (3.2.2) leaves out the frame, whose start of message would lock the keyboard.
    fn press_function_key(&mut self, key: Key, route: Route) {
        let Some(text) = self.function_text(key) else { return };
        self.chassis.send(self.function_message(&text));
        let echoes = route == Route::Both || self.chassis.setup.local.is_on();
        let shown = text.into_iter().filter(|&(route, _)| echoes || route != Route::Host);
        self.chassis.stroke(Route::Screen, shown.map(|(_, code)| code).collect::<Vec<_>>());
    }

    /// Brings back the messages of Table 4-3, on the keys that were saved with others too (5.3.6).
    pub(super) fn reset_function_keys(&mut self) {
        for (program, index) in self.state.function_keys.iter_mut().zip(0..) {
            let saved = self.chassis.saved_keys.program(Key::Plain(Cap::F(index + 1)));
            *program = saved.map(|_| function_key(index));
        }
    }

    pub(super) fn key_codes(&self, key: Key) -> Option<Vec<u8>> {
        match key {
            Key::Plain(Cap::F(_)) => Some(self.function_message(&self.function_text(key)?)),
            Key::Plain(Cap::InsertChar) => {
                Some(if self.state.insert { b"\x1b[4l" } else { b"\x1b[4h" }.to_vec())
            }
            Key::Plain(cap) => sequence(cap).or_else(|| self.ansi.codes(&self.chassis, key)),
            _ => self.ansi.codes(&self.chassis, key),
        }
    }

    pub(super) fn press_key(&mut self, key: Key) {
        let route = match self.setup.duplex {
            _ if self.block() => Route::Screen,
            Duplex::Full if self.ansi.local_echo.is_off() => Route::Host,
            _ => Route::Both,
        };
        match key {
            Key::Click(at) if self.chassis.screen.row(at.row).cells[at.col].is_protected() => {}
            Key::Click(at) => self.place(at.row, at.col),
            Key::Plain(Cap::Send) if !self.block() => {}
            Key::Plain(Cap::Send) if self.setup.transmit_request.is_on() => {
                self.chassis.send(self.framed(&function_key(REQUEST)));
                self.chassis.echo_of_send = true;
            }
            Key::Plain(Cap::Send) => self.transmit(),
            Key::Plain(Cap::Block) => self.setup.block_mode.toggle(),
            Key::Plain(Cap::Print) => self.print(MediaCopy::Page),
            Key::Plain(Cap::Copy) => {
                self.print(MediaCopy::Copy((self.chassis.print_mode == PrintMode::Off).into()))
            }
            Key::Plain(Cap::Scroll) => self.chassis.hold ^= true,
            Key::Plain(Cap::Answerback) => self.execute(&Command::Report(Report::Answerback)),
            Key::Plain(Cap::F(_)) => self.press_function_key(key, route),
            Key::Shifted(Cap::Break) => {
                self.chassis.emit(Event::Signal(LineSignal::LongBreak));
                self.chassis.emit(Event::Signal(LineSignal::Disconnect));
            }
            Key::Shifted(cap) => {
                let local = LOCAL_PAGING.iter().find(|key| key.0 == cap).and_then(|key| sequence(key.1));
                self.chassis.stroke(Route::Screen, local.unwrap_or_default());
            }
            _ => {
                self.ansi.ring_at_margin(&mut self.chassis, key);
                self.chassis.stroke(route, self.key_codes(key).unwrap_or_default());
            }
        }
    }
}
