//! The commands that the 924 lacks, and their parameters.

use super::{Extent, Filler, Part};
use crate::emulator::{Key, Route};
use crate::screen::{Attrs, LineSize, Pos};
use crate::settings::Switch;
use crate::terminals::televideo::settings::{Columns, Lines};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Added {
    Row(usize),
    Column(usize),
    /// The Wyse's home on the Viewpoint, whose own may be the bottom.
    TopHome,
    /// DEL, which is padding unless the host has said otherwise.
    Delete,
    /// CAN, which starts transparent print only outside enhanced mode.
    Cancel,
    Enquiry,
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
    /// An electrical or optical matter, by the two codes that name it, and its value. Only a trace shows it.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SplitKind {
    Simple,
    /// The split can be moved, and its windows rolled and given other pages.
    Adjustable,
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
