//! Reading what the host sends, and handing it to the terminal.

use anyhow::Result;

use super::pacer::READ_AHEAD;
use super::wire::Origin;
use super::{News, Session, Stimulus};
use crate::link::Received;
use crate::settings::Encoding;

/// As much as a pseudo-terminal gives at once. Even of the costliest commands it takes only a moment.
pub const LONGEST_READ: usize = 4096;
/// A read shorter than this has most likely emptied the link.
pub const BULK_READ: usize = 1024;

impl Session {
    /// Reads once. Says how many bytes that gave.
    pub(super) fn read(&mut self) -> Result<usize> {
        let (paced, mut buffer) = (self.is_paced(), std::mem::take(&mut self.buffer));
        let received = self.link_mut().receive(&mut buffer[..if paced { READ_AHEAD } else { LONGEST_READ }]);
        let count = if let Ok(Received::Bytes(length)) = received { length } else { 0 };
        if count > 0 {
            self.hear(&buffer[..count]);
        }
        (self.buffer, self.behind) = (buffer, paced && count == READ_AHEAD);

        match received? {
            Received::Bytes(length) => return Ok(length),
            Received::Garbled(byte) => {
                self.outlets.record(|| Stimulus::Garbled(byte));
                self.terminal.garbled(byte, &mut self.outlets.sink(Origin::Host));
            }
            Received::Ended(ending) => {
                self.terminal.flush(&mut self.outlets.sink(Origin::Host));
                self.ending = Some(ending);
            }
            Received::Reconnected => self.reconnected(),
            Received::Resumed => self.resumed(),
            Received::Nothing => {}
        }
        Ok(0)
    }

    fn is_paced(&self) -> bool {
        self.pacer.character.is_some() || self.scrolls_smoothly()
    }

    /// Takes output that is meant for the screen.
    pub(super) fn hear(&mut self, bytes: &[u8]) {
        let bytes = self.watch.filter(bytes);
        if !bytes.is_empty() {
            self.outlets.record(|| Stimulus::Host(bytes.to_vec()));
            if self.is_paced() { self.pacer.push(&bytes) } else { self.feed(&bytes) }
        }
    }

    pub(super) fn feed(&mut self, bytes: &[u8]) {
        match &mut self.trail {
            Some(trail) => trail.feed(&mut self.terminal, bytes, &mut self.outlets.sink(Origin::Host)),
            None => self.terminal.feed(bytes, &mut self.outlets.sink(Origin::Host)),
        }
        if self.terminal.chassis().encoding() == Encoding::SevenBit && self.eighth_bit.shows_text(bytes) {
            self.outlets.tell(News::EightBitText);
        }
        self.received += bytes.len() as u64;
        self.watch_string();
        self.last_read = self.now();
    }
}
