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
/// A string that is stuck or quiet for this long is worth a word on the bar.
const STRING_NOTICE: Duration = Duration::from_millis(500);
/// One that has been stuck for this long was line noise.
const STRING_WAIT: Duration = Duration::from_secs(4);

pub struct OpenString {
    stuck_since: Option<Instant>,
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
        let Some(Awaited::EndOfString { is_stuck, number }) = self.terminal.awaited() else {
            return self.open_string = None;
        };
        self.open_string.take_if(|string| string.number != number);
        let now = self.clock.now();
        let string = self.open_string.get_or_insert(OpenString { stuck_since: None, noticed: false, number });
        string.stuck_since = string.stuck_since.or(Some(now)).filter(|_| is_stuck);
    }

    pub(super) fn patience_ends(&self) -> Option<Instant> {
        let wait = match self.terminal.awaited()? {
            Awaited::RestOfCharacter | Awaited::NextCommand => CHARACTER_WAIT,
            Awaited::MoreAfterCommand => COMMAND_WAIT,
            Awaited::RestOfSequence => SEQUENCE_WAIT,
            Awaited::EndOfString { .. } => {
                let string = self.open_string.as_ref()?;
                return if string.noticed {
                    Some(string.stuck_since? + STRING_WAIT)
                } else {
                    Some(string.stuck_since.unwrap_or(self.last_read) + STRING_NOTICE)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::simulation::{Hardware, Rig, line};

    /// The screen's first line, once the host has sent `parts` with `pause` milliseconds after each.
    fn shown(model: &str, settings: &[&str], baud: u32, parts: &[&str], pause: u64) -> String {
        let mut rig = Rig::new(model, settings, Hardware::Uart, line(baud, "8N1"));
        for part in parts {
            rig.cable_mut().host_says(part.as_bytes());
            rig.wait(Duration::from_millis(pause));
        }
        rig.session.terminal().screen().text(0)
    }

    #[test]
    fn what_comes_after_a_pause_is_no_part_of_a_stray_sequence_unless_that_was_well_begun() {
        assert_eq!(shown("v200", &[], 9600, &["\x1b[", "more"], 1500), "more");
        assert_eq!(shown("v200", &[], 9600, &["\x1b[1", "more"], 1500), "1more");
        assert_eq!(shown("v200", &[], 9600, &["\x1b[1;3", "1more"], 1500), "ore");
        assert_eq!(shown("v200", &[], 50, &["\x1b[1more"], 2000), "ore");
    }

    #[test]
    fn a_function_key_may_load_as_slowly_as_it_likes() {
        let key = format!("\x1b|11a\r{}", "x".repeat(61));
        assert_eq!(shown("tvi924", &[], 110, &[&key, "\x19ok"], 20_000), "ok");
    }

    #[test]
    fn a_string_is_stuck_once_it_has_outgrown_its_command_but_not_under_strict() {
        let key = format!("\x1b|11a\r\n{}", "x".repeat(61));
        assert_eq!(shown("tvi924", &[], 9600, &[&key], 5000), "a");
        assert_eq!(shown("tvi924", &["strict=on"], 9600, &[&key], 5000), "");
    }
}
