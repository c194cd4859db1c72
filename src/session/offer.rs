//! Noticing, among the host's output, that it has started a transfer.

use std::borrow::Cow;

use crate::ascii::{CAN, CR, LF, XON, strip};

/// How ZMODEM's first header starts. Its next digit says which end the host is.
const START: &[u8] = b"**\x18B0";
/// The rest of such a header: twelve digits, a line end and XON.
const REST: usize = 15;
/// Enough for an XMODEM receiver's greeting.
const REMEMBERED: usize = 320;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    /// The host runs `sz`.
    ToSend,
    /// The host runs `rz`.
    ToReceive,
}

#[derive(Default)]
pub struct Watch {
    /// It stands until the host says something else.
    pub offer: Option<Offer>,
    /// How much of [`START`] has come, and then how much of the rest may still.
    matched: usize,
    to_skip: usize,
    last_said: Vec<u8>,
}

impl Watch {
    pub fn last_said(&self) -> &[u8] {
        &self.last_said
    }

    /// Gives `bytes` without a header, which would litter the screen.
    pub fn filter<'a>(&mut self, bytes: &'a [u8]) -> Cow<'a, [u8]> {
        self.last_said.extend(&bytes[bytes.len().saturating_sub(REMEMBERED)..]);
        self.last_said.drain(..self.last_said.len().saturating_sub(REMEMBERED));
        if self.offer.is_none() && self.matched == 0 && bytes.last() != Some(&b'*') && !bytes.contains(&CAN) {
            return Cow::Borrowed(bytes);
        }
        let mut kept = Vec::new();
        for &byte in bytes {
            if self.to_skip > 0 && (byte.is_ascii_hexdigit() || [CR, LF, XON].contains(&strip(byte))) {
                self.to_skip -= 1;
            } else if self.matched == START.len() && matches!(byte, b'0' | b'1') {
                kept.truncate(kept.len().saturating_sub(START.len()));
                self.offer = Some(if byte == b'0' { Offer::ToSend } else { Offer::ToReceive });
                (self.matched, self.to_skip) = (0, REST);
            } else {
                self.matched = match START.get(self.matched) {
                    Some(&wanted) if wanted == byte => self.matched + 1,
                    _ if byte == b'*' => {
                        if self.matched == 2 {
                            2
                        } else {
                            1
                        }
                    }
                    _ => 0,
                };
                (self.offer, self.to_skip) = (None, 0);
                kept.push(byte);
            }
        }
        Cow::Owned(kept)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The bytes are those of lrzsz's `sz`.
    const HEADER: &[u8] = b"rz\r**\x18B00000000000000\r\x8a\x11";

    #[test]
    fn a_header_is_an_offer_however_it_is_cut_until_more_comes() {
        for size in 1..=HEADER.len() {
            let mut watch = Watch::default();
            HEADER.chunks(size).for_each(|chunk| drop(watch.filter(chunk)));
            assert_eq!(watch.offer, Some(Offer::ToSend));
            assert_eq!((&*watch.filter(b"$ "), watch.offer), (&b"$ "[..], None));
        }
        assert_eq!(*Watch::default().filter(HEADER), *b"rz\r");
    }

    #[test]
    fn only_the_header_is_kept_from_the_screen() {
        for stars in ["", "*", "**", "*\x18"] {
            let bytes = [stars.as_bytes(), b"**\x18B0100000023be50\r\x8a\x11"].concat();
            let mut watch = Watch::default();
            assert_eq!((&*watch.filter(&bytes), watch.offer), (stars.as_bytes(), Some(Offer::ToReceive)));
            assert_eq!(*watch.filter(b"bad\r\n"), *b"bad\r\n");
        }
    }

    #[test]
    fn what_only_resembles_a_header_is_shown() {
        for bytes in [&b"x*\x18B00"[..], b"**x\x18B00", b"**\x18*\x18B00", b"**\x18B02"] {
            let mut watch = Watch::default();
            assert_eq!((&*watch.filter(bytes), watch.offer), (bytes, None));
        }
    }

    #[test]
    fn the_hosts_last_words_are_remembered_across_reads() {
        let mut watch = Watch::default();
        watch.filter(&[b'.'; 2 * REMEMBERED]);
        watch.filter(b"C");
        assert_eq!(watch.last_said(), [&[b'.'; REMEMBERED - 1][..], b"C"].concat());
    }
}
