//! The commands of Appendix XI, by the manual's names.

use super::settings::{AuxiliaryPort, CellSize};
use crate::emulator::Text;
use crate::screen::Point;
use crate::screen::plane::Level;
use crate::settings::Switch;
use crate::terminals::v102;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Alphanumeric,
    Alphagraphics,
    Vector,
    PointPlot,
    Incremental,
    Crosshair,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    /// One for the terminal itself.
    Alphanumeric(v102::command::Command<'a>),
    Enter(Mode),
    /// One of xterm's ways out of graphics, which the board lacks.
    LeaveAsXterm,
    ClearScreen,

    Lettering(Text<'a>),
    /// So many cells right and up.
    MoveCursor(Point),
    CarriageReturn,
    Home,
    CharacterSize(i32),
    FontSize(CellSize),

    /// In the host's units.
    Address(Point),
    Pen(Switch),
    Step(Point),
    LineStyle(usize),
    DefineLineStyle {
        style: usize,
        dots: u16,
    },
    FillType(usize),
    DefineFill {
        fill: usize,
        rows: [u8; 8],
    },
    Rectangle {
        corner: Point,
        size: Point,
        filled: Switch,
    },
    Arc {
        centre: Point,
        radius: i32,
        start: i32,
        length: i32,
        filled: Switch,
    },
    Direction(usize),
    DataLevel(Level),

    LoadCrosshair,
    Inquiry,
    AddressLoad(Point),
    /// Five dots, the first in the lowest bit.
    DataLoad(u8),
    MemoryRead {
        from: Point,
        count: usize,
    },
    Parameters(Switch, Vec<Parameter>),
    AuxiliaryPort(AuxiliaryPort),
    Print,
}

/// Table 6-11.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    DirectScale,
    NondestructiveSpace,
    SmallCell,
}
