//! The commands of Appendices I and II, by the manual's names. Rows and columns count from 0.

use std::fmt;

use super::keys::Program;
use crate::emulator::Text;
use crate::screen::Attrs;
use crate::screen::Paint;
use crate::settings::Switch;
use crate::terminals::ansi::{MediaCopy, Rendition, Set, Shift};
use crate::terminals::vdu::{Action, Mode};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    /// Codes that control representation mode shows.
    Shown(Vec<u8>),
    /// The mark that a cancelled sequence leaves.
    Substitute,
    /// A string or one of xterm's modes, which draws nothing.
    Modern,
    /// ETX, EOT or DLE, which may turn the line around or hang it up.
    LineControl(u8),

    /// What it has in common with the other terminals of its kind.
    Shared(Shared),
    Backspace,
    /// LF, VT or FF.
    LineFeed(u8),
    Vt52Address {
        row: usize,
        col: usize,
    },

    VideoAttributes(Rendition, Paint),
    /// As that, and then these end, as on the terminals that came later.
    EndAttributes(Rendition, Paint, Attrs),
    /// `None` is the alternate ROM, which holds the language of Set-Up.
    CharacterSet(Shift, Option<Set>),
    SingleShift,

    Modes(Switch, Vec<NamedMode>),
    EnterAnsi,
    /// The way back of a Wyse that has taken an ANSI personality.
    NativePersonality,
    Led(Switch),
    ProgramFunctionKey {
        key: usize,
        program: Program,
    },
    Report(Report),
    Print(MediaCopy),
    SelfTest,
    Reset,

    /// What only the graphics board knows: a control code, a code after ESC, or xterm's way in.
    BoardControl(u8),
    BoardEscape(u8),
    BoardEntry,
    Unknown,
}

impl Command<'_> {
    pub const PADDING: Self = Self::of(Action::Nothing);

    pub const fn of(action: Action) -> Self {
        Self::Shared(Shared(action))
    }
}

/// An action, which `trace` calls by the manual's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shared(pub Action);

/// Table 5-14 and 8.2.2.
const MODES: [(Mode, &str); 15] = [
    (Mode::KeyboardLock, "KeyboardAction"),
    (Mode::Monitor, "ControlRepresentation"),
    (Mode::Insert, "InsertReplace"),
    (Mode::NoLocalEcho, "NoLocalEcho"),
    (Mode::NewLine, "AutoNewLine"),
    (Mode::CursorKeys, "CursorKey"),
    (Mode::Ansi, "Ansi"),
    (Mode::Wide, "Column"),
    (Mode::SmoothScroll, "SmoothScroll"),
    (Mode::ReverseVideo, "ReverseVideo"),
    (Mode::Origin, "Origin"),
    (Mode::Wrap, "AutoLineWrap"),
    (Mode::AutoRepeat, "AutoRepeat"),
    (Mode::PrintFormFeed, "PrintFormFeed"),
    (Mode::PrintExtent, "PrintExtent"),
];

/// A mode that the terminal has, with the manual's name for it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NamedMode(pub Mode, &'static str);

impl NamedMode {
    pub fn new(mode: Mode) -> Option<Self> {
        MODES.into_iter().find(|own| own.0 == mode).map(|(mode, name)| Self(mode, name))
    }
}

impl fmt::Debug for NamedMode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Report {
    Answerback,
    Identity,
    Condition,
    Cursor,
    /// With the request's own parameter, 0 or 1.
    Parameters(usize),
    Printer,
}
