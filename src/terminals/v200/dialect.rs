//! Appendix I: what each code means in each of the four modes.

use super::command::Command::{self, *};
use super::command::Framing::{self, *};
use super::command::TransmitMode::{Batch, Line, Page};
use crate::ascii::*;
use crate::settings::Switch::{Off, On};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Visual,
    Adds,
    Hazeltine,
    Adm3a,
}

/// A whole command, or the start of one that takes parameters.
pub enum Meaning {
    Whole(Command<'static>),
    Needs(Parameters),
}

#[derive(Clone, Copy, Debug)]
pub enum Parameters {
    Coordinates,
    Row,
    Column,
    HexCode(Framing),
    FunctionKey,
    CalledKey,
}

use Meaning::{Needs, Whole};

impl Dialect {
    pub fn lead_in(self) -> u8 {
        if self == Self::Hazeltine { b'~' } else { ESC }
    }

    /// A control code that stands alone, as all do but the two that start an ADDS address.
    #[inline(never)]
    pub fn control(self, code: u8) -> Command<'static> {
        match (self, code) {
            (_, NUL | DEL) => Padding,
            (_, BEL) => Bell,
            (_, BS) => Left,
            (_, HT) => Tab,
            (_, LF) => LineFeed,
            (_, CR) => CarriageReturn,
            (_, XON) => Flow(On),
            (_, XOFF) => Flow(Off),

            (Self::Adds, SOH) => Home,
            (Self::Adds, SUB) => Up,
            (Self::Adds, ACK) => Right,
            (Self::Adds, NAK) => Left,
            (Self::Adds, FF) => ClearPage,
            (Self::Adds, EOT) => LockKeyboard(On),
            (Self::Adds, STX) => LockKeyboard(Off),
            (Self::Adds, DC2) => Copy(On),
            (Self::Adds, DC4) => Copy(Off),

            (Self::Hazeltine, DLE) => Right,

            (Self::Adm3a, RS) => Home,
            (Self::Adm3a, VT) => UpInPageMode,
            (Self::Adm3a, FF) => RightInPageMode,
            (Self::Adm3a, SUB) => ClearPage,
            (Self::Adm3a, SI) => LockKeyboard(On),
            (Self::Adm3a, SO) => LockKeyboard(Off),

            (_, EOT | ETX) => TurnAround(code),
            _ => Unknown,
        }
    }

    /// The code after the lead-in.
    #[inline]
    pub fn after_lead_in(self, code: u8) -> Meaning {
        match (self, code) {
            (Self::Hazeltine, _) => after_tilde(code),
            (Self::Adm3a, b'=') | (Self::Visual | Self::Adds, b'Y') => Needs(Parameters::Coordinates),
            (Self::Adm3a, b'<') => Whole(PadFunction(On)),
            _ => after_escape(code),
        }
    }
}

fn after_escape(code: u8) -> Meaning {
    Whole(match code {
        b'H' => Home,
        b'A' => Up,
        b'B' => Down,
        b'z' => BackTab,
        b'3' => Foreground,
        b'4' => Background,
        b'w' => ErasePage,
        b'v' => ClearPage,
        b'u' => ClearEndOfPageBackground,
        b'x' => ClearEndOfLine,
        b'y' => ClearEndOfPage,
        b'L' => InsertLine,
        b'M' => DeleteLine,
        b'h' => LockKeyboard(On),
        b'l' => LockKeyboard(Off),
        b'e' => ReadTerminalStatus,
        b'r' => ReadCursorAddress,
        b']' => PrintPage,
        b'^' => Copy(On),
        b'_' => Copy(Off),
        b'W' => TransparentOn,
        b'X' => TransparentAndCopyOff,
        b'C' => Right,
        b'm' => BlockMode(On),
        b'n' => BlockMode(Off),
        b'o' => TransmitMode(Line),
        b'9' => TransmitMode(Page),
        b'8' => TransmitMode(Batch),
        b'6' => Protect(On),
        b'7' => Protect(Off),
        b'q' => AutoTab(On),
        b'S' => AutoTab(Off),
        b'5' => RemoteTransmit,
        b'.' => return Needs(Parameters::HexCode(FieldSeparator)),
        b'U' => return Needs(Parameters::HexCode(FirstEndOfLine)),
        b'V' => return Needs(Parameters::HexCode(SecondEndOfLine)),
        b',' => return Needs(Parameters::HexCode(FirstEndOfMessage)),
        _ => return after_either(code),
    })
}

fn after_tilde(code: u8) -> Meaning {
    Whole(match code {
        DC2 => Home,
        FF => Up,
        VT => Down,
        DC4 => BackTab,
        US => Foreground,
        EM => Background,
        GS => ErasePage,
        FS => ClearPage,
        ETB => ClearEndOfPageBackground,
        SI => ClearEndOfLine,
        CAN => ClearEndOfPage,
        SUB => InsertLine,
        DC3 => DeleteLine,
        NAK => LockKeyboard(On),
        ACK => LockKeyboard(Off),
        b'-' => ReadTerminalStatus,
        ENQ => ReadCursorAddress,
        RS => PrintPage,
        b'/' => Copy(On),
        b'5' => TransparentOn,
        b'?' => TransparentAndCopyOff,
        b'C' => Right,
        CR => UnstoredReturn,
        b'#' => BlockMode(On),
        b'$' => BlockMode(Off),
        b'.' => TransmitMode(Line),
        b'(' => TransmitMode(Page),
        b'%' => TransmitMode(Batch),
        b'+' => Protect(On),
        b'*' => Protect(Off),
        b'8' => AutoTab(On),
        b'9' => AutoTab(Off),
        SO => RemoteTransmit,
        DC1 => return Needs(Parameters::Coordinates),
        b'7' => return Needs(Parameters::HexCode(FieldSeparator)),
        b'4' => return Needs(Parameters::HexCode(FirstEndOfLine)),
        b'6' => return Needs(Parameters::HexCode(SecondEndOfLine)),
        b'3' => return Needs(Parameters::HexCode(FirstEndOfMessage)),
        _ => return after_either(code),
    })
}

fn after_either(code: u8) -> Meaning {
    Whole(match code {
        b'D' => Left,
        b'I' => UpScroll,
        b'1' => SetTab,
        b'2' => ClearTab,
        b'g' => ClearAllTabs,
        b'f' => EraseEndOfField,
        b'K' => EraseEndOfLine,
        b'J' => EraseEndOfPage,
        b't' => ClearLine,
        b'O' => DeleteCharacter,
        b'i' => InsertCharacter(On),
        b'j' => InsertCharacter(Off),
        b's' => BlinkLine(On),
        b'k' => BlinkLine(Off),
        b'a' => Security(On),
        b'b' => Security(Off),
        b'[' => HoldScreen(On),
        b'\\' => HoldScreen(Off),
        b'F' => Graphics(On),
        b'G' => Graphics(Off),
        b'Z' => ReadTerminalId,
        b'c' => SlowScroll(On),
        b'd' => SlowScroll(Off),
        b'=' => PadFunction(On),
        b'>' => PadFunction(Off),
        b';' => LockBlockKey(On),
        b':' => LockBlockKey(Off),
        b'E' => ResetFunctionKeys,
        b'|' | b'{' | b'}' => FunctionKeySyntax,
        b'N' => return Needs(Parameters::HexCode(StartOfMessage)),
        b'0' => return Needs(Parameters::HexCode(SecondEndOfMessage)),
        b'`' => return Needs(Parameters::CalledKey),
        b'@' => return Needs(Parameters::FunctionKey),
        _ => Unknown,
    })
}
