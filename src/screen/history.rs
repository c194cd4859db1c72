//! The lines that have scrolled off the top.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::{Cell, Pen, Row};
use crate::ascii::NUL;

/// Most lines are plain ASCII, and at a byte a column thousands of them stay in the processor's cache.
#[derive(Clone, Debug)]
enum Line {
    Plain { codes: Box<[u8]>, wraps: bool },
    Rich(Box<Row>),
}

#[derive(Clone, Debug, Default)]
pub struct History {
    lines: VecDeque<Line>,
    limit: usize,
    /// How many lines have been forgotten, which is also the number of the oldest that is kept.
    forgotten: usize,
}

/// Writes the row's glyphs into `codes`, and says whether they are all that there is to it.
#[inline]
fn flatten(row: &Row, codes: &mut [u8]) -> bool {
    let mut more = 0;
    for (code, cell) in codes.iter_mut().zip(&row.cells) {
        *code = cell.glyph as u8;
        more |= u32::from(cell.glyph) | u32::from(cell.attrs.bits()) << 8;
    }
    // The gap that a wide character left is no space of the line's.
    if let (true, Some(code), Some(true)) =
        (row.wraps, codes.last_mut(), row.cells.last().map(Cell::is_empty))
    {
        *code = NUL;
    }
    more < 0x80 && row.is_plain()
}

impl History {
    pub fn set_limit(&mut self, limit: usize) {
        self.limit = limit;
        self.forgotten += self.lines.drain(..self.lines.len().saturating_sub(limit)).count();
    }

    /// Whether it keeps lines at all. If not, it must be given none.
    #[inline]
    pub(super) fn is_on(&self) -> bool {
        self.limit > 0
    }

    /// Keeps `row`, and leaves in its place a row to be reset.
    #[inline]
    pub(super) fn take(&mut self, row: &mut Box<Row>) {
        let cols = row.cells.len();
        let (mut codes, spare) = self.make_room(cols);
        self.lines.push_back(if flatten(row, &mut codes) {
            Line::Plain { codes, wraps: row.wraps }
        } else {
            Line::Rich(std::mem::replace(row, spare.unwrap_or_else(|| Box::new(Row::new(cols)))))
        });
    }

    /// Gives the memory for one more line. Once full, that is the oldest line's.
    #[inline]
    fn make_room(&mut self, cols: usize) -> (Box<[u8]>, Option<Box<Row>>) {
        let oldest = if self.lines.len() < self.limit { None } else { self.lines.pop_front() };
        self.forgotten += usize::from(oldest.is_some());
        match oldest {
            Some(Line::Plain { codes, .. }) if codes.len() == cols => (codes, None),
            Some(Line::Rich(spare)) => (vec![0; cols].into(), Some(spare)),
            _ => (vec![0; cols].into(), None),
        }
    }

    /// The numbers of the lines that are kept. A line keeps its number as more come.
    pub fn numbers(&self) -> std::ops::Range<usize> {
        self.forgotten..self.forgotten + self.lines.len()
    }

    pub fn line(&self, number: usize) -> Option<Cow<'_, Row>> {
        Some(match self.lines.get(number.checked_sub(self.forgotten)?)? {
            Line::Plain { codes, wraps } => {
                let cell = |&code| if code == NUL { Cell::BLANK } else { Pen::default().cell(code) };
                let cells = codes.iter().map(cell).collect();
                Cow::Owned(Row { cells, wraps: *wraps, ..Row::new(0) })
            }
            Line::Rich(row) => Cow::Borrowed(row),
        })
    }
}
