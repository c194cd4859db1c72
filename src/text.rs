//! The text of a file that a person wrote, however their editor saved it.

use anyhow::{Result, ensure};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub fn decode(bytes: &[u8]) -> Result<String> {
    // A byte-order mark overrides this guess.
    let likeliest = match bytes {
        [0, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, encoding, damaged) = likeliest.decode(bytes);
    ensure!(!damaged && !text.contains('\0'), "it is not valid {} text (save it as UTF-8)", encoding.name());
    Ok(if text.contains('\n') { text.into_owned() } else { text.replace('\r', "\n") })
}
