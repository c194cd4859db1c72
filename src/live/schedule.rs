//! When to draw: at once after a lull, and at a capped rate in a flood.

use std::time::{Duration, Instant};

/// The time between frames in a flood.
const FRAME: Duration = Duration::from_millis(25);
/// A flood that pauses this long is over.
const LULL: Duration = Duration::from_millis(2);
/// More bytes than this within one frame's time are a flood.
const FLOOD: u64 = 4096;

pub struct Schedule {
    /// When the picture last changed, if it has not been drawn since.
    changed: Option<Instant>,
    drawn: Instant,
    /// When the current frame's time began, and the bytes that have come in it.
    period: (Instant, u64),
}

impl Schedule {
    pub fn new(now: Instant) -> Self {
        Self { changed: Some(now), drawn: now, period: (now, 0) }
    }

    /// Notes that the picture may have changed, through `bytes` from the host or through something else.
    pub fn touch(&mut self, now: Instant, bytes: u64) {
        if now >= self.period.0 + FRAME {
            self.period = (now, 0);
        }
        self.period.1 += bytes;
        // Waking to draw is no part of a flood, and must not put the frame off again.
        self.changed = self.changed.filter(|_| bytes == 0).or(Some(now));
    }

    pub fn due(&self) -> Option<Instant> {
        let after = |changed: Instant| {
            if self.period.1 > FLOOD { (changed + LULL).min(self.drawn + FRAME) } else { changed }
        };
        self.changed.map(after)
    }

    pub fn drew(&mut self, now: Instant) {
        (self.changed, self.drawn) = (None, now);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_end_of_a_flood_is_drawn_after_one_lull() {
        let start = Instant::now();
        let mut schedule = Schedule::new(start);
        schedule.touch(start, 2 * FLOOD);
        schedule.touch(start + LULL, 0);
        assert_eq!(schedule.due(), Some(start + LULL));
    }
}
