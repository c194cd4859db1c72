//! How much is sent at a time, and how far ahead of the answers: a few seconds of the line, whatever its speed.

use std::time::Duration;

use crate::transfer::line::Tempo;

pub const LONGEST_BLOCK: u64 = 1024;
const SHORTEST_BLOCK: u64 = 64;
/// The window bounds what an error wastes, what a cancel waits behind and what a dead receiver leaves.
const WINDOW_TIME: Duration = Duration::from_secs(3);
const WIDEST: u64 = 32 << 10;
const RAREST_ACK: u64 = 4 << 10;
/// The longest that a block may take. Where the speed is known it waits in our own queue, and may be longer.
const BLOCK_TIME: Duration = Duration::from_secs(5);

pub struct Window {
    pub tempo: Tempo,
    /// The size of a block as far as errors allow.
    block: u64,
    /// The time and the place in the file from which the speed is being measured.
    mark: (Duration, u64),
}

impl Window {
    pub fn new() -> Self {
        Self { tempo: Tempo::default(), block: LONGEST_BLOCK, mark: Default::default() }
    }

    /// A power of two, as a receiver that checks for a lost byte expects.
    pub fn block(&self) -> u64 {
        let fitting = self.tempo.bytes_in(BLOCK_TIME * if self.tempo.line.is_timed { 2 } else { 1 });
        self.block.min(1 << fitting.max(SHORTEST_BLOCK).ilog2())
    }

    /// The most that may be unacknowledged when another block is sent.
    pub fn width(&self) -> u64 {
        self.tempo.bytes_in(WINDOW_TIME).clamp(2 * self.block(), WIDEST)
    }

    pub fn ack_every(&self) -> u64 {
        (self.width() / 4).clamp(self.block(), RAREST_ACK)
    }

    pub fn shrink(&mut self) {
        self.block = (self.block() / 2).max(SHORTEST_BLOCK);
    }

    pub fn grow(&mut self) {
        self.block = (self.block * 2).min(LONGEST_BLOCK);
    }

    /// Starts measuring from the place `at`, which is being handed over now.
    pub fn start(&mut self, at: u64) {
        self.mark = (self.tempo.line.now, at);
    }

    /// All up to the place `at` has been answered.
    pub fn reach(&mut self, at: u64) {
        let (since, from) = self.mark;
        if at > from && !self.tempo.line.is_timed {
            self.tempo.measured = Some(self.tempo.sample(since, at - from));
        }
        if self.tempo.line.now >= since + WINDOW_TIME {
            self.start(at);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::millis;
    use crate::transfer::Line;
    use crate::transfer::tests::{timed, untimed};

    fn on(line: Line) -> Window {
        Window { tempo: Tempo { line, measured: None }, ..Window::new() }
    }

    #[test]
    fn the_block_the_window_and_the_acks_follow_the_speed_of_the_line() {
        let fast = Line { character: Duration::from_micros(200), ..timed(0) };
        for (line, block, width, ack_every) in [
            (timed(0), 1024, 32_768, 4096),
            (fast, 1024, 15_000, 3750),
            (timed(1), 1024, 3000, 1024),
            (timed(37), 256, 512, 256),
            (untimed(), 128, 256, 128),
            (timed(1000), 64, 128, 64),
        ] {
            let window = on(line);
            assert_eq!((window.block(), window.width(), window.ack_every()), (block, width, ack_every));
        }
    }

    #[test]
    fn a_block_halves_down_to_64_bytes_and_doubles_up_to_1024() {
        let mut window = on(timed(0));
        let mut sizes = |change: fn(&mut Window)| {
            [(); 5].map(|()| {
                change(&mut window);
                window.block()
            })
        };
        assert_eq!(sizes(Window::shrink), [512, 256, 128, 64, 64]);
        assert_eq!(sizes(Window::grow), [128, 256, 512, 1024, 1024]);
    }

    #[test]
    fn an_unknown_speed_is_measured_over_the_last_few_seconds() {
        let mut window = on(Line { now: millis(5000), ..untimed() });
        window.start(1000);
        for (now, at, per_byte) in [(5500, 1000, 37), (6000, 1100, 10), (8000, 1600, 5), (9000, 2600, 1)] {
            window.tempo.line.now = millis(now);
            window.reach(at);
            assert_eq!(window.tempo.time_for(1), millis(per_byte), "at {at}");
        }
    }

    #[test]
    fn a_known_speed_is_not_measured() {
        let mut window = on(Line { now: millis(1000), ..timed(1) });
        window.reach(10);
        assert_eq!(window.tempo.time_for(1), millis(1));
    }
}
