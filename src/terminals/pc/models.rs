//! The models.

use super::command::Dialect;
use super::keys;
use super::terminal::{Console, Setup};
use crate::emulator::phrasebook::Phrasebook;
use crate::emulator::{BuiltIn, Driver, SavedKeys, StraySetup};
use crate::screen::Size;
use crate::settings::{Switch, settings};
use crate::terminals::ansi::{self, COLS, WIDE_COLS};
use crate::terminals::v102::phrasebook;

const ROWS: usize = 25;

settings! {
    pub struct ArtSetup {
        /// Render and replay take a bare file for ANSI art: it ends at Ctrl-Z, and its SAUCE record is not drawn.
        art: Switch = ("art-files", "off"),
    }
}

const CONSOLE: Phrasebook = Phrasebook {
    drawing: ("\x1b[12m", "\x1b[10m"),
    lines: ['Z', '?', '@', 'Y', 'D', '3'],
    ..phrasebook::DEC
};

pub const SCO: BuiltIn = BuiltIn {
    name: "scoansi",
    aliases: &[],
    about: "SCO Xenix, Unix and OpenServer console",
    term: "scoansi",
    terminfo: concat!(
        "scoansi|SCO console as emulated by visterm,\n",
        include_str!("sco.ti"),
        include_str!("common.ti")
    ),
    phrasebook: &CONSOLE,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: WIDE_COLS },
    groups: &[StraySetup::DECLARED, ansi::Setup::DECLARED, Setup::DECLARED, SavedKeys::plain(16)],
    defaults: &[("encoding", "native")],
    own_keys: || keys::list(Dialect::Sco),
    rebind: keys::rebind,
    build: |chassis, settings| Driver::boxed(Console::new(Dialect::Sco, chassis, settings)),
};

pub const SCO_NEW: BuiltIn = BuiltIn {
    name: "scoansi-new",
    about: "SCO console, by its name from OpenServer 5.0.6 on",
    term: "scoansi-new",
    terminfo: concat!(
        "scoansi-new|SCO console as emulated by visterm,\n",
        include_str!("sco.ti"),
        include_str!("common.ti")
    ),
    ..SCO
};

pub const AT386: BuiltIn = BuiltIn {
    name: "at386",
    about: "AT&T Unix console for the 386",
    term: "at386",
    terminfo: concat!(include_str!("at386.ti"), include_str!("common.ti")),
    own_keys: || keys::list(Dialect::At386),
    build: |chassis, settings| Driver::boxed(Console::new(Dialect::At386, chassis, settings)),
    ..SCO
};

pub const ANSI_BBS: BuiltIn = BuiltIn {
    name: "ansi-bbs",
    about: "ANSI for bulletin boards, as ANSI.SYS and SyncTERM",
    term: "ansi",
    terminfo: concat!(include_str!("bbs.ti"), include_str!("common.ti")),
    phrasebook: &phrasebook::DEC,
    groups: &[
        StraySetup::DECLARED,
        ansi::Setup::DECLARED,
        Setup::DECLARED,
        ArtSetup::DECLARED,
        SavedKeys::plain(16),
    ],
    defaults: &[("encoding", "native"), ("art-files", "on")],
    own_keys: || keys::list(Dialect::Bbs),
    build: |chassis, settings| Driver::boxed(Console::new(Dialect::Bbs, chassis, settings)),
    ..SCO
};
