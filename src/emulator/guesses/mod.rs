//! Every guess that is made on behalf of today's programs, with its state and its evidence.
//!
//! The manual wins: a guess is made only on the very forms that such programs send, or once the host has sent one.
//! Each goes through [`Guesses::makes`], so that `strict` ends them all and `trace` can name them. An engine says
//! what has happened and asks what to do, and keeps none of this state itself.

mod forms;
mod habits;
pub(super) mod last_cell;
pub(super) mod stray;
#[cfg(test)]
mod tests;

use std::cell::Cell;

pub use self::forms::{ALL_STARTS, Stray};
use self::habits::Habits;
pub use self::habits::Prelude;
pub use self::last_cell::NextCommand;
use crate::ascii::{CR, LF, strip};
use crate::screen::Screen;
use crate::settings::{Group, Settings, Switch, choice, settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    StrayAnsi,
    Tilde,
    LastCell,
    RegionAddressing,
    NormalAttribute,
    SecondPercent,
    Home,
    StuckString,
    AttributeEnd,
    Vt52Lines,
    XtermGraphics,
    Underscore,
    InsertToggle,
    ColouredErase,
}

impl Guess {
    /// As `trace` and the manual have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::StrayAnsi => "stray-ansi",
            Self::Tilde => "tilde",
            Self::LastCell => "last-cell",
            Self::RegionAddressing => "region-addressing",
            Self::NormalAttribute => "normal-attribute",
            Self::SecondPercent => "second-percent",
            Self::Home => "home",
            Self::StuckString => "stuck-string",
            Self::AttributeEnd => "attribute-end",
            Self::Vt52Lines => "vt52-lines",
            Self::XtermGraphics => "xterm-graphics",
            Self::Underscore => "underscore",
            Self::InsertToggle => "insert-toggle",
            Self::ColouredErase => "coloured-erase",
        }
    }
}

choice! {
    pub enum LastCell { Auto = "auto", Scrolls = "scrolls", Waits = "waits" }
}

settings! {
    pub struct Strictness {
        /// Make no guess on behalf of today's programs: the terminal as it was.
        strict: Switch = ("strict", "off"),
    }
}

settings! {
    pub struct StraySetup {
        /// Take the colour, title and mode sequences of today's programs for what they are. Off reads
        /// them as the real terminal would.
        stray_ansi: Switch = ("stray-ansi", "on"),
    }
}

settings! {
    pub struct LastCellSetup {
        /// Writing the screen's last cell scrolls, as the manual says, or waits to see whether a cursor address
        /// comes next, as tmux needs. Auto waits only where it sees tmux's usual status line.
        last_cell: LastCell = ("last-cell", "auto"),
    }
}

#[derive(Clone)]
pub struct Guesses {
    strictness: Strictness,
    stray_setup: StraySetup,
    last_cell_setup: LastCellSetup,
    /// The latest that was made. Decoders make them too, and have no leave to change anything else.
    made: Cell<Option<Guess>>,
    stray: stray::Evidence,
    last_cell: last_cell::Evidence,
    habits: Habits,
}

impl Guesses {
    pub fn new(settings: &Settings) -> Self {
        let (made, stray, last_cell, habits) = Default::default();
        Self {
            strictness: Strictness::new(settings),
            stray_setup: StraySetup::new(settings),
            last_cell_setup: LastCellSetup::new(settings),
            made,
            stray,
            last_cell,
            habits,
        }
    }

    #[inline]
    pub fn allows(&self, guess: Guess) -> bool {
        let takes_strays = self.stray_setup.stray_ansi.is_on();
        self.strictness.strict.is_off()
            && match (guess, self.last_cell_setup.last_cell) {
                (Guess::StrayAnsi | Guess::Tilde, _) | (Guess::LastCell, LastCell::Auto) => takes_strays,
                (Guess::LastCell, choice) => choice == LastCell::Waits,
                _ => true,
            }
    }

    /// Makes a guess whose evidence is in hand, if the settings allow it. Says whether they do.
    #[inline]
    pub fn makes(&self, guess: Guess) -> bool {
        let allowed = self.allows(guess);
        if allowed {
            self.made.set(Some(guess));
        }
        allowed
    }

    /// The latest guess since the last call.
    pub fn take_made(&self) -> Option<Guess> {
        self.made.take()
    }

    /// Call it before the terminal's own clear, with which another program may be starting.
    pub fn note_clear(&mut self, screen: &Screen) {
        self.stray.forget_modern();
        self.last_cell = Default::default();
        self.habits.note_clear(screen);
    }

    pub(super) fn reset(&mut self) {
        (self.stray, self.last_cell, self.habits) = Default::default();
    }
}

impl Group for Guesses {
    fn get(&self, name: &str) -> Option<String> {
        self.strictness
            .get(name)
            .or_else(|| self.stray_setup.get(name))
            .or_else(|| self.last_cell_setup.get(name))
    }

    fn set(&mut self, name: &str, value: &str) {
        self.strictness.set(name, value);
        self.stray_setup.set(name, value);
        self.last_cell_setup.set(name, value);
    }
}

/// A string or a text that has not ended.
#[derive(Clone, Copy, Debug)]
pub struct OpenString<'a> {
    /// What it has taken so far, as far as that was kept.
    pub taken: &'a [u8],
    /// The most that its command can hold.
    pub room: usize,
}

impl<'a> OpenString<'a> {
    /// One that is no command of the terminal's.
    pub fn foreign(taken: &'a [u8]) -> Self {
        Self { taken, room: 0 }
    }

    /// Whether it seems to have begun with line noise: it has outgrown its command, and swallowed whole lines.
    pub fn is_stuck(self, guesses: &Guesses) -> bool {
        guesses.allows(Guess::StuckString)
            && self.taken.len() > self.room
            && self.taken.iter().any(|&byte| matches!(strip(byte), CR | LF))
    }
}
