//! The keyboard (chapter 3), and the keys that the host can program (chapter 5).

use super::Televideo;
use super::command::Features;
use super::decode::fitted;
use super::member::EditingKey;
use super::programs::Programs;
use super::settings::{DownKey, EditKeys};
use crate::ascii::*;
use crate::emulator::{Cap, Key, KeyInfo, KeyProgram, Route};
use crate::settings::{Duplex, Encoding, Switch};

pub const FUNCTION_KEYS: usize = 16;
/// The margin bell rings this far from the end of the line, until the host moves it.
const MARGIN: usize = 8;
/// SOH, a letter and CR.
const DEFAULT_LENGTH: usize = 3;
pub const LONGEST_PROGRAM: usize = 63;
/// Bytes for the plain keys, and as many for the shifted. Each key takes one more than its text.
const FUNCTION_MEMORY: usize = 256;

/// Where a function key's text goes, and that text.
type Program = (Route, Vec<u8>);

/// In the order that the host programs them.
pub const EDITING: [EditingKey; 20] = [
    (Cap::Home, "HOME", &[RS], &[RS]),
    (Cap::Down, "cursor down, or line feed", &[SYN], &[LF]),
    (Cap::Up, "cursor up, or reverse line feed", &[VT], b"\x1bj"),
    (Cap::Left, "cursor left", &[BS], &[BS]),
    (Cap::Right, "cursor right", &[FF], &[FF]),
    (Cap::Tab, "TAB", &[HT], &[HT]),
    (Cap::BackTab, "BACK TAB", b"\x1bI", b"\x1bI"),
    (Cap::ClearPage, "CLEAR SPACE: the unprotected, or everything", &[SUB], b"\x1b*0"),
    (Cap::Print, "PRINT: the unprotected, or everything", b"\x1bP1", b"\x1bP3"),
    (Cap::InsertChar, "CHAR INSERT", b"\x1bQ", b"\x1bQ"),
    (Cap::DeleteChar, "CHAR DELETE", b"\x1bW", b"\x1bW"),
    (Cap::InsertLine, "LINE INSERT", b"\x1bE", b"\x1bE"),
    (Cap::DeleteLine, "LINE DELETE", b"\x1bR", b"\x1bR"),
    (Cap::EraseLine, "LINE ERASE: to spaces, or to nulls", b"\x1bT", b"\x1bt"),
    (Cap::ErasePage, "PAGE ERASE: to spaces, or to nulls", b"\x1bY", b"\x1by"),
    (Cap::NextPage, "PAGE: the next, or the previous", b"\x1bK", b"\x1bJ"),
    (Cap::Send, "SEND: the line, or the page, up to the cursor", b"\x1bS3", b"\x1bS7"),
    (Cap::KeypadTab, "keypad TAB", &[HT], &[HT]),
    (Cap::EraseField, "CE: clear entry", &[CAN], &[CAN]),
    (Cap::Enter, "keypad ENTER", &[CR], &[CR]),
];

pub fn list() -> Vec<KeyInfo> {
    list_with(&EDITING)
}

pub fn list_with(editing: &[EditingKey]) -> Vec<KeyInfo> {
    let both = |cap, about| [KeyInfo::plain(cap, about), KeyInfo::shifted(cap, about)];
    let mut keys: Vec<_> = editing.iter().rev().flat_map(|&(cap, about, ..)| both(cap, about)).collect();
    keys.extend([
        KeyInfo::plain(Cap::PreviousPage, "shifted PAGE"),
        KeyInfo::plain(Cap::Scroll, "NO SCROLL: hold output, or let it go on"),
        KeyInfo::plain(Cap::Funct, "FUNCT: send the next key between SOH and CR"),
        KeyInfo::plain(Cap::LocalEscape, "LOC ESC: type a command to the terminal itself"),
        KeyInfo::plain(Cap::Block, "block mode on or off, as in Set-Up"),
        KeyInfo::plain(Cap::DoubleZero, "keypad 00"),
        KeyInfo::plain(Cap::PartialReset, "CTRL with shifted BREAK: reset, but keep the screen"),
    ]);
    keys.extend((1..=FUNCTION_KEYS as u8).flat_map(|number| both(Cap::F(number), "function key")));
    keys
}

/// A key that changes what follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sticky {
    Funct,
    LocalEscape,
}

/// The programs, for the plain keys and then for the shifted.
#[derive(Clone, Default)]
pub struct Keys {
    editing: [[Option<Vec<u8>>; EDITING.len()]; 2],
    function: [[Option<Program>; FUNCTION_KEYS]; 2],
    /// On the others any key can be programmed.
    pub any: Programs,
}

/// Where a function key's program is: with or without Shift, and its place from 0.
fn slot(key: Key) -> Option<(usize, usize)> {
    match key {
        Key::Plain(Cap::F(number @ 1..=16)) => Some((0, usize::from(number) - 1)),
        Key::Shifted(Cap::F(number @ 1..=16)) => Some((1, usize::from(number) - 1)),
        _ => None,
    }
}

impl Keys {
    /// What the host has put on a function key.
    pub fn host_program(&self, key: Key) -> Option<KeyProgram> {
        let (shift, place) = slot(key)?;
        let any = self.any.get(key).filter(|(_, text)| !text.is_empty());
        let any = any.map(|(route, text)| KeyProgram::new(route.unwrap_or(Route::Host), text));
        any.or_else(|| {
            self.function[shift][place].as_ref().map(|(route, text)| KeyProgram::new(*route, text))
        })
    }

    pub fn forget(&mut self, key: Key) {
        self.any.clear(key);
        if let Some((shift, place)) = slot(key) {
            self.function[shift][place] = None;
        }
    }

    pub fn program_editing(&mut self, shift: Switch, first: usize, codes: &[u8]) {
        for (key, codes) in self.editing[shift as usize].iter_mut().skip(first).zip(codes.chunks(3)) {
            *key = Some(codes.iter().copied().filter(|&code| code != NUL).collect());
        }
    }

    /// Says how much of `text` there was room for.
    pub fn program_function(
        &mut self,
        shift: Switch,
        key: usize,
        route: Route,
        text: &[u8],
        encoding: Encoding,
    ) -> usize {
        let bank = &mut self.function[shift as usize];
        let length_of =
            |program: &Option<Program>| program.as_ref().map_or(DEFAULT_LENGTH, |(_, text)| text.len());
        let used = bank.iter().map(|program| length_of(program) + 1).sum::<usize>() - length_of(&bank[key]);
        let kept = fitted(text, LONGEST_PROGRAM.min(FUNCTION_MEMORY - used), encoding);
        bank[key] = Some((route, kept.to_vec()));
        kept.len()
    }
}

impl Televideo {
    /// Where an ordinary key goes (Table 3-5).
    fn route(&self) -> Route {
        match self.setup.duplex {
            _ if self.state.sticky == Some(Sticky::LocalEscape) => Route::Screen,
            Duplex::Half if self.member.facts.has_half_duplex_block => Route::Both,
            _ if self.setup.block_mode.is_on() => Route::Screen,
            Duplex::Half => Route::Both,
            Duplex::Full => Route::Host,
        }
    }

    fn stays_local(&self, cap: Cap, shift: Switch) -> bool {
        let moves = matches!(cap, Cap::Up | Cap::Down | Cap::Left | Cap::Right | Cap::Tab | Cap::Enter)
            || (cap, shift) == (Cap::Home, Switch::Off);
        self.setup.edit_keys == EditKeys::Local && !(moves && self.member.facts.cursor_keys_follow_duplex)
    }

    fn stroke(&self, key: Key) -> Option<(Route, Vec<u8>)> {
        let Some((route, text)) = self.keys.any.get(key) else {
            return self.usual_stroke(key);
        };
        // A program without a text sets only the direction.
        let text = if text.is_empty() { self.usual_stroke(key)?.1 } else { text.clone() };
        Some((route.unwrap_or(self.route()), text))
    }

    fn usual_stroke(&self, key: Key) -> Option<(Route, Vec<u8>)> {
        let national = (self.member.national)(self.setup.charset);
        let (cap, shift) = match key {
            Key::Char(typed) if self.state.has(Features::CAPS) && typed.is_ascii_lowercase() => {
                return self.stroke(Key::Char(typed.to_ascii_uppercase()));
            }
            Key::Plain(Cap::PreviousPage) => (Cap::NextPage, Switch::On),
            Key::Plain(cap) => (cap, Switch::Off),
            Key::Shifted(cap) => (cap, Switch::On),
            Key::Char(typed) if self.compose(typed).is_some() => {
                return Some((self.route(), self.compose(typed)?));
            }
            _ => return Some((self.route(), self.chassis.shared_codes(key, national)?)),
        };
        let editing = self.member.editing_keys;
        let Some(n) = editing.iter().position(|key| key.0 == cap) else {
            return match cap {
                Cap::F(number) => {
                    let programmed =
                        self.keys.function[shift as usize].get(usize::from(number).checked_sub(1)?)?;
                    let usual = || {
                        (self.member.function_key)(number - 1, shift.is_on(), self.options.enhanced.is_on())
                    };
                    let unprogrammed =
                        || (Route::Host, self.chassis.saved_keys.text(key).unwrap_or_else(usual));
                    Some(programmed.clone().unwrap_or_else(unprogrammed))
                }
                Cap::DoubleZero => Some((self.route(), b"00".to_vec())),
                _ => Some((self.route(), self.chassis.shared_codes(key, national)?)),
            };
        };
        let newline = self.chassis.newline(&[CR]);
        let default = match shift {
            _ if cap == Cap::Enter => &newline[..],
            Switch::Off if cap == Cap::Down && self.setup.down_key == DownKey::LineFeed => &[LF],
            Switch::Off => editing[n].2,
            Switch::On => editing[n].3,
        };
        let route = if self.stays_local(cap, shift) { Route::Screen } else { self.route() };
        Some((
            route,
            self.keys.editing[shift as usize].get(n).and_then(Option::as_deref).unwrap_or(default).to_vec(),
        ))
    }

    pub(super) fn key_codes(&self, key: Key) -> Option<Vec<u8>> {
        self.stroke(key).map(|(_, codes)| codes)
    }

    pub(super) fn press_key(&mut self, key: Key) {
        let funct = self.state.sticky.take_if(|sticky| *sticky == Sticky::Funct).is_some();
        if self.keys.host_program(key).is_none()
            && let Some(saved) = KeyProgram::follow(key, |key| self.chassis.saved_keys.program(key))
        {
            return self.chassis.routed_strokes(&saved, Route::Host);
        }
        match (key, self.stroke(key)) {
            (Key::Click(at), _) if self.chassis.screen.label_line(at.row).is_some() => {
                self.labelled_key(at).into_iter().for_each(|key| self.press_key(key))
            }
            (Key::Click(at), _) => {
                let offset = self.chassis.screen.offset(at);
                if self.addressed_rows().contains(&at.row) && self.open()(&self.chassis.screen.cell(offset)) {
                    self.within_rules(|this| this.place(offset));
                }
            }
            (Key::Plain(Cap::Scroll), _) => self.chassis.hold ^= true,
            (Key::Plain(Cap::Block), _) => self.setup.block_mode.toggle(),
            (Key::Plain(Cap::PartialReset), _) => self.partial_reset(),
            (Key::Plain(Cap::Funct), _) if !funct => self.state.sticky = Some(Sticky::Funct),
            (Key::Plain(Cap::LocalEscape), _) => {
                self.state.sticky = Some(Sticky::LocalEscape);
                self.chassis.stroke(Route::Screen, [ESC]);
            }
            (Key::Char(_), Some((_, codes))) if funct => {
                self.chassis.send([&[SOH], &codes[..], &[CR]].concat())
            }
            (_, Some((route, codes))) => {
                let is_send = matches!(key, Key::Plain(Cap::Send) | Key::Shifted(Cap::Send));
                self.chassis.echo_of_send = is_send && route == Route::Host;
                self.ring_at_margin(key);
                self.chassis.stroke(route, codes);
            }
            (_, None) => {}
        }
    }

    fn ring_at_margin(&mut self, key: Key) {
        let near = self.chassis.screen.cursor.col == self.state.margin.unwrap_or(self.cols() - MARGIN - 1);
        if near
            && self.state.has(Features::MARGIN_BELL)
            && matches!(key, Key::Char(typed) if !typed.is_control())
        {
            self.chassis.bell();
        }
    }
}
