//! The bounded queue of bytes that wait for the line.

use std::collections::VecDeque;
use std::ops::Range;

/// The most that keys and pastes may queue, before line ends and encodings add to it.
const MOST_TYPED: usize = 16 << 20;
/// The most that a host may ask for without reading.
const MOST_REPLIED: usize = 1 << 20;

/// Who caused some bytes to be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Host,
}

/// The host is not reading, and what was meant for it was dropped.
pub struct Overflow;

#[derive(Default)]
pub struct Outbox {
    queue: VecDeque<u8>,
    /// How many bytes have been taken from the queue, all told.
    taken: u64,
    /// How much of the queue may be replies.
    replied: usize,
}

impl Outbox {
    pub fn push(&mut self, bytes: &[u8], origin: Origin) -> Result<(), Overflow> {
        match origin {
            Origin::User if self.queue.len() >= 2 * MOST_TYPED => return Err(Overflow),
            Origin::Host if self.replied >= MOST_REPLIED => return Err(Overflow),
            Origin::User => {}
            Origin::Host => self.replied += bytes.len(),
        }
        self.queue.extend(bytes);
        Ok(())
    }

    /// Whether a text of this size will be queued whole, even if each byte of it becomes two.
    pub fn has_room_for(&self, bytes: usize) -> bool {
        self.queue.len() + bytes <= MOST_TYPED
    }

    /// Where the queue starts and ends, among all the bytes that have passed through it.
    pub fn span(&self) -> Range<u64> {
        self.taken..self.taken + self.queue.len() as u64
    }

    pub fn len(&self) -> usize {
        self.queue.len()
    }

    /// How many of the queued bytes are the user's.
    pub fn typed(&self) -> usize {
        self.queue.len() - self.replied
    }

    pub fn bytes(&mut self) -> &[u8] {
        self.queue.make_contiguous()
    }

    /// The first `count` bytes have gone to the link.
    pub fn take(&mut self, count: usize) {
        self.withdraw(&(self.taken..self.taken + count as u64));
        self.taken += count as u64;
    }

    /// Drops what is still queued of `span`, and gives the place that it had.
    pub fn withdraw(&mut self, span: &Range<u64>) -> Range<u64> {
        let queued = self.span();
        let [start, end] = [span.start, span.end].map(|place| place.clamp(queued.start, queued.end));
        self.queue.drain((start - self.taken) as usize..(end - self.taken) as usize);
        self.replied = self.replied.min(self.queue.len());
        start..end
    }
}
