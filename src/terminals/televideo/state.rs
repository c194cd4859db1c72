//! Everything that a reset forgets, on every member.

use super::keys::Sticky;
use super::line25::Message;
use super::pages::{Counting, Pages};
use super::send::Delimiters;
use super::tabs;
use crate::emulator::Chassis;
use crate::screen::{Attrs, Tabs};

/// A character that belongs to what came just before, if it is the very next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Expected {
    #[default]
    Anything,
    /// An accent shows at the cursor and waits for this.
    Vowel,
    /// ncurses' entry for the 950 ends line drawing with `ESC % %`.
    SecondPercent,
}

#[derive(Clone)]
pub struct State {
    pub pages: Pages,
    /// What the host has shown of how it counts rows.
    pub counting: Counting,
    pub tabs: Tabs,
    pub visual: Attrs,
    /// Column 80 has been written, and the next character starts a new line.
    pub wrap_due: bool,
    /// The wrap that is due waits to see what comes next.
    pub wrap_put_off: bool,
    pub expected: Expected,
    pub write_protect: bool,
    pub protect: bool,
    pub logical: bool,
    pub graphics: bool,
    pub monitor: bool,
    /// The copy to the printer is that of bidirectional mode.
    pub bidirectional: bool,
    pub sticky: Option<Sticky>,
    pub message: Message,
    pub delimiters: Delimiters,
}

impl State {
    pub fn new(chassis: &Chassis) -> Self {
        Self {
            pages: Pages::default(),
            counting: Counting::Unknown,
            tabs: tabs::presets(chassis),
            visual: Attrs::empty(),
            wrap_due: false,
            wrap_put_off: false,
            expected: Expected::Anything,
            write_protect: false,
            protect: false,
            logical: false,
            graphics: false,
            monitor: false,
            bidirectional: false,
            sticky: None,
            message: Message::default(),
            delimiters: Delimiters::DEFAULT,
        }
    }
}
