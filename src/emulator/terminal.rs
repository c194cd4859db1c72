//! One running terminal of any model.

use anyhow::Result;

use super::printer::PrintMode;
use super::{AnyEngine, Cap, Chassis, Describe, FlowControl, Key, Model, Sink, Step, Stream};
use crate::ascii::{ESC, strip};
use crate::screen::{Attrs, Beam, Cell, Look, Point, Pos, Row, Screen, SetTag};
use crate::settings::{Interface, Port, Setting, Settings, Theme};

/// What the terminal needs more of the host's bytes for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Awaited {
    RestOfCharacter,
    /// What has come is a whole command, unless more turns it into a stray sequence.
    MoreAfterCommand,
    /// The last cell has been written, and what comes next says whether that wraps.
    NextCommand,
    RestOfSequence,
    /// A string or a text is taking all output. No two have one `number`.
    EndOfString {
        is_stuck: bool,
        number: u64,
    },
}

pub struct Terminal {
    model: Model,
    settings: Settings,
    engine: Box<dyn AnyEngine>,
    /// The host's bytes that wait: behind a hold, or for the rest of a character or a stray sequence.
    backlog: Vec<u8>,
    /// What the terminal is shown on has no colours, whatever the theme.
    lacks_colours: bool,
}

impl Terminal {
    pub fn new(model: Model, settings: Settings, port: Port) -> Self {
        let engine = model.build(Chassis::new(model.size(), &settings, port), &settings);
        let mut terminal = Self { model, settings, engine, backlog: Vec::new(), lacks_colours: false };
        terminal.show_without_colours(false);
        terminal
    }

    /// Says whether what the terminal is shown on lacks colours. A phosphor theme has none either.
    pub fn show_without_colours(&mut self, lacks_colours: bool) {
        self.lacks_colours = lacks_colours;
        let chassis = self.engine.chassis_mut();
        chassis.display_is_monochrome =
            lacks_colours || Interface::new(&self.settings).theme != Theme::Default;
        chassis.settle();
    }

    /// Becomes another model, with the settings that apply to it. The text on display and the history stay.
    pub fn switch(&mut self, model: Model) {
        self.switch_keeping(model, &[]);
    }

    /// As [`Self::switch`], with the host's values for those of the settings `kept` that the model can take.
    fn switch_keeping(&mut self, model: Model, kept: &[&str]) {
        let mut settings = model.settings();
        settings.inherit(&self.settings);
        let mut old = std::mem::replace(self, Self::new(model, settings, self.chassis().saved_port));
        for &name in kept {
            if let (Ok(setting), Some(value)) = (self.settings.find(name), old.engine.setting(name))
                && setting.check(&value).is_ok()
            {
                self.engine.configure(name, &value, &mut drop);
            }
        }
        self.engine.chassis_mut().port = old.chassis().port;
        self.engine.chassis_mut().flow.inherit(&old.chassis().flow);
        let (from, to) = (old.screen_mut(), self.screen_mut());
        (to.has_colours, to.times) = (from.has_colours, from.times);
        to.history = std::mem::take(&mut from.history);
        // A shorter screen keeps the rows that end with the cursor's.
        let (cursor, rows) = (from.cursor_on_display().unwrap_or_default(), to.rows());
        let skipped = (cursor.row + 1).saturating_sub(rows);
        for (line, row) in from.window().skip(skipped).take(rows).enumerate() {
            carry_over(from.row(row), from.look, to.row_mut(line));
        }
        let top = from.window().start + skipped;
        to.inherit_transcript(from, top);
        to.cursor = Pos { row: cursor.row - skipped, ..cursor };
        to.confine_cursor();
        self.show_without_colours(old.lacks_colours);
        self.backlog = old.backlog;
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The user's settings, without the host's changes.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn chassis(&self) -> &Chassis {
        self.engine.chassis()
    }

    pub fn screen(&self) -> &Screen {
        &self.chassis().screen
    }

    pub fn screen_mut(&mut self) -> &mut Screen {
        &mut self.engine.chassis_mut().screen
    }

    /// Takes bytes from the host. While [`Self::is_deaf`] they pile up, so the caller should stop reading.
    pub fn feed(&mut self, bytes: &[u8], sink: Sink) {
        if self.backlog.is_empty() && !self.is_deaf() {
            let used = self.engine.feed(bytes, Stream::Open, sink);
            self.backlog.extend(&bytes[used..]);
            if self.take_up_successor(sink) {
                self.catch_up(Stream::Open, sink);
            }
        } else {
            self.backlog.extend(bytes);
            self.catch_up(Stream::Open, sink);
        }
    }

    /// Takes a byte that the line garbled.
    pub fn garbled(&mut self, byte: u8, sink: Sink) {
        if self.chassis().setup.parity_check.is_on() {
            self.engine.garbled(sink)
        } else {
            self.feed(&[byte], sink)
        }
    }

    /// Takes one command from the start of `bytes`, and shows it to `describe` before it is applied.
    pub fn step(&mut self, bytes: &[u8], stream: Stream, describe: Describe, sink: Sink) -> Step {
        self.let_through(&mut drop);
        let step = self.engine.step(bytes, stream, describe, sink);
        self.take_up_successor(&mut drop);
        step
    }

    /// Presses what it takes for the terminal to listen again.
    pub fn let_through(&mut self, sink: Sink) {
        while self.is_deaf() {
            self.press(
                Key::Plain(if self.chassis().setup.local.is_on() { Cap::Local } else { Cap::Scroll }),
                sink,
            );
        }
    }

    pub fn awaited(&self) -> Option<Awaited> {
        let guesses = &self.chassis().guesses;
        if let Some(string) = self.engine.open_string() {
            return Some(Awaited::EndOfString {
                is_stuck: string.is_stuck(guesses),
                number: self.engine.progress(),
            });
        }
        match *self.backlog {
            _ if self.is_deaf() => None,
            _ if guesses.has_put_off_wrap() => Some(Awaited::NextCommand),
            _ if self.engine.is_whole(&self.backlog) => Some(Awaited::MoreAfterCommand),
            // By itself ESC does nothing, so it can wait for ever.
            [] | [ESC] => None,
            [first, ..] if strip(first) == ESC => Some(Awaited::RestOfSequence),
            _ => Some(Awaited::RestOfCharacter),
        }
    }

    /// The terminal as it will be if the host says no more, where that differs by a whole command.
    pub fn foreseen(&self, sink: Sink) -> Option<Self> {
        matches!(self.awaited(), Some(Awaited::MoreAfterCommand | Awaited::NextCommand)).then(|| {
            let (settings, backlog) = (self.settings.clone(), self.backlog.clone());
            let mut copy = Self {
                model: self.model.clone(),
                settings,
                engine: self.engine.duplicate(),
                backlog,
                ..*self
            };
            copy.flush(sink);
            copy
        })
    }

    /// Takes a string that has not ended for a mistake, and shows what it swallowed.
    pub fn abandon_string(&mut self, sink: Sink) {
        self.backlog.splice(..0, self.engine.abandon_string());
        self.catch_up(Stream::Open, sink);
    }

    /// Stops waiting for the rest of a character or a sequence, because the host has ended or gone quiet.
    pub fn flush(&mut self, sink: Sink) {
        self.catch_up(Stream::Ended, sink);
    }

    /// The rest of a command will not come, since the way to the host was cut in the middle of it.
    pub fn forget_command(&mut self, sink: Sink) {
        self.abandon_string(sink);
        self.flush(sink);
        self.backlog.clear();
        self.engine.forget_command();
    }

    fn catch_up(&mut self, stream: Stream, sink: Sink) {
        let mut again = true;
        while again && !self.is_deaf() {
            let used = self.engine.feed(&self.backlog, stream, sink);
            self.backlog.drain(..used);
            again = self.take_up_successor(sink);
        }
    }

    /// Becomes the model that a command has asked for, if one has.
    fn take_up_successor(&mut self, sink: Sink) -> bool {
        let Some(successor) = self.engine.chassis_mut().successor.take() else { return false };
        let predecessor = self.model.clone();
        self.switch_keeping(successor, &["columns", "lines"]);
        self.engine.chassis_mut().predecessor = Some(predecessor);
        self.engine.refresh(sink);
        true
    }

    /// Whether the terminal takes nothing from the host for now: output is held, or it is in local mode.
    pub fn is_deaf(&self) -> bool {
        self.chassis().is_deaf()
    }

    /// Takes the user's speed and frame, for now and for after a reset.
    pub fn choose_port(&mut self, port: Port, sink: Sink) {
        self.engine.choose_port(port, sink);
    }

    /// Tells flow control of the line, or of the session.
    pub fn change_flow(&mut self, change: impl FnOnce(&mut FlowControl), sink: Sink) {
        change(&mut self.engine.chassis_mut().flow);
        self.engine.refresh(sink);
    }

    pub fn press(&mut self, key: Key, sink: Sink) {
        match key {
            Key::Plain(Cap::Reset) => self.backlog.clear(),
            Key::Plain(Cap::Unlock) => _ = self.backlog.splice(..0, self.engine.abandon_string()),
            Key::Click(at) if self.screen().label_line(at.row).is_some() => {}
            Key::Click(at)
                if !self.in_block_mode()
                    || !self.screen().window().contains(&at.row)
                    || at.col >= self.screen().cols() =>
            {
                return;
            }
            _ => {}
        }
        self.engine.press(key, sink);
        self.take_up_successor(sink);
        if !self.backlog.is_empty() {
            self.catch_up(Stream::Open, sink);
        }
    }

    /// What `key` sends as things stand, or `None` if it acts within the terminal.
    pub fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.engine.codes(key)
    }

    /// Whether `key` is a character that the encoding lacks.
    pub fn cannot_send(&self, key: Key) -> bool {
        matches!(key, Key::Char(_)) && self.codes(key).is_none()
    }

    /// A setting's value as it stands, with the host's changes.
    pub fn value(&self, setting: &Setting) -> String {
        self.engine.setting(setting.name).unwrap_or_else(|| self.settings.value(setting).to_owned())
    }

    pub fn configure(&mut self, name: &str, value: &str, sink: Sink) -> Result<()> {
        let setting = self.settings.choose(name, value)?;
        self.engine.configure(setting.name, self.settings.value(setting), sink);
        self.show_without_colours(self.lacks_colours);
        self.catch_up(Stream::Open, sink);
        Ok(())
    }

    /// Where the crosshair is, while the terminal waits for the user to point.
    pub fn crosshair(&self) -> Option<Point> {
        self.screen().plane.as_ref()?.crosshair()
    }

    /// Whether typing stays on the screen until it is sent.
    pub fn in_block_mode(&self) -> bool {
        self.engine.in_block_mode()
    }

    pub fn in_protect_mode(&self) -> bool {
        self.engine.in_protect_mode()
    }

    /// The modes that are on, a word each.
    pub fn lamps(&self) -> Vec<&'static str> {
        let chassis = self.chassis();
        let shared = lit([
            (chassis.setup.local.is_on(), "LOCAL"),
            (chassis.keyboard_lock, "LOCKED"),
            (chassis.hold, "HELD"),
            (chassis.alternate_keypad, "KEYPAD"),
            (chassis.print_mode == PrintMode::Copy, "COPY"),
            (chassis.print_mode == PrintMode::Transparent, "PRINT"),
        ]);
        let form = lit([(self.in_block_mode(), "BLOCK"), (self.in_protect_mode(), "PROTECT")]);
        [form, self.engine.lamps(), shared].concat()
    }
}

/// Copies a row's text to another model, where nothing rules or protects it. What was hidden stays so.
fn carry_over(from: &Row, look: Look, to: &mut Row) {
    (to.came, to.wraps) = (from.came, from.wraps && from.width() == to.width());
    let seen = Look { beam: Beam::On, ..look }.see(from, Attrs::empty());
    for ((new, old), seen) in to.cells.iter_mut().zip(&from.cells).zip(seen) {
        let own = if old.rule().is_some() { Attrs::empty() } else { old.attrs & Attrs::VISUAL };
        *new = Cell { set: SetTag::ASCII, attrs: own.union(seen.attrs & Attrs::INVISIBLE), ..*old };
    }
}

/// The names of the lamps that are on.
pub fn lit<const N: usize>(lamps: [(bool, &'static str); N]) -> Vec<&'static str> {
    lamps.into_iter().filter_map(|(on, name)| on.then_some(name)).collect()
}
