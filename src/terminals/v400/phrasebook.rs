//! What the demo says to a Visual 400.

use crate::emulator::phrasebook::{BlockPhrases, Phrasebook};
use crate::terminals::v102;

const VISUAL_102: &Phrasebook = v102::ANSI.phrasebook;

pub const PHRASEBOOK: Phrasebook = Phrasebook {
    clear: "\x1b[12h\x1b[?0l\x1b[m\x1b[H\x1b[J",
    hidden: None,
    drawing: ("\x1b[0;8(D\x0e", "\x0f"),
    fields: ["\x1b[7o\x1b[4m", "\x1b[3;7o\x1b[4m"],
    label: "\x1b[1o\x1b[m",
    // Block mode, then protect, auto-tab and multiple area transfer. Typing is underlined like its field.
    block: Some(BlockPhrases { protect_page: String::new, start: "\x1b[12l\x1b[?0;?1;15h\x1b[4m" }),
    ..*VISUAL_102
};
