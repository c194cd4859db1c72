//! The nearest of our own terminals, whose decoder reads the sequences that an entry leaves out.
//!
//! How the entry addresses the cursor gives the family. The member is the one that reads most of the
//! entry's own sequences as the entry does.

mod televideo;
mod visual;
mod vt52;
pub mod x364;

pub use self::televideo::Televideo;
pub use self::vt52::Vt52;
use super::entry::Entry;
use super::trie::Trie;
use crate::ascii::*;
use crate::emulator::{BuiltIn, Input, Stream, Text};
use crate::screen::{Charset, Pos};
use crate::settings::{Encoding, Switch};
use crate::terminals::ansi::{self, MediaCopy, Set};
use crate::terminals::televideo::{relatives, tvi924};
use crate::terminals::terminfo::command::Command;
use crate::terminals::v200::{self, Dialect};
use crate::terminals::vdu::Action::{self, *};
use crate::terminals::vdu::{Meaning, Mode};
use crate::terminals::{dec, heath, v102};

pub const CSI: u8 = 0x9b;

/// What these mean on any terminal, unless its entry says otherwise.
pub const COMMON: [(u8, Meaning); 9] = [
    (NUL, Meaning("pad", Nothing)),
    (DEL, Meaning("pad", Nothing)),
    (XON, Meaning("xonc", Flow(Switch::On))),
    (XOFF, Meaning("xoffc", Flow(Switch::Off))),
    (BEL, Meaning("bel", Bell)),
    (BS, Meaning("cub1", Left(1))),
    (HT, Meaning("ht", Tab(1))),
    (LF, Meaning("ind", LineFeed)),
    (CR, Meaning("cr", CarriageReturn)),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    Televideo(Televideo),
    Vt52(Vt52),
    /// `~` and DC1: the Visual 200 in its Hazeltine mode.
    Hazeltine,
    /// `ESC [`, or its one byte.
    X364 {
        has_c1: bool,
    },
    None,
}

/// Those that address with `ESC =`, and with `ESC Y`. Of two that fit alike, the earlier is taken.
const FAMILIES: [&[Fallback]; 2] = [
    &[
        Fallback::Televideo(Televideo::Tvi950),
        Fallback::Televideo(Televideo::Wyse60),
        Fallback::Televideo(Televideo::Tvi924),
    ],
    &[
        Fallback::Vt52(Vt52::Visual200),
        Fallback::Vt52(Vt52::Dec),
        Fallback::Vt52(Vt52::Heath),
        Fallback::Televideo(Televideo::Viewpoint),
    ],
];

impl Fallback {
    /// The first of the entry's family.
    pub fn of(entry: &Entry) -> Self {
        let address = entry.formula("cup").map(|formula| formula.with(&[1, 1]));
        let sample =
            address.or_else(|| ["cuu1", "el", "clear"].into_iter().find_map(|name| entry.plain(name)));
        match *sample.unwrap_or_default() {
            [ESC, b'=', _, _, ..] => FAMILIES[0][0],
            [ESC, b'Y', _, _, ..] => FAMILIES[1][0],
            [b'~', XON, _, _] => Self::Hazeltine,
            [ESC, b'[', ..] | [_, ESC, b'[', ..] => Self::X364 { has_c1: false },
            [CSI, ..] => Self::X364 { has_c1: true },
            _ => Self::None,
        }
    }

    /// The one of this family that agrees best with `entry`, whose sequences are in `own`.
    pub fn nearest(self, entry: &Entry, own: &Trie) -> Self {
        let Some(family) = FAMILIES.into_iter().find(|family| family.contains(&self)) else { return self };
        let strings: Vec<_> = entry.outputs().map(|(_, bytes)| bytes).collect();
        let agreement =
            |fallback: &Self| strings.iter().map(|bytes| fallback.agreement(bytes, own)).sum::<i32>();
        // The 924 has parameters where the others have none, and must not win by knowing less of their commands.
        let is_924 = matches!(entry.plain("clear").as_deref(), Some([ESC, b'*', _]));
        let members = family
            .iter()
            .copied()
            .filter(|&fallback| is_924 || fallback != Self::Televideo(Televideo::Tvi924));
        members.rev().max_by_key(agreement).unwrap_or(self)
    }

    /// 1 if it reads `bytes` as the entry does, -1 if otherwise, and 0 if either has no opinion.
    fn agreement(self, bytes: &[u8], own: &Trie) -> i32 {
        let Some((&Meaning(_, meant), _)) = own.find(bytes).whole.filter(|whole| whole.1 == bytes.len())
        else {
            return 0;
        };
        match (meant, self.action(bytes)) {
            (Nothing, _) | (_, Some(Unknown) | None) => 0,
            (Clear | ClearAll | ClearUnprotected, Some(Clear | ClearAll | ClearUnprotected)) => 1,
            (Attributes(_) | PenAttributes(_), Some(Attributes(_) | Mode(Mode::WriteProtect, _))) => 1,
            // Few entries say with `mc5i` that what is printed does not show.
            (Mode(Mode::Print | Mode::Copy, meant), Some(Mode(Mode::Print | Mode::Copy, read)))
                if read == meant =>
            {
                1
            }
            (_, Some(read)) if read == meant => 1,
            _ => -1,
        }
    }

    /// The model of ours that has its keyboard.
    pub fn keyboard(self) -> Option<&'static BuiltIn> {
        Some(match self {
            Self::Televideo(Televideo::Tvi950) => &relatives::TVI950,
            Self::Televideo(Televideo::Tvi924) => &tvi924::MODEL,
            Self::Televideo(Televideo::Wyse60) => &relatives::WY60,
            Self::Televideo(Televideo::Viewpoint) => &relatives::VIEWPOINT,
            Self::Vt52(Vt52::Visual200) => &v200::VISUAL,
            Self::Vt52(Vt52::Dec) => &v102::VT52,
            Self::Vt52(Vt52::Heath) => &heath::MODEL,
            Self::Hazeltine => &v200::HAZELTINE,
            Self::X364 { .. } => &dec::VT220,
            Self::None => return None,
        })
    }

    pub fn is_x364(self) -> bool {
        matches!(self, Self::X364 { .. })
    }

    /// Whether a command of its own may start with `code`.
    pub fn may_start(self, code: u8) -> bool {
        match self {
            Self::Televideo(_) | Self::Vt52(_) => code.is_ascii_control(),
            Self::Hazeltine => code == b'~',
            Self::X364 { .. } | Self::None => false,
        }
    }

    /// Reads one command from its start. `None` means that the input ran out. X3.64 has its own way.
    pub fn read(self, input: &mut Input) -> Option<Command<'static>> {
        match self {
            Self::Televideo(member) => member.read(input),
            Self::Vt52(member) => member.read(input),
            Self::Hazeltine => hazeltine(input),
            Self::X364 { .. } | Self::None => input.code().map(|_| Command::UNKNOWN),
        }
    }

    /// What `bytes` do, if they are one command.
    pub fn action(self, bytes: &[u8]) -> Option<Action> {
        let mut input = Input { rest: bytes, encoding: Encoding::SevenBit, stream: Stream::Ended };
        match self.read(&mut input)? {
            Command::Do(Meaning(_, action)) if input.rest.is_empty() => Some(action),
            _ => None,
        }
    }

    /// Whether its addresses are the entry's, and reach as far.
    pub fn addresses_as(self, entry: &Entry) -> bool {
        let corner = Pos { row: entry.size().rows - 1, col: entry.size().cols - 1 };
        let address = entry.formula("cup").map(|formula| formula.with(&[corner.row, corner.col]));
        address.and_then(|bytes| self.action(&bytes)) == Some(Address(corner.row, corner.col))
    }

    /// The codes after ESC that it leaves to stray ANSI sequences.
    pub fn stray_starts(self) -> &'static str {
        match self {
            Self::Televideo(_) => "[]",
            Self::Vt52(Vt52::Visual200) => "[]P()",
            Self::Vt52(_) | Self::Hazeltine | Self::None => "[]P()78",
            Self::X364 { .. } => "",
        }
    }

    pub fn print_exits(self) -> &'static [&'static [u8]] {
        match self {
            Self::Televideo(member) => member.print_exits(),
            Self::Vt52(member) => member.print_exits(),
            Self::X364 { .. } => MediaCopy::EXITS,
            Self::Hazeltine | Self::None => &[],
        }
    }

    pub fn line_drawing(self) -> &'static Charset {
        match self {
            Self::Televideo(member) => member.line_drawing(),
            Self::Vt52(member) => member.line_drawing(),
            Self::X364 { .. } => Set::LineDrawing.charset(),
            Self::Hazeltine | Self::None => &Charset::ASCII,
        }
    }

    pub fn cursor_report(self, Pos { row, col }: Pos) -> Vec<u8> {
        let codes = [row, col].map(|number| b' '.wrapping_add(number as u8));
        match self {
            Self::Televideo(_) => [&codes[..], &[CR]].concat(),
            Self::Vt52(_) => [b"\x1bY", &codes[..]].concat(),
            _ => ansi::cursor_report(Pos { row, col }).into_bytes(),
        }
    }

    pub fn identity(self) -> &'static [u8] {
        match self {
            Self::Vt52(_) => b"\x1b/K",
            Self::X364 { .. } => b"\x1b[?1;0c",
            _ => b"",
        }
    }
}

/// The Hazeltine's own commands are tildes and a control code. Any other tilde is text.
fn hazeltine(input: &mut Input) -> Option<Command<'static>> {
    let code = input.rest.iter().copied().map(strip).find(|&code| code != b'~')?;
    let mut ahead = Input { ..*input };
    if code.is_ascii_control()
        && let meaning = visual::read(Dialect::Hazeltine, &mut ahead)?
        && meaning != Meaning::UNKNOWN
    {
        *input = ahead;
        return Some(Command::Do(meaning));
    }
    input.code().map(|code| Command::Text(Text::one(code)))
}
