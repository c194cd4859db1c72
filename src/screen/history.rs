//! The lines that have scrolled off the top.

use std::collections::VecDeque;

use super::Row;

#[derive(Clone, Debug, Default)]
pub struct History {
    lines: VecDeque<Box<Row>>,
    limit: usize,
    /// How many lines have been forgotten, which is also the number of the oldest that is kept.
    forgotten: usize,
}

impl History {
    pub fn set_limit(&mut self, limit: usize) {
        self.limit = limit;
        self.forgotten += self.lines.drain(..self.lines.len().saturating_sub(limit)).count();
    }

    /// Keeps `row`, and leaves in its place a row to be reset, which costs no copy and no allocation once full.
    #[inline]
    pub(super) fn take(&mut self, row: &mut Box<Row>) {
        if self.limit > 0 {
            let spare = if self.lines.len() < self.limit { None } else { self.lines.pop_front() };
            self.forgotten += usize::from(spare.is_some());
            self.lines.push_back(std::mem::replace(
                row,
                spare.unwrap_or_else(|| Box::new(Row::new(row.cells.len()))),
            ));
        }
    }

    /// The numbers of the lines that are kept. A line keeps its number as more come.
    pub fn numbers(&self) -> std::ops::Range<usize> {
        self.forgotten..self.forgotten + self.lines.len()
    }

    pub fn line(&self, number: usize) -> Option<&Row> {
        self.lines.get(number.checked_sub(self.forgotten)?).map(Box::as_ref)
    }
}
