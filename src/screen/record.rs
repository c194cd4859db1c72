//! What the scrollback and the transcript need to know of a row: whether it wraps, and what ruled it.

use super::{Cell, Kind, Reach, Row, Screen, Seen, Stretch, Style};

impl Row {
    /// The text of its `columns` as part of a line. One that wraps keeps its spaces, but for the cell that a wide
    /// character could not use.
    pub(super) fn part_of_line(&self, columns: impl Iterator<Item = Seen>) -> String {
        let gap = self.cells.get(self.width().wrapping_sub(1)).is_some_and(|cell| cell.kind == Kind::Blank);
        let length = self.width() - usize::from(gap);
        if self.wraps {
            columns.take(length).filter_map(|seen| seen.glyph).collect()
        } else {
            Seen::text(columns)
        }
    }

    /// The attribute that reaches past its end, if it holds one.
    pub(super) fn last_rule(&self) -> Option<Style> {
        self.cells.iter().rev().find_map(Cell::ruling_style)
    }
}

impl Screen {
    /// Call it when text has filled the cursor's row, and is about to go on in the next.
    #[inline]
    pub fn note_wrap(&mut self) {
        self.memory[self.cursor.row].wraps = true;
    }

    /// Call it before an address, on a terminal that wraps at once: a wrap that no text has followed was none.
    #[inline]
    pub fn forget_idle_wrap(&mut self) {
        if self.cursor.col == 0 {
            self.end_line_above(self.cursor.row);
        }
    }

    #[inline]
    pub(super) fn end_line_above(&mut self, row: usize) {
        if let Some(above) = row.checked_sub(1) {
            self.memory[above].wraps = false;
        }
    }

    /// Call it before `span` is erased, of the cells that pass `goes`.
    #[inline]
    pub(super) fn note_erase(&mut self, span: &Stretch, goes: fn(&Cell) -> bool) {
        self.transcribe_erase_of(span, goes);
        for row in span.start / self.cols..span.end / self.cols {
            let is_whole = span.start <= row * self.cols;
            self.memory[row].wraps = false;
            self.memory[row].came.take_if(|_| is_whole);
        }
        if span.contains(&(self.window * self.cols)) {
            self.rolled_rule = Style::PLAIN;
        }
    }

    /// What reaches the start of `row` as things stand, which may be in the middle of a read.
    pub(super) fn rule_entering(&self, row: usize) -> Style {
        let above = &self.memory[self.window.min(row)..row];
        let rule = || above.iter().rev().find_map(|row| row.last_rule()).unwrap_or(self.rolled_rule);
        if self.reach == Some(Reach::Page) { rule() } else { Style::PLAIN }
    }

    /// Makes `row` say by itself how it looks, since it is about to leave.
    ///
    /// On display, an attribute that has scrolled away rules nothing. But if the host has ended its reach further
    /// down, it meant the rows between to be ruled, and they may hold a password.
    pub(super) fn seal(&mut self, row: usize) {
        let (entering, protected) = (self.rule_entering(row), self.look.protected);
        let leaving = self.memory[row].last_rule().unwrap_or(entering);
        let is_ended = || self.memory[row + 1..].iter().take(self.rows).any(|row| row.last_rule().is_some());
        if row <= self.window {
            self.rolled_rule = if !leaving.is_plain() && is_ended() { leaving } else { Style::PLAIN };
        }
        let row = &mut self.memory[row];
        row.entering = entering;
        row.cells
            .iter_mut()
            .filter(|cell| cell.takes_protect_attribute())
            .for_each(|cell| cell.attrs |= protected);
    }
}
