//! The last cell of the screen, on a terminal that wraps as soon as its last column is written.
//!
//! Writing that cell scrolls, so the programs of the time never did it and then moved elsewhere. tmux does, with
//! each status line. Such a terminal therefore puts the wrap off, and drops it if a cursor address comes next.
//! One that wraps late does the same if an attribute takes a cell, which would then be the one to scroll.

use super::{Chassis, Engine, Input, Stream};

/// The address must come within this many bytes.
const SIGHT: usize = 64;

/// What a command means for a wrap that was put off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequel {
    /// It gives the cursor a row and a column.
    Address,
    /// It only changes how the cursor or later text looks.
    Looks,
    Other,
}

impl Chassis {
    /// Whether the wrap after the cursor's row may wait to see what comes next.
    #[inline]
    pub fn may_put_off_wrap(&self) -> bool {
        self.screen.cursor.row + 1 == self.screen.window().end
            && self.stray.stray_ansi.is_on()
            && !self.typing()
    }
}

/// Makes or drops the wrap, and takes nothing from `input`. `false` means that more is needed to tell.
pub fn settle<E: Engine>(engine: &mut E, input: &Input) -> bool {
    let mut ahead =
        Input { rest: &input.rest[..input.rest.len().min(SIGHT)], stream: Stream::Open, ..*input };
    let mut decoder = E::Decoder::default();
    let sequel = std::iter::from_fn(|| engine.decode(&mut decoder, &mut ahead))
        .map(|command| engine.sequel(&command))
        .find(|&sequel| sequel != Sequel::Looks);
    if sequel.is_none() && input.stream == Stream::Open && input.rest.len() < SIGHT {
        return false;
    }
    engine.end_put_off_wrap(sequel != Some(Sequel::Address));
    true
}
