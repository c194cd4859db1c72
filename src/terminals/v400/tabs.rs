//! Tabs: by column in character mode, and from field to field in block mode (5.3.3).

use super::V400;
use super::command::Reach;
use super::qualifiers::Qualifiers;
use crate::screen::{Pos, Tabs};

/// As far as one command goes in character mode.
const MOST_TABS: usize = 255;

impl V400 {
    /// `wrap` goes to a column of the next line.
    pub(super) fn tab(&mut self, count: usize, wrap: impl Fn(&mut Self, usize)) {
        if self.block() {
            let after = self.field_starts(self.bounds().start..self.chassis.screen.here() + 1).count();
            return self.go_to_field((after + count - 1).cast_signed());
        }
        for _ in 0..count.min(MOST_TABS) {
            let (Pos { row, col }, width) = (self.chassis.screen.cursor, self.chassis.screen.width());
            let first =
                self.state.tabs.among(0..width).next().filter(|_| self.chassis.setup.auto_wrap.is_on());
            let next = self.state.tabs.among(col + 1..width).next();
            match (next, first) {
                (None, Some(first)) => wrap(self, first),
                _ => self.place(row, next.unwrap_or(width - 1)),
            }
        }
    }

    pub(super) fn back_tab(&mut self, count: usize) {
        if self.block() {
            let before = self.field_starts(self.bounds().start..self.chassis.screen.here()).count();
            return self.go_to_field(before.cast_signed() - count.cast_signed());
        }
        let Pos { row, col } = self.chassis.screen.cursor;
        let stop = self.state.tabs.among(0..col).nth_back(count - 1);
        self.place(row, stop.unwrap_or(0));
    }

    /// Goes to a field by its number, counting round the page. With no fields, goes home.
    fn go_to_field(&mut self, number: isize) {
        let starts: Vec<_> = self.field_starts(self.bounds()).collect();
        let field = number.checked_rem_euclid(starts.len().cast_signed());
        self.travel(field.map_or(self.bounds().start, |field| starts[field.cast_unsigned()]));
    }

    /// In block mode a tab stop starts an area like the one that it splits.
    pub(super) fn set_tab(&mut self) {
        if self.block() {
            self.define_area(self.area(self.bounds()).qualifiers | Qualifiers::TAB);
        } else {
            self.state.tabs.set(self.chassis.screen.cursor.col);
        }
    }

    pub(super) fn clear_tabs(&mut self, reach: Reach) {
        match reach {
            _ if self.block() => self.clear_flags(self.reach(reach), Qualifiers::TAB),
            Reach::Cursor => self.state.tabs.clear(self.chassis.screen.cursor.col),
            Reach::Line => self.state.tabs = Tabs::NONE,
            Reach::All => {}
        }
    }
}
