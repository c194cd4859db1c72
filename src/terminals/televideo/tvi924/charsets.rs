//! The national sets of Table H-1, and the special graphics.

use crate::screen::{Charset, SetTag};
use crate::terminals::televideo::settings::Language;

const NATIONAL: SetTag = SetTag(2);

/// In the order of their codes.
pub const LANGUAGES: [Language; 8] = {
    use Language::*;
    [Us, Uk, French, German, Spanish, Swedish, Norwegian, Portuguese]
};

static SETS: [Charset; 8] = [
    Charset::ASCII,
    Charset::new(NATIONAL, b"#", &['£']),
    Charset::new(NATIONAL, br"#@[\]`{|}~", &['£', 'à', '°', 'ç', '§', 'ë', 'é', 'ù', 'è', 'ï']),
    Charset::new(NATIONAL, br"@[\]{|}~", &['§', 'Ä', 'Ö', 'Ü', 'ä', 'ö', 'ü', 'ß']),
    Charset::new(NATIONAL, br"@[\]`~", &['¿', 'ñ', '¡', 'Ñ', '´', '°']),
    Charset::new(NATIONAL, br"@[\]^`{|}~", &['É', 'Ä', 'Ö', 'Å', 'Ü', 'é', 'ä', 'ö', 'å', 'ü']),
    Charset::new(NATIONAL, br"[\]^{|}~", &['Æ', 'Ø', 'Å', 'Ü', 'æ', 'ø', 'å', 'ü']),
    Charset::new(NATIONAL, br"@[\]{|}~", &['§', 'Ã', 'Ç', 'Õ', 'ã', 'ç', 'õ', '°']),
];

pub fn national(language: Language) -> &'static Charset {
    &SETS[language as usize]
}

/// Figure 4-4 is lost: this is the layout of the 950 and 955, in both letter cases.
#[rustfmt::skip]
pub static GRAPHICS: Charset = Charset::new(SetTag(1), b"ABCDEFGHIJKLMNOPQRabcdefghijklmnopqr_", &[
    '╰', '╭', '╮', '╯', '└', '┌', '┐', '┘', '┼', '│', '─', '┤', '├', '┬', '┴', '⎺', '⎽', '◆',
    '╰', '╭', '╮', '╯', '└', '┌', '┐', '┘', '┼', '│', '─', '┤', '├', '┬', '┴', '⎺', '⎽', '◆', '█',
]);
