//! A text file to type, from today's machines or from the period.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::ascii::{NUL, SUB};
use crate::emulator::Terminal;
use crate::keyboard::{Keymap, Paste};
use crate::session::Session;
use crate::settings::Encoding;
use crate::text::{decode, read_whole};
use crate::transfer::require_plain;

const LONGEST: u64 = 16 << 20;

pub struct TextFile {
    path: PathBuf,
    text: Text,
}

#[derive(Debug, PartialEq, Eq)]
enum Text {
    Unicode(String),
    /// It is in the terminal's own encoding already.
    Native(Vec<u8>),
}

pub fn read_to_send(path: &Path) -> Result<Vec<u8>> {
    require_plain(path)?;
    read_whole(path, LONGEST, "to send without a protocol (over 16 MiB)")
}

impl TextFile {
    /// Fails unless `terminal` can send all of it.
    pub fn read(path: &Path, terminal: &Terminal, keymap: &Keymap) -> Result<Self> {
        let bytes = read_to_send(path)?;
        let checked = Text::new(&bytes, terminal.chassis().encoding()).and_then(|text| {
            text.pieces().try_for_each(|piece| Paste::new(piece, terminal, keymap).map(drop))?;
            Ok(text)
        });
        Ok(Self {
            path: path.to_owned(),
            text: checked.with_context(|| format!("nothing was sent of {}", path.display()))?,
        })
    }

    /// About how many bytes it will send.
    pub fn size(&self) -> usize {
        self.text.bytes().len()
    }

    /// Fails if the terminal keeps a key from the host, as when its own echo of the text has locked it.
    pub fn type_into(&self, session: &mut Session, keymap: &Keymap) -> Result<()> {
        for piece in self.text.pieces() {
            for key in Paste::new(piece, session.terminal(), keymap)?.keys() {
                let (before, was_locked) =
                    (session.wire().queued().end, session.terminal().chassis().keyboard_lock);
                session.press(key);
                ensure!(
                    session.wire().queued().end > before,
                    "nothing was sent of {}: {} (try raw)",
                    self.path.display(),
                    if was_locked {
                        "its echo locked the keyboard"
                    } else {
                        "the terminal acts on a part of it"
                    }
                );
            }
        }
        Ok(())
    }
}

impl Text {
    fn new(bytes: &[u8], encoding: Encoding) -> Result<Self> {
        let is_utf16 = matches!(
            bytes,
            [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, (1..), 0, (1..), ..] | [(1..), 0, (1..), 0, ..]
        );
        if is_utf16 {
            let (units, odd) = bytes.as_chunks();
            let is_big_endian = matches!(bytes, [0 | 0xfe, ..]);
            let end_of_file = if is_big_endian { [NUL, SUB] } else { [SUB, NUL] };
            ensure!(odd.is_empty(), "it is not valid UTF-16 text (save it as UTF-8)");
            return decode(unpadded(units, end_of_file, [NUL; 2]).as_flattened()).map(Self::Unicode);
        }
        let bytes = unpadded(bytes, SUB, NUL);
        ensure!(!bytes.contains(&NUL), "it has a NUL among its text (send it by XMODEM or ZMODEM)");
        if encoding.is_code_page() && str::from_utf8(bytes).is_err() {
            return Ok(Self::Native(bytes.to_vec()));
        }
        decode(bytes).map(Self::Unicode)
    }

    fn bytes(&self) -> &[u8] {
        match self {
            Self::Unicode(text) => text.as_bytes(),
            Self::Native(bytes) => bytes,
        }
    }

    /// A paste sends as it is any byte that is not UTF-8, as is each one beyond ASCII on its own.
    fn pieces(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes().split_inclusive(move |byte| matches!(self, Self::Native(_)) && !byte.is_ascii())
    }
}

/// CP/M leaves rubbish after a text's end-of-file code, and tapes and disks pad a text with NULs.
fn unpadded<T: PartialEq>(codes: &[T], end_of_file: T, padding: T) -> &[T] {
    let text = codes.split(|code| *code == end_of_file).next().unwrap_or_default();
    let text = &text[text.iter().take_while(|&code| *code == padding).count()..];
    &text[..text.len() - text.iter().rev().take_while(|&code| *code == padding).count()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn padding_and_all_after_the_end_of_file_code_are_left_out() {
        let files: [&[u8]; 5] =
            [b"AB\0\0\0", b"\0\0\0AB\0", b"AB\x1aold\0\xe5\x1a", b"\xff\xfeA\0B\0\0\0", b"\0A\0B\0\x1a\0C"];
        for file in files {
            assert_eq!(Text::new(file, Encoding::SevenBit).unwrap(), Text::Unicode("AB".into()), "{file:?}");
        }
    }

    #[test]
    fn a_nul_among_the_text_is_named() {
        assert!(Text::new(b"AB\0C", Encoding::Utf8).unwrap_err().to_string().contains("NUL"));
    }
}
