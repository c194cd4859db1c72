//! Noticing a link that has stopped taking bytes.

use std::time::{Duration, Instant};

use super::Session;
use super::outbox::Clearance;

/// Longer than a character takes on the slowest line.
const CHECK: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Stall {
    /// How many bytes the link has taken, and how many had left it at the last check.
    taken: usize,
    gone: usize,
    pub next_check: Option<Instant>,
    stalled: bool,
}

impl Session {
    /// How many bytes wait for a link that takes none.
    pub fn stalled_bytes(&self) -> Option<usize> {
        self.stall.stalled.then(|| self.unsent()).filter(|&count| count > 0)
    }

    pub(super) fn watch_stall(&mut self, sent: usize, clearance: Clearance) {
        let (now, refused) = (Instant::now(), self.outlets.outbox.is_ready(clearance));
        self.stall.taken += sent;
        if self.stall.next_check.take_if(|check| *check <= now).is_some() {
            let in_flight = self.link().in_flight();
            let (gone, waiting) = (self.stall.taken.saturating_sub(in_flight), refused || in_flight > 0);
            self.stall.stalled = std::mem::replace(&mut self.stall.gone, gone) == gone && waiting;
            self.stall.next_check = waiting.then(|| now + CHECK);
        } else if sent > 0 || refused {
            self.stall.next_check.get_or_insert(now + CHECK);
        }
    }
}
