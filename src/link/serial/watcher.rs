//! A thread that waits for a modem line to move, since `poll` cannot.

use std::io::Write;
use std::os::fd::{AsRawFd, BorrowedFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::thread::JoinHandleExt;
use std::thread::JoinHandle;
use std::time::Duration;

use nix::errno::Errno;
use nix::libc;
use nix::sys::signal::{SaFlags, SigAction, SigHandler, SigSet, Signal, sigaction};

/// Ends the thread's wait. Nothing else here uses it, and by default it is ignored.
const INTERRUPT: Signal = Signal::SIGURG;

/// Dropping it ends the thread, which would otherwise keep the port open.
pub struct Watcher {
    /// Has a byte for each move, and ends if the driver cannot watch or the device has gone.
    pub bell: UnixStream,
    thread: JoinHandle<()>,
}

extern "C" fn do_nothing(_: libc::c_int) {}

#[cfg(target_os = "linux")]
fn await_move(port: &OwnedFd) -> nix::Result<libc::c_int> {
    let lines = libc::TIOCM_CTS | libc::TIOCM_DSR | libc::TIOCM_CD;
    // SAFETY: the descriptor is open, and the request takes its mask by value.
    Errno::result(unsafe { libc::ioctl(port.as_raw_fd(), libc::TIOCMIWAIT, lines as libc::c_ulong) })
}

#[cfg(not(target_os = "linux"))]
fn await_move(port: &OwnedFd) -> nix::Result<libc::c_int> {
    let _ = port.as_raw_fd();
    Err(Errno::ENOTTY)
}

impl Watcher {
    pub fn start(port: BorrowedFd) -> Option<Self> {
        let (port, (bell, mut clapper)) = (port.try_clone_to_owned().ok()?, UnixStream::pair().ok()?);
        bell.set_nonblocking(true).ok()?;
        let action = SigAction::new(SigHandler::Handler(do_nothing), SaFlags::empty(), SigSet::empty());
        // SAFETY: the handler does nothing. Without SA_RESTART, its running is what ends the wait.
        unsafe { sigaction(INTERRUPT, &action) }.ok()?;
        let watch = move || {
            let mut others = SigSet::all();
            others.remove(INTERRUPT);
            while others.thread_set_mask().is_ok()
                && await_move(&port).is_ok()
                && clapper.write_all(&[0]).is_ok()
            {}
        };
        Some(Self { bell, thread: std::thread::Builder::new().spawn(watch).ok()? })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = self.bell.shutdown(std::net::Shutdown::Both);
        // The signal may come just before the wait begins, so it is sent until the thread has ended.
        while !self.thread.is_finished() {
            // SAFETY: the thread has been neither joined nor detached, so its id is valid.
            unsafe {
                libc::pthread_kill(self.thread.as_pthread_t() as libc::pthread_t, INTERRUPT as libc::c_int)
            };
            std::thread::sleep(Duration::from_micros(200));
        }
    }
}

#[test]
fn dropping_a_watcher_waits_until_its_thread_has_let_go_of_the_port() {
    let port = std::sync::Arc::new(());
    let (held, (bell, mut clapper)) = (port.clone(), UnixStream::pair().expect("a bell"));
    let thread = std::thread::spawn(move || {
        while clapper.write_all(&[0]).is_ok() {}
        drop(held);
    });
    drop(Watcher { bell, thread });
    assert_eq!(std::sync::Arc::strong_count(&port), 1);
}
