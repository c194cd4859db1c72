//! The last few thousand bytes that passed between the terminal and the host, for the monitor.

use std::collections::VecDeque;

const MOST: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    Received,
    /// Received with a parity or framing error.
    Garbled,
    Sent,
    /// Part of a secret, whose bytes are not given.
    Hidden {
        is_sent: bool,
    },
}

#[derive(Default)]
pub struct Tap {
    bytes: VecDeque<u8>,
    /// How each run of those passed, and its length.
    runs: VecDeque<(Passage, usize)>,
    /// What is being sent is a secret.
    pub is_secret: bool,
    secrets: Vec<Vec<u8>>,
}

impl Tap {
    #[inline]
    pub fn received(&mut self, bytes: &[u8]) {
        self.keep(Passage::Received, bytes);
    }

    pub fn garbled(&mut self, byte: u8) {
        self.keep(Passage::Garbled, &[byte]);
    }

    pub fn sent(&mut self, bytes: &[u8]) {
        if self.is_secret {
            self.keep(Passage::Hidden { is_sent: true }, &[0])
        } else {
            self.keep(Passage::Sent, bytes)
        }
    }

    pub fn hide(&mut self, secret: Vec<u8>) {
        if !secret.is_empty() && !self.secrets.contains(&secret) {
            self.secrets.push(secret);
        }
    }

    fn keep(&mut self, passage: Passage, bytes: &[u8]) {
        let bytes = &bytes[bytes.len().saturating_sub(MOST)..];
        let mut excess = (self.bytes.len() + bytes.len()).saturating_sub(MOST);
        self.bytes.drain(..excess);
        while let Some((_, length)) = self.runs.front_mut().filter(|_| excess > 0) {
            let dropped = excess.min(*length);
            (*length, excess) = (*length - dropped, excess - dropped);
            if *length == 0 {
                self.runs.pop_front();
            }
        }
        self.bytes.extend(bytes);
        match self.runs.back_mut() {
            Some((last, length)) if *last == passage => *length += bytes.len(),
            _ => self.runs.push_back((passage, bytes.len())),
        }
    }

    /// What has passed, the oldest first.
    pub fn runs(&self) -> Vec<(Passage, Vec<u8>)> {
        let passages = self.runs.iter().flat_map(|&(passage, length)| std::iter::repeat_n(passage, length));
        let mut all: Vec<_> = passages.zip(self.bytes.iter().copied()).collect();
        for way in [Passage::Received, Passage::Sent] {
            let places: Vec<_> = (0..all.len()).filter(|&place| all[place].0 == way).collect();
            let bytes: Vec<_> = places.iter().map(|&place| all[place].1).collect();
            for secret in &self.secrets {
                let starts = bytes.windows(secret.len()).enumerate().filter(|(_, part)| part == secret);
                for place in starts.flat_map(|(start, _)| &places[start..start + secret.len()]) {
                    all[*place] = (Passage::Hidden { is_sent: way == Passage::Sent }, 0);
                }
            }
        }
        let run = |run: &[(Passage, u8)]| (run[0].0, run.iter().map(|&(_, byte)| byte).collect());
        all.chunk_by(|one, next| one.0 == next.0).map(run).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_newest_bytes_are_kept() {
        let mut tap = Tap::default();
        (0..MOST).for_each(|_| [Tap::sent, Tap::received].into_iter().for_each(|pass| pass(&mut tap, b"ab")));
        tap.received(&[b'c'; MOST - 3]);
        assert_eq!(
            tap.runs(),
            [(Passage::Sent, b"b".into()), (Passage::Received, [&b"ab"[..], &[b'c'; MOST - 3]].concat())]
        );
        tap.sent(&[b'd'; 2 * MOST]);
        assert_eq!(tap.runs(), [(Passage::Sent, vec![b'd'; MOST])]);
    }

    #[test]
    fn a_secret_is_hidden_as_it_is_typed_in_its_echo_and_in_a_form() {
        let mut tap = Tap { is_secret: true, ..Tap::default() };
        tap.hide(b"pw".into());
        for letter in [b"p", b"w"] {
            tap.sent(letter);
            tap.received(letter);
        }
        tap.is_secret = false;
        tap.sent(b"(pw)");
        let shown: Vec<_> =
            tap.runs().into_iter().flat_map(|(_, bytes)| bytes).filter(|&byte| byte != 0).collect();
        assert_eq!(shown, b"()");
    }

    #[test]
    fn a_hidden_secret_keeps_its_direction_and_an_empty_one_hides_nothing() {
        let mut tap = Tap::default();
        tap.hide(Vec::new());
        tap.hide(b"pw".into());
        tap.sent(b"pw");
        tap.received(b"pw!");
        let hidden = |is_sent| (Passage::Hidden { is_sent }, vec![0; 2]);
        assert_eq!(tap.runs(), [hidden(true), hidden(false), (Passage::Received, b"!".into())]);
    }
}
