//! What the PC's consoles add to the shared actions.

use crate::emulator::{Sgr, Text, names};
use crate::screen::{CursorShape, Paint, Portion};
use crate::settings::Switch;
use crate::terminals::vdu::Meaning;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Sco,
    At386,
    Bbs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Font {
    #[default]
    Primary,
    /// Control codes have glyphs.
    Low,
    /// As that, and the two halves of the code page change places.
    Flipped,
}

/// The colours that text has while the host has chosen no others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pair {
    Normal,
    Reverse,
    Graphics,
}

#[derive(Clone)]
pub enum Command<'a> {
    Do(Meaning),
    Text(Text<'a>),
    /// One byte, to be shown in the font that is in use.
    Code(u8),
    /// One byte, to be shown as the code page has it.
    Glyph(u8),
    Rendition(Sgr, Option<Font>),
    SetPair(Pair, Paint),
    ResetPairs,
    /// As that, and the attributes end too.
    ResetInk,
    /// What would blink has a bright background.
    BrightGround(Switch),
    /// What is erased takes the normal pair, and not the colours of the text.
    FillNormal(Switch),
    /// `None` hides it.
    Cursor(Option<CursorShape>),
    SavePlace,
    RestorePlace,
    Modes(Switch, Vec<usize>),
    /// The first and the last of the rows, and of the columns.
    Window([usize; 4]),
    /// The rows above the cursor no longer scroll.
    LockAbove,
    EraseInRegion(Portion),
    /// NUL makes the next byte a glyph.
    Doorway(Switch),
    DefineKey(u8, Vec<u8>),
    ReportPlace,
    ReportSize,
    ReportPair(Pair),
}

names!(Command<'_>, wrapping Do {
    Text(text) => "Text",
    Code(code) => "Code",
    Glyph(code) => "dispc",
    Rendition(change, font) => "sgr",
    SetPair(pair, paint) => "SetPair",
    ResetPairs => "oc",
    ResetInk => "ResetInk",
    BrightGround(switch) => "BrightGround",
    FillNormal(switch) => "FillNormal",
    Cursor(shape) => "Cursor",
    SavePlace => "sc",
    RestorePlace => "rc",
    Modes(switch, modes) => "Modes",
    Window(edges) => "wind",
    LockAbove => "LockAbove",
    EraseInRegion(portion) => "EraseInRegion",
    Doorway(switch) => "Doorway",
    DefineKey(number, text) => "pfx",
    ReportPlace => "ReportPlace",
    ReportSize => "ReportSize",
    ReportPair(pair) => "ReportPair",
});
