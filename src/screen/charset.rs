//! Character sets: ASCII with some glyphs replaced.

use crate::ascii::{DEL, strip};

/// Which of its model's sets a cell was written in. Each model numbers its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetTag(pub u8);

impl SetTag {
    pub const ASCII: Self = Self(0);
}

#[derive(Debug)]
pub struct Charset {
    pub tag: SetTag,
    glyphs: [char; 128],
}

impl Charset {
    pub const ASCII: Self = Self::new(SetTag::ASCII, b"", &[]);

    /// ASCII, but with each of `codes` showing the glyph at the same place in `replacements`.
    pub const fn new<const N: usize>(tag: SetTag, codes: &[u8; N], replacements: &[char; N]) -> Self {
        let mut glyphs = [' '; 128];
        let mut code = b' ';
        while code < DEL {
            glyphs[code as usize] = code as char;
            code += 1;
        }
        let mut n = 0;
        while n < N {
            glyphs[codes[n] as usize] = replacements[n];
            n += 1;
        }
        Self { tag, glyphs }
    }

    #[inline]
    pub fn glyph(&self, code: u8) -> char {
        self.glyphs[usize::from(strip(code))]
    }

    /// The code that shows as `glyph`, if the set has it.
    pub fn code(&self, glyph: char) -> Option<u8> {
        (b' '..DEL).find(|&code| self.glyph(code) == glyph)
    }
}
