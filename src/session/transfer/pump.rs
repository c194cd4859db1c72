//! Carrying a transfer's bytes to and from the link, and keeping its time.

use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

use super::{HOST_GONE, Job, Party, Stage, TICK};
use crate::ascii::{ACK, BEL, CR, DEL, ESC, HT, LF, NAK, XON};
use crate::link::{Ending, Interest, Received};
use crate::session::wire::{Origin, Wire};
use crate::session::{LONGEST_READ, Session, TURN};

/// How long what comes before a transfer may delay it.
const START_WAIT: Duration = Duration::from_secs(2);
/// After a failure, a host that is quiet this long has stopped. One that never is gets no longer than the second.
const DRAIN_QUIET: Duration = Duration::from_millis(1200);
const LONGEST_DRAIN: Duration = Duration::from_secs(15);
/// Enough for a last message and a prompt.
const LONGEST_LAST_TEXT: usize = 1024;

impl Job {
    /// Whether there is room for more of the host's bytes.
    pub fn listens(&self) -> bool {
        self.heard.len() < LONGEST_READ
    }

    /// Whether the wire has written all that the party has said.
    fn has_room(&self, wire: &Wire) -> bool {
        self.out.is_empty() && wire.queued().is_empty()
    }

    pub fn interest(&self, wire: &Wire) -> Interest<'_> {
        let Some(Party::Command(lent)) = &self.party else { return None };
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.has_room(wire));
        flags.set(PollFlags::POLLOUT, !self.heard.is_empty());
        lent.fd().filter(|_| !flags.is_empty() && matches!(self.stage, Stage::Running)).map(|fd| (fd, flags))
    }

    pub fn look_at_child(&mut self) -> Result<()> {
        if let Some(Party::Command(lent)) = &mut self.party { lent.look_at_child() } else { Ok(()) }
    }

    /// No time runs out while the line is still sending.
    fn deadline(&self, wire: &Wire) -> Option<Instant> {
        let quiet_since = match wire.idle_since() {
            _ if wire.is_stalled() => self.last_sign,
            idle_since => idle_since?.max(self.last_sign),
        };
        Some(match (&self.stage, &self.party) {
            (Stage::Starting, _) => quiet_since + START_WAIT,
            (Stage::Draining { since, .. }, _) => (quiet_since + DRAIN_QUIET).min(*since + LONGEST_DRAIN),
            (_, Some(Party::Files(transfer))) => quiet_since + transfer.patience(),
            _ => return None,
        })
    }

    pub fn wake_at(&self, wire: &Wire, now: Instant) -> Instant {
        self.deadline(wire).into_iter().chain(self.held_until).fold(now + TICK, Instant::min)
    }

    /// Lets the party take what was heard and say more. Gives the names of what it moved, once it is done.
    fn work(&mut self, wire: &Wire, now: Instant) -> Result<Option<Vec<String>>> {
        let (late, has_room) =
            (self.deadline(wire).is_some_and(|deadline| deadline <= now), self.has_room(wire));
        match &mut self.party {
            Some(Party::Files(transfer)) => {
                if has_room && transfer.finished().is_none() {
                    transfer.produce(&mut self.out)?;
                }
                if !self.heard.is_empty() && transfer.finished().is_none() {
                    self.heard.drain(..transfer.receive(&self.heard, &mut self.out)?);
                    let pause = Some(transfer.turnaround()).filter(|pause| !pause.is_zero());
                    self.held_until = self.held_until.or(pause.map(|pause| now + pause));
                } else if late {
                    self.last_sign = now;
                    anyhow::ensure!(!wire.is_stalled(), "the link takes nothing");
                    transfer.time_out(&mut self.out)?;
                }
                if has_room && self.out.is_empty() && transfer.finished().is_none() {
                    transfer.produce(&mut self.out)?;
                }
                let progress = transfer.progress();
                if progress.done == 0 || progress.name != self.timing.0 {
                    self.timing = (progress.name, now);
                }
                Ok(transfer.finished())
            }
            Some(Party::Command(lent)) => {
                lent.exchange(&mut self.heard, Some(&mut self.out).filter(|_| has_room))
            }
            None => Ok(None),
        }
    }

    /// Keeps only the text that the bytes so far end with.
    fn drain(&mut self) {
        let Stage::Draining { text, .. } = &mut self.stage else { return };
        // XMODEM's receiver throws away what came behind the block that it answers, our cancel included.
        if matches!(self.heard[..], [ACK | NAK]) && self.out.is_empty() {
            self.out.extend(crate::transfer::CANCEL);
        }
        text.append(&mut self.heard);
        let is_data = |byte: &u8| !matches!(*byte, BEL | HT | LF | CR | ESC | b' '..DEL);
        let start = text.iter().rposition(is_data).map_or(0, |last| last + 1);
        text.drain(..start.max(text.len().saturating_sub(LONGEST_LAST_TEXT)));
    }
}

impl Session {
    /// Moves the transfer along for one turn.
    pub(in crate::session) fn pump(&mut self) -> Result<()> {
        let began = self.now();
        while self.pump_once()? && self.now() < began + TURN {}
        Ok(())
    }

    /// Says whether to go round again. The last round leaves something to send if there is any, to wake us.
    fn pump_once(&mut self) -> Result<bool> {
        if self.job.is_some() {
            self.flush()?;
        }
        let (Some(job), wire, now) = (&mut self.job, &mut self.outlets.wire, self.clock.now()) else {
            return Ok(false);
        };
        let before = job.heard.len();
        if job.listens() {
            match wire.link_mut().receive(&mut self.buffer[..LONGEST_READ])? {
                Received::Bytes(count) => job.heard.extend(&self.buffer[..count]),
                Received::Garbled(byte) => job.heard.push(byte),
                Received::Ended(ending) => self.ending = Some(ending),
                Received::Nothing | Received::Reconnected | Received::Resumed => {}
            }
        }
        let has_heard = job.heard.len() > before;
        let late = job.deadline(wire).is_some_and(|deadline| deadline <= now);
        let gone = self.ending.is_some() || wire.link().is_cut();
        if has_heard && !matches!(job.stage, Stage::Starting) {
            job.last_sign = now;
        }
        if matches!(job.stage, Stage::Starting)
            && (late || gone || (wire.is_clear() && !wire.link().is_negotiating()))
        {
            (job.stage, job.last_sign) = (Stage::Running, now);
        }
        if matches!(job.stage, Stage::Running) {
            let is_all_written = job.has_room(wire);
            if let (true, Some(Party::Files(transfer))) = (gone && job.heard.is_empty(), &mut job.party)
                && transfer.finished().is_none()
            {
                transfer.host_ended(is_all_written && self.ending == Some(Ending::status(0)));
            }
            let worked = match &mut job.party {
                Some(Party::Command(lent)) if gone => lent.finish(&mut job.heard),
                _ => job.work(wire, now),
            };
            match worked {
                Ok(Some(names)) => {
                    let _ = wire.push(&job.out, Origin::Host);
                    let (summary, mut rest) =
                        (format!("{} {}", job.verb, names.join(", ")), std::mem::take(&mut job.heard));
                    rest.retain(|&byte| byte != XON);
                    self.flush()?;
                    self.end_job(Ok(summary), &rest);
                    return Ok(false);
                }
                Ok(_) if gone => job.fail(HOST_GONE.to_owned(), wire, now),
                Ok(_) => {}
                Err(error) => job.fail(format!("{error:#}"), wire, now),
            }
        } else if late && matches!(job.stage, Stage::Draining { .. }) {
            return Ok(self.end_drained());
        }
        job.drain();
        if gone {
            return Ok(self.end_drained());
        }
        job.held_until.take_if(|until| *until <= now);
        let has_said = !job.out.is_empty() && job.held_until.is_none();
        if has_said {
            let _ = wire.push(&std::mem::take(&mut job.out), Origin::Host);
        }
        Ok(has_heard || has_said)
    }

    fn end_drained(&mut self) -> bool {
        if let Some(Job { stage: Stage::Draining { why, text, .. }, .. }) = self.job.take() {
            self.end_job(Err(why), &text);
        }
        false
    }
}
