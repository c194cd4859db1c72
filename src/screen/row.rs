//! One line of memory.

use std::ops::Range;

use super::{Attrs, Cell, Pen, Size, Style, Time};

static BLANKS: [Cell; Size::LARGEST.cols] = [Cell::BLANK; Size::LARGEST.cols];

/// In all but the first, each character takes two columns unless the row is slim.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineSize {
    #[default]
    Single,
    DoubleWidth,
    DoubleTop,
    DoubleBottom,
}

/// A code that takes no cell and rules all those after it, up to the next. Its model gives it a meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub col: usize,
    pub bits: u16,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub size: LineSize,
    /// A line of double height keeps to one column for each character.
    pub slim: bool,
    /// Its text ran on into the next row.
    pub wraps: bool,
    /// From left to right.
    pub marks: Vec<Mark>,
    /// What an attribute on an earlier line gives to the start of this one.
    pub entering: Style,
    /// When it was first written.
    pub came: Option<Time>,
    /// It may have changed since the screen was last told the time.
    pub(super) is_touched: bool,
}

impl Row {
    pub fn new(cols: usize) -> Self {
        Self {
            cells: vec![Cell::BLANK; cols],
            size: LineSize::Single,
            slim: false,
            wraps: false,
            marks: Vec::new(),
            entering: Style::PLAIN,
            came: None,
            is_touched: false,
        }
    }

    /// A line that starts with `text`.
    pub fn of_text(text: &str, attrs: Attrs, cols: usize) -> Self {
        let pen = Pen { attrs, ..Pen::default() };
        let cells = text.chars().flat_map(|glyph| pen.character(glyph));
        Self { cells: cells.chain(std::iter::repeat(pen.cell(b' '))).take(cols).collect(), ..Self::new(0) }
    }

    #[inline]
    pub fn is_double_width(&self) -> bool {
        self.size != LineSize::Single && !self.slim
    }

    /// How many characters the line holds.
    #[inline]
    pub fn width(&self) -> usize {
        if self.is_double_width() { self.cells.len() / 2 } else { self.cells.len() }
    }

    /// Plain blanks are copied, which takes less than half as long as storing each.
    #[inline(always)]
    pub(super) fn fill(&mut self, cols: Range<usize>, with: Cell) {
        let cells = &mut self.cells[cols];
        match BLANKS.get(..cells.len()) {
            Some(blanks) if with == Cell::BLANK => cells.copy_from_slice(blanks),
            _ => cells.fill(with),
        }
    }

    /// Makes the row as new, keeping its allocation.
    #[inline(always)]
    pub fn reset(&mut self, cols: usize, blank: Cell) {
        self.cells.resize(cols, blank);
        self.fill(0..cols, blank);
        (self.size, self.slim, self.wraps) = (LineSize::Single, false, false);
        self.marks.clear();
        (self.entering, self.came) = (Style::PLAIN, None);
    }
}
