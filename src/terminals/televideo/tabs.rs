//! Typewriter tabs and field tabs (Tables 4-11 to 4-15).

use super::Televideo;
use crate::emulator::Chassis;
use crate::screen::{Attrs, Tabs};

/// Evenly spaced stops start at the margin.
pub fn presets(chassis: &Chassis) -> Tabs {
    let mut tabs = chassis.preset_tabs();
    if chassis.setup.tab_width.0 > 0 && chassis.setup.tab_stops.0.is_empty() {
        tabs.set(0);
    }
    tabs
}

impl Televideo {
    pub(super) fn tab(&mut self) {
        let (line, col) = (self.chassis.screen.this_line(), self.chassis.screen.cursor.col);
        let first = self.state.tabs.among(0..self.cols()).next().filter(|_| self.setup.auto_tab.is_on());
        let next = self.state.tabs.among(col + 1..self.cols()).next();
        match (next, first) {
            (Some(next), _) => self.place(line.start + next),
            (None, Some(first)) if line.end < self.area().end => self.place(line.end + first),
            (None, Some(first)) if self.setup.auto_page.is_on() => self.past_the_end(first),
            _ => {}
        }
    }

    pub(super) fn back_tab(&mut self) {
        let (line, col) = (self.chassis.screen.this_line(), self.chassis.screen.cursor.col);
        let last = self.state.tabs.among(0..self.cols()).next_back().filter(|_| self.setup.auto_tab.is_on());
        let previous = self.state.tabs.among(0..col).next_back().or(self
            .member
            .facts
            .back_tab_stops_at_margin
            .then_some(0));
        match (previous, last) {
            (Some(previous), _) => self.place(line.start + previous),
            (None, Some(last)) if line.start > self.area().start => {
                self.place(line.start - self.cols() + last)
            }
            (None, Some(last)) => _ = self.before_the_start(last),
            _ => {}
        }
    }

    pub(super) fn field_tab(&mut self) {
        match self.chassis.screen.next_field(self.chassis.screen.here()..self.area().end) {
            Some(field) => self.place(field),
            None => self.past_the_end(0),
        }
    }

    pub(super) fn field_back_tab(&mut self) {
        match self.chassis.screen.last_field(self.area().start..self.chassis.screen.here()) {
            Some(field) => self.place(field),
            None if self.before_the_start(self.cols() - 1) && self.state.protect => {
                self.place(self.field().start)
            }
            None if !self.member.facts.goes_back_round_the_page => {}
            None => self.chassis.screen.last_field(self.area()).into_iter().for_each(|last| self.place(last)),
        }
    }

    /// Setting a tab in protect mode protects the column, down to the first cell that already is.
    pub(super) fn protect_column(&mut self) {
        for offset in (self.chassis.screen.here()..self.area().end).step_by(self.cols()) {
            if self.chassis.screen.cell(offset).is_protected() {
                break;
            }
            self.chassis
                .screen
                .update(offset..offset + 1, |cell| cell.attrs |= Attrs::DIM | Attrs::PROTECTED);
        }
    }
}
