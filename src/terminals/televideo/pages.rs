//! Memory as pages, the scrolling region, and addressing within them.

use std::ops::Range;

use super::Televideo;
use super::command::Filler;
use super::settings::Addressing;
use crate::emulator::{Event, Notice, Prelude};
use crate::screen::{Pos, Stretch};

pub const ROWS: usize = 24;
pub const COLS: usize = 80;
/// Memory holds this many screens, with the extra chips.
pub const SCREENS: usize = 4;

#[derive(Clone, Debug)]
pub struct Pages {
    /// The rows of memory that each page has, and those of the current one.
    all: Vec<Range<usize>>,
    rows: Range<usize>,
    current: usize,
    /// The scrolling region, in lines from the top of any page.
    region: Range<usize>,
    /// For each page that has been left: its cursor, and the top of its window.
    left_at: [Option<(Pos, usize)>; SCREENS],
    /// Whether each was in protect mode when it was left.
    protected: [bool; SCREENS],
}

impl Default for Pages {
    fn default() -> Self {
        Self::of(&[ROWS; SCREENS])
    }
}

impl Pages {
    /// Pages of these lengths, one after another.
    pub fn of(lengths: &[usize]) -> Self {
        let after =
            |start: &mut usize, &length: &usize| Some(std::mem::replace(start, *start + length)..*start);
        let (all, rows) = (lengths.iter().scan(0, after).collect(), 0..lengths[0]);
        Self {
            all,
            current: 0,
            region: rows.clone(),
            rows,
            left_at: Default::default(),
            protected: [false; SCREENS],
        }
    }

    pub fn lengths(&self) -> Vec<usize> {
        self.all.iter().map(Range::len).collect()
    }

    pub fn current(&self) -> usize {
        self.current
    }

    pub fn next(&self) -> usize {
        (self.current + 1) % self.all.len()
    }

    pub fn previous(&self) -> usize {
        self.current.checked_sub(1).unwrap_or(self.all.len() - 1)
    }

    /// The rows of memory that hold `page`, if there is one.
    pub fn rows_of(&self, page: usize) -> Option<Range<usize>> {
        self.all.get(page).cloned()
    }

    #[inline]
    pub fn rows(&self) -> Range<usize> {
        self.rows.clone()
    }

    #[inline]
    fn region(&self) -> Range<usize> {
        self.rows().start + self.region.start..self.rows().start + self.region.end
    }
}

impl Televideo {
    /// The rows that the cursor moves and edits in: the region, unless an absolute address has left it.
    #[inline]
    pub(super) fn area_rows(&self) -> Range<usize> {
        let region = self.state.pages.region();
        if region.contains(&self.chassis.screen.cursor.row) { region } else { self.state.pages.rows() }
    }

    #[inline]
    pub(super) fn area(&self) -> Stretch {
        self.chassis.screen.lines(self.area_rows())
    }

    /// The rows that addresses count in, that home is the start of, and that a clear clears.
    #[inline]
    pub(super) fn addressed_rows(&self) -> Range<usize> {
        match self.setup.region_addressing {
            Addressing::Auto if self.chassis.guesses.counts_from_page() => self.state.pages.rows(),
            Addressing::Auto | Addressing::Relative => self.state.pages.region(),
            Addressing::Absolute => self.state.pages.rows(),
        }
    }

    /// Clears memory, and divides it into pages of these many screens.
    fn divide_memory(&mut self, screens: &[usize]) {
        let size = self.options.size();
        self.chassis.screen.resize(size, SCREENS * size.rows);
        let lengths: Vec<_> = screens.iter().map(|screens| screens * size.rows).collect();
        (self.state.pages, self.state.wrap_due) = (Pages::of(&lengths), false);
        self.state.forget_layout();
        self.state.protect &= !self.member.facts.protect_is_per_page;
    }

    pub(super) fn set_page_size(&mut self, screens: &[usize]) {
        self.divide_memory(screens);
        if self.member.facts.page_size_clears_to_nulls {
            let memory = self.chassis.screen.lines(self.chassis.screen.memory());
            self.chassis.screen.fill(memory, self.filler(Filler::Nulls));
        }
    }

    /// Starts afresh on a screen of the size that is set.
    pub(super) fn take_up_size(&mut self) {
        self.divide_memory(&[1; SCREENS]);
    }

    pub(super) fn set_region(&mut self, lines: Range<usize>) {
        let lines = lines.start..lines.end.min(self.state.pages.rows.len());
        if !lines.is_empty() {
            self.state.pages.region = lines;
            self.chassis.guesses.follow_with(Prelude::Region);
            self.stay_in_region();
        }
    }

    fn stay_in_region(&mut self) {
        if !self.addressed_rows().contains(&self.chassis.screen.cursor.row) {
            self.home();
        }
    }

    /// Shows `page` as it was left, and carries protect mode into it.
    pub(super) fn turn_to(&mut self, page: usize) {
        let (pages, screen) = (&mut self.state.pages, &mut self.chassis.screen);
        pages.left_at[pages.current] = Some((screen.cursor, screen.window().start));
        pages.protected[pages.current] = self.state.protect;
        let rows = pages.all[page].clone();
        if rows.len() != pages.rows.len() {
            pages.region = 0..rows.len();
        }
        (pages.current, pages.rows) = (page, rows);
        let top = pages.rows().start;
        let (cursor, window) = pages.left_at[page].unwrap_or((Pos { row: top, col: 0 }, top));
        screen.cursor = cursor;
        screen.show(if self.state.split.is_some() { 0 } else { window });
        self.state.wrap_due = false;
        self.stay_in_region();
    }

    /// As [`Self::turn_to`], but a page that has its own protect mode gets it back.
    pub(super) fn visit(&mut self, page: usize) {
        self.turn_to(page);
        if self.member.facts.protect_is_per_page {
            self.state.protect = self.state.pages.protected[page];
        }
    }

    /// The next and previous page commands.
    pub(super) fn leaf(&mut self, page: usize) {
        if !self.in_demanding_field() {
            self.visit(page);
            if self.state.logical {
                self.home();
            } else {
                self.land_on_page(self.chassis.screen.here());
            }
        }
    }

    /// Call it for an address that comes straight after a region was set.
    #[cold]
    pub(super) fn weigh_first_address(&mut self, row: usize) {
        if self.setup.region_addressing == Addressing::Auto
            && self.chassis.guesses.weigh_first_address(&self.state.pages.region, row)
        {
            self.chassis.emit(Event::Notice(Notice::TrySetting {
                symptom: "Rows now count from the page, as ncurses has it. If that is wrong",
                assignment: "region-addressing=relative",
            }));
        }
    }

    /// An address outside the region or the page has no effect.
    #[inline]
    pub(super) fn address(&mut self, page: Option<usize>, at: Pos) {
        if self.member.facts.address_stops_at_edge {
            return self.address_within(page, at);
        }
        let exists = page.is_none_or(|page| self.state.pages.rows_of(page).is_some());
        if exists && at.row < self.addressed_rows().len() && at.col < self.cols() {
            page.into_iter().for_each(|page| self.turn_to(page));
            self.land_on_page((self.addressed_rows().start + at.row) * self.cols() + at.col);
        } else if at.col < self.cols()
            && exists
            && self.state.pages.region.contains(&at.row)
            && self.chassis.guesses.note_missed_region()
        {
            self.chassis.emit(Event::Notice(Notice::TrySetting {
                symptom: "An address missed the scrolling region",
                assignment: "region-addressing=absolute",
            }));
        }
    }

    /// An address past the page means its edge, and may be a protected cell.
    #[inline]
    pub(super) fn address_within(&mut self, page: Option<usize>, at: Pos) {
        if self.member.wraps_at_once {
            self.chassis.screen.forget_idle_wrap();
        }
        if let Some(page) = page.filter(|&page| self.state.pages.rows_of(page).is_some()) {
            self.visit(page);
        }
        let rows = self.state.pages.rows();
        self.chassis.screen.cursor =
            Pos { row: (rows.start + at.row).min(rows.end - 1), col: at.col.min(self.cols() - 1) };
        self.state.wrap_due = false;
    }

    /// The cursor as the host would address it.
    pub(super) fn coordinates(&self) -> Pos {
        let cursor = self.chassis.screen.cursor;
        Pos { row: cursor.row.saturating_sub(self.addressed_rows().start), ..cursor }
    }

    pub(super) fn address_singly(&mut self, at: Pos) {
        self.chassis.guesses.note_pick_command();
        self.address_within(None, at);
    }
}
