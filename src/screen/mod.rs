//! Display memory: cells, rows, scrolling, fields, tabs, damage and the graphics plane.
//!
//! A [`Screen`] holds rows of memory, of which a window is on display. It offers mechanisms
//! and no policy: what wraps, what scrolls and what is protected is each model's business.

pub mod braille;
mod cell;
mod charset;
mod damage;
mod edit;
mod fields;
mod history;
mod look;
mod monochrome;
mod picture;
pub mod plane;
mod reach;
mod record;
mod row;
mod style;
mod tabs;
#[cfg(test)]
mod tests;
mod times;
mod transcript;

use std::ops::Range;

pub use cell::{Attrs, Cell, Kind, Pen};
pub use charset::{Charset, SetTag};
pub use damage::{Damage, Scroll};
pub use edit::Portion;
pub use history::History;
pub use look::{Beam, CursorShape, Look, Seen};
pub use picture::{Picture, black_on_white, dots};
pub use plane::{Plane, Point};
pub use reach::Reach;
pub use row::{LineSize, Mark, Row};
pub use style::{Colour, Colours, Paint, Style};
pub use tabs::Tabs;
pub use times::Time;

/// The rows on display, not counting status and label lines, and the columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub rows: usize,
    pub cols: usize,
}

impl Size {
    /// No screen is larger.
    pub const LARGEST: Self = Self { rows: 127, cols: 256 };
}

/// A run of cells in reading order. Cell `row * cols + col` of memory has that offset.
pub type Stretch = Range<usize>;

/// A place in memory, counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pos {
    pub row: usize,
    pub col: usize,
}

#[derive(Clone, Debug)]
pub struct Screen {
    #[expect(clippy::vec_box, reason = "scrolling rotates the rows, and pointers move faster")]
    memory: Vec<Box<Row>>,
    /// How many rows are on display.
    rows: usize,
    cols: usize,
    window: usize,
    damage: Damage,
    scrolls: u64,
    /// What an attribute that has scrolled off gives to the record of the top row.
    rolled_rule: Style,
    /// How far an attribute in memory rules, on a terminal that has such.
    pub reach: Option<Reach>,
    /// A colour has been chosen, at some time. Until then no cell has one.
    pub has_colours: bool,
    pub cursor: Pos,
    pub look: Look,
    /// The status or message lines that show, and under them the labels of the function keys. Both are
    /// outside the reckoning of damage.
    pub status: Vec<Row>,
    pub labels: Vec<Row>,
    /// The graphics plane, if the terminal has one.
    pub plane: Option<Plane>,
    pub history: History,
    pub times: times::Times,
    transcript: Option<transcript::Transcript>,
}

impl Screen {
    pub fn new(Size { rows, cols }: Size) -> Self {
        Self {
            memory: vec![Box::new(Row::new(cols)); rows],
            rows,
            cols,
            window: 0,
            damage: Damage::everything(),
            scrolls: 0,
            rolled_rule: Style::PLAIN,
            has_colours: false,
            reach: None,
            cursor: Pos::default(),
            look: Look::default(),
            status: Vec::new(),
            labels: Vec::new(),
            plane: None,
            history: History::default(),
            times: times::Times::default(),
            transcript: None,
        }
    }

    /// Replaces memory with blank rows of a new size, and homes the cursor.
    pub fn reformat(&mut self, rows: usize, cols: usize) {
        self.transcribe_memory();
        self.memory.resize_with(rows, || Box::new(Row::new(cols)));
        self.memory.iter_mut().for_each(|row| row.reset(cols, Cell::BLANK));
        (self.cols, self.window, self.cursor, self.rolled_rule) = (cols, 0, Pos::default(), Style::PLAIN);
        self.damage = Damage::everything();
    }

    /// As [`Self::reformat`], with another number of rows on display.
    pub fn resize(&mut self, size: Size, memory: usize) {
        self.rows = size.rows;
        self.reformat(memory, size.cols);
    }

    /// Changes the width, and keeps the text that fits.
    pub fn change_width(&mut self, cols: usize) {
        self.memory.iter_mut().for_each(|row| row.cells.resize(cols, Cell::BLANK));
        (self.cols, self.damage) = (cols, Damage::everything());
        self.confine_cursor();
    }

    /// Changes the height of a screen that has no more memory than it shows. A shorter one keeps the cursor's row.
    pub fn change_height(&mut self, rows: usize) {
        for _ in rows..=self.cursor.row {
            self.roll(self.window(), Cell::BLANK);
        }
        self.memory.resize_with(rows, || Box::new(Row::new(self.cols)));
        (self.rows, self.cursor.row, self.damage) =
            (rows, self.cursor.row.min(rows - 1), Damage::everything());
    }

    pub fn swap_rows(&mut self, one: usize, other: usize) {
        self.memory.swap(one, other);
        [one, other].into_iter().for_each(|row| _ = self.row_mut(row));
    }

    /// The graphics plane, while there is something to see on it.
    pub fn plot(&self) -> Option<&Plane> {
        self.plane.as_ref().filter(|plane| plane.shows())
    }

    /// Every row of memory.
    pub fn memory(&self) -> Range<usize> {
        0..self.memory.len()
    }

    /// How many rows are on display.
    #[inline]
    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn size(&self) -> Size {
        Size { rows: self.rows, cols: self.cols }
    }

    /// Which label line a row is, counting on past the window.
    pub fn label_line(&self, row: usize) -> Option<usize> {
        row.checked_sub(self.window().end + self.status.len()).filter(|&line| line < self.labels.len())
    }

    pub fn cols(&self) -> usize {
        self.cols
    }

    /// How many characters the cursor's line holds.
    #[inline(always)]
    pub fn width(&self) -> usize {
        self.memory[self.cursor.row].width()
    }

    /// The rows of memory that are on display.
    pub fn window(&self) -> Range<usize> {
        self.window..self.window + self.rows
    }

    /// Puts the rows from `top` on display.
    pub fn show(&mut self, top: usize) {
        let up = top.cast_signed() - std::mem::replace(&mut self.window, top).cast_signed();
        if up != 0 {
            self.reopen_transcript(top);
            self.damage.scroll(0..self.rows, up);
        }
    }

    /// Moves the window as little as will bring the cursor on display.
    #[inline]
    pub fn follow_cursor(&mut self) {
        if !self.window().contains(&self.cursor.row) {
            self.show(self.window.clamp((self.cursor.row + 1).saturating_sub(self.rows), self.cursor.row));
        }
    }

    pub fn row(&self, row: usize) -> &Row {
        &self.memory[row]
    }

    /// A row to change, which is taken as damaged.
    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut Row {
        self.damage.mark(row.wrapping_sub(self.window));
        let row = &mut self.memory[row];
        row.is_touched = true;
        row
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

    pub fn lines(&self, rows: Range<usize>) -> Stretch {
        rows.start * self.cols..rows.end * self.cols
    }

    pub fn line(&self, row: usize) -> Stretch {
        self.lines(row..row + 1)
    }

    /// The cursor's whole line.
    pub fn this_line(&self) -> Stretch {
        self.line(self.cursor.row)
    }

    pub fn cell(&self, offset: usize) -> Cell {
        let Pos { row, col } = self.pos(offset);
        self.memory[row].cells[col]
    }

    pub fn set(&mut self, offset: usize, cell: Cell) {
        let Pos { row, col } = self.pos(offset);
        self.row_mut(row).cells[col] = cell;
    }

    /// Cuts a span at the ends of lines: each piece is a row and its columns.
    pub fn pieces(&self, span: Stretch) -> impl DoubleEndedIterator<Item = (usize, Range<usize>)> + use<> {
        let cols = self.cols;
        let rows = if span.is_empty() { 0..0 } else { span.start / cols..span.end.div_ceil(cols) };
        rows.map(move |row| (row, span.start.saturating_sub(row * cols)..cols.min(span.end - row * cols)))
    }

    /// The cells of a span, a slice for each line.
    pub fn slices(&self, span: Stretch) -> impl Iterator<Item = &[Cell]> {
        self.pieces(span).map(|(row, cols)| &self.memory[row].cells[cols])
    }

    /// The offset of the first cell in `span` that passes `test`.
    pub fn find(&self, span: Stretch, test: impl Fn(&Cell) -> bool) -> Option<usize> {
        self.pieces(span).find_map(|(row, cols)| {
            let found = self.memory[row].cells[cols.clone()].iter().position(&test)?;
            Some(row * self.cols + cols.start + found)
        })
    }

    /// The offset of the last cell in `span` that passes `test`.
    pub fn rfind(&self, span: Stretch, test: impl Fn(&Cell) -> bool) -> Option<usize> {
        self.pieces(span).rev().find_map(|(row, cols)| {
            let found = self.memory[row].cells[cols.clone()].iter().rposition(&test)?;
            Some(row * self.cols + cols.start + found)
        })
    }
}
