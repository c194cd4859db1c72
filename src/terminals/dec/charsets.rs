//! The character sets, and the codes that designate them.

use super::settings::Supplement;
use crate::screen::{Charset, SetTag};
use crate::terminals::ansi::Set;

const fn plain(tag: u8) -> Charset {
    Charset::new(SetTag(tag), b"", &[])
}

/// A place that DEC left empty shows its error character.
static SUPPLEMENTAL: Charset = plain(16)
    .with_run(b'!', "¡¢£␦¥␦§¤©ª«␦␦␦␦°±²³␦µ¶·␦¹º»¼½␦¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ␦ÑÒÓÔÕÖŒØÙÚÛÜŸ␦ß")
    .with_run(b'`', "àáâãäåæçèéêëìíîï␦ñòóôõöœøùúûüÿ␦");
static LATIN_1: Charset = plain(17)
    .with_run(b'!', "¡¢£¤¥¦§¨©ª«¬-®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with_run(b'`', "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ");
/// The seven parts of the large sigma have no characters of their own, and show as the nearest lines.
static TECHNICAL: Charset = plain(18)
    .with_run(b'!', "⎷┌─⌠⌡│⎡⎣⎤⎦⎛⎝⎞⎠⎨⎬┌└╲╱┐┘>␦␦␦␦≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨ␦Σ␦␦√ΩΞΥ⊂⊃∩∪∧∨")
    .with_run(b'`', "¬αβχδεφγηιθκλ␦ν∂πψρστ␦ƒωξυζ←↑→↓");
/// Stands in for every character of a soft font.
pub static SOFT: Charset = plain(19)
    .with_run(b'!', "▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒")
    .with_run(b'`', "▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒");

/// A national set, by what it has for ``# @ [ \ ] ^ _ ` { | } ~``.
const fn national(tag: u8, glyphs: [char; 12]) -> Charset {
    Charset::new(SetTag(tag), br"#@[\]^_`{|}~", &glyphs)
}

#[rustfmt::skip]
static NATIONAL: [(&[&str], Charset); 10] = [
    (&["4"], national(20, ['£', '¾', 'ĳ', '½', '|', '^', '_', '`', '¨', 'ƒ', '¼', '´'])),
    (&["C", "5"], national(21, ['#', '@', 'Ä', 'Ö', 'Å', 'Ü', '_', 'é', 'ä', 'ö', 'å', 'ü'])),
    (&["R", "f"], national(22, ['£', 'à', '°', 'ç', '§', '^', '_', '`', 'é', 'ù', 'è', '¨'])),
    (&["Q", "9"], national(23, ['#', 'à', 'â', 'ç', 'ê', 'î', '_', 'ô', 'é', 'ù', 'è', 'û'])),
    (&["K"], national(24, ['#', '§', 'Ä', 'Ö', 'Ü', '^', '_', '`', 'ä', 'ö', 'ü', 'ß'])),
    (&["Y"], national(25, ['£', '§', '°', 'ç', 'é', '^', '_', 'ù', 'à', 'ò', 'è', 'ì'])),
    (&["E", "6", "`"], national(26, ['#', 'Ä', 'Æ', 'Ø', 'Å', 'Ü', '_', 'ä', 'æ', 'ø', 'å', 'ü'])),
    (&["%6"], national(27, ['#', '@', 'Ã', 'Ç', 'Õ', '^', '_', '`', 'ã', 'ç', 'õ', '~'])),
    (&["Z"], national(28, ['£', '§', '¡', 'Ñ', '¿', '^', '_', '`', '°', 'ñ', 'ç', '~'])),
    (&["="], national(29, ['ù', 'à', 'é', 'ç', 'ê', 'î', 'è', 'ô', 'ä', 'ö', 'ü', 'û'])),
];

/// Each set of 94 characters with each of its names, the usual one first.
fn named() -> impl Iterator<Item = (&'static str, &'static Charset)> {
    let shared = [
        ("B", Set::Us),
        ("1", Set::Us),
        ("0", Set::LineDrawing),
        ("2", Set::LineDrawing),
        ("A", Set::Uk),
        ("H", Set::Swedish),
        ("7", Set::Swedish),
    ];
    let national = NATIONAL.iter().flat_map(|(names, set)| names.iter().map(move |&name| (name, set)));
    shared
        .map(|(name, set)| (name, set.charset()))
        .into_iter()
        .chain([("%5", &SUPPLEMENTAL), (">", &TECHNICAL)])
        .chain(national)
}

pub fn supplement(preferred: Supplement) -> &'static Charset {
    if preferred == Supplement::Latin1 { &LATIN_1 } else { &SUPPLEMENTAL }
}

/// The set that `name` designates, among those of 96 characters or those of 94.
pub fn find(name: &str, has_96: bool, preferred: Supplement) -> Option<&'static Charset> {
    match name {
        "<" => Some(supplement(preferred)),
        "A" if has_96 => Some(&LATIN_1),
        // DEC keeps the names that start with a space for soft fonts.
        _ if name.starts_with(' ') => Some(&SOFT),
        _ => named().find(|set| set.0 == name && !has_96).map(|set| set.1),
    }
}

/// A set's name, and whether it has 96 characters.
pub fn name(set: &Charset) -> (&'static str, bool) {
    let other = if set.tag == LATIN_1.tag { ("A", true) } else { (" @", false) };
    named().find(|named| named.1.tag == set.tag).map_or(other, |named| (named.0, false))
}

/// DEC's set for a keyboard's language, and DEC's number for that keyboard.
pub fn of_keyboard(language: Set) -> (&'static Charset, usize) {
    let (name, number) = match language {
        Set::Us => ("B", 1),
        Set::Uk => ("A", 2),
        Set::French => ("R", 14),
        Set::German => ("K", 7),
        Set::Swedish => ("H", 12),
        Set::Norwegian => ("E", 13),
        Set::Spanish => ("Z", 15),
        Set::Portuguese => ("%6", 16),
        Set::LineDrawing => ("0", 1),
    };
    (find(name, false, Supplement::Dec).unwrap_or(&Charset::ASCII), number)
}
