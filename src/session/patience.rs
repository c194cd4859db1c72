//! How long the rest of a character, a sequence or a string is waited for.

use std::time::{Duration, Instant};

use super::Session;
use crate::emulator::Awaited;
use crate::session::wire::Origin;
use crate::session::{Freed, News, Stimulus};

const CHARACTER_WAIT: Duration = Duration::from_millis(100);
/// Short, since the command may be one that the user is waiting for.
const COMMAND_WAIT: Duration = Duration::from_millis(500);
/// Long enough for a network that stalls.
const SEQUENCE_WAIT: Duration = Duration::from_secs(3);
/// A string that lasts this long is worth a word on the bar.
const STRING_NOTICE: Duration = Duration::from_millis(500);
/// One that has swallowed lines for this long was line noise.
const STRING_WAIT: Duration = Duration::from_secs(4);

pub struct OpenString {
    began: Instant,
    first_line: Option<Instant>,
    noticed: bool,
    /// Which of the terminal's strings it is.
    number: u64,
}

impl Session {
    /// Whether a string has been taking all output for long enough to be seen.
    pub fn is_swallowed(&self) -> bool {
        self.open_string.as_ref().is_some_and(|string| string.noticed)
    }

    pub(super) fn watch_string(&mut self) {
        let Some(Awaited::EndOfString { has_lines, number }) = self.terminal.awaited() else {
            return self.open_string = None;
        };
        self.open_string.take_if(|string| string.number != number);
        let now = self.clock.now();
        let string = self.open_string.get_or_insert(OpenString {
            began: now,
            first_line: None,
            noticed: false,
            number,
        });
        string.first_line = string.first_line.or(has_lines.then_some(now));
    }

    pub(super) fn patience_ends(&self) -> Option<Instant> {
        let wait = match self.terminal.awaited()? {
            Awaited::RestOfCharacter | Awaited::Sequel => CHARACTER_WAIT,
            Awaited::MoreAfterCommand => COMMAND_WAIT,
            Awaited::RestOfSequence => SEQUENCE_WAIT,
            Awaited::EndOfString { .. } => {
                let string = self.open_string.as_ref()?;
                return if string.noticed {
                    Some(string.first_line? + STRING_WAIT)
                } else {
                    Some(string.began + STRING_NOTICE)
                };
            }
        };
        self.listens().then(|| self.last_read + wait)
    }

    pub(super) fn lose_patience(&mut self) {
        self.watch_string();
        if self.patience_ends().is_none_or(|end| end > self.clock.now()) {
            return;
        }
        match &mut self.open_string {
            None => {
                self.outlets.record(|| Stimulus::Freed(Freed::Wait));
                self.terminal.flush(&mut self.outlets.sink(Origin::Host));
            }
            Some(string) if !string.noticed => string.noticed = true,
            Some(_) => {
                self.outlets.record(|| Stimulus::Freed(Freed::String));
                self.terminal.abandon_string(&mut self.outlets.sink(Origin::Host));
                self.outlets.tell(News::StringAbandoned);
                self.watch_string();
            }
        }
    }
}
