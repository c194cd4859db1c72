//! What each byte looks like on a PC.

use crate::ascii::DEL;
use crate::emulator::read_text;
use crate::settings::Encoding;

/// The glyphs that the codes below a space have in every code page.
const LOW: [char; 32] = [
    ' ', '☺', '☻', '♥', '♦', '♣', '♠', '•', '◘', '○', '◙', '♂', '♀', '♪', '♫', '☼', '►', '◄', '↕', '‼', '¶',
    '§', '▬', '↨', '↑', '↓', '→', '←', '∟', '↔', '▲', '▼',
];

/// An encoding that is no code page leaves the upper half to page 437.
pub fn glyph(code: u8, encoding: Encoding) -> char {
    match code {
        ..b' ' => LOW[usize::from(code)],
        DEL => '⌂',
        _ => {
            let page = if encoding.is_code_page() { encoding } else { Encoding::Cp437 };
            read_text(&[code], page).next().unwrap_or(' ')
        }
    }
}
