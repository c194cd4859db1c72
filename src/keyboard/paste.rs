//! Text that is typed for the user, all of it or none.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

use super::{Keymap, Press};
use crate::emulator::{Key, Terminal};
use crate::settings::{Encoding, Value};

/// What word processors and web pages put in place of ASCII.
const TYPOGRAPHY: [(&str, &str); 7] = [
    ("'", "‘’‚‛′ʼ"),
    ("\"", "“”„‟″«»"),
    ("-", "‐‑‒–—―−"),
    ("...", "…"),
    (
        " ",
        "\u{a0}\u{2000}\u{2001}\u{2002}\u{2003}\u{2004}\u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200a}\u{202f}\u{205f}\u{3000}",
    ),
    ("", "\u{ad}\u{200b}\u{2060}\u{feff}"),
    ("\n", "\u{85}\u{2028}\u{2029}"),
];

/// A character's code point, after the character itself if that can be seen.
pub fn identify(glyph: char) -> String {
    let code = format!("U+{:04X}", u32::from(glyph));
    if Press::from(glyph).to_string().starts_with(glyph) { format!("{glyph} ({code})") } else { code }
}

/// The first thing in a text that the line cannot carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unsendable {
    key: Key,
    line: usize,
    encoding: Encoding,
}

impl fmt::Display for Unsendable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.key {
            Key::Char(glyph) => f.write_str(&identify(glyph))?,
            key => write!(f, "{key}")?,
        }
        write!(f, " in line {} is not in the encoding {}", self.line, self.encoding.show())
    }
}

impl std::error::Error for Unsendable {}

/// A text that has been checked, and in which each line ends with LF.
pub struct Paste {
    text: Vec<u8>,
    line_end: Vec<Key>,
}

impl Paste {
    /// `text` is UTF-8, but for bytes that are meant as they are. What `terminal` can send stays as it is.
    pub fn new(text: &[u8], terminal: &Terminal, keymap: &Keymap) -> Result<Self, Unsendable> {
        let encoding = terminal.chassis().encoding();
        let can_send = |glyph: char| glyph.is_ascii() || terminal.codes(Key::Char(glyph)).is_some();
        let mut plain = Vec::with_capacity(text.len());
        let refuse = |key, before: &[u8]| Unsendable {
            key,
            line: 1 + before.iter().filter(|&&byte| byte == b'\n').count(),
            encoding,
        };
        for chunk in text.utf8_chunks() {
            let mut valid = chunk.valid().replace("\r\n", "\n").replace('\r', "\n");
            if !valid.chars().all(can_send) {
                valid = valid.nfc().collect();
            }
            for glyph in valid.chars() {
                if can_send(glyph) {
                    plain.extend(glyph.encode_utf8(&mut [0; 4]).bytes());
                } else {
                    let ascii = TYPOGRAPHY.iter().find(|(_, others)| others.contains(glyph));
                    plain.extend(ascii.ok_or_else(|| refuse(Key::Char(glyph), &plain))?.0.bytes());
                }
            }
            match chunk.invalid() {
                &[byte, ..] if encoding == Encoding::SevenBit => return Err(refuse(Key::Byte(byte), &plain)),
                bytes => plain.extend(bytes),
            }
        }
        Ok(Self { text: plain, line_end: keymap.keys(Press::ENTER, terminal.model()) })
    }

    /// About how many bytes it will send.
    pub fn size(&self) -> usize {
        self.text.len()
    }

    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.text.utf8_chunks().flat_map(move |chunk| {
            let typed = chunk.valid().chars().flat_map(move |glyph| {
                let line_end = if glyph == '\n' { &self.line_end[..] } else { &[] };
                line_end.iter().copied().chain((glyph != '\n').then_some(Key::Char(glyph)))
            });
            typed.chain(chunk.invalid().iter().copied().map(Key::Byte))
        })
    }
}
