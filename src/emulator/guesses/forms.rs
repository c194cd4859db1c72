//! The sequences that today's programs send whatever TERM says, on a terminal that is not X3.64.
//!
//! Their first two codes are often a command of the terminal's own, and the rest could be text. So only the forms
//! that shells, pagers, editors and coloured tools really send are known here, each with how far it can be trusted.

use crate::ascii::{BEL, ESC, HT, strip};
use crate::emulator::{Input, Sgr, Stream, names};
use crate::screen::{Attrs, Paint, Portion};
use crate::settings::Encoding;

/// Longer than any control sequence that a program sends.
const LONGEST_SEQUENCE: usize = 128;
/// A string that is still going after this many bytes is taken for one without waiting for its end.
const LONGEST_LOOKAHEAD: usize = 1024;
/// The numbers of OSC that set a title, name a folder, make a link, fill the clipboard or mark a prompt.
const USUAL_COMMANDS: [usize; 9] = [0, 1, 2, 7, 8, 52, 133, 633, 1337];
/// How the strings start that ask a terminal what it can do, or draw a picture.
const USUAL_STRINGS: [&[u8]; 7] = [b"P+q", b"P$q", b"Pq\"", b"Pq#", b"P0;", b"P;", b"_G"];

/// Every code after ESC that can start a stray sequence, for a terminal that uses none of them.
pub const ALL_STARTS: &[u8] = b"[]P_^X()=>78";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stray {
    Attributes {
        on: Attrs,
        off: Attrs,
        paint: Paint,
    },
    EraseInLine(Portion),
    /// It moves the cursor, so the program takes the terminal for another.
    CursorMove,
    Mode,
    /// A window title, a link or the like.
    String,
    Sequence,
}

names!(Stray {
    Attributes { on, off } => "AnsiAttributes",
    EraseInLine(portion) => "AnsiEraseInLine",
    CursorMove => "AnsiCursorMove",
    Mode => "AnsiMode",
    String => "AnsiString",
    Sequence => "AnsiSequence",
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// No text looks like it, even after a row address.
    Unmistakable,
    /// Programs send it by itself.
    Usual,
    /// It counts from a host that has shown itself modern, or when another sequence follows.
    Doubtful,
    /// It counts only next to another sequence.
    Attached,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub stray: Stray,
    pub certainty: Certainty,
    pub length: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    Whole(Form),
    /// This many bytes of a string that goes on.
    Unended(usize),
    /// More bytes are needed to tell.
    Undecided,
    /// No stray sequence starts here.
    Other,
}

fn whole(stray: Stray, certainty: Certainty, length: usize) -> Scan {
    Scan::Whole(Form { stray, certainty, length })
}

/// Judges the start of `input`. `starts` are the codes that may follow ESC. A modern host may send any string.
pub fn scan(input: &Input, starts: &[u8], is_modern: bool) -> Scan {
    let code = |n: usize| input.rest.get(n).copied().map(strip);
    let scan = match (code(0), code(1)) {
        (None, _) | (Some(ESC), None) => Scan::Undecided,
        (Some(ESC), Some(start)) if starts.contains(&start) => match (start, code(2)) {
            (b'[', _) => control_sequence(input.rest),
            (b']', _) => operating_system_command(input, is_modern),
            (b'P' | b'_' | b'^' | b'X', _) => device_string(input, is_modern),
            (b'(' | b')', None) => Scan::Undecided,
            (b'(' | b')', Some(b'B' | b'0')) => whole(Stray::Sequence, Certainty::Attached, 3),
            (b'(' | b')', _) => Scan::Other,
            _ => whole(Stray::Sequence, Certainty::Doubtful, 2),
        },
        _ => Scan::Other,
    };
    if scan == Scan::Undecided && input.stream == Stream::Ended { Scan::Other } else { scan }
}

/// Takes more of a string that was [`Scan::Unended`]. Any control code but a tab ends it.
pub fn rest_of_string(input: &Input) -> Scan {
    let length = text_length(input.rest, input.encoding);
    match terminator(input.rest, length, Certainty::Usual) {
        Scan::Undecided if input.stream == Stream::Open || length == input.rest.len() => {
            Scan::Unended(length)
        }
        Scan::Undecided | Scan::Other => whole(Stray::String, Certainty::Usual, length),
        ended => ended,
    }
}

/// Parameters, at most one intermediate, and a final code (ECMA-48, 5.4).
fn control_sequence(bytes: &[u8]) -> Scan {
    let mut sight = [0; LONGEST_SEQUENCE];
    let codes = bytes[2..].iter().map(|&byte| strip(byte));
    let mut numbers = codes.clone().take_while(|code| matches!(code, b'0'..=b'?'));
    let count = sight.iter_mut().zip(&mut numbers).map(|(seen, code)| *seen = code).count();
    let (parameters, mut ending) = (&sight[..count], codes.skip(count));
    // The cursor's shape, a question about a mode, and a soft reset.
    let wanted = match (parameters, ending.next()) {
        _ if count == LONGEST_SEQUENCE => return Scan::Other,
        (_, None) => return Scan::Undecided,
        ([b'0'..=b'6'], Some(b' ')) => b'q',
        ([b'?', _, ..], Some(b'$')) | ([], Some(b'!')) => b'p',
        (_, Some(last)) => {
            return meaning(parameters, last)
                .map_or(Scan::Other, |(stray, sure)| whole(stray, sure, count + 3));
        }
    };
    let certainty = if count > 1 { Certainty::Usual } else { Certainty::Doubtful };
    match ending.next() {
        None => Scan::Undecided,
        Some(last) if last == wanted => whole(Stray::Sequence, certainty, count + 4),
        Some(_) => Scan::Other,
    }
}

fn meaning(parameters: &[u8], last: u8) -> Option<(Stray, Certainty)> {
    use Certainty::{Doubtful, Unmistakable, Usual};
    let is_rendition = || {
        let is_known = matches!(number(parameters), 0..=9 | 21..=49 | 53 | 55 | 59 | 90..=97 | 100..=107);
        (is_known && parameters.len() <= 3) || parameters.contains(&b':')
    };
    Some(match (parameters, last) {
        ([b'?', b'0'..=b'9', ..], b'h' | b'l') => (Stray::Mode, Unmistakable),
        ([b'<'..=b'?', b'0'..=b'9', ..], b'c' | b'm'..=b'u') => (Stray::Sequence, Usual),
        ([b'<'..=b'?'], b'c' | b'm' | b'q' | b'u') => (Stray::Sequence, Doubtful),
        _ if parameters.iter().any(|&code| code > b';') => return None,
        (_, b'm') if parameters.contains(&b';') => (attributes(parameters), Unmistakable),
        (_, b'm') if is_rendition() => (attributes(parameters), Usual),
        ([] | [b'0'..=b'2'], b'K') => (Stray::EraseInLine(Portion::new(number(parameters))?), Usual),
        ([b'2' | b'3'], b'J') => (Stray::Sequence, Usual),
        (_, b'A'..=b'H' | b'd' | b'f') => (Stray::CursorMove, Doubtful),
        ([_, ..], b'h' | b'l') => (Stray::Mode, Doubtful),
        ([] | [b'0' | b'1'], b'J' | b'c' | b's' | b'u')
        | ([_, ..], b'm' | b'n' | b't' | b'X')
        | (_, b'@' | b'L' | b'M' | b'P' | b'r') => (Stray::Sequence, Doubtful),
        _ => return None,
    })
}

/// The number that `codes` start with.
fn number(codes: &[u8]) -> usize {
    let digits = codes.iter().map_while(|&byte| char::from(strip(byte)).to_digit(10));
    digits.fold(0, |sum: usize, digit| sum.saturating_mul(10).saturating_add(digit as usize))
}

fn attributes(parameters: &[u8]) -> Stray {
    let values = parameters.split(|&code| code == b';').flat_map(|value| {
        Sgr::without_colons(&value.split(|&code| code == b':').map(number).collect::<Vec<_>>())
    });
    let Sgr { on, off, paint } = Sgr::read(values, Sgr::standard);
    Stray::Attributes { on, off, paint }
}

/// A number, and then either the end or a semicolon and text.
fn operating_system_command(input: &Input, is_modern: bool) -> Scan {
    let digits = input.rest[2..].iter().take(6).take_while(|&&byte| strip(byte).is_ascii_digit()).count();
    let is_usual = USUAL_COMMANDS.contains(&number(&input.rest[2..]));
    let scan = match input.rest.get(2 + digits).copied().map(strip) {
        None => Scan::Undecided,
        Some(b';') if digits > 0 && is_usual => return string(input, Certainty::Unmistakable),
        Some(b';') if digits > 0 => string(input, Certainty::Doubtful),
        // Those that reset a colour.
        Some(BEL | ESC) if digits == 3 => string(input, Certainty::Doubtful),
        _ => Scan::Other,
    };
    if matches!(scan, Scan::Unended(_)) && !is_modern { Scan::Other } else { scan }
}

/// Unlike a title, one of these does not end with BEL.
fn device_string(input: &Input, is_modern: bool) -> Scan {
    let fits = |start: &&[u8]| start.iter().zip(&input.rest[1..]).all(|(&code, &byte)| code == strip(byte));
    let is_usual = USUAL_STRINGS.iter().any(|start| fits(start) && input.rest.len() > start.len());
    match string(input, Certainty::Usual) {
        Scan::Undecided if is_modern || USUAL_STRINGS.iter().any(fits) => Scan::Undecided,
        Scan::Whole(form) if strip(input.rest[form.length - 1]) == BEL => Scan::Other,
        scan @ Scan::Whole(_) if is_modern => scan,
        scan if is_usual => scan,
        _ => Scan::Other,
    }
}

fn string(input: &Input, certainty: Certainty) -> Scan {
    let within_sight = &input.rest[2..input.rest.len().min(LONGEST_LOOKAHEAD)];
    match 2 + text_length(within_sight, input.encoding) {
        LONGEST_LOOKAHEAD => Scan::Unended(LONGEST_LOOKAHEAD),
        length => terminator(input.rest, length, certainty),
    }
}

fn text_length(bytes: &[u8], encoding: Encoding) -> usize {
    let code = |byte| if encoding == Encoding::SevenBit { strip(byte) } else { byte };
    bytes.iter().take_while(|&&byte| code(byte) >= b' ' || byte == HT).count()
}

/// Looks for the end of a string after its first `length` bytes.
fn terminator(bytes: &[u8], length: usize, certainty: Certainty) -> Scan {
    let code = |n: usize| bytes.get(length + n).copied().map(strip);
    match (code(0), code(1)) {
        (Some(BEL), _) => whole(Stray::String, certainty, length + 1),
        (Some(ESC), Some(b'\\')) => whole(Stray::String, certainty, length + 2),
        (None, _) | (Some(ESC), None) => Scan::Undecided,
        _ => Scan::Other,
    }
}
