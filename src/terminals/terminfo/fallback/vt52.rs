//! The commands of the VT52, with what the Visual 200 adds or else what the Heath 19 does.

use super::visual;
use crate::ascii::{ESC, strip};
use crate::emulator::Input;
use crate::screen::{Attrs, Charset, Portion};
use crate::settings::Switch::{self, Off, On};
use crate::terminals::ansi::Set;
use crate::terminals::terminfo::command::Command;
use crate::terminals::v200::{Dialect, LINE_DRAWING};
use crate::terminals::vdu::Action::*;
use crate::terminals::vdu::{Change, Meaning, Mode};

/// The Visual 200's codes after ESC that all three have. Lines are inserted and deleted alike too.
const SHARED: &[u8] = b"ABCDFGHIJKLMYZ=>";
/// Those of DEC's printer option.
const PRINTING: &[u8] = b"WX]^_";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vt52 {
    Dec,
    Visual200,
    /// It gives most of the Visual 200's additions other meanings.
    Heath,
}

impl Vt52 {
    pub fn print_exits(self) -> &'static [&'static [u8]] {
        if self == Self::Heath { &[] } else { &[b"\x1bX"] }
    }

    pub fn line_drawing(self) -> &'static Charset {
        match self {
            Self::Dec => Set::LineDrawing.charset(),
            Self::Visual200 => &LINE_DRAWING,
            Self::Heath => &Charset::ASCII,
        }
    }

    pub fn read(self, input: &mut Input) -> Option<Command<'static>> {
        let code = if strip(*input.rest.first()?) == ESC { strip(*input.rest.get(1)?) } else { 0 };
        let meaning = match (self, code) {
            // A second ESC starts afresh.
            (_, ESC) => input.code().map(|_| Meaning::UNKNOWN)?,
            (Self::Visual200, _) if code != b'<' => visual::read(Dialect::Visual, input)?,
            _ if code == 0 || SHARED.contains(&code) || self == Self::Dec && PRINTING.contains(&code) => {
                visual::read(Dialect::Visual, input)?
            }
            _ => {
                input.rest = &input.rest[2..];
                match (self, code) {
                    (_, b'<') => Meaning("EnterAnsi", Mode(Mode::Ansi, On)),
                    (Self::Heath, b'x' | b'y') => heath_mode(input.code()?, (code == b'x').into()),
                    (Self::Heath, _) => heath(code),
                    _ => Meaning::UNKNOWN,
                }
            }
        };
        Some(Command::Do(meaning))
    }
}

fn heath(code: u8) -> Meaning {
    let (name, action) = match code {
        b'E' => ("clear", Clear),
        b'b' => ("EraseToCursor", EraseInPage(Portion::FromStart)),
        b'l' => ("EraseLine", EraseInLine(Portion::All)),
        b'o' => ("el1", EraseInLine(Portion::FromStart)),
        b'N' => ("dch1", DeleteCharacters(1)),
        b'@' => ("smir", Mode(Mode::Insert, On)),
        b'O' => ("rmir", Mode(Mode::Insert, Off)),
        b'j' => ("sc", SaveCursor),
        b'k' => ("rc", RestoreCursor),
        b'n' => ("u7", ReportCursor),
        b'p' => ("smso", Attributes(Change::add(Attrs::REVERSE))),
        b'q' => ("rmso", Attributes(Change::remove(Attrs::REVERSE))),
        b'v' => ("smam", Mode(Mode::Wrap, On)),
        b'w' => ("rmam", Mode(Mode::Wrap, Off)),
        b'z' => ("rs1", Reset),
        b't' | b'u' | b'{' | b'}' | b'[' | b'\\' => ("Ignored", Nothing),
        _ => return Meaning::UNKNOWN,
    };
    Meaning(name, action)
}

/// Of the modes that `ESC x` sets and `ESC y` resets, only the fifth shows: it hides the cursor.
fn heath_mode(code: u8, switch: Switch) -> Meaning {
    match (code, switch) {
        (b'5', On) => Meaning("civis", Mode(Mode::Cursor, Off)),
        (b'5', Off) => Meaning("cnorm", Mode(Mode::Cursor, On)),
        _ => Meaning("Ignored", Nothing),
    }
}
