//! What the commands take.

use crate::screen::Pos;

/// Appendix E, from 0.
pub fn coordinate(code: u8) -> usize {
    code.wrapping_sub(b' ').into()
}

pub fn position(row: u8, col: u8) -> Pos {
    Pos { row: coordinate(row), col: coordinate(col) }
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
