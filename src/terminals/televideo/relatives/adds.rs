//! Where the ADDS Viewpoint A2 differs from the Wyse 60.

use super::parameters::*;
use super::wyse;
use crate::ascii::*;
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::command::Command::{self, *};
use crate::terminals::televideo::command::Filler::Spaces;
use crate::terminals::televideo::command::Motion::*;
use crate::terminals::televideo::member::{BARE, Needs};

const LINE: u8 = BARE | VT;
const COLUMN: u8 = BARE | DLE;

pub fn control(code: u8) -> Command<'static> {
    match code {
        SOH => Move(Home),
        STX => LockKeyboard(Off),
        EOT => LockKeyboard(On),
        ACK => Move(Right),
        FF => ClearAll(Spaces),
        SO => WriteProtect(On),
        SI => WriteProtect(Off),
        NAK => Move(Left),
        ETB => Command::CursorStyle(None),
        CAN => CursorShown,
        SUB => Move(Up),
        RS => TopHome,
        _ => wyse::control(code),
    }
}

#[inline]
pub fn needs(codes: &[u8]) -> Needs {
    match *codes {
        [b'Y'] => Needs::Codes(2),
        [b'0' | b'g' | LINE | COLUMN] => Needs::Codes(1),
        _ => wyse::needs(codes),
    }
}

#[inline]
pub fn escape(codes: &[u8]) -> Command<'static> {
    match *codes {
        [b'Y', row, col] => Address { page: None, at: position(row, col) },
        [LINE, row] => Row((row % 32).into()),
        // Binary-coded decimal.
        [COLUMN, col] => Column(usize::from(col / 16 * 10 + col % 16)),
        [b'0', code] => ProtectAttribute { attrs: adds_attribute(code), add: Off },
        [b'g', code] => wyse_attribute(code).map_or(Unknown, CharacterAttribute),
        [b'{'] => TopHome,
        [b'3'] => TransparentPrint(On),
        [b'4'] => TransparentPrint(Off),
        [b'5'] => LockKeyboard(On),
        [b'6'] => LockKeyboard(Off),
        [b'K'] => EraseLine(Spaces),
        [b'k'] => ErasePage(Spaces),
        [b'M'] => InsertLine,
        [b'l'] => DeleteLine,
        [b'x' | b']' | b'}', ..] | [b'e', b'0' | b'1'] => Unknown,
        _ => wyse::escape(codes),
    }
}
