//! What the demo says to the relatives.

use crate::emulator::phrasebook::{Bracket, Phrasebook, offset_address};

const UNDERLINE: (&str, Bracket) = ("underline", ("\x1bG8", "\x1bG0"));
const BLINK: (&str, Bracket) = ("blink", ("\x1bG2", "\x1bG0"));
const REVERSE: (&str, Bracket) = ("reverse", ("\x1bG4", "\x1bG0"));

pub const WYSE_60: Phrasebook = Phrasebook {
    clear: "\x1bC\x1b+\x1bG0",
    address: &|row, col| offset_address("\x1b=", row, col),
    attributes: &[("half intensity", ("\x1bGp", "\x1bG0")), UNDERLINE, BLINK, REVERSE],
    hidden: None,
    key_label: Some(|key, text| format!("\x1bz{}{text}\r", char::from(b'0' + key))),
    drawing: ("\x1bH\x02", "\x1bH\x03"),
    lines: ['2', '3', '1', '5', ':', '6'],
    fields: ["\x1bG8"; 2],
    label: "\x1bG0",
    block: None,
};

/// An attribute takes a cell, so the fields have none.
pub const WYSE_50: Phrasebook = Phrasebook { clear: "\x1bC\x1b+", fields: [""; 2], label: "", ..WYSE_60 };

pub const TELEVIDEO: Phrasebook = Phrasebook {
    clear: "\x1bC\x1b*",
    attributes: &[UNDERLINE, BLINK, REVERSE],
    key_label: None,
    drawing: ("\x1b$", "\x1b%"),
    lines: ['F', 'G', 'E', 'H', 'K', 'J'],
    ..WYSE_50
};

pub const VIEWPOINT: Phrasebook = Phrasebook {
    clear: "\x0c",
    address: &|row, col| offset_address("\x1bY", row, col),
    attributes: &[("reverse", ("\x1b0P\x0e", "\x0f"))],
    key_label: None,
    ..WYSE_50
};
