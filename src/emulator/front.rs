//! What stands in front of every terminal's decoder, for the sake of today's hosts: stray ANSI
//! sequences, combining marks, lines that end with only LF or only CR, and the screen's last cell.

use unicode_width::UnicodeWidthChar;

use super::engine::Writing;
use super::stray::{self, Scan, Stray};
use super::{Engine, Event, Input, Notice, Text, Token, corner};
use crate::ascii::{CR, DEL, ESC, LF, strip};
use crate::screen::{Attrs, Cell, Portion};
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

#[derive(Clone, Debug, Default)]
pub struct Front {
    in_long_string: bool,
}

impl Front {
    /// A quick test that lets nearly every command go straight to the decoder.
    #[inline(always)]
    pub fn may_take<E: Engine>(&self, engine: &E, input: &Input) -> bool {
        match *input.rest {
            _ if self.in_long_string || engine.has_put_off_wrap() => true,
            [b' '..=DEL, ..] => false,
            [ESC, code, ..] => is_start(code) && engine.stray_starts().contains(&strip(code)),
            [ESC | 0x80.., ..] => true,
            _ => engine.chassis().setup.receive_newline != ReceiveNewline::AsIs,
        }
    }

    pub fn read<E: Engine>(&mut self, engine: &mut E, decoder: &E::Decoder, input: &mut Input) -> Found {
        if engine.has_put_off_wrap() && !corner::settle(engine, input) {
            return Found::Unfinished;
        }
        if self.in_long_string {
            return self.take(stray::rest_of_string(input), input);
        }
        let Some(&byte) = input.rest.first().filter(|_| engine.is_between_commands(decoder)) else {
            return Found::Nothing;
        };
        let (chassis, starts) = (engine.chassis(), engine.stray_starts());
        let is_code = byte.is_ascii() || input.encoding != Encoding::Cp437;
        match (strip(byte), chassis.setup.receive_newline) {
            (ESC, _) if is_code && chassis.stray.stray_ansi.is_on() && !starts.is_empty() => {
                let scan = stray::scan(input, starts);
                if !is_address(engine, scan, input.rest) {
                    return self.take(scan, input);
                }
                // What may as well have been an ANSI move says nothing of the host.
                engine.chassis_mut().uses_coordinates |=
                    !matches!(scan, Scan::Whole(Stray::AnsiCursorMove, _));
                Found::Nothing
            }
            (LF, ReceiveNewline::Lf) | (CR, ReceiveNewline::Cr) if is_code => Found::LineEnd,
            _ => mark(input).map_or(Found::Nothing, Found::Mark),
        }
    }

    fn take(&mut self, scan: Scan, input: &mut Input) -> Found {
        self.in_long_string = matches!(scan, Scan::Unended(_));
        match scan {
            Scan::Whole(stray, length) => {
                input.rest = &input.rest[length..];
                Found::Stray(stray)
            }
            Scan::Unended(0) | Scan::Undecided => Found::Unfinished,
            Scan::Unended(length) => {
                input.rest = &input.rest[length..];
                self.take(stray::rest_of_string(input), input)
            }
            Scan::Other => Found::Nothing,
        }
    }

    /// Whether text, CR and LF all go to the decoder as they are.
    pub fn is_idle(&self, engine: &impl Engine) -> bool {
        !self.in_long_string
            && !engine.has_put_off_wrap()
            && engine.chassis().setup.receive_newline == ReceiveNewline::AsIs
    }

    pub fn in_string(&self) -> bool {
        self.in_long_string
    }
}

/// `ESC [ 1 m` may be row 18 and an `m`. It is taken so from a host that has been giving such addresses,
/// and from any host unless it looks like what today's programs really send.
fn is_address<E: Engine>(engine: &E, scan: Scan, bytes: &[u8]) -> bool {
    let (&[_, start, code, ..], chassis) = (bytes, engine.chassis()) else { return false };
    let is_modern = |sequence: &[u8]| match *sequence.iter().copied().map(strip).collect::<Vec<_>>() {
        // No text that follows an address starts as `1;31m` does.
        [_, b'[', ref numbers @ .., b'm' | b'H'] if numbers.contains(&b';') => true,
        [_, b'[', b'?', b'0'..=b'9', .., b'h' | b'l'] => true,
        _ if chassis.uses_coordinates => false,
        [_, b'[', b'<'..=b'?', .., b'c' | b'n' | b'q' | b'u'] => true,
        [_, b']', ..] | [.., b'm' | b'K' | b'h' | b'l'] => true,
        // Clearing, and the cursor's shape.
        [_, _, b'0'..=b'3', b'J'] | [_, _, b'0'..=b'6', b' ', b'q'] => true,
        [.., b'A'..=b'H' | b'J' | b'n' | b'p'] if chassis.modern_line => true,
        _ => sequence.contains(&b';'),
    };
    engine.takes_coordinate(strip(start), strip(code))
        && match scan {
            Scan::Whole(_, length) => !is_modern(&bytes[..length]),
            Scan::Undecided => {
                chassis.uses_coordinates && !matches!([start, code].map(strip), [b'[', b'0'..=b'?'])
            }
            Scan::Unended(_) => chassis.uses_coordinates,
            Scan::Other => true,
        }
}

#[inline(always)]
fn is_start(code: u8) -> bool {
    const IS_START: [bool; 128] = {
        let (mut table, mut n) = ([false; 128], 0);
        while n < stray::ALL_STARTS.len() {
            table[stray::ALL_STARTS[n] as usize] = true;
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

pub fn obey<E: Engine>(engine: &mut E, stray: Stray) {
    let Writing { attrs, wrap_due, protecting } = engine.writing();
    match stray {
        Stray::AnsiAttributes { on, off } => {
            // Where half intensity is what shows protection, it stays with it.
            let kept = if attrs.contains(Attrs::PROTECTED) { Attrs::DIM } else { Attrs::empty() };
            *attrs = (*attrs - (off - kept)) | on;
        }
        // grep erases after each match, which must not cost the character that filled the line.
        Stray::AnsiEraseInLine(Portion::ToEnd) if wrap_due => {}
        Stray::AnsiEraseInLine(portion) => {
            let screen = &mut engine.chassis_mut().screen;
            let span = portion.of(screen.this_line(), screen.here());
            if protecting {
                screen.fill_unprotected(span, Cell::BLANK)
            } else {
                screen.fill(span, Cell::BLANK)
            }
        }
        Stray::AnsiCursorMove => engine.chassis_mut().emit(Event::Notice(Notice::WantsAnsi)),
        Stray::AnsiMode | Stray::AnsiString | Stray::AnsiSequence => {}
    }
    let chassis = engine.chassis_mut();
    (chassis.modern_line, chassis.uses_coordinates) = (true, false);
}
