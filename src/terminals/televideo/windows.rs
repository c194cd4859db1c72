//! The screen's width, the window on a long page, and lines that are locked.

use std::ops::Range;

use super::Televideo;
use super::command::Features;
use super::settings::Columns;
use crate::screen::{Cell, Screen};
use crate::settings::Switch;

impl Televideo {
    pub(super) fn change_width(&mut self, columns: Columns) {
        if std::mem::replace(&mut self.options.columns, columns) == columns {
            return;
        }
        self.chassis.screen.change_width(self.options.size().cols);
        if self.state.has(Features::WIDTH_CLEARS) {
            self.chassis.screen.wipe(self.chassis.screen.lines(self.chassis.screen.memory()));
            self.set_protect(Switch::Off);
            self.home();
        }
    }

    /// Moves the window over a page that is longer than it, and may drag the cursor along.
    pub(super) fn roll_window(&mut self, by: isize) {
        let (page, screen) = (self.state.pages.rows(), &mut self.chassis.screen);
        screen.show(
            screen.window().start.saturating_add_signed(by).clamp(page.start, page.end - screen.rows()),
        );
        if self.state.has(Features::CURSOR_DRAG) {
            screen.cursor.row = screen.cursor.row.clamp(screen.window().start, screen.window().end - 1);
        }
    }

    /// Locks the cursor's line and goes to the next, or unlocks all. One line always stays free.
    pub(super) fn lock_line(&mut self, switch: Switch) {
        let (row, locked) = (self.chassis.screen.cursor.row, &mut self.state.locked);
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

    /// Lets `empty` have the first of `rows` that is not locked, and then moves that past the other free ones.
    fn shift_free_rows(&mut self, rows: impl Iterator<Item = usize>, empty: impl FnOnce(&mut Screen, usize)) {
        let free: Vec<_> = rows.filter(|row| !self.state.locked.contains(row)).collect();
        let Some(&first) = free.first() else { return };
        empty(&mut self.chassis.screen, first);
        free.windows(2).for_each(|pair| self.chassis.screen.swap_rows(pair[0], pair[1]));
    }

    /// Scrolls for more output. The line that leaves does so from the top, where the history takes it.
    pub(super) fn roll_free_rows(&mut self, rows: Range<usize>) {
        let top = rows.start;
        self.shift_free_rows(rows, |screen, first| {
            screen.swap_rows(top, first);
            screen.roll(top..top + 1, Cell::BLANK);
            screen.swap_rows(top, first);
        });
    }

    pub(super) fn scroll_up(&mut self, rows: Range<usize>, blank: Cell) {
        if self.state.locked.is_empty() {
            self.chassis.screen.scroll_up(rows, 1, blank)
        } else {
            self.shift_free_rows(rows, |screen, first| screen.scroll_up(first..first + 1, 1, blank))
        }
    }

    pub(super) fn scroll_down(&mut self, rows: Range<usize>, blank: Cell) {
        if self.state.locked.is_empty() {
            self.chassis.screen.scroll_down(rows, 1, blank)
        } else {
            self.shift_free_rows(rows.rev(), |screen, last| screen.scroll_down(last..last + 1, 1, blank))
        }
    }
}
