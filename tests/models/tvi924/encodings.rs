//! Texts inside commands, under an 8-bit encoding.

use crate::bench::{Bench, on};

fn utf8(bytes: &str) -> Bench {
    on("tvi924 encoding=utf8 host-readback=on", bytes)
}

/// The second byte of `ř` is EM with bit 7, and that of `Đ` is DLE.
#[test]
fn a_message_and_the_hidden_cursor_keep_their_eight_bit_text() {
    assert_eq!(utf8("\x1bs1\x1bfřĐ\x10ř\x19").frame().status, "řĐř");
    assert_eq!(utf8("\x1bL0 !řĐa\x19").text(), " řĐa");
}

#[test]
fn a_text_that_is_too_long_is_cut_between_characters() {
    let long = "ř".repeat(40);
    assert_eq!(utf8(&format!("\x1b|11{long}\x19")).keys("<f1>").frame().sent, "ř".repeat(31).as_bytes());
    assert_eq!(utf8(&format!("\x1b^1a{long}\x19\x1b^0")).frame().sent, "ařřřřřřř".as_bytes());
}
