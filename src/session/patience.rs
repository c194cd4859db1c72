//! How long the rest of a character, a sequence or a string is waited for.

use std::time::{Duration, Instant};

use super::outlets::Outlets;
use super::wire::Origin;
use super::{Freed, News, Stimulus};
use crate::emulator::{Awaited, Terminal};

const CHARACTER_WAIT: Duration = Duration::from_millis(100);
/// Short, since the command may be one that the user is waiting for.
const COMMAND_WAIT: Duration = Duration::from_millis(500);
/// Long enough for a network that stalls.
const SEQUENCE_WAIT: Duration = Duration::from_secs(3);
/// A string that is stuck or quiet for this long is worth a word on the bar.
const STRING_NOTICE: Duration = Duration::from_millis(500);
/// One that has been stuck for this long was line noise.
const STRING_WAIT: Duration = Duration::from_secs(4);

struct OpenString {
    stuck_since: Option<Instant>,
    noticed: bool,
    /// Which of the terminal's strings it is.
    number: u64,
}

pub struct Patience {
    last_read: Instant,
    /// The string that is taking all output.
    open_string: Option<OpenString>,
}

impl Patience {
    pub fn new(now: Instant) -> Self {
        Self { last_read: now, open_string: None }
    }

    /// The terminal has had more of the host's output.
    pub fn renew(&mut self, terminal: &Terminal, now: Instant) {
        self.watch_string(terminal, now);
        self.last_read = now;
    }

    /// Whether a string has been taking all output for long enough to be seen.
    pub fn is_swallowed(&self) -> bool {
        self.open_string.as_ref().is_some_and(|string| string.noticed)
    }

    fn watch_string(&mut self, terminal: &Terminal, now: Instant) {
        let Some(Awaited::EndOfString { is_stuck, number }) = terminal.awaited() else {
            return self.open_string = None;
        };
        self.open_string.take_if(|string| string.number != number);
        let string = self.open_string.get_or_insert(OpenString { stuck_since: None, noticed: false, number });
        string.stuck_since = string.stuck_since.or(Some(now)).filter(|_| is_stuck);
    }

    /// A host that nobody `listens` to is not late.
    pub fn ends_at(&self, listens: bool, terminal: &Terminal) -> Option<Instant> {
        let wait = match terminal.awaited()? {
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
        listens.then(|| self.last_read + wait)
    }

    pub fn run_out(&mut self, listens: bool, terminal: &mut Terminal, outlets: &mut Outlets) {
        self.watch_string(terminal, outlets.now());
        if self.ends_at(listens, terminal).is_none_or(|end| end > outlets.now()) {
            return;
        }
        match &mut self.open_string {
            None => {
                outlets.record(|| Stimulus::Freed(Freed::Wait));
                terminal.flush(&mut outlets.sink(Origin::Host));
            }
            Some(string) if !string.noticed => string.noticed = true,
            Some(_) => {
                outlets.record(|| Stimulus::Freed(Freed::String));
                terminal.abandon_string(&mut outlets.sink(Origin::Host));
                outlets.tell(News::StringAbandoned);
                self.watch_string(terminal, outlets.now());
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

    #[test]
    fn a_stuck_string_is_pointed_out_after_half_a_second_and_ended_after_four() {
        let mut rig = Rig::new("tvi924", &[], Hardware::Uart, line(115_200, "8N1"));
        rig.cable_mut().host_says(format!("\x1b|11a\r\n{}", "x".repeat(61)).as_bytes());
        for (pause, is_swallowed, is_ended) in
            [(450, false, false), (100, true, false), (3400, true, false), (100, false, true)]
        {
            rig.wait(Duration::from_millis(pause));
            assert_eq!(rig.session.intake.patience.is_swallowed(), is_swallowed);
            assert_eq!(rig.has_told("Ended a string"), is_ended);
        }
    }
}
