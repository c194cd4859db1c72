//! What ANSI X3.64 and DEC's common additions mean. Each terminal takes from here the part that it has.

use super::action::Action::{self, *};
use super::action::{Change, Meaning, Mode};
use crate::ascii::*;
use crate::emulator::Sgr;
use crate::screen::{Attrs, LineSize as Size, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{MediaCopy, Parameters, Sequence, Set, Shift};

/// What `sequence` does, by the name of its capability in terminfo. Text and modes are left to the caller.
#[inline(always)]
pub fn meaning(sequence: Sequence, parameters: &Parameters) -> Meaning {
    let (name, action) = match sequence {
        Sequence::Control(code) => control(code),
        Sequence::Escape { intermediate, last } => escape(intermediate, last),
        Sequence::Csi { intermediate: None, last: b'i' } => media_copy(parameters),
        Sequence::Csi { intermediate: None, last } if !parameters.any_private() || b"JK".contains(&last) => {
            control_sequence(parameters, last)
        }
        Sequence::Csi { intermediate: Some(code), last } => with_intermediate(parameters, code, last),
        Sequence::Modern | Sequence::Device { .. } | Sequence::Cancelled(_) => ("Modern", Nothing),
        _ => ("unknown", Unknown),
    };
    Meaning(name, action)
}

/// The modes that a sequence sets or resets. A question mark anywhere makes them all private.
pub fn modes(parameters: &Parameters) -> impl Iterator<Item = Mode> {
    parameters.all().filter_map(|number| mode(parameters.any_private(), number))
}

pub fn mode(is_private: bool, number: usize) -> Option<Mode> {
    Some(match (is_private, number) {
        (false, 2) => Mode::KeyboardLock,
        (false, 3) => Mode::Monitor,
        (false, 4) => Mode::Insert,
        (false, 12) => Mode::NoLocalEcho,
        (false, 20) => Mode::NewLine,
        (true, 1) => Mode::CursorKeys,
        (true, 2) => Mode::Ansi,
        (true, 3) => Mode::Wide,
        (true, 4) => Mode::SmoothScroll,
        (true, 5) => Mode::ReverseVideo,
        (true, 6) => Mode::Origin,
        (true, 7) => Mode::Wrap,
        (true, 8) => Mode::AutoRepeat,
        (true, 18) => Mode::PrintFormFeed,
        (true, 19) => Mode::PrintExtent,
        (true, 25) => Mode::Cursor,
        (true, 69) => Mode::Margins,
        _ => return None,
    })
}

#[inline]
fn control(code: u8) -> (&'static str, Action) {
    match code {
        NUL | DEL | XON | XOFF | CAN | SUB => ("pad", Nothing),
        BEL => ("bel", Bell),
        BS => ("cub1", Left(1)),
        HT => ("ht", Tab(1)),
        LF | VT | FF => ("ind", LineFeed),
        CR => ("cr", CarriageReturn),
        SO => ("smacs", Mode(Mode::SecondSet, On)),
        SI => ("rmacs", Mode(Mode::SecondSet, Off)),
        _ => ("unknown", Unknown),
    }
}

fn escape(intermediate: Option<u8>, last: u8) -> (&'static str, Action) {
    let set = match last {
        b'0' | b'2' => Set::LineDrawing,
        b'A' => Set::Uk,
        _ => Set::Us,
    };
    match (intermediate, last) {
        (None, b'D') => ("ind", Index),
        (None, b'E') => ("nel", NextLine),
        (None, b'H') => ("hts", SetTab),
        (None, b'M') => ("ri", ReverseIndex),
        (None, b'7') => ("sc", SaveCursor),
        (None, b'8') => ("rc", RestoreCursor),
        (None, b'c') => ("rs1", Reset),
        (None, b'=') => ("smkx", Mode(Mode::Keypad, On)),
        (None, b'>') => ("rmkx", Mode(Mode::Keypad, Off)),
        (None, b'Z') => ("u9", Identify),
        (Some(b'#'), b'3') => ("LineSize", LineSize(Size::DoubleTop)),
        (Some(b'#'), b'4') => ("LineSize", LineSize(Size::DoubleBottom)),
        (Some(b'#'), b'5') => ("LineSize", LineSize(Size::Single)),
        (Some(b'#'), b'6') => ("LineSize", LineSize(Size::DoubleWidth)),
        (Some(b'#'), b'8') => ("ScreenAlignment", Fill(b'E')),
        (Some(b'('), _) => ("s0ds", Designate(Shift::G0, set)),
        (Some(b')'), _) => ("enacs", Designate(Shift::G1, set)),
        // The third and the fourth set are always ASCII.
        (None, b'N' | b'O' | b'<') | (Some(b'*' | b'+'), _) => ("Ignored", Nothing),
        _ => ("unknown", Unknown),
    }
}

#[inline(always)]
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
        (b'J' | b'O', _) => ("ed", Portion::new(first).map_or(Nothing, EraseInPage)),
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
        (b's', _) if parameters.all().any(|number| number > 0) => {
            ("smglr", Margins(count - 1, parameters.get(1).wrapping_sub(1)))
        }
        (b's', _) => ("sc", SaveCursor),
        (b'u', _) => ("rc", RestoreCursor),
        (b'W', 0) => ("hts", SetTab),
        (b'g', 0) | (b'W', 2) => ("ClearTab", ClearTab),
        (b'g', 2 | 3 | 5) | (b'W', 4 | 5) => ("tbc", ClearAllTabs),
        (b'q', _) => ("Ignored", Nothing),
        (b'n', 5) => ("Condition", ReportCondition),
        (b'n', 6) => ("u7", ReportCursor),
        (b'c', 0) => ("u9", Identify),
        _ => ("unknown", Unknown),
    }
}

fn with_intermediate(parameters: &Parameters, intermediate: u8, last: u8) -> (&'static str, Action) {
    match (intermediate, last) {
        (b' ', b'@') => ("ScrollLeft", ScrollLeft(parameters.count(0))),
        (b' ', b'A') => ("ScrollRight", ScrollRight(parameters.count(0))),
        (b' ', b'q') => ("Ignored", Nothing),
        (b'!', b'p') => ("SoftReset", SoftReset),
        _ => ("unknown", Unknown),
    }
}

fn media_copy(parameters: &Parameters) -> (&'static str, Action) {
    match MediaCopy::new(parameters) {
        Some(MediaCopy::Page) => ("mc0", PrintScreen),
        Some(MediaCopy::Controller(On)) => ("mc5", Mode(Mode::Print, On)),
        Some(MediaCopy::Controller(Off)) => ("mc4", Mode(Mode::Print, Off)),
        Some(MediaCopy::Copy(switch) | MediaCopy::AutoPrint(switch)) => ("Copy", Mode(Mode::Copy, switch)),
        _ => ("unknown", Unknown),
    }
}

#[inline(always)]
fn rendition(parameters: &Parameters) -> Change {
    let mut drawing = None;
    let Sgr { on, off, paint } = Sgr::read(parameters.all(), |parameter| match parameter {
        0 => Sgr::off(Attrs::VISUAL | Attrs::PROTECTED),
        // The fonts, of which consoles keep the second and the third for line drawing.
        10..=12 => {
            drawing = Some(parameter != 10);
            Sgr::default()
        }
        _ => Sgr::standard(parameter),
    });
    Change { on, off, drawing, paint }
}
