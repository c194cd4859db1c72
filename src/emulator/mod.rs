//! What every terminal shares: it takes bytes and keys, changes its screen and gives back [`Event`]s.
//!
//! Nothing here does I/O, reads a clock or knows any one terminal. A terminal implements [`Engine`] and
//! is described by a [`Model`]; [`Terminal`] is how the rest of the program holds one.

mod any_engine;
mod chassis;
mod code_pages;
mod driver;
mod engine;
mod event;
mod flow;
mod front;
mod guesses;
mod input;
mod key;
mod model;
mod named;
pub mod phrasebook;
mod printer;
mod saved_keys;
mod sgr;
mod terminal;
#[cfg(test)]
mod tests;

pub use any_engine::{AnyEngine, Describe, Step};
pub use chassis::{Chassis, PARITY_ERROR, Route};
pub use driver::Driver;
pub use engine::{Engine, Writing};
pub use event::{Event, Notice, Sink};
pub use flow::{FlowControl, Handshake};
pub use guesses::{ALL_STARTS, Guess, Guesses, LastCellSetup, NextCommand, OpenString, Prelude, StraySetup};
pub use input::{Input, Stream, Text, Token, printable_run, read_name, read_text, spell_name};
pub use key::{Cap, Key, KeyInfo};
pub use model::{AnyModel, BuiltIn, Model};
pub use named::Named;
pub(crate) use named::names;
pub use printer::{PrintMode, PrintSetup, trimmed};
pub use saved_keys::{KeyProgram, SavedKeys};
pub use sgr::Sgr;
pub use terminal::{Awaited, Terminal, lit};
