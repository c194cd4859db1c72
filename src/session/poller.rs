//! Waiting for descriptors, signals and deadlines in one call.

use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::time::Instant;

use anyhow::{Context, Result};
use nix::errno::Errno;
use nix::libc;
use nix::poll::{PollFlags, PollTimeout};
use nix::sys::signal::{SigSet, Signal};
use signal_hook::iterator::backend::SignalDelivery;
use signal_hook::iterator::exfiltrator::SignalOnly;

use crate::link::{Ending, Interest, await_ready};

/// The signals that end a run.
const FATAL: [Signal; 4] = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGQUIT, Signal::SIGTERM];

/// How the run ends, if one of `signals` ends it.
pub fn fatal(signals: &[Signal]) -> Option<Ending> {
    signals.iter().find(|signal| FATAL.contains(signal)).map(|&signal| Ending::signal(signal as i32))
}

/// What `nohup` or a shell's `&` has us ignore must stay ignored.
fn is_ignored(signal: Signal) -> bool {
    // SAFETY: zeroes are a valid `sigaction`, and with no new action the call only fills in the old one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal as i32, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

pub struct Poller(SignalDelivery<UnixStream, SignalOnly>);

impl Poller {
    /// Starts catching the fatal signals, SIGCHLD and `others`. A child may have ended already.
    pub fn new(others: &[Signal]) -> Result<Self> {
        // With SIGXFSZ caught, a file that may grow no more is an error that we can report.
        let heeded = FATAL.iter().filter(|&&signal| !is_ignored(signal));
        let caught: SigSet =
            heeded.chain(&[Signal::SIGCHLD, Signal::SIGXFSZ]).chain(others).copied().collect();
        caught.thread_unblock()?;
        let signals = caught.iter().map(|signal| signal as i32);
        let (read, write) = UnixStream::pair()?;
        Ok(Self(SignalDelivery::with_pipe(read, write, SignalOnly, signals).context("cannot catch signals")?))
    }

    /// Sleeps until something happens. Gives what happened to each interest, and the signals that came.
    pub fn wait<const N: usize>(
        &mut self,
        interests: [Interest; N],
        deadline: Option<Instant>,
    ) -> Result<([PollFlags; N], Vec<Signal>)> {
        let mut fds = vec![(self.0.get_read().as_fd(), PollFlags::POLLIN)];
        fds.extend(interests.iter().flatten());
        // Rounding up avoids spinning through the last millisecond.
        let millis =
            deadline.map(|at| at.saturating_duration_since(Instant::now()).as_micros().div_ceil(1000));
        let timeout =
            millis.map_or(PollTimeout::NONE, |millis| millis.try_into().unwrap_or(PollTimeout::MAX));
        let mut results = match await_ready(&fds, timeout) {
            Err(Errno::EINTR) => Vec::new().into_iter(),
            results => results.context("cannot wait for input")?.into_iter(),
        };
        let signalled = results.next().is_some_and(|flags| !flags.is_empty());
        let ready =
            interests.map(|interest| interest.and_then(|_| results.next()).unwrap_or(PollFlags::empty()));
        let signals = if signalled {
            self.0.pending().filter_map(|number| number.try_into().ok()).collect()
        } else {
            Vec::new()
        };
        Ok((ready, signals))
    }
}
