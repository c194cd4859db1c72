//! The user's bytes to presses and pasted text, however the reads cut them.

use super::parsed::Parsed;
use super::sequences::parse;
use super::{Code, Mods, Press, Typed};
use crate::ascii::ESC;
use crate::settings::Keyboard;

const PASTE_END: &[u8] = b"\x1b[201~";

const LONGEST_PASTE: usize = 16 << 20;

/// What the decoder needs more bytes for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waiting {
    /// What is held may be all that was typed.
    RestOfKey,
    /// What is held is too far into a sequence to have been typed, so the line has stalled.
    RestOfSequence,
    EndOfPaste,
}

#[derive(Debug, Default)]
pub struct Decoder {
    pub keyboard: Keyboard,
    /// The start of an escape sequence or of a UTF-8 character, or the last bytes of a paste.
    held: Vec<u8>,
    /// While a paste is coming, the rest of it, up to one byte more than is allowed.
    paste: Option<Vec<u8>>,
}

impl Decoder {
    pub fn new(keyboard: Keyboard) -> Self {
        Self { keyboard, ..Self::default() }
    }

    pub fn feed(&mut self, bytes: &[u8], out: &mut Vec<Typed>) {
        bytes.iter().for_each(|&byte| self.take(byte, out));
    }

    pub fn waiting(&self) -> Option<Waiting> {
        match self.held[..] {
            _ if self.paste.is_some() => Some(Waiting::EndOfPaste),
            [] => None,
            [ESC, b'[' | b'_', _, ..] => Some(Waiting::RestOfSequence),
            _ => Some(Waiting::RestOfKey),
        }
    }

    /// Gives up waiting: what is held was typed as it stands.
    pub fn time_out(&mut self, out: &mut Vec<Typed>) {
        match self.held[..] {
            _ if self.paste.is_some() => self.end_paste(out),
            [ESC, typed] => {
                self.held.clear();
                out.push(Typed::Press(Press { code: Code::Char(typed.into()), mods: Mods::ALT }));
            }
            _ => self.release(out),
        }
    }

    fn take(&mut self, byte: u8, out: &mut Vec<Typed>) {
        self.held.push(byte);
        let parsed = match (&mut self.paste, &self.held[..]) {
            (Some(_), PASTE_END) => {
                self.held.clear();
                return self.end_paste(out);
            }
            (Some(paste), held) => {
                let oldest = (held.len() == PASTE_END.len()).then(|| self.held.remove(0));
                return paste.extend(oldest.filter(|_| paste.len() <= LONGEST_PASTE));
            }
            (None, [ESC, rest @ ..]) => parse(rest, self.keyboard),
            (None, held) => match str::from_utf8(held) {
                Ok(text) => Parsed::Text(text.to_owned()),
                Err(error) if error.error_len().is_none() => Parsed::Partial,
                Err(_) => Parsed::Typed,
            },
        };
        match parsed {
            Parsed::Partial => return,
            // The byte that broke the sequence may begin another.
            Parsed::Typed if self.held.len() > 1 => {
                self.held.pop();
                self.release(out);
                return self.take(byte, out);
            }
            Parsed::Typed => self.release(out),
            Parsed::Whole(typed) => out.push(typed),
            Parsed::Text(text) => out.extend(text.chars().map(|typed| Typed::Press(typed.into()))),
            Parsed::PasteStart => self.paste = Some(Vec::new()),
            Parsed::Ignored => {}
        }
        self.held.clear();
    }

    fn release(&mut self, out: &mut Vec<Typed>) {
        let code = |byte: u8| if byte.is_ascii() { Code::Char(byte.into()) } else { Code::Byte(byte) };
        out.extend(self.held.drain(..).map(|byte| Typed::Press(code(byte).into())));
    }

    fn end_paste(&mut self, out: &mut Vec<Typed>) {
        let mut paste = self.paste.take().unwrap_or_default();
        paste.append(&mut self.held);
        out.push(if paste.len() > LONGEST_PASTE { Typed::PasteTooLong } else { Typed::Paste(paste) });
    }
}
