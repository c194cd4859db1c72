//! Where ncurses and its entries differ from the terminal, and how a host shows that it is one of them.

use std::ops::Range;

use super::{Guess, Guesses};
use crate::screen::{Attrs, Screen};

/// A command that says something of the very next one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Prelude {
    #[default]
    None,
    Region,
    /// The 950's `ESC %`.
    EndOfDrawing,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Habits {
    prelude: Prelude,
    counts_from_page: bool,
    /// The user has been told of an address that missed the region.
    has_missed_region: bool,
    /// The host counts no cell for the normal attribute, and has sent no other since it showed that.
    normal_is_uncounted: bool,
    home_is_top: bool,
    /// The cursor has gone back along its line by a backspace or a return.
    retraces: bool,
}

impl Habits {
    /// ncurses starts by writing the normal attribute and erasing it at once, and goes on to send it within text.
    pub(super) fn note_clear(&mut self, screen: &Screen) {
        self.normal_is_uncounted |= screen.follows_normal_attribute();
    }
}

impl Guesses {
    /// Notes what the command in hand is, and gives what the one before it was.
    #[inline]
    pub fn follow_with(&mut self, prelude: Prelude) -> Prelude {
        std::mem::replace(&mut self.habits.prelude, prelude)
    }

    /// Whether addresses count from the top of the page, and not from that of the scrolling region.
    #[inline]
    pub fn counts_from_page(&self) -> bool {
        self.habits.counts_from_page && self.allows(Guess::RegionAddressing)
    }

    /// Weighs an address that comes straight after a region was set. curses and vim go to its first or last row, by
    /// that row's number on the page. Says whether that has changed how addresses count.
    pub fn weigh_first_address(&mut self, region: &Range<usize>, row: usize) -> bool {
        let is_evidence = region.start > 0 && (row == region.start || row + 1 == region.end);
        let changes = is_evidence && !self.habits.counts_from_page && self.makes(Guess::RegionAddressing);
        self.habits.counts_from_page |= changes;
        changes
    }

    /// Notes an address that would have been in the region had it counted from the page. Says whether it is the first.
    pub fn note_missed_region(&mut self) -> bool {
        !std::mem::replace(&mut self.habits.has_missed_region, true)
    }

    /// Whether an attribute that should take a cell must leave the cursor where it is.
    #[inline]
    pub fn is_uncounted(&mut self, attribute: Attrs) -> bool {
        self.habits.normal_is_uncounted &= attribute.is_empty();
        self.habits.normal_is_uncounted && self.makes(Guess::NormalAttribute)
    }

    /// The host has used what ncurses' entry for the Viewpoint lacks. Such hosts take home to be the top.
    pub fn note_pick_command(&mut self) {
        self.habits.home_is_top = true;
    }

    pub fn goes_home_to_top(&self) -> bool {
        self.habits.home_is_top && self.makes(Guess::Home)
    }

    /// Notes a move, which `retraces` if it goes back over the line as one does to strike it again.
    #[inline]
    pub fn note_move(&mut self, retraces: bool) {
        self.habits.retraces = retraces;
    }

    /// Today's programs take no heed of an entry's `ul`, and their underscores must replace what they land on.
    #[inline]
    pub fn replaces_with_underscore(&self) -> bool {
        !self.habits.retraces && self.makes(Guess::Underscore)
    }
}
