//! Where a session gets the time, so that a simulated line can bring its own.

use std::time::{Duration, Instant};

/// How long the host is served before the keyboard gets its turn.
pub const TURN: Duration = Duration::from_millis(2);

pub trait Clock {
    fn now(&self) -> Instant;

    /// Only the end of a session may sleep.
    fn sleep_until(&self, time: Instant);
}

pub struct SystemClock;

impl Clock for SystemClock {
    fn now(&self) -> Instant {
        Instant::now()
    }

    fn sleep_until(&self, time: Instant) {
        std::thread::sleep(time.saturating_duration_since(Instant::now()));
    }
}
