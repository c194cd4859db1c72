//! Moving files. While a transfer has the line, the emulator, the encoding and XON and XOFF are passed by.

mod lent;
mod offer;
mod pump;
mod text;
mod text_file;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use self::lent::Lent;
pub use self::offer::{Offer, Watch};
pub use self::text::TextUpload;
use super::wire::{Origin, Wire};
use super::{News, Session};
use crate::settings::Switch;
use crate::transfer::{CANCEL, Inbox, Outgoing, Progress, Protocol, Transfer};

const HOST_GONE: &str = "the host went away";
const CANCELLED: &str = "cancelled";
/// How often the rate and the time left are worked out again.
const TICK: Duration = Duration::from_millis(500);

enum Party {
    Files(Box<dyn Transfer>),
    Command(Box<Lent>),
}

enum Stage {
    /// What was typed is still going out, or telnet has yet to agree to binary.
    Starting,
    Running,
    /// It has failed for this reason. What the host was still sending is dropped, but for this last text.
    Draining {
        why: String,
        since: Instant,
        text: Vec<u8>,
    },
}

pub struct Job {
    /// It goes when the job fails, and so does a file that is not whole.
    party: Option<Party>,
    /// Such as `Sent`.
    verb: &'static str,
    stage: Stage,
    /// The host's bytes that the party has yet to take, and the party's that the link has.
    heard: Vec<u8>,
    out: Vec<u8>,
    /// Nothing is sent before this.
    held_until: Option<Instant>,
    last_sign: Instant,
    /// The file in hand, and when its first byte moved.
    timing: (String, Instant),
}

/// How a transfer is going.
pub enum Status {
    Files { progress: Progress, elapsed: Duration },
    Lent,
    Stopping,
}

impl Session {
    pub fn upload(&mut self, protocol: Protocol, paths: &[PathBuf]) -> Result<()> {
        self.check_eight_bits(protocol)?;
        let files = paths.iter().map(|path| Outgoing::open(path)).collect::<Result<_>>()?;
        // The receiver may have asked already, and would take seconds to ask again.
        let asked = self.watch.last_request().filter(|_| protocol != Protocol::Zmodem);
        self.start(Party::Files(protocol.sender(files)?), "Sent", asked.into_iter().collect())
    }

    /// `path` is the directory, or the file where the protocol sends no names.
    pub fn download(&mut self, protocol: Protocol, path: &Path) -> Result<()> {
        self.check_eight_bits(protocol)?;
        let inbox = if protocol.has_names() { Inbox::folder(path) } else { Inbox::file(path) }?;
        self.start(Party::Files(protocol.receiver(inbox)?), "Received", Vec::new())
    }

    /// Gives the line to a shell command, as its standard input and output, until it ends.
    pub fn lend_line(&mut self, command: &str) -> Result<()> {
        self.check_free()?;
        self.start(
            Party::Command(Box::new(Lent::start(command, self.told.0, self.told.2)?)),
            "Ran",
            Vec::new(),
        )
    }

    fn check_eight_bits(&self, protocol: Protocol) -> Result<()> {
        let (name, frame) = (protocol.name(), self.wire().line().port.frame);
        ensure!(
            frame.data_bits == 8,
            "{name} needs 8 data bits, and the frame is {frame} (change it, or use text or Kermit)"
        );
        Ok(())
    }

    fn check_free(&self) -> Result<()> {
        ensure!(self.transfer_status().is_none(), "a transfer is under way");
        ensure!(self.playback.is_none() && !self.has_lost_host(), "there is no host");
        ensure!(!self.terminal.is_deaf(), "the screen is held or in local mode");
        Ok(())
    }

    /// Whether the host has gone, for good or for now. No transfer outlives that.
    fn has_lost_host(&self) -> bool {
        self.ending.is_some() || self.link().is_cut()
    }

    fn start(&mut self, party: Party, verb: &'static str, heard: Vec<u8>) -> Result<()> {
        self.check_free()?;
        self.link_mut().set_binary(Switch::On);
        (self.watch, self.transfer_outcome) = Default::default();
        let (stage, now) = (Stage::Starting, self.now());
        self.job = Some(Job {
            party: Some(party),
            verb,
            stage,
            heard,
            out: Vec::new(),
            held_until: None,
            last_sign: now,
            timing: (String::new(), now),
        });
        Ok(())
    }

    /// Stops the transfer, or refuses the one that the host offers.
    pub fn cancel_transfer(&mut self) {
        self.stop_text(CANCELLED);
        match &mut self.job {
            Some(job) => job.fail(CANCELLED.to_owned(), &mut self.outlets.wire, self.clock.now()),
            None if self.watch.offer.take().is_some() => _ = self.outlets.wire.push(&CANCEL, Origin::User),
            None => {}
        }
    }

    pub fn offer(&self) -> Option<Offer> {
        self.watch.offer
    }

    pub fn transfer_status(&self) -> Option<Status> {
        let Some(job) = &self.job else {
            return self.text_upload.as_ref().map(|upload| upload.status(self.now()));
        };
        Some(match &job.party {
            Some(Party::Files(transfer)) => {
                Status::Files { progress: transfer.progress(), elapsed: self.now() - job.timing.1 }
            }
            Some(Party::Command(_)) => Status::Lent,
            None => Status::Stopping,
        })
    }

    /// Whether the last transfer went well. The user has been told as news.
    pub fn take_transfer_outcome(&mut self) -> Option<Result<(), String>> {
        self.transfer_outcome.take()
    }

    /// Gives the line back to the terminal, which shows `rest`.
    fn end_job(&mut self, outcome: Result<String, String>, rest: &[u8]) {
        self.job = None;
        self.link_mut().set_binary(Switch::Off);
        self.hear(rest);
        self.conclude(outcome);
    }

    /// Tells the user what was moved, or why it was not.
    fn conclude(&mut self, outcome: Result<String, String>) {
        if let (Err(why), Some(_)) = (&outcome, &self.ending) {
            self.cut_off = Some(why.clone());
        }
        self.outlets.tell(outcome.clone().map_or_else(News::TransferFailed, News::Transfer));
        self.transfer_outcome = Some(outcome.map(drop));
    }
}

impl Job {
    fn fail(&mut self, why: String, wire: &mut Wire, now: Instant) {
        if let Some(party) = self.party.take() {
            wire.halt();
            self.out = if let Party::Files(transfer) = party { transfer.parting() } else { CANCEL.to_vec() };
            self.last_sign = now;
            self.stage = Stage::Draining { why, since: self.last_sign, text: Vec::new() };
        }
    }
}
