//! The three models.

use super::keys;
use super::settings::{Level, Setup};
use super::terminal::Dec;
use crate::emulator::{BuiltIn, Driver, SavedKeys, StraySetup};
use crate::screen::Size;
use crate::terminals::ansi::{self, COLS, ROWS, WIDE_COLS};
use crate::terminals::v102::phrasebook;
use crate::terminals::vdu::PageSetup;

/// The three share most of their entry, and each has the start of its own.
macro_rules! entry {
    ($($part:literal),+) => {
        concat!($(include_str!($part)),+)
    };
}

pub const VT220: BuiltIn = BuiltIn {
    name: "vt220",
    aliases: &[],
    about: "DEC VT220",
    term: "vt220",
    terminfo: entry!("vt220.ti", "common.ti"),
    phrasebook: &phrasebook::DEC,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: 48, cols: WIDE_COLS },
    groups: &[
        StraySetup::DECLARED,
        ansi::Setup::DECLARED,
        PageSetup::DECLARED,
        Setup::DECLARED,
        SavedKeys::plain(16),
    ],
    defaults: &[
        ("encoding", "native"),
        ("print-extent", "screen"),
        ("print-terminator", "none"),
        ("level", "vt220"),
    ],
    own_keys: keys::list,
    rebind: keys::rebind,
    build: |chassis, settings| Driver::boxed(Dec::new(Level::Vt220, chassis, settings)),
};

pub const VT320: BuiltIn = BuiltIn {
    name: "vt320",
    about: "DEC VT320",
    term: "vt320",
    terminfo: entry!("vt320.ti", "status.ti", "common.ti"),
    defaults: &[
        ("encoding", "native"),
        ("print-extent", "screen"),
        ("print-terminator", "none"),
        ("level", "vt320"),
        ("backspace", "del"),
    ],
    build: |chassis, settings| Driver::boxed(Dec::new(Level::Vt320, chassis, settings)),
    ..VT220
};

pub const VT420: BuiltIn = BuiltIn {
    name: "vt420",
    about: "DEC VT420, with one session",
    term: "vt420",
    terminfo: entry!("vt420.ti", "status.ti", "common.ti"),
    defaults: VT220.defaults.split_at(3).0,
    build: |chassis, settings| Driver::boxed(Dec::new(Level::Vt420, chassis, settings)),
    ..VT220
};
