//! Appendices I and II: what each code and sequence means, in ANSI mode and in VT52 mode.

use super::command::Command::{self, *};
use super::command::{NamedMode, Report};
use super::keys::Program;
use crate::ascii::*;
use crate::emulator::{Input, Token};
use crate::screen::{Attrs, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{MediaCopy, Parameters, Rendition, Sequence, Set, Shift, Tokenizer};
use crate::terminals::vdu::{Action, Mode, x364};

#[derive(Clone, Copy, Debug, Default)]
enum Vt52 {
    #[default]
    Ground,
    Escape,
    Row,
    Column(u8),
}

#[derive(Clone, Debug, Default)]
pub struct Decoder {
    tokenizer: Tokenizer,
    vt52: Vt52,
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        self.tokenizer.is_between_sequences() && matches!(self.vt52, Vt52::Ground)
    }

    pub fn open_string(&self) -> Option<&[u8]> {
        self.tokenizer.open_string()
    }

    #[inline(always)]
    pub fn ansi<'a>(&mut self, input: &mut Input<'a>, claims: impl Fn(u8) -> bool) -> Option<Command<'a>> {
        let sequence = self.tokenizer.next(input, claims);
        self.meaning(sequence)
    }

    pub fn shown<'a>(&mut self, input: &mut Input<'a>) -> Option<Command<'a>> {
        let ends = |parameters: &Parameters| {
            modes(parameters).is_some_and(|modes| modes.iter().any(|mode| mode.0 == Mode::Monitor))
        };
        let sequence = self.tokenizer.next_shown(input, ends);
        self.meaning(sequence)
    }

    /// Each arm wraps its own result, so that it is built where the caller will read it.
    #[inline(always)]
    fn meaning<'a>(&mut self, sequence: Option<Sequence<'a>>) -> Option<Command<'a>> {
        match sequence? {
            Sequence::Text(text) => Some(Text(text)),
            // Every line ends with these two, which are worth sparing a call.
            Sequence::Control(CR) => Some(Command::of(Action::CarriageReturn)),
            Sequence::Control(LF) => Some(LineFeed(LF)),
            Sequence::Control(code) => Some(control(code)),
            Sequence::Csi { intermediate: None, last } => Some(csi(last, &self.tokenizer.parameters)),
            Sequence::Escape { intermediate, last } => Some(escape(intermediate, last)),
            Sequence::Cancelled(_) => Some(Substitute),
            Sequence::Modern | Sequence::Device { .. } => Some(Modern),
            Sequence::Shown => Some(Shown(self.tokenizer.take_shown())),
            Sequence::Claimed(code) => Some(BoardEscape(code)),
            Sequence::Csi { .. }
            | Sequence::Marked { .. }
            | Sequence::LongEscape { .. }
            | Sequence::Foreign => Some(Unknown),
        }
    }

    #[inline]
    pub fn vt52<'a>(&mut self, input: &mut Input<'a>, claims: impl Fn(u8) -> bool) -> Option<Command<'a>> {
        loop {
            let (next, command) = match self.vt52 {
                Vt52::Ground => match input.token()? {
                    Token::Text(text) => return Some(Text(text)),
                    Token::Control(ESC) => (Vt52::Escape, None),
                    Token::Control(code) => return Some(control(code)),
                },
                Vt52::Escape => match input.code()? {
                    ESC | NUL | DEL => continue,
                    code if claims(code) => (Vt52::Ground, Some(BoardEscape(code))),
                    CAN | SUB => (Vt52::Ground, Some(Substitute)),
                    code @ ..b' ' => return Some(control(code)),
                    b'Y' => (Vt52::Row, None),
                    code => (Vt52::Ground, Some(vt52_escape(code))),
                },
                Vt52::Row => (Vt52::Column(input.code()?), None),
                Vt52::Column(row) => {
                    let [row, col] = [row, input.code()?].map(|code| code.wrapping_sub(b' ').into());
                    (Vt52::Ground, Some(Vt52Address { row, col }))
                }
            };
            self.vt52 = next;
            if command.is_some() {
                return command;
            }
        }
    }
}

/// What X3.64 makes of a sequence that the terminal has.
#[inline(always)]
fn standard(sequence: Sequence, parameters: &Parameters) -> Command<'static> {
    match x364::meaning(sequence, parameters).1 {
        Action::Unknown => Unknown,
        action => Command::of(action),
    }
}

/// Table 5-1.
#[inline(never)]
fn control(code: u8) -> Command<'static> {
    match code {
        ETX | EOT | DLE => LineControl(code),
        ENQ => Command::Report(Report::Answerback),
        BS => Backspace,
        LF | VT | FF => LineFeed(code),
        FS..=US => BoardControl(code),
        XON | XOFF => Command::of(Action::Flow((code == XON).into())),
        _ => standard(Sequence::Control(code), &Parameters::NONE),
    }
}

fn escape(intermediate: Option<u8>, last: u8) -> Command<'static> {
    let designate = |set| CharacterSet(if intermediate == Some(b'(') { Shift::G0 } else { Shift::G1 }, set);
    match (intermediate, last) {
        (None, b'D' | b'M' | b'E' | b'7' | b'8' | b'H' | b'=' | b'>') | (Some(b'#'), _) => {
            standard(Sequence::Escape { intermediate, last }, &Parameters::NONE)
        }
        (None, b'N' | b'O') => SingleShift,
        (None, b'Z') => Command::Report(Report::Identity),
        (None, b'<') => EnterAnsi,
        (None, b'c') => Reset,
        (Some(b'(' | b')'), b'A') => designate(Some(Set::Uk)),
        (Some(b'(' | b')'), b'B') => designate(Some(Set::Us)),
        (Some(b'(' | b')'), b'0' | b'2') => designate(Some(Set::LineDrawing)),
        (Some(b'(' | b')'), b'1') => designate(None),
        _ => Unknown,
    }
}

/// The three that are most of a screen's commands come first, and save a copy of an `Option`.
#[inline(always)]
fn csi(last: u8, parameters: &Parameters) -> Command<'static> {
    match last {
        b'H' | b'f' if !parameters.any_private() => {
            Command::of(Action::Address(parameters.count(0) - 1, parameters.count(1) - 1))
        }
        b'K' if !parameters.any_private() => {
            Portion::new(parameters.get(0)).map_or(Unknown, |part| Command::of(Action::EraseInLine(part)))
        }
        b'm' if !parameters.any_private() => {
            let ((rendition, paint), ended) =
                (Rendition::new(parameters, Attrs::all()), Rendition::ended(parameters));
            if ended.is_empty() {
                VideoAttributes(rendition, paint)
            } else {
                EndAttributes(rendition, paint, ended)
            }
        }
        _ => other_csi(last, parameters).unwrap_or(Unknown),
    }
}

#[inline(never)]
fn other_csi(last: u8, parameters: &Parameters) -> Option<Command<'static>> {
    let first = parameters.get(0);
    Some(match (last, first) {
        (b'h', 38) if parameters.any_private() => BoardEntry,
        (b'h', 42) if !parameters.any_private() => NativePersonality,
        (b'h', _) => Modes(On, modes(parameters)?),
        (b'l', _) => Modes(Off, modes(parameters)?),
        (b'i', _) => Print(MediaCopy::new(parameters)?),
        (b'n', 15) if parameters.any_private() => Command::Report(Report::Printer),
        _ if parameters.any_private() => return None,
        (b'A'..=b'D' | b'L' | b'M' | b'P' | b'r', _) | (b'J', 0..=2) | (b'g', 0 | 3) => {
            standard(Sequence::Csi { intermediate: None, last }, parameters)
        }
        (b'q', _) => Led((parameters.all().filter(|&led| led <= 1).last()? == 1).into()),
        (b'p', 1..=16) => {
            ProgramFunctionKey { key: first - 1, program: Program::new(parameters.all().skip(1))? }
        }
        (b'c', 0) => Command::Report(Report::Identity),
        (b'n', 5) => Command::Report(Report::Condition),
        (b'n', 6) => Command::Report(Report::Cursor),
        (b'x', 0 | 1) => Command::Report(Report::Parameters(first)),
        (b'y', 2) => SelfTest,
        _ => return None,
    })
}

fn modes(parameters: &Parameters) -> Option<Vec<NamedMode>> {
    Some(x364::modes(parameters).filter_map(NamedMode::new).collect::<Vec<_>>())
        .filter(|modes| !modes.is_empty())
}

fn vt52_escape(code: u8) -> Command<'static> {
    match code {
        b'A' => Command::of(Action::Up(1)),
        b'B' => Command::of(Action::Down(1)),
        b'C' => Command::of(Action::Right(1)),
        b'D' => Command::of(Action::Left(1)),
        b'F' | b'G' => Command::of(Action::Mode(Mode::Drawing, (code == b'F').into())),
        b'H' => Vt52Address { row: 0, col: 0 },
        b'I' => Command::of(Action::ReverseIndex),
        b'J' => Command::of(Action::EraseInPage(Portion::ToEnd)),
        b'K' => Command::of(Action::EraseInLine(Portion::ToEnd)),
        // Not the manual's, but vim's built-in vt52 entry sends them whatever terminfo says.
        b'L' => Command::of(Action::InsertLines(1)),
        b'M' => Command::of(Action::DeleteLines(1)),
        b'Z' | b'=' | b'>' | b'<' => escape(None, code),
        b']' => Print(MediaCopy::Page),
        b'V' => Print(MediaCopy::Line(None)),
        b'W' => Print(MediaCopy::Controller(On)),
        b'X' => Print(MediaCopy::Controller(Off)),
        b'^' => Print(MediaCopy::AutoPrint(On)),
        b'_' => Print(MediaCopy::AutoPrint(Off)),
        _ => Unknown,
    }
}
