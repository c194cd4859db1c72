//! The terminals: each takes bytes and keys, changes its screen and gives back [`Event`]s.
//!
//! Nothing here does I/O or reads a clock. A terminal is a folder that implements [`Engine`] and has
//! a row in [`MODELS`]; [`Terminal`] is how the rest of the program holds one.

mod ansi;
mod chassis;
mod driver;
mod engine;
mod event;
mod front;
mod input;
mod key;
pub mod phrasebook;
mod printer;
mod stimulus;
mod stray;
mod table;
mod televideo;
mod terminal;
mod v102;
mod v200;
mod v400;

pub use chassis::Chassis;
use chassis::{Route, Source};
use driver::Emulator;
pub use driver::{Describe, Step};
use engine::{Engine, Writing};
pub use event::{Event, Notice, Sink};
pub use input::Stream;
use input::{Input, Text, Token};
pub use key::{Cap, Key, KeyInfo};
pub use printer::PrintMode;
pub use stimulus::{Freed, Stimulus, as_code_points};
pub use table::{MODELS, Model};
pub use terminal::{Awaited, Terminal};

#[cfg(test)]
mod properties;
