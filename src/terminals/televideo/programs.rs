//! The programs that the Wyse's commands give to any key.

use super::Televideo;
use crate::ascii::DEL;
use crate::emulator::{Cap, Key, Route};

/// The most that the keys' programs hold together.
pub const KEY_MEMORY: usize = 1024;

/// Where a key's text goes, and that text. A route of `None` is that of the ordinary keys.
type Program = (Option<Route>, Vec<u8>);

#[derive(Clone, Default)]
pub struct Programs(Vec<(Key, Program)>);

/// The key that has `key` as its shifted legend, if one has.
fn as_shifted(key: Key) -> Option<Key> {
    Some(Key::Shifted(match key {
        Key::Plain(Cap::InsertLine) => Cap::InsertChar,
        Key::Plain(Cap::DeleteLine) => Cap::DeleteChar,
        Key::Plain(Cap::PreviousPage) => Cap::NextPage,
        _ => return None,
    }))
}

impl Programs {
    fn own(&self, key: Key) -> Option<&Program> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    pub fn get(&self, key: Key) -> Option<&Program> {
        self.own(key).or_else(|| self.own(as_shifted(key)?))
    }

    pub fn clear(&mut self, key: Key) {
        self.0.retain(|entry| entry.0 != key);
    }

    fn room(&self) -> usize {
        KEY_MEMORY - self.0.iter().map(|(_, (_, text))| text.len()).sum::<usize>()
    }
}

impl Televideo {
    pub(super) fn program_key(&mut self, key: Key, route: Option<Route>, text: &[u8]) {
        let programs = &mut self.keys.any;
        programs.clear(key);
        if text.len() > programs.room() {
            self.chassis.bell();
        } else {
            programs.0.push((key, (route, text.to_vec())));
        }
    }

    pub(super) fn read_key(&mut self, key: Key, code: u8) {
        let (direction, text) = match self.keys.any.get(key) {
            Some((Some(Route::Host), text)) => (b'1', &text[..]),
            Some((Some(Route::Screen), text)) => (b'2', &text[..]),
            Some((_, text)) => (b'0', &text[..]),
            None if matches!(key, Key::Plain(Cap::F(_)) | Key::Shifted(Cap::F(_))) => (b'1', &[][..]),
            None => (b'0', &[][..]),
        };
        self.chassis.send([&[direction, code], text, &[DEL]].concat());
    }
}
