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
    pub enum StatusLine { Off = "off" | "false" | "no" | "0", On = "on" | "true" | "yes" | "1", Full = "full" }
}

choice! {
    pub enum DuplexMode {
        FdxA = "fdx-a" | "full",
        FdxB = "fdx-b",
        FdxC = "fdx-c",
        HdxA = "hdx-a" | "half",
        HdxB = "hdx-b",
    }
}

impl DuplexMode {
    pub fn is_half(self) -> bool {
        matches!(self, Self::HdxA | Self::HdxB)
    }

    /// Whether the modem lines must show a connection (7.3.1).
    pub fn needs_modem(self) -> bool {
        matches!(self, Self::FdxB | Self::FdxC)
    }
}

choice! {
    pub enum Direction { Transmit = "transmit", Receive = "receive" }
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

settings! {
    pub struct Setup {
        /// The set of commands that the terminal obeys.
        emulation: Emulation = ("emulation", "ansi"),
        /// What the terminal says it is: a VT102, or a VT100 with a printer.
        identity: Identity = ("identity", "vt102"),
        /// Show the 25th line when it has something to say. Full shows it always, with the cursor's
        /// position and the modes.
        status_line: StatusLine = ("status-line", "on"),
        /// Full duplex (fdx) or half (hdx). Fdx-b and fdx-c need the modem's lines. Half duplex shows what
        /// is typed and has no XON and XOFF, and in hdx-b each end waits for the turn-around code.
        duplex: DuplexMode = ("duplex", "fdx-a"),
        /// Whether the terminal or the host has the first turn, under duplex=hdx-b.
        initial_direction: Direction = ("initial-direction", "transmit"),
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
    }
}
