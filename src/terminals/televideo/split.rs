//! The split screen.
//!
//! The rows that the two windows show are swapped to the top of memory, where each window is a page of its
//! own. They are swapped back before any change.

use std::ops::Range;

use super::Televideo;
use super::command::SplitKind;
use super::pages::{Pages, SCREENS};
use crate::screen::{Pos, Screen};
use crate::settings::Switch;

#[derive(Clone, Copy, Debug)]
struct Window {
    page: usize,
    /// The line of that page that is at the top.
    top: usize,
}

#[derive(Clone, Debug)]
pub struct Split {
    kind: SplitKind,
    /// The row that the lower window starts at.
    line: usize,
    /// They never show the same page.
    windows: [Window; 2],
    /// How long each page of memory is.
    lengths: Vec<usize>,
}

impl Split {
    fn heights(&self, rows: usize) -> [usize; 2] {
        [self.line, rows - self.line]
    }

    /// The rows of memory that `window` shows, when it is `height` rows high.
    fn shown(&self, window: Window, height: usize) -> Range<usize> {
        let start = self.lengths[..window.page].iter().sum::<usize>() + window.top;
        start..start + height
    }

    /// The swaps of rows that bring the windows on display, in order.
    fn swaps(&self, screen: &Screen) -> Vec<(usize, usize)> {
        let mut held: Vec<_> = screen.memory().collect();
        let windows = self.windows.into_iter().zip(self.heights(screen.rows()));
        let fetch = |(row, wanted)| {
            let found = held.iter().position(|&other| other == wanted)?;
            held.swap(row, found);
            Some((row, found))
        };
        windows
            .flat_map(|(window, height)| self.shown(window, height))
            .enumerate()
            .filter_map(fetch)
            .collect()
    }

    /// Keeps each window within its page.
    fn confine(&mut self, rows: usize) {
        let heights = self.heights(rows);
        for (window, height) in self.windows.iter_mut().zip(heights) {
            window.top = window.top.min(self.lengths[window.page] - height);
        }
    }

    fn page_after(&self, page: usize, by: isize) -> usize {
        (page + self.lengths.len()).saturating_add_signed(by) % self.lengths.len()
    }
}

impl Televideo {
    /// Puts memory back in order, and then lays it out for `split`.
    fn lay_out(&mut self, split: Option<Split>) {
        let screen = &mut self.chassis.screen;
        if let Some(old) = self.state.split.take() {
            old.swaps(screen).into_iter().rev().for_each(|(one, other)| screen.swap_rows(one, other));
            self.state.pages = Pages::of(&old.lengths);
        }
        if let Some(mut new) = split {
            new.confine(screen.rows());
            new.swaps(screen).into_iter().for_each(|(one, other)| screen.swap_rows(one, other));
            self.state.pages = Pages::of(&new.heights(screen.rows()));
            self.state.split = Some(new);
        }
        self.state.locked.clear();
        screen.show(0);
        screen.cursor = Pos::default();
    }

    pub(super) fn split(&mut self, kind: SplitKind, line: usize, clear: Switch) {
        let rows = self.chassis.screen.rows();
        if (1..rows).contains(&line) {
            self.unsplit(clear);
            let lengths = Some(self.state.pages.lengths()).filter(|lengths| lengths.len() > 1);
            let lengths = lengths.unwrap_or_else(|| vec![rows; SCREENS]);
            self.lay_out(Some(Split {
                kind,
                line,
                windows: [0, 1].map(|page| Window { page, top: 0 }),
                lengths,
            }));
            self.home();
        }
    }

    pub(super) fn unsplit(&mut self, clear: Switch) {
        if clear.is_on() {
            self.take_up_size();
        } else if self.state.split.is_some() {
            self.lay_out(None);
            self.home();
        }
    }

    /// Lets `change` have an adjustable split and the number of its active window. The cursor keeps its place
    /// in that window.
    fn adjust(&mut self, change: impl FnOnce(&mut Split, usize)) {
        if let Some(mut split) = self.state.split.clone().filter(|split| split.kind == SplitKind::Adjustable)
        {
            let (active, at) = (self.state.pages.current(), self.coordinates());
            change(&mut split, active);
            self.lay_out(Some(split));
            self.turn_to(active);
            self.address_within(None, at);
        }
    }

    pub(super) fn move_split(&mut self, by: isize) {
        let rows = self.chassis.screen.rows();
        self.adjust(|split, _| split.line = split.line.saturating_add_signed(by).clamp(1, rows - 1));
    }

    pub(super) fn roll_split_window(&mut self, by: isize) {
        self.adjust(|split, active| {
            split.windows[active].top = split.windows[active].top.saturating_add_signed(by)
        });
    }

    /// Passes over the page that the other window has (VT510 Programmer Information, Table 12-5, note 7).
    pub(super) fn turn_split_window(&mut self, by: isize) {
        self.adjust(|split, active| {
            let next = split.page_after(split.windows[active].page, by);
            let page = if next == split.windows[1 - active].page { split.page_after(next, by) } else { next };
            split.windows[active] = Window { page, top: 0 };
        });
    }
}
