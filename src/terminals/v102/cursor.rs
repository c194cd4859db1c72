//! Cursor movement, the scrolling region and origin mode (5.3.3.1 to 5.3.3.5).

use std::ops::Range;

use super::{SavedCursor, V102};
use crate::screen::{Cell, Pos};
use crate::settings::Switch;
use crate::terminals::ansi::{ROWS, Writer};

impl V102 {
    /// Goes to a row of the screen, and as near to `col` as the line allows.
    #[inline]
    pub(super) fn place(&mut self, row: usize, col: usize) {
        self.chassis.screen.cursor = Pos { row, col };
        self.chassis.screen.confine_cursor();
        self.state.wrap_due = false;
    }

    /// The rows that addresses count in.
    #[inline]
    pub(super) fn addressed_rows(&self) -> Range<usize> {
        if self.ansi.origin.is_on() { self.state.region.clone() } else { 0..ROWS }
    }

    #[inline]
    pub(super) fn address(&mut self, row: usize, col: usize) {
        let rows = self.addressed_rows();
        self.place((rows.start + row).min(rows.end - 1), col);
    }

    /// A region has two lines at least.
    pub(super) fn set_region(&mut self, rows: Range<usize>) {
        if rows.len() >= 2 {
            self.state.region = rows;
            self.address(0, 0);
        }
    }

    pub(super) fn up(&mut self, count: usize) {
        let Pos { row, col } = self.chassis.screen.cursor;
        let top = if row >= self.state.region.start { self.state.region.start } else { 0 };
        self.place(row.saturating_sub(count).max(top), col);
    }

    #[inline]
    pub(super) fn down(&mut self, count: usize) {
        let Pos { row, col } = self.chassis.screen.cursor;
        let end = if row < self.state.region.end { self.state.region.end } else { ROWS };
        self.place((row + count).min(end - 1), col);
    }

    /// Goes to `col` of the next line, scrolling at the bottom of the region.
    #[inline]
    pub(super) fn index(&mut self, col: usize) {
        let row = self.chassis.screen.cursor.row;
        if row + 1 == self.state.region.end {
            self.chassis.screen.roll(self.state.region.clone(), Cell::BLANK);
            self.place(row, col);
        } else {
            self.place((row + 1).min(ROWS - 1), col);
        }
    }

    #[inline]
    pub(super) fn line_feed(&mut self, code: u8) {
        self.ansi.leave_line(&mut self.chassis, code);
        self.index(if self.ansi.new_line.is_on() { 0 } else { self.chassis.screen.cursor.col });
    }

    pub(super) fn reverse_index(&mut self) {
        if self.chassis.screen.cursor.row == self.state.region.start {
            self.chassis.screen.scroll_down(self.state.region.clone(), 1, Cell::BLANK);
        }
        self.up(1);
    }

    /// A tab never leaves the line, and at its end changes nothing.
    pub(super) fn tab(&mut self) {
        let (screen, tabs) = (&mut self.chassis.screen, &self.state.tabs);
        screen.cursor.col =
            tabs.among(screen.cursor.col + 1..screen.width()).next().unwrap_or(screen.width() - 1);
    }

    pub(super) fn save_cursor(&mut self) {
        let (at, writer, wrap_due) = (self.chassis.screen.cursor, self.state.writer, self.state.wrap_due);
        self.state.saved = Some(SavedCursor { at, writer, origin: self.ansi.origin, wrap_due });
    }

    /// With nothing saved, the cursor goes home as at power-up.
    pub(super) fn restore_cursor(&mut self) {
        let writer = Writer::new([self.ansi.charset; 2]);
        let fresh = SavedCursor { at: Pos::default(), writer, origin: Switch::Off, wrap_due: false };
        let saved = self.state.saved.unwrap_or(fresh);
        (self.state.writer, self.ansi.origin) = (saved.writer, saved.origin);
        let rows = self.addressed_rows();
        self.place(saved.at.row.clamp(rows.start, rows.end - 1), saved.at.col);
        if self.chassis.screen.cursor.col + 1 == self.chassis.screen.width() {
            self.state.wrap_due = saved.wrap_due;
        }
    }
}
