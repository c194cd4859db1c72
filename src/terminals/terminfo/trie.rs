//! Byte sequences and their meanings, for finding the longest that the host has sent.

use super::padding::HIGH_NUL;
use crate::ascii::{ESC, NUL, strip};
use crate::terminals::vdu::Meaning;

/// Keeps a hostile entry within some tens of megabytes. The largest real one needs a tenth of it.
const MOST_NODES: usize = 200_000;
/// A parameter that is out of range is skipped with the rest of its sequence, if that is no longer.
const LONGEST_TAIL: usize = 3;
/// Padding is skipped only this far into a sequence, so that the wait for its end has a bound.
const MOST_PADDED: usize = 256;

#[derive(Default)]
struct Node {
    /// The node that each byte from `first` on leads to. The root's number, 0, stands for none.
    next: Vec<u32>,
    first: u8,
    /// How many more bytes the shortest sequence with parameters takes from here, or 0.
    tail: u8,
    /// Its place among the meanings, from 1, or 0.
    meaning: u32,
}

pub struct Trie {
    nodes: Vec<Node>,
    meanings: Vec<Meaning>,
    /// The code that is skipped inside a sequence, where it fits nothing.
    padding: Option<u8>,
}

/// What some bytes start with.
#[derive(Default)]
pub struct Match<'a> {
    /// The longest whole sequence, and its length.
    pub whole: Option<(&'a Meaning, usize)>,
    /// The bytes ran out where a sequence could go on.
    pub may_grow: bool,
    /// The length of a sequence that they began, if its parameters had been right.
    pub spoilt: usize,
}

fn canonical(byte: u8) -> u8 {
    if byte == HIGH_NUL { NUL } else { byte }
}

impl Default for Trie {
    fn default() -> Self {
        Self::padded_with(None)
    }
}

impl Node {
    #[inline]
    fn after(&self, byte: u8) -> Option<usize> {
        let place = usize::from(byte).wrapping_sub(usize::from(self.first));
        self.next.get(place).filter(|&&node| node != 0).map(|&node| node as usize)
    }

    fn link(&mut self, byte: u8, node: usize) {
        if self.next.is_empty() {
            self.first = byte;
        }
        self.next.splice(..0, (byte..self.first).map(|_| 0));
        self.first = self.first.min(byte);
        let place = usize::from(byte - self.first);
        self.next.resize(self.next.len().max(place + 1), 0);
        self.next[place] = node as u32;
    }
}

impl Trie {
    pub fn padded_with(padding: Option<u8>) -> Self {
        Self { nodes: vec![Node::default()], meanings: Vec::new(), padding }
    }

    /// Of two meanings for one sequence, the first stays.
    pub fn insert(&mut self, bytes: &[u8], meaning: Meaning, has_parameters: bool) {
        if bytes.is_empty() || self.nodes.len() + bytes.len() > MOST_NODES {
            return;
        }
        let mut at = 0;
        for (n, byte) in bytes.iter().copied().map(canonical).enumerate() {
            let (new, left) = (self.nodes.len(), bytes.len() - n);
            let node = &mut self.nodes[at];
            if has_parameters && left <= LONGEST_TAIL {
                node.tail = if node.tail == 0 { left as u8 } else { node.tail.min(left as u8) };
            }
            at = node.after(byte).unwrap_or(new);
            if at == new {
                node.link(byte, new);
                self.nodes.push(Node::default());
            }
        }
        if self.nodes[at].meaning == 0 {
            self.meanings.push(meaning);
            self.nodes[at].meaning = self.meanings.len() as u32;
        }
    }

    #[inline]
    pub fn starts(&self, byte: u8) -> bool {
        self.nodes[0].after(byte).is_some()
    }

    /// A byte that fits nowhere is tried again without bit 7, which may be parity.
    #[inline(always)]
    pub fn find(&self, bytes: &[u8]) -> Match<'_> {
        let (mut node, mut found) = (&self.nodes[0], Match::default());
        for (n, &byte) in bytes.iter().enumerate() {
            let Some(next) = node.after(byte).or_else(|| node.after(strip(byte))) else {
                if self.padding == Some(byte) && (1..MOST_PADDED).contains(&n) {
                    continue;
                }
                return found;
            };
            node = &self.nodes[next];
            if let Some(meaning) = self.meanings.get((node.meaning as usize).wrapping_sub(1)) {
                found.whole = Some((meaning, n + 1));
            }
            if node.next.is_empty() {
                return found;
            }
            // ESC alone says nothing of what follows.
            if node.tail != 0 && (n > 0 || strip(byte) != ESC) {
                found.spoilt = n + 1 + usize::from(node.tail);
            }
        }
        Match { may_grow: true, ..found }
    }
}
