//! Moving the text of the scrolling region to the left or the right.

use std::ops::Range;

use super::Vdu;
use crate::screen::{Cell, Pos, Screen, Stretch};

type Shift = fn(&mut Screen, Stretch, usize, Cell);

impl Vdu {
    pub(super) fn between_margins(&self) -> Range<usize> {
        self.state.margins.clone().unwrap_or(0..self.chassis.screen.cols())
    }

    /// Moves the columns from `first` to the right margin.
    fn shift_from(&mut self, first: usize, shift: Shift, count: usize) {
        let (blank, end, screen) = (self.blank(), self.between_margins().end, &mut self.chassis.screen);
        for row in self.state.region.clone() {
            let start = screen.line(row).start;
            shift(screen, start + first..start + end, count, blank);
        }
    }

    pub(super) fn scroll_across(&mut self, shift: Shift, count: usize) {
        self.shift_from(self.between_margins().start, shift, count);
    }

    /// Columns are edited only from inside all four margins.
    fn edit_columns(&mut self, shift: Shift, count: usize) {
        let Pos { row, col } = self.chassis.screen.cursor;
        if self.state.region.contains(&row) && self.is_between_margins() {
            self.shift_from(col, shift, count);
            self.state.wrap_due = false;
        }
    }

    pub fn insert_columns(&mut self, count: usize) {
        self.edit_columns(Screen::shift_right, count);
    }

    pub fn delete_columns(&mut self, count: usize) {
        self.edit_columns(Screen::shift_left, count);
    }

    /// Goes right, or at the right margin moves the text left.
    pub fn forward_index(&mut self) {
        let Pos { row, col } = self.chassis.screen.cursor;
        if col + 1 != self.between_margins().end {
            self.place(row, col + 1);
        } else if self.state.region.contains(&row) {
            self.scroll_across(Screen::shift_left, 1);
        }
    }

    /// Goes left, or at the left margin moves the text right.
    pub fn back_index(&mut self) {
        let Pos { row, col } = self.chassis.screen.cursor;
        if col != self.between_margins().start {
            self.place(row, col.saturating_sub(1));
        } else if self.state.region.contains(&row) {
            self.scroll_across(Screen::shift_right, 1);
        }
    }
}
