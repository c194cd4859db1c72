//! The sequences that today's programs send whatever TERM says, on a terminal that is not X3.64.
//!
//! Their first two codes are often a command of the terminal's own, so nothing is taken until the
//! sequence is known to be well formed.

use super::Sgr;
use super::input::{Input, Stream};
use crate::ascii::{BEL, DEL, ESC, HT, strip};
use crate::screen::{Attrs, Portion};
use crate::settings::{Encoding, Switch, settings};

/// Longer than any control sequence that a program sends.
const LONGEST_SEQUENCE: usize = 128;
/// A string that is still going after this many bytes is taken for one without waiting for its end.
const LONGEST_LOOKAHEAD: usize = 1024;

/// Every code after ESC that can start a stray sequence, for a terminal that uses none of them.
pub const ALL_STARTS: &[u8] = b"[]P_^X()=>78";

settings! {
    pub struct StraySetup {
        /// Take the colour, title and mode sequences of today's programs for what they are. Off reads
        /// them as the real terminal would.
        stray_ansi: Switch = ("stray-ansi", "on"),
    }
}

#[expect(clippy::enum_variant_names, reason = "`trace` shows these names beside the model's own")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stray {
    AnsiAttributes {
        on: Attrs,
        off: Attrs,
    },
    AnsiEraseInLine(Portion),
    /// It moves the cursor, so the program takes the terminal for another.
    AnsiCursorMove,
    AnsiMode,
    /// A window title, a link or the like.
    AnsiString,
    AnsiSequence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    /// A whole sequence of this many bytes.
    Whole(Stray, usize),
    /// This many bytes of a string that goes on.
    Unended(usize),
    /// More bytes are needed to tell.
    Undecided,
    /// No stray sequence starts here.
    Other,
}

/// Judges what is at the start of `input`, which is an ESC. `starts` are the codes that may follow it.
pub fn scan(input: &Input, starts: &[u8]) -> Scan {
    let bytes = input.rest;
    let scan = match bytes.get(1).copied().map(strip) {
        None => Scan::Undecided,
        Some(code) if !starts.contains(&code) => Scan::Other,
        Some(b'[') => control_sequence(bytes),
        Some(b']') => operating_system_command(input),
        Some(b'P' | b'_' | b'^' | b'X') => string(input, 2),
        Some(b'(' | b')') => match bytes.get(2).copied().map(strip) {
            None => Scan::Undecided,
            Some(b'A' | b'B' | b'0') => Scan::Whole(Stray::AnsiSequence, 3),
            Some(_) => Scan::Other,
        },
        Some(_) => Scan::Whole(Stray::AnsiSequence, 2),
    };
    if scan == Scan::Undecided && input.stream == Stream::Ended { Scan::Other } else { scan }
}

/// Takes more of a string that was [`Scan::Unended`]. Any control code but a tab ends it.
pub fn rest_of_string(input: &Input) -> Scan {
    let length = text_length(input.rest, input.encoding);
    match terminator(&input.rest[length..]) {
        Scan::Whole(stray, end) => Scan::Whole(stray, length + end),
        Scan::Undecided if input.stream == Stream::Open || length == input.rest.len() => {
            Scan::Unended(length)
        }
        _ => Scan::Whole(Stray::AnsiString, length),
    }
}

/// Parameters, at most one intermediate, and a final code (ECMA-48, 5.4).
fn control_sequence(bytes: &[u8]) -> Scan {
    let codes = &bytes[2..bytes.len().min(LONGEST_SEQUENCE)];
    let count = codes.iter().take_while(|&&byte| matches!(strip(byte), b'0'..=b'?')).count();
    let intermediate = codes.get(count).is_some_and(|&byte| matches!(strip(byte), b' '..=b'/'));
    let last = count + usize::from(intermediate);
    let stray = match codes.get(last).copied().map(strip) {
        None if bytes.len() < LONGEST_SEQUENCE => return Scan::Undecided,
        Some(b'@'..DEL) if intermediate => Stray::AnsiSequence,
        Some(code @ b'@'..DEL) => meaning(&codes[..count], code),
        _ => return Scan::Other,
    };
    Scan::Whole(stray, 2 + last + 1)
}

fn meaning(parameters: &[u8], last: u8) -> Stray {
    match last {
        b'h' | b'l' => Stray::AnsiMode,
        _ if parameters.iter().any(|&byte| strip(byte) > b';') => Stray::AnsiSequence,
        b'm' => attributes(parameters),
        b'K' => Portion::new(number(parameters)).map_or(Stray::AnsiSequence, Stray::AnsiEraseInLine),
        b'A'..=b'H' | b'd' | b'f' => Stray::AnsiCursorMove,
        _ => Stray::AnsiSequence,
    }
}

/// The number that `codes` start with.
fn number(codes: &[u8]) -> usize {
    let digits = codes.iter().map_while(|&byte| char::from(strip(byte)).to_digit(10));
    digits.fold(0, |sum: usize, digit| sum.saturating_mul(10).saturating_add(digit as usize))
}

fn attributes(parameters: &[u8]) -> Stray {
    const NO_UNDERLINE: usize = 24;
    // A parameter with parts is a style of underline, or a colour that has its arguments with it.
    let values = parameters.split(|&byte| strip(byte) == b';').filter_map(|value| {
        match (number(value), value.split(|&byte| strip(byte) == b':').nth(1).map(number)) {
            (4, Some(0)) => Some(NO_UNDERLINE),
            (38 | 48 | 58, Some(_)) => None,
            (value, _) => Some(value),
        }
    });
    let Sgr { on, off } = Sgr::read(values, Sgr::standard);
    Stray::AnsiAttributes { on, off }
}

/// A number, and then either the end or a semicolon and text.
fn operating_system_command(input: &Input) -> Scan {
    let digits = input.rest[2..].iter().take(6).take_while(|&&byte| strip(byte).is_ascii_digit()).count();
    match input.rest.get(2 + digits).copied().map(strip) {
        None => Scan::Undecided,
        Some(b';') if digits > 0 => string(input, 2 + digits),
        // With one digit it could be a TeleVideo's `ESC ] 0`, and no such command is in use.
        Some(BEL | ESC) if digits > 1 => string(input, 2 + digits),
        _ => Scan::Other,
    }
}

fn string(input: &Input, start: usize) -> Scan {
    let within_sight = &input.rest[start..input.rest.len().min(LONGEST_LOOKAHEAD)];
    match start + text_length(within_sight, input.encoding) {
        LONGEST_LOOKAHEAD => Scan::Unended(LONGEST_LOOKAHEAD),
        length => match terminator(&input.rest[length..]) {
            Scan::Whole(stray, end) => Scan::Whole(stray, length + end),
            other => other,
        },
    }
}

fn text_length(bytes: &[u8], encoding: Encoding) -> usize {
    let code = |byte| if encoding == Encoding::SevenBit { strip(byte) } else { byte };
    bytes.iter().take_while(|&&byte| code(byte) >= b' ' || byte == HT).count()
}

fn terminator(bytes: &[u8]) -> Scan {
    let code = |n: usize| bytes.get(n).copied().map(strip);
    match (code(0), code(1)) {
        (Some(BEL), _) => Scan::Whole(Stray::AnsiString, 1),
        (Some(ESC), Some(b'\\')) => Scan::Whole(Stray::AnsiString, 2),
        (None, _) | (Some(ESC), None) => Scan::Undecided,
        _ => Scan::Other,
    }
}
