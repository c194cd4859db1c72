//! What can come from the user's terminal: presses, pastes, the mouse and its answers.

use super::Press;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Typed {
    Press(Press),
    /// A sequence with two meanings. The first holds if the user has put something on that key.
    Either {
        bound: Press,
        otherwise: Option<Press>,
    },
    /// A whole paste, which is never a command.
    Paste(Vec<u8>),
    PasteTooLong,
    Mouse(Mouse),
    Answer(Answer),
}

/// The column and row count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mouse {
    pub action: MouseAction,
    pub col: u16,
    pub row: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MouseAction {
    Click,
    Move,
    WheelUp,
    WheelDown,
}

/// What the user's terminal says when it is asked about graphics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Kitty,
    CellSize {
        width: u16,
        height: u16,
    },
    /// Every terminal gives this one, so it is asked for last.
    Attributes {
        sixel: bool,
    },
}
