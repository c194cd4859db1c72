//! What ANSI X3.64 and DEC's common additions mean. Each terminal takes from here the part that it has.

use super::action::Action::*;
use super::action::{Change, Meaning, Mode};
use crate::ascii::*;
use crate::emulator::Sgr;
use crate::screen::{Attrs, LineSize as Size, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{MediaCopy, Parameters, Sequence, Set, Shift};

/// What `sequence` does, by the name of its capability in terminfo. Text and modes are left to the caller.
#[inline(always)]
pub fn meaning(sequence: Sequence, parameters: &Parameters) -> Meaning {
    match sequence {
        Sequence::Control(code) => control(code),
        Sequence::Escape { intermediate, last } => escape(intermediate, last),
        Sequence::Csi { intermediate: None, last: b'i' } => media_copy(parameters),
        Sequence::Csi { intermediate: None, last } if !parameters.any_private() || b"JK".contains(&last) => {
            control_sequence(parameters, last)
        }
        Sequence::Csi { intermediate: Some(code), last } => with_intermediate(parameters, code, last),
        Sequence::Modern | Sequence::Device { .. } | Sequence::Cancelled(_) => Meaning("Modern", Nothing),
        _ => Meaning::UNKNOWN,
    }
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
fn control(code: u8) -> Meaning {
    match code {
        NUL | DEL | XON | XOFF | CAN | SUB => Meaning("pad", Nothing),
        BEL => Meaning("bel", Bell),
        BS => Meaning("cub1", Left(1)),
        HT => Meaning("ht", Tab(1)),
        LF | VT | FF => Meaning("ind", LineFeed),
        CR => Meaning("cr", CarriageReturn),
        SO => Meaning("smacs", Mode(Mode::SecondSet, On)),
        SI => Meaning("rmacs", Mode(Mode::SecondSet, Off)),
        _ => Meaning::UNKNOWN,
    }
}

fn escape(intermediate: Option<u8>, last: u8) -> Meaning {
    let set = match last {
        b'0' | b'2' => Set::LineDrawing,
        b'A' => Set::Uk,
        _ => Set::Us,
    };
    match (intermediate, last) {
        (None, b'D') => Meaning("ind", Index),
        (None, b'E') => Meaning("nel", NextLine),
        (None, b'H') => Meaning("hts", SetTab),
        (None, b'M') => Meaning("ri", ReverseIndex),
        (None, b'7') => Meaning("sc", SaveCursor),
        (None, b'8') => Meaning("rc", RestoreCursor),
        (None, b'c') => Meaning("rs1", Reset),
        (None, b'=') => Meaning("smkx", Mode(Mode::Keypad, On)),
        (None, b'>') => Meaning("rmkx", Mode(Mode::Keypad, Off)),
        (None, b'Z') => Meaning("u9", Identify),
        (Some(b'#'), b'3') => Meaning("LineSize", LineSize(Size::DoubleTop)),
        (Some(b'#'), b'4') => Meaning("LineSize", LineSize(Size::DoubleBottom)),
        (Some(b'#'), b'5') => Meaning("LineSize", LineSize(Size::Single)),
        (Some(b'#'), b'6') => Meaning("LineSize", LineSize(Size::DoubleWidth)),
        (Some(b'#'), b'8') => Meaning("ScreenAlignment", Fill(b'E')),
        (Some(b'('), _) => Meaning("s0ds", Designate(Shift::G0, set)),
        (Some(b')'), _) => Meaning("enacs", Designate(Shift::G1, set)),
        // The third and the fourth set are always ASCII.
        (None, b'N' | b'O' | b'<') | (Some(b'*' | b'+'), _) => Meaning("Ignored", Nothing),
        _ => Meaning::UNKNOWN,
    }
}

#[inline(always)]
fn control_sequence(parameters: &Parameters, last: u8) -> Meaning {
    let (first, count) = (parameters.get(0), parameters.count(0));
    match (last, first) {
        (b'H' | b'f', _) => Meaning("cup", Address(count - 1, parameters.count(1) - 1)),
        (b'm', _) => Meaning("sgr", Attributes(rendition(parameters))),
        (b'A' | b'k', _) => Meaning("cuu", Up(count)),
        (b'B' | b'e', _) => Meaning("cud", Down(count)),
        (b'C' | b'a', _) => Meaning("cuf", Right(count)),
        (b'D' | b'j', _) => Meaning("cub", Left(count)),
        (b'E', _) => Meaning("NextLines", LinesDown(count)),
        (b'F', _) => Meaning("PrecedingLines", LinesUp(count)),
        (b'G' | b'`', _) => Meaning("hpa", Column(count - 1)),
        (b'd', _) => Meaning("vpa", Row(count - 1)),
        (b'I', _) => Meaning("ht", Tab(count)),
        (b'Z', _) => Meaning("cbt", BackTab(count)),
        (b'J' | b'O', _) => Meaning("ed", Portion::new(first).map_or(Nothing, EraseInPage)),
        (b'K', _) => Meaning("el", Portion::new(first).map_or(Unknown, EraseInLine)),
        (b'X', _) => Meaning("ech", EraseCharacters(count)),
        (b'L', _) => Meaning("il", InsertLines(count)),
        (b'M', _) => Meaning("dl", DeleteLines(count)),
        (b'@', _) => Meaning("ich", InsertCharacters(count)),
        (b'P', _) => Meaning("dch", DeleteCharacters(count)),
        (b'S', _) => Meaning("indn", ScrollUp(count)),
        (b'T', _) => Meaning("rin", ScrollDown(count)),
        (b'b', _) => Meaning("rep", RepeatLast(count)),
        (b'r', _) => Meaning("csr", Region(count - 1, parameters.get(1).wrapping_sub(1))),
        (b's', _) if parameters.all().any(|number| number > 0) => {
            Meaning("smglr", Margins(count - 1, parameters.get(1).wrapping_sub(1)))
        }
        (b's', _) => Meaning("sc", SaveCursor),
        (b'u', _) => Meaning("rc", RestoreCursor),
        (b'W', 0) => Meaning("hts", SetTab),
        (b'g', 0) | (b'W', 2) => Meaning("ClearTab", ClearTab),
        (b'g', 2 | 3 | 5) | (b'W', 4 | 5) => Meaning("tbc", ClearAllTabs),
        (b'q', _) => Meaning("Ignored", Nothing),
        (b'n', 5) => Meaning("Condition", ReportCondition),
        (b'n', 6) => Meaning("u7", ReportCursor),
        (b'c', 0) => Meaning("u9", Identify),
        _ => Meaning::UNKNOWN,
    }
}

fn with_intermediate(parameters: &Parameters, intermediate: u8, last: u8) -> Meaning {
    match (intermediate, last) {
        (b' ', b'@') => Meaning("ScrollLeft", ScrollLeft(parameters.count(0))),
        (b' ', b'A') => Meaning("ScrollRight", ScrollRight(parameters.count(0))),
        (b' ', b'q') => Meaning("Ignored", Nothing),
        (b'!', b'p') => Meaning("SoftReset", SoftReset),
        _ => Meaning::UNKNOWN,
    }
}

fn media_copy(parameters: &Parameters) -> Meaning {
    match MediaCopy::new(parameters) {
        Some(MediaCopy::Page) => Meaning("mc0", PrintScreen),
        Some(MediaCopy::Controller(On)) => Meaning("mc5", Mode(Mode::Print, On)),
        Some(MediaCopy::Controller(Off)) => Meaning("mc4", Mode(Mode::Print, Off)),
        Some(MediaCopy::Copy(switch) | MediaCopy::AutoPrint(switch)) => {
            Meaning("Copy", Mode(Mode::Copy, switch))
        }
        _ => Meaning::UNKNOWN,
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
