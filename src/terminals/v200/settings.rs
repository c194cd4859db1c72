//! The rear-panel switches (3.1.2) and the options that a program can observe.

use crate::ascii::{CR, EOT, ETX};
use crate::settings::{Duplex, Switch, choice, settings};

choice! {
    pub enum ScrollMode { Scroll = "scroll", Page = "page" }
}

choice! {
    pub enum EndOfMessage { Cr = "cr", Eot = "eot", Etx = "etx" }
}

impl EndOfMessage {
    pub fn code(self) -> u8 {
        match self {
            Self::Cr => CR,
            Self::Eot => EOT,
            Self::Etx => ETX,
        }
    }
}

choice! {
    pub enum Language { Us = "us", Swedish = "swedish", Norwegian = "norwegian", German = "german" }
}

settings! {
    pub struct Switches {
        /// At the bottom of the screen, scroll or go back to the top.
        scroll_mode: ScrollMode = ("scroll-mode", "scroll"),
        /// Half duplex shows what is typed, and holds each report until the turn-around code.
        duplex: Duplex = ("duplex", "full"),
        /// Show what is typed, in full duplex too.
        local_echo: Switch = ("local-echo", "off"),
        /// The turn-around code in half duplex, and the code that ends a block transmission.
        end_of_message: EndOfMessage = ("end-of-message", "cr"),
        /// The national character set.
        charset: Language = ("charset", "us"),
        /// The keyboard sends no lower case.
        caps_only: Switch = ("caps-only", "off"),
    }
}

settings! {
    pub struct AutoLineFeed {
        /// A carriage return also moves down a line.
        switch: Switch = ("auto-lf", "off"),
    }
}

settings! {
    pub struct SpaceOverData {
        /// From a carriage return to the next line feed, spaces move the cursor and erase nothing.
        switch: Switch = ("space-over-data", "off"),
    }
}
