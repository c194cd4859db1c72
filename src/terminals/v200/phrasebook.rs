//! What the demo says to a Visual 200.

use crate::emulator::phrasebook::{BlockPhrases, Phrasebook, offset_address};

pub const VISUAL: Phrasebook = Phrasebook {
    clear: "\x1bn\x1b3\x1bk\x1bv",
    address: &|row, col| offset_address("\x1bY", row, col),
    attributes: &[("half intensity", ("\x1b4", "\x1b3")), ("a blinking line", ("\x1bs", ""))],
    hidden: Some(("security", ("\x1ba", "\x1bb"))),
    key_label: None,
    drawing: ("\x1bF", "\x1bG"),
    lines: ['s', 'l', 'e', 'm', '`', 'a'],
    fields: ["\x1b3"; 2],
    label: "\x1b4",
    // Block mode, page transmission, auto-tab, and no end of line codes.
    block: Some(BlockPhrases { protect_page: || "\x1bu".into(), start: "\x1b3\x1bm\x1b9\x1bq\x1bU00" }),
};

pub const ADM3A: Phrasebook = Phrasebook { address: &|row, col| offset_address("\x1b=", row, col), ..VISUAL };

pub const HAZELTINE: Phrasebook = Phrasebook {
    clear: "~$~\x1f~k~\x1c",
    address: &|row, col| format!("~\x11{}{}", char::from(col), char::from(b'`' + row)),
    attributes: &[("half intensity", ("~\x19", "~\x1f")), ("a blinking line", ("~s", ""))],
    hidden: Some(("security", ("~a", "~b"))),
    drawing: ("~F", "~G"),
    fields: ["~\x1f"; 2],
    label: "~\x19",
    block: Some(BlockPhrases { protect_page: || "~\x17".into(), start: "~\x1f~#~(~+~8~400~709" }),
    ..VISUAL
};
