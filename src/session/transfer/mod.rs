//! Moving files. While a transfer has the line, the emulator and the encoding are passed by.
//!
//! A job is a protocol or a command that has the line. An upload of text only follows its bytes on the wire.

mod job;
mod last_words;
mod lent;
mod party;
#[cfg(test)]
mod tests;
mod text;
mod text_file;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;

use self::job::{CANCELLED, HOST_GONE, Job, TICK};
pub use self::job::{Conclusion, Status};
pub use self::party::{Party, check_eight_bits};
use self::text::TextUpload;
pub use self::text_file::{TextFile, read_to_send};
use super::News;
use super::clock::TURN;
use super::intake::LONGEST_READ;
use super::outlets::Outlets;
use super::wire::{Cargo, Origin, Traffic, Wire, Xoff};
use crate::emulator::Terminal;
use crate::link::{Interest, Received};
use crate::settings::Switch;
use crate::transfer::CANCEL;

#[derive(Default)]
pub struct Transfers {
    /// The transfer that has the line.
    job: Option<Job>,
    text: Option<TextUpload>,
    outcome: Option<Result<(), String>>,
    /// Why one failed as the session ended, when there was no time left to read of it.
    pub cut_off: Option<String>,
    /// Where received files go, unless the user names another place.
    pub download_dir: PathBuf,
}

impl Transfers {
    pub fn new() -> Self {
        Self { download_dir: ".".into(), ..Self::default() }
    }

    pub fn has_line(&self) -> bool {
        self.job.is_some()
    }

    /// Whether the transfer under way is of text, and so leaves the keyboard free.
    pub fn is_uploading_text(&self) -> bool {
        self.text.is_some()
    }

    pub fn status(&self, now: Instant) -> Option<Status> {
        self.job.as_ref().map(|job| job.status(now)).or_else(|| Some(self.text.as_ref()?.status(now)))
    }

    /// Whether the last transfer went well. The user has been told as news.
    pub fn take_outcome(&mut self) -> Option<Result<(), String>> {
        self.outcome.take()
    }

    /// Whether the one that has the line, if one has, wants the host's bytes.
    pub fn listens(&self) -> Option<bool> {
        self.job.as_ref().map(Job::listens)
    }

    pub fn interest(&self, wire: &Wire) -> Interest<'_> {
        self.job.as_ref()?.interest(wire)
    }

    pub fn wake_at(&self, wire: &Wire, now: Instant) -> Option<Instant> {
        self.job.as_ref().map(|job| job.wake_at(wire, now)).or(self.text.as_ref().map(|_| now + TICK))
    }

    pub fn look_at_child(&mut self) -> Result<()> {
        self.job.iter_mut().try_for_each(Job::look_at_child)
    }

    pub fn start(&mut self, party: Party, xoff: Xoff, terminal: &mut Terminal, outlets: &mut Outlets) {
        outlets.wire.set_binary(Switch::On, outlets.now());
        // The terminal would not hear the XON.
        terminal.change_flow(|flow| flow.resume(), &mut outlets.sink(Origin::User));
        self.outcome = None;
        self.job = Some(Job::new(party, xoff, outlets.now()));
    }

    /// Follows what has been queued from `start` on, as an upload of `paths`.
    pub fn start_text(&mut self, paths: &[PathBuf], verb: &'static str, start: u64, outlets: &Outlets) {
        self.outcome = None;
        self.text = Some(TextUpload::new(paths, verb, start, &outlets.wire, outlets.now()));
    }

    pub fn cancel(&mut self, outlets: &mut Outlets) {
        self.stop_text(CANCELLED, outlets);
        if let Some(job) = &mut self.job {
            job.fail(CANCELLED.to_owned(), &mut outlets.wire, outlets.clock.now());
        }
    }

    /// Takes the line back from a transfer that has failed, although the host has not gone quiet.
    pub fn stop_draining(&mut self) -> Option<Conclusion> {
        self.job.as_ref()?.give_up().inspect(|_| self.job = None)
    }

    pub fn traffic(&self, terminal: &Terminal) -> Traffic {
        if let Some(job) = &self.job {
            return Traffic { cargo: Cargo::Blocks, xoff: job.xoff };
        }
        match &terminal.chassis().flow {
            flow if flow.is_stopped() => Traffic { cargo: Cargo::Typing, xoff: Xoff::InForce },
            flow if flow.may_be_stopped() => Traffic { cargo: Cargo::Typing, xoff: Xoff::MayCome },
            _ => Traffic::default(),
        }
    }

    /// Sends what may go under the traffic of the moment, and sees how far that takes an upload of text.
    pub fn flush(&mut self, terminal: &Terminal, outlets: &mut Outlets) -> Result<()> {
        let now = outlets.now();
        if outlets.has_lost_host() {
            outlets.count_losses(now);
            self.follow_text(outlets);
        }
        if outlets.ending.is_none() {
            outlets.flush(now, self.traffic(terminal))?;
            self.follow_text(outlets);
        }
        Ok(())
    }

    /// Moves the job along for one turn. Each round leaves something to send if there is any, to wake us.
    pub fn pump(&mut self, terminal: &Terminal, outlets: &mut Outlets) -> Result<Option<Conclusion>> {
        let began = outlets.now();
        while let Some(job) = &mut self.job {
            let now = outlets.now();
            let (link, mut buffer) = (outlets.wire.link_mut(), [0; LONGEST_READ]);
            let received = if job.listens() { link.receive(&mut buffer)? } else { Received::Nothing };
            let has_heard = matches!(received, Received::Bytes(1..) | Received::Garbled(_));
            match received {
                Received::Bytes(count) => job.hear(&buffer[..count], now),
                Received::Garbled(byte) => job.hear(&[byte], now),
                Received::Ended(ending) => outlets.ending = Some(ending),
                Received::Nothing | Received::Reconnected | Received::Resumed => {}
            }
            self.flush(terminal, outlets)?;
            let (before, wire) = (outlets.wire.queued().end, &mut outlets.wire);
            let conclusion =
                self.job.as_mut().and_then(|job| job.advance(wire, outlets.ending.as_ref(), now));
            let has_said = wire.queued().end != before;
            if conclusion.is_some() {
                self.flush(terminal, outlets)?;
                self.job = None;
                return Ok(conclusion);
            }
            if !(has_heard || has_said) || outlets.now() >= began + TURN {
                break;
            }
        }
        Ok(None)
    }

    /// Ends an upload of text once all has left or no more can.
    fn follow_text(&mut self, outlets: &mut Outlets) {
        let Some(upload) = &mut self.text else { return };
        if let Some(words) = upload.follow(&outlets.wire) {
            self.end_text(Ok(words), outlets);
        } else if upload.lost(&outlets.wire) > 0 || outlets.has_lost_host() {
            self.stop_text(HOST_GONE, outlets);
        }
    }

    pub fn stop_text(&mut self, why: &str, outlets: &mut Outlets) {
        if let Some(upload) = self.text.take() {
            self.end_text(Err(upload.stop(why, outlets)), outlets);
        }
    }

    fn end_text(&mut self, outcome: Result<String, String>, outlets: &mut Outlets) {
        self.text = None;
        outlets.wire.set_binary(Switch::Off, outlets.now());
        self.conclude(outcome, outlets);
    }

    /// Tells the user what was moved, or why it was not.
    pub fn conclude(&mut self, outcome: Result<String, String>, outlets: &mut Outlets) {
        if let (Err(why), Some(_)) = (&outcome, &outlets.ending) {
            self.cut_off = Some(why.clone());
        }
        outlets.tell(outcome.clone().map_or_else(News::TransferFailed, News::Transfer));
        self.outcome = Some(outcome.map(drop));
    }

    /// Gives up what is under way as the session ends. Gives what the host should be told.
    pub fn abandon(mut self, outlets: &mut Outlets) -> Vec<u8> {
        let mut parting = Vec::new();
        if self.job.take().is_some() {
            outlets.stop_sending();
            parting.extend(CANCEL);
            outlets.captures.note(["a transfer was cut off".to_owned()]);
        }
        if self.text.is_some() {
            self.stop_text("the session ended", outlets);
            self.cut_off = self.outcome.and_then(Result::err);
        }
        outlets.captures.note(self.cut_off.map(|why| format!("the transfer failed: {why}")));
        parting
    }
}
