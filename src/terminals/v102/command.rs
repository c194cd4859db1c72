//! The commands of Appendices I and II, by the manual's names. Rows and columns count from 0.

use super::keys::Program;
use crate::emulator::Text;
use crate::screen::{Attrs, LineSize, Portion};
use crate::settings::Switch;
use crate::terminals::ansi::{MediaCopy, Rendition, Set, Shift};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    /// Codes that control representation mode shows.
    Shown(Vec<u8>),
    /// The mark that a cancelled sequence leaves.
    Substitute,
    Padding,
    /// A string or one of xterm's modes, which draws nothing.
    Modern,
    Bell,
    Flow(Switch),
    /// ETX, EOT or DLE, which may turn the line around or hang it up.
    LineControl(u8),

    Backspace,
    Tab,
    /// LF, VT or FF.
    LineFeed(u8),
    CarriageReturn,
    Up(usize),
    Down(usize),
    Right(usize),
    Left(usize),
    Address {
        row: usize,
        col: usize,
    },
    Vt52Address {
        row: usize,
        col: usize,
    },
    Index,
    ReverseIndex,
    NextLine,
    SaveCursor,
    RestoreCursor,
    ScrollingRegion {
        top: usize,
        bottom: usize,
    },
    SetTab,
    ClearTab,
    ClearAllTabs,

    EraseInPage(Portion),
    EraseInLine(Portion),
    InsertLines(usize),
    DeleteLines(usize),
    DeleteCharacters(usize),
    CharacterSize(LineSize),
    ScreenAlignment,

    VideoAttributes(Rendition),
    /// As that, and then these end, as on the terminals that came later.
    EndAttributes(Rendition, Attrs),
    /// `None` is the alternate ROM, which holds the language of Set-Up.
    CharacterSet(Shift, Option<Set>),
    Shift(Shift),
    SingleShift,
    Vt52Graphics(Switch),

    Modes(Switch, Vec<Mode>),
    EnterAnsi,
    /// The way back of a Wyse that has taken an ANSI personality.
    NativePersonality,
    AlternateKeypad(Switch),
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

/// Table 5-14 and 8.2.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    KeyboardAction,
    ControlRepresentation,
    InsertReplace,
    NoLocalEcho,
    AutoNewLine,
    CursorKey,
    Ansi,
    Column,
    SmoothScroll,
    ReverseVideo,
    Origin,
    AutoLineWrap,
    AutoRepeat,
    PrintFormFeed,
    PrintExtent,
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
