//! BREAK on a pseudo-terminal, which has no line: what a tty driver would do, by termios(3).

use std::io::Write;
use std::os::fd::AsFd;

use anyhow::{Result, ensure};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::signal::{Signal, killpg};
use nix::sys::termios::{FlushArg, InputFlags, LocalFlags, tcflush, tcgetattr};

use super::Pty;

pub fn deliver(pty: &Pty) -> Result<()> {
    let (mut master, slave) = (&pty.master, pty.open_slave());
    let modes = tcgetattr(master)?;
    if modes.input_flags.contains(InputFlags::IGNBRK) {
        return Ok(());
    }
    if modes.input_flags.contains(InputFlags::BRKINT) {
        if !modes.local_flags.contains(LocalFlags::NOFLSH) {
            // A program that has changed user may have closed its terminal to us.
            let _ = slave.map(|slave| tcflush(slave, FlushArg::TCIOFLUSH));
            tcflush(master, FlushArg::TCIFLUSH)?;
        }
        let group = nix::unistd::tcgetpgrp(master)?;
        // With no foreground job the group is 0, which would mean our own.
        ensure!(group.as_raw() > 0, "no program is in the foreground");
        return Ok(killpg(group, Signal::SIGINT)?);
    }
    if !modes.input_flags.contains(InputFlags::PARMRK) {
        return Ok(master.write_all(b"\0")?);
    }
    // The driver would double or strip the mark, so it goes in while neither is asked for.
    let mut unmarked = modes.clone();
    unmarked.input_flags.remove(InputFlags::PARMRK | InputFlags::ISTRIP);
    pty.set_modes(&unmarked)?;
    let written = master.write_all(b"\xff\0\0");
    // Linux reads what was written a moment later, or at once when its reader is polled.
    let _ = slave.map(|slave| poll(&mut [PollFd::new(slave.as_fd(), PollFlags::POLLIN)], PollTimeout::ZERO));
    pty.set_modes(&modes)?;
    Ok(written?)
}
