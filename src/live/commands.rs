//! What the key after the prefix does.

use crate::keyboard::{Code, Press};
use crate::model::{Cap, Key};

/// Something that visterm itself does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Help,
    Quit,
    Suspend,
    Redraw,
    AllowReadback,
    SavePrintJob,
    LongBreak,
    DropDtr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Run(Command),
    Press(Key),
}

const fn press(cap: Cap) -> Action {
    Action::Press(Key::Plain(cap))
}

const SHORTCUTS: &[(char, Action)] = &[
    ('?', Action::Run(Command::Help)),
    ('q', Action::Run(Command::Quit)),
    ('z', Action::Run(Command::Suspend)),
    ('\x0c', Action::Run(Command::Redraw)),
    ('a', Action::Run(Command::AllowReadback)),
    ('j', Action::Run(Command::SavePrintJob)),
    ('s', press(Cap::Send)),
    ('S', Action::Press(Key::Shifted(Cap::Send))),
    ('p', press(Cap::Print)),
    ('b', press(Cap::Break)),
    ('B', Action::Run(Command::LongBreak)),
    ('d', Action::Run(Command::DropDtr)),
    ('u', press(Cap::Unlock)),
    ('k', press(Cap::Block)),
    ('g', press(Cap::Text)),
    ('E', press(Cap::ErasePage)),
    ('h', press(Cap::Scroll)),
    ('H', Action::Press(Key::Shifted(Cap::Scroll))),
    ('i', press(Cap::InsertLine)),
    ('x', press(Cap::DeleteLine)),
    ('e', press(Cap::EraseLine)),
    ('l', press(Cap::Local)),
    ('r', press(Cap::Reset)),
    ('\r', press(Cap::Enter)),
];

/// The signs of the keypad, which after the prefix stand for its keys.
const KEYPAD: &str = "0123456789-,.";

fn shortcuts() -> impl Iterator<Item = (char, Action)> {
    SHORTCUTS.iter().copied().chain(KEYPAD.chars().map(|sign| (sign, press(Cap::Pad(sign)))))
}

impl Action {
    pub fn after_prefix(press: Press) -> Option<Self> {
        shortcuts().find(|(typed, _)| press.code == Code::Char(*typed)).map(|(_, action)| action)
    }

    pub fn shortcut(self) -> Option<Press> {
        shortcuts().find(|(_, action)| *action == self).map(|(typed, _)| typed.into())
    }
}

/// The key that presses `key` when it follows the prefix.
pub fn shortcut_for(key: Key) -> Option<Press> {
    Action::Press(key).shortcut()
}
