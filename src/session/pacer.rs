//! Playing the host's output at a period speed: `--pace`, and smooth scroll.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

/// How much is read ahead. It is little, so that the host notices an interrupt as soon as it would have.
pub const READ_AHEAD: usize = 256;
/// A start bit, eight more and a stop bit.
const BITS_IN_A_CHARACTER: u32 = 10;
/// Bytes are let through in batches, at about the rate that a screen is drawn.
const BATCH: Duration = Duration::from_millis(10);

fn character_time(baud: u32) -> Duration {
    Duration::from_secs(BITS_IN_A_CHARACTER.into()) / baud.max(1)
}

pub struct Pacer {
    /// The time that a character takes, if the user gave a pace.
    pub character: Option<Duration>,
    waiting: VecDeque<u8>,
    next: Instant,
}

impl Pacer {
    pub fn new(baud: Option<u32>, now: Instant) -> Self {
        Self { character: baud.map(character_time), waiting: VecDeque::new(), next: now }
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn push(&mut self, bytes: &[u8]) {
        self.waiting.extend(bytes);
    }

    pub fn wake_at(&self) -> Option<Instant> {
        (!self.is_empty()).then_some(self.next + BATCH / 2)
    }

    /// The next byte, if its time has come.
    pub fn pop(&mut self, now: Instant) -> Option<u8> {
        let byte = if self.next <= now { self.waiting.pop_front()? } else { return None };
        // Time that passed with nothing to show buys no burst.
        self.next =
            self.next.max(now.checked_sub(BATCH * 2).unwrap_or(now)) + self.character.unwrap_or_default();
        Some(byte)
    }

    /// Waits while one line scrolls, at `rate` lines a second.
    pub fn pause_for_line(&mut self, now: Instant, rate: u32) {
        self.next = now + Duration::from_secs(1) / rate.max(1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// At 1000 baud.
    const CHARACTER: Duration = Duration::from_millis(10);

    fn pacer(start: Instant) -> Pacer {
        let mut pacer = Pacer::new(Some(1000), start);
        pacer.push(b"abcdefgh");
        pacer
    }

    fn due(pacer: &mut Pacer, now: Instant) -> Vec<u8> {
        std::iter::from_fn(|| pacer.pop(now)).collect()
    }

    #[test]
    fn a_character_takes_ten_bits_and_is_woken_for_within_a_batch() {
        let start = Instant::now();
        let mut pacer = pacer(start);
        assert_eq!(due(&mut pacer, start), b"a");
        let wait = pacer.wake_at().expect("more to show") - start;
        assert!((CHARACTER..CHARACTER + BATCH).contains(&wait), "{wait:?}");
        assert_eq!(due(&mut pacer, start + 2 * CHARACTER), b"bc");
    }

    #[test]
    fn only_two_batches_of_a_lull_are_made_up() {
        let start = Instant::now();
        assert_eq!(due(&mut pacer(start), start + Duration::from_secs(60)), b"abc");
    }
}
