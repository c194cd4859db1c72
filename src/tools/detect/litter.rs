//! Whether a model's screens come out as litter. The right model shows the host's words as they were sent. A wrong
//! one cuts them, runs them together, and writes them over each other.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::screen::Screen;
use crate::session::dissection::Command;

#[derive(Default)]
pub struct Litter {
    sent: HashSet<Vec<u8>>,
    /// The end of the text so far, which more text would make a longer word.
    open_word: Vec<u8>,
    /// Of the words on all the screens that were looked at.
    words: u64,
    pub broken: u64,
    screens: DefaultHasher,
}

impl Litter {
    pub fn hear(&mut self, command: &Command) {
        let text: &[u8] = if command.is_text() { &command.bytes } else { b" " };
        for &code in text {
            if code.is_ascii_graphic() {
                self.open_word.push(code);
            } else if !self.open_word.is_empty() {
                self.sent.insert(std::mem::take(&mut self.open_word));
            }
        }
    }

    pub fn look(&mut self, screen: &Screen) {
        let text = screen.all_text();
        text.trim_end().hash(&mut self.screens);
        for word in text.split(|glyph: char| !glyph.is_ascii_graphic()).filter(|word| word.len() > 1) {
            let is_whole = self.sent.contains(word.as_bytes()) || self.open_word == word.as_bytes();
            (self.words, self.broken) = (self.words + 1, self.broken + u64::from(!is_whole));
        }
    }

    pub fn is_blank(&self) -> bool {
        self.words == 0
    }

    /// Whether the two models showed the same text each time.
    pub fn is_like(&self, other: &Self) -> bool {
        self.screens.finish() == other.screens.finish()
    }
}
