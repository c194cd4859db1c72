//! The national and line drawing sets of Appendix II.

use super::settings::Language;
use crate::screen::{Charset, SetTag};

/// Marks the cells that a transmission brackets as graphics.
pub const GRAPHIC: SetTag = SetTag(1);
const NATIONAL: SetTag = SetTag(2);

static SWEDISH: Charset = Charset::new(NATIONAL, br"$[\]{|}", &['¤', 'Ä', 'Ö', 'Å', 'ä', 'ö', 'å']);
static NORWEGIAN: Charset = Charset::new(NATIONAL, br"[\]{|}", &['Æ', 'Ø', 'Å', 'æ', 'ø', 'å']);
static GERMAN: Charset = Charset::new(NATIONAL, br"@[\]{|}~", &['§', 'Ä', 'Ö', 'Ü', 'ä', 'ö', 'ü', 'ß']);

/// The caret is the paragraph sign in Hazeltine mode, where the tilde is the lead-in (4.9).
#[rustfmt::skip]
pub static LINE_DRAWING: Charset = Charset::new(GRAPHIC, b"^`abcdefghijklmnopqrstuvwxyz{|}~", &[
    '¶', '─', '│', '┼', '┴', '┬', '└', '°', '±', '→', '…', '÷', '↓', '┐', '┘', '├',
    '┤', '¥', '¢', '£', '┌', '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '¶',
]);

impl Language {
    pub fn charset(self) -> &'static Charset {
        match self {
            Self::Us => &Charset::ASCII,
            Self::Swedish => &SWEDISH,
            Self::Norwegian => &NORWEGIAN,
            Self::German => &GERMAN,
        }
    }
}
