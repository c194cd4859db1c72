//! The Wyse's commands that start with ESC and a backquote, `c`, `d` or `e`.

use super::parameters::*;
use crate::ascii::*;
use crate::screen::Attrs;
use crate::settings::CursorStyle;
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::command::Command::{self, *};
use crate::terminals::televideo::command::Filler::{Nulls, Spaces};
use crate::terminals::televideo::command::{
    Action, AttributeMode, Extent, Features, Part, Report, Slot, StatusStyle,
};
use crate::terminals::televideo::member::Needs;
use crate::terminals::televideo::settings::{Columns, EditBoundary, Handshake, Lines};
use crate::terminals::televideo::tvi924::codes::{block, digit};

pub fn backquote(code: u8) -> Command<'static> {
    match code {
        b'0' => Command::CursorStyle(None),
        b'1' => CursorShown,
        b'2' => Command::CursorStyle(Some(CursorStyle::SteadyBlock)),
        b'3' => Command::CursorStyle(Some(CursorStyle::BlinkingUnderline)),
        b'4' => Command::CursorStyle(Some(CursorStyle::SteadyUnderline)),
        b'5' => Command::CursorStyle(Some(CursorStyle::BlinkingBlock)),
        b'6' => ProtectAttribute { attrs: Attrs::REVERSE, add: Off },
        b'7' => ProtectAttribute { attrs: Attrs::DIM, add: Off },
        b'A' => ProtectAttribute { attrs: Attrs::empty(), add: Off },
        b'B' => ProtectAttribute { attrs: Attrs::BLINK, add: On },
        b'C' => ProtectAttribute { attrs: Attrs::INVISIBLE, add: On },
        b'E' => ProtectAttribute { attrs: Attrs::UNDERLINE, add: On },
        b'F' => ProtectAttribute { attrs: Attrs::REVERSE, add: On },
        b'G' => ProtectAttribute { attrs: Attrs::DIM, add: On },
        b'8' => Screen(Off),
        b'9' => Screen(On),
        b':' => Width(Columns::Normal),
        b';' => Width(Columns::Wide),
        b'<'..=b'?' => SmoothScroll(On),
        b'@' => SmoothScroll(Off),
        b'H' => LockLine(On),
        b'I' => LockLine(Off),
        b'J' => MarginBellHere,
        b'a' => StatusLine(StatusStyle::Editing),
        b'b' => StatusLine(StatusStyle::Standard),
        b'c' => StatusLine(StatusStyle::Off),
        _ => Unknown,
    }
}

pub fn c_needs(codes: &[u8]) -> Needs {
    Needs::Codes(match *codes {
        [b'0' | b'1' | b'8'] => 4,
        [b'2'..=b'7' | b'?' | b'B' | b'C' | b'I' | b'\\' | b']' | b'^'] => 1,
        [b'@' | b'N'] => 2,
        [b';' | b'A'] => return Needs::Until(EM),
        [b'^', _, ref rest @ ..] => return needs_decimal(rest, 3),
        [letter @ (b'F' | b'G' | b'H'), ref rest @ ..]
            if wide_position(rest).is_none_or(|(_, code)| code.is_empty() && letter != b'G') =>
        {
            1
        }
        _ => return Needs::Nothing,
    })
}

pub fn c(codes: &[u8]) -> Command<'static> {
    let erase = |extent, filler| EraseUnprotected { extent, filler, foreground: false };
    let erase_foreground = |extent, filler| EraseUnprotected { extent, filler, foreground: true };
    match *codes {
        [b'0', ref rest @ ..] => wyse_port(rest, HOST_SPEEDS).map_or(Unknown, ComputerPort),
        [b'1', ref rest @ ..] => wyse_port(rest, PRINTER_SPEEDS).map_or(Unknown, PrinterPort),
        [b'2', b'0'] => Command::Handshake(Handshake::None),
        [b'2', b'1'] => Command::Handshake(Handshake::XonXoff),
        [b'2', b'3'] => Command::Handshake(Handshake::Both),
        [b'2', b'2'] => Command::Handshake(Handshake::Dtr),
        [b'<'] => Command::Report(Report::Answerback),
        [b'N', width, height] => GraphicsBlock(block(width.max(b' '), height.max(b' '))),
        [b'T'] => FactoryReset,
        [b'X'] => Reset,
        [b'\\', tone @ b'0'..=b'3'] => Feature(Features::BELL, (tone != b'0').into()),
        [name @ (b'3'..=b'7' | b']'), value] => Keep([b'c', name], value),
        [b'='] => Keep(*b"c=", 1),
        [b'8', ref time @ ..] if time.iter().all(u8::is_ascii_digit) => LoadTime(time.to_vec()),
        // SCO OpenServer names the banks from `@`.
        [b'?', b'0'..=b'3' | b'@'..=b'C'] => Font,
        [b'@', bank @ (b'0'..=b'3' | b'@'..=b'C'), set] => LoadBank { bank: (bank % 4).into(), set },
        [b'B', bank @ (b'0'..=b'3' | b'@'..=b'C')] => {
            ChooseBank { slot: Slot::Primary, bank: (bank % 4).into() }
        }
        [b'C', bank @ (b'0'..=b'3' | b'@'..=b'C')] => {
            ChooseBank { slot: Slot::Secondary, bank: (bank % 4).into() }
        }
        [b'D'] => UseSet(Slot::Primary),
        [b'E'] => UseSet(Slot::Secondary),
        [b'G', ref rest @ ..] => wide_position(rest).map_or(Unknown, |(corner, _)| Command::Box(corner)),
        [letter @ (b'F' | b'H'), ref rest @ ..] => {
            let Some((corner, &[code, ..])) = wide_position(rest) else { return Unknown };
            Fill { corner, code, part: if letter == b'H' { Part::All } else { Part::Unprotected } }
        }
        [b'I', code] => ClearColumn(Some(code)),
        [b'J'] => DeleteColumn,
        [b'M'] => InsertColumn,
        [b'K'] => EraseCharacter,
        [b'L'] => erase(Extent::Line, Nulls),
        [b'O'] => erase(Extent::Line, Spaces),
        [b'P'] => erase_foreground(Extent::Page, Spaces),
        [b'Q'] => erase_foreground(Extent::Page, Nulls),
        [b'R'] => erase_foreground(Extent::Line, Spaces),
        [b'S'] => erase_foreground(Extent::Line, Nulls),
        [b'U'] => ClearKeys,
        [letter @ (b'V' | b'W')] => SaveSetUp { tabs: letter == b'W' },
        [b'^', action @ b'0'..=b'2', ref rest @ ..] => {
            let Some([page, top, left, bottom, right, to_page, row, col]) = decimals(rest, b"PRCRCPRC")
            else {
                return Unknown;
            };
            let action = [Action::Swap, Action::Copy, Action::Move][digit(action)];
            MoveRectangle {
                action,
                from: (page, from_one(top, left)),
                corner: from_one(bottom, right),
                to: (to_page, from_one(row, col)),
            }
        }
        _ => Unknown,
    }
}

pub fn d(code: u8) -> Command<'static> {
    match code {
        b'#' => TransparentPrint(On),
        b'$' => EndBidirectional,
        b'%' => Bidirectional(On),
        b'*' => AutoPage(Off),
        b'+' => AutoPage(On),
        b'.' => AutoWrap(Off),
        b'/' => AutoWrap(On),
        b'&' => Feature(Features::SENDS_FROM_SCREEN, On),
        b'\'' | b'`' => Feature(Features::SENDS_FROM_SCREEN, Off),
        b' ' | b'!' => Feature(Features::AUX_RECEIVE, (code == b'!').into()),
        b'(' | b')' => Feature(Features::CURSOR_DRAG, (code == b')').into()),
        _ => Unknown,
    }
}

pub fn e(code: u8) -> Command<'static> {
    match code {
        b' ' => Feature(Features::ANSWERBACK, Off),
        b'!' => Feature(Features::ANSWERBACK, On),
        b'"' => Command::EditBoundary(EditBoundary::Line),
        b'#' => Command::EditBoundary(EditBoundary::Page),
        b'$' => KeyClick(Off),
        b'%' => KeyClick(On),
        b'&' => Feature(Features::CAPS, On),
        b'\'' => Feature(Features::CAPS, Off),
        b'(' => DataLines(Lines::L24),
        b')' => DataLines(Lines::L25),
        b'*' => DataLines(Lines::L42),
        b'+' => DataLines(Lines::L43),
        b'.' => Feature(Features::WIDTH_CLEARS, Off),
        b'/' => Feature(Features::WIDTH_CLEARS, On),
        b'0' | b'2' => Command::AttributeMode(AttributeMode::Page),
        b'1' => Command::AttributeMode(AttributeMode::Character),
        b'3' => Command::AttributeMode(AttributeMode::Line),
        b'4' => AutoLineFeed(Off),
        b'5' => AutoLineFeed(On),
        b'6' => Feature(Features::ACK, Off),
        b'7' => Feature(Features::ACK, On),
        b'D' => Feature(Features::DEL_MOVES, Off),
        b'E' => Feature(Features::DEL_MOVES, On),
        b'L' => Feature(Features::MARGIN_BELL, Off),
        b'M' => Feature(Features::MARGIN_BELL, On),
        b',' | b'-' | b'8' | b'9' | b'>' | b'?' | b'F'..=b'I' | b'N'..=b'V' => Keep([b'e', code], 1),
        _ => Unknown,
    }
}
