//! Everything that a reset forgets.

use super::banks::Banks;
use super::command::{AttributeMode, Features};
use super::footer::Footer;
use super::keys::Sticky;
use super::line25::Message;
use super::member::Member;
use super::pages::Pages;
use super::send::Delimiters;
use super::split::Split;
use super::tabs;
use crate::emulator::Chassis;
use crate::screen::{Attrs, Screen, Tabs};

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
    /// A block has been sent since the host's last XOFF, and waits for its XON.
    pub send_waits: bool,
    pub sticky: Option<Sticky>,
    pub message: Message,
    pub delimiters: Delimiters,
    pub attribute_mode: AttributeMode,
    /// An attribute that reaches has been put in memory.
    pub has_rules: bool,
    pub protect_attribute: Attrs,
    /// What the whole data area shows with.
    pub data_attribute: Attrs,
    pub has_double_lines: bool,
    pub asked_for_enhanced: bool,
    pub split: Option<Split>,
    /// Rows of memory that do not scroll.
    pub locked: Vec<usize>,
    pub insert: bool,
    pub insert_character: u8,
    pub footer: Footer,
    pub banks: Banks,
    pub features: Features,
    pub margin: Option<usize>,
    /// The time as the host loaded it. There is no clock.
    pub time: Vec<u8>,
}

impl State {
    pub fn new(member: &Member, chassis: &Chassis) -> Self {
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
            send_waits: false,
            sticky: None,
            message: Message::default(),
            delimiters: Delimiters::DEFAULT,
            attribute_mode: member.attributes,
            has_rules: false,
            protect_attribute: Attrs::DIM,
            data_attribute: Attrs::empty(),
            has_double_lines: false,
            asked_for_enhanced: false,
            split: None,
            locked: Vec::new(),
            insert: false,
            insert_character: b' ',
            footer: Footer::default(),
            banks: Banks::default(),
            features: Features::ACK
                | Features::ANSWERBACK
                | Features::WIDTH_CLEARS
                | Features::CURSOR_DRAG
                | Features::BELL,
            margin: None,
            time: b"a0800".to_vec(),
        }
    }

    pub fn forget_layout(&mut self) {
        (self.split, self.locked, self.has_double_lines) = Default::default();
    }

    pub fn has(&self, feature: Features) -> bool {
        self.features.contains(feature)
    }

    /// Whether text must be written a character at a time.
    #[inline]
    pub fn writes_singly(&self) -> bool {
        self.insert || matches!(self.attribute_mode, AttributeMode::Line | AttributeMode::Page)
    }

    pub fn send_start(&self, screen: &Screen, home: usize) -> usize {
        if self.has(Features::SENDS_FROM_SCREEN) {
            home.max(screen.lines(screen.window()).start)
        } else {
            home
        }
    }
}
