//! The lines that have scrolled off the top.

use std::collections::VecDeque;

use super::{Attrs, Cell, Colours, Kind, LineSize, Row, Style, Time};

/// Cells that differ in nothing but their glyphs.
#[derive(Clone, Copy, Debug)]
struct Run {
    colours: Colours,
    attrs: Attrs,
    kind: Kind,
    length: u16,
}

/// A row as it looked. At about a byte a character, thousands of them stay in the processor's cache.
#[derive(Clone, Debug, Default)]
struct Line {
    /// In UTF-8, without the blanks at the end.
    glyphs: Vec<u8>,
    runs: Vec<Run>,
    came: Time,
    entering: Style,
    size: LineSize,
    slim: bool,
    wraps: bool,
}

#[derive(Clone, Debug, Default)]
pub struct History {
    lines: VecDeque<Line>,
    limit: usize,
    /// How many lines have been forgotten, which is also the number of the oldest that is kept.
    forgotten: usize,
    /// Runs are counted here first, so that a line takes no more memory than they need.
    runs: Vec<Run>,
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

    /// Keeps `row`, in the oldest line's memory once the history is full.
    #[inline]
    pub(super) fn keep(&mut self, row: &Row, now: Time) {
        let Line { mut glyphs, mut runs, .. } = self.make_room().unwrap_or_default();

        self.count_runs(&row.cells);
        runs.clear();
        runs.reserve_exact(self.runs.len());
        runs.extend(&self.runs);

        // The line's own memory is long out of the cache, and reading it back would wait for that.
        let blanks =
            self.runs.last().filter(|run| run.kind == Kind::Blank).map_or(0, |run| run.length.into());
        let (cells, mut bits) = (&row.cells[..row.cells.len() - blanks], 0);
        glyphs.clear();
        glyphs.reserve_exact(cells.len());
        glyphs.extend(cells.iter().map(|cell| {
            bits |= u32::from(cell.glyph);
            cell.glyph as u8
        }));
        if bits >= 0x80 {
            glyphs = cells.iter().map(|cell| cell.glyph).collect::<String>().into_bytes();
            glyphs.shrink_to_fit();
        }
        let Row { entering, size, slim, wraps, .. } = *row;
        self.lines.push_back(Line {
            glyphs,
            runs,
            came: row.came.unwrap_or(now),
            entering,
            size,
            slim,
            wraps,
        });
    }

    /// Four cells are compared at a time with the first of their run, and with no branch between them.
    #[inline]
    fn count_runs(&mut self, mut cells: &[Cell]) {
        self.runs.clear();
        while let Some(first @ &Cell { colours, attrs, kind, .. }) = cells.first() {
            let difference = |cell: &Cell| cell.difference(first);
            let is_alike = |four: &&[Cell; 4]| four.iter().fold(0, |all, cell| all | difference(cell)) == 0;
            let alike = 4 * cells.as_chunks().0.iter().take_while(is_alike).count();
            let length = alike + cells[alike..].iter().take_while(|cell| difference(cell) == 0).count();
            self.runs.push(Run { colours, attrs, kind, length: length as u16 });
            cells = &cells[length..];
        }
    }

    /// Gives the oldest line, if that has to go for another to be kept.
    #[inline]
    fn make_room(&mut self) -> Option<Line> {
        let count = self.lines.len();
        if count >= self.limit {
            self.forgotten += 1;
            return self.lines.pop_front();
        }
        // A ring comes to touch all its capacity, so that must not double past the limit.
        if count == self.lines.capacity() {
            self.lines.reserve_exact(count.clamp(1, self.limit - count));
        }
        None
    }

    /// The numbers of the lines that are kept. A line keeps its number as more come.
    pub fn numbers(&self) -> std::ops::Range<usize> {
        self.forgotten..self.forgotten + self.lines.len()
    }

    pub fn line(&self, number: usize) -> Option<Row> {
        let &Line { ref glyphs, ref runs, came, entering, size, slim, wraps } =
            self.lines.get(number.checked_sub(self.forgotten)?)?;
        let glyphs = str::from_utf8(glyphs).ok()?.chars().chain(std::iter::repeat(' '));
        let runs = runs.iter().flat_map(|run| std::iter::repeat_n(run, run.length.into()));
        let cell =
            |(&Run { colours, attrs, kind, .. }, glyph)| Cell { glyph, colours, attrs, kind, ..Cell::BLANK };
        Some(Row {
            cells: runs.zip(glyphs).map(cell).collect(),
            entering,
            size,
            slim,
            wraps,
            came: Some(came),
            is_touched: false,
            marks: Vec::new(),
        })
    }
}
