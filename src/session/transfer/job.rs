//! A transfer or a command that has the line, from its start to the quiet after it.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use nix::poll::PollFlags;

use super::last_words::{Direction, LastWords};
use super::party::Party;
use crate::ascii::{ACK, CAN, CR, LF, NAK, XOFF, XON, strip};
use crate::link::{Ending, Interest};
use crate::session::intake::LONGEST_READ;
use crate::session::wire::{Origin, Wire, Xoff};
use crate::transfer::{CANCEL, Line, Progress};

pub const HOST_GONE: &str = "the host went away";
pub const CANCELLED: &str = "cancelled";
/// How often the rate and the time left are worked out again.
pub const TICK: Duration = Duration::from_millis(500);
/// How long the line may take nothing, as under XOFF.
const LONGEST_STALL: Duration = Duration::from_secs(60);
/// After a failure, a host that is quiet this long has stopped.
const DRAIN_QUIET: Duration = Duration::from_millis(1200);
/// The longest that it is given to notice a cancel.
const LONGEST_PARTING: Duration = Duration::from_secs(15);

/// How a transfer is going.
pub enum Status {
    Files {
        progress: Progress,
        /// In bytes a second, once there is something to go by.
        rate: Option<u64>,
        /// How long the line alone may hold up the next step.
        slack: Duration,
    },
    Lent,
    /// It has failed for this reason, and the host is still sending.
    Stopping(String),
}

/// In bytes a second. Less than a tick's time says too little.
pub fn rate(bytes: u64, time: Duration) -> Option<u64> {
    (time >= TICK).then(|| (bytes as f64 / time.as_secs_f64()) as u64).filter(|&rate| rate > 0)
}

enum Stage {
    /// What was typed is still going out, or telnet has yet to agree to binary.
    Starting(Party),
    Running(Party),
    /// It has failed for this reason, and all that the host sends is dropped until it is quiet.
    Draining {
        why: String,
        not_before: Instant,
    },
}

/// How a job ended, and what the terminal is to show of the host's last bytes.
pub struct Conclusion {
    pub outcome: Result<String, String>,
    pub rest: Vec<u8>,
}

pub struct Job {
    stage: Stage,
    direction: Direction,
    pub xoff: Xoff,
    /// The host's bytes that the party has yet to take, and the party's that the wire has.
    heard: Vec<u8>,
    out: Vec<u8>,
    last_words: LastWords,
    /// The last byte dropped after a failure, since a slow line parts a cancel's two codes.
    last_dropped: Option<u8>,
    /// Nothing is sent before this.
    held_until: Option<Instant>,
    began: Instant,
    last_sign: Instant,
    /// How far the file in hand had come at the last turn.
    progress: Progress,
    /// When it was first seen to have moved, and how far. That much may be a whole block, or an earlier try's.
    first_move: Option<(Instant, u64)>,
}

impl Job {
    pub fn new(party: Party, xoff: Xoff, now: Instant) -> Self {
        Self {
            direction: if let Party::Files(_, direction) = party { direction } else { Direction::Download },
            stage: Stage::Starting(party),
            xoff,
            heard: Vec::new(),
            out: Vec::new(),
            last_words: LastWords::default(),
            last_dropped: None,
            held_until: None,
            began: now,
            last_sign: now,
            progress: Progress::default(),
            first_move: None,
        }
    }

    pub fn status(&self, now: Instant) -> Status {
        match &self.stage {
            Stage::Starting(Party::Files(transfer, _)) | Stage::Running(Party::Files(transfer, _)) => {
                Status::Files {
                    progress: self.progress.clone(),
                    rate: self
                        .first_move
                        .and_then(|(then, far)| rate(self.progress.moved().saturating_sub(far), now - then)),
                    slack: transfer.slack(),
                }
            }
            Stage::Starting(Party::Command(_)) | Stage::Running(Party::Command(_)) => Status::Lent,
            Stage::Draining { why, .. } => Status::Stopping(why.clone()),
        }
    }

    /// Whether there is room for more of the host's bytes.
    pub fn listens(&self) -> bool {
        self.heard.len() < LONGEST_READ
    }

    /// Whether the wire has written all that the party has said.
    fn has_room(&self, wire: &Wire) -> bool {
        self.out.is_empty() && wire.queued().is_empty()
    }

    pub fn interest(&self, wire: &Wire) -> Interest<'_> {
        let Stage::Running(Party::Command(lent)) = &self.stage else { return None };
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.has_room(wire));
        flags.set(PollFlags::POLLOUT, !self.heard.is_empty());
        lent.fd().filter(|_| !flags.is_empty()).map(|fd| (fd, flags))
    }

    pub fn look_at_child(&mut self) -> Result<()> {
        match &mut self.stage {
            Stage::Starting(Party::Command(lent)) | Stage::Running(Party::Command(lent)) => {
                lent.look_at_child()
            }
            _ => Ok(()),
        }
    }

    /// No time runs out while the line is still sending.
    fn deadline(&self, wire: &Wire) -> Option<Instant> {
        let quiet_since =
            wire.idle_since().filter(|_| self.out.is_empty()).map(|since| since.max(self.last_sign));
        match &self.stage {
            Stage::Running(Party::Files(transfer, _)) => Some(quiet_since? + transfer.patience()),
            Stage::Draining { not_before, .. } => {
                let since = quiet_since.or(wire.is_stalled().then_some(self.last_sign))?;
                Some((since + DRAIN_QUIET + 2 * wire.character_time().unwrap_or_default()).max(*not_before))
            }
            _ => None,
        }
    }

    pub fn wake_at(&self, wire: &Wire, now: Instant) -> Instant {
        self.deadline(wire).into_iter().chain(self.held_until).fold(now + TICK, Instant::min)
    }

    pub fn hear(&mut self, bytes: &[u8], now: Instant) {
        if self.xoff != Xoff::Unheeded
            && let Some(&code) = bytes.iter().rfind(|&&byte| [XON, XOFF].contains(&strip(byte)))
        {
            self.xoff = if strip(code) == XOFF { Xoff::InForce } else { Xoff::MayCome };
        }
        self.last_words.hear(bytes, self.direction);
        self.heard.extend(bytes);
        self.last_sign = if bytes.is_empty() { self.last_sign } else { now };
    }

    /// Drops what has yet to leave, and tells the host. The party goes, and with it a file that is not whole.
    pub fn fail(&mut self, why: String, wire: &mut Wire, now: Instant) {
        let (parting, wait) = match &self.stage {
            Stage::Running(Party::Files(transfer, _)) => (transfer.parting(), transfer.parting_wait()),
            Stage::Starting(_) | Stage::Running(Party::Command(_)) => (CANCEL.to_vec(), Duration::ZERO),
            Stage::Draining { .. } => return,
        };
        wire.halt();
        (self.out, self.xoff, self.last_sign) = (parting, Xoff::Unheeded, now);
        self.stage = Stage::Draining { why, not_before: now + wait.min(LONGEST_PARTING) };
    }

    /// Takes one step, and hands the wire what there is to send. `ending` is the host's, if it has ended.
    pub fn advance(&mut self, wire: &mut Wire, ending: Option<&Ending>, now: Instant) -> Option<Conclusion> {
        let is_gone = ending.is_some() || wire.link().is_cut();
        if wire.is_clear() || wire.is_stalled() || is_gone {
            let placeholder = Stage::Draining { why: String::new(), not_before: now };
            self.stage = match std::mem::replace(&mut self.stage, placeholder) {
                Stage::Starting(party) => {
                    self.last_sign = now;
                    Stage::Running(party)
                }
                other => other,
            };
        }
        match self.work(wire, ending, now) {
            Ok(Some(summary)) => {
                let _ = wire.push(&self.out, Origin::Host);
                self.heard.retain(|&byte| byte != XON);
                return Some(Conclusion { outcome: Ok(summary), rest: std::mem::take(&mut self.heard) });
            }
            Ok(None) if is_gone => self.fail(HOST_GONE.to_owned(), wire, now),
            Ok(None) => {}
            Err(error) => self.fail(format!("{error:#}"), wire, now),
        }
        self.drain();
        self.held_until.take_if(|until| *until <= now);
        if self.held_until.is_none() && !is_gone {
            let _ = wire.push(&std::mem::take(&mut self.out), Origin::Host);
        }
        self.give_up().filter(|_| is_gone || self.deadline(wire).is_some_and(|deadline| deadline <= now))
    }

    /// Lets the party take what was heard and say more. Says what it moved, once it is done.
    fn work(&mut self, wire: &Wire, ending: Option<&Ending>, now: Instant) -> Result<Option<String>> {
        let (is_late, has_room) =
            (self.deadline(wire).is_some_and(|deadline| deadline <= now), self.has_room(wire));
        let is_gone = ending.is_some() || wire.link().is_cut();
        let transfer = match &mut self.stage {
            Stage::Running(Party::Files(transfer, _)) => transfer,
            Stage::Running(Party::Command(lent)) => {
                let out = Some(&mut self.out).filter(|_| has_room);
                let ended =
                    if is_gone { lent.finish(&mut self.heard) } else { lent.exchange(&mut self.heard, out) };
                return Ok(ended?.map(|command| format!("Ran {command}")));
            }
            Stage::Starting(_) | Stage::Draining { .. } => return Ok(None),
        };
        let why = if self.xoff == Xoff::InForce {
            "the host sent XOFF, and no XON"
        } else {
            "the link takes nothing"
        };
        ensure!(wire.blocked_for() < LONGEST_STALL, why);
        let line = |out: &[u8]| Line {
            now: now - self.began,
            character: wire.character_time().unwrap_or_default() + wire.line().delays.character,
            is_timed: wire.character_time().is_some(),
            unwritten: wire.queued().count() + out.len(),
            unsent: wire.unsent() + out.len(),
            spoils_controls: wire.link().spoils_controls(),
        };
        transfer.observe(line(&self.out));
        if has_room {
            transfer.produce(&mut self.out)?;
        }
        if !self.heard.is_empty() {
            let taken = transfer.receive(&self.heard, &mut self.out);
            self.heard.drain(..*taken.as_ref().unwrap_or(&self.heard.len()));
            taken?;
            self.held_until = self.held_until.or(Some(now + transfer.turnaround()));
        } else if is_late && self.out.is_empty() {
            self.last_sign = now;
            transfer.time_out(&mut self.out)?;
        }
        if is_gone && transfer.finished().is_none() {
            transfer.host_ended(has_room && ending == Some(&Ending::status(0)));
        }
        // What was heard may have let it go on, and only something to send would wake us.
        if has_room && self.out.is_empty() && transfer.finished().is_none() {
            transfer.produce(&mut self.out)?;
        }
        transfer.observe(line(&self.out));
        let progress = transfer.progress();
        if self.first_move.is_none() || progress.name != self.progress.name {
            self.first_move = (progress.moved() > 0).then_some((now, progress.moved()));
        }
        // A receiver's greeting is no reason for a later failure.
        if self.direction == Direction::Upload && progress.name != self.progress.name {
            self.last_words = LastWords::default();
        }
        self.progress = progress;
        let Some(names) = transfer.finished() else { return Ok(None) };
        self.heard.splice(..0, transfer.leftover());
        let verb = if self.direction == Direction::Upload { "Sent" } else { "Received" };
        Ok(Some(format!("{verb} {}", names.join(", "))))
    }

    fn drain(&mut self) {
        let Stage::Draining { not_before, .. } = &mut self.stage else { return };
        // XMODEM's receiver throws away what came behind the block that it answers, our cancel included.
        // A slow line brings every byte alone, so those of a download or of a message must not count.
        let is_answer = |byte| matches!(byte, ACK | NAK | b'C');
        if self.direction == Direction::Upload
            && matches!(self.heard[..], [byte] if is_answer(byte))
            && self.last_dropped.is_none_or(is_answer)
            && self.out.is_empty()
        {
            self.out.extend(CANCEL);
        }
        for byte in self.heard.drain(..) {
            // A cancel of its own or a line of text shows that the host has noticed.
            if matches!((self.last_dropped.replace(byte), byte), (Some(CAN), CAN) | (_, LF)) {
                *not_before = self.last_sign;
            }
        }
    }

    /// The end of a job that has failed, with the host's own reason and its prompt.
    pub fn give_up(&self) -> Option<Conclusion> {
        let Stage::Draining { why, .. } = &self.stage else { return None };
        let (lines, prompt) = self.last_words.lines(self.direction);
        let reason = lines
            .first()
            .filter(|_| why != CANCELLED)
            .map(|line| format!("; the host said \"{}\"", line.trim()));
        let shown = lines.iter().chain([&prompt]).filter(|line| !line.is_empty());
        let mut rest: Vec<u8> = shown.flat_map(|line| [CR, LF].into_iter().chain(line.bytes())).collect();
        rest.extend(if prompt.is_empty() && !lines.is_empty() { &[CR, LF][..] } else { &[] });
        Some(Conclusion { outcome: Err(format!("{why}{}", reason.unwrap_or_default())), rest })
    }
}
