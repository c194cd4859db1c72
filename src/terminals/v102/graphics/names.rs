//! What `trace` and `detect` call each command.

use super::command::Command;
use crate::emulator::names;

names!(Command<'_>, wrapping Alphanumeric {
    Enter(mode) => "Enter",
    LeaveAsXterm => "LeaveAsXterm",
    ClearScreen => "ClearScreen",

    Lettering(text) => "Lettering",
    MoveCursor(point) => "MoveCursor",
    CarriageReturn => "CarriageReturn",
    Home => "Home",
    CharacterSize(number) => "CharacterSize",
    FontSize(size) => "FontSize",

    Address(point) => "Address",
    Pen(switch) => "Pen",
    Step(point) => "Step",
    LineStyle(number) => "LineStyle",
    DefineLineStyle { style, dots } => "DefineLineStyle",
    FillType(number) => "FillType",
    DefineFill { fill, rows } => "DefineFill",
    Rectangle { corner, size, filled } => "Rectangle",
    Arc { centre, radius, start, length, filled } => "Arc",
    Direction(number) => "Direction",
    DataLevel(level) => "DataLevel",

    LoadCrosshair => "LoadCrosshair",
    Inquiry => "Inquiry",
    AddressLoad(point) => "AddressLoad",
    DataLoad(code) => "DataLoad",
    MemoryRead { from, count } => "MemoryRead",
    Parameters(switch, parameters) => "Parameters",
    AuxiliaryPort(port) => "AuxiliaryPort",
    Print => "Print",
});
