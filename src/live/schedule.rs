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
        self.changed = Some(now);
    }

    pub fn due(&self) -> Option<Instant> {
        self.changed.map(|changed| {
            if self.period.1 > FLOOD { (changed + LULL).min(self.drawn + FRAME) } else { changed }
        })
    }

    pub fn drew(&mut self, now: Instant) {
        (self.changed, self.drawn) = (None, now);
    }
}
