//! Reading what the host sends, and handing it to the terminal.

use anyhow::Result;

use super::pacer::READ_AHEAD;
use super::wire::Origin;
use super::{Session, Stimulus};
use crate::ascii::{CR, LF};
use crate::link::Received;

/// As much as a pseudo-terminal gives at once. Even of the costliest commands it takes only a moment.
pub const LONGEST_READ: usize = 4096;
/// A read shorter than this has most likely emptied the link.
pub const BULK_READ: usize = 1024;
/// A flood's reads are gathered up to this, since only the last screenful of a batch has to become cells.
pub const LONGEST_BATCH: usize = 4 * LONGEST_READ;

fn is_plain_text(bytes: &[u8]) -> bool {
    // With no early way out, the compiler tests many bytes at a time.
    bytes.iter().fold(true, |plain, byte| plain & matches!(*byte, CR | LF | b' '..=b'~'))
}

impl Session {
    /// Reads once, or in a flood a few times. Says how many bytes the last read gave.
    pub(super) fn read(&mut self) -> Result<usize> {
        let paced = self.is_paced();
        let most = if paced { READ_AHEAD } else { LONGEST_READ };
        let (mut buffer, mut count, mut plain) = (std::mem::take(&mut self.buffer), 0, true);
        let received = loop {
            let part = &mut buffer[count..count + most];
            let received = self.link_mut().receive(part);
            let Ok(Received::Bytes(length)) = received else { break received };
            (count, plain) = (count + length, is_plain_text(&part[..length]));
            if !(self.flooded && plain && length >= BULK_READ && count + most <= LONGEST_BATCH) {
                break received;
            }
        };
        if count > 0 {
            let screenful = self.terminal.screen().scrolls() + self.terminal.screen().rows() as u64;
            self.hear(&buffer[..count]);
            self.flooded = plain && self.terminal.screen().scrolls() >= screenful;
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
        self.received += bytes.len() as u64;
        self.watch_string();
        self.last_read = self.now();
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;
    use std::os::fd::BorrowedFd;

    use super::*;
    use crate::link::{Ending, Link, Printer, PrinterTarget};
    use crate::session::Timing;

    /// Gives each of its texts as one read, and then its last word.
    struct Host(VecDeque<String>, Option<Received>);

    impl Link for Host {
        fn fd(&self) -> Option<BorrowedFd<'_>> {
            None
        }

        fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
            let Some(text) = self.0.pop_front() else {
                return Ok(self.1.take().unwrap_or(Received::Nothing));
            };
            buffer[..text.len()].copy_from_slice(text.as_bytes());
            Ok(Received::Bytes(text.len()))
        }

        fn send(&mut self, bytes: &[u8]) -> Result<usize> {
            Ok(bytes.len())
        }
    }

    fn session(texts: &[&str], last: Received) -> Session {
        let host = Host(texts.iter().map(|&text| text.to_owned()).collect(), Some(last));
        let (terminal, printer) = (crate::testing::terminal("v102"), Printer::new(PrinterTarget::None));
        Session::new(terminal, Box::new(host), printer, Timing::default(), Vec::new())
    }

    /// A full read of lines.
    fn lines() -> String {
        "fourteen codes\r\n".repeat(256)
    }

    /// How many bytes the terminal has had after two calls.
    fn taken(texts: &[&str]) -> u64 {
        let mut session = session(texts, Received::Nothing);
        session.read().and_then(|_| session.read()).unwrap();
        session.received()
    }

    #[test]
    fn only_plain_text_that_has_been_rolling_is_gathered() {
        let (lines, commands, still) = (&lines(), &"\x1b[2J".repeat(1024), &"abc\r".repeat(1024));
        assert_eq!(taken(&[lines.as_str(); 9]), 5 * 4096);
        assert_eq!(taken(&[lines, commands, commands]), 2 * 4096);
        assert_eq!(taken(&[still, still, still]), 2 * 4096);
        assert_eq!(taken(&[&lines.replace("four", "\x1b[0m"), lines, lines]), 2 * 4096);
    }

    #[test]
    fn what_ends_a_batch_comes_after_its_text() {
        let (lines, last) = (lines(), lines().replace("\r\n", "\n\r").replace("fourteen", "thirteen"));
        let mut garbled = session(&[&lines, &last], Received::Garbled(b'x'));
        let mut ended = session(&[&lines, &last], Received::Ended(Ending::status(3)));
        for session in [&mut garbled, &mut ended] {
            session.read().and_then(|_| session.read()).unwrap();
            assert_eq!(session.terminal().screen().text(22), "thirteen codes");
        }
        assert_eq!(garbled.terminal().screen().text(23), "␦");
        assert_eq!(ended.ending(), Some(&Ending::status(3)));
    }
}
