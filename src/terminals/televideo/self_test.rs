//! The video self test (chapter 6). Figure 6-1 is unreadable, so the layout is reconstructed.

use super::Televideo;
use super::command::Filler;
use super::send::VISUAL_BITS;
use crate::screen::{Attrs, Pen, Pos};

const SAMPLE: std::ops::RangeInclusive<u8> = b'0'..=b'W';
const FIRST_SAMPLE_ROW: usize = 6;

impl Televideo {
    /// Clears the page, and shows every character and the 32 attributes, at full and half intensity.
    pub(super) fn self_test(&mut self) {
        self.clear_all(Filler::Spaces);
        let ascii = Pen::default();
        self.test_line(Pos { row: 0, col: 0 }, b'!'..=b'O', ascii);
        self.test_line(Pos { row: 1, col: 0 }, b'P'..=b'~', ascii);
        self.test_line(Pos { row: 2, col: 0 }, 0..=0x1f, ascii);
        self.test_line(Pos { row: 3, col: 0 }, b'@'..=b'~', Pen { charset: self.member.graphics, ..ascii });
        for bits in 0..16 {
            let chosen = VISUAL_BITS.into_iter().enumerate().filter(|(place, _)| bits >> place & 1 == 1);
            let attrs: Attrs = chosen.map(|(_, attr)| attr).collect();
            for (col, attrs) in [(0, attrs), (SAMPLE.count(), attrs | Attrs::DIM)] {
                self.test_line(Pos { row: FIRST_SAMPLE_ROW + bits, col }, SAMPLE, Pen { attrs, ..ascii });
            }
        }
    }

    fn test_line(&mut self, at: Pos, codes: impl Iterator<Item = u8>, pen: Pen) {
        let start = self.chassis.screen.offset(Pos { row: self.state.pages.rows().start + at.row, ..at });
        (start..).zip(codes).for_each(|(offset, code)| self.chassis.screen.set(offset, pen.shown(code)));
    }
}
