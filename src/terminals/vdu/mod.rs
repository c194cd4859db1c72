//! The one engine under the terminals that have no forms: the cursor, wrapping, margins, tabs, the character
//! sets, the pen and editing.
//!
//! Such a terminal is a decoder into [`Action`]s, a table of [`Traits`], its keys and its reports.

mod action;
mod apply;
mod cursor;
mod delegation;
mod edit;
mod line25;
mod names;
mod print;
mod sideways;
mod status;
mod text;
pub mod x364;

use std::ops::Range;
use std::sync::Arc;

pub use self::action::{Action, Change, Extent, Meaning, Mode, Side, Target};
pub(crate) use self::delegation::left_to_vdu;
pub use self::print::PageSetup;
use super::ansi::Setup;
use crate::emulator::{Chassis, Key, KeyProgram, NextCommand, Route, Writing};
use crate::screen::{Attrs, Cell, Charset, Colours, Pos, Reach, Tabs};
use crate::settings::{Group, Saved, Settings, Switch};

/// What comes of writing a character over another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Overstrike {
    Never,
    /// `ul`: an underscore and a character make an underlined one.
    Underscore,
    /// `os`. A space erases with `eo`, and wherever curses can run, which counts on that.
    Always {
        space_erases: bool,
    },
}

/// What each code shows as while line drawing is on.
pub type Drawing = [Option<char>; 256];

/// How a terminal differs from the others.
#[derive(Clone)]
pub struct Traits {
    /// The wrap waits for the next character.
    pub wraps_late: bool,
    /// A backspace goes from the start of a line to the end of the one above.
    pub wraps_back: bool,
    /// How many cells an attribute takes.
    pub attribute_cells: usize,
    pub overstrike: Overstrike,
    /// One sequence both starts and ends insert mode.
    pub toggles_insert: bool,
    /// Each character of insert mode comes after a command to insert one.
    pub inserts_twice: bool,
    /// The fewest lines that a scrolling region has.
    pub least_region: usize,
    /// Lines are inserted and deleted only inside the region.
    pub line_edits_need_region: bool,
    /// The cursor then goes to the start of its line.
    pub line_edits_return: bool,
    /// What a deletion opens takes the attributes of what moved last.
    pub deletion_copies_attributes: bool,
    /// Erasing a whole line makes it single size.
    pub erase_resets_size: bool,
    pub has_colours: bool,
    /// What is erased takes the background colour.
    pub erases_with_background: bool,
    /// The attributes that give way to a colour.
    pub not_with_colour: Attrs,
    pub has_printer: bool,
    /// Memory has a row under the screen, where the cursor can be sent.
    pub has_line_25: bool,
    /// Line drawing goes by this table, and not by a character set.
    pub drawing: Option<Arc<Drawing>>,
}

impl Traits {
    /// As X3.64 and DEC have it.
    pub const STANDARD: Self = Self {
        wraps_late: true,
        wraps_back: false,
        attribute_cells: 0,
        overstrike: Overstrike::Never,
        toggles_insert: false,
        inserts_twice: false,
        least_region: 2,
        line_edits_need_region: true,
        line_edits_return: true,
        deletion_copies_attributes: false,
        erase_resets_size: false,
        has_colours: false,
        erases_with_background: true,
        not_with_colour: Attrs::empty(),
        has_printer: true,
        has_line_25: false,
        drawing: None,
    };
}

#[derive(Clone)]
pub struct Vdu {
    pub chassis: Chassis,
    /// A terminal that does not declare these has their defaults, and the host's changes.
    pub setup: Saved<Setup>,
    page_setup: Saved<PageSetup>,
    pub state: State,
    traits: Traits,
}

/// Everything that a reset forgets.
#[derive(Clone)]
pub struct State {
    pub writer: Writer,
    /// The last column has been written, and the next character starts a new line.
    pub wrap_due: bool,
    pub insert: bool,
    pub cursor_keys: bool,
    pub is_vt52: bool,
    pub hides_labels: bool,
    /// What is protected can be neither erased nor written over.
    pub protecting: bool,
    pub region: Range<usize>,
    /// The 25th line moves up with the rest when the 24th is full.
    pub scrolls_line_25: bool,
    /// The columns between the margins, if those are not the edges.
    pub margins: Option<Range<usize>>,
    pub tabs: Tabs,
    pub saved: SavedCursor,
    /// The set that the next character alone comes from.
    pub single_shift: Option<usize>,
    /// The column of the status line, while text goes there.
    pub status: Option<usize>,
    /// What the attributes that take a cell have come to.
    pub rule: Attrs,
    last_written: Option<Written>,
}

/// A character to repeat. One from a run of text is noted by its code, which costs less than making its cell again.
#[derive(Clone, Copy)]
enum Written {
    Code(u8),
    Cell(Cell),
}

#[derive(Clone, Copy)]
pub struct SavedCursor {
    at: Pos,
    writer: Writer,
    colours: Colours,
    origin: Switch,
    wrap_due: bool,
    single_shift: Option<usize>,
}

impl SavedCursor {
    fn home(writer: Writer) -> Self {
        Self {
            at: Pos::default(),
            writer,
            colours: Colours::DEFAULT,
            origin: Switch::Off,
            wrap_due: false,
            single_shift: None,
        }
    }
}

/// How characters are written.
#[derive(Clone, Copy)]
pub struct Writer {
    pub attrs: Attrs,
    /// G0 to G3, and which of them are in use for the codes below 128 and for those above.
    pub sets: [&'static Charset; 4],
    pub shift: usize,
    pub right: usize,
    /// The terminal's own way into line drawing has been taken.
    pub drawing: bool,
}

impl Writer {
    pub fn new(setup: &Setup) -> Self {
        Self { attrs: Attrs::empty(), sets: [setup.charset.charset(); 4], shift: 0, right: 2, drawing: false }
    }
}

impl State {
    fn new(chassis: &Chassis, setup: &Setup) -> Self {
        let writer = Writer::new(setup);
        Self {
            writer,
            wrap_due: false,
            insert: false,
            cursor_keys: false,
            is_vt52: false,
            hides_labels: false,
            protecting: false,
            region: chassis.screen.window(),
            scrolls_line_25: false,
            margins: None,
            tabs: chassis.preset_tabs(),
            saved: SavedCursor::home(writer),
            single_shift: None,
            status: None,
            rule: Attrs::empty(),
            last_written: None,
        }
    }
}

impl Vdu {
    pub fn new(mut chassis: Chassis, settings: &Settings, traits: Traits) -> Self {
        let setup = Saved::new(Setup::new(settings));
        chassis.is_coloured = traits.has_colours;
        chassis.screen.reach = (traits.attribute_cells > 0).then_some(Reach::Page);
        Self {
            state: State::new(&chassis, &setup),
            chassis,
            setup,
            page_setup: Saved::new(PageSetup::new(settings)),
            traits,
        }
    }

    /// As at power-up. `cols` gives the width from the settings.
    pub fn reset(&mut self, cols: impl FnOnce(&Setup) -> usize) {
        self.setup.recall();
        self.page_setup.recall();
        self.chassis
            .reset(self.chassis.screen.rows() + usize::from(self.traits.has_line_25), cols(&self.setup));
        self.chassis.set_print_mode(self.setup.print_mode.into());
        self.state = State::new(&self.chassis, &self.setup);
    }

    /// Writes from now on as `writer` does, and comes back to that with a cursor that was never saved.
    pub fn start_with(&mut self, writer: Writer) {
        self.state.writer = Writer { attrs: self.state.writer.attrs, ..writer };
        self.state.saved = SavedCursor::home(writer);
    }

    pub fn setting(&self, name: &str) -> Option<String> {
        self.setup.get(name).or_else(|| self.page_setup.get(name))
    }

    /// Takes one of its own settings from the user.
    pub fn configure(&mut self, name: &str, value: &str) {
        let before = self.setup.clone();
        self.setup.choose(name, value);
        self.page_setup.choose(name, value);
        if name == "print-mode" {
            self.chassis.set_print_mode(self.setup.print_mode.into());
        }
        if self.setup.columns != before.columns {
            self.change_columns();
        }
        if self.setup.charset != before.charset {
            self.state.writer.sets = Writer::new(&self.setup).sets;
        }
    }

    /// Sends a key's `codes`, or else what the user has put on it, unless that `is_hosts` to define.
    pub fn press(&mut self, key: Key, codes: Vec<u8>, is_hosts: bool) {
        let line = if self.setup.local_echo.is_on() { Route::Both } else { Route::Host };
        match KeyProgram::follow(key, |key| self.chassis.saved_keys.program(key)).filter(|_| !is_hosts) {
            Some(saved) => self.chassis.routed_strokes(&saved, line),
            None => {
                self.setup.ring_at_margin(&mut self.chassis, key);
                self.chassis.stroke(line, codes);
            }
        }
    }

    pub fn writing(&mut self) -> Writing<'_> {
        let State { wrap_due, protecting, .. } = self.state;
        Writing { attrs: &mut self.state.writer.attrs, wrap_due, protecting }
    }

    /// The columns that have a tab stop, if the host has changed them from the presets.
    pub fn host_tab_stops(&self) -> Option<Vec<usize>> {
        let tabs = &self.state.tabs;
        (*tabs != self.chassis.preset_tabs()).then(|| tabs.among(0..super::ansi::WIDE_COLS).collect())
    }

    /// Brings up to date what the display and Set-Up derive from the state.
    pub fn settle(&mut self) {
        self.chassis.print_line_feeds = self.setup.suppress_line_feeds.is_off();
        self.setup.print_mode = self.chassis.print_mode.into();
        if self.traits.attribute_cells > 0 {
            self.chassis.screen.spread(self.chassis.screen.window());
        }
    }
}

impl Action {
    /// What it means for a wrap that was put off.
    pub fn after_last_cell(self) -> NextCommand {
        match self {
            Self::Address(..) => NextCommand::Address,
            Self::Nothing
            | Self::Attributes(_)
            | Self::PenAttributes(_)
            | Self::Designate(..)
            | Self::Mode(Mode::Cursor | Mode::Drawing | Mode::SecondSet | Mode::WriteProtect, _) => {
                NextCommand::Looks
            }
            _ => NextCommand::Other,
        }
    }
}
