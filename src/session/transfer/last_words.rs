//! What the host had to say when a transfer failed, picked out of the protocol's bytes and of any echo.
//!
//! Only lines of plain text are kept, so nothing of a file can be taken for a command to the terminal.

use std::collections::VecDeque;

use crate::ascii::{ACK, BEL, BS, CAN, CR, EOT, ESC, HT, LF, NAK, NUL, SOH, STX, XOFF, XON};

/// How much is kept of the start of what was said, and how much of its end.
const KEPT: usize = 2048;
const MOST_LINES: usize = 4;
const LONGEST_LINE: usize = 160;
/// Codes that are no part of a line, and do not make it data.
const HARMLESS: [u8; 9] = [NUL, BEL, BS, ACK, NAK, CAN, EOT, XON, XOFF];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// The host's reason comes first, and an echo of our blocks may follow it.
    Upload,
    /// The host's reason comes after the last of the file.
    Download,
}

/// The first and the last of what the host has sent.
#[derive(Default)]
pub struct LastWords {
    start: Vec<u8>,
    end: VecDeque<u8>,
}

impl LastWords {
    pub fn hear(&mut self, bytes: &[u8], direction: Direction) {
        // A receiver's answers would fill the start long before it had anything to say.
        if direction == Direction::Upload && is_answer(&self.start) {
            self.start.clear();
        }
        let room = if direction == Direction::Upload { KEPT - self.start.len() } else { 0 };
        let (first, rest) = bytes.split_at(bytes.len().min(room));
        self.start.extend(first);
        self.end.extend(&rest[rest.len().saturating_sub(KEPT)..]);
        self.end.drain(..self.end.len().saturating_sub(KEPT));
    }

    /// The first few lines, and then the one that has no end, which is the prompt or is empty.
    pub fn lines(&self, direction: Direction) -> (Vec<String>, String) {
        let all: Vec<u8> = self.start.iter().chain(&self.end).copied().collect();
        let said = if direction == Direction::Download { after_the_data(&all) } else { &all };
        let mut lines: Vec<_> = said.split(|byte| [CR, LF].contains(byte)).map(as_text).collect();
        let prompt =
            lines.pop().flatten().filter(|line| line.contains(|glyph| glyph != 'C')).unwrap_or_default();
        let has_words =
            |line: &String| line.chars().filter(|glyph| glyph.is_alphabetic() && *glyph != 'C').count() > 1;
        (lines.into_iter().flatten().filter(has_words).take(MOST_LINES).collect(), prompt)
    }
}

/// Whether `bytes` end with XMODEM's ACK or a whole ZMODEM header, and have no words before that.
fn is_answer(bytes: &[u8]) -> bool {
    let is_of_header = |byte: &u8| byte.is_ascii_hexdigit() || [b'*', CR, 0x8a].contains(byte);
    matches!(bytes, [.., ACK] | [.., CR, 0x8a])
        && bytes.iter().all(|byte| HARMLESS.contains(byte) || is_of_header(byte))
}

/// What follows the last XMODEM block, and the last code that no message has.
fn after_the_data(bytes: &[u8]) -> &[u8] {
    let mut start = 0;
    for (at, rest) in (0..bytes.len()).map(|at| (at, &bytes[at..])) {
        start = start.max(match *rest {
            [kind @ (SOH | STX), number, complement, ..] if number == !complement && at >= start => {
                let end = at + if kind == SOH { 133 } else { 1029 };
                // A sender that is stopped in mid-block cancels there.
                let cancel = bytes[at..end.min(bytes.len())].windows(3).position(|run| run == [CAN; 3]);
                cancel.map_or(end, |cancel| at + cancel)
            }
            // The end of a ZMODEM subpacket, with its check.
            [CAN, b'h'..=b'k', ..] => at + 6,
            [BEL | HT | LF | CR | ESC | b' '..=b'~', ..] => 0,
            _ => at + 1,
        });
    }
    bytes.get(start..).unwrap_or_default()
}

/// The line without ANSI sequences, unless it is data: it has other codes, shows them as `^A`, or is a header.
fn as_text(mut line: &[u8]) -> Option<String> {
    let mut kept = Vec::new();
    while let Some(&byte) = line.split_off_first() {
        match (byte, line) {
            (ESC, [b'[', rest @ ..]) => line = &rest[rest.iter().position(|&code| code >= b'@')? + 1..],
            (b'*', [CAN, ..]) | (b'^', [b'@'..=b'_', ..]) => return None,
            // The line feed that ends a ZMODEM header.
            (0x8a, _) if kept.is_empty() => {}
            _ if HARMLESS.contains(&byte) => {}
            (HT, _) => kept.push(b' '),
            _ => kept.push(byte),
        }
    }
    let text = String::from_utf8(kept).ok().filter(|text| !text.contains(char::is_control))?;
    Some(text.chars().take(LONGEST_LINE).map(|glyph| if glyph.is_ascii() { glyph } else { '?' }).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn said(direction: Direction, bytes: &[u8]) -> String {
        let mut words = LastWords::default();
        bytes.chunks(7).for_each(|chunk| words.hear(chunk, direction));
        let (lines, prompt) = words.lines(direction);
        [lines, vec![prompt]].concat().join("|")
    }

    #[test]
    fn a_receivers_reason_and_prompt_are_found_around_a_long_echo() {
        let echo = b"^A!\xde\x06 data\x02\r\n".repeat(500);
        let bytes = [b"\x15\r\n\nError Writing File\r\n\r\nA>", &echo[..], b"\x1b[1m$\x1b[m "].concat();
        assert_eq!(said(Direction::Upload, &bytes), "Error Writing File|$ ");
    }

    #[test]
    fn nothing_of_a_downloads_last_block_is_taken_for_words() {
        let block = [&[SOH, 2, 253][..], &b"some text\r\n".repeat(12)[..130]].concat();
        assert_eq!(
            said(Direction::Download, &[&block, &b"\r\nRead error\r\nA>"[..]].concat()),
            "Read error|A>"
        );
        assert_eq!(said(Direction::Download, b"some text\r\nmore\x18iabcd$ "), "$ ");
    }

    #[test]
    fn a_command_for_the_terminal_is_never_kept() {
        assert_eq!(said(Direction::Download, b"lock \x1b# it\r\n\x1b#"), "");
    }

    #[test]
    fn a_receivers_answers_do_not_crowd_out_its_reason() {
        let echo = [0xff; 2 * KEPT];
        // Each fills whole reads, as an answer does on a line.
        for answer in [&[ACK; 7][..], b"\x11**\x18B0300000000eed2\r\x8a"] {
            let bytes = [&answer.repeat(KEPT)[..], b"Disk full\r\n\x06\x06\x06", &echo].concat();
            assert_eq!(said(Direction::Upload, &bytes), "Disk full|", "{answer:?}");
        }
    }

    #[test]
    fn words_that_look_like_the_start_of_a_header_are_kept() {
        assert_eq!(said(Direction::Upload, b"*Faded* line\r\n"), "*Faded* line|");
    }

    #[test]
    fn only_the_start_and_the_end_of_a_flood_are_kept() {
        let flood = |byte| [&[byte; 2 * KEPT][..], b"\r\n"].concat();
        let bytes = [&b"first\r\n"[..], &flood(0xff), b"middle\r\n", &flood(0xfe), b"last\r\n"].concat();
        assert_eq!(said(Direction::Upload, &bytes), "first|last|");
    }

    #[test]
    fn a_block_hides_just_its_own_bytes() {
        let block = |head: &[u8], size| [head, &vec![b'x'; size]].concat();
        for (case, data) in [
            ("short", block(&[SOH, 1, 254], 130)),
            ("long", block(&[STX, 1, 254], 1026)),
            ("after noise", block(&[0xff, 0xff, SOH, 1, 254], 130)),
            ("with a head among its data", block(&[SOH, 1, 254, SOH, 2, 253], 127)),
            ("cancelled", [block(b"noise \x01\x01\xfe", 20), vec![CAN; 3]].concat()),
            ("with a bad number", vec![SOH, 1, 1]),
            ("of ZMODEM", block(b"text\x18k", 4)),
        ] {
            let bytes = [&data[..], b"Read error\r\n"].concat();
            assert_eq!(said(Direction::Download, &bytes), "Read error|", "{case}");
        }
    }

    #[test]
    fn a_line_is_kept_as_plain_text_or_not_at_all() {
        for (line, kept) in [
            (&b"\x1b[1;31mNo\x1b[m\troom\x07"[..], "No room|"),
            (b"\x8aNo room", "No room|"),
            (b"No \x8aroom", ""),
            ("Trop tôt".as_bytes(), "Trop t?t|"),
            (b"echo of ^A a block", ""),
            (b"**\x18B0100000023be50", ""),
            (b"No", "No|"),
            (b"N 1.", ""),
            (b"CCC", ""),
        ] {
            assert_eq!(said(Direction::Upload, &[line, b"\r\n"].concat()), kept, "{line:?}");
        }
    }

    #[test]
    fn requests_for_a_crc_are_no_prompt() {
        assert_eq!([b"CCC", b"CC>"].map(|bytes| said(Direction::Upload, bytes)), ["", "CC>"]);
    }

    #[test]
    fn four_lines_of_160_characters_are_kept_at_most() {
        let lines = format!("{}\r\n", "x".repeat(200)).repeat(5);
        assert_eq!(said(Direction::Upload, lines.as_bytes()), format!("{}|", "x".repeat(160)).repeat(4));
    }
}
