//! The paging option (chapter 8): a window of 24 lines on a longer document.

use super::V400;
use super::settings::Pages;
use crate::screen::{Cell, Portion};
use crate::terminals::ansi::ROWS;

impl V400 {
    pub(super) fn is_paged(&self) -> bool {
        self.setup.pages != Pages::One
    }

    /// Shows the lines from `top`, or the last ones. The cursor keeps its place on the screen.
    pub(super) fn move_window(&mut self, top: usize) {
        let (in_sight, screen) = (self.in_sight(), &mut self.chassis.screen);
        let (from, top, cursor) = (screen.window().start, top.min(screen.memory().end - ROWS), screen.cursor);
        screen.show(top);
        if in_sight && top != from {
            self.place(cursor.row - from + top, cursor.col);
        }
    }

    pub(super) fn next_page(&mut self, count: usize) {
        self.move_window((self.chassis.screen.window().start / ROWS + count) * ROWS);
    }

    pub(super) fn previous_page(&mut self, count: usize) {
        self.move_window(self.chassis.screen.window().start.div_ceil(ROWS).saturating_sub(count) * ROWS);
    }

    /// Moves the document destructively: the line that comes into view is blank (8.2).
    pub(super) fn uncover(&mut self, row: usize, col: usize) {
        let cols = self.chassis.screen.cols();
        self.chassis.screen.cursor.row = row;
        self.chassis.screen.follow_cursor();
        self.chassis.screen.row_mut(row).reset(cols, Cell::BLANK);
        self.place(row, col);
    }

    /// Erases the page, which with paging is the next one (8.6.3). Block mode never scrolls.
    pub(super) fn form_feed(&mut self) {
        let (top, memory) = (self.chassis.screen.window().start, self.chassis.screen.memory());
        if self.is_paged() && !self.block() && top + ROWS == memory.end {
            self.chassis.screen.transcribe_leaving(0..ROWS);
            self.chassis.screen.scroll_up(memory, ROWS, Cell::BLANK);
        }
        self.next_page(1);
        self.address(0, 0);
        self.erase_with_codes(Portion::All, self.chassis.screen.lines(self.chassis.screen.window()));
    }
}
