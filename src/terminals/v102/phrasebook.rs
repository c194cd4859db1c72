//! What the demo says to a Visual 102.

use crate::emulator::phrasebook::{Phrasebook, offset_address};

pub const ANSI: Phrasebook = Phrasebook {
    clear: "\x1b[m\x1b[H\x1b[J",
    address: &|row, col| format!("\x1b[{};{}H", row + 1, col + 1),
    attributes: &[
        ("bold", ("\x1b[1m", "\x1b[m")),
        ("underline", ("\x1b[4m", "\x1b[m")),
        ("blink", ("\x1b[5m", "\x1b[m")),
        ("reverse", ("\x1b[7m", "\x1b[m")),
    ],
    hidden: Some(("blank", ("\x1b[2m", "\x1b[m"))),
    key_label: None,
    drawing: ("\x1b(0", "\x1b(B"),
    lines: ['l', 'k', 'm', 'j', 'q', 'x'],
    fields: ["\x1b[4m"; 2],
    label: "\x1b[m",
    block: None,
};

pub const DEC: Phrasebook = Phrasebook { hidden: None, ..ANSI };

pub const VT52: Phrasebook = Phrasebook {
    clear: "\x1bH\x1bJ",
    address: &|row, col| offset_address("\x1bY", row, col),
    attributes: &[],
    hidden: None,
    drawing: ("\x1bF", "\x1bG"),
    fields: [""; 2],
    label: "",
    ..ANSI
};
