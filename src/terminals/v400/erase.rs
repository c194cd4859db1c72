//! The erasure commands (5.3.4).

use super::V400;
use super::qualifiers::Qualifiers;
use crate::screen::{Cell, Portion, Stretch};

impl V400 {
    #[inline]
    fn erases_all(&self) -> bool {
        !self.block() || self.setup.erasure.is_on()
    }

    /// Erases data and leaves the codes. Protected data goes only in erasure mode.
    fn erase_data(&mut self, span: Stretch) {
        for area in self.areas(span.clone()) {
            // No one area of several clears the page.
            if area.span.start == span.start && area.span != span {
                self.chassis.screen.transcribe_erase(&span);
            }
            if self.erases_all() || !area.qualifiers.is_protected() {
                self.touch(area.span.start);
                self.chassis.screen.fill(area.span, Cell::BLANK);
            }
        }
        self.state.wrap_due = false;
    }

    /// Erases in a page or a line, which may take area codes and line sizes too.
    #[inline]
    pub(super) fn erase_with_codes(&mut self, portion: Portion, whole: Stretch) {
        let span = portion.of(whole, self.chassis.screen.here());
        if !self.erases_all() {
            return self.erase_data(span);
        }
        if span.start == 0 {
            self.state.first_area = Qualifiers::empty();
        }
        self.chassis.screen.wipe(span.clone());
        self.touch(span.start);
        self.state.wrap_due = false;
    }

    pub(super) fn erase_in_area(&mut self, portion: Portion) {
        if self.block() {
            self.erase_data(portion.of(self.area(self.bounds()).span, self.chassis.screen.here()));
        } else {
            self.erase_with_codes(portion, self.chassis.screen.this_line());
        }
    }

    pub(super) fn erase_in_field(&mut self, portion: Portion) {
        if self.block() {
            self.erase_data(portion.of(self.field(), self.chassis.screen.here()));
        } else {
            self.erase_with_codes(portion, self.bounds());
        }
    }

    pub(super) fn erase_characters(&mut self, count: usize) {
        let here = self.chassis.screen.here();
        let last = self.visible(here..self.bounds().end).take(count).last().unwrap_or(here);
        self.erase_data(here..last + 1);
    }
}
