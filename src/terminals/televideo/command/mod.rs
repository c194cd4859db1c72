//! The commands of the family, by the manuals' names.

mod parameters;

pub use self::parameters::*;
use super::settings::{Columns, EditBoundary, EditKeys, Handshake, Language, Line25, Lines};
use crate::emulator::{Key, Route, Text};
use crate::screen::{Attrs, LineSize, Paint, Pos};
use crate::settings::{CursorStyle, Duplex, Port, Switch};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    /// A control code to show and not to obey.
    Quoted(u8),
    Padding,
    Bell,
    Flow(Switch),
    /// DEL, which is padding unless the host has said otherwise.
    Delete,
    /// CAN, which starts transparent print only outside enhanced mode.
    Cancel,
    Enquiry,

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
    Row(usize),
    Column(usize),
    /// The Wyse's home on the Viewpoint, whose own may be the bottom.
    TopHome,

    NextPage,
    PreviousPage,
    LinesPerPage(usize),
    ScrollingRegion {
        top: usize,
        bottom: usize,
    },
    AutoPage(Switch),
    SmoothScroll(Switch),
    Page(usize),
    /// To the next page or the previous, and never to the other window.
    TurnPage(isize),
    /// How many screens each page has.
    Pages(&'static [usize]),
    Width(Columns),
    DataLines(Lines),
    Split {
        kind: SplitKind,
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

    VisualAttribute(Attrs),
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
    /// Half of a double-height line, at single width.
    SlimCharacterSize(LineSize),
    AttributeBlock(Block),
    GraphicsBlock(Block),
    Graphics(Switch),
    CharacterSet(Language),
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
    /// AccuTerm's, which Pick systems send to any Wyse.
    Colour(Paint),

    CursorStyle(Option<CursorStyle>),
    LightBackground(Switch),
    Screen(Switch),
    Monitor(Switch),
    Show25thLine(Line25),
    LoadMessage(Vec<u8>),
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
        /// Only the characters, and not their attributes.
        foreground: bool,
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

    BlockMode(Switch),
    Duplex(Duplex),
    EditKeys(EditKeys),
    Handshake(Handshake),
    LockKeyboard(Switch),
    KeyClick(Switch),
    Send(Extent, Part),
    SendForm,
    Report(Report),
    SendCharacter,
    ReportDecimal,
    ReportTime,

    ExtensionPrint(Switch),
    TransparentPrint(Switch),
    Bidirectional(Switch),
    FormattedPrint(Part),
    UnformattedPrint,
    PrintWithTime,
    EndBidirectional,
    PrintTerminator(u8),
    PrintCharacter(u8),

    ComputerPort(Port),
    PrinterPort(Port),
    Delimiters([[u8; 2]; 4]),
    LoadTime(Vec<u8>),
    Delimiter(usize, [u8; 2]),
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
    /// By the model's name.
    Personality(&'static str),
    /// An electrical or optical matter, by the two codes that name it, and its value. Only a trace shows it.
    Keep([u8; 2], u8),
    SetUp(Vec<u8>),
    SelfTest,
    Reset,
    FactoryReset,

    Unknown,
}
