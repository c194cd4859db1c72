//! The commands of chapters 5, 7 and 8, by the manual's names. Rows and columns count from 0.

use super::qualifiers::Qualifiers;
use super::settings::Extent;
use crate::emulator::Text;
use crate::screen::Paint;
use crate::screen::{LineSize, Portion};
use crate::settings::Switch;
use crate::terminals::ansi::{MediaCopy, Rendition, Set, Shift};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    /// Codes that control representation mode shows.
    Shown(Vec<u8>),
    Padding,
    /// A string or one of xterm's modes, which draws nothing.
    Modern,
    Bell,
    Flow(Switch),
    StartOfMessage,
    EndOfMessage,
    /// The turn-around code, and what that code does besides.
    TurnAround(Box<Command<'a>>),

    Backspace,
    LineFeed,
    FormFeed,
    CarriageReturn,
    Up(usize),
    Down(usize),
    Right(usize),
    Left(usize),
    NextLine(usize),
    PreviousLine(usize),
    /// Within the lines on display.
    Address {
        row: usize,
        col: usize,
    },
    /// Within all the pages.
    Position {
        row: usize,
        col: usize,
    },
    HorizontalAbsolute(usize),
    HorizontalRelative(usize),
    VerticalAbsolute(usize),
    VerticalRelative(usize),
    Index,
    ReverseIndex,
    SaveCursor,
    RestoreCursor,
    ScrollingRegion {
        top: usize,
        bottom: usize,
    },

    /// HT, which unlike the sequence scrolls and so destroys (Table 8-1).
    HorizontalTab,
    Tab(usize),
    BackTab(usize),
    SetTab,
    ClearTabs(Reach),

    EraseInPage(Portion),
    EraseInLine(Portion),
    EraseInArea(Portion),
    EraseInField(Portion),
    EraseCharacters(usize),
    InsertLines(usize),
    DeleteLines(usize),
    InsertCharacters(usize),
    DeleteCharacters(usize),
    EditingExtent(Extent),
    CharacterSize(LineSize),
    ScreenAlignment,

    VideoAttributes(Rendition, Paint),
    CharacterSets([Set; 2]),
    SecondCharacterSet(Set),
    Shift(Shift),

    DefineArea(Qualifiers),
    ClearAreaCodes(Reach),
    ClearFlags(Qualifiers),
    RemoteTransmit,
    /// In the order of 5.3.13.
    CommunicationCodes([u8; 7]),

    ScrollUp(usize),
    ScrollDown(usize),
    NextPage(usize),
    PreviousPage(usize),

    Modes(Switch, Vec<Mode>),
    Led(Switch),
    ProgramFunctionKey {
        key: usize,
        codes: Vec<u8>,
    },
    ResetFunctionKeys,
    Report(Report),
    Print(MediaCopy),
    PrintAll,
    SelfTest,
    Reset,

    Unknown,
}

/// Which tabs or area attribute codes to clear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Cursor,
    Line,
    All,
}

/// Table 5-8 and 8.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    GuardedAreaTransfer,
    KeyboardAction,
    ControlRepresentation,
    InsertReplace,
    Erasure,
    VerticalEditing,
    HorizontalEditing,
    Character,
    MultipleAreaTransfer,
    TransferTermination,
    EditBoundary,
    NewLine,
    LineTransmit,
    PageTransfer,
    Protect,
    AutoTab,
    ModifiedDataAreaTransfer,
    Column,
    Scrolling,
    Screen,
    Origin,
    Autowrap,
    Autorepeat,
    TransmitRequest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Report {
    Answerback,
    Identity,
    Condition,
    Cursor,
    CursorInMemory,
    /// With the request's own parameter, 0 or 1.
    Parameters(usize),
}
