//! What a transfer is told of the line, and what it learns of its speed.

use std::time::Duration;

/// A line of unknown speed is taken for one of 300 baud until it has shown itself faster.
const SLOWEST: Duration = Duration::from_millis(37);

/// How things stand on the line at one moment.
#[derive(Clone, Copy, Debug, Default)]
pub struct Line {
    /// The time since the transfer began.
    pub now: Duration,
    /// The least time that a byte takes: at the line's speed if that is known, with the user's pause.
    pub character: Duration,
    /// The speed is known, so the session can tell when a byte has left.
    pub is_timed: bool,
    /// How many of our bytes have yet to be written, and how many have yet to leave.
    pub unwritten: usize,
    pub unsent: usize,
    /// The host's control codes may be changed on their way here, as by telnet without binary.
    pub spoils_controls: bool,
}

/// The line, and the time for a byte that its answers have shown.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tempo {
    pub line: Line,
    pub measured: Option<Duration>,
}

impl Tempo {
    /// The time for each of `bytes` that were handed over at `since`, and are answered now.
    pub fn sample(&self, since: Duration, bytes: u64) -> Duration {
        self.line.now.saturating_sub(since) / bytes.clamp(1, u32::MAX.into()) as u32
    }

    /// How long `bytes` take, as far as can be told.
    pub fn time_for(&self, bytes: u64) -> Duration {
        let guess = if self.line.is_timed { Duration::ZERO } else { SLOWEST };
        self.measured
            .unwrap_or(guess)
            .max(self.line.character)
            .saturating_mul(bytes.try_into().unwrap_or(u32::MAX))
    }

    /// How many bytes go in `time`.
    pub fn bytes_in(&self, time: Duration) -> u64 {
        (time.as_nanos() / self.time_for(1).as_nanos().max(1)) as u64
    }

    /// How long `bytes` may still be on their way once the session takes them to have left.
    pub fn hidden_time_for(&self, bytes: u64) -> Duration {
        if self.line.is_timed { Duration::ZERO } else { self.time_for(bytes) }
    }
}
