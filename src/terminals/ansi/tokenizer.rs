//! The syntax of ANSI X3.64: text, control codes, escape sequences, control sequences and strings.

use super::Parameters;
use crate::ascii::{BEL, CAN, DEL, ESC, NUL, SUB, XOFF, XON, strip};
use crate::emulator::{Input, Stream, Text, Token, printable_run};
use crate::settings::Encoding;

/// The longest sequence that control representation mode holds back to see whether it ends the mode.
const LONGEST_HELD: usize = 64;
/// The most that is kept of a string, to be shown if it turns out to be a mistake.
const LONGEST_STRING_KEPT: usize = 16 * 1024;
/// xterm numbers its own modes from here.
const FIRST_MODERN_MODE: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence<'a> {
    Text(Text<'a>),
    /// A control code, which may have come in the middle of a sequence.
    Control(u8),
    Escape {
        intermediate: Option<u8>,
        last: u8,
    },
    /// The tokenizer has its [`Parameters`].
    Csi {
        intermediate: Option<u8>,
        last: u8,
    },
    /// A code after ESC that the terminal asked to see, whatever X3.64 makes of it.
    Claimed(u8),
    /// CAN or SUB ended a sequence.
    Cancelled,
    /// A sequence of a form that neither terminal has.
    Foreign,
    /// A string or one of xterm's modes, which today's programs send to any terminal.
    Modern,
    /// The tokenizer has codes to show in control representation mode.
    Shown,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum State {
    #[default]
    Ground,
    Escape,
    Csi,
    /// A sequence that will be `Foreign` when it ends.
    ForeignEscape,
    ForeignCsi,
    String,
    /// A string that BEL ends too, as xterm's window titles.
    Title,
}

#[derive(Clone, Debug, Default)]
pub struct Tokenizer {
    state: State,
    intermediate: Option<u8>,
    pub parameters: Parameters,
    /// What control representation mode is to show, or the end of what a string has taken.
    held: Vec<u8>,
}

impl Tokenizer {
    /// Reads one sequence. `claims` picks codes to hand over when they follow ESC.
    #[inline(always)]
    pub fn next<'a>(&mut self, input: &mut Input<'a>, claims: impl Fn(u8) -> bool) -> Option<Sequence<'a>> {
        self.next_with(input, printable_run, claims)
    }

    /// As [`Self::next`], with `measure` giving the length of a run of text.
    #[inline(always)]
    pub fn next_with<'a>(
        &mut self,
        input: &mut Input<'a>,
        measure: impl FnOnce(&[u8]) -> usize,
        claims: impl Fn(u8) -> bool,
    ) -> Option<Sequence<'a>> {
        if self.state == State::Ground {
            match input.token_with(measure)? {
                Token::Text(text) => return Some(Sequence::Text(text)),
                Token::Control(ESC) => (self.state, self.intermediate) = (State::Escape, None),
                Token::Control(code) => return Some(Sequence::Control(code)),
            }
        }
        // Nearly every sequence is `ESC [`, numbers and a letter, and so need not go round the loop below.
        if let (State::Escape, None, [b'[', rest @ ..]) = (self.state, self.intermediate, input.rest)
            && !claims(b'[')
        {
            self.parameters.begin();
            (self.state, input.rest) = (State::Csi, self.parameters.read(rest));
            if let &[last @ b'@'..DEL, ref rest @ ..] = input.rest {
                (self.state, input.rest) = (State::Ground, rest);
                return Some(self.control_sequence(last));
            }
        }
        self.rest_of_sequence(input, claims)
    }

    #[inline(always)]
    fn rest_of_sequence<'a>(
        &mut self,
        input: &mut Input<'a>,
        claims: impl Fn(u8) -> bool,
    ) -> Option<Sequence<'a>> {
        loop {
            if self.state == State::Csi {
                input.rest = self.parameters.read(input.rest);
            }
            let &byte = input.rest.split_off_first()?;
            let code = strip(byte);
            let sequence = match (self.state, code) {
                (State::Escape, _) if self.intermediate.is_none() && claims(code) => Sequence::Claimed(code),
                (State::Csi, b'@'..DEL) => self.control_sequence(code),
                // Text in a modern string must not pass for the code that ends it.
                (State::String | State::Title, _) if byte != code && input.encoding != Encoding::SevenBit => {
                    self.keep(byte);
                    continue;
                }
                (_, ESC) => {
                    self.end_string();
                    (self.state, self.intermediate) = (State::Escape, None);
                    continue;
                }
                (_, CAN | SUB) => Sequence::Cancelled,
                (State::Title, BEL) => Sequence::Modern,
                (State::Escape, b'\\') if self.intermediate.is_none() => Sequence::Modern,
                (State::String | State::Title, _) => {
                    self.keep(byte);
                    continue;
                }
                (_, NUL | DEL) => continue,
                (_, ..b' ') => return Some(Sequence::Control(code)),
                (State::ForeignEscape, b'0'..) | (State::ForeignCsi, b'@'..) => Sequence::Foreign,
                (State::Escape, b'0'..) if self.intermediate.is_some() || !b"[]PX^_".contains(&code) => {
                    Sequence::Escape { intermediate: self.intermediate, last: code }
                }
                _ => {
                    self.advance(code);
                    continue;
                }
            };
            self.end_string();
            self.state = State::Ground;
            return Some(sequence);
        }
    }

    #[inline(always)]
    fn control_sequence(&self, last: u8) -> Sequence<'static> {
        if matches!(last, b'h' | b'l')
            && self.parameters.any_private()
            && self.parameters.all().all(|mode| mode >= FIRST_MODERN_MODE)
        {
            return Sequence::Modern;
        }
        Sequence::Csi { intermediate: self.intermediate, last }
    }

    fn keep(&mut self, byte: u8) {
        if self.held.len() == LONGEST_STRING_KEPT {
            self.held.drain(..LONGEST_STRING_KEPT / 2);
        }
        self.held.push(byte);
    }

    #[inline]
    fn end_string(&mut self) {
        if self.open_string().is_some() {
            self.held.clear();
        }
    }

    #[inline]
    pub fn is_between_sequences(&self) -> bool {
        self.state == State::Ground
    }

    #[inline]
    pub fn open_string(&self) -> Option<&[u8]> {
        matches!(self.state, State::String | State::Title).then_some(&self.held)
    }

    /// Takes a printable code that does not end the sequence.
    #[inline(always)]
    fn advance(&mut self, code: u8) {
        self.state = match (self.state, code) {
            (State::Escape, b'[') => {
                self.parameters.begin();
                State::Csi
            }
            (State::Escape | State::Csi, ..b'0') if self.intermediate.is_none() => {
                self.intermediate = Some(code);
                self.state
            }
            (State::Escape, b']') => State::Title,
            (State::Escape, b'0'..) => State::String,
            (State::Escape | State::ForeignEscape, _) => State::ForeignEscape,
            _ => State::ForeignCsi,
        };
    }

    /// Control representation mode: all is to be shown but XON, XOFF and the sequence that ends the mode.
    /// `ends` says whether a list of modes has this one.
    pub fn next_shown<'a>(
        &mut self,
        input: &mut Input<'a>,
        ends: impl Fn(&Parameters) -> bool,
    ) -> Option<Sequence<'a>> {
        loop {
            let code = match self.state {
                State::Ground => match input.token()? {
                    Token::Text(text) => return Some(Sequence::Text(text)),
                    Token::Control(code) => code,
                },
                _ => input.code()?,
            };
            if [XON, XOFF, DEL].contains(&code) {
                return Some(Sequence::Control(code));
            }
            self.held.push(code);
            let one = [code];
            let sequence = self.next(&mut Input { rest: &one, stream: Stream::Ended, ..*input }, |_| false);
            let resets = Sequence::Csi { intermediate: None, last: b'l' };
            if sequence == Some(resets) && ends(&self.parameters) {
                self.held.clear();
                return Some(resets);
            }
            if sequence.is_some()
                || !matches!(self.state, State::Escape | State::Csi)
                || self.held.len() == LONGEST_HELD
            {
                self.state = State::Ground;
                return Some(Sequence::Shown);
            }
        }
    }

    pub fn take_shown(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.held)
    }
}
