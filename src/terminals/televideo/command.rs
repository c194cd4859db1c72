//! The commands of the family, by the manual's names.

use super::settings::{Columns, EditBoundary, EditKeys, Handshake, Language, Line25, Lines};
use crate::emulator::{Key, Route, Text};
use crate::screen::{Attrs, LineSize, Pos};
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

/// The commands that the 924 lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Added {
    Row(usize),
    Column(usize),
    /// DEL, which is padding unless the host has said otherwise.
    Delete,
    /// CAN, which starts transparent print only outside enhanced mode.
    Cancel,
    Enquiry,
    Page(usize),
    /// How many screens each page has.
    Pages(&'static [usize]),
    Width(Columns),
    DataLines(Lines),
    Split {
        line: usize,
        clear: Switch,
    },
    MoveSplit(isize),
    Unsplit {
        clear: Switch,
    },
    Window(usize),
    RollWindow(isize),
    LockLine(Switch),
    AttributeMode(AttributeMode),
    /// An attribute for what is written next, whatever the mode.
    CharacterAttribute(Attrs),
    ProtectAttribute {
        attrs: Attrs,
        add: Switch,
    },
    AreaAttribute(Area, Attrs),
    ClearToAttribute(Attrs),
    CharacterSize(LineSize),
    GraphicsCharacter(u8),
    LoadBank {
        bank: usize,
        set: u8,
    },
    ChooseBank {
        slot: Slot,
        bank: usize,
    },
    UseSet(Slot),
    /// A font is parsed and kept out of sight.
    Font,
    InsertMode(Switch),
    InsertCharacterCode(u8),
    InsertColumn,
    DeleteColumn,
    ClearToProtected(Part),
    ClearToCharacter(u8),
    ClearColumn(Option<u8>),
    EraseUnprotected {
        extent: Extent,
        filler: Filler,
    },
    EraseCharacter,
    Box(Pos),
    Fill {
        corner: Pos,
        code: u8,
        part: Part,
    },
    MoveRectangle {
        action: Action,
        from: (usize, Pos),
        corner: Pos,
        to: (usize, Pos),
    },
    Message(Vec<u8>),
    LabelLine {
        shift: Switch,
        text: Vec<u8>,
    },
    HideShiftedLabels,
    Label {
        shift: Switch,
        key: usize,
        text: Vec<u8>,
    },
    StatusLine(StatusStyle),
    /// A route of `None` is that of the ordinary keys. No text clears the program.
    ProgramKey {
        key: Key,
        route: Option<Route>,
        text: Vec<u8>,
    },
    ReadKey {
        key: Key,
        code: u8,
    },
    ClearKey(Key),
    ClearKeys,
    SendCharacter,
    ReportDecimal,
    ReportTime,
    LoadTime(Vec<u8>),
    Delimiter(usize, [u8; 2]),
    PrintTerminator(u8),
    PrintCharacter(u8),
    Feature(Features, Switch),
    MarginBellHere,
    CursorShown,
    AutoWrap(Switch),
    AutoScroll(Switch),
    AutoLineFeed(Switch),
    Enhanced(Switch),
    LocalMode,
    SaveSetUp {
        tabs: bool,
    },
    PrintWithTime,
    EndBidirectional,
    /// By the model's name.
    Personality(&'static str),
    /// An electrical or optical matter, by the two codes that name it, and its value.
    Keep([u8; 2], u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttributeMode {
    /// An attribute marks what is written next.
    Character,
    /// It takes no cell, and rules those from the cursor on.
    Line,
    Page,
    /// It takes a cell.
    Cell,
}

/// In the order of their codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    Data,
    Labels,
    Status,
    Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Primary,
    Secondary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Swap,
    Copy,
    Move,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StatusStyle {
    Off,
    Standard,
    Editing,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Features: u16 {
        /// ACK follows a print or the loading of a bank.
        const ACK = 1;
        /// ENQ is answered with the answerback.
        const ANSWERBACK = 1 << 1;
        const CAPS = 1 << 2;
        const MARGIN_BELL = 1 << 3;
        const WIDTH_CLEARS = 1 << 4;
        const DEL_MOVES = 1 << 5;
        /// A page is sent or printed from the top of the screen.
        const SENDS_FROM_SCREEN = 1 << 6;
        /// Rolling the window keeps the cursor in it.
        const CURSOR_DRAG = 1 << 7;
        const AUX_RECEIVE = 1 << 8;
        const BELL = 1 << 9;
    }
}
