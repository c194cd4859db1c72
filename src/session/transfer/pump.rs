//! Carrying a transfer's bytes to and from the link, and keeping its time.

use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

use super::{HOST_GONE, Job, Party, Stage, is_cut};
use crate::ascii::{ACK, BEL, CR, DEL, ESC, HT, LF, NAK, XON};
use crate::link::{Ending, Link, Received};
use crate::session::poller::Interest;
use crate::session::{LONGEST_READ, Session, TURN};

/// How long what comes before a transfer may delay it.
const START_WAIT: Duration = Duration::from_secs(2);
/// After a failure, a host that is quiet this long has stopped. One that never is gets no longer than the second.
const DRAIN_QUIET: Duration = Duration::from_millis(1200);
const LONGEST_DRAIN: Duration = Duration::from_secs(15);
/// Enough for a last message and a prompt.
const LONGEST_LAST_TEXT: usize = 1024;
/// How often the rate and the time left are worked out again.
const TICK: Duration = Duration::from_millis(500);

impl Job {
    /// Whether there is room for more of the host's bytes.
    pub fn listens(&self) -> bool {
        self.heard.len() < LONGEST_READ
    }

    pub fn is_sending(&self) -> bool {
        !self.out.is_empty() && self.held_until.is_none()
    }

    pub fn interest(&self) -> Interest<'_> {
        let Some(Party::Command(lent)) = &self.party else { return None };
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.out.is_empty());
        flags.set(PollFlags::POLLOUT, !self.heard.is_empty());
        lent.fd().filter(|_| !flags.is_empty() && matches!(self.stage, Stage::Running)).map(|fd| (fd, flags))
    }

    pub fn look_at_child(&mut self) -> Result<()> {
        if let Some(Party::Command(lent)) = &mut self.party { lent.look_at_child() } else { Ok(()) }
    }

    fn deadline(&self) -> Option<Instant> {
        Some(match (&self.stage, &self.party) {
            (Stage::Starting, _) => self.last_sign + START_WAIT,
            (Stage::Draining { since, .. }, _) => (self.last_sign + DRAIN_QUIET).min(*since + LONGEST_DRAIN),
            (_, Some(Party::Files(transfer))) => self.last_sign + transfer.patience(),
            _ => return None,
        })
    }

    pub fn wake_at(&self) -> Instant {
        self.deadline().into_iter().chain(self.held_until).fold(Instant::now() + TICK, Instant::min)
    }

    /// Lets the party take what was heard and say more. Gives the names of what it moved, once it is done.
    fn work(&mut self, link: &dyn Link) -> Result<Option<Vec<String>>> {
        let late = self.deadline().is_some_and(|deadline| deadline <= Instant::now());
        match &mut self.party {
            Some(Party::Files(transfer)) => {
                if self.out.is_empty() && transfer.finished().is_none() {
                    transfer.produce(&mut self.out)?;
                }
                if !self.heard.is_empty() && transfer.finished().is_none() {
                    self.heard.drain(..transfer.receive(&self.heard, &mut self.out)?);
                    let pause = Some(transfer.turnaround()).filter(|pause| !pause.is_zero());
                    self.held_until = self.held_until.or(pause.map(|pause| Instant::now() + pause));
                } else if late {
                    self.last_sign = Instant::now();
                    // On a slow line, the driver may still be sending what it was given long ago.
                    if std::mem::replace(&mut self.in_flight, link.in_flight()) == self.in_flight
                        || self.in_flight == 0
                    {
                        anyhow::ensure!(self.out.is_empty(), "the link takes nothing");
                        transfer.time_out(&mut self.out)?;
                    }
                }
                // What was heard may have let it go on, and only something to send would wake us.
                if self.out.is_empty() && transfer.finished().is_none() {
                    transfer.produce(&mut self.out)?;
                }
                let progress = transfer.progress();
                if progress.done == 0 || progress.name != self.timing.0 {
                    self.timing = (progress.name, Instant::now());
                }
                Ok(transfer.finished())
            }
            Some(Party::Command(lent)) => lent.exchange(&mut self.heard, &mut self.out),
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
        let began = Instant::now();
        while self.pump_once(began.elapsed() < TURN)? {}
        Ok(())
    }

    /// Says whether to go round again. The last round leaves something to send if there is any, to wake us.
    fn pump_once(&mut self, has_time: bool) -> Result<bool> {
        let Some(job) = &mut self.job else { return Ok(false) };
        let (link, mut moved) = (self.outlets.link.as_mut(), 0);
        if job.listens() {
            match link.receive(&mut self.buffer[..LONGEST_READ])? {
                Received::Bytes(count) => {
                    job.heard.extend(&self.buffer[..count]);
                    moved += count;
                }
                Received::Garbled(byte) => job.heard.push(byte),
                Received::Ended(ending) => self.ending = Some(ending),
                Received::Nothing | Received::Reconnected => {}
            }
        }
        job.held_until.take_if(|until| *until <= Instant::now());
        if job.is_sending() || link.is_sending() {
            let sent = link.send(if job.is_sending() { &job.out } else { &[] })?;
            job.out.drain(..sent);
            moved += sent;
        }
        let (late, gone) = (
            job.deadline().is_some_and(|deadline| deadline <= Instant::now()),
            self.ending.is_some() || is_cut(link),
        );
        if moved > 0 && !matches!(job.stage, Stage::Starting) {
            job.last_sign = Instant::now();
        }
        if matches!(job.stage, Stage::Starting)
            && (late || gone || (self.outlets.outbox.len() == 0 && !link.is_negotiating()))
        {
            (job.stage, job.last_sign) = (Stage::Running, Instant::now());
        }
        if matches!(job.stage, Stage::Running) {
            if let (true, Some(Party::Files(transfer))) = (gone && job.heard.is_empty(), &mut job.party)
                && transfer.finished().is_none()
            {
                transfer.host_ended(job.out.is_empty() && self.ending == Some(Ending::status(0)));
            }
            let worked = match &mut job.party {
                Some(Party::Command(lent)) if gone => lent.finish(&mut job.heard),
                _ => job.work(link),
            };
            match worked {
                Ok(Some(names)) if job.out.is_empty() || gone => {
                    let (summary, mut rest) =
                        (format!("{} {}", job.verb, names.join(", ")), std::mem::take(&mut job.heard));
                    rest.retain(|&byte| byte != XON);
                    self.end_job(Ok(summary), &rest);
                    return Ok(false);
                }
                Ok(_) if gone => job.fail(HOST_GONE.to_owned()),
                Ok(_) => {}
                Err(error) => job.fail(format!("{error:#}")),
            }
        } else if late && matches!(job.stage, Stage::Draining { .. }) {
            return Ok(self.end_drained());
        }
        job.drain();
        if gone {
            return Ok(self.end_drained());
        }
        Ok(has_time && moved > 0)
    }

    fn end_drained(&mut self) -> bool {
        if let Some(Job { stage: Stage::Draining { why, text, .. }, .. }) = self.job.take() {
            self.end_job(Err(why), &text);
        }
        false
    }
}
