//! The keyboard (Figures 3-3 and 3-4).

use super::V200;
use super::command::Command;
use super::dialect::Dialect::{Adds, Adm3a, Hazeltine};
use super::page::ROWS;
use crate::ascii::*;
use crate::emulator::{Cap, Key, KeyInfo, PrintMode, Route};
use crate::screen::Charset;

pub fn list() -> Vec<KeyInfo> {
    let mut keys = vec![
        KeyInfo::plain(Cap::Send, "SEND: transmit, in block mode"),
        KeyInfo::plain(Cap::Block, "BL: block mode on or off"),
        KeyInfo::plain(Cap::Print, "PRT: print page"),
        KeyInfo::plain(Cap::Copy, "CPY: copy to printer on or off"),
        KeyInfo::plain(Cap::Scroll, "SCROLL: a line, under hold screen"),
        KeyInfo::shifted(Cap::Scroll, "SCROLL: a page, under hold screen"),
        KeyInfo::plain(Cap::BackTab, "BTAB: back tab"),
        KeyInfo::plain(Cap::InsertChar, "IC: insert mode on or off"),
        KeyInfo::plain(Cap::DeleteChar, "DC: delete character"),
        KeyInfo::plain(Cap::InsertLine, "IL: line insert"),
        KeyInfo::plain(Cap::DeleteLine, "DL: line delete"),
        KeyInfo::plain(Cap::EraseField, "EF: erase to end of field"),
        KeyInfo::plain(Cap::EraseLine, "EL: erase to end of line"),
        KeyInfo::plain(Cap::ErasePage, "EP: erase to end of page"),
        KeyInfo::plain(Cap::ClearLine, "CL: clear line"),
        KeyInfo::plain(Cap::ClearPage, "CP: clear page"),
        KeyInfo::plain(Cap::SetTab, "ST: set tab"),
        KeyInfo::plain(Cap::ClearTab, "CT: clear tab"),
        KeyInfo::plain(Cap::Caps, "CAPS ONLY on or off"),
    ];
    keys.extend((0..=13).map(|number| KeyInfo::plain(Cap::F(number), "function key")));
    keys
}

impl V200 {
    pub(super) fn key_codes(&self, key: Key) -> Option<Vec<u8>> {
        if let Some(letter) = self.chassis.keypad_letter(key) {
            return Some(vec![ESC, b'?', letter]);
        }
        let shared = |key| self.chassis.shared_codes(key, self.switches.charset.charset());
        let cap = match key {
            Key::Plain(cap) => cap,
            Key::Char(_) => {
                return shared(key).map(|codes| codes.into_iter().map(|code| self.capital(code)).collect());
            }
            _ => return shared(key),
        };
        let alone = |code| Some(vec![code]);
        let copying = self.chassis.print_mode != PrintMode::Off;
        let code = match (self.dialect, cap) {
            (_, Cap::F(number)) => {
                return Some(Route::for_host(self.state.function_keys.expand(number.into())));
            }

            (Adds, Cap::Left) => return alone(NAK),
            (Adds, Cap::Right) => return alone(ACK),
            (Adds, Cap::Up) => return alone(SUB),
            (Adds, Cap::Home) => return alone(SOH),
            (Adds, Cap::ClearPage) => return alone(FF),
            (Adds | Adm3a, Cap::Down) => return alone(LF),

            (Adm3a | Hazeltine, Cap::Left) => return alone(BS),
            (Adm3a, Cap::Right) => return alone(FF),
            (Adm3a, Cap::Up) => return alone(VT),
            (Adm3a, Cap::Home) => return alone(RS),
            (Adm3a, Cap::ClearPage) => return alone(SUB),

            (Hazeltine, Cap::Home | Cap::ClearPage) => return None,
            (Hazeltine, Cap::Right) => return alone(DLE),
            (Hazeltine, Cap::Up) => FF,
            (Hazeltine, Cap::Down) => VT,
            (Hazeltine, Cap::BackTab) => DC4,
            (Hazeltine, Cap::InsertLine) => SUB,
            (Hazeltine, Cap::DeleteLine) => DC3,
            (Hazeltine, Cap::Print) => RS,
            (Hazeltine, Cap::Copy) if copying => b'?',
            (Hazeltine, Cap::Copy) => b'/',

            (_, Cap::Up) => b'A',
            (_, Cap::Down) => b'B',
            (_, Cap::Right) => b'C',
            (_, Cap::Left) => b'D',
            (_, Cap::Home) => b'H',
            (_, Cap::BackTab) => b'z',
            (_, Cap::ClearPage) => b'v',
            (_, Cap::ClearLine) => b't',
            (_, Cap::EraseField) => b'f',
            (_, Cap::EraseLine) => b'K',
            (_, Cap::ErasePage) => b'J',
            (_, Cap::InsertLine) => b'L',
            (_, Cap::DeleteLine) => b'M',
            (_, Cap::InsertChar) if self.state.insert => b'j',
            (_, Cap::InsertChar) => b'i',
            (_, Cap::DeleteChar) => b'O',
            (_, Cap::SetTab) => b'1',
            (_, Cap::ClearTab) => b'2',
            (_, Cap::Print) => b']',
            (_, Cap::Copy) if copying => b'_',
            (_, Cap::Copy) => b'^',
            _ => return shared(key),
        };
        Some(vec![self.dialect.lead_in(), code])
    }

    /// CAPS ONLY folds the last two columns of ASCII, but for DEL and the Hazeltine's lead-in (3.3.1).
    fn capital(&self, code: u8) -> u8 {
        let folds =
            self.switches.caps_only.is_on() && (b'`'..DEL).contains(&code) && code != self.dialect.lead_in();
        if folds { code - b' ' } else { code }
    }

    pub(super) fn press_key(&mut self, key: Key) {
        let block = &self.state.block;
        let line =
            if self.half_duplex() || self.switches.local_echo.is_on() { Route::Both } else { Route::Host };
        match key {
            Key::Click(at)
                if self.protecting() && self.chassis.screen.row(at.row).cells[at.col].is_protected() => {}
            Key::Click(at) => self.chassis.screen.cursor = at,
            Key::Plain(Cap::Send) => self.transmit(),
            Key::Plain(Cap::Block) if block.key_lock => self.chassis.bell(),
            Key::Plain(Cap::Block) => self.set_block_mode(!block.mode),
            Key::Plain(Cap::Caps) => self.switches.caps_only.toggle(),
            Key::Plain(Cap::Scroll) => self.release(1),
            Key::Shifted(Cap::Scroll) => self.release(ROWS),
            Key::Plain(Cap::Home) if self.dialect == Hazeltine => self.execute(&Command::Home),
            Key::Plain(Cap::ClearPage) if self.dialect == Hazeltine => self.execute(&Command::ClearPage),
            Key::Plain(Cap::F(number)) => {
                let host = if block.mode { Route::Host } else { line };
                self.chassis.routed_strokes(&self.state.function_keys.expand(number.into()), host);
            }
            _ => {
                let route = if block.mode || self.chassis.setup.local.is_on() { Route::Screen } else { line };
                if self.state.insert
                    && matches!(key, Key::Char(typed) | Key::Plain(Cap::Pad(typed)) if !typed.is_control())
                {
                    self.chassis.bell();
                }
                let codes = self.key_codes(key).unwrap_or_default();
                if route == Route::Host || self.chassis.keypad_letter(key).is_none() {
                    self.chassis.stroke(route, codes);
                } else if route == Route::Both {
                    self.chassis.send(codes);
                } else {
                    // The keypad's sequences mean nothing to the screen, so there it types as usual.
                    self.chassis
                        .stroke(route, self.chassis.shared_codes(key, &Charset::ASCII).unwrap_or_default());
                }
            }
        }
    }
}
