//! What `trace` and `detect` call each command.

use super::command::Command;
use crate::emulator::names;

names!(Command<'_> {
    Text(text) => "Text",
    Padding => "Padding",
    Bell => "Bell",
    LineFeed => "LineFeed",
    CarriageReturn => "CarriageReturn",
    UnstoredReturn => "UnstoredReturn",
    TurnAround(code) => "TurnAround",
    Flow(switch) => "Flow",

    Home => "Home",
    Up => "Up",
    Down => "Down",
    Right => "Right",
    Left => "Left",
    UpInPageMode => "UpInPageMode",
    RightInPageMode => "RightInPageMode",
    UpScroll => "UpScroll",
    Address { row, col } => "Address",

    Tab => "Tab",
    BackTab => "BackTab",
    SetTab => "SetTab",
    ClearTab => "ClearTab",
    ClearAllTabs => "ClearAllTabs",

    ClearLine => "ClearLine",
    ClearPage => "ClearPage",
    ClearEndOfLine => "ClearEndOfLine",
    ClearEndOfPage => "ClearEndOfPage",
    ClearEndOfPageBackground => "ClearEndOfPageBackground",
    EraseEndOfField => "EraseEndOfField",
    EraseEndOfLine => "EraseEndOfLine",
    EraseEndOfPage => "EraseEndOfPage",
    ErasePage => "ErasePage",

    Foreground => "Foreground",
    Background => "Background",
    Security(switch) => "Security",
    BlinkLine(switch) => "BlinkLine",
    SlowScroll(switch) => "SlowScroll",
    HoldScreen(switch) => "HoldScreen",
    Graphics(switch) => "Graphics",

    InsertLine => "InsertLine",
    DeleteLine => "DeleteLine",
    InsertCharacter(switch) => "InsertCharacter",
    DeleteCharacter => "DeleteCharacter",

    LockKeyboard(switch) => "LockKeyboard",
    PadFunction(switch) => "PadFunction",

    Copy(switch) => "Copy",
    TransparentOn => "TransparentOn",
    TransparentAndCopyOff => "TransparentAndCopyOff",
    PrintPage => "PrintPage",

    ReadCursorAddress => "ReadCursorAddress",
    ReadTerminalId => "ReadTerminalId",
    ReadTerminalStatus => "ReadTerminalStatus",

    BlockMode(switch) => "BlockMode",
    LockBlockKey(switch) => "LockBlockKey",
    TransmitMode(mode) => "TransmitMode",
    Protect(switch) => "Protect",
    AutoTab(switch) => "AutoTab",
    SetCode(framing, code) => "SetCode",
    RemoteTransmit => "RemoteTransmit",
    ProgramFunctionKey { key, program } => "ProgramFunctionKey",
    FunctionKeySyntax => "FunctionKeySyntax",
    ResetFunctionKeys => "ResetFunctionKeys",

    Unknown => "Unknown",
});
