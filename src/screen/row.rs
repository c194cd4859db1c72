//! One line of memory.

use super::Cell;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn new(cols: usize) -> Self {
        Self { cells: vec![Cell::BLANK; cols] }
    }

    /// Makes the row as new, keeping its allocation.
    #[inline]
    pub fn reset(&mut self, cols: usize, blank: Cell) {
        self.cells.resize(cols, blank);
        self.cells.fill(blank);
    }
}
