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

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_fatal_signal_ends_the_run_with_128_and_its_number() {
        assert_eq!(fatal(&[Signal::SIGCHLD, Signal::SIGTERM]), Some(Ending::status(143)));
        assert_eq!(fatal(&[Signal::SIGCHLD, Signal::SIGWINCH]), None);
    }

    #[test]
    fn an_ignored_signal_is_told_from_one_that_is_not() {
        // Rust's runtime ignores the first, and catches the second.
        assert_eq!([Signal::SIGPIPE, Signal::SIGSEGV].map(is_ignored), [true, false]);
    }

    #[test]
    fn a_wait_says_which_interest_is_ready_and_which_signal_came() -> Result<()> {
        // `Poller::new` would take Ctrl-C away from the other tests.
        let (read, write) = UnixStream::pair()?;
        let mut poller = Poller(SignalDelivery::with_pipe(read, write, SignalOnly, [libc::SIGUSR1])?);
        let (quiet, ready) = UnixStream::pair()?;
        (&quiet).write_all(b"x")?;
        nix::sys::signal::raise(Signal::SIGUSR1)?;
        let [quiet, ready] = [&quiet, &ready].map(|end| Some((end.as_fd(), PollFlags::POLLIN)));
        let (flags, signals) = poller.wait([quiet, None, ready], None)?;
        assert_eq!(flags, [PollFlags::empty(), PollFlags::empty(), PollFlags::POLLIN]);
        assert_eq!(signals, [Signal::SIGUSR1]);
        Ok(())
    }
}
