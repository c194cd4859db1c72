//! The graphics Set-Up items (6.5).

use crate::settings::{AsciiCode, Switch, choice, settings};

choice! {
    pub enum DisplayMode { Both = "both", Auto = "auto", Graphics = "graphics", Alphanumeric = "alphanumeric" }
}

choice! {
    pub enum Scale { Tektronix = "tektronix" | "tek", Direct = "direct" }
}

choice! {
    pub enum CellSize { Large = "10x12", Medium = "9x10", Small = "7x9" }
}

choice! {
    pub enum AuxiliaryPort { CursorMove = "cursor-move", Pass = "pass", Transparent = "transparent" }
}

settings! {
    pub struct Setup {
        /// What always shows. The other of text and graphics shows while the terminal is in its mode.
        display_mode: DisplayMode = ("display-mode", "both"),
        /// Addresses are a Tektronix's 1024 by 780, or the plane's own 768 by 293.
        scale: Scale = ("graphics-scale", "tektronix"),
        /// The dots that a character takes on the plane.
        cell_size: CellSize = ("graphics-cell", "10x12"),
        /// On the plane, a space erases its cell.
        space_erases: Switch = ("graphics-space-erases", "on"),
        /// Ends a graphics report. NUL is not sent.
        first_trailer: AsciiCode = ("first-trailer", "CR"),
        /// Follows the first trailer code.
        second_trailer: AsciiCode = ("second-trailer", "EOT"),
        /// Turn a graphics print on its side.
        print_rotated: Switch = ("print-rotated", "off"),
        /// Only kept: there is no bit pad.
        auxiliary_port: AuxiliaryPort = ("auxiliary-port", "cursor-move"),
    }
}
