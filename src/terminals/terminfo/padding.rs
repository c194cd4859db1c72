//! A capability's string as a program sends it: without its delays.

use crate::ascii::NUL;

/// How terminfo writes NUL, which would end a C string.
pub const HIGH_NUL: u8 = 0x80;

pub fn sent(string: &[u8]) -> Vec<u8> {
    unpadded(string).into_iter().map(|byte| if byte == HIGH_NUL { NUL } else { byte }).collect()
}

/// Leaves out each `$<5>`, `$<.7*/>` and the like.
pub fn unpadded(mut string: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(&byte) = string.split_off_first() {
        let delay = string.iter().skip(1).take_while(|code| b"0123456789.*/".contains(code)).count();
        if byte == b'$' && string.first() == Some(&b'<') && delay > 0 && string.get(delay + 1) == Some(&b'>')
        {
            string = &string[delay + 2..];
        } else {
            bytes.push(byte);
        }
    }
    bytes
}
