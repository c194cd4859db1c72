//! Everything that can happen to a terminal, in the form that a recording keeps.

use serde::{Deserialize, Serialize};

use super::recording::Snapshot;
use crate::emulator::{Cap, Key, Model, Sink, Terminal};
use crate::json::{as_code_points, from_code_points};
use crate::screen::{Point, Pos};
use crate::terminals::find_model;
use crate::terminals::terminfo::database::{carried, from_carried};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stimulus {
    Host(#[serde(serialize_with = "as_code_points", deserialize_with = "from_code_points")] Vec<u8>),
    /// This byte came with a parity or framing error.
    Garbled(u8),
    Set(String, String),
    Model(String),
    /// A switch to the model that this terminfo source describes.
    Terminfo(String),
    /// The user or the clock ended a wait, a string that had no end, or all that stops output.
    Freed(Freed),
    /// What was on display when the recording started.
    Screen(Snapshot),
    Typed(char),
    Byte(u8),
    Key(String),
    /// A row and a column.
    Click(usize, usize),
    /// An x and a y.
    Point(i32, i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Freed {
    /// The host was quiet for so long that what had come was taken as it stood.
    Wait,
    String,
    /// The way to the host was cut, so a command that was half there will not be finished.
    Command,
    All,
}

impl From<Key> for Stimulus {
    fn from(key: Key) -> Self {
        match key {
            Key::Char(typed) => Self::Typed(typed),
            Key::Byte(byte) => Self::Byte(byte),
            Key::Plain(Cap::Unlock) => Self::Freed(Freed::All),
            Key::Click(Pos { row, col }) => Self::Click(row, col),
            Key::Point(Point { x, y }) => Self::Point(x, y),
            Key::Plain(_) | Key::Shifted(_) | Key::Signal(_) => Self::Key(key.to_string()),
        }
    }
}

impl Stimulus {
    pub fn switch_to(model: &Model) -> Self {
        carried(model).map_or_else(|| Self::Model(model.name().to_owned()), Self::Terminfo)
    }

    /// Whether it is a key that could be part of a secret. Those that only reset or leave graphics are not.
    pub fn is_private(&self) -> bool {
        match self {
            Self::Key(name) => [Cap::Reset, Cap::PartialReset, Cap::Text]
                .iter()
                .all(|&cap| Key::Plain(cap).to_string() != *name),
            _ => matches!(self, Self::Typed(_) | Self::Byte(_) | Self::Click(..) | Self::Point(..)),
        }
    }

    /// Puts `terminal` through it, as if an operator sat by to let all output through. A name that is not known is skipped.
    pub fn apply(&self, terminal: &mut Terminal, sink: Sink) {
        match self {
            Stimulus::Host(bytes) => bytes.chunks(4096).for_each(|part| {
                terminal.feed(part, sink);
                terminal.let_through(sink);
            }),
            &Stimulus::Garbled(byte) => terminal.garbled(byte, sink),
            Stimulus::Set(name, value) => _ = terminal.configure(name, value, sink),
            Stimulus::Model(name) => find_model(name).into_iter().for_each(|model| terminal.switch(model)),
            Stimulus::Terminfo(source) => {
                from_carried(source).into_iter().for_each(|model| terminal.switch(model))
            }
            Stimulus::Freed(Freed::Wait) => terminal.flush(sink),
            Stimulus::Freed(Freed::String) => terminal.abandon_string(sink),
            Stimulus::Freed(Freed::Command) => terminal.forget_command(sink),
            Stimulus::Freed(Freed::All) => terminal.press(Key::Plain(Cap::Unlock), sink),
            Stimulus::Screen(snapshot) => snapshot.paint(terminal.screen_mut()),
            &Stimulus::Typed(typed) => terminal.press(Key::Char(typed), sink),
            &Stimulus::Byte(byte) => terminal.press(Key::Byte(byte), sink),
            Stimulus::Key(name) => {
                terminal.model().key(name).into_iter().for_each(|key| terminal.press(key, sink))
            }
            &Stimulus::Click(row, col) => terminal.press(Key::Click(Pos { row, col }), sink),
            &Stimulus::Point(x, y) => terminal.press(Key::Point(Point { x, y }), sink),
        }
    }
}
