//! Braille characters, as pictures of 2 dots by 4.

pub const EMPTY: char = '\u{2800}';

/// Unicode's bit for each dot, by its y and its x.
const BITS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

/// The character that has a dot at each x and y that `is_lit`.
pub fn glyph(is_lit: impl Fn(usize, usize) -> bool) -> char {
    let bits: u32 = (0..8).filter(|n| is_lit(n % 2, n / 2)).map(|n| BITS[n / 2][n % 2]).sum();
    char::from_u32(u32::from(EMPTY) + bits).unwrap_or(EMPTY)
}

/// Tells whether `glyph` has a dot at an x and a y, if it is braille.
pub fn dots(glyph: char) -> Option<impl Fn(usize, usize) -> bool> {
    let bits = u32::from(glyph).checked_sub(EMPTY.into()).filter(|&bits| bits <= 0xff)?;
    Some(move |x: usize, y: usize| bits & BITS[y][x] != 0)
}
