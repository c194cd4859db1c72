//! What has changed on display: scrolls as moves, then the rows to repaint.

use std::ops::Range;

use super::Size;

const MOST_ROWS: usize = Size::LARGEST.rows;

/// Past this many separate scrolls, repainting is cheaper than repeating them.
const MOST_SCROLLS: usize = 24;

/// The display's `rows` moved up by `up`, or down if it is negative.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scroll {
    pub rows: Range<usize>,
    pub up: isize,
}

/// Apply `scrolls` in order to the old picture and repaint the dirty rows to get the new one.
#[derive(Clone, Debug, Default)]
pub struct Damage {
    dirty: u128,
    /// The row and columns of a first write, which is all that the echo of a key changes.
    run: Option<(usize, Range<usize>)>,
    pub scrolls: Vec<Scroll>,
}

/// A bit for each row before this one. Looking it up is faster than a shift of 128 bits.
static BEFORE: [u128; MOST_ROWS + 1] = {
    let (mut table, mut row) = ([0; MOST_ROWS + 1], 0);
    while row <= MOST_ROWS {
        table[row] = (1 << row) - 1;
        row += 1;
    }
    table
};

#[inline]
fn mask(rows: &Range<usize>) -> u128 {
    BEFORE[rows.end] ^ BEFORE[rows.start]
}

impl Damage {
    pub fn everything() -> Self {
        Self { dirty: mask(&(0..MOST_ROWS)), ..Self::default() }
    }

    /// The columns of a row that may have changed.
    pub fn columns(&self, row: usize) -> Range<usize> {
        match &self.run {
            _ if row < MOST_ROWS && self.dirty & (1 << row) != 0 => 0..Size::LARGEST.cols,
            Some((written, cols)) if *written == row => cols.clone(),
            _ => 0..0,
        }
    }

    #[inline]
    pub(super) fn mark_columns(&mut self, row: usize, cols: Range<usize>) {
        if self.dirty == 0 && self.run.is_none() { self.run = Some((row, cols)) } else { self.mark(row) }
    }

    /// Makes the damage cover whole rows.
    #[inline]
    pub(super) fn widen(&mut self) {
        if let Some((row, _)) = self.run.take() {
            self.mark(row);
        }
    }

    /// Marks a row of the display. One that is off it does no harm.
    #[inline]
    pub(super) fn mark(&mut self, row: usize) {
        if row < MOST_ROWS {
            self.dirty |= BEFORE[row] + 1;
        }
    }

    #[inline(always)]
    pub(super) fn scroll(&mut self, rows: Range<usize>, up: isize) {
        self.widen();
        let (region, by) = (mask(&rows), up.unsigned_abs().min(MOST_ROWS));
        let clean = !self.dirty & region;
        // In a flood no row is clean, and the slow shift can be spared.
        if clean != 0 {
            let still_clean = region & if up > 0 { clean >> by } else { clean << by };
            self.dirty = (self.dirty | region) & !still_clean;
        }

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
