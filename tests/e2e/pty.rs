//! The far end of a pseudo-terminal. The benchmark uses it too.

use std::fs::File;
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::Mutex;

use nix::fcntl::OFlag;
use nix::pty::{Winsize, grantpt, posix_openpt, ptsname, unlockpt};

nix::ioctl_write_ptr_bad!(set_window_size, nix::libc::TIOCSWINSZ, Winsize);
nix::ioctl_write_int_bad!(take_terminal, nix::libc::TIOCSCTTY);

/// A master that does not block and that no child inherits, and the path of its other end.
pub fn pty() -> (File, String) {
    let master =
        posix_openpt(OFlag::O_RDWR | OFlag::O_NOCTTY | OFlag::O_CLOEXEC | OFlag::O_NONBLOCK).expect("a pty");
    grantpt(&master).and_then(|()| unlockpt(&master)).expect("its other end");
    static NAMING: Mutex<()> = Mutex::new(());
    let _alone = NAMING.lock();
    // SAFETY: the lock keeps other threads from the call's one buffer. nix has no `ptsname_r` for macOS.
    let path = unsafe { ptsname(&master) }.expect("a name");
    (OwnedFd::from(master).into(), path)
}

pub fn set_size(master: &File, ws_col: u16, ws_row: u16) {
    // SAFETY: the descriptor is open and the pointer is to a live `Winsize`.
    unsafe { set_window_size(master.as_raw_fd(), &Winsize { ws_row, ws_col, ws_xpixel: 0, ws_ypixel: 0 }) }
        .expect("a resize");
}

/// Starts `command` on a terminal of its own, as a login would.
pub fn spawn(mut command: Command, cols: u16, rows: u16) -> (File, Child) {
    let (master, path) = pty();
    let slave =
        File::options().read(true).write(true).custom_flags(nix::libc::O_NOCTTY).open(path).expect("a pty");
    set_size(&master, cols, rows);
    let end = || slave.try_clone().expect("a copy");
    command.stdin(end()).stdout(end()).stderr(end());
    // SAFETY: between fork and exec the closure makes two system calls and allocates nothing.
    unsafe { command.pre_exec(|| Ok(nix::unistd::setsid().and_then(|_| take_terminal(0, 0)).map(drop)?)) };
    (master, command.spawn().expect("the program"))
}
