//! Cursor movement, which wraps round the screen, and the scrolling region (5.3.1, 5.3.2).

use std::ops::Range;

use super::V400;
use crate::screen::{Cell, Pos, Stretch};
use crate::terminals::ansi::ROWS;

impl V400 {
    /// Goes to a row of memory, and as near to `col` as the line allows.
    #[inline]
    pub(super) fn place(&mut self, row: usize, col: usize) {
        self.chassis.screen.cursor = Pos { row, col };
        self.chassis.screen.confine_cursor();
        self.state.wrap_due = false;
    }

    /// Goes to a cell, taking the window along unless the host has put the cursor out of sight.
    pub(super) fn travel(&mut self, offset: usize) {
        let (in_sight, to) = (self.in_sight(), self.chassis.screen.pos(offset));
        self.place(to.row, to.col);
        if in_sight {
            self.chassis.screen.follow_cursor();
        }
    }

    #[inline]
    pub(super) fn in_sight(&self) -> bool {
        self.chassis.screen.window().contains(&self.chassis.screen.cursor.row)
    }

    /// The scrolling region in rows of memory, if one is in force.
    #[inline]
    fn region(&self) -> Option<Range<usize>> {
        let (top, region) = (self.chassis.screen.window().start, &self.state.region);
        (!self.block() && region.len() < ROWS).then(|| top + region.start..top + region.end)
    }

    /// The rows that editing commands reach (8.3.1).
    #[inline]
    pub(super) fn bounding_rows(&self) -> Range<usize> {
        let screen = &self.chassis.screen;
        if self.setup.edit_boundary.is_on() { screen.memory() } else { self.page_rows() }
    }

    /// The lines on display, or the cursor's own page while the host writes out of sight.
    #[inline]
    pub(super) fn page_rows(&self) -> Range<usize> {
        let top = self.chassis.screen.cursor.row / ROWS * ROWS;
        if self.in_sight() { self.chassis.screen.window() } else { top..top + ROWS }
    }

    pub(super) fn bounds(&self) -> Stretch {
        self.chassis.screen.lines(self.bounding_rows())
    }

    /// The rows that the cursor moves in, and that inserted lines move.
    pub(super) fn moving_rows(&self) -> Range<usize> {
        let region = self.region().filter(|region| region.contains(&self.chassis.screen.cursor.row));
        region.unwrap_or_else(|| self.bounding_rows())
    }

    /// The rows from line 1 down. Origin mode renumbers them and does not confine the cursor (5.3.1).
    #[inline]
    pub(super) fn addressed_rows(&self) -> Range<usize> {
        let window = self.chassis.screen.window();
        self.region().filter(|_| self.ansi.origin.is_on()).map_or(window.start, |region| region.start)
            ..window.end
    }

    /// Goes up or down to a row of memory, but not past the end of the cursor's page.
    pub(super) fn place_on_page(&mut self, row: usize) {
        self.place(row.min(self.page_rows().end - 1), self.chassis.screen.cursor.col);
    }

    #[inline]
    pub(super) fn address(&mut self, row: usize, col: usize) {
        let rows = self.addressed_rows();
        self.place((rows.start + row).min(rows.end - 1), col);
    }

    /// A region has two lines at least, and exists only in character mode.
    pub(super) fn set_region(&mut self, rows: Range<usize>) {
        if rows.len() >= 2 && !self.block() {
            self.state.region = rows;
            self.address(0, 0);
        }
    }

    pub(super) fn lines_down(&mut self, count: isize, col: usize) {
        let rows = self.moving_rows();
        let from = (self.chassis.screen.cursor.row - rows.start).cast_signed();
        let row = rows.start + (from + count).rem_euclid(rows.len().cast_signed()).cast_unsigned();
        self.travel(self.chassis.screen.offset(Pos { row, col }));
    }

    pub(super) fn columns_right(&mut self, count: isize) {
        let (screen, rows) = (&self.chassis.screen, self.moving_rows());
        if let Some(col) = screen.cursor.col.checked_add_signed(count).filter(|&col| col < screen.width()) {
            return self.place(screen.cursor.row, col);
        }
        let cells = |rows: Range<usize>| rows.map(|row| screen.row(row).width()).sum::<usize>().cast_signed();
        let from = cells(rows.start..screen.cursor.row) + screen.cursor.col.cast_signed();
        let mut to = Pos { row: rows.start, col: (from + count).rem_euclid(cells(rows)).cast_unsigned() };
        while let Some(col) = to.col.checked_sub(screen.row(to.row).width()) {
            to = Pos { row: to.row + 1, col };
        }
        self.travel(screen.offset(to));
    }

    pub(super) fn backspace(&mut self) {
        let Pos { row, col } = self.chassis.screen.cursor;
        if col > 0 {
            self.place(row, col - 1);
        } else if self.block() || (row > 0 && self.region().is_none_or(|region| region.start != row)) {
            self.reverse_index(self.chassis.screen.cols() - 1);
        }
    }

    /// Goes to `col` of the next line. Block mode never scrolls.
    #[inline]
    pub(super) fn index(&mut self, col: usize) {
        let (row, window, end) =
            (self.chassis.screen.cursor.row, self.chassis.screen.window(), self.chassis.screen.memory().end);
        match self.region() {
            _ if self.block() => self.travel(self.chassis.screen.offset(Pos { row: (row + 1) % end, col })),
            Some(region) if row + 1 == region.end => {
                self.chassis.screen.roll(region, Cell::BLANK);
                self.place(row, col);
            }
            Some(_) if row + 1 == window.end => self.place(row, col),
            _ if row + 1 == end => {
                self.chassis.screen.roll(0..end, Cell::BLANK);
                self.place(row, col);
            }
            _ if row + 1 == window.end => self.uncover(row + 1, col),
            _ => self.place(row + 1, col),
        }
    }

    pub(super) fn reverse_index(&mut self, col: usize) {
        let (row, window, end) =
            (self.chassis.screen.cursor.row, self.chassis.screen.window(), self.chassis.screen.memory().end);
        match self.region() {
            _ if self.block() => {
                self.travel(self.chassis.screen.offset(Pos { row: (row + end - 1) % end, col }))
            }
            Some(region) if row == region.start => {
                self.chassis.screen.scroll_down(region, 1, Cell::BLANK);
                self.place(row, col);
            }
            Some(_) if row == window.start => self.place(row, col),
            _ if row == 0 => {
                self.chassis.screen.scroll_down(0..end, 1, Cell::BLANK);
                self.place(row, col);
            }
            _ if row == window.start => self.uncover(row - 1, col),
            _ => self.place(row - 1, col),
        }
    }
}
