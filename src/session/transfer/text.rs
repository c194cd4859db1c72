//! Uploading text or bare bytes. They go as typing does, so the line stays the terminal's and the host's echo is shown.

use std::ops::Range;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::job::{Status, rate};
use crate::session::outlets::Outlets;
use crate::session::wire::Wire;
use crate::transfer::Progress;

pub struct TextUpload {
    names: String,
    /// Such as `Typed`.
    verb: &'static str,
    /// Its place among all the bytes for the host.
    span: Range<u64>,
    /// How many of its bytes have yet to leave this machine.
    left: u64,
    /// What the link had lost before it began.
    lost_before: u64,
    began: Instant,
}

impl TextUpload {
    /// `start` is the place of the first byte, and the last has just been queued.
    pub fn new(paths: &[PathBuf], verb: &'static str, start: u64, wire: &Wire, now: Instant) -> Self {
        let names: Vec<_> =
            paths.iter().map(|path| path.file_name().unwrap_or_default().to_string_lossy()).collect();
        let (names, end) = (names.join(", "), wire.queued().end);
        Self { names, verb, span: start..end, left: end - start, lost_before: wire.lost(), began: now }
    }

    fn size(&self) -> u64 {
        self.span.end - self.span.start
    }

    pub fn status(&self, now: Instant) -> Status {
        let (name, size) = (self.names.clone(), self.size());
        let progress = Progress { name, done: size - self.left, size: Some(size), pending: 0 };
        Status::Files { rate: rate(progress.done, now - self.began), progress, slack: Duration::ZERO }
    }

    /// Counts what has left. Gives what to tell the user once all has.
    pub fn follow(&mut self, wire: &Wire) -> Option<String> {
        let delivered = wire.gone().saturating_sub(self.lost(wire));
        self.left = self.span.end.saturating_sub(delivered).min(self.size());
        (self.left == 0).then(|| format!("{} {}", self.verb, self.names))
    }

    pub fn lost(&self, wire: &Wire) -> u64 {
        wire.lost() - self.lost_before
    }

    /// Drops what is left, and adds to `why` how much that is.
    pub fn stop(self, why: &str, outlets: &mut Outlets) -> String {
        let withdrawn = outlets.wire.withdraw(&self.span) as u64;
        // What could not be called back will still leave, if there is a host for it.
        let unsent = if outlets.has_lost_host() { self.left } else { withdrawn };
        format!("{why}; bytes not sent: {unsent} of {}", self.size())
    }
}
