//! The library's public surface: the emulator for other programs to embed, and what it gives them.

mod catalogue;
mod cells;
mod error;
mod frame;
mod output;

use std::ops::Range;

pub use self::catalogue::{Model, Setting, models};
pub use self::cells::Cell;
use self::cells::{Changes, cells};
pub use self::error::Error;
use self::error::as_kind;
pub use self::frame::{ColourRun, Cursor, Frame, Span};
use self::output::Outlet;
pub use self::output::{Event, MOST_REMEMBERED, Output};
use crate::emulator::{Key, Terminal};
use crate::screen::Point;
use crate::settings::{Interface, Port};
use crate::terminals::find_model;

/// One emulated terminal, with no I/O of its own. It can be sent to another thread.
///
/// Models, settings and keys go by the names that `visterm models`, `visterm settings` and
/// `visterm keys` list. Rows and columns count from 0.
///
/// ```
/// let mut terminal = visterm::Emulator::open("v200", &[])?;
/// terminal.feed(b"\x1bY!\"Hello");
/// terminal.key("up")?;
/// assert_eq!(terminal.frame().lines[1], "  Hello");
/// assert_eq!(terminal.take_sent(), b"\x1bA");
/// # Ok::<(), visterm::Error>(())
/// ```
pub struct Emulator {
    terminal: Terminal,
    outlet: Outlet,
    changes: Changes,
}

/// Starting it, and its settings.
impl Emulator {
    /// Powers up a `model` with the given settings changed from their defaults.
    pub fn open(model: &str, settings: &[(&str, &str)]) -> Result<Self, Error> {
        let model = find_model(model).map_err(as_kind(Error::Model))?;
        let mut chosen = model.settings();
        chosen.prefer("scrollback", "0");
        for (name, value) in settings {
            chosen.choose(name, value).map_err(as_kind(Error::Setting))?;
        }
        let terminal = Terminal::new(model, chosen, Port::default());
        let mut emulator = Self { terminal, outlet: Outlet::default(), changes: Changes::default() };
        emulator.size_scrollback();
        Ok(emulator)
    }

    /// As [`Self::open`], with the [`Error`] inside an `anyhow::Error`.
    pub fn new(model: &str, settings: &[(&str, &str)]) -> anyhow::Result<Self> {
        Ok(Self::open(model, settings)?)
    }

    /// Changes a setting, for now and for after a reset.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        self.terminal.configure(name, value, &mut self.outlet.sink()).map_err(as_kind(Error::Setting))?;
        self.size_scrollback();
        Ok(())
    }

    /// The model's settings. Those of the program's own window, such as `bar`, do nothing here.
    pub fn settings(&self) -> Vec<Setting> {
        let describe = |setting: &&crate::settings::Setting| Setting {
            name: setting.name,
            value: self.terminal.value(setting),
            values: setting.values.to_string(),
            about: setting.about(),
        };
        self.terminal.settings().declared().iter().map(describe).collect()
    }

    fn size_scrollback(&mut self) {
        let limit = Interface::new(self.terminal.settings()).scrollback.0;
        self.terminal.screen_mut().history.set_limit(limit);
    }
}

/// What goes in.
impl Emulator {
    /// Takes bytes from the host. They may be cut anywhere.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.terminal.feed(bytes, &mut self.outlet.sink());
    }

    /// Says that the host has gone quiet, so that a command which could have had more to it is obeyed as it stands.
    pub fn flush(&mut self) {
        self.terminal.flush(&mut self.outlet.sink());
    }

    /// Whether the screen is held, or the terminal is in local mode. What it is fed then waits in memory, so stop
    /// reading from the host until this ends. The key `unlock` ends both.
    pub fn is_held(&self) -> bool {
        self.terminal.is_deaf()
    }

    /// Presses a key of the emulated keyboard, such as `return`, `f1` or `send`.
    pub fn key(&mut self, name: &str) -> Result<(), Error> {
        let key = self.terminal.model().key(name).map_err(as_kind(Error::Key))?;
        self.terminal.press(key, &mut self.outlet.sink());
        Ok(())
    }

    /// As [`Self::key`], with the [`Error`] inside an `anyhow::Error`.
    pub fn press(&mut self, key: &str) -> anyhow::Result<()> {
        Ok(self.key(key)?)
    }

    /// Types each character of `text`.
    pub fn type_text(&mut self, text: &str) {
        text.chars().for_each(|typed| self.terminal.press(Key::Char(typed), &mut self.outlet.sink()));
    }
}

/// What shows.
impl Emulator {
    /// The screen as text, and all that is kept of what was sent and printed.
    pub fn frame(&self) -> Frame {
        let (kept, mut output) = (&self.outlet.kept, None);
        let foreseen =
            self.terminal.foreseen(&mut |event| output.get_or_insert_with(|| kept.clone()).take(event));
        Frame::new(foreseen.as_ref().unwrap_or(&self.terminal), output.as_ref().unwrap_or(kept))
    }

    /// The screen's rows and columns, without the lines under it.
    pub fn size(&self) -> (usize, usize) {
        (self.terminal.screen().rows(), self.terminal.screen().cols())
    }

    /// The cells of a row. Past the screen's own come the status line and the labels, while they show.
    pub fn row(&self, row: usize) -> Option<Vec<Cell>> {
        let screen = self.terminal.screen();
        match row.checked_sub(screen.rows()) {
            None => Some(cells(screen.seen(row))),
            Some(line) => screen.seen_footer().nth(line).map(cells),
        }
    }

    /// The cursor.
    pub fn cursor(&self) -> Cursor {
        Cursor::on(self.terminal.screen())
    }

    /// The rows that may have changed since the last call, as [`Self::row`] counts them. At first that is all.
    pub fn take_changes(&mut self) -> Vec<usize> {
        self.changes.take(self.terminal.screen_mut())
    }

    /// The numbers of the lines that have scrolled off and are kept. A line keeps its number as more come.
    /// None is kept until the setting `scrollback` says how many.
    pub fn scrollback(&self) -> Range<usize> {
        self.terminal.screen().history.numbers()
    }

    /// The cells of one of those lines.
    pub fn scrollback_row(&self, number: usize) -> Option<Vec<Cell>> {
        self.scrollback().contains(&number).then(|| cells(self.terminal.screen().seen_in_history(number)))
    }

    /// Whether a dot of the graphics plane is lit, counting from its lower left. Only `v102-graphics` has one.
    pub fn dot(&self, x: i32, y: i32) -> bool {
        self.terminal.screen().plane.as_ref().is_some_and(|plane| plane.is_lit(Point { x, y }))
    }
}

/// What comes out.
impl Emulator {
    /// Gives each event to `handler` as it happens. From then on none is kept, and so none can be lost.
    pub fn on_event(&mut self, handler: impl FnMut(Event) + Send + 'static) {
        self.outlet.handler = Some(Box::new(handler));
    }

    /// Hands over the bytes for the host, which later frames then no longer hold.
    pub fn take_sent(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.outlet.kept.sent)
    }

    /// Hands over the bytes for the printer, which later frames then no longer hold.
    pub fn take_printed(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.outlet.kept.printed)
    }

    /// How many bytes were dropped because 8 MiB for the host, or for the printer, had not been taken.
    pub fn lost(&self) -> u64 {
        self.outlet.kept.lost
    }
}
