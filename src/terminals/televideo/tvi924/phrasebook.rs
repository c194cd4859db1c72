//! What the demo says to a TeleVideo 924.

use crate::emulator::phrasebook::{BlockPhrases, Phrasebook, offset_address};
use crate::terminals::televideo::pages::{COLS, ROWS};

pub const PHRASEBOOK: Phrasebook = Phrasebook {
    clear: "\x1bC\x1b*0",
    address: &|row, col| offset_address("\x1b=", row, col),
    attributes: &[
        ("half intensity", ("\x1bG ", "\x1bG0")),
        ("underline", ("\x1bG8", "\x1bG0")),
        ("blink", ("\x1bG2", "\x1bG0")),
        ("reverse", ("\x1bG4", "\x1bG0")),
    ],
    hidden: Some(("invisible", ("\x1bG1", "\x1bG0"))),
    key_label: None,
    drawing: ("\x1b$", "\x1b%"),
    lines: ['F', 'G', 'E', 'H', 'K', 'J'],
    // A logical attribute takes the cell before its field.
    fields: ["\x1b(\x1bG8", "\x1b(\x08\x1bg2\x1bG8"],
    label: "\x1b)\x1bG0",
    block: Some(BlockPhrases {
        protect_page: || format!("\x1b){}", " ".repeat(ROWS * COLS)),
        // Protect, logical attributes and block mode; SEND sends every field, with no line delimiters.
        start: "\x1b(\x1bG8\x1b&\x1bo1\x1bB\x1b0P\x1bS9\x1bx\x1c\0\0\0\r\0\x06\0",
    }),
};
