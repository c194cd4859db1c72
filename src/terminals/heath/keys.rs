//! The keyboard. The cursor and editing keys are the keypad's digits, shifted.

use crate::ascii::{CR, ESC};
use crate::emulator::{Cap, Key, KeyInfo};

/// Each with what follows ESC in Heath mode, and in ANSI mode. The first nine are the keypad's 1 to 9.
const KEYS: [(Cap, &str, &str, &str); 22] = [
    (Cap::InsertLine, "IL: insert a line", "L", "[L"),
    (Cap::Down, "cursor down", "B", "[B"),
    (Cap::DeleteLine, "DL: delete a line", "M", "[M"),
    (Cap::Left, "cursor left", "D", "[D"),
    (Cap::Home, "HOME", "H", "[H"),
    (Cap::Right, "cursor right", "C", "[C"),
    (Cap::InsertChar, "IC: insert mode on, or off if it is on", "@", "[4h"),
    (Cap::Up, "cursor up", "A", "[A"),
    (Cap::DeleteChar, "DC: delete a character", "N", "[P"),
    (Cap::ErasePage, "ERASE: to the end of the page", "J", "[J"),
    (Cap::ClearPage, "shifted ERASE: the whole page", "E", "[2J"),
    (Cap::F(1), "f1", "S", "OS"),
    (Cap::F(2), "f2", "T", "OT"),
    (Cap::F(3), "f3", "U", "OU"),
    (Cap::F(4), "f4", "V", "OV"),
    (Cap::F(5), "f5", "W", "OW"),
    (Cap::F(6), "the blue key", "P", "OP"),
    (Cap::F(7), "the red key", "Q", "OQ"),
    (Cap::F(8), "the white key", "R", "OR"),
    (Cap::Named("blue"), "the same as f6", "P", "OP"),
    (Cap::Named("red"), "the same as f7", "Q", "OQ"),
    (Cap::Named("white"), "the same as f8", "R", "OR"),
];

pub fn list() -> Vec<KeyInfo> {
    let mut keys = KEYS.map(|(cap, about, ..)| KeyInfo::plain(cap, about)).to_vec();
    keys.extend(('1'..='9').map(|digit| KeyInfo::shifted(Cap::Pad(digit), "numeric keypad, shifted")));
    keys.push(KeyInfo::plain(Cap::Scroll, "SCROLL: a line, under hold screen"));
    keys.push(KeyInfo::shifted(Cap::Scroll, "SCROLL: a page, under hold screen"));
    keys
}

pub fn rebind(modern: Key) -> Key {
    match modern {
        Key::Plain(Cap::DeleteChar) => Key::Plain(Cap::Del),
        Key::Shifted(Cap::DeleteChar) => Key::Plain(Cap::DeleteChar),
        Key::Plain(Cap::End) => Key::Plain(Cap::ErasePage),
        Key::Shifted(Cap::End) => Key::Plain(Cap::ClearPage),
        Key::Plain(Cap::NextPage) => Key::Shifted(Cap::Scroll),
        Key::Shifted(Cap::NextPage) => Key::Plain(Cap::Scroll),
        _ => modern,
    }
}

/// The modes that change what keys send.
#[derive(Clone, Copy)]
pub struct Keyboard {
    pub is_ansi: bool,
    pub is_shifted: bool,
    pub is_alternate: bool,
    pub is_inserting: bool,
}

impl Keyboard {
    /// `None` for a key that sends what it does on any terminal.
    pub fn codes(self, key: Key) -> Option<Vec<u8>> {
        let (cap, shift) = match key {
            Key::Plain(cap) => (cap, false),
            Key::Shifted(cap) => (cap, true),
            _ => return None,
        };
        let alternate = |code: u8| vec![ESC, if self.is_ansi { b'O' } else { b'?' }, code | b'@'];
        let [heath, ansi] = match cap {
            Cap::Pad(digit @ '1'..='9') if shift != self.is_shifted => {
                return self.codes(Key::Plain(KEYS[digit as usize - '1' as usize].0));
            }
            Cap::Pad(sign @ ('0'..='9' | '.')) if self.is_alternate => return Some(alternate(sign as u8)),
            Cap::Enter if self.is_alternate => return Some(alternate(CR)),
            Cap::Pad(sign) => return Some(vec![sign as u8]),
            Cap::InsertChar if self.is_inserting => ["O", "[4l"],
            _ => KEYS.iter().find(|known| known.0 == cap).map(|known| [known.2, known.3])?,
        };
        Some([&[ESC], if self.is_ansi { ansi } else { heath }.as_bytes()].concat())
    }
}
