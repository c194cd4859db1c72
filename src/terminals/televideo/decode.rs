//! Bytes to commands: ESC, a code, its parameters, and for some a text that ends with EM.

use super::Member;
use super::command::Command;
use crate::ascii::{DEL, DLE, EM, ESC, NUL};
use crate::emulator::{Input, Token};
use crate::settings::Switch;

/// A text that has not ended after this many codes never will. A page of 96 lines fits.
const LONGEST_TEXT: usize = 8192;
/// A command with more codes than this can take a prompt for its parameters.
const LONG_COMMAND: usize = 10;

/// What a command still needs, after the codes that have followed its ESC so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    Codes(usize),
    Text,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Awaiting {
    #[default]
    Anything,
    AsciiCode,
    Text,
    QuotedText,
}

#[derive(Clone, Debug, Default)]
pub struct Decoder {
    awaiting: Awaiting,
    codes: Vec<u8>,
    /// How many codes the command is known to have.
    length: usize,
    text: Vec<u8>,
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        self.awaiting == Awaiting::Anything
    }

    /// What a text, or a command with a long list of codes, has taken so far.
    pub fn open_text(&self) -> Option<&[u8]> {
        match self.awaiting {
            Awaiting::Text | Awaiting::QuotedText => Some(&self.text),
            Awaiting::AsciiCode if self.length > LONG_COMMAND => self.codes.get(1..),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn next<'a>(&mut self, member: &Member, input: &mut Input<'a>) -> Option<Command<'a>> {
        if self.awaiting == Awaiting::Anything {
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => self.begin(),
                Token::Control(code) => return Some((member.control)(code)),
            }
        }
        while self.awaiting == Awaiting::AsciiCode {
            while self.codes.len() < self.length {
                match input.code()? {
                    NUL | DEL if self.codes.is_empty() => {}
                    code => self.codes.push(code),
                }
            }
            match (member.needs)(&self.codes) {
                Needs::Codes(count) => self.length += count,
                Needs::Text => self.awaiting = Awaiting::Text,
                Needs::Nothing => {
                    self.awaiting = Awaiting::Anything;
                    return Some((member.escape)(&self.codes));
                }
            }
        }
        self.text(member, input)
    }

    #[inline]
    fn begin(&mut self) {
        self.codes.clear();
        (self.awaiting, self.length) = (Awaiting::AsciiCode, 1);
    }

    fn text(&mut self, member: &Member, input: &mut Input) -> Option<Command<'static>> {
        loop {
            let code = if self.text.len() < LONGEST_TEXT { input.code()? } else { EM };
            match (self.awaiting, code) {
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
            }
        }
    }

    /// Monitor mode shows everything but the command that ends it.
    pub(super) fn monitor<'a>(&mut self, member: &Member, input: &mut Input<'a>) -> Option<Command<'a>> {
        loop {
            if self.awaiting == Awaiting::AsciiCode {
                let code = crate::ascii::strip(*input.rest.first()?);
                self.awaiting = Awaiting::Anything;
                return match (member.escape)(&[code]) {
                    end @ Command::Monitor(Switch::Off) => input.code().map(|_| end),
                    _ => Some(Command::Quoted(ESC)),
                };
            }
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => self.begin(),
                Token::Control(code) => return Some(Command::Quoted(code)),
            }
        }
    }
}
