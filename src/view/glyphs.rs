//! Which characters the user's terminal can show.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Glyphs {
    #[default]
    Unicode,
    Ascii,
}

/// The ASCII character that stands in for each of some others.
const STAND_INS: &[(char, &str)] = &[
    ('-', "─═⎻⎼"),
    ('~', "⎺≈"),
    ('_', "⎽"),
    ('|', "│║"),
    ('#', "█▒░▓▄▀▌▐■±≠"),
    ('*', "◆×"),
    ('.', "·…∙"),
    ('\'', "°´"),
    ('<', "≤←«"),
    ('>', "≥→»"),
    ('^', "↑"),
    ('v', "↓"),
    ('/', "÷"),
    ('L', "£"),
    ('Y', "¥"),
    ('s', "ß§"),
    ('a', "àáâãäåæ"),
    ('c', "ç¢"),
    ('e', "èéêë"),
    ('i', "ìíîï"),
    ('n', "ñ"),
    ('o', "òóôõöø"),
    ('u', "ùúûü"),
    ('A', "ÃÄÅÆ"),
    ('C', "Ç"),
    ('E', "É"),
    ('N', "Ñ"),
    ('O', "ÕÖØ"),
    ('U', "Ü"),
];

impl Glyphs {
    pub fn from_locale() -> Self {
        let names = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
        let locale = names.into_iter().find(|locale| !locale.is_empty()).unwrap_or_default();
        if locale.to_lowercase().replace('-', "").contains("utf8") { Self::Unicode } else { Self::Ascii }
    }

    pub fn show(self, glyph: char) -> char {
        if self == Self::Unicode || glyph.is_ascii() {
            return glyph;
        }
        match (STAND_INS.iter().find(|(_, others)| others.contains(glyph)), glyph) {
            (Some(&(plain, _)), _) => plain,
            (None, '─'..='╿') => '+',
            (None, '⠁'..='⣿' | '●') => '*',
            (None, '▀'..='▟' | '◤' | '◥') => '#',
            (None, '₀'..='₉') => char::from_digit(u32::from(glyph) - u32::from('₀'), 10).unwrap_or('?'),
            (None, _) => '?',
        }
    }
}
