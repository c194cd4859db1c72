//! Modern presses to the keys of a legacy keyboard.

use super::{Code, Mods, Press};
use crate::model::{Cap, Key, Model};

#[derive(Clone, Debug)]
pub struct Keymap {
    /// The key that comes before a command to visterm itself.
    pub prefix: Option<Press>,
}

impl Default for Keymap {
    fn default() -> Self {
        Self { prefix: Some(Press::new(Code::Char(']'), Mods::CTRL)) }
    }
}

impl Keymap {
    /// The keys to press on `model` for a modern key: none if it has nothing like it.
    pub fn keys(&self, press: Press, model: &Model) -> Vec<Key> {
        let shift = press.mods.contains(Mods::SHIFT);
        let cap = |cap| model.key_like(if shift { Key::Shifted(cap) } else { Key::Plain(cap) });
        let key = match press.code {
            Code::Char('\t') if shift => model.key_like(Key::Plain(Cap::BackTab)),
            Code::Char('\t') => Some(Key::Plain(Cap::Tab)),
            Code::Char('\r') => Some(Key::Plain(Cap::Return)),
            Code::Char('\x7f') => Some(Key::Plain(Cap::Backspace)),
            Code::Char(typed) | Code::Pad(typed @ ('+' | '*' | '/' | '=')) => Some(Key::Char(typed)),
            Code::Byte(byte) => Some(Key::Byte(byte)),
            Code::Up => cap(Cap::Up),
            Code::Down => cap(Cap::Down),
            Code::Left => cap(Cap::Left),
            Code::Right => cap(Cap::Right),
            Code::Home => cap(Cap::Home),
            Code::End => None,
            Code::Insert => cap(Cap::InsertChar),
            Code::Delete => cap(Cap::DeleteChar),
            Code::PageUp => cap(Cap::PreviousPage),
            Code::PageDown => cap(Cap::NextPage),
            Code::F(number) => cap(Cap::F(number)),
            Code::Pad('\r') => cap(Cap::Enter),
            Code::Pad(sign) => cap(Cap::Pad(sign)),
        };
        let alt = press.mods.contains(Mods::ALT) && matches!(press.code, Code::Char(_));
        alt.then_some(Key::Plain(Cap::Escape)).into_iter().chain(key).collect()
    }

    /// The modern key that presses `key`, if one does.
    pub fn press_for(&self, key: Key, model: &Model) -> Option<Press> {
        let key = if key == Key::Plain(Cap::Escape) { Key::Char('\x1b') } else { key };
        Press::special().find(|&press| Some(press) != self.prefix && self.keys(press, model) == [key])
    }
}
