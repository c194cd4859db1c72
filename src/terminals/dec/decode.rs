//! What each sequence means, at each level.

use super::command::Command::{self, *};
use super::command::{Area, ModeNumber, Report, StatusLine};
use super::settings::Level::{self, Vt100, Vt220, Vt320, Vt420};
use super::settings::{Controls, Supplement};
use crate::ascii::*;
use crate::emulator::Sgr;
use crate::screen::{Attrs, Portion, Pos};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{MediaCopy, Parameters, Sequence, Tokenizer};
use crate::terminals::v102;
use crate::terminals::vdu::{Action, Meaning, x364};

pub const UNKNOWN: Command = Do(Meaning::UNKNOWN);
/// What a rectangle's attributes may be changed in.
const CHANGEABLE: Attrs = Attrs::BOLD.union(Attrs::UNDERLINE).union(Attrs::BLINK).union(Attrs::REVERSE);

#[inline(always)]
pub fn meaning<'a>(sequence: Sequence<'a>, tokenizer: &mut Tokenizer, level: Level) -> Command<'a> {
    let parameters = &tokenizer.parameters;
    match sequence {
        Sequence::Text(text) => Text(text),
        Sequence::Control(code @ (LF | VT | FF)) => LineFeed(code),
        Sequence::Control(CR | BS | HT) => Do(x364::meaning(sequence, parameters)),
        Sequence::Csi { intermediate: None, last: b'H' | b'm' | b'K' } if !parameters.any_private() => {
            Do(x364::meaning(sequence, parameters))
        }
        Sequence::Shown => Shown(tokenizer.take_shown()),
        _ => match rarer(sequence, tokenizer) {
            Some((least, command)) if least <= level => command,
            _ => UNKNOWN,
        },
    }
}

/// A command, and the lowest level that has it.
#[inline(never)]
fn rarer(sequence: Sequence, tokenizer: &Tokenizer) -> Option<(Level, Command<'static>)> {
    let parameters = &tokenizer.parameters;
    let standard = |level| Some((level, Do(x364::meaning(sequence, parameters))));
    match sequence {
        Sequence::Control(ENQ) => Some((Vt100, Command::Report(Report::Answerback))),
        Sequence::Control(SUB) | Sequence::Cancelled(SUB) => Some((Vt100, Substitute)),
        Sequence::Control(code @ (XON | XOFF)) => {
            Some((Vt100, Do(Meaning("xonc", Action::Flow((code == XON).into())))))
        }
        Sequence::Control(_) | Sequence::Cancelled(_) | Sequence::Modern => standard(Vt100),
        Sequence::Escape {
            intermediate: None,
            last: b'D' | b'E' | b'H' | b'M' | b'7' | b'8' | b'=' | b'>' | b'c',
        }
        | Sequence::Escape { intermediate: Some(b'#'), .. } => standard(Vt100),
        Sequence::Escape { intermediate, last } => escape(intermediate, last),
        Sequence::LongEscape { intermediates: [lead, second], last } => designation(lead, &[second, last]),
        Sequence::Csi {
            intermediate: None,
            last: b'A'..=b'D' | b'J' | b'L' | b'M' | b'P' | b'f' | b'g' | b'r' | b'q',
        } if !parameters.any_private() => standard(Vt100),
        Sequence::Csi { intermediate: None, last: b'@' | b'X' }
        | Sequence::Csi { intermediate: Some(b'!'), last: b'p' } => standard(Vt220),
        // No DEC before the VT510 had these, but the stock entries and today's programs send them.
        Sequence::Csi {
            intermediate: None,
            last: b'`' | b'G' | b'd' | b'E' | b'F' | b'I' | b'Z' | b'a' | b'e',
        } => standard(Vt220),
        Sequence::Csi { intermediate: None, last: b'S' | b'T' } => standard(Vt420),
        Sequence::Csi { intermediate: None, last: b's' } => Some((
            Vt420,
            Do(Meaning("smglr", Action::Margins(parameters.count(0) - 1, parameters.get(1).wrapping_sub(1)))),
        )),
        Sequence::Csi { intermediate: None, last } => control_sequence(parameters, last),
        Sequence::Csi { intermediate: Some(intermediate), last } => {
            with_intermediate(parameters, [intermediate, last])
        }
        Sequence::Marked { marker: b'>', last: b'c' } => Some((Vt100, Command::Report(Report::Version))),
        Sequence::Marked { marker: b'=', last: b'c' } => Some((Vt420, Command::Report(Report::Unit))),
        Sequence::Device { intermediate, last } => {
            device(parameters, (intermediate, last), tokenizer.contents())
        }
        _ => None,
    }
}

fn escape(intermediate: Option<u8>, last: u8) -> Option<(Level, Command<'static>)> {
    Some(match (intermediate, last) {
        (None, b'Z') => (Vt100, Command::Report(Report::Identity)),
        (None, b'<') => (Vt100, LeaveVt52),
        (None, b'N') => (Vt100, SingleShift(2)),
        (None, b'O') => (Vt100, SingleShift(3)),
        (None, b'n') => (Vt220, ShiftLeft(2)),
        (None, b'o') => (Vt220, ShiftLeft(3)),
        (None, b'~') => (Vt220, ShiftRight(1)),
        (None, b'}') => (Vt220, ShiftRight(2)),
        (None, b'|') => (Vt220, ShiftRight(3)),
        (None, b'6') => (Vt420, BackIndex),
        (None, b'9') => (Vt420, ForwardIndex),
        (Some(b' '), b'F') => (Vt220, Command::Controls(Controls::SevenBit)),
        (Some(b' '), b'G') => (Vt220, Command::Controls(Controls::EightBit)),
        (Some(b' '), b'L'..=b'N') => (Vt320, Conform { has_latin_1: last != b'N' }),
        (lead, last) => return designation(lead?, &[last]),
    })
}

fn designation(lead: u8, name: &[u8]) -> Option<(Level, Command<'static>)> {
    let level = match lead {
        b'(' | b')' => Vt100,
        b'*' | b'+' | b'-'..=b'/' => Vt220,
        _ => return None,
    };
    Some((level, Designate { slot: usize::from(lead % 4), name: text(name), has_96: lead > b'+' }))
}

fn text(codes: &[u8]) -> String {
    codes.iter().map(|&code| char::from(strip(code))).collect()
}

fn mode(parameters: &Parameters, number: usize) -> ModeNumber {
    if parameters.any_private() { ModeNumber::Dec(number) } else { ModeNumber::Ansi(number) }
}

fn control_sequence(parameters: &Parameters, last: u8) -> Option<(Level, Command<'static>)> {
    let (first, count, report) = (parameters.get(0), parameters.count(0), Command::Report);
    Some(match (parameters.any_private(), last, first) {
        (_, b'h' | b'l', _) => (
            Vt100,
            Modes((last == b'h').into(), parameters.all().map(|number| mode(parameters, number)).collect()),
        ),
        (true, b'J', _) => (Vt220, EraseUnprotectedInPage(Portion::new(first)?)),
        (true, b'K', _) => (Vt220, EraseUnprotectedInLine(Portion::new(first)?)),
        (true, b'i', 10) => (Vt320, Print(MediaCopy::Page)),
        (true, b'i', 11) => (Vt420, PrintAllPages),
        (_, b'i', ..=5) => (Vt100, Print(MediaCopy::new(parameters)?)),
        (false, b'c', 0) => (Vt100, report(Report::Identity)),
        (false, b'n', 5) => (Vt100, report(Report::Condition)),
        (false, b'n', 6) => (Vt100, report(Report::Cursor)),
        (true, b'n', 6) => (Vt420, report(Report::CursorAndPage)),
        (true, b'n', 15) => (Vt100, report(Report::Printer)),
        (true, b'n', 25) => (Vt220, report(Report::KeyLock)),
        (true, b'n', 26) => (Vt220, report(Report::Keyboard)),
        (true, b'n', 62) => (Vt420, report(Report::MacroSpace)),
        (true, b'n', 63) => (Vt420, report(Report::MacroChecksum(parameters.get(1)))),
        (true, b'n', 75) => (Vt420, report(Report::Integrity)),
        (true, b'n', 85) => (Vt420, report(Report::Sessions)),
        // The tests pass, and end as a power-up does.
        (false, b'y', 4) => (Vt100, Do(Meaning("DECTST", Action::Reset))),
        (false, b't', 24..) => (Vt420, Lines(first)),
        (false, b'U', _) => (Vt420, TurnPages(count.cast_signed())),
        (false, b'V', _) => (Vt420, TurnPages(-count.cast_signed())),
        _ => return None,
    })
}

/// The top, the left, the bottom and the right, from parameter `first` on.
fn area(parameters: &Parameters, first: usize) -> Area {
    let span = |n| {
        parameters.count(first + n) - 1
            ..Some(parameters.get(first + n + 2)).filter(|&end| end > 0).unwrap_or(usize::from(u16::MAX))
    };
    Area { rows: span(0), cols: span(1) }
}

fn with_intermediate(parameters: &Parameters, codes: [u8; 2]) -> Option<(Level, Command<'static>)> {
    let (first, count, report) = (parameters.get(0), parameters.count(0), Command::Report);
    let attributes = || (4..parameters.all().count().max(5)).map(|n| parameters.get(n));
    Some(match (&codes, first) {
        (b"\"p", 61..=65) => {
            // A model's highest level stands for all above the first.
            let level = if first == 61 { Vt100 } else { Vt420 };
            let has_8_bits = level > Vt100 && parameters.get(1) != 1;
            (Vt100, Command::Level(level, if has_8_bits { Controls::EightBit } else { Controls::SevenBit }))
        }
        (b"\"q", 0..=2) => (Vt220, Protect(if first == 1 { On } else { Off })),
        (b"$~", 0..=2) => {
            (Vt320, Command::StatusLine([StatusLine::None, StatusLine::Indicator, StatusLine::Host][first]))
        }
        (b"$}", 0..=1) => (Vt320, WriteOnStatusLine((first == 1).into())),
        (b"$|", _) => (Vt320, Columns(first)),
        (b"$p", _) => (Vt320, report(Report::Mode(mode(parameters, first)))),
        (b"$w", 1) => (Vt320, report(Report::CursorState)),
        (b"$w", 2) => (Vt320, report(Report::Tabs)),
        (b"&u", _) => (Vt320, report(Report::Supplement)),
        (b"\"v", _) => (Vt420, report(Report::Extent)),
        (b"*y", _) => (
            Vt420,
            report(Report::Checksum {
                request: first,
                page: parameters.get(1).checked_sub(1),
                area: area(parameters, 2),
            }),
        ),
        (b"*|", _) => (Vt420, Lines(first)),
        (b"*x", 0..=2) => (Vt420, ExactArea((first == 2).into())),
        (b"+p", _) => (Vt100, SecureReset(parameters.all().next().filter(|_| !parameters.is_empty()))),
        (b"*z", _) => (Vt420, Macro(first)),
        (b"'}", _) => (Vt420, InsertColumns(count)),
        (b"'~", _) => (Vt420, DeleteColumns(count)),
        (b" P", _) => (Vt420, Page(count - 1)),
        (b" Q", _) => (Vt420, SkipPages(count.cast_signed())),
        (b" R", _) => (Vt420, SkipPages(-count.cast_signed())),
        (b"$v", _) => {
            let [from, row, col, page] = [4, 5, 6, 7].map(|n| parameters.count(n) - 1);
            (Vt420, Copy { area: area(parameters, 0), from, to: Pos { row, col }, page })
        }
        (b"$x", 32..=126 | 160..=255) => (Vt420, Fill(area(parameters, 1), first as u8)),
        (b"$z", _) => (Vt420, Erase(area(parameters, 0))),
        (b"${", _) => (Vt420, EraseUnprotected(area(parameters, 0))),
        (b"$r", _) => {
            let Sgr { on, off, .. } = Sgr::read(attributes(), Sgr::standard);
            (
                Vt420,
                ChangeAttributes { area: area(parameters, 0), on: on & CHANGEABLE, off: off & CHANGEABLE },
            )
        }
        (b"$t", _) => {
            let each =
                attributes().map(|number| if number == 0 { CHANGEABLE } else { Sgr::standard(number).on });
            (
                Vt420,
                ReverseAttributes(
                    area(parameters, 0),
                    each.fold(Attrs::empty(), Attrs::symmetric_difference) & CHANGEABLE,
                ),
            )
        }
        _ => return None,
    })
}

fn device(
    parameters: &Parameters,
    codes: (Option<u8>, u8),
    contents: &[u8],
) -> Option<(Level, Command<'static>)> {
    let [first, second, third] = [0, 1, 2].map(|n| parameters.get(n));
    Some(match (codes, first) {
        ((None, b'|'), _) => {
            (Vt220, DefineKeys { clears: first == 0, locks: second == 0, definitions: contents.to_vec() })
        }
        ((None, b'{'), _) => {
            let name = contents.split_inclusive(|&code| code >= b'0').next()?;
            (Vt220, SoftFont(text(name).replace(char::is_control, "")))
        }
        ((Some(b'$'), b'q'), _) => (Vt320, Command::Report(Report::Setting(text(contents)))),
        ((Some(b'$'), b't'), 1) => (Vt320, RestoreCursorState(contents.to_vec())),
        ((Some(b'$'), b't'), 2) => {
            (Vt320, RestoreTabs(text(contents).split('/').filter_map(|col| col.parse().ok()).collect()))
        }
        ((Some(b'!'), b'u'), 0) if contents == b"%5" => (Vt320, PreferSupplement(Supplement::Dec)),
        ((Some(b'!'), b'u'), 1) if contents == b"A" => (Vt320, PreferSupplement(Supplement::Latin1)),
        ((Some(b'!'), b'z'), _) if second < 2 && third < 2 => (
            Vt420,
            DefineMacro { number: first, clears: second == 1, is_hex: third == 1, text: contents.to_vec() },
        ),
        // Today's programs send these to any terminal.
        _ => (Vt100, Do(Meaning("Modern", Action::Nothing))),
    })
}

/// VT52 mode is the Visual 102's, which copied DEC's.
pub fn of_vt52(command: v102::Command) -> Command {
    use v102::Command as Own;
    match command {
        Own::Text(text) => Text(text),
        Own::Shared(shared) => Do(Meaning("Vt52", shared.0)),
        Own::Backspace => Do(Meaning("cub1", Action::Left(1))),
        Own::LineFeed(code) => LineFeed(code),
        Own::Vt52Address { row, col } => Vt52Address(Pos { row, col }),
        Own::Report(v102::Report::Answerback) => Command::Report(Report::Answerback),
        Own::Report(_) => Command::Report(Report::Identity),
        Own::Print(copy) => Print(copy),
        Own::EnterAnsi => LeaveVt52,
        Own::Substitute => Substitute,
        _ => UNKNOWN,
    }
}
