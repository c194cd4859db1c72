//! The parts of an escape sequence, and what it turns out to mean.

use super::{Code, Mods, Press, Typed};

/// What the bytes after an ESC turn out to be.
#[derive(Debug, PartialEq, Eq)]
pub enum Parsed {
    /// More bytes are needed to tell.
    Partial,
    /// No sequence that we know, so the bytes were typed.
    Typed,
    Whole(Typed),
    /// The characters that one key or an input method made.
    Text(String),
    PasteStart,
    /// A sequence for a key that no old keyboard has a use for.
    Ignored,
}

pub fn key(code: Code, mods: Mods) -> Parsed {
    Parsed::Whole(Typed::Press(Press::new(code, mods)))
}

/// A sequence's parameters, each of which may have parts with colons between them.
pub struct Fields(Vec<Vec<u32>>);

impl Fields {
    pub fn new(parameters: &[u8]) -> Self {
        let number = |part: &[u8]| {
            let digits = part.iter().map_while(|&byte| char::from(byte).to_digit(10));
            digits.fold(0u32, |sum, digit| sum.saturating_mul(10).saturating_add(digit))
        };
        let fields = parameters.split(|&byte| byte == b';').filter(|_| !parameters.is_empty());
        Self(fields.map(|field| field.split(|&byte| byte == b':').map(number).collect()).collect())
    }

    pub fn parts(&self, field: usize) -> &[u32] {
        self.0.get(field).map_or(&[], Vec::as_slice)
    }

    pub fn firsts(&self) -> Vec<u32> {
        self.0.iter().filter_map(|parts| parts.first().copied()).collect()
    }
}
