//! File transfer protocols, as state machines that know nothing of the link or the clock.
//!
//! The session tells a [`Transfer`] of the line, hands it the host's bytes, sends what it gives back, and tells it when it has
//! waited too long. `files` has the two ends that touch the disk.

mod files;
mod line;
mod newlines;
#[cfg(test)]
mod tests;
mod xmodem;
mod zmodem;

use std::time::Duration;

use anyhow::{Result, ensure};
use crc::{CRC_16_XMODEM, Crc};

pub use self::files::{Inbox, Outgoing, require_plain};
pub use self::line::Line;
use crate::ascii::{BS, CAN};

/// Makes the other end give up in any of the protocols, and rubs itself out if a shell reads it.
pub const CANCEL: [u8; 16] = [CAN, CAN, CAN, CAN, CAN, CAN, CAN, CAN, BS, BS, BS, BS, BS, BS, BS, BS];

static CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_XMODEM);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Xmodem,
    Xmodem1k,
    Ymodem,
    Zmodem,
}

impl Protocol {
    pub const ALL: [Self; 4] = [Self::Zmodem, Self::Ymodem, Self::Xmodem1k, Self::Xmodem];

    pub fn name(self) -> &'static str {
        match self {
            Self::Xmodem => "xmodem",
            Self::Xmodem1k => "xmodem-1k",
            Self::Ymodem => "ymodem",
            Self::Zmodem => "zmodem",
        }
    }

    /// Whether it sends names, and so can send several files.
    pub fn has_names(self) -> bool {
        matches!(self, Self::Ymodem | Self::Zmodem)
    }

    /// Whether XON and XOFF are never its data, and so are free for flow control.
    pub fn allows_xoff(self) -> bool {
        self == Self::Zmodem
    }

    /// `greeting` is the last that the host has said, in which a receiver may have asked already.
    pub fn sender(self, files: Vec<Outgoing>, greeting: &[u8]) -> Result<Box<dyn Transfer>> {
        ensure!(self.has_names() || files.len() == 1, "{} sends one file at a time", self.name());
        if self == Self::Zmodem { zmodem::sender(files) } else { Ok(xmodem::sender(self, files, greeting)) }
    }

    pub fn receiver(self, inbox: Inbox) -> Result<Box<dyn Transfer>> {
        if self == Self::Zmodem { zmodem::receiver(inbox) } else { xmodem::receiver(self, inbox) }
    }
}

/// How far the file in hand has come.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// Empty until there is a file.
    pub name: String,
    pub done: u64,
    pub size: Option<u64>,
    /// How much has come of a block that is not yet whole.
    pub pending: usize,
}

impl Progress {
    /// All that has crossed, whether it is checked yet or not.
    pub fn moved(&self) -> u64 {
        self.done + self.pending as u64
    }
}

/// One end of a transfer. Each call may append bytes for the host to `out`. After an error none is
/// called again, and the session sends [`Self::parting`].
pub trait Transfer {
    /// Called before the others, on each turn.
    fn observe(&mut self, _line: Line) {}

    /// Takes the host's bytes, and says how many: all of them, unless the transfer has ended among them.
    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize>;

    /// Called at the start, and whenever all of `out` has been sent. It gives at most a few KiB.
    fn produce(&mut self, out: &mut Vec<u8>) -> Result<()>;

    /// How long the line may be quiet, once all that was sent has left, before [`Self::time_out`].
    fn patience(&self) -> Duration;

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()>;

    /// How long the answer to what was just received is held back.
    fn turnaround(&self) -> Duration {
        Duration::ZERO
    }

    /// How long the line alone may hold up the next step of progress.
    fn slack(&self) -> Duration {
        Duration::ZERO
    }

    /// No more will come, and a host that exits may lose its last word. `has_succeeded` says that it was a
    /// program, which was sent everything and exited with 0.
    fn host_ended(&mut self, _has_succeeded: bool) {
        let _ = self.time_out(&mut Vec::new());
    }

    fn progress(&self) -> Progress;

    /// Once all has gone well, the names of the files: as they were sent, or where they were saved.
    fn finished(&self) -> Option<Vec<String>>;

    /// Once it has finished, those of the bytes that it took which turned out to be the host's next words.
    fn leftover(&mut self) -> Vec<u8> {
        Vec::new()
    }

    /// How long the host may take to notice a cancel.
    fn parting_wait(&self) -> Duration {
        Duration::ZERO
    }

    /// The last bytes for the host after an error, or when the user cancels.
    fn parting(&self) -> Vec<u8> {
        CANCEL.to_vec()
    }
}
