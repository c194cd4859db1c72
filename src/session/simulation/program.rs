//! A real program as the host. Simulated time stands still while it works, and while its own short timers run.

use std::io::{Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use nix::poll::{PollFd, PollFlags, poll};

use super::Host;
use super::cable::BUFFER;

/// Longer than a character at 300 baud, and than any pause of ours within a transfer.
const CHARACTER: Duration = Duration::from_millis(40);
const LULL: Duration = Duration::from_millis(900);
/// lrzsz waits a second to see that an EOT is alone, and a busy machine may add to that.
const TIMER_MILLIS: u16 = 3000;

pub struct Program {
    child: Child,
    ours: UnixStream,
    theirs: UnixStream,
    /// When the line will have been quiet for so long that it must be waiting for a timer.
    idle_at: Option<Instant>,
}

fn is_readable(end: &UnixStream, wait: u16) -> bool {
    poll(&mut [PollFd::new(end.as_fd(), PollFlags::POLLIN)], wait) == Ok(1)
}

impl Program {
    pub fn start(words: &str, folder: &Path, now: Instant) -> Self {
        let ((ours, theirs), mut words) = (UnixStream::pair().unwrap(), words.split(' '));
        let end = || OwnedFd::from(theirs.try_clone().unwrap());
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(folder).stdin(end()).stdout(end()).stderr(Stdio::null());
        ours.set_nonblocking(true).unwrap();
        let child = command.spawn().unwrap();
        Self { child, ours, theirs, idle_at: Some(now + LULL) }
    }

    /// Waits until it has ended, or sleeps with nothing to read or no room to write.
    fn settle(&mut self, now: Instant, out: &mut Vec<u8>) {
        let is_asleep = |child: &Child| {
            let status = std::fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
            status.contains(") S ")
        };
        while self.child.try_wait().unwrap().is_none()
            && !((!is_readable(&self.theirs, 0) || is_readable(&self.ours, 0)) && is_asleep(&self.child))
        {
            std::thread::yield_now();
        }
        let _ = (&self.ours).take(BUFFER as u64).read_to_end(out);
        if !out.is_empty() {
            self.idle_at = Some(now + LULL + CHARACTER * out.len() as u32);
        }
    }
}

impl Host for Program {
    fn hear(&mut self, byte: u8, now: Instant, out: &mut Vec<u8>) {
        let _ = self.ours.write(&[byte]);
        self.idle_at = self.idle_at.max(Some(now + LULL));
        self.settle(now, out);
    }

    fn wake_at(&self) -> Option<Instant> {
        self.idle_at
    }

    fn act(&mut self, now: Instant, out: &mut Vec<u8>) {
        if self.idle_at.take_if(|idle_at| *idle_at <= now).is_some()
            && self.child.try_wait().unwrap().is_none()
        {
            is_readable(&self.ours, TIMER_MILLIS);
        }
        self.settle(now, out);
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
