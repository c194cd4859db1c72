//! The host's bytes as a decoder reads them, under the `encoding` setting.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

use super::code_pages::page;
use crate::ascii::{DEL, strip};
use crate::settings::Encoding;

const HIGH: u8 = 0x80;

/// Every byte once, so that a code that lost bit 7 can still be lent as a slice.
static BYTES: [u8; 256] = {
    let (mut bytes, mut n) = ([0; 256], 0);
    while n < bytes.len() {
        bytes[n] = n as u8;
        n += 1;
    }
    bytes
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Text<'a> {
    /// A run of printable ASCII.
    Ascii(&'a [u8]),
    Unicode(char),
}

impl Text<'_> {
    pub fn one(code: u8) -> Text<'static> {
        Text::Ascii(std::slice::from_ref(&BYTES[usize::from(code)]))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Ascii(run) => String::from_utf8_lossy(run).fmt(f),
            Self::Unicode(glyph) => glyph.to_string().fmt(f),
        }
    }
}

/// What comes next outside a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Text(Text<'a>),
    /// A control code or DEL.
    Control(u8),
}

/// Whether more bytes may follow those in hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Open,
    Ended,
}

#[derive(Debug)]
pub struct Input<'a> {
    pub rest: &'a [u8],
    pub encoding: Encoding,
    pub stream: Stream,
}

impl<'a> Input<'a> {
    /// The next byte of a command, which is never text and always loses bit 7.
    #[inline]
    pub fn code(&mut self) -> Option<u8> {
        self.rest.split_off_first().map(|&byte| strip(byte))
    }

    /// The next character of a text inside a command, such as a message or a key's program: one 7-bit code, or all
    /// the bytes of a character beyond ASCII, none of which is then a control code. `None` is as for [`Self::token`].
    #[inline]
    pub fn character(&mut self) -> Option<&'a [u8]> {
        let before = self.rest;
        let code = if *before.first()? < HIGH { Err(self.code()?) } else { self.high_byte()? };
        Some(match code {
            Ok(_) => &before[..before.len() - self.rest.len()],
            Err(code) => std::slice::from_ref(&BYTES[usize::from(code)]),
        })
    }

    /// The next control code or run of text. `None` leaves at most a few bytes that need more to be told apart.
    #[inline(always)]
    pub fn token(&mut self) -> Option<Token<'a>> {
        self.token_with(printable_run)
    }

    /// As [`Self::token`], with `measure` giving the length of a run that starts with a printable code.
    #[inline(always)]
    pub fn token_with(&mut self, measure: impl FnOnce(&[u8]) -> usize) -> Option<Token<'a>> {
        match *self.rest.first()? {
            b' '..=b'~' => Some(Token::Text(Text::Ascii(self.rest.split_off(..measure(self.rest))?))),
            HIGH.. => Some(match self.high_byte()? {
                Ok(glyph) => Token::Text(Text::Unicode(glyph)),
                Err(code @ b' '..DEL) => Token::Text(Text::one(code)),
                Err(code) => Token::Control(code),
            }),

            _ => self.code().map(Token::Control),
        }
    }

    /// The character that starts with a byte beyond ASCII, or else that byte without bit 7.
    #[cold]
    fn high_byte(&mut self) -> Option<Result<char, u8>> {
        let byte = *self.rest.first()?;
        let (glyph, length) = match self.encoding {
            Encoding::Auto | Encoding::Utf8 => {
                let head = &self.rest[..self.rest.len().min(4)];
                let cut_short = |error: std::str::Utf8Error| error.error_len().is_none();
                match head.utf8_chunks().next()?.valid().chars().next() {
                    Some(glyph) => (Some(glyph), glyph.len_utf8()),
                    None if self.stream == Stream::Open && str::from_utf8(head).is_err_and(cut_short) => {
                        return None;
                    }
                    None if self.encoding == Encoding::Utf8 => {
                        (Some(char::REPLACEMENT_CHARACTER), head.utf8_chunks().next()?.invalid().len())
                    }
                    None => (None, 1),
                }
            }
            other => (page(other).map(|page| page[usize::from(strip(byte))]), 1),
        };
        self.rest = &self.rest[length..];
        Some(glyph.ok_or(strip(byte)))
    }
}

/// How many bytes at the start are printable ASCII.
#[inline]
pub fn printable_run(bytes: &[u8]) -> usize {
    // Eight at a time. Bit 7 comes on in a code below a space when that is taken from it, and in DEL when
    // 1 is added. A carry can disturb only the bytes after the first that is found.
    let each = |byte| u64::from_le_bytes([byte; 8]);
    let (words, tail) = bytes.as_chunks();
    for (n, word) in words.iter().copied().map(u64::from_le_bytes).enumerate() {
        let found = (word | word.wrapping_sub(each(b' ')) | word.wrapping_add(each(1))) & each(HIGH);
        if found != 0 {
            return 8 * n + found.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| (b' '..DEL).contains(byte)).count()
}

/// The bytes for a character beyond ASCII, if the encoding has it.
pub fn encode(glyph: char, encoding: Encoding) -> Option<Vec<u8>> {
    match encoding {
        Encoding::Auto | Encoding::Utf8 => Some(glyph.to_string().into_bytes()),
        other => (HIGH..=u8::MAX).zip(page(other)?).find(|pair| *pair.1 == glyph).map(|pair| vec![pair.0]),
    }
}

/// The characters of a text that the host has sent, control codes too.
pub fn read_text(rest: &[u8], encoding: Encoding) -> impl Iterator<Item = char> {
    let mut input = Input { rest, encoding, stream: Stream::Ended };
    std::iter::from_fn(move || match input.token_with(|_| 1)? {
        Token::Text(Text::Unicode(glyph)) => Some(glyph),
        Token::Text(Text::Ascii(run)) => run.first().copied().map(char::from),
        Token::Control(code) => Some(char::from(code)),
    })
}

/// A name that the host has sent. Where the encoding does not say, it is UTF-8 if it can be, or else Latin-1.
pub fn read_name(bytes: &[u8], encoding: Encoding) -> String {
    let unsaid = if str::from_utf8(bytes).is_ok() { Encoding::Utf8 } else { Encoding::Latin1 };
    read_text(bytes, if encoding.is_code_page() { encoding } else { unsaid }).collect()
}

/// A name as the host would spell it, if the encoding has all of it and is not Unicode.
pub fn spell_name(name: &str, encoding: Encoding) -> Option<Vec<u8>> {
    let codes =
        |glyph: char| if glyph.is_ascii() { Some(vec![glyph as u8]) } else { encode(glyph, encoding) };
    Some(name.nfc().map(codes).collect::<Option<Vec<_>>>().filter(|_| encoding.is_code_page())?.concat())
}
