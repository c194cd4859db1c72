//! The bytes that have been written and have yet to leave.
//!
//! A driver counts what it holds, but not what a UART, a USB chip or a terminal server does. The line's speed
//! tells that much, so the answer is whichever of the two says that more is left.

use std::time::{Duration, Instant};

/// What a link says of the bytes that it has taken.
#[derive(Clone, Copy, Default)]
pub struct Driver {
    pub holds: usize,
    /// CTS is low, so no time passes for them.
    pub is_held: bool,
}

pub struct Transit {
    /// How many bytes had yet to leave at the last look.
    ahead: usize,
    /// When the line last began to send, and when the last bit will leave or has left.
    busy_since: Instant,
    idle_at: Instant,
    looked_at: Instant,
    is_held: bool,
}

impl Transit {
    pub fn new(now: Instant) -> Self {
        Self { ahead: 0, busy_since: now, idle_at: now, looked_at: now, is_held: false }
    }

    pub fn ahead(&self) -> usize {
        self.ahead
    }

    pub fn idle_at(&self) -> Instant {
        self.idle_at
    }

    /// The same for a far line, whose clock may be 3% slow and whose server takes a moment.
    pub fn surely_idle_at(&self) -> Instant {
        let drift =
            (self.idle_at.saturating_duration_since(self.busy_since) / 32).min(Duration::from_secs(1));
        self.idle_at + drift + Duration::from_millis(30)
    }

    pub fn looked_at(&self) -> Instant {
        self.looked_at
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// `character` is the time that each takes, which is zero where the speed is not known.
    pub fn wrote(&mut self, count: usize, character: Duration) {
        if count > 0 {
            if self.ahead == 0 {
                (self.busy_since, self.idle_at) = (self.looked_at, self.looked_at);
            }
            self.ahead += count;
            self.idle_at += time_for(count, character);
        }
    }

    /// The driver has thrown away `count` bytes.
    pub fn recalled(&mut self, count: usize, character: Duration) {
        if count > 0 {
            self.ahead = self.ahead.saturating_sub(count);
            self.idle_at = self.looked_at + time_for(self.ahead, character);
        }
    }

    pub fn look(&mut self, now: Instant, driver: Driver, character: Duration) {
        if self.ahead > 0 && (driver.is_held || self.is_held) {
            self.idle_at += now.saturating_duration_since(self.looked_at);
        }
        if driver.holds > 0 {
            self.idle_at = self.idle_at.max(now + time_for(driver.holds, character));
        }
        let left = self.idle_at.saturating_duration_since(now).as_nanos();
        let by_the_clock = if character.is_zero() { 0 } else { left.div_ceil(character.as_nanos()) };
        self.ahead = driver.holds.max(self.ahead.min(by_the_clock.try_into().unwrap_or(usize::MAX)));
        (self.looked_at, self.is_held) = (now, driver.is_held);
    }
}

pub fn time_for(count: usize, character: Duration) -> Duration {
    character.saturating_mul(count.try_into().unwrap_or(u32::MAX))
}
