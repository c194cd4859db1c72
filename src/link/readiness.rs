//! Waiting until descriptors can be read or written.
//!
//! macOS's `poll` takes only the devices whose drivers have registered for kqueue. Pseudo-terminals and serial
//! ports have, but for `/dev/tty` it answers POLLNVAL at once, so `visterm </dev/tty` would spin. Its `select`
//! takes them all.

use std::os::fd::{AsRawFd, BorrowedFd};

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::select::{FD_SETSIZE, FdSet, select};
use nix::sys::time::{TimeVal, TimeValLike};

type Wanted<'a> = [(BorrowedFd<'a>, PollFlags)];

/// Gives what has happened to each descriptor, which is nothing to any of them if the time ran out.
pub fn await_ready(wanted: &Wanted, timeout: PollTimeout) -> nix::Result<Vec<PollFlags>> {
    if cfg!(target_os = "macos") && wanted.iter().all(|(fd, _)| (fd.as_raw_fd() as usize) < FD_SETSIZE) {
        by_select(wanted, timeout)
    } else {
        by_poll(wanted, timeout)
    }
}

fn by_poll(wanted: &Wanted, timeout: PollTimeout) -> nix::Result<Vec<PollFlags>> {
    let mut fds: Vec<_> = wanted.iter().map(|&(fd, flags)| PollFd::new(fd, flags)).collect();
    poll(&mut fds, timeout)?;
    Ok(fds.iter().map(|fd| fd.revents().unwrap_or(PollFlags::POLLERR)).collect())
}

/// A hang-up shows only as readiness for what was asked.
fn by_select(wanted: &Wanted, timeout: PollTimeout) -> nix::Result<Vec<PollFlags>> {
    let [mut readable, mut writable] = [PollFlags::POLLIN, PollFlags::POLLOUT].map(|way| {
        let mut set = FdSet::new();
        wanted.iter().filter(|(_, flags)| flags.contains(way)).for_each(|&(fd, _)| set.insert(fd));
        set
    });
    let mut timeout = u32::try_from(timeout).ok().map(|millis| TimeVal::milliseconds(millis.into()));
    select(None, &mut readable, &mut writable, None, timeout.as_mut())?;
    let happened = wanted.iter().map(|&(fd, flags)| {
        let mut ready = PollFlags::empty();
        ready.set(PollFlags::POLLIN, readable.contains(fd));
        ready.set(PollFlags::POLLOUT, writable.contains(fd));
        ready & flags
    });
    Ok(happened.collect())
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::os::fd::AsFd;
    use std::os::unix::net::UnixStream;
    use std::time::{Duration, Instant};

    use super::*;

    const IN: PollFlags = PollFlags::POLLIN;
    const OUT: PollFlags = PollFlags::POLLOUT;
    const NOTHING: PollFlags = PollFlags::empty();

    #[test]
    fn either_call_gives_only_what_was_asked_for_and_has_happened() {
        let (mut near, far) = UnixStream::pair().unwrap();
        near.write_all(b"x").unwrap();
        let wanted = [(near.as_fd(), IN | OUT), (far.as_fd(), IN), (far.as_fd(), NOTHING)];
        for wait in [by_poll, by_select] {
            assert_eq!(wait(&wanted, PollTimeout::NONE), Ok(vec![OUT, IN, NOTHING]));
        }
    }

    #[test]
    fn either_call_sleeps_until_its_time_is_up() {
        let (near, _far) = UnixStream::pair().unwrap();
        for wait in [by_poll, by_select] {
            let began = Instant::now();
            assert_eq!(wait(&[(near.as_fd(), IN)], 30u8.into()), Ok(vec![NOTHING]));
            assert!(began.elapsed() >= Duration::from_millis(25));
        }
    }
}
