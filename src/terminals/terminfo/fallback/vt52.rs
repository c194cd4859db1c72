//! The commands of the VT52, with what the Visual 200 adds or else what the Heath 19 does.

use super::visual;
use crate::ascii::{ESC, strip};
use crate::emulator::Input;
use crate::screen::Charset;
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::Set;
use crate::terminals::heath::{self, Feature};
use crate::terminals::terminfo::command::Command;
use crate::terminals::v200::{Dialect, LINE_DRAWING};
use crate::terminals::vdu::Action::*;
use crate::terminals::vdu::{Meaning, Mode};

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
            Self::Heath => &heath::GRAPHICS,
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
            (Self::Heath, _) if code != b'<' => input.code().and_then(|_| heath(input))?,
            _ => {
                input.rest = &input.rest[2..];
                if code == b'<' { Meaning("EnterAnsi", Mode(Mode::Ansi, On)) } else { Meaning::UNKNOWN }
            }
        };
        Some(Command::Do(meaning))
    }
}

/// Reads what follows ESC. Of the Heath's own modes, an entry's terminal has only the cursor's.
fn heath(input: &mut Input) -> Option<Meaning> {
    let mut codes = Vec::new();
    loop {
        codes.push(input.code()?);
        return Some(match heath::escape(&codes) {
            None => continue,
            Some(heath::Command::Do(meaning)) => meaning,
            Some(heath::Command::Feature(On, Feature::NoCursor)) => Meaning("civis", Mode(Mode::Cursor, Off)),
            Some(heath::Command::Feature(Off, Feature::NoCursor)) => Meaning("cnorm", Mode(Mode::Cursor, On)),
            Some(heath::Command::Feature(..)) => Meaning("Ignored", Nothing),
            Some(_) => Meaning::UNKNOWN,
        });
    }
}
