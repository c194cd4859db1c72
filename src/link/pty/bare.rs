//! A pseudo-terminal that stands in for a bare line: it echoes nothing, and keeps what is not read.

use std::fs::File;
use std::io::Read;

use nix::sys::termios::{LocalFlags, OutputFlags, SetArg, Termios, cfmakeraw, tcgetattr, tcsetattr};

use super::{MOST_AFTER_DEATH, Pty};

/// Under EXTPROC the driver leaves input alone, even if the program turns echo on as a byte arrives.
pub fn strip(modes: &mut Termios) {
    cfmakeraw(modes);
    modes.output_flags.remove(OutputFlags::ONLCR);
    modes.local_flags.insert(LocalFlags::EXTPROC);
}

impl Pty {
    /// Turns echo off again where EXTPROC does not hold, as after `stty sane`, or on macOS, which ignores it here.
    pub fn forbid_echo(&self) {
        if let Ok(mut modes) = tcgetattr(&self.master)
            && modes.local_flags.contains(LocalFlags::ECHO)
            && !(cfg!(target_os = "linux") && modes.local_flags.contains(LocalFlags::EXTPROC))
        {
            modes.local_flags.remove(LocalFlags::ECHO | LocalFlags::ECHONL);
            modes.local_flags.insert(LocalFlags::EXTPROC);
            let _ = self.set_modes(&modes);
        }
    }

    /// Takes back what a program that has ended was sent and did not read. macOS has dropped that by now.
    pub fn take_unread(&mut self) -> Vec<u8> {
        let mut unread = Vec::new();
        if let Ok(slave) = self.open_slave()
            && let Ok(mut modes) = tcgetattr(&slave)
        {
            // In line mode a prompt could not be read, since its line has no end.
            strip(&mut modes);
            let _ = tcsetattr(&slave, SetArg::TCSANOW, &modes);
            // The read fails once there is no more.
            let _ = File::from(slave).take(MOST_AFTER_DEATH as u64).read_to_end(&mut unread);
        }
        unread
    }
}
