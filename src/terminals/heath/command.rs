//! What the Heath adds to the shared actions.

use crate::emulator::{Text, names};
use crate::screen::{Charset, SetTag};
use crate::settings::Switch;
use crate::terminals::vdu::Meaning;

/// The 33 graphics characters, as the nearest that common fonts have.
pub static GRAPHICS: Charset =
    Charset::new(SetTag(1), b"", &[]).with_run(b'^', "●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶");

/// The modes that the host sets and resets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Line25,
    NoKeyClick,
    HoldScreen,
    BlockCursor,
    NoCursor,
    ShiftedKeypad,
    AlternateKeypad,
    /// A carriage return also moves down a line.
    AutoLineFeed,
    /// A line feed also returns.
    AutoReturn,
    KeyboardLock,
    Insert,
    Wrap,
    /// Each of these two is ended only by setting the other.
    Ansi,
    Heath,
}

impl Feature {
    /// By its number in `ESC x` and `ESC y`.
    pub fn numbered(number: usize) -> Option<Self> {
        use Feature::*;
        let all = [
            Line25,
            NoKeyClick,
            HoldScreen,
            BlockCursor,
            NoCursor,
            ShiftedKeypad,
            AlternateKeypad,
            AutoLineFeed,
            AutoReturn,
        ];
        all.get(number.checked_sub(1)?).copied()
    }
}

#[derive(Clone)]
pub enum Command<'a> {
    Do(Meaning),
    Text(Text<'a>),
    Feature(Switch, Feature),
    Features(Switch, Vec<Feature>),
    /// Reverse video and graphics mode, where they change.
    Rendition {
        reverse: Option<Switch>,
        graphics: Option<Switch>,
    },
    Baud(u32),
    TransmitPage,
    TransmitLine25,
}

names!(Command<'_>, wrapping Do {
    Text(text) => "Text",
    Feature(switch, feature) => "Mode",
    Features(switch, features) => "Modes",
    Rendition { reverse, graphics } => "sgr",
    Baud(rate) => "Baud",
    TransmitPage => "TransmitPage",
    TransmitLine25 => "TransmitLine25",
});
