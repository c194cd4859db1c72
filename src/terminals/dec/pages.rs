//! The VT420's pages. The one that has the cursor is on the screen, and the others are kept here.

use std::collections::BTreeMap;

use super::settings::Lines;
use super::terminal::Dec;
use crate::screen::{Cell, Row, Screen};
use crate::terminals::ansi::MediaCopy;

/// The lines of memory that one session has.
const MEMORY: usize = 144;

#[derive(Clone, Default)]
pub struct Pages {
    current: usize,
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
        if page == self.current {
            return screen.row_mut(row);
        }
        let rows = self.others.entry(page).or_default();
        rows.resize_with(screen.rows(), || Row::new(0));
        rows[row].cells.resize(screen.cols(), Cell::BLANK);
        &mut rows[row]
    }
}

impl Dec {
    pub(super) fn turn_to(&mut self, page: usize) {
        let (pages, screen) = (&mut self.state.pages, &mut self.vdu.chassis.screen);
        let page = page.min(Pages::last(screen));
        if page != pages.current {
            let take = |row| std::mem::replace(pages.row(screen, page, row), Row::new(0));
            let coming: Vec<_> = (0..self.setup.lines.count()).map(take).collect();
            let left = coming
                .into_iter()
                .enumerate()
                .map(|(row, line)| std::mem::replace(screen.row_mut(row), line));
            pages.others.insert(std::mem::replace(&mut pages.current, page), left.collect());
            screen.confine_cursor();
            self.vdu.state.wrap_due = false;
        }
    }

    /// A page is as long as the screen.
    pub(super) fn change_lines(&mut self, lines: Lines) {
        let screen = &mut self.vdu.chassis.screen;
        self.setup.lines = lines;
        if screen.rows() != lines.count() {
            screen.change_height(lines.count());
            self.state.pages = Pages::default();
            self.vdu.state.region = screen.window();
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
