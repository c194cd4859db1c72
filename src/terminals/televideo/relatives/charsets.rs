//! The relatives' line drawing, and the sets that a Wyse can load into its banks.

use crate::screen::{Charset, SetTag};

const LINES: &str = "┬└┌┐├┘│█┼┤─▒═┴║░";
const TELEVIDEO_LINES: &str = "╰╭╮╯└┌┐┘┼│─┤├┬┴⎺⎽◆";
const BANK: SetTag = SetTag(2);

const fn plain(tag: SetTag) -> Charset {
    Charset::new(tag, b"", &[])
}

/// A code's low four bits pick the glyph.
const fn wyse_graphics(tag: SetTag) -> Charset {
    plain(tag)
        .with_run(b'0', LINES)
        .with_run(b'@', LINES)
        .with_run(b'P', LINES)
        .with_run(b'`', LINES)
        .with_run(b'p', LINES)
}

pub static WYSE_GRAPHICS: Charset = wyse_graphics(SetTag(1));
pub static BARE_WYSE_GRAPHICS: Charset = wyse_graphics(SetTag::SELF_PROTECTING);
pub static BARE_TELEVIDEO_GRAPHICS: Charset = plain(SetTag::SELF_PROTECTING)
    .with_run(b'A', TELEVIDEO_LINES)
    .with_run(b'a', TELEVIDEO_LINES)
    .with_run(b'_', "█");

/// Code page 437, from 0xA1.
pub static MULTINATIONAL: Charset = plain(BANK)
    .with_run(b'!', "íóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀")
    .with_run(b'`', "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■");
static LATIN_1: Charset = plain(BANK)
    .with_run(b'!', "¡¢£¤¥¦§¨©ª«¬-®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with_run(b'`', "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþ");
static GRAPHICS_1: Charset =
    plain(BANK).with_run(b'0', "⁰¹²³⁴⁵⁶⁷⁸⁹:;►◄▲▼").with_run(b'`', "₀₁₂₃₄₅₆₇₈₉┘┐┌└┼▌▐─▄▀├┤┴┬│y╮╯╰╭▌");
static GRAPHICS_2: Charset =
    Charset::new(BANK, br"@DHLPTX\`dh", &['┌', '┐', '└', '┘', '┬', '┤', '├', '┴', '─', '│', '┼']);
static GRAPHICS_3: Charset = plain(BANK).with_run(b'A', "╰╭╮╯└┌┐┘┼│─┤├┬┴──♦▐▐▌▌▐▄▌▀████▌");

/// `None` is the native set.
pub fn loadable(set: u8) -> Option<&'static Charset> {
    Some(match set {
        b'@' | b'`' => return None,
        b'A' | b'a' => &MULTINATIONAL,
        b'C' => &GRAPHICS_1,
        b'E' => &GRAPHICS_2,
        b'F' => &GRAPHICS_3,
        b'N' | b'j' | b'I' | b'e' => &LATIN_1,
        _ => &Charset::ASCII,
    })
}
