//! The syntax of ANSI X3.64: text, control codes, escape sequences, control sequences and strings.

use crate::ascii::{BEL, CAN, DEL, ESC, NUL, SUB, XOFF, XON, strip};
use crate::model::input::{Stream, printable_run};
use crate::model::{Input, Text, Token};
use crate::settings::Encoding;

/// Parameters past this many are dropped. The longest command, a function key's, has 27.
const MOST_PARAMETERS: usize = 32;
/// The longest sequence that control representation mode holds back to see whether it ends the mode.
const LONGEST_HELD: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// A string, or a sequence of a form that neither terminal has.
    Foreign,
    /// Codes to show in control representation mode.
    Shown(Vec<u8>),
}

#[derive(Debug, Default)]
pub struct Parameters {
    /// One more than is kept, for the overflow to go to.
    values: Vec<u16>,
    /// A bit for each parameter that has a question mark.
    private: u64,
}

impl Parameters {
    /// Parameter `n`, which is 0 if it was left out.
    #[inline]
    pub fn get(&self, n: usize) -> usize {
        self.values.get(n).map_or(0, |&value| value.into())
    }

    /// Parameter `n` as a count or a position, for which 0 means 1.
    #[inline]
    pub fn count(&self, n: usize) -> usize {
        self.get(n).max(1)
    }

    #[inline]
    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.values.iter().take(MOST_PARAMETERS).map(|&value| value.into())
    }

    pub fn is_private(&self, n: usize) -> bool {
        self.private >> n & 1 == 1
    }

    #[inline]
    pub fn any_private(&self) -> bool {
        self.private != 0
    }

    #[inline]
    pub fn begin(&mut self) {
        self.values.clear();
        self.values.push(0);
        self.private = 0;
    }

    /// Takes a code if it is part of a parameter, and says whether it was.
    #[inline]
    pub fn take(&mut self, code: u8) -> bool {
        let count = self.values.len();
        match (code, self.values.last_mut()) {
            (b'0'..=b'9', Some(value)) => {
                *value = value.saturating_mul(10).saturating_add((code - b'0').into())
            }
            (b';', _) if count <= MOST_PARAMETERS => self.values.push(0),
            (b';', _) => {}
            // A parameter with parts, such as a modern colour, means nothing here.
            (b':', Some(value)) => *value = u16::MAX,
            (b'?', _) => self.private |= 1 << count.saturating_sub(1),
            _ => return false,
        }
        true
    }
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

#[derive(Debug, Default)]
pub struct Tokenizer {
    state: State,
    intermediate: Option<u8>,
    pub parameters: Parameters,
    held: Vec<u8>,
}

impl Tokenizer {
    /// Reads one sequence. `claims` picks codes to hand over when they follow ESC.
    #[inline]
    pub fn next<'a>(&mut self, input: &mut Input<'a>, claims: impl Fn(u8) -> bool) -> Option<Sequence<'a>> {
        self.next_with(input, printable_run, claims)
    }

    /// As [`Self::next`], with `measure` giving the length of a run of text.
    #[inline]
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
        loop {
            let &byte = input.rest.split_off_first()?;
            let code = strip(byte);
            if self.state == State::Csi && self.parameters.take(code) {
                continue;
            }
            let sequence = match (self.state, code) {
                (State::Escape, _) if self.intermediate.is_none() && claims(code) => Sequence::Claimed(code),
                (State::Csi, b'@'..DEL) => Sequence::Csi { intermediate: self.intermediate, last: code },
                // Text in a modern string must not pass for the code that ends it.
                (State::String | State::Title, _) if byte != code && input.encoding != Encoding::SevenBit => {
                    continue;
                }
                (_, ESC) => {
                    (self.state, self.intermediate) = (State::Escape, None);
                    continue;
                }
                (_, CAN | SUB) => Sequence::Cancelled,
                (State::Title, BEL) => Sequence::Foreign,
                (State::String | State::Title, _) | (_, NUL | DEL) => continue,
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
            self.state = State::Ground;
            return Some(sequence);
        }
    }

    /// Takes a printable code that does not end the sequence.
    #[inline]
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
            if sequence == Some(resets.clone()) && ends(&self.parameters) {
                self.held.clear();
                return Some(resets);
            }
            if sequence.is_some()
                || !matches!(self.state, State::Escape | State::Csi)
                || self.held.len() == LONGEST_HELD
            {
                self.state = State::Ground;
                return Some(Sequence::Shown(std::mem::take(&mut self.held)));
            }
        }
    }
}
