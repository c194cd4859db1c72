//! What `trace` and `detect` call each command: most go by their capability's name.

use super::command::Command;
use crate::emulator::Named;
use crate::terminals::vdu::Target;

impl Named for Command<'_> {
    fn name(&self) -> &'static str {
        match self {
            Self::Text(_) => "Text",
            Self::Glyph(_) => "acsc",
            Self::Do(meaning) => meaning.name(),
            Self::Define(name, ..) => name,
            Self::Modes(..) => "Modes",
        }
    }

    fn arguments(&self) -> String {
        match self {
            Self::Text(text) => format!("{text:?}"),
            Self::Glyph(glyph) => glyph.to_string(),
            Self::Do(meaning) => meaning.arguments(),
            Self::Define(_, Target::Nowhere, _) => String::new(),
            Self::Define(_, target, text) => format!("{target:?}, \"{}\"", text.escape_ascii()),
            Self::Modes(modes, switch) => format!("{switch:?}, {modes:?}"),
        }
    }
}
