//! The lines that have scrolled off the top.

use std::collections::VecDeque;

use super::{Attrs, Cell, Colours, Kind, LineSize, Row, Style};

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
    pub(super) fn keep(&mut self, row: &Row) {
        let oldest = if self.lines.len() < self.limit { None } else { self.lines.pop_front() };
        self.forgotten += usize::from(oldest.is_some());
        let Line { mut glyphs, mut runs, .. } = oldest.unwrap_or_default();

        let is_alike =
            |a: &Cell, b: &Cell| (a.colours == b.colours) & (a.attrs == b.attrs) & (a.kind == b.kind);
        self.runs.clear();
        self.runs.extend(row.cells.chunk_by(is_alike).map(|run| {
            let Cell { colours, attrs, kind, .. } = run[0];
            Run { colours, attrs, kind, length: run.len() as u16 }
        }));
        runs.clear();
        runs.reserve_exact(self.runs.len());
        runs.extend(&self.runs);

        let blanks = runs.last().filter(|run| run.kind == Kind::Blank).map_or(0, |run| run.length.into());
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
        self.lines.push_back(Line { glyphs, runs, entering, size, slim, wraps });
    }

    /// The numbers of the lines that are kept. A line keeps its number as more come.
    pub fn numbers(&self) -> std::ops::Range<usize> {
        self.forgotten..self.forgotten + self.lines.len()
    }

    pub fn line(&self, number: usize) -> Option<Row> {
        let &Line { ref glyphs, ref runs, entering, size, slim, wraps } =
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
            marks: Vec::new(),
        })
    }
}
