//! The VT420's macros: texts that the host stores, and later has obeyed as if it had sent them.

use std::collections::BTreeMap;

use super::terminal::{Dec, Decoder};
use crate::ascii::unhex;
use crate::emulator::{Engine, Input, Stream};

const MEMORY: usize = 6 * 1024;
const MOST_MACROS: usize = 64;
/// One call may come to this many bytes, with all that it calls in turn.
const LONGEST_EXPANSION: usize = 16 * 1024;
const DEEPEST: usize = 16;

#[derive(Clone, Default)]
pub struct Macros {
    texts: BTreeMap<usize, Vec<u8>>,
    /// How deep the calls under way are, and how many bytes they have come to.
    depth: usize,
    expanded: usize,
}

/// Pairs of hex digits, in which `!count;` repeats those up to the next semicolon.
fn decoded(text: &[u8]) -> Option<Vec<u8>> {
    let mut parts = text.split(|&code| code == b'!');
    let mut bytes = unhex(parts.next()?)?;
    for part in parts {
        let mut fields = part.splitn(3, |&code| code == b';');
        let count = str::from_utf8(fields.next()?).ok()?.parse().unwrap_or(1).clamp(1, MEMORY + 1);
        let repeated = unhex(fields.next()?)?;
        (bytes.len() + count * repeated.len() <= MEMORY).then(|| bytes.extend(repeated.repeat(count)))?;
        bytes.extend(unhex(fields.next().unwrap_or_default())?);
    }
    Some(bytes)
}

impl Macros {
    pub fn room(&self) -> usize {
        MEMORY - self.texts.values().map(Vec::len).sum::<usize>()
    }

    pub fn checksum(&self) -> u16 {
        self.texts.values().flatten().fold(0, |sum, &byte| sum.wrapping_sub(byte.into()))
    }

    /// One that is misspelt or finds no room is dropped.
    pub fn define(&mut self, number: usize, clears: bool, is_hex: bool, text: &[u8]) {
        if number < MOST_MACROS && self.depth == 0 {
            self.texts.retain(|&other, _| other != number && !clears);
            let text = if is_hex {
                decoded(text)
            } else {
                Some(text.iter().copied().filter(|code| !code.is_ascii_control()).collect())
            };
            let text = text.filter(|text| text.len() <= self.room());
            self.texts.extend(text.map(|text| (number, text)));
        }
    }
}

impl Dec {
    pub(super) fn invoke(&mut self, number: usize) {
        let macros = &mut self.state.macros;
        let (depth, text) = (macros.depth, macros.texts.get(&number).cloned().unwrap_or_default());
        macros.expanded = text.len() + if depth == 0 { 0 } else { macros.expanded };
        if depth < DEEPEST && macros.expanded <= LONGEST_EXPANSION {
            macros.depth += 1;
            let (encoding, mut decoder) = (self.vdu.chassis.encoding(), Decoder::default());
            let mut input = Input { rest: &text, encoding, stream: Stream::Ended };
            // A reset forgets the macros, and so ends this one.
            while self.state.macros.depth > 0
                && let Some(command) = self.decode(&mut decoder, &mut input)
            {
                self.apply(&command);
            }
            self.state.macros.depth = self.state.macros.depth.min(depth);
        }
    }
}
