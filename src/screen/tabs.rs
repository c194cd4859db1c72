//! Typewriter tab stops: columns that hold for every line.

use super::Size;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tabs([bool; Size::LARGEST.cols]);

impl Tabs {
    pub const NONE: Self = Self([false; Size::LARGEST.cols]);

    /// A stop every `step` columns, or none if `step` is 0.
    pub fn every(step: usize) -> Self {
        Self(std::array::from_fn(|col| col > 0 && col.is_multiple_of(step)))
    }

    pub fn set(&mut self, col: usize) {
        self.0[col] = true;
    }

    pub fn clear(&mut self, col: usize) {
        self.0[col] = false;
    }

    /// The stops among `cols`, from left to right.
    pub fn among(&self, cols: std::ops::Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
        cols.filter(|&col| self.0[col])
    }
}
