//! What a terminal from its entry makes of the host's bytes.

use crate::emulator::Text;
use crate::settings::Switch;
use crate::terminals::vdu::{Meaning, Mode, Target};

pub enum Command<'a> {
    Text(Text<'a>),
    /// A line drawing character whose code is not printable ASCII.
    Glyph(char),
    Do(Meaning),
    Define(&'static str, Target, Vec<u8>),
    /// The modes of one X3.64 sequence.
    Modes(Vec<Mode>, Switch),
}

impl Command<'_> {
    pub const UNKNOWN: Self = Self::Do(Meaning::UNKNOWN);

    /// The command, free of the bytes that it was read from. Text cannot be.
    pub fn without_text(self) -> Command<'static> {
        match self {
            Self::Text(_) => Command::UNKNOWN,
            Self::Glyph(glyph) => Command::Glyph(glyph),
            Self::Do(meaning) => Command::Do(meaning),
            Self::Define(name, target, text) => Command::Define(name, target, text),
            Self::Modes(modes, switch) => Command::Modes(modes, switch),
        }
    }
}
