//! Finding a receiver's request for a first block among its words, which may hold a `C` too.

use std::time::Duration;

use super::{Check, WANT_CRC};
use crate::ascii::{CR, LF, NAK, XOFF, XON};

/// Enough for a line of welcome with a file's name in it.
const KEPT: usize = 320;
/// A lone `C` may be the start of a word that comes slowly.
const WORD_PAUSE: Duration = Duration::from_millis(500);
const PAUSE: Duration = Duration::from_millis(20);

#[derive(Clone, Copy)]
pub struct Request {
    pub check: Check,
    /// It ended a line of text, as the `C` of `Ctrl-C` would.
    pub is_doubtful: bool,
    /// It counts only if nothing follows it for this long.
    pub pause: Duration,
}

/// The last of what the host has said.
#[derive(Default)]
pub struct Greeting(Vec<u8>);

impl Greeting {
    pub fn hear(&mut self, bytes: &[u8]) {
        self.0.extend(bytes.iter().filter(|byte| ![XON, XOFF].contains(byte)));
        self.0.drain(..self.0.len().saturating_sub(KEPT));
    }

    /// The request that it ends with. A `K` after the `C` offers long blocks.
    pub fn request(&self) -> Option<Request> {
        let (check, is_doubtful, pause) = match self.0.strip_suffix(b"K").unwrap_or(&self.0) {
            [.., NAK] => (Check::Sum, false, PAUSE),
            [.., WANT_CRC, WANT_CRC] | [.., WANT_CRC, b'K', WANT_CRC] => (Check::Crc, false, PAUSE),
            [WANT_CRC] | [.., CR | LF, WANT_CRC] => (Check::Crc, false, WORD_PAUSE),
            [.., WANT_CRC] => (Check::Crc, true, WORD_PAUSE),
            _ => return None,
        };
        Some(Request { check, is_doubtful, pause })
    }

    /// Whether its last line is that of lrzsz's `rx`.
    pub fn is_lrzsz(&self) -> bool {
        let text = String::from_utf8_lossy(&self.0);
        let mut lines = text.lines().filter(|line| line.contains(' '));
        lines.next_back().is_some_and(|line| line.contains("rx: ready to receive"))
    }
}
