//! Display memory: cells, rows, scrolling, fields, tabs, damage and the graphics plane.
//!
//! A [`Screen`] holds 24 or more rows, of which a window of 24 is on display. It offers mechanisms
//! and no policy: what wraps, what scrolls and what is protected is each model's business.

mod cell;
mod charset;
mod damage;
mod edit;
mod fields;
mod history;
mod look;
mod picture;
pub mod plane;
mod row;
mod tabs;

use std::ops::Range;

pub use cell::{Attrs, Cell, Kind, Pen};
pub use charset::{Charset, SetTag};
pub use damage::{Damage, Scroll};
pub use edit::Portion;
pub use history::History;
pub use look::{Beam, CursorShape, Look, Seen};
pub use picture::{Picture, black_on_white, dots};
pub use plane::{Plane, Point};
pub use row::{LineSize, Mark, Row};
pub use tabs::Tabs;

/// Rows on display, not counting the 25th line.
pub const ROWS: usize = 24;
/// Columns at power-up.
pub const COLS: usize = 80;
/// Columns in the widest mode of any model.
pub const WIDE_COLS: usize = 132;

/// A run of cells in reading order. Cell `row * cols + col` of memory has that offset.
pub type Span = Range<usize>;

/// A place in memory, counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pos {
    pub row: usize,
    pub col: usize,
}

#[derive(Clone, Debug)]
pub struct Screen {
    #[expect(clippy::vec_box, reason = "scrolling rotates the rows, and pointers move faster")]
    rows: Vec<Box<Row>>,
    cols: usize,
    window: usize,
    damage: Damage,
    scrolls: u64,
    pub cursor: Pos,
    pub look: Look,
    /// The 25th line, while it shows. It is outside the reckoning of damage.
    pub status: Option<Row>,
    /// The graphics plane, if the terminal has one.
    pub plane: Option<Plane>,
    pub history: History,
}

impl Screen {
    pub fn new(rows: usize, cols: usize) -> Self {
        Self {
            rows: vec![Box::new(Row::new(cols)); rows],
            cols,
            window: 0,
            damage: Damage::everything(),
            scrolls: 0,
            cursor: Pos::default(),
            look: Look::default(),
            status: None,
            plane: None,
            history: History::default(),
        }
    }

    /// Replaces memory with blank rows of a new size, and homes the cursor.
    pub fn reformat(&mut self, rows: usize, cols: usize) {
        self.rows.resize_with(rows, || Box::new(Row::new(cols)));
        self.rows.iter_mut().for_each(|row| row.reset(cols, Cell::BLANK));
        (self.cols, self.window, self.cursor) = (cols, 0, Pos::default());
        self.damage = Damage::everything();
    }

    /// The graphics plane, while there is something to see on it.
    pub fn plot(&self) -> Option<&Plane> {
        self.plane.as_ref().filter(|plane| plane.shows())
    }

    /// Every row of memory.
    pub fn memory(&self) -> Range<usize> {
        0..self.rows.len()
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    /// How many characters the cursor's line holds.
    #[inline]
    pub fn width(&self) -> usize {
        self.rows[self.cursor.row].width()
    }

    /// The rows of memory that are on display.
    pub fn window(&self) -> Range<usize> {
        self.window..self.window + ROWS
    }

    /// Puts the rows from `top` on display.
    pub fn show(&mut self, top: usize) {
        let up = top.cast_signed() - std::mem::replace(&mut self.window, top).cast_signed();
        if up != 0 {
            self.damage.scroll(0..ROWS, up);
        }
    }

    /// Moves the window as little as will bring the cursor on display.
    #[inline]
    pub fn follow_cursor(&mut self) {
        if !self.window().contains(&self.cursor.row) {
            self.show(self.window.clamp((self.cursor.row + 1).saturating_sub(ROWS), self.cursor.row));
        }
    }

    pub fn row(&self, row: usize) -> &Row {
        &self.rows[row]
    }

    /// A row to change, which is taken as damaged.
    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut Row {
        self.damage.mark(row.wrapping_sub(self.window));
        &mut self.rows[row]
    }

    /// What has changed on display since the last call.
    pub fn take_damage(&mut self) -> Damage {
        std::mem::take(&mut self.damage)
    }

    /// How many times something on display has scrolled.
    pub fn scrolls(&self) -> u64 {
        self.scrolls
    }

    pub fn offset(&self, pos: Pos) -> usize {
        pos.row * self.cols + pos.col
    }

    pub fn pos(&self, offset: usize) -> Pos {
        Pos { row: offset / self.cols, col: offset % self.cols }
    }

    /// The cursor's offset.
    pub fn here(&self) -> usize {
        self.offset(self.cursor)
    }

    pub fn go(&mut self, offset: usize) {
        self.cursor = self.pos(offset);
    }

    pub fn lines(&self, rows: Range<usize>) -> Span {
        rows.start * self.cols..rows.end * self.cols
    }

    pub fn line(&self, row: usize) -> Span {
        self.lines(row..row + 1)
    }

    /// The cursor's whole line.
    pub fn this_line(&self) -> Span {
        self.line(self.cursor.row)
    }

    pub fn cell(&self, offset: usize) -> Cell {
        let Pos { row, col } = self.pos(offset);
        self.rows[row].cells[col]
    }

    pub fn set(&mut self, offset: usize, cell: Cell) {
        let Pos { row, col } = self.pos(offset);
        self.row_mut(row).cells[col] = cell;
    }

    /// Cuts a span at the ends of lines: each piece is a row and its columns.
    pub fn pieces(&self, span: Span) -> impl DoubleEndedIterator<Item = (usize, Range<usize>)> + use<> {
        let cols = self.cols;
        let rows = if span.is_empty() { 0..0 } else { span.start / cols..span.end.div_ceil(cols) };
        rows.map(move |row| (row, span.start.saturating_sub(row * cols)..cols.min(span.end - row * cols)))
    }

    /// The cells of a span, a slice for each line.
    pub fn slices(&self, span: Span) -> impl Iterator<Item = &[Cell]> {
        self.pieces(span).map(|(row, cols)| &self.rows[row].cells[cols])
    }

    /// The offset of the first cell in `span` that passes `test`.
    pub fn find(&self, span: Span, test: impl Fn(&Cell) -> bool) -> Option<usize> {
        self.pieces(span).find_map(|(row, cols)| {
            let found = self.rows[row].cells[cols.clone()].iter().position(&test)?;
            Some(row * self.cols + cols.start + found)
        })
    }

    /// The offset of the last cell in `span` that passes `test`.
    pub fn rfind(&self, span: Span, test: impl Fn(&Cell) -> bool) -> Option<usize> {
        self.pieces(span).rev().find_map(|(row, cols)| {
            let found = self.rows[row].cells[cols.clone()].iter().rposition(&test)?;
            Some(row * self.cols + cols.start + found)
        })
    }
}
