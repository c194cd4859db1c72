//! Bytes to commands: ESC, a code, its parameters, and for some a text that ends with EM.

use super::Member;
use super::command::Command;
use crate::ascii::{DEL, DLE, EM, ESC, NUL};
use crate::model::{Input, Token};
use crate::settings::Switch;

/// A text that has not ended after this many codes never will. A page of 96 lines fits.
const LONGEST_TEXT: usize = 8192;

pub enum Meaning {
    Whole(Command<'static>),
    NeedsCode,
    NeedsText,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Awaiting {
    #[default]
    Anything,
    Code,
    Text,
    QuotedText,
}

#[derive(Debug, Default)]
pub struct Decoder {
    awaiting: Awaiting,
    codes: Vec<u8>,
    text: Vec<u8>,
}

impl Decoder {
    #[inline]
    pub(super) fn next<'a>(&mut self, member: &Member, input: &mut Input<'a>) -> Option<Command<'a>> {
        loop {
            match self.awaiting {
                Awaiting::Anything => match input.token()? {
                    Token::Text(text) => return Some(Command::Text(text)),
                    Token::Control(ESC) => {
                        self.codes.clear();
                        self.awaiting = Awaiting::Code;
                    }
                    Token::Control(code) => return Some((member.control)(code)),
                },
                Awaiting::Code => {
                    let code = input.code()?;
                    if self.codes.is_empty() && matches!(code, NUL | DEL) {
                        continue;
                    }
                    self.codes.push(code);
                    match (member.escape)(&self.codes) {
                        Meaning::NeedsCode => {}
                        Meaning::NeedsText => self.awaiting = Awaiting::Text,
                        Meaning::Whole(command) => {
                            self.awaiting = Awaiting::Anything;
                            return Some(command);
                        }
                    }
                }
                Awaiting::Text | Awaiting::QuotedText => match (self.awaiting, input.code()?) {
                    (Awaiting::Text, DLE) => self.awaiting = Awaiting::QuotedText,
                    (awaiting, code)
                        if (awaiting, code) == (Awaiting::Text, EM) || self.text.len() == LONGEST_TEXT =>
                    {
                        self.awaiting = Awaiting::Anything;
                        return Some((member.with_text)(&self.codes, std::mem::take(&mut self.text)));
                    }
                    (_, code) => {
                        self.text.push(code);
                        self.awaiting = Awaiting::Text;
                    }
                },
            }
        }
    }

    /// Monitor mode shows everything but the command that ends it.
    pub(super) fn monitor<'a>(&mut self, member: &Member, input: &mut Input<'a>) -> Option<Command<'a>> {
        loop {
            if self.awaiting == Awaiting::Code {
                let code = crate::ascii::strip(*input.rest.first()?);
                self.awaiting = Awaiting::Anything;
                return match (member.escape)(&[code]) {
                    Meaning::Whole(end @ Command::Monitor(Switch::Off)) => input.code().map(|_| end),
                    _ => Some(Command::Quoted(ESC)),
                };
            }
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => self.awaiting = Awaiting::Code,
                Token::Control(code) => return Some(Command::Quoted(code)),
            }
        }
    }
}
