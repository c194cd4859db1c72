//! The national sets of the Visual 102's Appendix VI, with ISO 646 where that is unreadable, and line drawing.

use crate::screen::{Charset, SetTag};
use crate::settings::choice;

choice! {
    /// In the order of the Visual 400's numbers for them, which are also their tags.
    pub enum Set {
        Us = "us",
        Uk = "uk",
        French = "french",
        German = "german",
        Swedish = "swedish" | "finnish",
        Norwegian = "norwegian" | "danish",
        Spanish = "spanish",
        Portuguese = "portuguese",
        LineDrawing = "line-drawing",
    }
}

#[rustfmt::skip]
static SETS: [Charset; 9] = [
    Charset::ASCII,
    Charset::new(SetTag(1), b"#", &['£']),
    Charset::new(SetTag(2), br"#@[\]{|}~", &['£', 'à', '°', 'ç', '§', 'é', 'ù', 'è', '¨']),
    Charset::new(SetTag(3), br"@[\]{|}~", &['§', 'Ä', 'Ö', 'Ü', 'ä', 'ö', 'ü', 'ß']),
    Charset::new(SetTag(4), br"@[\]^`{|}~", &['É', 'Ä', 'Ö', 'Å', 'Ü', 'é', 'ä', 'ö', 'å', 'ü']),
    Charset::new(SetTag(5), br"[\]^{|}", &['Æ', 'Ø', 'Å', 'Ü', 'æ', 'ø', 'å']),
    Charset::new(SetTag(6), br"[\]{|}", &['¡', 'Ñ', '¿', '°', 'ñ', 'ç']),
    Charset::new(SetTag(7), br"@[\]{|}~", &['§', 'Ã', 'Ç', 'Õ', 'ã', 'ç', 'õ', '°']),
    Charset::new(SetTag(8), b"_`abcdefghijklmnopqrstuvwxyz{|}~", &[
        ' ', '◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼',
        '⎺', '⎻', '─', '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
    ]),
];

impl Set {
    pub fn numbered(number: usize) -> Option<Self> {
        use Set::*;
        [Us, Uk, French, German, Swedish, Norwegian, Spanish, Portuguese, LineDrawing].get(number).copied()
    }

    #[inline]
    pub fn charset(self) -> &'static Charset {
        &SETS[self as usize]
    }
}
