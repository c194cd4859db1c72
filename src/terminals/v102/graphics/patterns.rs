//! Line styles (Table 6-6) and fills (Table 6-7). The manual names them and does not draw them.

pub const FIRST_USER_STYLE: usize = 5;
pub const FIRST_USER_FILL: usize = 12;

/// In each, the lowest bit is the first dot.
#[derive(Clone)]
pub struct Patterns {
    pub styles: [u16; 8],
    pub fills: [[u8; 8]; 14],
    pub style: usize,
    pub fill: usize,
    /// How far along its style a line has got.
    pub phase: u32,
}

impl Default for Patterns {
    fn default() -> Self {
        let solid = [0xff; 8];
        Self {
            // Normal, dotted, dot dash, short dash, long dash, and the user's three.
            styles: [0xffff, 0x1111, 0x18ff, 0x1f1f, 0x0fff, 0xffff, 0xffff, 0xffff],
            fills: [
                solid,
                [0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa], // grey
                [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80], // rising to the right
                [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01], // rising to the left
                [0xff, 0x00, 0x00, 0x00, 0xff, 0x00, 0x00, 0x00], // horizontal lines
                [0x11; 8],                                        // vertical lines
                [0x81, 0x42, 0x24, 0x18, 0x18, 0x24, 0x42, 0x81], // slanted cross hatch
                [0xff, 0x01, 0x01, 0x01, 0xff, 0x01, 0x01, 0x01], // upright cross hatch
                [0x0f, 0x0f, 0xf0, 0xf0, 0x0f, 0x0f, 0xf0, 0xf0], // checkerboard
                [0x01, 0x00, 0x10, 0x00, 0x01, 0x00, 0x10, 0x00], // dots
                [0x01, 0x02, 0x04, 0x08, 0x10, 0x08, 0x04, 0x02], // vertical herringbone
                [0x81, 0x42, 0x24, 0x18, 0x81, 0x42, 0x24, 0x18], // horizontal herringbone
                solid,
                solid,
            ],
            style: 0,
            fill: 0,
            phase: 0,
        }
    }
}

impl Patterns {
    /// Whether the line style has a dot at its `n`th place.
    pub fn inks(&self, n: u32) -> bool {
        self.styles[self.style] >> (n % u16::BITS) & 1 == 1
    }

    pub fn fill_row(&self, y: i32) -> u8 {
        self.fills[self.fill][y.rem_euclid(8) as usize]
    }
}
