//! The Set-Up items (chapter 3) that the Visual 400 lacks.

use crate::ascii::{CR, DC3, EOT, ETX, FF};
use crate::settings::{Phrase, Switch, choice, settings};

choice! {
    pub enum Emulation { Ansi = "ansi", Vt52 = "vt52" }
}

choice! {
    pub enum Identity { Vt102 = "vt102", Vt100 = "vt100" }
}

choice! {
    pub enum Protocol { XonXoff = "xon", Dtr = "dtr" }
}

choice! {
    pub enum Turnaround { Etx = "etx", Ff = "ff", Eot = "eot", Cr = "cr", Dc3 = "dc3" }
}

impl Turnaround {
    pub fn code(self) -> u8 {
        match self {
            Self::Etx => ETX,
            Self::Ff => FF,
            Self::Eot => EOT,
            Self::Cr => CR,
            Self::Dc3 => DC3,
        }
    }
}

choice! {
    pub enum PrintExtent { Region = "region", Screen = "screen" }
}

choice! {
    pub enum PrintTerminator { FormFeed = "ff", None = "none" }
}

settings! {
    pub struct Setup {
        /// The set of commands that the terminal obeys.
        emulation: Emulation = ("emulation", "ansi"),
        /// What the terminal says it is: a VT102, or a VT100 with a printer.
        identity: Identity = ("identity", "vt102"),
        /// Show the 25th line when it has something to say.
        status_line: Switch = ("status-line", "on"),
        /// How the terminal makes the host wait: by XON and XOFF under --flow xon, or by dropping DTR.
        handshake: Protocol = ("handshake", "xon"),
        /// What the host gets when it sends ENQ.
        answerback: Phrase<32> = ("answerback", ""),
        /// Send the answerback at the start.
        auto_answerback: Switch = ("auto-answerback", "off"),
        /// For half duplex: send the turn-around code after Return, a report or a function key.
        auto_turnaround: Switch = ("auto-turnaround", "off"),
        /// The turn-around code.
        turnaround: Turnaround = ("turnaround", "etx"),
        /// EOT hangs up the line, and shifted BREAK sends it first. If EOT turns around, DLE EOT does.
        disconnect_character: Switch = ("disconnect-character", "off"),
        /// What a page print takes.
        print_extent: PrintExtent = ("print-extent", "region"),
        /// What follows a page print.
        print_terminator: PrintTerminator = ("print-terminator", "ff"),
    }
}
