//! A port's modem lines, and learning that they have moved without asking again and again.

use std::io::Read;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd};
use std::time::{Duration, Instant};

use nix::libc;
use serial2::SerialPort;

use super::watcher::Watcher;
use crate::link::would_block;
use crate::settings::{ModemInputs, ModemLine, ModemStatus, Switch};

/// Asking a USB adapter takes a millisecond, so a busy line is not asked more often than this.
const FRESH: Duration = Duration::from_millis(100);

nix::ioctl_read_bad!(get_lines, libc::TIOCMGET, libc::c_int);

pub struct Modem {
    pub status: ModemStatus,
    read_at: Instant,
    /// Where there is none, a change is seen when something else wakes the session.
    watcher: Option<Watcher>,
}

fn read(port: &SerialPort) -> Option<ModemStatus> {
    let mut bits = 0;
    // SAFETY: the descriptor is open and the pointer is to a live integer.
    unsafe { get_lines(port.as_raw_fd(), &mut bits) }.ok()?;
    Some(status_of(bits))
}

fn status_of(bits: libc::c_int) -> ModemStatus {
    let lines = [libc::TIOCM_DTR, libc::TIOCM_RTS, libc::TIOCM_CTS, libc::TIOCM_DSR, libc::TIOCM_CD];
    let [dtr, rts, cts, dsr, dcd] = lines.map(|line| bits & line != 0);
    ModemStatus { dtr, rts, inputs: Some(ModemInputs { cts, dsr, dcd }) }
}

impl Modem {
    pub fn new(port: &SerialPort) -> Option<Self> {
        Some(Self { status: read(port)?, read_at: Instant::now(), watcher: Watcher::start(port.as_fd()) })
    }

    pub fn set(&mut self, port: &SerialPort, line: ModemLine, level: Switch) -> std::io::Result<()> {
        match line {
            ModemLine::Dtr => port.set_dtr(level.is_on()),
            ModemLine::Rts => port.set_rts(level.is_on()),
        }?;
        self.read_again(port);
        Ok(())
    }

    /// What becomes readable when a line moves or the device goes.
    pub fn alarm(&self) -> Option<BorrowedFd<'_>> {
        self.watcher.as_ref().map(|watcher| watcher.bell.as_fd())
    }

    pub fn refresh(&mut self, port: &SerialPort) {
        let rung = self.watcher.as_mut().map(|watcher| watcher.bell.read(&mut [0; 256]));
        let has_moved = rung.as_ref().is_some_and(|rung| !rung.as_ref().is_err_and(would_block));
        if has_moved && !matches!(rung, Some(Ok(1..))) {
            self.watcher = None;
        }
        if has_moved || self.read_at.elapsed() >= FRESH {
            self.read_again(port);
        }
    }

    fn read_again(&mut self, port: &SerialPort) {
        (self.status, self.read_at) = (read(port).unwrap_or(self.status), Instant::now());
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::os::unix::net::UnixStream;

    use super::*;
    use crate::link::testing::{AGES, wait_for};

    impl Modem {
        /// Lines that are never stale, for a pseudo-terminal, and the means to ring their bell.
        pub(in crate::link::serial) fn pretend(port: &SerialPort) -> (Self, UnixStream) {
            let mut watcher = Watcher::start(port.as_fd()).expect("a watcher");
            let (bell, clapper) = UnixStream::pair().expect("a bell");
            bell.set_nonblocking(true).expect("no blocking");
            watcher.bell = bell;
            (Self { status: status_of(0), read_at: Instant::now() + AGES, watcher: Some(watcher) }, clapper)
        }

        /// Refreshes the lines, and says whether that asked the port.
        fn asks(&mut self, port: &SerialPort) -> bool {
            let before = self.read_at;
            self.refresh(port);
            self.read_at != before
        }
    }

    #[test]
    fn each_bit_of_the_driver_is_one_line() {
        let lines = [
            (libc::TIOCM_DTR, "DTR"),
            (libc::TIOCM_RTS, "RTS"),
            (libc::TIOCM_CTS, "CTS"),
            (libc::TIOCM_DSR, "DSR"),
            (libc::TIOCM_CD, "DCD"),
        ];
        for (bit, name) in lines {
            let on: Vec<_> = status_of(bit).levels().filter(|&(_, is_on)| is_on).collect();
            assert_eq!(on, [(name, true)]);
        }
    }

    #[test]
    fn the_port_is_asked_only_when_a_line_has_moved_or_the_answer_is_stale() {
        let (_host, port) = SerialPort::pair().expect("a pseudo-terminal");
        let (mut modem, mut clapper) = Modem::pretend(&port);
        assert!(!modem.asks(&port));
        clapper.write_all(&[0]).expect("a ring");
        assert!(modem.asks(&port));
        modem.read_at -= FRESH;
        assert!(modem.asks(&port) && modem.alarm().is_some());
    }

    #[test]
    fn a_driver_that_cannot_watch_its_lines_is_not_waited_on() {
        let (_host, port) = SerialPort::pair().expect("a pseudo-terminal");
        let mut modem = Modem { watcher: Watcher::start(port.as_fd()), ..Modem::pretend(&port).0 };
        let watcher = modem.watcher.as_mut().expect("a watcher");
        assert_eq!(wait_for("the watcher's end", || watcher.bell.read(&mut [0]).ok()), 0);
        assert!(modem.asks(&port) && modem.alarm().is_none());
    }
}
