//! What each code and sequence means, in Heath mode and in ANSI mode.

use super::command::{Command, Feature};
use crate::ascii::*;
use crate::emulator::{Input, Token};
use crate::screen::{Attrs, Portion};
use crate::settings::Switch::{self, Off, On};
use crate::terminals::ansi::{Parameters, Sequence, Tokenizer};
use crate::terminals::vdu::Action::{self, *};
use crate::terminals::vdu::{Change, Meaning, Mode, x364};

const BAUD_RATES: [u32; 13] = [110, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200];
const UNKNOWN: Command = Command::Do(Meaning::UNKNOWN);

#[derive(Clone, Default)]
pub struct Decoder {
    pub tokenizer: Tokenizer,
    /// In Heath mode: ESC, the letter and the parameters, as far as they have come.
    sequence: Vec<u8>,
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        self.sequence.is_empty() && self.tokenizer.is_between_sequences()
    }

    #[inline(always)]
    pub fn heath<'a>(&mut self, input: &mut Input<'a>) -> Option<Command<'a>> {
        if self.sequence.is_empty() {
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => self.sequence.push(ESC),
                Token::Control(code) => return Some(control(code)),
            }
        }
        loop {
            match (&self.sequence[..], input.code()?) {
                (_, NUL) | ([ESC], ESC) => continue,
                (_, code) => self.sequence.push(code),
            }
            if let Some(command) = escape(&self.sequence[1..]) {
                self.sequence.clear();
                return Some(command);
            }
        }
    }

    pub fn ansi<'a>(&mut self, input: &mut Input<'a>) -> Option<Command<'a>> {
        let (sequence, parameters) = (self.tokenizer.next(input, |_| false)?, &self.tokenizer.parameters);
        Some(match sequence {
            Sequence::Text(text) => Command::Text(text),
            Sequence::Control(code) => control(code),
            Sequence::Escape { intermediate: None, last: last @ (b'=' | b'>' | b'<') } => escape(&[last])?,
            Sequence::Escape { intermediate: None, last: b'M' } => does("ri", ReverseIndex),
            Sequence::Marked { marker: b'>', last: last @ (b'h' | b'l') } => Command::Features(
                (last == b'h').into(),
                parameters.all().filter_map(Feature::numbered).collect(),
            ),
            Sequence::Csi { intermediate: None, last } => control_sequence(sequence, parameters, last),
            Sequence::Modern | Sequence::Device { .. } | Sequence::Cancelled(_) => does("Modern", Nothing),
            _ => UNKNOWN,
        })
    }
}

fn does(name: &'static str, action: Action) -> Command<'static> {
    Command::Do(Meaning(name, action))
}

#[inline]
fn control(code: u8) -> Command<'static> {
    match code {
        NUL | DEL | CAN | BEL | BS | HT | LF | CR => {
            Command::Do(x364::meaning(Sequence::Control(code), &Parameters::NONE))
        }
        XON | XOFF => does("Flow", Flow((code == XON).into())),
        _ => UNKNOWN,
    }
}

/// The command that `codes` make after ESC in Heath mode, or `None` while it lacks a parameter.
#[inline]
pub fn escape(codes: &[u8]) -> Option<Command<'static>> {
    let place = |code: u8| usize::from(code.wrapping_sub(b' '));
    let mode = |switch, digit: u8| {
        let feature = Feature::numbered(digit.wrapping_sub(b'0').into());
        feature.map_or(UNKNOWN, |feature| Command::Feature(switch, feature))
    };
    Some(match *codes {
        [b'Y', row, CAN] => does("vpa", Row(place(row))),
        [.., CAN] => does("Cancelled", Nothing),
        [b'Y', row, col] => does("cup", Address(place(row), place(col))),
        [b'A'] => does("cuu1", Up(1)),
        [b'B'] => does("cud1", Down(1)),
        [b'C'] => does("cuf1", Right(1)),
        [b'D'] => does("cub1", Left(1)),
        [b'H'] => does("home", Address(0, 0)),
        [b'I'] => does("ri", ReverseIndex),
        [b'j'] => does("sc", SaveCursor),
        [b'k'] => does("rc", RestoreCursor),

        [b'E'] => does("clear", Clear),
        [b'J'] => does("ed", EraseInPage(Portion::ToEnd)),
        [b'b'] => does("EraseToCursor", EraseInPage(Portion::FromStart)),
        [b'K'] => does("el", EraseInLine(Portion::ToEnd)),
        [b'o'] => does("el1", EraseInLine(Portion::FromStart)),
        [b'l'] => does("EraseLine", EraseInLine(Portion::All)),
        [b'L'] => does("il1", InsertLines(1)),
        [b'M'] => does("dl1", DeleteLines(1)),
        [b'N'] => does("dch1", DeleteCharacters(1)),
        [b'@'] => does("smir", Mode(Mode::Insert, On)),
        [b'O'] => does("rmir", Mode(Mode::Insert, Off)),

        [b'p'] => does("smso", Attributes(Change::add(Attrs::REVERSE))),
        [b'q'] => does("rmso", Attributes(Change::remove(Attrs::REVERSE))),
        [b'F'] => does("smacs", Mode(Mode::SecondSet, On)),
        [b'G'] => does("rmacs", Mode(Mode::SecondSet, Off)),
        [b'v'] => does("smam", Mode(Mode::Wrap, On)),
        [b'w'] => does("rmam", Mode(Mode::Wrap, Off)),
        [b'='] => does("smkx", Mode(Mode::Keypad, On)),
        [b'>'] => does("rmkx", Mode(Mode::Keypad, Off)),
        [b't'] => Command::Feature(On, Feature::ShiftedKeypad),
        [b'u'] => Command::Feature(Off, Feature::ShiftedKeypad),
        [b'['] => Command::Feature(On, Feature::HoldScreen),
        [b'\\'] => Command::Feature(Off, Feature::HoldScreen),
        [b'}'] => Command::Feature(On, Feature::KeyboardLock),
        [b'{'] => Command::Feature(Off, Feature::KeyboardLock),
        [b'<'] => Command::Feature(On, Feature::Ansi),
        [b'x', digit] => mode(On, digit),
        [b'y', digit] => mode(Off, digit),

        [b'n'] => does("u7", ReportCursor),
        [b'Z'] => does("u9", Identify),
        [b'#'] => Command::TransmitPage,
        [b']'] => Command::TransmitLine25,
        [b'r', letter] => baud(letter.wrapping_sub(b'A').into()),
        [b'z'] => does("rs1", Reset),
        [b'Y' | b'x' | b'y' | b'r', ..] => return None,
        _ => UNKNOWN,
    })
}

fn baud(place: usize) -> Command<'static> {
    BAUD_RATES.get(place).map_or(UNKNOWN, |&rate| Command::Baud(rate))
}

fn control_sequence(sequence: Sequence, parameters: &Parameters, last: u8) -> Command<'static> {
    match (last, parameters.get(0)) {
        (b'h' | b'l', _) => modes(parameters, (last == b'h').into()),
        _ if parameters.any_private() => UNKNOWN,
        (b'm', _) => rendition(parameters),
        (b'J', 2) => does("clear", Clear),
        (b'A'..=b'D' | b'H' | b'f' | b'J' | b'K' | b'L' | b'M' | b'P', _) | (b'n', 6) => {
            Command::Do(x364::meaning(sequence, parameters))
        }
        (b's', 0) => does("sc", SaveCursor),
        (b'u', 0) => does("rc", RestoreCursor),
        (b'p', 0) => Command::TransmitPage,
        (b'q', 0) => Command::TransmitLine25,
        (b'z', 0) => does("rs1", Reset),
        // With two numbers it is a VT100's scrolling region, which must not change the speed of the line.
        (b'r', 1..) if parameters.all().count() == 1 => baud(parameters.get(0) - 1),
        _ => UNKNOWN,
    }
}

fn modes(parameters: &Parameters, switch: Switch) -> Command<'static> {
    let feature = |number| match (parameters.any_private(), number) {
        (false, 2) => Some(Feature::KeyboardLock),
        (false, 4) => Some(Feature::Insert),
        (false, 20) => Some(Feature::AutoReturn),
        // A VT100 goes the other way on this.
        (true, 2) if switch.is_on() => Some(Feature::Heath),
        (true, 7) => Some(Feature::Wrap),
        _ => None,
    };
    let features: Vec<_> = parameters.all().filter_map(feature).collect();
    if features.is_empty() { UNKNOWN } else { Command::Features(switch, features) }
}

/// A parameter that it lacks ends the list.
fn rendition(parameters: &Parameters) -> Command<'static> {
    let (mut reverse, mut graphics) = (None, None);
    for parameter in parameters.all() {
        match parameter {
            0 | 7 => reverse = Some((parameter == 7).into()),
            10 | 11 => graphics = Some((parameter == 10).into()),
            _ => break,
        }
    }
    Command::Rendition { reverse, graphics }
}
