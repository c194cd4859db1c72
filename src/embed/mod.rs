//! The library's public surface: the emulator for other programs to embed, and the frame that it gives.

mod frame;

use anyhow::Result;

pub use self::frame::{ColourRun, Cursor, Frame, MOST_REMEMBERED, Output, Span};
use crate::emulator::{Key, Terminal};
use crate::screen::Point;
use crate::settings::Port;
use crate::terminals::find_model;

/// One emulated terminal, with no I/O of its own.
///
/// Models, settings and keys go by the names that `visterm models`, `visterm settings` and
/// `visterm keys` list.
///
/// ```
/// let mut terminal = visterm::Emulator::new("v200", &[])?;
/// terminal.feed(b"\x1bY!\"Hello");
/// terminal.press("up")?;
/// assert_eq!(terminal.frame().lines[1], "  Hello");
/// assert_eq!(terminal.frame().sent, b"\x1bA");
/// # anyhow::Ok(())
/// ```
pub struct Emulator {
    terminal: Terminal,
    output: Output,
}

impl Emulator {
    /// Powers up a `model` with the given settings changed from their defaults.
    pub fn new(model: &str, settings: &[(&str, &str)]) -> Result<Self> {
        let model = find_model(model)?;
        let mut chosen = model.settings();
        for (name, value) in settings {
            chosen.choose(name, value)?;
        }
        Ok(Self { terminal: Terminal::new(model, chosen, Port::default()), output: Output::default() })
    }

    /// Takes bytes from the host. They may be cut anywhere.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.terminal.feed(bytes, &mut |event| self.output.take(event));
    }

    /// Presses a key of the emulated keyboard, such as `return`, `f1` or `send`.
    pub fn press(&mut self, key: &str) -> Result<()> {
        let key = self.terminal.model().key(key)?;
        self.terminal.press(key, &mut |event| self.output.take(event));
        Ok(())
    }

    /// Types each character of `text`.
    pub fn type_text(&mut self, text: &str) {
        text.chars()
            .for_each(|typed| self.terminal.press(Key::Char(typed), &mut |event| self.output.take(event)));
    }

    /// The screen, and everything sent and printed so far.
    pub fn frame(&self) -> Frame {
        let mut output = None;
        let foreseen = self
            .terminal
            .foreseen(&mut |event| output.get_or_insert_with(|| self.output.clone()).take(event));
        Frame::new(foreseen.as_ref().unwrap_or(&self.terminal), output.as_ref().unwrap_or(&self.output))
    }

    /// Whether a dot of the graphics plane is lit, counting from its lower left. Only `v102-graphics` has one.
    pub fn dot(&self, x: i32, y: i32) -> bool {
        self.terminal.screen().plane.as_ref().is_some_and(|plane| plane.is_lit(Point { x, y }))
    }

    /// Hands over the bytes for the host, which later frames then no longer hold.
    pub fn take_sent(&mut self) -> Vec<u8> {
        self.output.take_sent()
    }
}
