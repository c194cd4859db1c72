//! What stands in front of every terminal's decoder: the guesses that look ahead, combining marks, and lines
//! that end with only LF or only CR.

use unicode_width::UnicodeWidthChar;

use super::guesses::stray::{self, Verdict};
use super::guesses::{ALL_STARTS, Guess, Stray, last_cell};
use super::{Engine, Input, Text, Token, names};
use crate::ascii::{CR, DEL, ESC, LF, strip};
use crate::settings::{Encoding, ReceiveNewline};

/// In UTF-8, no combining mark starts with a lower byte.
const FIRST_MARK_LEAD: u8 = 0xcc;

/// What the bytes at the start of the input turn out to be.
pub enum Found {
    /// The terminal's own business.
    Nothing,
    /// More bytes are needed.
    Unfinished,
    Stray(Stray),
    Mark(char),
    /// A CR or LF that stands for both. It has not been taken.
    LineEnd,
}

/// The commands that are no terminal's own, besides the stray sequences.
pub enum Command {
    CombiningMark(char),
    NewLine,
}

names!(Command {
    CombiningMark(mark) => "CombiningMark" with format!("U+{:04X}", u32::from(*mark)),
    NewLine => "NewLine",
});

impl From<Verdict> for Found {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Taken(stray) => Self::Stray(stray),
            Verdict::Undecided => Self::Unfinished,
            Verdict::Own => Self::Nothing,
        }
    }
}

/// A quick test that lets nearly every command go straight to the decoder.
#[inline(always)]
pub fn may_take<E: Engine>(engine: &E, input: &Input) -> bool {
    let guesses = &engine.chassis().guesses;
    match *input.rest {
        _ if guesses.in_long_string() || guesses.has_put_off_wrap() => true,
        [b' '..=DEL, ..] => false,
        [ESC, code, ..] => is_start(code) && engine.stray_starts().contains(&strip(code)),
        [ESC | 0x80.., ..] => true,
        _ => engine.chassis().setup.receive_newline != ReceiveNewline::AsIs,
    }
}

pub fn read<E: Engine>(engine: &mut E, decoder: &E::Decoder, input: &mut Input) -> Found {
    if engine.chassis().guesses.has_put_off_wrap() && !last_cell::settle(engine, input) {
        return Found::Unfinished;
    }
    if engine.chassis().guesses.in_long_string() {
        return stray::read_on(&mut engine.chassis_mut().guesses, input).into();
    }
    let Some(&byte) = input.rest.first().filter(|_| engine.is_between_commands(decoder)) else {
        return Found::Nothing;
    };
    let chassis = engine.chassis();
    let takes_strays = chassis.guesses.allows(Guess::StrayAnsi) && !engine.stray_starts().is_empty();
    let is_code = byte.is_ascii() || matches!(input.encoding, Encoding::SevenBit | Encoding::Auto);
    match (strip(byte), chassis.setup.receive_newline) {
        (ESC, _) if is_code && takes_strays => stray::read(engine, input).into(),
        (LF, ReceiveNewline::Lf) | (CR, ReceiveNewline::Cr) if is_code => Found::LineEnd,
        _ => mark(input).map_or(Found::Nothing, Found::Mark),
    }
}

#[inline(always)]
fn is_start(code: u8) -> bool {
    const IS_START: [bool; 128] = {
        let (mut table, mut n) = ([false; 128], 0);
        while n < ALL_STARTS.len() {
            table[ALL_STARTS[n] as usize] = true;
            n += 1;
        }
        table
    };
    IS_START[usize::from(strip(code))]
}

/// Takes a character without width, if one comes next.
pub fn mark(input: &mut Input) -> Option<char> {
    let mut ahead = Input { ..*input };
    input.rest.first().filter(|&&byte| byte >= FIRST_MARK_LEAD)?;
    let Token::Text(Text::Unicode(glyph)) = ahead.token()? else { return None };
    (glyph.width() == Some(0)).then(|| input.rest = ahead.rest).map(|()| glyph)
}

/// Puts `mark` on the character that was written last.
pub fn combine<E: Engine>(engine: &mut E, mark: char) {
    let wrap_due = engine.writing().wrap_due;
    let chassis = engine.chassis_mut();
    let (screen, wraps) = (&mut chassis.screen, chassis.setup.auto_wrap.is_on());
    let stuck_at_margin =
        !wraps && screen.cursor.col + 1 == screen.width() && !screen.cell(screen.here()).is_empty();
    if let Some(base) = screen.here().checked_sub(usize::from(!wrap_due && !stuck_at_margin)) {
        screen.compose(base, mark);
    }
}
