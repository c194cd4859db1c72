//! The commands of Appendix I, by the manual's names.

use super::function_keys::Program;
use crate::emulator::Text;
use crate::settings::Switch;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    Text(Text<'a>),
    Padding,
    Bell,
    LineFeed,
    CarriageReturn,
    /// A Hazeltine CR after the lead-in, which is never stored (4.12.2.2).
    UnstoredReturn,
    /// EOT or ETX, either of which can be the turn-around code.
    TurnAround(u8),
    Flow(Switch),

    Home,
    Up,
    Down,
    Right,
    Left,
    /// The ADM-3A's VT and FF, which move only in page mode (4.2).
    UpInPageMode,
    RightInPageMode,
    UpScroll,
    /// A coordinate that is `None` stays as it is.
    Address {
        row: Option<usize>,
        col: Option<usize>,
    },

    Tab,
    BackTab,
    SetTab,
    ClearTab,
    ClearAllTabs,

    ClearLine,
    ClearPage,
    ClearEndOfLine,
    ClearEndOfPage,
    ClearEndOfPageBackground,
    EraseEndOfField,
    EraseEndOfLine,
    EraseEndOfPage,
    ErasePage,

    Foreground,
    Background,
    Security(Switch),
    BlinkLine(Switch),
    SlowScroll(Switch),
    HoldScreen(Switch),
    Graphics(Switch),

    InsertLine,
    DeleteLine,
    InsertCharacter(Switch),
    DeleteCharacter,

    LockKeyboard(Switch),
    PadFunction(Switch),

    Copy(Switch),
    TransparentOn,
    TransparentAndCopyOff,
    PrintPage,

    ReadCursorAddress,
    ReadTerminalId,
    ReadTerminalStatus,

    BlockMode(Switch),
    LockBlockKey(Switch),
    TransmitMode(TransmitMode),
    Protect(Switch),
    AutoTab(Switch),
    SetCode(Framing, u8),
    RemoteTransmit,
    ProgramFunctionKey {
        key: usize,
        program: Program,
    },
    /// A command that has a meaning only inside a function key's program.
    FunctionKeySyntax,
    ResetFunctionKeys,

    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransmitMode {
    Line,
    Page,
    Batch,
}

/// The programmable codes of a transmission (4.12.3.12 to 4.12.3.17).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    FieldSeparator,
    StartOfMessage,
    FirstEndOfLine,
    SecondEndOfLine,
    FirstEndOfMessage,
    SecondEndOfMessage,
}
