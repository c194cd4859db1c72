//! Cursor movement under protect and autopage modes (Tables 4-7 to 4-9).

use super::Televideo;
use super::command::Motion;
use super::settings::Home;
use crate::screen::{Cell, Stretch};
use crate::settings::Switch;

impl Televideo {
    /// Whether the cursor may rest on `cell`.
    pub(super) fn open(&self) -> impl Fn(&Cell) -> bool + use<> {
        let protect = self.state.protect;
        move |cell| !protect || cell.is_unprotected()
    }

    #[inline]
    fn first_open(&self, span: Stretch) -> Option<usize> {
        if !self.state.protect {
            return (!span.is_empty()).then_some(span.start);
        }
        self.chassis.screen.find(span, Cell::is_unprotected)
    }

    #[inline]
    pub(super) fn place(&mut self, offset: usize) {
        self.chassis.screen.go(offset);
        self.state.wrap_due = false;
    }

    /// Goes to the first open cell from `offset`, round the page if need be. A page without one cannot
    /// stay in protect mode.
    #[inline]
    pub(super) fn land_on_page(&mut self, offset: usize) {
        self.place(offset);
        if self.state.protect {
            match self.chassis.screen.unprotected_from(offset, self.area()) {
                Some(open) => self.place(open),
                None => {
                    self.set_protect(Switch::Off);
                    self.state.write_protect = false;
                }
            }
        }
    }

    /// Goes to the first open cell from `offset`, which may be just past the end of the page.
    #[inline]
    pub(super) fn land_forward(&mut self, offset: usize) {
        match self.first_open(offset..self.area().end) {
            Some(open) => self.place(open),
            None => self.past_the_end(0),
        }
    }

    /// Goes to the top of the next page under autopage, and otherwise of this one.
    pub(super) fn past_the_end(&mut self, col: usize) {
        if self.setup.auto_page.is_on() {
            self.turn_to(self.state.pages.next());
        }
        self.land_on_page(self.area().start + col);
    }

    /// Goes to the last open cell before `end`. Says whether the page has one.
    fn land_back(&mut self, end: usize) -> bool {
        self.chassis.screen.rfind(self.area().start..end, self.open()).map(|open| self.place(open)).is_some()
    }

    /// Turns back a page if autopage allows, to its last open cell up to `col` of its last line.
    pub(super) fn before_the_start(&mut self, col: usize) -> bool {
        let turns = self.setup.auto_page.is_on() && self.state.pages.current() > 0;
        if turns {
            self.turn_to(self.state.pages.previous());
            if !self.land_back(self.area().end - self.cols() + col + 1) {
                self.home();
            }
        }
        turns
    }

    pub(super) fn home(&mut self) {
        self.land_on_page(self.addressed_rows().start * self.cols());
    }

    fn home_corner(&mut self) {
        let bottom = match self.options.home {
            Home::Auto => !self.chassis.guesses.goes_home_to_top(),
            corner => corner == Home::Bottom,
        };
        if bottom && self.scrolls() { self.place(self.area().end - self.cols()) } else { self.home() }
    }

    #[inline]
    pub(super) fn go(&mut self, motion: Motion) {
        let (here, col, area) = (self.chassis.screen.here(), self.chassis.screen.cursor.col, self.area());
        // The end of the search for a cell on the line above.
        let above = (here + 1).saturating_sub(self.cols());
        self.state.wrap_due = false;
        let facts = &self.member.facts;
        match motion {
            Motion::Home => self.home_corner(),
            Motion::Up if facts.up_may_land_on_protected && above > area.start => self.place(above - 1),
            Motion::ReverseLineFeed if facts.reverse_feed_may_land_on_protected && above > area.start => {
                self.place(above - 1)
            }
            Motion::Down if facts.down_may_land_on_protected && here + self.cols() < area.end => {
                self.place(here + self.cols())
            }
            Motion::Up if facts.goes_back_round_the_page && above <= area.start => {
                _ = self.land_back(area.end - self.cols() + col + 1)
            }
            Motion::Up => _ = self.land_back(above),
            Motion::Down => {
                self.first_open(here + self.cols()..area.end).into_iter().for_each(|open| self.place(open))
            }
            Motion::Left => {
                _ = self.land_back(here)
                    || self.before_the_start(self.cols() - 1)
                    || (facts.goes_back_round_the_page && self.land_back(area.end))
            }
            Motion::Right if col + 1 == self.chassis.screen.width() => self.line_feed(0),
            Motion::Right => self.land_forward(here + 1),
            Motion::LineFeed => self.line_feed(col),
            Motion::NewLine => self.line_feed(0),
            Motion::CarriageReturn if self.setup.auto_line_feed.is_on() => self.line_feed(0),
            Motion::CarriageReturn => self.land_on_page(here - col),
            Motion::ReverseLineFeed => {
                if !self.land_back(above) && !self.before_the_start(col) && self.scrolls() {
                    self.scroll_down(self.area_rows(), Cell::BLANK);
                }
            }
        }
    }

    fn scrolls(&self) -> bool {
        self.setup.auto_page.is_off() && !self.state.protect && self.options.auto_scroll.is_on()
    }

    /// Goes to `col` of the next line.
    #[inline]
    pub(super) fn line_feed(&mut self, col: usize) {
        let (mut next, rows) = (self.chassis.screen.cursor.row + 1, self.area_rows());
        while self.state.locked.contains(&next) {
            next += 1;
        }
        if next < rows.end {
            self.land_forward(next * self.cols() + col);
        } else if self.scrolls() {
            if self.state.locked.is_empty() {
                self.chassis.screen.roll(rows, Cell::BLANK)
            } else {
                self.roll_free_rows(rows)
            }
            (self.chassis.screen.cursor.col, self.state.wrap_due) = (col, false);
        } else {
            self.past_the_end(col);
        }
    }
}
