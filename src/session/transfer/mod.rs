//! Moving files. While a transfer has the line, the emulator, the encoding and XON and XOFF are passed by.

mod lent;
mod offer;
mod pump;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, ensure};

use self::lent::Lent;
pub use self::offer::{Offer, Watch};
use super::{News, Session};
use crate::keyboard::{Keymap, Paste};
use crate::settings::Switch;
use crate::text::{cause, decode};
use crate::transfer::{CANCEL, Inbox, Outgoing, Progress, Protocol, Transfer};

const LONGEST_TEXT: u64 = 16 << 20;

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
    in_flight: usize,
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

    /// Types text files as one paste.
    pub fn upload_text(&mut self, paths: &[PathBuf], keymap: &Keymap) -> Result<()> {
        let (mut pastes, mut size) = (Vec::new(), 0);
        for path in paths {
            let (mut bytes, name) = (Vec::new(), path.display());
            Outgoing::open(path)?;
            let read = std::fs::File::open(path)
                .and_then(|file| file.take(LONGEST_TEXT + 1).read_to_end(&mut bytes));
            read.map_err(|error| anyhow!("cannot read {name}: {}", cause(&error)))?;
            ensure!(bytes.len() as u64 <= LONGEST_TEXT, "{name} is too large to type (over 16 MiB)");
            let text = decode(&bytes).with_context(|| format!("nothing was sent of {name}"))?;
            // CP/M pads a text file's last record with its end-of-file code.
            let paste = Paste::new(text.trim_end_matches('\x1a').as_bytes(), &self.terminal, keymap);
            pastes.push(paste.with_context(|| format!("nothing was sent of {name}"))?);
            size += text.len();
        }
        ensure!(self.has_room_for(size), "nothing was sent: the host has yet to read what came before");
        ensure!(!self.terminal.chassis().keyboard_lock, "nothing was sent: the keyboard is locked");
        pastes.iter().flat_map(Paste::keys).for_each(|key| self.press(key));
        Ok(())
    }

    fn check_eight_bits(&self, protocol: Protocol) -> Result<()> {
        let (name, frame) = (protocol.name(), self.told.1.frame);
        ensure!(
            frame.data_bits == 8,
            "{name} needs 8 data bits, and the frame is {frame} (change it, or use text or Kermit)"
        );
        Ok(())
    }

    fn check_free(&self) -> Result<()> {
        ensure!(self.job.is_none(), "a transfer is under way");
        ensure!(
            self.ending.is_none() && self.playback.is_none() && !self.link().is_down(),
            "there is no host"
        );
        ensure!(!self.terminal.is_deaf(), "the screen is held or in local mode");
        Ok(())
    }

    fn start(&mut self, party: Party, verb: &'static str, heard: Vec<u8>) -> Result<()> {
        self.check_free()?;
        self.outlets.link.set_binary(Switch::On);
        (self.watch, self.transfer_outcome) = Default::default();
        let (stage, now) = (Stage::Starting, Instant::now());
        self.job = Some(Job {
            party: Some(party),
            verb,
            stage,
            heard,
            out: Vec::new(),
            held_until: None,
            last_sign: now,
            in_flight: 0,
            timing: (String::new(), now),
        });
        Ok(())
    }

    /// Stops the transfer, or refuses the one that the host offers.
    pub fn cancel_transfer(&mut self) {
        match &mut self.job {
            Some(job) => job.fail("cancelled".to_owned()),
            None if self.watch.offer.take().is_some() => {
                _ = self.outlets.outbox.push(&CANCEL, super::outbox::Origin::User)
            }
            None => {}
        }
    }

    pub fn offer(&self) -> Option<Offer> {
        self.watch.offer
    }

    pub fn transfer_status(&self) -> Option<Status> {
        let job = self.job.as_ref()?;
        Some(match &job.party {
            Some(Party::Files(transfer)) => {
                Status::Files { progress: transfer.progress(), elapsed: job.timing.1.elapsed() }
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
        self.outlets.link.set_binary(Switch::Off);
        self.hear(rest);
        self.outlets
            .tell(News::Transfer(outcome.clone().unwrap_or_else(|why| format!("Transfer failed: {why}"))));
        self.transfer_outcome = Some(outcome.map(drop));
    }
}

impl Job {
    fn fail(&mut self, why: String) {
        if let Some(party) = self.party.take() {
            self.out = if let Party::Files(transfer) = party { transfer.parting() } else { CANCEL.to_vec() };
            self.last_sign = Instant::now();
            self.stage = Stage::Draining { why, since: self.last_sign, text: Vec::new() };
        }
    }
}
