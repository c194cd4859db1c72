//! The bounded queue of bytes for the host, and the pace at which they go.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::ascii::{CR, LF};
use crate::link::Link;

/// The most that keys and pastes may queue, before line ends and encodings add to it.
const MOST_TYPED: usize = 16 << 20;
/// The most that a host may ask for without reading.
const MOST_REPLIED: usize = 1 << 20;
/// The most that goes to the driver at once while an XOFF may come, since that cannot be called back.
const LONGEST_UNDER_XON: usize = 16;

/// About as much as one line holds.
const A_LINE: usize = 80;

/// Who caused some bytes to be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Host,
}

/// How flow control lets bytes go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clearance {
    Free,
    /// No faster than the line takes them, at this time for each, so that an XOFF comes in time.
    AtLineSpeed(Duration),
    Stopped,
}

/// The host is not reading, and the bytes were dropped.
pub struct Overflow;

/// Pauses for a host that has no buffer to speak of.
#[derive(Clone, Copy, Debug, Default)]
pub struct Delays {
    pub character: Duration,
    pub line: Duration,
}

#[derive(Default)]
pub struct Outbox {
    queue: VecDeque<u8>,
    /// How many bytes the link has taken from the queue, all told.
    taken: u64,
    /// How much of the queue may be replies.
    replied: usize,
    delays: Delays,
    not_before: Option<Instant>,
    /// Our own XON and XOFF, which go first, and whatever the host has said.
    handshake: Vec<u8>,
}

impl Outbox {
    pub fn new(delays: Delays) -> Self {
        Self { delays, ..Self::default() }
    }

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

    pub fn push_handshake(&mut self, code: u8) {
        // The codes alternate, so a pair that a host has yet to read can be spared.
        if self.handshake.len() > 2 {
            self.handshake.drain(..2);
        }
        self.handshake.push(code);
    }

    /// Whether a text of this size will be queued whole, even if each byte of it becomes two.
    pub fn has_room_for(&self, bytes: usize) -> bool {
        self.queue.len() + bytes <= MOST_TYPED
    }

    /// Empties the queue, and says how many bytes it held.
    pub fn clear(&mut self) -> usize {
        self.replied = 0;
        std::mem::take(&mut self.queue).len()
    }

    /// Where the queue starts and ends, among all the bytes that have passed through it.
    pub fn span(&self) -> Range<u64> {
        self.taken..self.taken + self.queue.len() as u64
    }

    /// Drops what is still queued of `span`.
    pub fn withdraw(&mut self, span: &Range<u64>) {
        let index = |place: u64| (place.saturating_sub(self.taken) as usize).min(self.queue.len());
        self.queue.drain(index(span.start)..index(span.end));
        self.replied = self.replied.min(self.queue.len());
    }

    pub fn len(&self) -> usize {
        self.queue.len()
    }

    /// How many of the queued bytes are the user's.
    pub fn typed(&self) -> usize {
        self.queue.len() - self.replied
    }

    /// Whether a pause holds back more than a line of the user's.
    pub fn is_trickling(&self) -> bool {
        self.not_before.is_some() && self.holds_text()
    }

    /// Whether more of the user's waits than a few keys.
    pub fn holds_text(&self) -> bool {
        self.typed() > A_LINE
    }

    fn is_waiting(&self, clearance: Clearance) -> bool {
        !self.queue.is_empty() && clearance != Clearance::Stopped
    }

    /// Whether only the link holds anything back.
    pub fn is_ready(&self, clearance: Clearance) -> bool {
        !self.handshake.is_empty() || (self.is_waiting(clearance) && self.not_before.is_none())
    }

    pub fn wake_at(&self, clearance: Clearance) -> Option<Instant> {
        self.not_before.filter(|_| self.is_waiting(clearance))
    }

    /// Sends what the link, flow control and the delays allow now. Says how much of the queue that was.
    pub fn flush(&mut self, link: &mut dyn Link, clearance: Clearance) -> Result<usize> {
        if !self.handshake.is_empty() {
            self.handshake.drain(..link.send(&self.handshake)?);
        }
        self.not_before.take_if(|time| *time <= Instant::now());
        if !self.is_waiting(clearance) || self.not_before.is_some() {
            return if link.is_sending() { link.send(&[]) } else { Ok(0) };
        }
        self.queue.make_contiguous();
        let ends_line =
            |n: usize| self.queue[n] == LF || (self.queue[n] == CR && self.queue.get(n + 1) != Some(&LF));
        let mut part = self.queue.as_slices().0;
        if !self.delays.character.is_zero() {
            part = &part[..link.indivisible(part)];
        } else if clearance != Clearance::Free {
            let last = part.len().min(LONGEST_UNDER_XON) - 1;
            part = &part[..last + link.indivisible(&part[last..])];
        }
        if !self.delays.line.is_zero() {
            part = &part[..(0..part.len()).find(|&n| ends_line(n)).map_or(part.len(), |end| end + 1)];
        }
        let sent = link.send(part)?;
        if let Some(last) = sent.checked_sub(1) {
            let line = if ends_line(last) { self.delays.line } else { Duration::ZERO };
            let on_the_wire = if let Clearance::AtLineSpeed(each) = clearance {
                each * sent as u32
            } else {
                Duration::ZERO
            };
            let pause = self.delays.character.max(on_the_wire) + line;
            self.not_before = (!pause.is_zero()).then(|| Instant::now() + pause);
        }
        self.queue.drain(..sent);
        self.taken += sent as u64;
        self.replied = self.replied.min(self.queue.len());
        Ok(sent)
    }
}
