//! A file of ANSI art. The picture ends at Ctrl-Z, and a SAUCE record may follow that describes it.

use crate::ascii::{CR, LF, SUB};

const RECORD: usize = 128;
/// Where the record has the number of its lines of comment, and its flags.
const COMMENTS: usize = 104;
const FLAGS: usize = 105;
const COMMENT_LINE: usize = 64;
const ICE_COLOURS: &[u8] = b"\x1b[?33h";

/// The bytes that draw the picture.
pub fn picture(file: &[u8]) -> Vec<u8> {
    let (mut rest, mut has_ice_colours) = (file, false);
    if let Some((before, record)) =
        file.split_last_chunk::<RECORD>().filter(|split| split.1.starts_with(b"SAUCE"))
    {
        let comments =
            before.len().checked_sub(b"COMNT".len() + COMMENT_LINE * usize::from(record[COMMENTS]));
        rest = &before
            [..comments.filter(|&start| before[start..].starts_with(b"COMNT")).unwrap_or(before.len())];
        has_ice_colours = record[FLAGS] & 1 == 1;
    }
    let drawn = rest.split(|&byte| byte == SUB).next().unwrap_or_default();
    let lines: Vec<_> = drawn.split(|&byte| byte == LF).collect();
    // A file that has lost its carriage returns on the way is drawn as if it had them.
    let line_end: &[u8] = if drawn.contains(&CR) { &[LF] } else { &[CR, LF] };
    [if has_ice_colours { ICE_COLOURS } else { b"" }, &lines.join(line_end)].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(comments: u8, flags: u8) -> Vec<u8> {
        [&b"SAUCE00"[..], &[b' '; 97], &[comments, flags], &[0; 22]].concat()
    }

    #[test]
    fn bare_line_feeds_return_too() {
        assert_eq!(picture(b"a\nb"), b"a\r\nb");
        assert_eq!(picture(b"a\nb\r\n"), b"a\nb\r\n");
    }

    #[test]
    fn neither_the_record_nor_its_comments_are_drawn() {
        assert_eq!(picture(b"art\x1arest"), b"art");
        assert_eq!(picture(&[&b"art"[..], &record(0, 0)].concat()), b"art");
        assert_eq!(picture(&[&b"artCOMNT"[..], &[b'c'; 64], &record(1, 0)].concat()), b"art");
        assert_eq!(picture(&[&b"art\x1a"[..], &record(9, 1)].concat()), b"\x1b[?33hart");
    }

    #[test]
    fn each_line_of_comment_has_64_bytes_and_only_the_lowest_flag_asks_for_ice_colours() {
        assert_eq!(picture(&[&b"artCOMNT"[..], &[b'c'; 3 * 64], &record(3, 0b10)].concat()), b"art");
    }
}
