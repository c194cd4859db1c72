//! The screen's width, the split screen, and lines that are locked.
//!
//! While the screen is split, the top of the second page is brought into its lower part, and each part is
//! a page of its own.

use std::ops::Range;

use super::Televideo;
use super::command::Features;
use super::pages::{Pages, SCREENS};
use super::settings::Columns;
use crate::screen::{Cell, Pos};
use crate::settings::Switch;

impl Televideo {
    pub(super) fn change_width(&mut self, columns: Columns) {
        if std::mem::replace(&mut self.options.columns, columns) == columns {
            return;
        }
        self.chassis.screen.change_width(self.options.size().cols);
        if self.extras.has(Features::WIDTH_CLEARS) {
            self.chassis.screen.wipe(self.chassis.screen.lines(self.chassis.screen.memory()));
            self.set_protect(Switch::Off);
            self.home();
        }
    }

    fn exchange_lower_window(&mut self, line: usize) {
        let rows = self.chassis.screen.rows();
        (line..rows).for_each(|row| self.chassis.screen.swap_rows(row, rows + row - line));
    }

    fn lay_out(&mut self, split: Option<usize>, clear: Switch) {
        let rows = self.chassis.screen.rows();
        if clear.is_on() {
            self.take_up_size();
        }
        let old = std::mem::replace(&mut self.extras.split, split);
        old.into_iter().chain(split).for_each(|line| self.exchange_lower_window(line));
        self.state.pages = split.map_or(Pages::of(&[rows; SCREENS]), |line| Pages::of(&[line, rows - line]));
        self.extras.locked.clear();
        self.chassis.screen.show(0);
        self.chassis.screen.cursor = Pos::default();
        self.home();
    }

    pub(super) fn split(&mut self, line: usize, clear: Switch) {
        if (1..self.chassis.screen.rows()).contains(&line) {
            self.lay_out(Some(line), clear);
        }
    }

    pub(super) fn move_split(&mut self, by: isize) {
        if let Some(line) = self.extras.split {
            let (page, at) = (self.state.pages.current(), self.coordinates());
            self.split(line.saturating_add_signed(by), Switch::Off);
            self.address_within(Some(page), at);
        }
    }

    pub(super) fn unsplit(&mut self, clear: Switch) {
        if self.extras.split.is_some() || clear.is_on() {
            self.lay_out(None, clear);
        }
    }

    /// Moves the window over a page that is longer than it, and may drag the cursor along.
    pub(super) fn roll_window(&mut self, by: isize) {
        let (page, screen) = (self.state.pages.rows(), &mut self.chassis.screen);
        if page.len() > screen.rows() {
            screen.show(
                screen.window().start.saturating_add_signed(by).clamp(page.start, page.end - screen.rows()),
            );
            if self.extras.has(Features::CURSOR_DRAG) {
                screen.cursor.row = screen.cursor.row.clamp(screen.window().start, screen.window().end - 1);
            }
        }
    }

    /// Locks the cursor's line and goes to the next, or unlocks all. One line always stays free.
    pub(super) fn lock_line(&mut self, switch: Switch) {
        let (row, locked) = (self.chassis.screen.cursor.row, &mut self.extras.locked);
        let free: Vec<_> =
            self.state.pages.rows().filter(|other| *other != row && !locked.contains(other)).collect();
        match (switch, free.iter().find(|&&other| other > row).or(free.last())) {
            (Switch::Off, _) => locked.clear(),
            (Switch::On, Some(&next)) => {
                locked.extend((!locked.contains(&row)).then_some(row));
                self.chassis.screen.cursor.row = next;
            }
            (Switch::On, None) => {}
        }
    }

    /// Moves the rows that are not locked by one, towards the first that `rows` gives.
    fn shift_free_rows(&mut self, rows: impl Iterator<Item = usize>, blank: Cell) {
        let free: Vec<_> = rows.filter(|row| !self.extras.locked.contains(row)).collect();
        free.windows(2).for_each(|pair| self.chassis.screen.swap_rows(pair[0], pair[1]));
        let cols = self.cols();
        free.last().into_iter().for_each(|&last| self.chassis.screen.row_mut(last).reset(cols, blank));
    }

    pub(super) fn scroll_up(&mut self, rows: Range<usize>, blank: Cell) {
        if self.extras.locked.is_empty() {
            self.chassis.screen.scroll_up(rows, 1, blank)
        } else {
            self.shift_free_rows(rows, blank)
        }
    }

    pub(super) fn scroll_down(&mut self, rows: Range<usize>, blank: Cell) {
        if self.extras.locked.is_empty() {
            self.chassis.screen.scroll_down(rows, 1, blank)
        } else {
            self.shift_free_rows(rows.rev(), blank)
        }
    }
}
