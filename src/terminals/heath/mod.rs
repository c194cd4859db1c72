//! The Heath 19, which Zenith sold as the Z-19, as a table over the shared engine.
//!
//! It is written from Heath's listing of its firmware, "H19 Terminal Firmware".

mod command;
mod decode;
mod keys;
mod terminal;
#[cfg(test)]
mod tests;
mod transmit;

pub use self::command::{Command, Feature, GRAPHICS};
pub use self::decode::escape;
use self::terminal::{Heath, Switches};
use crate::emulator::phrasebook::Phrasebook;
use crate::emulator::{BuiltIn, Driver, LastCellSetup, SavedKeys, StraySetup};
use crate::screen::Size;
use crate::terminals::ansi::{COLS, ROWS};
use crate::terminals::v102::phrasebook::VT52;

const SIZE: Size = Size { rows: ROWS, cols: COLS };

const PHRASEBOOK: Phrasebook = Phrasebook {
    clear: "\x1bq\x1bH\x1bE",
    attributes: &[("reverse", ("\x1bp", "\x1bq"))],
    lines: ['f', 'c', 'e', 'd', 'a', '`'],
    fields: ["\x1bp"; 2],
    label: "\x1bq",
    ..VT52
};

pub const MODEL: BuiltIn = BuiltIn {
    name: "h19",
    aliases: &["z19"],
    about: "Heath 19 or Zenith Z-19, with its ANSI mode",
    term: "h19",
    terminfo: include_str!("h19.ti"),
    phrasebook: &PHRASEBOOK,
    size: SIZE,
    largest: SIZE,
    groups: &[StraySetup::DECLARED, LastCellSetup::DECLARED, Switches::DECLARED, SavedKeys::plain(8)],
    defaults: &[("encoding", "native")],
    own_keys: keys::list,
    rebind: keys::rebind,
    build: |chassis, settings| Driver::boxed(Heath::new(chassis, settings)),
};
