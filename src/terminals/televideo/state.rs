//! Everything that a reset forgets, on every member.

use super::keys::Sticky;
use super::line25::Message;
use super::pages::Pages;
use super::send::Delimiters;
use super::tabs;
use crate::emulator::Chassis;
use crate::screen::{Attrs, Tabs};

#[derive(Clone)]
pub struct State {
    pub pages: Pages,
    pub tabs: Tabs,
    pub visual: Attrs,
    /// Column 80 has been written, and the next character starts a new line.
    pub wrap_due: bool,
    /// An accent shows at the cursor, and waits for its vowel.
    pub has_accent: bool,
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
            tabs: tabs::presets(chassis),
            visual: Attrs::empty(),
            wrap_due: false,
            has_accent: false,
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
