//! Raw mode on standard input.
//!
//! crossterm's needs TCGETS2, which qemu-user 7 lacks, and nix's `Termios` drops the flags that it has no name for.

use std::sync::{Mutex, PoisonError};

use nix::errno::Errno;
use nix::libc;

/// The modes that the terminal had, until they are put back.
static FOUND: Mutex<Option<libc::termios>> = Mutex::new(None);

/// Sets the modes each time, since a shell may have changed them while we were stopped.
pub fn enter() -> nix::Result<()> {
    // SAFETY: zeroes are valid modes, and the call only fills them in.
    let present = unsafe {
        let mut modes = std::mem::zeroed();
        Errno::result(libc::tcgetattr(libc::STDIN_FILENO, &mut modes)).map(|_| modes)
    }?;
    let mut modes = *FOUND.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(present);
    // SAFETY: the pointer is to live modes.
    unsafe { libc::cfmakeraw(&mut modes) };
    set(&modes)
}

pub fn leave() {
    let found = FOUND.lock().unwrap_or_else(PoisonError::into_inner).take();
    let _ = found.as_ref().map(set);
}

fn set(modes: &libc::termios) -> nix::Result<()> {
    // SAFETY: the pointer is to live modes.
    Errno::result(unsafe { libc::tcsetattr(libc::STDIN_FILENO, libc::TCSANOW, modes) }).map(drop)
}
