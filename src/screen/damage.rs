//! What has changed on display: scrolls as moves, then the rows to repaint.

use std::ops::Range;

use super::ROWS;

/// Past this many separate scrolls, repainting is cheaper than repeating them.
const MOST_SCROLLS: usize = 24;

/// The display's `rows` moved up by `up`, or down if it is negative.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scroll {
    pub rows: Range<usize>,
    pub up: isize,
}

/// Apply `scrolls` in order to the old picture and repaint the dirty rows to get the new one.
#[derive(Debug, Default)]
pub struct Damage {
    dirty: u32,
    pub scrolls: Vec<Scroll>,
}

const fn mask(rows: &Range<usize>) -> u32 {
    (1 << rows.end) - (1 << rows.start)
}

impl Damage {
    pub fn everything() -> Self {
        Self { dirty: mask(&(0..ROWS)), scrolls: Vec::new() }
    }

    pub fn is_dirty(&self, row: usize) -> bool {
        row < ROWS && self.dirty & (1 << row) != 0
    }

    /// Marks a row of the display. One that is off it is ignored.
    #[inline]
    pub(super) fn mark(&mut self, row: usize) {
        if row < ROWS {
            self.dirty |= 1 << row;
        }
    }

    #[inline]
    pub(super) fn scroll(&mut self, rows: Range<usize>, up: isize) {
        let (region, by) = (mask(&rows), up.unsigned_abs().min(ROWS));
        let clean = !self.dirty & region;
        let still_clean = region & if up > 0 { clean >> by } else { clean << by };
        self.dirty = (self.dirty | region) & !still_clean;

        let count = self.scrolls.len();
        match self.scrolls.last_mut() {
            Some(last) if last.rows == rows && last.up.signum() == up.signum() => {
                last.up = last.up.saturating_add(up);
            }
            _ if count == MOST_SCROLLS => *self = Self::everything(),
            _ => self.scrolls.push(Scroll { rows, up }),
        }
    }
}
