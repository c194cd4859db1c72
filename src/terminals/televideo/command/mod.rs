//! The commands of the family, by the manual's names.

mod added;

pub use self::added::{Action, Added, Area, AttributeMode, Features, Slot, SplitKind, StatusStyle};
use super::settings::{EditBoundary, EditKeys, Handshake, Language, Line25};
use crate::emulator::{Route, Text};
use crate::screen::{Attrs, Pos};
use crate::settings::{CursorStyle, Duplex, Port, Switch};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    /// A control code to show and not to obey.
    Quoted(u8),
    Padding,
    Bell,
    Flow(Switch),

    Move(Motion),
    Address {
        page: Option<usize>,
        at: Pos,
    },
    Tab,
    FieldTab,
    BackTab,
    SetTab,
    ClearTab,
    ClearAllTabs,
    NextPage,
    PreviousPage,
    LinesPerPage(usize),
    ScrollingRegion {
        top: usize,
        bottom: usize,
    },
    AutoPage(Switch),
    SmoothScroll(Switch),

    VisualAttribute(Attrs),
    AttributeBlock(Block),
    GraphicsBlock(Block),
    Graphics(Switch),
    CharacterSet(Language),
    CursorStyle(Option<CursorStyle>),
    LightBackground(Switch),
    Screen(Switch),
    Monitor(Switch),
    Show25thLine(Line25),
    LoadMessage(Vec<u8>),
    HiddenCursor {
        page: usize,
        at: Pos,
        text: Vec<u8>,
    },

    WriteProtect(Switch),
    Protect(Switch),
    LogicalAttribute(Rule),
    LogicalAttributeMode(Switch),

    EditBoundary(EditBoundary),
    InsertCharacter,
    DeleteCharacter,
    InsertLine,
    DeleteLine,
    EraseLine(Filler),
    ErasePage(Filler),
    ClearAll(Filler),
    ClearUnprotected(Filler),
    ClearField,

    BlockMode(Switch),
    Duplex(Duplex),
    EditKeys(EditKeys),
    Handshake(Handshake),
    LockKeyboard(Switch),
    KeyClick(Switch),
    Send(Extent, Part),
    SendForm,
    Report(Report),

    ExtensionPrint(Switch),
    TransparentPrint(Switch),
    Bidirectional(Switch),
    FormattedPrint(Part),
    UnformattedPrint,

    ComputerPort(Port),
    PrinterPort(Port),
    Delimiters([[u8; 2]; 4]),
    Answerback(Vec<u8>),
    /// Three codes for each editing key from `first` on.
    EditingKeys {
        shift: Switch,
        first: usize,
        codes: Vec<u8>,
    },
    FunctionKey {
        shift: Switch,
        key: usize,
        route: Route,
        text: Vec<u8>,
    },
    SetUp(Vec<u8>),
    SelfTest,
    Reset,
    FactoryReset,

    Added(Added),
    Unknown,
}

/// The movements that logical attribute mode may refuse, other than addressing and tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Up,
    Down,
    Left,
    Right,
    Home,
    LineFeed,
    ReverseLineFeed,
    CarriageReturn,
    NewLine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filler {
    Spaces,
    Nulls,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Line,
    Page,
    Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Unprotected,
    Protected,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Report {
    Cursor,
    PageAndCursor,
    Identity,
    Answerback,
    MessageLine,
    StatusLine,
    Configuration,
    NonvolatileMemory,
}

bitflags::bitflags! {
    /// A logical attribute: what a field takes, and how much it needs.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Rule: u8 {
        const ALPHABETIC = 1;
        const NUMERIC = 1 << 1;
        const MUST_ENTER = 1 << 2;
        const TOTAL_FILL = 1 << 3;
    }
}
