//! The Kaypros of 1984 and later, as a table over the shared engine.
//!
//! The commands are those of the Kaypro 10 User's Guide, pages 64 to 68. What happens at the edges is as in the
//! video routines of the ROM 81-292a.

mod decode;
mod pixels;
mod terminal;
#[cfg(test)]
mod tests;

use self::terminal::Kaypro;
use crate::emulator::phrasebook::{Phrasebook, offset_address};
use crate::emulator::{BuiltIn, Cap, Driver, Key, LastCellSetup, StraySetup};
use crate::screen::Size;
use crate::terminals::ansi::{COLS, ROWS};

const SIZE: Size = Size { rows: ROWS, cols: COLS };

const PHRASEBOOK: Phrasebook = Phrasebook {
    clear: "\x1a",
    address: &|row, col| offset_address("\x1b=", row, col),
    attributes: &[
        ("reverse", ("\x1bB0", "\x1bC0")),
        ("half intensity", ("\x1bB1", "\x1bC1")),
        ("blink", ("\x1bB2", "\x1bC2")),
        ("underline", ("\x1bB3", "\x1bC3")),
    ],
    hidden: None,
    key_label: None,
    drawing: ("", ""),
    lines: ['+', '+', '+', '+', '-', '|'],
    fields: ["\x1bB3"; 2],
    label: "\x1bC3",
    block: None,
};

pub const MODEL: BuiltIn = BuiltIn {
    name: "kaypro",
    aliases: &["kaypro84"],
    about: "Kaypro 2, 4 or 10 of 1984, with graphics; runs the Kaypro II's programs too",
    term: "kaypro",
    terminfo: include_str!("kaypro.ti"),
    phrasebook: &PHRASEBOOK,
    size: SIZE,
    largest: SIZE,
    groups: &[StraySetup::DECLARED, LastCellSetup::DECLARED],
    defaults: &[("encoding", "native")],
    own_keys: Vec::new,
    rebind: |modern| if modern == Key::Plain(Cap::DeleteChar) { Key::Plain(Cap::Del) } else { modern },
    build: |chassis, settings| Driver::boxed(Kaypro::new(chassis, settings)),
};
