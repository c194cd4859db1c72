//! The syntax of ANSI X3.64: text, control codes, escape sequences, control sequences and strings.

use super::Parameters;
use crate::ascii::{BEL, CAN, DEL, ESC, NUL, SUB, XOFF, XON, strip};
use crate::emulator::{Input, Stream, Text, Token, printable_run};
use crate::settings::Encoding;

/// The longest sequence that control representation mode holds back to see whether it ends the mode.
const LONGEST_HELD: usize = 64;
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
    LongEscape {
        intermediates: [u8; 2],
        last: u8,
    },
    /// The tokenizer has its [`Parameters`].
    Csi {
        intermediate: Option<u8>,
        last: u8,
    },
    /// A control sequence whose parameters start with `<`, `=` or `>`.
    Marked {
        marker: u8,
        last: u8,
    },
    /// A device control string. The tokenizer has its [`Parameters`] and its contents.
    Device {
        intermediate: Option<u8>,
        last: u8,
    },
    /// A code after ESC that the terminal asked to see, whatever X3.64 makes of it.
    Claimed(u8),
    /// CAN or SUB ended a sequence.
    Cancelled(u8),
    /// A sequence of a form that no terminal here has.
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
    LongEscape([u8; 2]),
    Csi,
    Marked(u8),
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
    /// What control representation mode is to show.
    shown: Vec<u8>,
    /// The end of what a string has taken.
    held: Vec<u8>,
    /// `held` is the whole of a device control string.
    holds_device_string: bool,
    /// The bytes from 0x84 to 0x9F are control codes, each short for ESC and a letter.
    pub has_c1: bool,
}

/// The letter that an eight-bit control code stands for, after ESC.
pub fn c1_letter(byte: u8) -> Option<u8> {
    (0x84..0xa0).contains(&byte).then(|| byte - b'@')
}

impl Tokenizer {
    /// The most that is kept of a string, to be obeyed, or shown if it turns out to be a mistake.
    pub const LONGEST_STRING: usize = 16 * 1024;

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
        if self.state == State::Ground && !(self.has_c1 && c1_letter(*input.rest.first()?).is_some()) {
            match input.token_with(measure)? {
                Token::Text(text) => return Some(Sequence::Text(text)),
                Token::Control(ESC) => self.begin(),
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
            if matches!(self.state, State::Csi | State::Marked(_)) {
                input.rest = self.parameters.read(input.rest);
            }
            let byte = match c1_letter(*input.rest.first()?) {
                Some(letter) if self.has_c1 => {
                    self.begin();
                    input.code();
                    letter
                }
                // Text in a modern string must not pass for the code that ends it.
                _ if self.open_string().is_some()
                    && !input.rest[0].is_ascii()
                    && input.encoding != Encoding::SevenBit =>
                {
                    let before = input.rest;
                    input.character()?;
                    before[..before.len() - input.rest.len()].iter().for_each(|&byte| self.keep(byte));
                    continue;
                }
                _ => *input.rest.split_off_first()?,
            };
            let code = strip(byte);
            let sequence = match (self.state, code) {
                (State::Escape, _) if self.intermediate.is_none() && claims(code) => Sequence::Claimed(code),
                (State::Csi, b'@'..DEL) => self.control_sequence(code),
                (State::Marked(marker), b'@'..DEL) => Sequence::Marked { marker, last: code },
                (_, ESC) => {
                    self.begin();
                    continue;
                }
                (_, CAN | SUB) => Sequence::Cancelled(code),
                (State::Title, BEL) => Sequence::Modern,
                (State::Escape, b'\\') if self.intermediate.is_none() => self.end_of_string(),
                (State::String | State::Title, _) => {
                    self.keep(byte);
                    continue;
                }
                (_, NUL | DEL) => continue,
                (_, ..b' ') => return Some(Sequence::Control(code)),
                (State::LongEscape(intermediates), b'0'..) => {
                    Sequence::LongEscape { intermediates, last: code }
                }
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

    #[inline(always)]
    fn control_sequence(&mut self, last: u8) -> Sequence<'static> {
        if self.parameters.has_parts() {
            if last != b'm' {
                return Sequence::Foreign;
            }
            self.parameters.join_parts();
        }
        if matches!(last, b'h' | b'l')
            && self.parameters.any_private()
            && self.parameters.all().all(|mode| mode >= FIRST_MODERN_MODE)
        {
            return Sequence::Modern;
        }
        Sequence::Csi { intermediate: self.intermediate, last }
    }

    /// Takes an ESC. If that ends a device control string, the string counts only if a backslash comes next.
    #[inline(always)]
    fn begin(&mut self) {
        self.holds_device_string &= self.state == State::String;
        (self.state, self.intermediate) = (State::Escape, None);
    }

    fn keep(&mut self, byte: u8) {
        if self.held.len() == Self::LONGEST_STRING {
            self.held.drain(..Self::LONGEST_STRING / 2);
            self.holds_device_string = false;
        }
        self.held.push(byte);
    }

    /// A device control string starts as a control sequence does. That start is taken from what is held.
    fn end_of_string(&mut self) -> Sequence<'static> {
        self.parameters.begin();
        let (intermediate, last, contents) = match *self.parameters.read(&self.held) {
            _ if !self.holds_device_string => return Sequence::Modern,
            [intermediate @ b' '..=b'/', last @ b'@'..DEL, ref contents @ ..] => {
                (Some(intermediate), last, contents)
            }
            [last @ b'@'..DEL, ref contents @ ..] => (None, last, contents),
            _ => return Sequence::Modern,
        };
        self.held.drain(..self.held.len() - contents.len());
        Sequence::Device { intermediate, last }
    }

    /// Whether the open string starts as those do that load keys, a font or a macro.
    pub fn holds_device_command(&self) -> bool {
        self.holds_device_string
            && matches!(Parameters::default().read(&self.held), [b'|' | b'{', ..] | [b'!', b'z', ..])
    }

    /// The contents of the device control string that has just ended.
    pub fn contents(&self) -> &[u8] {
        &self.held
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
            (State::Csi, b'<'..=b'>') if self.parameters.is_empty() && self.intermediate.is_none() => {
                State::Marked(code)
            }
            (State::Escape, b'0'..) => {
                self.held.clear();
                self.holds_device_string = code == b'P';
                if code == b']' { State::Title } else { State::String }
            }
            (State::Escape, _) => State::LongEscape([self.intermediate.unwrap_or_default(), code]),
            (State::LongEscape(_) | State::ForeignEscape, _) => State::ForeignEscape,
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
            self.shown.push(code);
            let one = [code];
            let sequence = self.next(&mut Input { rest: &one, stream: Stream::Ended, ..*input }, |_| false);
            let resets = Sequence::Csi { intermediate: None, last: b'l' };
            if sequence == Some(resets) && ends(&self.parameters) {
                self.shown.clear();
                return Some(resets);
            }
            if sequence.is_some()
                || !matches!(self.state, State::Escape | State::Csi)
                || self.shown.len() == LONGEST_HELD
            {
                self.state = State::Ground;
                return Some(Sequence::Shown);
            }
        }
    }

    pub fn take_shown(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.shown)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The last sequence of `bytes` taken one by one, with its first parameter and its contents.
    fn last(bytes: &[u8]) -> (Option<Sequence<'_>>, usize, String) {
        let mut tokenizer = Tokenizer { has_c1: true, ..Tokenizer::default() };
        let mut inputs =
            bytes.chunks(1).map(|rest| Input { rest, encoding: Encoding::Latin1, stream: Stream::Open });
        let sequence = inputs.by_ref().filter_map(|mut input| tokenizer.next(&mut input, |_| false)).last();
        (sequence, tokenizer.parameters.get(0), tokenizer.contents().escape_ascii().to_string())
    }

    #[test]
    fn an_eight_bit_control_is_esc_and_a_letter_wherever_it_comes() {
        assert_eq!(last(b"\x84").0, Some(Sequence::Escape { intermediate: None, last: b'D' }));
        assert_eq!(
            last(b"\x1b[1\x9b2A"),
            (Some(Sequence::Csi { intermediate: None, last: b'A' }), 2, "".into())
        );
    }

    #[test]
    fn a_device_control_string_gives_its_contents_if_it_ends_as_it_should() {
        let device = Some(Sequence::Device { intermediate: Some(b'$'), last: b't' });
        assert_eq!(last(b"\x1bP2$t7/\xe9\x1b\\"), (device, 2, r"7/\xe9".into()));
        assert_eq!(last(b"\x902$t7\x9c"), (device, 2, "7".into()));
        assert_eq!(last(b"\x1bP2$t7\x1b[m\x1b\\").0, Some(Sequence::Modern));
        assert_eq!(last(b"\x1b_2$t7\x1b\\").0, Some(Sequence::Modern));
    }

    #[test]
    fn a_marker_counts_only_before_the_parameters() {
        assert_eq!(last(b"\x1b[=7F"), (Some(Sequence::Marked { marker: b'=', last: b'F' }), 7, "".into()));
        assert_eq!(last(b"\x1b[7>c").0, Some(Sequence::Foreign));
    }
}
