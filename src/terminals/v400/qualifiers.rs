//! What an area attribute code says of its area (Table 5-6).

use crate::screen::Cell;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Qualifiers: u16 {
        const PROTECTED = 1;
        const UNGUARDED = 1 << 1;
        const NUMERIC = 1 << 2;
        const ALPHA = 1 << 3;
        const RIGHT_JUSTIFY = 1 << 4;
        const MUST_FILL = 1 << 5;
        const TOTAL_FILL = 1 << 6;
        const MODIFIED = 1 << 7;
        /// A tab stop, which starts a field.
        const TAB = 1 << 8;
    }
}

impl Qualifiers {
    pub fn is_protected(self) -> bool {
        self.contains(Self::PROTECTED)
    }

    pub fn accepts(self, cell: &Cell) -> bool {
        match (self.contains(Self::NUMERIC), self.contains(Self::ALPHA)) {
            (true, false) => cell.is_empty() || "0123456789+,-.".contains(cell.glyph),
            (false, true) => !cell.glyph.is_ascii_digit(),
            _ => true,
        }
    }
}
