//! Giving a text from another system this one's line ends.

use crate::ascii::{CR, LF, SUB};

#[derive(Default)]
pub struct Newlines {
    after_return: bool,
    /// CP/M and DOS end a text with Ctrl-Z, and leave rubbish after it.
    has_ended: bool,
}

impl Newlines {
    /// CR LF and a lone CR become LF.
    pub fn convert(&mut self, bytes: &[u8]) -> Vec<u8> {
        let converted = |&byte: &u8| {
            self.has_ended |= byte == SUB;
            let after_return = std::mem::replace(&mut self.after_return, byte == CR);
            let is_dropped = self.has_ended || (after_return && byte == LF);
            (!is_dropped).then_some(if byte == CR { LF } else { byte })
        };
        bytes.iter().filter_map(converted).collect()
    }
}

#[test]
fn every_line_end_becomes_a_line_feed_however_the_text_is_cut() {
    for size in 1..12 {
        let mut newlines = Newlines::default();
        let text: Vec<_> =
            b"a\r\n\r\nb\rc\n\x1aold".chunks(size).flat_map(|part| newlines.convert(part)).collect();
        assert_eq!(text, b"a\n\nb\nc\n");
    }
}
