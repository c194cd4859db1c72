//! Stray ANSI: whether a sequence that [`forms`] has found is taken for one, and what it then does.

use super::forms::{self, Certainty, Form, Scan, Stray};
use super::{Guess, Guesses};
use crate::ascii::{ESC, strip};
use crate::emulator::{Chassis, Engine, Event, Input, Notice, Stream, Writing};
use crate::screen::{Attrs, Cell, Portion, Pos};

#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    /// A stray sequence has come since the terminal's own last clear.
    is_modern: bool,
    /// One has come on this very line.
    is_modern_line: bool,
    /// Where the last one left the cursor, and after how many scrolls.
    left_at: Option<(Pos, u64)>,
    /// The host has given a coordinate after `ESC [` or `ESC ]` since then.
    uses_coordinates: bool,
    in_long_string: bool,
}

impl Evidence {
    pub(super) fn forget_modern(&mut self) {
        (self.is_modern, self.is_modern_line, self.left_at) = (false, false, None);
    }
}

impl Guesses {
    /// Whether a title or the like is being passed over, which was too long to wait for.
    #[inline]
    pub fn in_long_string(&self) -> bool {
        self.stray.in_long_string
    }

    pub fn end_long_string(&mut self) {
        self.stray.in_long_string = false;
    }

    #[inline]
    pub fn note_line_end(&mut self) {
        self.stray.is_modern_line = false;
    }

    /// Whether the Hazeltine's lead-in is only a tilde when `next` follows: a stray sequence's ESC, or in a modern
    /// prompt what comes after the name of the home directory.
    #[inline]
    pub fn is_plain_tilde(&self, next: u8) -> bool {
        (next == ESC || (self.stray.is_modern_line && b" /#$%>])".contains(&next)))
            && self.makes(Guess::Tilde)
    }
}

pub enum Verdict {
    Taken(Stray),
    /// More bytes are needed to tell.
    Undecided,
    /// The bytes are the terminal's own business.
    Own,
}

fn place(chassis: &Chassis) -> Option<(Pos, u64)> {
    Some((chassis.screen.cursor, chassis.screen.scrolls()))
}

/// Whether `bytes` start as a row or column address of the terminal's own does.
fn is_coordinate(engine: &impl Engine, bytes: &[u8]) -> bool {
    matches!(*bytes, [_, start, code, ..] if engine.takes_coordinate(strip(start), strip(code)))
}

/// Judges the ESC at the start of `input`, and takes the sequence if it is a stray one.
pub fn read<E: Engine>(engine: &mut E, input: &mut Input) -> Verdict {
    let (starts, evidence) = (engine.stray_starts(), &engine.chassis().guesses.stray);
    let is_coordinate = is_coordinate(engine, input.rest);
    // `ESC [ 1 m` may be row 18 and an `m`, and is taken so from a host that has been giving such addresses.
    let is_address = is_coordinate && evidence.uses_coordinates;
    let scan = forms::scan(input, starts, evidence.is_modern);
    let is_stray = match scan {
        Scan::Other => false,
        Scan::Undecided if is_address && !matches!(strip(input.rest[2]), b'0'..=b'?') => false,
        Scan::Undecided => return Verdict::Undecided,
        Scan::Unended(_) => true,
        Scan::Whole(Form { certainty, length, .. }) => match certainty {
            Certainty::Unmistakable => true,
            _ if is_address => false,
            Certainty::Usual => true,
            Certainty::Doubtful if evidence.is_modern => true,
            Certainty::Attached if evidence.left_at == place(engine.chassis()) => true,
            Certainty::Doubtful | Certainty::Attached => {
                match forms::scan(&Input { rest: &input.rest[length..], ..*input }, starts, false) {
                    Scan::Undecided => return Verdict::Undecided,
                    next => next != Scan::Other,
                }
            }
        },
    };
    let chassis = engine.chassis_mut();
    match scan {
        _ if is_stray => return take(&mut chassis.guesses, scan, input),
        // What may as well have been an ANSI move says nothing of the host, but is worth a word if it has two numbers.
        Scan::Whole(Form { stray: Stray::CursorMove, length, .. }) => {
            if input.rest[..length].iter().any(|&byte| strip(byte) == b';') {
                chassis.emit(Event::Notice(Notice::WantsAnsi));
            }
        }
        _ => chassis.guesses.stray.uses_coordinates |= is_coordinate,
    }
    Verdict::Own
}

/// Takes more of a string that was too long to wait for.
pub fn read_on(guesses: &mut Guesses, input: &mut Input) -> Verdict {
    take(guesses, forms::rest_of_string(input), input)
}

fn take(guesses: &mut Guesses, scan: Scan, input: &mut Input) -> Verdict {
    guesses.stray.in_long_string = matches!(scan, Scan::Unended(_));
    match scan {
        Scan::Whole(Form { stray, length, .. }) => {
            input.rest = &input.rest[length..];
            Verdict::Taken(stray)
        }
        Scan::Unended(0) | Scan::Undecided => Verdict::Undecided,
        Scan::Unended(length) => {
            input.rest = &input.rest[length..];
            read_on(guesses, input)
        }
        Scan::Other => Verdict::Own,
    }
}

/// Whether `bytes`, which wait to be judged, are a command of the terminal's own if no more come.
///
/// Programs send a sequence in one piece, so these are soon given up, unless they have gone too far to be text.
pub fn may_be_own(engine: &impl Engine, bytes: &[u8]) -> bool {
    let (guesses, &[_, start, ref rest @ ..]) = (&engine.chassis().guesses, bytes) else { return false };
    let (evidence, starts) = (&guesses.stray, engine.stray_starts());
    let input = Input { rest: bytes, encoding: engine.chassis().encoding(), stream: Stream::Open };
    let has_two_parts = rest.iter().any(|&byte| strip(byte) == b';');
    let has_modern_shape = match rest.first().copied().map(strip) {
        None => false,
        Some(_) if forms::scan(&input, starts, evidence.is_modern) != Scan::Undecided => false,
        Some(_) if is_coordinate(engine, bytes) => has_two_parts && !evidence.uses_coordinates,
        Some(code) => has_two_parts || code == b'?' || evidence.is_modern,
    };
    guesses.allows(Guess::StrayAnsi) && starts.contains(&strip(start)) && !has_modern_shape
}

pub fn obey<E: Engine>(engine: &mut E, stray: Stray) {
    let Writing { attrs, wrap_due, protecting } = engine.writing();
    match stray {
        Stray::Attributes { on, off, paint } => {
            // Where half intensity is what shows protection, it stays with it.
            let kept = if attrs.contains(Attrs::PROTECTED) { Attrs::DIM } else { Attrs::empty() };
            *attrs = (*attrs - (off - kept)) | on;
            engine.chassis_mut().paint(paint);
        }
        // grep erases after each match, which must not cost the character that filled the line.
        Stray::EraseInLine(Portion::ToEnd) if wrap_due => {}
        Stray::EraseInLine(portion) => {
            let screen = &mut engine.chassis_mut().screen;
            let span = portion.of(screen.this_line(), screen.here());
            if protecting {
                screen.fill_unprotected(span, Cell::BLANK)
            } else {
                screen.fill(span, Cell::BLANK)
            }
        }
        Stray::CursorMove => engine.chassis_mut().emit(Event::Notice(Notice::WantsAnsi)),
        Stray::Mode | Stray::String | Stray::Sequence => {}
    }
    let (left_at, guesses) = (place(engine.chassis()), &mut engine.chassis_mut().guesses);
    guesses.makes(Guess::StrayAnsi);
    guesses.stray = Evidence { is_modern: true, is_modern_line: true, left_at, ..Evidence::default() };
}
