//! How fast bytes may go: the line's speed, the user's pauses, and how much may be written ahead of the wire.

use std::time::Duration;

use crate::ascii::{CR, LF};

/// Pauses for a host that has no buffer to speak of. Each starts when the last bit has left.
#[derive(Clone, Copy, Debug, Default)]
pub struct Delays {
    pub character: Duration,
    pub line: Duration,
}

/// What the bytes in the queue are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cargo {
    #[default]
    Typing,
    /// A transfer's, which have no lines.
    Blocks,
}

/// Where things stand with the host's XOFF.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Xoff {
    #[default]
    Unheeded,
    MayCome,
    InForce,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Traffic {
    pub cargo: Cargo,
    pub xoff: Xoff,
}

impl Traffic {
    /// How many bytes may be ahead of the wire, at `character` for each. They may be beyond recall, so they are
    /// only enough to keep the line busy while the loop is late.
    pub(super) fn lead(self, character: Duration) -> usize {
        let (millis, fewest) = match (self.xoff, self.cargo) {
            _ if character.is_zero() => return usize::MAX,
            (Xoff::Unheeded, Cargo::Typing) => (100, 2),
            (Xoff::Unheeded, Cargo::Blocks) => (400, 4),
            (_, Cargo::Typing) => (4, (100_000 / character.as_micros().max(1)).clamp(2, 16)),
            (_, Cargo::Blocks) => (20, 16),
        };
        (Duration::from_millis(millis).as_nanos() / character.as_nanos()).max(fewest) as usize
    }
}

impl Delays {
    /// How many of `bytes` may go before the next pause.
    pub(super) fn run(self, bytes: &[u8], most: usize, cargo: Cargo) -> usize {
        let most = if self.character.is_zero() { most } else { most.min(1) };
        let line_end = || (0..most).find(|&n| ends_line(bytes, n));
        if self.parts_lines(cargo) { line_end().map_or(most, |end| end + 1) } else { most }
    }

    /// The pause after the byte at `last`.
    pub(super) fn after(self, bytes: &[u8], last: usize, cargo: Cargo) -> Duration {
        self.character
            + if self.parts_lines(cargo) && ends_line(bytes, last) { self.line } else { Duration::ZERO }
    }

    fn parts_lines(self, cargo: Cargo) -> bool {
        cargo == Cargo::Typing && !self.line.is_zero()
    }
}

fn ends_line(bytes: &[u8], n: usize) -> bool {
    bytes[n] == LF || (bytes[n] == CR && bytes.get(n + 1) != Some(&LF))
}
