//! Inserting, deleting, erasing and clearing (Tables 4-16 to 4-18).

use super::Televideo;
use super::command::Filler;
use super::pages::COLS;
use super::settings::EditBoundary;
use crate::screen::{Attrs, Cell, Stretch};
use crate::settings::Switch;

impl Filler {
    fn cell(self, attrs: Attrs) -> Cell {
        if self == Self::Nulls { Cell::null(attrs) } else { Cell::blank(attrs) }
    }
}

impl Televideo {
    /// From the cursor up to `end`, or in protect mode up to the end of its field if that comes first.
    #[inline]
    fn reach(&self, end: usize) -> Stretch {
        let here = self.chassis.screen.here();
        here..if self.state.protect { self.chassis.screen.field_end(here..end) } else { end }
    }

    fn edited(&self) -> Stretch {
        self.reach(match self.setup.edit_boundary {
            EditBoundary::Line => self.chassis.screen.this_line().end,
            EditBoundary::Page => self.area().end,
        })
    }

    pub(super) fn insert_character(&mut self) {
        self.chassis.screen.shift_right(self.edited(), 1, Cell::blank(self.state.visual));
        self.state.wrap_due = false;
    }

    pub(super) fn delete_character(&mut self) {
        self.chassis.screen.shift_left(self.edited(), 1, Cell::blank(self.state.visual));
        self.state.wrap_due = false;
    }

    pub(super) fn insert_line(&mut self) {
        let rows = self.chassis.screen.cursor.row..self.area_rows().end;
        self.place(rows.start * COLS);
        self.chassis.screen.scroll_down(rows, 1, Cell::blank(self.state.visual));
    }

    pub(super) fn delete_line(&mut self) {
        let rows = self.chassis.screen.cursor.row..self.area_rows().end;
        self.place(rows.start * COLS);
        self.chassis.screen.scroll_up(rows, 1, Cell::blank(self.state.visual));
    }

    #[inline]
    pub(super) fn erase_to(&mut self, end: usize, filler: Filler) {
        self.chassis.screen.fill(self.reach(end), filler.cell(self.state.visual));
        self.state.wrap_due = false;
    }

    pub(super) fn clear_all(&mut self, filler: Filler) {
        self.set_protect(Switch::Off);
        (self.state.write_protect, self.state.visual) = (false, Attrs::empty());
        self.clear_unprotected(filler);
    }

    pub(super) fn clear_unprotected(&mut self, filler: Filler) {
        let (page, with) = (self.chassis.screen.lines(self.addressed_rows()), filler.cell(self.state.visual));
        if self.state.protect {
            self.chassis.screen.fill_unprotected(page, with);
        } else {
            self.chassis.screen.fill(page, with);
        }
        self.home();
    }

    /// Clears the cursor's field, or with protect mode off the stretch between its tab stops.
    pub(super) fn clear_field(&mut self) {
        let (start, col) = (self.chassis.screen.this_line().start, self.chassis.screen.cursor.col);
        let from = self.state.tabs.among(0..col + 1).next_back().unwrap_or(0);
        let to = self.state.tabs.among(col + 1..COLS).next().unwrap_or(COLS);
        let field = if self.state.protect { self.field() } else { start + from..start + to };
        self.place(field.start);
        self.chassis.screen.fill(field, Cell::blank(self.state.visual));
    }
}
