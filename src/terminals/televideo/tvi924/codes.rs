//! Appendices F and G: what each code means.

use super::charsets::LANGUAGES;
use super::memory::{self, BAUD_RATES};
use crate::ascii::*;
use crate::emulator::Route;
use crate::screen::Attrs;
use crate::settings::Switch::{self, Off, On};
use crate::settings::{CharacterFrame, CursorStyle, Duplex, Parity, Port};
use crate::terminals::televideo::command::Command::{self, *};
use crate::terminals::televideo::command::Filler::{Nulls, Spaces};
use crate::terminals::televideo::command::Motion::*;
use crate::terminals::televideo::command::{Block, Extent, Part, Report, Rule, coordinate, position};
use crate::terminals::televideo::keys::EDITING;
use crate::terminals::televideo::member::Needs;
use crate::terminals::televideo::send::VISUAL_BITS;
use crate::terminals::televideo::settings::{EditBoundary, EditKeys, Handshake, Line25};

pub fn control(code: u8) -> Command<'static> {
    match code {
        NUL | DEL => Padding,
        BEL => Bell,
        BS => Move(Left),
        HT => Tab,
        LF => Move(LineFeed),
        VT => Move(Up),
        FF => Move(Right),
        CR => Move(CarriageReturn),
        SO => Command::Handshake(Handshake::Dtr),
        SI => Command::Handshake(Handshake::XonXoff),
        XON => Flow(On),
        XOFF => Flow(Off),
        DC2 => Bidirectional(On),
        DC4 => Bidirectional(Off),
        SYN => Move(Down),
        CAN => ClearField,
        SUB => ClearUnprotected(Spaces),
        RS => Move(Home),
        US => Move(NewLine),
        _ => Unknown,
    }
}

/// How many codes follow each command's own.
fn parameters(code: u8) -> usize {
    match code {
        b'.' | b'<' | b'*' | b'^' | b'~' | b'\\' | b'8' | b'D' | b'G' | b'N' | b'P' | b'S' | b'Z' => 1,
        b'c' | b'g' | b'k' | b'n' | b'o' | b'p' | b's' | b'v' => 1,
        b'=' | b'_' | b'|' | b'F' | b'H' => 2,
        b'-' | b'L' => 3,
        b'0' => 4,
        b'{' => 5,
        b'x' => 8,
        b'}' => memory::LENGTH,
        b']' => 1 + 3 * EDITING.len(),
        _ => 0,
    }
}

pub fn needs(codes: &[u8]) -> Needs {
    match *codes {
        [code] if parameters(code) > 0 => Needs::Codes(parameters(code)),
        [b'f' | b'L' | b'|', ..] | [b'^', b'1'] => Needs::Text,
        _ => Needs::Nothing,
    }
}

pub fn escape(codes: &[u8]) -> Command<'static> {
    match *codes {
        [b'=', row, col] => Address { page: None, at: position(row, col) },
        [b'-', page, row, col] => Address { page: Some(digit(page)), at: position(row, col) },
        [b'j'] => Move(ReverseLineFeed),
        [b'i'] => FieldTab,
        [b'I'] => BackTab,
        [b'1'] => SetTab,
        [b'2'] => ClearTab,
        [b'3'] => ClearAllTabs,
        [b'K'] => NextPage,
        [b'J'] => PreviousPage,
        [b'\\', n @ b'1'..=b'3'] => LinesPerPage([24, 48, 96][digit(n) - 1]),
        [b'_', top, bottom] => ScrollingRegion { top: coordinate(top), bottom: coordinate(bottom) },
        [b'v', n @ (b'0' | b'1')] => AutoPage(switch(n)),
        [b'8', n @ (b'0' | b'1')] => SmoothScroll(switch(n)),

        [b'G', n @ b' '..=b'?'] => VisualAttribute(visual(n)),
        [b'F', width, height] => AttributeBlock(block(width, height)),
        [b'H', width, height] => GraphicsBlock(block(width, height)),
        [b'$'] => Graphics(On),
        [b'%'] => Graphics(Off),
        [b'c', n @ b'0'..=b'7'] => CharacterSet(LANGUAGES[digit(n)]),
        [b'.', b'0'] => Command::CursorStyle(None),
        [b'.', b'1'] => Command::CursorStyle(Some(CursorStyle::BlinkingBlock)),
        [b'.', b'2'] => Command::CursorStyle(Some(CursorStyle::SteadyBlock)),
        [b'.', b'3'] => Command::CursorStyle(Some(CursorStyle::BlinkingUnderline)),
        [b'.', b'4'] => Command::CursorStyle(Some(CursorStyle::SteadyUnderline)),
        [b'b'] => LightBackground(On),
        [b'd'] => LightBackground(Off),
        [b'n', b'0'] => Screen(On),
        [b'n', b'1'] => Screen(Off),
        [b'U'] => Monitor(On),
        [b'X'] => Monitor(Off),
        [b's', n @ b'0'..=b'2'] => Show25thLine([Line25::Blank, Line25::Message, Line25::Status][digit(n)]),
        [code @ NUL..=US] => Quoted(code),

        [b')'] => WriteProtect(On),
        [b'('] => WriteProtect(Off),
        [b'&'] => Protect(On),
        [b'\''] => Protect(Off),
        [b'g', n @ (b'0'..=b'2' | b'4'..=b'6' | b'8'..=b':')] => {
            LogicalAttribute(Rule::from_bits_truncate(n))
        }
        [b'o', n @ (b'0' | b'1')] => LogicalAttributeMode(switch(n)),

        [b'N', b'0'] => Command::EditBoundary(EditBoundary::Line),
        [b'N', b'1'] => Command::EditBoundary(EditBoundary::Page),
        [b'Q'] => InsertCharacter,
        [b'W'] => DeleteCharacter,
        [b'E'] => InsertLine,
        [b'R'] => DeleteLine,
        [b'T'] => EraseLine(Spaces),
        [b't'] => EraseLine(Nulls),
        [b'Y'] => ErasePage(Spaces),
        [b'y'] => ErasePage(Nulls),
        [b'*', b'0'] => ClearAll(Nulls),
        [b'*', b'1'] => ClearAll(Spaces),
        [b'*', b'2'] => ClearUnprotected(Nulls),
        [b'*', b'3'] => ClearUnprotected(Spaces),

        [b'B'] => BlockMode(On),
        [b'C'] => BlockMode(Off),
        [b'D', b'F'] => Command::Duplex(Duplex::Full),
        [b'D', b'H'] => Command::Duplex(Duplex::Half),
        [b'k', b'0'] => Command::EditKeys(EditKeys::Duplex),
        [b'k', b'1'] => Command::EditKeys(EditKeys::Local),
        [b'#'] => LockKeyboard(On),
        [b'"'] => LockKeyboard(Off),
        [b'<', n @ (b'0' | b'1')] => KeyClick(switch(n)),
        [b'S', n @ b'1'..=b'3'] => Send(Extent::Line, part(n)),
        [b'S', n @ b'5'..=b'7'] => Send(Extent::Page, part(n)),
        [b'S', n @ b'9'..=b';'] => Send(Extent::Message, part(n)),
        [b'S', b'?'] => SendForm,
        [b'?'] => Command::Report(Report::Cursor),
        [b'/'] => Command::Report(Report::PageAndCursor),
        [b'M'] => Command::Report(Report::Identity),
        [b'^', b'0'] => Command::Report(Report::Answerback),
        [b'Z', b'0'] => Command::Report(Report::MessageLine),
        [b'Z', b'1'] => Command::Report(Report::StatusLine),
        [b'p', b'0'] => Command::Report(Report::Configuration),
        [b'p', b'1'] | [b'Z', b'2'] => Command::Report(Report::NonvolatileMemory),

        [b'@'] => ExtensionPrint(On),
        [b'A'] => ExtensionPrint(Off),
        [b'`'] => TransparentPrint(On),
        [b'a'] => TransparentPrint(Off),
        [b'P', n @ b'1'..=b'3'] => FormattedPrint(part(n)),
        [b'P', b'4'] => UnformattedPrint,

        [b'{', b'0', ref rest @ ..] => port(rest).map_or(Unknown, ComputerPort),
        [b'{', b'1', ref rest @ ..] => port(rest).map_or(Unknown, PrinterPort),
        [b'x', a, b, c, d, e, f, g, h] => Delimiters([[a, b], [c, d], [e, f], [g, h]]),
        [b'0', key @ (b'@'..=b'S' | b'`'..=b's'), ref codes @ ..] => {
            EditingKeys { shift: (key >= b'`').into(), first: (key % 32).into(), codes: codes.to_vec() }
        }
        [b']', n @ (b'0' | b'1'), ref codes @ ..] => {
            EditingKeys { shift: switch(n), first: 0, codes: codes.to_vec() }
        }
        [b'}', ref codes @ ..] => SetUp(codes.to_vec()),
        [b'V'] => SelfTest,
        [b'~', b'0'] => FactoryReset,
        [b'~', b'1'] => Reset,

        _ => Unknown,
    }
}

pub fn with_text(codes: &[u8], text: Vec<u8>) -> Command<'static> {
    match *codes {
        [b'f'] => LoadMessage(text),
        [b'^', _] => Answerback(text),
        [b'L', page, row, col] => HiddenCursor { page: digit(page), at: position(row, col), text },
        [b'|', key @ b'1'..=b'P', route @ b'1'..=b'3'] => FunctionKey {
            shift: (key >= b'A').into(),
            key: (digit(key) - 1) % 16,
            route: [Route::Host, Route::Screen, Route::Both][digit(route) - 1],
            text,
        },
        _ => Unknown,
    }
}

/// A code below `0` gives a number too large for anything.
pub fn digit(code: u8) -> usize {
    code.wrapping_sub(b'0').into()
}

pub fn block(width: u8, height: u8) -> Block {
    Block { width: coordinate(width) + 1, height: coordinate(height) + 1 }
}

fn switch(code: u8) -> Switch {
    (code == b'1').into()
}

fn part(code: u8) -> Part {
    match code % 4 {
        1 => Part::Unprotected,
        2 => Part::Protected,
        _ => Part::All,
    }
}

pub fn visual(code: u8) -> Attrs {
    let mut attrs = if code < b'0' { Attrs::DIM } else { Attrs::empty() };
    VISUAL_BITS.iter().enumerate().for_each(|(place, &attr)| attrs.set(attr, code >> place & 1 == 1));
    attrs
}

fn port(codes: &[u8]) -> Option<Port> {
    let &[baud, word @ (b'0' | b'1'), parity, stop @ (b'0' | b'1')] = codes else { return None };
    let parity = *[Parity::Even, Parity::Odd, Parity::None].get(digit(parity))?;
    Some(Port {
        baud: *BAUD_RATES.get(digit(baud))?,
        frame: CharacterFrame { data_bits: 7 + word % 2, parity, stop_bits: 1 + stop % 2 },
    })
}
