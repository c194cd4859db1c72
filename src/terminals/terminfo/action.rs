//! What a capability does. Rows and columns count from 0.

use std::fmt;

use crate::emulator::Text;
use crate::screen::{Attrs, Portion};
use crate::settings::Switch;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It is understood, and changes nothing that we show.
    Nothing,
    Unknown,
    Bell,
    CarriageReturn,
    NextLine,
    /// Down, scrolling at the bottom.
    Index,
    ReverseIndex,
    Up(usize),
    Down(usize),
    LinesUp(usize),
    LinesDown(usize),
    Left(usize),
    Right(usize),
    Address(usize, usize),
    Row(usize),
    Column(usize),
    SaveCursor,
    RestoreCursor,
    Tab(usize),
    BackTab(usize),
    SetTab,
    ClearTab,
    ClearAllTabs,
    /// Its first and its last row.
    Region(usize, usize),
    ScrollUp(usize),
    ScrollDown(usize),
    Clear,
    EraseInPage(Portion),
    EraseInLine(Portion),
    EraseCharacters(usize),
    InsertLines(usize),
    DeleteLines(usize),
    InsertCharacters(usize),
    DeleteCharacters(usize),
    /// A character, and how often it is written.
    Repeat(u8, usize),
    RepeatLast(usize),
    Attributes(Change),
    Mode(Mode, Switch),
    /// One sequence both starts and ends the mode.
    Toggle(Mode),
    /// Text goes to the status line, from this column.
    EnterStatus(usize),
    LeaveStatus,
    ClearStatus,
    PrintScreen,
    ReportCursor,
    Identify,
    /// A text follows, for a function key or its label.
    Define(Target, Extent),
    Reset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Insert,
    Wrap,
    Origin,
    Cursor,
    ReverseVideo,
    Labels,
    Print,
    /// Codes show as the entry's line drawing characters.
    Drawing,
    /// X3.64's two sets: whether each is for line drawing, and whether the second is in use.
    FirstSetDraws,
    SecondSetDraws,
    SecondSet,
}

/// What is in both `on` and `off` is toggled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Change {
    pub on: Attrs,
    pub off: Attrs,
    pub drawing: Option<bool>,
}

impl Change {
    pub const fn only(on: Attrs) -> Self {
        Self { on, off: Attrs::VISUAL.union(Attrs::PROTECTED).difference(on), drawing: None }
    }

    pub const fn add(on: Attrs) -> Self {
        Self { on, off: Attrs::empty(), drawing: None }
    }

    pub const fn remove(off: Attrs) -> Self {
        Self { on: Attrs::empty(), off, drawing: None }
    }

    pub fn applied_to(self, attrs: Attrs) -> Attrs {
        (attrs - self.off) | (self.on - attrs)
    }
}

/// The function key of this number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Label(u8),
    /// It sends the text to the host.
    Key(u8),
    /// It has the terminal obey the text.
    LocalKey(u8),
}

/// Where a text ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Bytes(u8),
    Until(u8),
}

/// An action, and the capability that is its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Meaning(pub &'static str, pub Action);

pub enum Command<'a> {
    Text(Text<'a>),
    /// A line drawing character whose code is not printable ASCII.
    Glyph(char),
    Do(Meaning),
    Define(&'static str, Target, Vec<u8>),
    /// The modes of one X3.64 sequence.
    Modes(Vec<Mode>, Switch),
}

impl Command<'_> {
    pub const UNKNOWN: Self = Self::Do(Meaning("unknown", Action::Unknown));

    /// The command, free of the bytes that it was read from. Text cannot be.
    pub fn without_text(self) -> Command<'static> {
        match self {
            Self::Text(_) => Command::UNKNOWN,
            Self::Glyph(glyph) => Command::Glyph(glyph),
            Self::Do(meaning) => Command::Do(meaning),
            Self::Define(name, target, text) => Command::Define(name, target, text),
            Self::Modes(modes, switch) => Command::Modes(modes, switch),
        }
    }
}

/// `trace` shows the capability's name, and then what it does.
impl fmt::Debug for Command<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => write!(f, "Text({text:?})"),
            Self::Glyph(glyph) => write!(f, "acsc({glyph})"),
            Self::Do(Meaning(name, Action::Nothing)) => f.write_str(name),
            Self::Do(Meaning(name, Action::Address(row, col) | Action::Region(row, col))) => {
                write!(f, "{name}({row}, {col})")
            }
            Self::Do(Meaning(name, Action::Attributes(Change { on, .. }))) if on.is_empty() => {
                f.write_str(name)
            }
            Self::Do(Meaning(name, Action::Attributes(Change { on, .. }))) => write!(f, "{name}({on:?})"),
            Self::Do(Meaning(name, action)) => write!(f, "{name}({action:?})"),
            Self::Define(name, target, text) => write!(f, "{name}({target:?}, \"{}\")", text.escape_ascii()),
            Self::Modes(modes, switch) => write!(f, "Modes({switch:?}, {modes:?})"),
        }
    }
}
