//! Moving files. While a transfer has the line, the emulator and the encoding are passed by.

mod job;
mod last_words;
mod lent;
mod offer;
mod pump;
#[cfg(test)]
mod tests;
mod text;
mod text_file;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};

pub use self::job::Job;
use self::job::Party;
use self::last_words::Direction;
use self::lent::Lent;
pub use self::offer::{Offer, Watch};
pub use self::text::TextUpload;
use super::wire::{Origin, Xoff};
use super::{News, Session};
use crate::emulator::{read_name, spell_name};
use crate::settings::{Flow, Switch};
use crate::transfer::{CANCEL, Inbox, Outgoing, Progress, Protocol};

const HOST_GONE: &str = "the host went away";
const CANCELLED: &str = "cancelled";
/// How often the rate and the time left are worked out again.
const TICK: Duration = Duration::from_millis(500);

/// How a transfer is going.
pub enum Status {
    Files {
        progress: Progress,
        elapsed: Duration,
        /// How long the line alone may hold up the next step.
        slack: Duration,
    },
    Lent,
    /// It has failed for this reason, and the host is still sending.
    Stopping(String),
}

impl Session {
    pub fn upload(&mut self, protocol: Protocol, paths: &[PathBuf]) -> Result<()> {
        self.check_eight_bits(protocol.name())?;
        let mut files: Vec<_> = paths.iter().map(|path| Outgoing::open(path)).collect::<Result<_>>()?;
        for file in &mut files {
            let spelling = spell_name(&file.name, self.terminal.chassis().encoding());
            spelling.into_iter().for_each(|spelling| file.spelling = spelling);
        }
        let sender = protocol.sender(files, self.watch.last_said())?;
        self.start(Party::Files(sender, Direction::Upload), self.xoff_for(protocol))
    }

    /// `path` is the directory, or the file where the protocol sends no names.
    pub fn download(&mut self, protocol: Protocol, path: &Path) -> Result<()> {
        self.check_eight_bits(protocol.name())?;
        let inbox = if protocol.has_names() { Inbox::folder(path) } else { Inbox::file(path) }?;
        let encoding = self.terminal.chassis().encoding();
        let receiver = protocol.receiver(inbox.reading_names(move |name| read_name(name, encoding)))?;
        self.start(Party::Files(receiver, Direction::Download), self.xoff_for(protocol))
    }

    fn xoff_for(&self, protocol: Protocol) -> Xoff {
        if protocol.allows_xoff() && self.flow() == Flow::Xon { Xoff::MayCome } else { Xoff::Unheeded }
    }

    /// Gives the line to a shell command, as its standard input and output, until it ends.
    pub fn lend_line(&mut self, command: &str) -> Result<()> {
        self.check_free()?;
        self.start(Party::Command(Box::new(Lent::start(command, self.told.0, self.told.2)?)), Xoff::Unheeded)
    }

    fn check_eight_bits(&self, name: &str) -> Result<()> {
        let frame = self.wire().line().port.frame;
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

    fn start(&mut self, party: Party, xoff: Xoff) -> Result<()> {
        self.check_free()?;
        self.outlets.wire.set_binary(Switch::On, self.clock.now());
        // The terminal would not hear the XON.
        self.terminal.change_flow(|flow| flow.resume(), &mut self.outlets.sink(Origin::User));
        (self.watch, self.transfer_outcome) = Default::default();
        self.job = Some(Job::new(party, xoff, self.now()));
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

    /// Takes the line back from a transfer that has failed, although the host has not gone quiet.
    pub fn stop_draining(&mut self) {
        if let Some(conclusion) = self.job.as_ref().and_then(Job::give_up) {
            self.end_job(conclusion);
        }
    }

    pub fn offer(&self) -> Option<Offer> {
        self.watch.offer
    }

    pub fn transfer_status(&self) -> Option<Status> {
        let Some(job) = &self.job else {
            return self.text_upload.as_ref().map(|upload| upload.status(self.now()));
        };
        Some(job.status(self.now()))
    }

    /// Whether the last transfer went well. The user has been told as news.
    pub fn take_transfer_outcome(&mut self) -> Option<Result<(), String>> {
        self.transfer_outcome.take()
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
