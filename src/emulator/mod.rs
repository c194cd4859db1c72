//! What every terminal shares: it takes bytes and keys, changes its screen and gives back [`Event`]s.
//!
//! Nothing here does I/O, reads a clock or knows any one terminal. A terminal implements [`Engine`] and
//! is described by a [`Model`]; [`Terminal`] is how the rest of the program holds one.

mod any_engine;
mod chassis;
mod corner;
mod driver;
mod engine;
mod event;
mod flood;
mod flow;
mod front;
mod input;
mod key;
mod model;
pub mod phrasebook;
mod printer;
mod saved_keys;
mod sgr;
mod stray;
mod terminal;

pub use any_engine::{AnyEngine, Describe, Step};
pub use chassis::{Chassis, PARITY_ERROR, Route};
pub use corner::Sequel;
pub use driver::Driver;
pub use engine::{Engine, Writing};
pub use event::{Event, Notice, Sink};
pub use flow::{FlowControl, Handshake};
pub use input::{Input, Stream, Text, Token, printable_run, read_name, spell_name};
pub use key::{Cap, Key, KeyInfo};
pub use model::{Blueprint, Design, Model};
pub use printer::{PrintMode, trimmed};
pub use saved_keys::SavedKeys;
pub use sgr::Sgr;
pub use stray::{ALL_STARTS, StraySetup};
pub use terminal::{Awaited, Terminal, lit};
