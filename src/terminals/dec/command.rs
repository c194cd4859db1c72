//! What the DECs add to the shared actions. Rows, columns and pages count from 0.

use std::ops::Range;

use super::settings::{Controls, Level, Supplement};
use crate::emulator::{Text, names};
use crate::screen::{Attrs, Portion, Pos};
use crate::settings::Switch;
use crate::terminals::ansi::MediaCopy;
use crate::terminals::vdu::Meaning;

/// A rectangle as the host gives it. Its ends may lie far off the page.
#[derive(Clone, Debug)]
pub struct Area {
    pub rows: Range<usize>,
    pub cols: Range<usize>,
}

/// A mode by its number, which DEC's own have a question mark before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeNumber {
    Ansi(usize),
    Dec(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StatusLine {
    #[default]
    None,
    Indicator,
    Host,
}

#[derive(Clone, Debug)]
pub enum Report {
    Answerback,
    Identity,
    Version,
    Unit,
    Condition,
    Cursor,
    CursorAndPage,
    Printer,
    KeyLock,
    Keyboard,
    MacroSpace,
    MacroChecksum(usize),
    Integrity,
    Sessions,
    Mode(ModeNumber),
    Setting(String),
    CursorState,
    Tabs,
    Supplement,
    Extent,
    Checksum { request: usize, page: Option<usize>, area: Area },
}

#[derive(Clone)]
pub enum Command<'a> {
    Do(Meaning),
    Text(Text<'a>),
    /// A character of the right half, without its eighth bit.
    RightText(u8),
    /// Codes that are shown and not obeyed.
    Shown(Vec<u8>),
    /// The mark that SUB leaves.
    Substitute,
    /// LF, VT or FF.
    LineFeed(u8),
    Vt52Address(Pos),
    Modes(Switch, Vec<ModeNumber>),
    Level(Level, Controls),
    Controls(Controls),
    LeaveVt52,
    /// A reset, which is confirmed with the number if there is one.
    SecureReset(Option<usize>),
    /// Takes the first sets of a level of ISO 4873.
    Conform {
        has_latin_1: bool,
    },

    Designate {
        slot: usize,
        name: String,
        has_96: bool,
    },
    ShiftLeft(usize),
    ShiftRight(usize),
    SingleShift(usize),
    PreferSupplement(Supplement),
    SoftFont(String),

    Protect(Switch),
    EraseUnprotectedInPage(Portion),
    EraseUnprotectedInLine(Portion),
    Columns(usize),
    Lines(usize),
    StatusLine(StatusLine),
    WriteOnStatusLine(Switch),

    InsertColumns(usize),
    DeleteColumns(usize),
    ForwardIndex,
    BackIndex,
    Copy {
        area: Area,
        from: usize,
        to: Pos,
        page: usize,
    },
    Fill(Area, u8),
    Erase(Area),
    EraseUnprotected(Area),
    ChangeAttributes {
        area: Area,
        on: Attrs,
        off: Attrs,
    },
    ReverseAttributes(Area, Attrs),
    /// Whether a change of attributes takes a rectangle, and not a stretch of text.
    ExactArea(Switch),
    /// By so many pages, and then home.
    TurnPages(isize),
    SkipPages(isize),
    Page(usize),

    DefineKeys {
        clears: bool,
        locks: bool,
        definitions: Vec<u8>,
    },
    DefineMacro {
        number: usize,
        clears: bool,
        is_hex: bool,
        text: Vec<u8>,
    },
    Macro(usize),
    RestoreCursorState(Vec<u8>),
    RestoreTabs(Vec<usize>),
    Report(Report),
    Print(MediaCopy),
    PrintAllPages,
}

names!(Command<'_>, wrapping Do {
    Text(text) => "Text",
    RightText(code) => "GR",
    Shown(codes) => "Shown",
    Substitute => "SUB",
    LineFeed(code) => "LineFeed",
    Vt52Address(at) => "Vt52Address",
    Modes(switch, modes) => "Modes",
    Level(level, controls) => "DECSCL",
    Controls(controls) => "SC1T",
    LeaveVt52 => "EnterAnsi",
    SecureReset(number) => "DECSR",
    Conform { has_latin_1 } => "ACS",
    Designate { slot, name } => "SCS",
    ShiftLeft(slot) => "LS",
    ShiftRight(slot) => "LSR",
    SingleShift(slot) => "SS",
    PreferSupplement(set) => "DECAUPSS",
    SoftFont(name) => "DECDLD",
    Protect(switch) => "DECSCA",
    EraseUnprotectedInPage(portion) => "DECSED",
    EraseUnprotectedInLine(portion) => "DECSEL",
    Columns(count) => "DECSCPP",
    Lines(count) => "DECSLPP",
    StatusLine(kind) => "DECSSDT",
    WriteOnStatusLine(switch) => "DECSASD",
    InsertColumns(count) => "DECIC",
    DeleteColumns(count) => "DECDC",
    ForwardIndex => "DECFI",
    BackIndex => "DECBI",
    Copy { area, from, to, page } => "DECCRA",
    Fill(area, code) => "DECFRA",
    Erase(area) => "DECERA",
    EraseUnprotected(area) => "DECSERA",
    ChangeAttributes { area, on, off } => "DECCARA",
    ReverseAttributes(area, attrs) => "DECRARA",
    ExactArea(switch) => "DECSACE",
    TurnPages(count) => "NP",
    SkipPages(count) => "PPR",
    Page(page) => "PPA",
    DefineKeys { clears, locks } => "DECUDK",
    DefineMacro { number } => "DECDMAC",
    Macro(number) => "DECINVM",
    RestoreCursorState(report) => "DECRSPS",
    RestoreTabs(columns) => "DECRSPS",
    Report(report) => "Report",
    Print(copy) => "Print",
    PrintAllPages => "PrintAllPages",
});
