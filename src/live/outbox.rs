//! The bounded queue of bytes for the host.

use std::collections::VecDeque;

use anyhow::Result;

use crate::link::Link;

/// The most that keys and pastes may queue.
const MOST_TYPED: usize = 16 << 20;
/// The most that a host may ask for without reading.
const MOST_REPLIED: usize = 1 << 20;

/// Who caused some bytes to be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Host,
}

/// The host is not reading, and the bytes were dropped.
pub struct Overflow;

#[derive(Default)]
pub struct Outbox {
    queue: VecDeque<u8>,
    /// How much of the queue may be replies.
    replied: usize,
}

impl Outbox {
    pub fn push(&mut self, bytes: &[u8], origin: Origin) -> Result<(), Overflow> {
        match origin {
            Origin::User if self.queue.len() >= MOST_TYPED => return Err(Overflow),
            Origin::Host if self.replied >= MOST_REPLIED => return Err(Overflow),
            Origin::User => {}
            Origin::Host => self.replied += bytes.len(),
        }
        self.queue.extend(bytes);
        Ok(())
    }

    pub fn is_ready(&self) -> bool {
        !self.queue.is_empty()
    }

    /// Sends what the link takes now.
    pub fn flush(&mut self, link: &mut dyn Link) -> Result<()> {
        if self.is_ready() {
            let sent = link.send(self.queue.as_slices().0)?;
            self.queue.drain(..sent);
            self.replied = self.replied.min(self.queue.len());
        }
        Ok(())
    }
}
