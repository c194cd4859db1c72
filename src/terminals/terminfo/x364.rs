//! What ANSI X3.64 and DEC's common additions mean, for the sequences that an entry does not spell out.

use super::action::Action::{self, *};
use super::action::{Change, Command, Meaning, Mode};
use crate::ascii::*;
use crate::emulator::{Input, Sgr, Stream};
use crate::screen::{Attrs, Portion};
use crate::settings::Encoding;
use crate::settings::Switch::{self, Off, On};
use crate::terminals::ansi::{Parameters, Sequence, Tokenizer};

/// What `bytes` do, if they are whole sequences and no text.
pub fn actions(bytes: &[u8]) -> Option<Vec<Action>> {
    let widened: Vec<_> = bytes.iter().flat_map(|&byte| seven_bit_form(byte)).collect();
    let mut input = Input { rest: &widened, encoding: Encoding::SevenBit, stream: Stream::Ended };
    let (mut tokenizer, mut actions) = (Tokenizer::default(), Vec::new());
    while let Some(sequence) = tokenizer.next(&mut input, |_| false) {
        match command(sequence, &tokenizer.parameters) {
            Command::Do(Meaning(_, Unknown)) => return None,
            Command::Do(Meaning(_, action)) => actions.push(action),
            Command::Modes(modes, switch) => actions.extend(modes.into_iter().map(|mode| Mode(mode, switch))),
            _ => return None,
        }
    }
    tokenizer.is_between_sequences().then_some(actions)
}

pub fn is_c1(byte: u8) -> bool {
    (0x84..0xa0).contains(&byte)
}

/// An eight-bit control is ESC and a letter.
pub fn seven_bit_form(byte: u8) -> impl Iterator<Item = u8> {
    is_c1(byte).then_some(ESC).into_iter().chain([if is_c1(byte) { byte - b'@' } else { byte }])
}

#[inline]
pub fn command<'a>(sequence: Sequence<'a>, parameters: &Parameters) -> Command<'a> {
    let (name, action) = match sequence {
        Sequence::Text(text) => return Command::Text(text),
        Sequence::Control(code) => control(code),
        Sequence::Escape { intermediate, last } => escape(intermediate, last),
        Sequence::Csi { intermediate: None, last: last @ (b'h' | b'l') } => {
            return modes(parameters, (last == b'h').into());
        }
        Sequence::Csi { intermediate: None, last } if !parameters.any_private() => {
            control_sequence(parameters, last)
        }
        Sequence::Modern | Sequence::Cancelled => ("Modern", Nothing),
        _ => ("unknown", Unknown),
    };
    Command::Do(Meaning(name, action))
}

fn control(code: u8) -> (&'static str, Action) {
    match code {
        NUL | DEL | XON | XOFF => ("pad", Nothing),
        BEL => ("bel", Bell),
        BS => ("cub1", Left(1)),
        HT => ("ht", Tab(1)),
        LF | VT | FF => ("ind", Index),
        CR => ("cr", CarriageReturn),
        SO => ("smacs", Mode(Mode::SecondSet, On)),
        SI => ("rmacs", Mode(Mode::SecondSet, Off)),
        _ => ("unknown", Unknown),
    }
}

fn escape(intermediate: Option<u8>, last: u8) -> (&'static str, Action) {
    match (intermediate, last) {
        (None, b'D') => ("ind", Index),
        (None, b'E') => ("nel", NextLine),
        (None, b'H') => ("hts", SetTab),
        (None, b'M') => ("ri", ReverseIndex),
        (None, b'7') => ("sc", SaveCursor),
        (None, b'8') => ("rc", RestoreCursor),
        (None, b'c') => ("rs1", Reset),
        (None, b'=') => ("smkx", Nothing),
        (None, b'>') => ("rmkx", Nothing),
        (Some(b'('), _) => ("s0ds", Mode(Mode::FirstSetDraws, (last == b'0').into())),
        (Some(b')'), _) => ("enacs", Mode(Mode::SecondSetDraws, (last == b'0').into())),
        _ => ("unknown", Unknown),
    }
}

#[inline]
fn control_sequence(parameters: &Parameters, last: u8) -> (&'static str, Action) {
    let (first, count) = (parameters.get(0), parameters.count(0));
    match (last, first) {
        (b'H' | b'f', _) => ("cup", Address(count - 1, parameters.count(1) - 1)),
        (b'm', _) => ("sgr", Attributes(rendition(parameters))),
        (b'A' | b'k', _) => ("cuu", Up(count)),
        (b'B' | b'e', _) => ("cud", Down(count)),
        (b'C' | b'a', _) => ("cuf", Right(count)),
        (b'D' | b'j', _) => ("cub", Left(count)),
        (b'E', _) => ("NextLines", LinesDown(count)),
        (b'F', _) => ("PrecedingLines", LinesUp(count)),
        (b'G' | b'`', _) => ("hpa", Column(count - 1)),
        (b'd', _) => ("vpa", Row(count - 1)),
        (b'I', _) => ("ht", Tab(count)),
        (b'Z', _) => ("cbt", BackTab(count)),
        (b'J', _) => ("ed", Portion::new(first).map_or(Nothing, EraseInPage)),
        (b'K', _) => ("el", Portion::new(first).map_or(Unknown, EraseInLine)),
        (b'X', _) => ("ech", EraseCharacters(count)),
        (b'L', _) => ("il", InsertLines(count)),
        (b'M', _) => ("dl", DeleteLines(count)),
        (b'@', _) => ("ich", InsertCharacters(count)),
        (b'P', _) => ("dch", DeleteCharacters(count)),
        (b'S', _) => ("indn", ScrollUp(count)),
        (b'T', _) => ("rin", ScrollDown(count)),
        (b'b', _) => ("rep", RepeatLast(count)),
        (b'r', _) => ("csr", Region(count - 1, parameters.get(1).wrapping_sub(1))),
        (b's', _) => ("sc", SaveCursor),
        (b'u', _) => ("rc", RestoreCursor),
        (b'g', 0) => ("ClearTab", ClearTab),
        (b'g', 2 | 3) => ("tbc", ClearAllTabs),
        (b'i', 0) => ("mc0", PrintScreen),
        (b'i', 4) => ("mc4", Mode(Mode::Print, Off)),
        (b'i', 5) => ("mc5", Mode(Mode::Print, On)),
        (b'n', 6) => ("u7", ReportCursor),
        (b'c', 0) => ("u9", Identify),
        _ => ("unknown", Unknown),
    }
}

fn modes(parameters: &Parameters, switch: Switch) -> Command<'static> {
    let mode = |number| match (parameters.any_private(), number) {
        (false, 4) => Some(Mode::Insert),
        (true, 5) => Some(Mode::ReverseVideo),
        (true, 6) => Some(Mode::Origin),
        (true, 7) => Some(Mode::Wrap),
        (true, 25) => Some(Mode::Cursor),
        _ => None,
    };
    Command::Modes(parameters.all().filter_map(mode).collect(), switch)
}

#[inline]
fn rendition(parameters: &Parameters) -> Change {
    let mut drawing = None;
    let Sgr { on, off } = Sgr::read(parameters.all(), |parameter| match parameter {
        0 => Sgr::off(Attrs::VISUAL | Attrs::PROTECTED),
        // The fonts, of which consoles keep the second and the third for line drawing.
        10..=12 => {
            drawing = Some(parameter != 10);
            Sgr::default()
        }
        _ => Sgr::standard(parameter),
    });
    Change { on, off, drawing }
}
