//! The VT420's pages. One is on the screen, and the others are kept here.

use std::collections::BTreeMap;

use super::settings::Lines;
use super::terminal::Dec;
use crate::screen::{Cell, Row, Screen};
use crate::terminals::ansi::MediaCopy;

/// The lines of memory that one session has.
const MEMORY: usize = 144;

#[derive(Clone, Default)]
pub struct Pages {
    /// The one that has the cursor.
    current: usize,
    /// The one that stays on display wherever the cursor goes.
    displayed: Option<usize>,
    /// The one that the screen holds: the cursor's while commands are obeyed, and then the one on display.
    held: usize,
    /// One that is missing is blank.
    others: BTreeMap<usize, Vec<Row>>,
}

impl Pages {
    pub fn current(&self) -> usize {
        self.current
    }

    pub fn clear(&mut self) {
        self.others.clear();
    }

    pub fn last(screen: &Screen) -> usize {
        MEMORY / screen.rows() - 1
    }

    /// A row of `page`, or of the last if there is no such page.
    pub fn row<'a>(&'a mut self, screen: &'a mut Screen, page: usize, row: usize) -> &'a mut Row {
        let page = page.min(Self::last(screen));
        if page == self.held {
            return screen.row_mut(row);
        }
        let rows = self.others.entry(page).or_default();
        rows.resize_with(screen.rows(), || Row::new(0));
        rows[row].cells.resize(screen.cols(), Cell::BLANK);
        &mut rows[row]
    }

    #[inline]
    pub fn is_uncoupled(&self) -> bool {
        self.displayed.is_some()
    }

    pub fn couple(&mut self, on: bool) {
        self.displayed = self.displayed.or(Some(self.current)).filter(|_| !on);
    }

    pub fn bring_cursors_page(&mut self, screen: &mut Screen) {
        self.bring(screen, self.current);
    }

    pub fn bring_displayed_page(&mut self, screen: &mut Screen) {
        self.bring(screen, self.displayed.unwrap_or(self.current).min(Self::last(screen)));
    }

    fn bring(&mut self, screen: &mut Screen, page: usize) {
        if page != self.held {
            let height = screen.rows();
            let exchange = |row| {
                let coming = std::mem::replace(self.row(screen, page, row), Row::new(0));
                std::mem::replace(screen.row_mut(row), coming)
            };
            let left = (0..height).map(exchange).collect();
            self.others.insert(std::mem::replace(&mut self.held, page), left);
            screen.confine_cursor();
        }
    }
}

impl Dec {
    pub(super) fn turn_to(&mut self, page: usize) {
        let (pages, screen) = (&mut self.state.pages, &mut self.vdu.chassis.screen);
        let page = page.min(Pages::last(screen));
        if page != pages.current {
            pages.current = page;
            pages.bring_cursors_page(screen);
            self.vdu.state.wrap_due = false;
        }
    }

    /// A page is as long as the screen. A scrolling region stays if it fits.
    pub(super) fn change_lines(&mut self, lines: Lines) {
        self.setup.lines = lines;
        if self.vdu.chassis.screen.rows() != lines.count() {
            let count = MEMORY / lines.count();
            self.turn_to(self.state.pages.current.min(count - 1));
            let (pages, screen) = (&mut self.state.pages, &mut self.vdu.chassis.screen);
            pages.bring_cursors_page(screen);
            pages.others.retain(|&page, _| page < count);
            let region = &mut self.vdu.state.region;
            if *region == screen.window() || region.end > lines.count() {
                *region = 0..lines.count();
            }
            screen.change_height(lines.count());
        }
    }

    pub(super) fn print_all_pages(&mut self) {
        let (current, cursor) = (self.state.pages.current, self.vdu.chassis.screen.cursor);
        for page in 0..=Pages::last(&self.vdu.chassis.screen) {
            self.turn_to(page);
            self.vdu.print(MediaCopy::Page, b"");
        }
        self.turn_to(current);
        self.vdu.chassis.screen.cursor = cursor;
    }
}
