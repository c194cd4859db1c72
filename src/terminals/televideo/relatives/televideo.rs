//! Where the TeleVideo 950, 925 and 910+ differ from the Wyse 60.

use super::parameters::*;
use super::wyse;
use crate::ascii::*;
use crate::emulator::{Cap, Key};
use crate::screen::Attrs;
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::command::Command::{self, *};
use crate::terminals::televideo::command::Filler::Spaces;
use crate::terminals::televideo::command::Part;
use crate::terminals::televideo::member::{ENHANCED, Needs};
use crate::terminals::televideo::settings::{EditBoundary, Line25};
use crate::terminals::televideo::tvi924::codes::{self as tvi924, digit};

const AREA_ATTRIBUTE: u8 = ENHANCED | b'\\';

pub fn control(code: u8) -> Command<'static> {
    match code {
        SO | SI | DC2 | DC4 => tvi924::control(code),
        CAN => Unknown,
        _ => wyse::control(code),
    }
}

#[inline]
pub fn needs(codes: &[u8]) -> Needs {
    Needs::Codes(match *codes {
        [b']' | b'\\' | b'p' | b' ' | b'Z'] | [b'\\', b'0'] => 1,
        [b'|' | AREA_ATTRIBUTE] => 2,
        [b'}'] => 4,
        [b'x'] => 3,
        [b'0'] => 2,
        [b' ', b'1'] => 5,
        // The reports of the user line and the status line take the place of two directions.
        [b'Z', b'0' | b'1'] => return Needs::Nothing,
        [b'Z', _] => 1,
        [b'|', _, _] => return Needs::Text,
        [b'A' | b'`' | b'a' | b'b' | b'c' | b'd' | b'h' | b'w' | b'^' | b'_' | STX] | [b'x', ..] => {
            return Needs::Nothing;
        }
        _ => return wyse::needs(codes),
    })
}

#[inline]
pub fn escape(codes: &[u8]) -> Command<'static> {
    match *codes {
        [b'G', code @ (b'0'..=b'?' | b'p'..)] => {
            wyse_attribute(code).map_or(Unknown, |attrs| VisualAttribute(attrs - Attrs::DIM))
        }
        [b'$' | b'%' | b'3' | b'@' | b'A' | b'`' | b'a' | b'b' | b'd' | b'M' | NUL..=US]
        | [b'.', b'0'..=b'4']
        | [b'\\', b'1'..=b'3']
        | [b'Z', b'0' | b'1'] => tvi924::escape(codes),
        [b'.', b'5'] => wyse::escape(b"`5"),
        [b'H', b' '..=DEL] => Unknown,
        [b']', col] => Column(coordinate(col)),
        [b'\\', b'4'] => Pages(&[1, 3]),
        [b'\\' | AREA_ATTRIBUTE, area, code] => {
            wyse::escape(&[b'A', area, if code >= b'p' { code - b'@' } else { code }])
        }
        [b'}', ref rest @ ..] => televideo_port(rest).map_or(Unknown, PrinterPort),
        [b'v'] => AutoPage(On),
        [b'w'] => AutoPage(Off),
        [b'8'] => SmoothScroll(On),
        [b'9'] => SmoothScroll(Off),
        [b'n'] => Screen(On),
        [b'o'] => Screen(Off),
        [b'>'] => KeyClick(On),
        [b'<'] => KeyClick(Off),
        [b'g'] => Show25thLine(Line25::Message),
        [b'h'] => Show25thLine(Line25::Status),
        [b'N'] => Command::EditBoundary(EditBoundary::Page),
        [b'O'] => Command::EditBoundary(EditBoundary::Line),
        [b'+'] => ClearUnprotected(Spaces),
        [b','] => ClearToProtected(Part::Unprotected),
        [b'c'] => BlockMode(On),
        [b'L'] => PrintWithTime,
        [b'x', which @ b'0'..=b'4', a, b] => Delimiter(digit(which), [a, b]),
        [b'p', code] => PrintTerminator(code),
        [b'0', shift @ (b'0' | b'1'), code] => {
            let key = if shift == b'0' { Key::Shifted(Cap::Send) } else { Key::Plain(Cap::Send) };
            ProgramKey { key, route: None, text: vec![ESC, code] }
        }
        [b' ', b'1', ref time @ ..] if time[1..].iter().all(u8::is_ascii_digit) => LoadTime(time.to_vec()),
        [b' ', b'2'] => ReportTime,
        [b'x' | b'^' | b'_' | b'.', ..]
        | [b'G', b'@'..=b'E']
        | [b'e', b'0' | b'1' | b'N' | b'O']
        | [b'z', DEL] => Unknown,
        _ => wyse::escape(codes),
    }
}

pub fn with_text(codes: &[u8], text: Vec<u8>) -> Command<'static> {
    match *codes {
        [b'f'] => LoadMessage(text),
        [b'|', code, way] => {
            tvi950_key(code).map_or(Unknown, |key| ProgramKey { key, route: direction(way), text })
        }
        // There is no shifted label line.
        [b'z', b')' | b'P'..=b'_'] => Unknown,
        _ => wyse::with_text(codes, text),
    }
}

#[inline]
pub fn needs_of_950(codes: &[u8]) -> Needs {
    match *codes {
        [b'{'] => Needs::Codes(4),
        [b'Z', _] => Needs::Nothing,
        _ => needs(codes),
    }
}

pub fn escape_of_950(codes: &[u8]) -> Command<'static> {
    match *codes {
        [b'!', b'1'] => LockLine(On),
        [b'!', b'2'] => LockLine(Off),
        [b'!', _] => Unknown,
        [b'L'] => UnformattedPrint,
        [b'{', ref rest @ ..] => televideo_port(rest).map_or(Unknown, ComputerPort),
        [b'c'] => LocalMode,
        [b'e', code] => InsertCharacterCode(code),
        _ => escape(codes),
    }
}
