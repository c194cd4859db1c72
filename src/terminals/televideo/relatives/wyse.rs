//! The Wyse 60's codes, on which the other relatives fall back. `wyse_groups` has those of three or more.

use super::parameters::*;
use super::wyse_groups as groups;
use crate::ascii::*;
use crate::screen::{Colour, LineSize, Paint};
use crate::settings::Duplex;
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::command::Command::{self, *};
use crate::terminals::televideo::command::Filler::{Nulls, Spaces};
use crate::terminals::televideo::command::Motion::*;
use crate::terminals::televideo::command::{Area, Extent, Part, Report, SplitKind};
use crate::terminals::televideo::member::{BARE, Needs};
use crate::terminals::televideo::settings::EditKeys;
use crate::terminals::televideo::tvi924::codes::digit;

pub const PRINT_ONE: u8 = BARE | DLE;

pub fn control(code: u8) -> Command<'static> {
    match code {
        NUL => Padding,
        ENQ => Enquiry,
        BEL => Bell,
        BS => Move(Left),
        HT => Tab,
        LF => Move(LineFeed),
        VT => Move(Up),
        FF => Move(Right),
        CR => Move(CarriageReturn),
        SO => LockKeyboard(Off),
        SI => LockKeyboard(On),
        XON => Flow(On),
        XOFF => Flow(Off),
        DC2 => ExtensionPrint(On),
        DC4 => ExtensionPrint(Off),
        SYN => Move(Down),
        CAN => Cancel,
        SUB => ClearUnprotected(Spaces),
        RS => Move(Home),
        US => Move(NewLine),
        DEL => Delete,
        _ => Unknown,
    }
}

#[inline]
pub fn needs(codes: &[u8]) -> Needs {
    Needs::Codes(match *codes {
        [b'=' | b'A' | b'Z'] => 2,
        [b'=', ..] => return Needs::Nothing,
        [b'G' | b'H' | b'D' | b'.' | b'[' | b'_' | b'^' | b'`' | b'~' | b'!' | PRINT_ONE] => 1,
        [b'c' | b'd' | b'e' | b'h' | b'w' | b'x' | b'z'] | [b'x', b'A' | b'C' | b'1' | b'3'] => 1,
        [b'-'] | [b'w', b'@'] => 3,
        // AccuTerm's own commands, which Pick systems send to any Wyse. These letters have a text after them.
        [STX] => 1,
        [STX, b'A' | b'B' | b'F' | b'j' | b'<' | b'>'] => return Needs::Until(CR),
        [b'a', ref rest @ ..] => return needs_decimal(rest, 1),
        [b'c', ref rest @ ..] => return groups::c_needs(rest),
        [b'Z', b'~', _] | [b'z', DEL] => return Needs::Nothing,
        [b'F' | b'f'] | [b'z', b'(' | b')' | b'0'..=b'?' | b'P'..=b'_'] => return Needs::Until(CR),
        [b'z', _] | [b'Z', _, _] => return Needs::Until(DEL),
        _ => return Needs::Nothing,
    })
}

#[inline]
pub fn escape(codes: &[u8]) -> Command<'static> {
    let split = |kind, line, clear| Split { kind, line: coordinate(line), clear };
    match *codes {
        [b'=', row, col] => Address { page: None, at: position(row, col) },
        [b'-', page, row, col] | [b'w', b'@', page, row, col] => {
            Address { page: Some(digit(page)), at: position(row, col) }
        }
        [b'a', ref rest @ ..] => {
            decimals(rest, b"RC").map_or(Unknown, |[row, col]| Address { page: None, at: from_one(row, col) })
        }
        [b'{'] => Move(Home),
        [b'j'] => Move(ReverseLineFeed),
        [b'i'] => FieldTab,
        [b'I'] => BackTab,
        [b'0'] => ClearAllTabs,
        [b'1'] => SetTab,
        [b'2'] => ClearTab,
        [b'K'] => NextPage,
        [b'J'] => PreviousPage,

        [b'G', b' '] => Text(crate::emulator::Text::one(b' ')),
        [b'G', code @ (b'0'..=b'?' | b'p'..)] => wyse_attribute(code).map_or(Unknown, VisualAttribute),
        [b'H', STX] => Graphics(On),
        [b'H', ETX] => Graphics(Off),
        [b'^', b'0'] => LightBackground(Off),
        [b'^', b'1'] => LightBackground(On),
        [b'U'] => Monitor(On),
        [b'u' | b'X'] => Monitor(Off),

        [b')'] => WriteProtect(On),
        [b'('] => WriteProtect(Off),
        [b'&'] => Protect(On),
        [b'\''] => Protect(Off),
        [b'Q'] => InsertCharacter,
        [b'W'] => DeleteCharacter,
        [b'E'] => InsertLine,
        [b'R'] => DeleteLine,
        [b'T'] => EraseLine(Spaces),
        [b't'] => EraseLine(Nulls),
        [b'Y'] => ErasePage(Spaces),
        [b'y'] => ErasePage(Nulls),
        [b'*'] => ClearAll(Nulls),
        [b'+'] => ClearAll(Spaces),
        [b':'] => ClearUnprotected(Nulls),
        [b';'] => ClearUnprotected(Spaces),

        [b'B'] => BlockMode(On),
        [b'C'] => BlockMode(Off),
        [b'D', b'F'] => Command::Duplex(Duplex::Full),
        [b'D', b'H'] => Command::Duplex(Duplex::Half),
        [b'k'] => Command::EditKeys(EditKeys::Local),
        [b'l'] => Command::EditKeys(EditKeys::Duplex),
        [b'#'] => LockKeyboard(On),
        [b'"'] => LockKeyboard(Off),
        [b'8'] => Quoted(STX),
        [b'9'] => Quoted(ETX),
        [b'4'] => Send(Extent::Line, Part::Unprotected),
        [b'5'] => Send(Extent::Page, Part::Unprotected),
        [b'6'] => Send(Extent::Line, Part::All),
        [b'7'] => Send(Extent::Page, Part::All),
        [b'S'] => Send(Extent::Message, Part::Unprotected),
        [b's'] => Send(Extent::Message, Part::All),
        [b'?'] => Command::Report(Report::Cursor),
        [b'/'] | [b'w', b'`' | b'.' | b',' | b'\''] => Command::Report(Report::PageAndCursor),
        [b' '] => Command::Report(Report::Identity),
        [b'P'] => FormattedPrint(Part::All),
        [b'@'] => FormattedPrint(Part::Unprotected),
        [b'p' | b'L'] => UnformattedPrint,

        [b'`', code] => groups::backquote(code),
        [b'c', ref rest @ ..] => groups::c(rest),
        [b'd', code] => groups::d(code),
        [b'e', code] => groups::e(code),

        [b'[', row] => Row(coordinate(row)),
        [b'_', col] => Column(coordinate(col)),
        [b'h' | b'w', page @ b'0'..=b'9'] => Page(digit(page)),
        [b'w', b'B'] => TurnPage(-1),
        [b'w', b'C'] => TurnPage(1),
        [b'w', b'G'] => Pages(&[1, 1, 1, 1]),
        [b'w', b'H'] => Pages(&[2, 2]),
        [b'w', b'I'] => Pages(&[4]),
        [b'w', b'J'] => Pages(&[1, 3]),
        [b'w', b'E'] => RollWindow(1),
        [b'w', b'F'] => RollWindow(-1),
        [b'x', b'A', line] => split(SplitKind::Simple, line, Off),
        [b'x', b'1', line] => split(SplitKind::Simple, line, On),
        [b'x', b'C', line] => split(SplitKind::Adjustable, line, Off),
        [b'x', b'3', line] => split(SplitKind::Adjustable, line, On),
        [b'x', b'@'] => Unsplit { clear: Off },
        [b'x', b'0'] => Unsplit { clear: On },
        [b'x', b'P'] => MoveSplit(1),
        [b'x', b'R'] => MoveSplit(-1),
        [b']'] => Window(0),
        [b'}'] => Window(1),
        [b'O'] => AutoScroll(On),
        [b'N'] => AutoScroll(Off),
        [b'G', b'@'] => CharacterSize(LineSize::Single),
        [b'G', b'A'] => CharacterSize(LineSize::DoubleWidth),
        [b'G', b'B'] => SlimCharacterSize(LineSize::DoubleTop),
        [b'G', b'C'] => SlimCharacterSize(LineSize::DoubleBottom),
        [b'G', b'D'] => CharacterSize(LineSize::DoubleTop),
        [b'G', b'E'] => CharacterSize(LineSize::DoubleBottom),
        [b'H', code] => GraphicsCharacter(b'0' + code % 16),
        [b'A', area @ b'0'..=b'3', code] => {
            let area = [Area::Data, Area::Labels, Area::Status, Area::Message][digit(area)];
            wyse_attribute(code).map_or(Unknown, |attrs| AreaAttribute(area, attrs))
        }
        [b'!', code] => wyse_attribute(code).map_or(Unknown, ClearToAttribute),
        [b'q'] => InsertMode(On),
        [b'r'] => InsertMode(Off),
        [b','] => ClearToProtected(Part::All),
        [b'.', code] => ClearToCharacter(code),
        [b'V'] => ClearColumn(None),
        [b'M'] => SendCharacter,
        [b'b'] => ReportDecimal,
        [b'z', DEL] => HideShiftedLabels,
        [b'Z', b'~', code] => wyse_key(code).map_or(Unknown, |key| ReadKey { key, code }),
        [PRINT_ONE, code] => PrintCharacter(code),
        [b'~', b'!'] => Enhanced(On),
        [b'~', b' '] => Enhanced(Off),
        [b'~', b'"'] => Personality("wy50"),
        [b'~', b'#'] => Personality("tvi910"),
        [b'~', b'$'] => Personality("tvi925"),
        [b'~', b'%'] => Personality("viewpoint"),
        [b'~', b'('] => Personality("tvi950"),
        [b'~', b'4'] => Personality("wy60"),
        [b'~', b'6'] => Personality("v102-vt52"),
        [b'~', b';'] => Personality("v102"),
        _ => Unknown,
    }
}

pub fn with_text(codes: &[u8], text: Vec<u8>) -> Command<'static> {
    let program = |code, route, text| wyse_key(code).map_or(Unknown, |key| ProgramKey { key, route, text });
    match *codes {
        [b'F'] => Message(text),
        [STX, ground @ (b'A' | b'B')] => match str::from_utf8(&text).map(str::parse) {
            Ok(Ok(number @ ..16)) if ground == b'A' => Command::Colour(Paint::fg(Colour::of_pc(number))),
            Ok(Ok(number @ ..16)) => Command::Colour(Paint::bg(Colour::of_pc(number))),
            _ => Unknown,
        },
        [b'z', b'('] | [b'f'] => LabelLine { shift: Off, text },
        [b'z', b')'] => LabelLine { shift: On, text },
        [b'z', field @ (b'0'..=b'?' | b'P'..=b'_')] => {
            Label { shift: (field >= b'P').into(), key: (field % 16).into(), text }
        }
        [b'z', code] if text.is_empty() => wyse_key(code).map_or(Unknown, ClearKey),
        [b'z', code] => program(code, direction(b'1'), text),
        [b'Z', way, code] => program(code, direction(way), text),
        [b'c', b';'] => Answerback(text),
        [b'c', b'A'] => Font,
        _ => Unknown,
    }
}

/// The Wyse 50 lacks what is the 60's alone, and CAN always starts transparent print.
pub fn control_of_50(code: u8) -> Command<'static> {
    if code == CAN { TransparentPrint(On) } else { control(code) }
}

pub fn escape_of_50(codes: &[u8]) -> Command<'static> {
    if matches!(codes, [b'e', b'0' | b'1']) { Unknown } else { escape(codes) }
}

pub fn escape_of_60(codes: &[u8]) -> Command<'static> {
    if matches!(codes, [b'!', _]) { Unknown } else { escape(codes) }
}
