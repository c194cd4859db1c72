//! Character sets: ASCII with some glyphs replaced.

use super::{Cell, Kind};
use crate::ascii::{DEL, strip};

/// Which of its model's sets a cell was written in. Each model numbers its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetTag(pub u8);

impl SetTag {
    pub const ASCII: Self = Self(0);
    /// Graphics that are protected without write-protect being on, and so do not take its attribute.
    pub const SELF_PROTECTING: Self = Self(0x7f);
}

#[derive(Debug, PartialEq, Eq)]
pub struct Charset {
    pub tag: SetTag,
    /// Whole cells, so that writing a character is one copy.
    cells: [Cell; 128],
}

impl Charset {
    pub const ASCII: Self = Self::new(SetTag::ASCII, b"", &[]);

    /// ASCII, but with each of `codes` showing the glyph at the same place in `replacements`.
    pub const fn new<const N: usize>(tag: SetTag, codes: &[u8; N], replacements: &[char; N]) -> Self {
        let mut cells = [Cell::BLANK; 128];
        let mut code = 0u8;
        while code <= DEL {
            let glyph = if code.is_ascii_graphic() { code as char } else { ' ' };
            cells[code as usize] = Cell { glyph, code, set: tag, kind: Kind::Text, ..Cell::BLANK };
            code += 1;
        }
        let mut n = 0;
        while n < N {
            cells[codes[n] as usize].glyph = replacements[n];
            n += 1;
        }
        Self { tag, cells }
    }

    /// This set, with the codes from `first` on showing `glyphs`, which lie in the Basic Multilingual Plane.
    pub const fn with_run(mut self, first: u8, glyphs: &str) -> Self {
        let (mut bytes, mut code) = (glyphs.as_bytes(), first as usize);
        while !bytes.is_empty() {
            let (point, rest) = match *bytes {
                [a @ 0xe0..=0xff, b, c, ref rest @ ..] => {
                    ((a as u32 & 0xf) << 12 | (b as u32 & 0x3f) << 6 | c as u32 & 0x3f, rest)
                }
                [a @ 0xc0..=0xff, b, ref rest @ ..] => ((a as u32 & 0x1f) << 6 | b as u32 & 0x3f, rest),
                _ => (bytes[0] as u32, bytes.split_at(1).1),
            };
            if let Some(glyph) = char::from_u32(point) {
                self.cells[code].glyph = glyph;
            }
            (bytes, code) = (rest, code + 1);
        }
        self
    }

    #[inline]
    pub(super) fn cell(&self, code: u8) -> &Cell {
        &self.cells[usize::from(strip(code))]
    }

    /// The code that shows as `glyph`, if the set has it.
    pub fn code(&self, glyph: char) -> Option<u8> {
        (b' '..DEL).find(|&code| self.cell(code).glyph == glyph)
    }
}
