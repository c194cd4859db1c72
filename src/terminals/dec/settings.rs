//! The Set-Up items that the Visual terminals lack.

use crate::settings::{Phrase, Switch, choice, settings};

choice! {
    /// In the order of DEC's conformance levels, with the VT52 below the first.
    #[derive(PartialOrd, Ord)]
    pub enum Level { Vt52 = "vt52", Vt100 = "vt100", Vt220 = "vt220", Vt320 = "vt320", Vt420 = "vt420" }
}

choice! {
    pub enum Controls { SevenBit = "7bit", EightBit = "8bit" }
}

choice! {
    pub enum Supplement { Dec = "dec", Latin1 = "latin1" }
}

choice! {
    pub enum Lines { L24 = "24", L25 = "25", L36 = "36", L48 = "48" }
}

impl Lines {
    const ALL: [(Self, usize); 4] = [(Self::L24, 24), (Self::L25, 25), (Self::L36, 36), (Self::L48, 48)];

    pub fn count(self) -> usize {
        Self::ALL[self as usize].1
    }

    /// The fewest that are as many as `count`, or else the most.
    pub fn at_least(count: usize) -> Self {
        Self::ALL.into_iter().find(|lines| lines.1 >= count).map_or(Self::L48, |lines| lines.0)
    }
}

settings! {
    pub struct Setup {
        /// The terminal whose commands are obeyed, up to the model's own.
        level: Level = ("level", "vt420"),
        /// Whether keys and reports start with ESC and a letter, or with one 8-bit code.
        controls: Controls = ("controls", "7bit"),
        /// The characters that bytes from 160 up stand for: DEC's multinational set, or Latin-1.
        supplement: Supplement = ("supplement", "dec"),
        /// Lines on the screen.
        lines: Lines = ("lines", "24"),
        /// The host may not change the user-defined keys. Only Set-Up unlocks them.
        keys_locked: Switch = ("udk-lock", "off"),
        /// What the host gets when it sends ENQ.
        answerback: Phrase<30> = ("answerback", ""),
    }
}
