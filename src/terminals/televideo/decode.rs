//! Bytes to commands: ESC, a code, its parameters, and for some a text that ends with EM.

use super::command::{Command, position};
use super::member::{BARE, ENHANCED, Enhancement, Member, Needs};
use super::pages::{ROWS, SCREENS};
use super::settings::LONGEST_ANSWERBACK;
use crate::ascii::{CR, DEL, DLE, EM, ESC, NUL};
use crate::emulator::{Input, OpenString, Stream, Token};
use crate::settings::{Encoding, Switch};

/// A text that has not ended after this many codes never will. A page of 96 lines fits.
const LONGEST_TEXT: usize = 8192;
/// A command with more codes than this can take a prompt for its parameters.
const LONG_COMMAND: usize = 10;

/// As much of `text` as fits in `room` bytes without cutting a character.
pub fn fitted(text: &[u8], room: usize, encoding: Encoding) -> &[u8] {
    let mut input = Input { rest: text, encoding, stream: Stream::Ended };
    let ends = std::iter::from_fn(|| input.character().map(|_| text.len() - input.rest.len()));
    &text[..ends.take_while(|&end| end <= room).last().unwrap_or(0)]
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Awaiting {
    #[default]
    Anything,
    AsciiCode,
    Text,
    QuotedText,
    Until(u8),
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

    /// What a text, or a command with a long list of codes, has taken so far. A line has `cols` columns.
    pub fn open_text(&self, member: &Member, cols: usize) -> Option<OpenString<'_>> {
        let room = match (self.awaiting, &self.codes[..]) {
            (Awaiting::AsciiCode, [_, taken @ ..]) if self.length > LONG_COMMAND => {
                return Some(OpenString { taken, room: self.length });
            }
            (Awaiting::Anything | Awaiting::AsciiCode, _) => return None,
            // A line of text, whose attributes take three codes each.
            (Awaiting::Until(CR), _) | (_, [b'f']) => {
                cols + 3 * self.text.iter().filter(|&&code| code == ESC).count()
            }
            (_, [b'^', ..] | [b'c', b';']) => LONGEST_ANSWERBACK,
            (_, [b'L', ..]) => SCREENS * ROWS * cols,
            _ => member.longest_program,
        };
        Some(OpenString { taken: &self.text, room })
    }

    #[inline(always)]
    pub fn next<'a>(
        &mut self,
        member: &Member,
        enhancement: impl Into<Enhancement>,
        input: &mut Input<'a>,
    ) -> Option<Command<'a>> {
        if self.awaiting == Awaiting::Anything {
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => match *input.rest {
                    // The commonest command is read in place, when it has come whole.
                    [code, row @ b' '..=DEL, col @ b' '..=DEL, ref rest @ ..] if code == member.address => {
                        input.rest = rest;
                        return Some(Command::Address { page: None, at: position(row, col) });
                    }
                    _ => self.begin(),
                },
                Token::Control(code) if member.prefixes.contains(&code) => {
                    self.begin();
                    self.codes.push(BARE | code);
                }
                Token::Control(code) => return Some((member.control)(code)),
            }
        }
        let enhancement = enhancement.into();
        while self.awaiting == Awaiting::AsciiCode {
            while self.codes.len() < self.length {
                match input.code()? {
                    NUL | DEL if self.codes.is_empty() => {}
                    code => self.codes.push(code),
                }
            }
            match enhancement {
                Enhancement::Off if member.only_enhanced.contains(&self.codes[0]) => {
                    self.awaiting = Awaiting::Anything;
                    return Some(Command::Unknown);
                }
                Enhancement::AskedFor if member.redefined_by_enhanced.contains(&self.codes[0]) => {
                    self.codes[0] |= ENHANCED
                }
                _ => {}
            }
            match (member.needs)(&self.codes) {
                Needs::Until(end) => self.awaiting = Awaiting::Until(end),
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
            let character = if self.text.len() < LONGEST_TEXT { Some(input.character()?) } else { None };
            match (self.awaiting, character) {
                (Awaiting::Text, Some([DLE])) => self.awaiting = Awaiting::QuotedText,
                (Awaiting::QuotedText, Some(bytes)) => {
                    self.text.extend(bytes);
                    self.awaiting = Awaiting::Text;
                }
                (Awaiting::Text, Some(bytes)) if bytes != [EM] => self.text.extend(bytes),
                (Awaiting::Until(end), Some(bytes)) if bytes != [end] => self.text.extend(bytes),
                _ => {
                    self.awaiting = Awaiting::Anything;
                    return Some((member.with_text)(&self.codes, std::mem::take(&mut self.text)));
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
