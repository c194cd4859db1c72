//! Inserting, deleting, erasing and clearing (Tables 4-16 to 4-18).

use super::Televideo;
use super::command::Filler;
use super::settings::EditBoundary;
use crate::screen::{Attrs, Cell, Pen, Stretch};
use crate::settings::Switch;

impl Televideo {
    /// The 950 can be given a character to erase with.
    #[inline]
    pub(super) fn filler(&self, filler: Filler) -> Cell {
        let attrs = if self.member.facts.erases_with_attribute { self.state.visual } else { Attrs::empty() };
        match (filler, self.state.insert_character) {
            (Filler::Nulls, _) => Cell { colours: self.chassis.ground(), ..Cell::null(attrs) },
            (Filler::Spaces, b' ') => Cell { colours: self.chassis.ground(), ..Cell::blank(attrs) },
            (Filler::Spaces, code) => Pen::default().shown(code),
        }
    }

    /// From the cursor up to `end`, or in protect mode up to the end of its field if that comes first.
    #[inline]
    fn reach(&self, end: usize) -> Stretch {
        let here = self.chassis.screen.here();
        here..if self.state.protect { self.chassis.screen.field_end(here..end) } else { end }
    }

    fn edited(&self) -> Stretch {
        self.reach(match self.setup.edit_boundary {
            EditBoundary::Page if !(self.state.protect && self.member.facts.protect_forces_line_edit) => {
                self.area().end
            }
            _ => self.chassis.screen.this_line().end,
        })
    }

    pub(super) fn insert_character(&mut self) {
        self.chassis.screen.shift_right(self.edited(), 1, self.filler(Filler::Spaces));
        self.state.wrap_due = false;
    }

    pub(super) fn delete_character(&mut self) {
        self.chassis.screen.shift_left(self.edited(), 1, self.filler(Filler::Spaces));
        self.state.wrap_due = false;
    }

    pub(super) fn insert_line(&mut self) {
        let rows = self.chassis.screen.cursor.row..self.area_rows().end;
        self.place(rows.start * self.cols());
        self.scroll_down(rows, self.filler(Filler::Spaces));
    }

    pub(super) fn delete_line(&mut self) {
        let rows = self.chassis.screen.cursor.row..self.area_rows().end;
        self.place(rows.start * self.cols());
        self.scroll_up(rows, self.filler(Filler::Spaces));
    }

    #[inline]
    pub(super) fn erase_to(&mut self, end: usize, filler: Filler) {
        self.chassis.screen.fill(self.reach(end), self.filler(filler));
        self.state.wrap_due = false;
    }

    pub(super) fn clear_all(&mut self, filler: Filler) {
        self.set_protect(Switch::Off);
        self.state.write_protect = false;
        if self.member.facts.erases_with_attribute {
            self.state.visual = Attrs::empty();
        }
        self.clear_unprotected(filler);
    }

    pub(super) fn clear_unprotected(&mut self, filler: Filler) {
        self.chassis.guesses.note_clear(&self.chassis.screen);
        let (page, with) = (self.chassis.screen.lines(self.addressed_rows()), self.filler(filler));
        if self.state.protect {
            self.chassis.screen.fill_unprotected(page, with);
        } else {
            if self.state.has_double_lines {
                self.chassis.screen.wipe(page.clone());
            }
            self.chassis.screen.fill(page, with);
        }
        self.home();
    }

    /// Clears the cursor's field, or with protect mode off the stretch between its tab stops.
    pub(super) fn clear_field(&mut self) {
        let (start, col) = (self.chassis.screen.this_line().start, self.chassis.screen.cursor.col);
        let from = self.state.tabs.among(0..col + 1).next_back().unwrap_or(0);
        let to = self.state.tabs.among(col + 1..self.cols()).next().unwrap_or(self.cols());
        let field = if self.state.protect { self.field() } else { start + from..start + to };
        self.place(field.start);
        self.chassis.screen.fill(field, self.filler(Filler::Spaces));
    }
}
