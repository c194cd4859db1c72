//! What a terminal can be told to do. Rows and columns count from 0.

use crate::screen::{Attrs, LineSize, Paint, Portion};
use crate::settings::Switch;
use crate::terminals::ansi::{Set, Shift};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It is understood, and changes nothing that we show.
    Nothing,
    Unknown,
    Bell,
    /// XON or XOFF.
    Flow(Switch),
    CarriageReturn,
    NextLine,
    /// Down, scrolling at the bottom.
    Index,
    /// As `Index`, but that it also returns in new line mode.
    LineFeed,
    ReverseIndex,
    /// Each so many times.
    Indexes(usize),
    ReverseIndexes(usize),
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
    /// Their first and last column.
    Margins(usize, usize),
    /// Its row or column, if that is not the cursor's.
    Margin(Side, Option<usize>),
    ScrollLeft(usize),
    ScrollRight(usize),
    ScrollUp(usize),
    ScrollDown(usize),
    /// Erases all of the page, and goes home.
    Clear,
    /// That, and ends protection.
    ClearAll,
    ClearUnprotected,
    /// Erases the line, and goes to its start.
    ClearLine,
    /// Fills the page with a character, and goes home.
    Fill(u8),
    EraseField,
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
    /// The same, in no cell even where other attributes take one.
    PenAttributes(Change),
    /// Underlines the character at the cursor, and moves past it.
    Underline,
    LineSize(LineSize),
    Designate(Shift, Set),
    Mode(Mode, Switch),
    /// One sequence both starts and ends the mode.
    Toggle(Mode),
    /// Text goes to the status line, from this column.
    EnterStatus(usize),
    LeaveStatus,
    ClearStatus,
    PrintScreen,
    ReportCursor,
    ReportCondition,
    ReportPrinter,
    /// The line's settings, in answer to this number.
    ReportParameters(usize),
    Identify,
    /// A text follows, which is not for the screen.
    Define(Target, Extent),
    /// Resets the modes, and keeps the screen.
    SoftReset,
    Reset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Top,
    Bottom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Insert,
    Wrap,
    Origin,
    Cursor,
    ReverseVideo,
    Labels,
    /// The keypad sends sequences in place of digits.
    Keypad,
    /// The host's bytes go to the printer alone, or to the screen as well.
    Print,
    Copy,
    /// What is written is protected, and shows dim.
    WriteProtect,
    /// What is protected can be neither erased nor written over.
    Protect,
    NewLine,
    /// There may be left and right margins.
    Margins,
    /// Where the width is fixed, a change of it only clears the screen.
    Wide,
    /// Off, an X3.64 terminal is a VT52.
    Ansi,
    /// Codes show as the entry's line drawing characters.
    Drawing,
    /// The second of X3.64's two sets is in use.
    SecondSet,
    KeyboardLock,
    /// Control codes are shown, and not obeyed.
    Monitor,
    NoLocalEcho,
    /// The cursor keys send the sequences that an application asks for.
    CursorKeys,
    SmoothScroll,
    AutoRepeat,
    PrintFormFeed,
    /// A page print takes the whole screen, and not only the region.
    PrintExtent,
}

/// What is in both `on` and `off` is toggled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Change {
    pub on: Attrs,
    pub off: Attrs,
    pub drawing: Option<bool>,
    pub paint: Paint,
}

impl Change {
    pub const fn only(on: Attrs) -> Self {
        Self {
            on,
            off: Attrs::VISUAL.union(Attrs::PROTECTED).difference(on),
            drawing: None,
            paint: Paint::RESET,
        }
    }

    pub const fn add(on: Attrs) -> Self {
        Self { on, off: Attrs::empty(), drawing: None, paint: Paint::NONE }
    }

    pub const fn remove(off: Attrs) -> Self {
        Self { on: Attrs::empty(), off, drawing: None, paint: Paint::NONE }
    }

    pub fn applied_to(self, attrs: Attrs) -> Attrs {
        (attrs - self.off) | (self.on - attrs)
    }
}

/// What a text is for. The numbers are those of function keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Label(u8),
    /// It sends the text to the host.
    Key(u8),
    /// It has the terminal obey the text.
    LocalKey(u8),
    Status,
    Printer,
    Nowhere,
}

/// Where a text ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Bytes(u8),
    /// At this code, which starts an ending of so many bytes.
    Until(u8, u8),
}

/// An action, and the capability that is its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning(pub &'static str, pub Action);

impl Meaning {
    pub const UNKNOWN: Self = Self("unknown", Action::Unknown);
}
