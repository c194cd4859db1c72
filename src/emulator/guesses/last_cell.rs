//! The last cell of the screen, on a terminal that wraps as soon as its last column is written.
//!
//! Writing that cell scrolls, and period hosts rely on it. tmux writes it with each status line, and then moves
//! elsewhere. For tmux the wrap is therefore put off, and dropped if a cursor address comes next. A terminal that
//! wraps late does the same if an attribute takes a cell, which would then be the one to scroll.

use super::{Guess, Guesses, LastCell};
use crate::emulator::{Chassis, Engine, Input, Stream};
use crate::screen::Cell;

/// The address must come within this many bytes.
const SIGHT: usize = 64;
/// How tmux's status line ends, where `9` is a digit and `a` a letter.
const CLOCK: &[u8] = b" 99:99 99-aaa-99";

/// What a command means for a wrap that was put off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NextCommand {
    /// It gives the cursor a row and a column.
    Address,
    /// It only changes how the cursor or later text looks.
    Looks,
    Other,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    /// The last line has been tmux's status line since the last clear. Its prompts and messages go there too.
    has_status_line: bool,
    is_put_off: bool,
}

/// Whether `cells` start as `[work] 0:` does, or end with the time and the date.
fn is_status_line(cells: &[Cell]) -> bool {
    let fits = |(cell, &shape): (&Cell, &u8)| match shape {
        b'9' => cell.glyph.is_ascii_digit(),
        b'a' => cell.glyph.is_alphabetic(),
        _ => cell.glyph == char::from(shape),
    };
    let names_window = || {
        let text: String = cells.iter().map(|cell| cell.glyph).collect();
        let (session, rest) = text.trim_start().strip_prefix('[')?.split_once(']')?;
        let (number, name) = rest.trim_start().split_once(':')?;
        let is_current = name.split(' ').any(|window| window.contains('*'));
        Some(!session.is_empty() && number.parse::<u16>().is_ok() && is_current)
    };
    cells.iter().rev().zip(CLOCK.iter().rev()).all(fits)
        || (cells.iter().take(3).any(|cell| cell.glyph == '[') && names_window() == Some(true))
}

impl Chassis {
    /// Call it when the cursor's row has been filled. Says whether the wrap waits to see what comes next.
    #[inline]
    pub fn puts_off_wrap(&mut self) -> bool {
        let row = self.screen.cursor.row;
        let may_wait =
            row + 1 == self.screen.window().end && self.guesses.allows(Guess::LastCell) && !self.typing();
        let (choice, evidence) = (self.guesses.last_cell_setup.last_cell, &mut self.guesses.last_cell);
        evidence.has_status_line |= may_wait && is_status_line(&self.screen.row(row).cells);
        evidence.is_put_off = may_wait && (evidence.has_status_line || choice == LastCell::Waits);
        evidence.is_put_off
    }
}

impl Guesses {
    #[inline]
    pub fn has_put_off_wrap(&self) -> bool {
        self.last_cell.is_put_off
    }

    /// Says whether a wrap was put off, which the caller must then make or drop.
    #[inline]
    pub fn take_put_off_wrap(&mut self) -> bool {
        std::mem::take(&mut self.last_cell.is_put_off)
    }
}

/// Makes the wrap, if one was put off.
pub fn wrap(engine: &mut impl Engine) {
    if engine.chassis_mut().guesses.take_put_off_wrap() {
        engine.end_put_off_wrap(true);
    }
}

/// Makes or drops the wrap, and takes nothing from `input`. `false` means that more is needed to tell.
pub fn settle<E: Engine>(engine: &mut E, input: &Input) -> bool {
    let mut ahead =
        Input { rest: &input.rest[..input.rest.len().min(SIGHT)], stream: Stream::Open, ..*input };
    let mut decoder = E::Decoder::default();
    let next = std::iter::from_fn(|| engine.decode(&mut decoder, &mut ahead))
        .map(|command| engine.after_last_cell(&command))
        .find(|&next| next != NextCommand::Looks);
    if next.is_none() && input.stream == Stream::Open && input.rest.len() < SIGHT {
        return false;
    }
    let guesses = &mut engine.chassis_mut().guesses;
    let is_dropped = next == Some(NextCommand::Address) && guesses.makes(Guess::LastCell);
    guesses.take_put_off_wrap();
    engine.end_put_off_wrap(!is_dropped);
    true
}
