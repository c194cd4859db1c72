//! Everything that can happen to a terminal, in the form that a recording keeps.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Cap, Key, Model, Sink, Terminal};
use crate::screen::{Point, Pos};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stimulus {
    Host(#[serde(serialize_with = "as_code_points", deserialize_with = "from_code_points")] Vec<u8>),
    /// This byte came with a parity or framing error.
    Garbled(u8),
    Set(String, String),
    Model(String),
    /// The user or the clock ended a string that had no end, or all that stops output.
    Freed(Freed),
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
    String,
    All,
}

/// Writes bytes as a string with one code point for each.
pub fn as_code_points<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&bytes.iter().copied().map(char::from).collect::<String>())
}

fn from_code_points<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
    String::deserialize(deserializer)?
        .chars()
        .map(|point| u8::try_from(point).map_err(serde::de::Error::custom))
        .collect()
}

impl From<Key> for Stimulus {
    fn from(key: Key) -> Self {
        match key {
            Key::Char(typed) => Self::Typed(typed),
            Key::Byte(byte) => Self::Byte(byte),
            Key::Plain(Cap::Unlock) => Self::Freed(Freed::All),
            Key::Click(Pos { row, col }) => Self::Click(row, col),
            Key::Point(Point { x, y }) => Self::Point(x, y),
            Key::Plain(_) | Key::Shifted(_) => Self::Key(key.to_string()),
        }
    }
}

impl Terminal {
    /// Goes through `stimulus` as if an operator sat by to let all output through. A name that is not known is skipped.
    pub fn undergo(&mut self, stimulus: &Stimulus, sink: Sink) {
        match stimulus {
            Stimulus::Host(bytes) => bytes.chunks(4096).for_each(|part| {
                self.feed(part, sink);
                self.let_through(sink);
            }),
            &Stimulus::Garbled(byte) => self.garbled(byte, sink),
            Stimulus::Set(name, value) => _ = self.configure(name, value, sink),
            Stimulus::Model(name) => Model::find(name).into_iter().for_each(|model| self.switch(model)),
            Stimulus::Freed(Freed::String) => self.abandon_string(sink),
            Stimulus::Freed(Freed::All) => self.press(Key::Plain(Cap::Unlock), sink),
            &Stimulus::Typed(typed) => self.press(Key::Char(typed), sink),
            &Stimulus::Byte(byte) => self.press(Key::Byte(byte), sink),
            Stimulus::Key(name) => self.model().key(name).into_iter().for_each(|key| self.press(key, sink)),
            &Stimulus::Click(row, col) => self.press(Key::Click(Pos { row, col }), sink),
            &Stimulus::Point(x, y) => self.press(Key::Point(Point { x, y }), sink),
        }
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
}
