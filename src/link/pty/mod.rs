//! A program on a pseudo-terminal.

mod bare;
mod environment;
mod line_break;
#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, OwnedFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use nix::fcntl::{FcntlArg, FdFlag, OFlag, fcntl, open};
use nix::pty::{Winsize, openpty};
use nix::sys::signal::{SigHandler, SigSet, Signal, killpg, signal};
use nix::sys::stat::Mode;
use nix::sys::termios::{InputFlags, SetArg, SpecialCharacterIndices, Termios, tcgetattr, tcsetattr};
use nix::unistd::Pid;
use tempfile::TempDir;

use super::{Ending, Link, Received, TermEntry, Typing, WindowSize, cause, would_block};
use crate::settings::{Encoding, LineSignal, Switch};

/// How often to look whether a child that closed its terminal has opened it again.
const REOPEN_CHECK: Duration = Duration::from_millis(250);

/// More than a pseudo-terminal holds. What comes after this much is not from a child that has died.
const MOST_AFTER_DEATH: usize = 128 * 1024;

/// In packet mode each read starts with 0 for data, or is one byte of news (ioctl_tty(2), TIOCPKT).
const OUTPUT_STOPPED: u8 = 4;
const OUTPUT_STARTED: u8 = 8;

nix::ioctl_write_ptr_bad!(set_window_size, nix::libc::TIOCSWINSZ, Winsize);
#[cfg(not(any(target_os = "netbsd", target_os = "openbsd")))]
nix::ioctl_write_ptr_bad!(set_packet_mode, nix::libc::TIOCPKT, nix::libc::c_int);
// libc lacks TIOCPKT for these two. The number is that of <sys/ttycom.h>.
#[cfg(any(target_os = "netbsd", target_os = "openbsd"))]
nix::ioctl_write_ptr!(set_packet_mode, b't', 112, nix::libc::c_int);
nix::ioctl_write_int_bad!(take_terminal, nix::libc::TIOCSCTTY);

#[derive(Clone, Debug)]
pub struct Program {
    pub path: OsString,
    pub args: Vec<OsString>,
    pub term: TermEntry,
    pub size: WindowSize,
    pub typing: Typing,
    /// What the Up key sends. On an ADDS that is Ctrl-Z, which then cannot suspend.
    pub up: Vec<u8>,
    /// Bytes pass untouched from the start, as on a bare line.
    pub raw: bool,
}

/// The program could not be run.
#[derive(Debug)]
pub struct CannotStart(OsString, io::Error);

impl CannotStart {
    /// The status that a shell would give.
    pub fn status(&self) -> u8 {
        if self.1.kind() == io::ErrorKind::NotFound { 127 } else { 126 }
    }
}

impl fmt::Display for CannotStart {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "cannot run {}: {}", self.0.display(), cause(&self.1))
    }
}

impl std::error::Error for CannotStart {}

/// Dropping it closes the master, which hangs up the child.
pub struct Pty {
    master: File,
    slave_path: PathBuf,
    child: Pid,
    /// The last read, and the length of its header: 0 where the system has no packet mode.
    packet: Vec<u8>,
    header: usize,
    output_stopped: bool,
    ending: Option<Ending>,
    read_since_death: usize,
    lost: usize,
    /// While no process has the terminal open: since when, and when to look again.
    closed: Option<(Instant, Instant)>,
    _terminfo: Option<TempDir>,
}

fn winsize(size: WindowSize) -> Winsize {
    Winsize { ws_row: size.rows, ws_col: size.cols, ws_xpixel: 0, ws_ypixel: 0 }
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
const ERASES_UTF8: InputFlags = InputFlags::IUTF8;
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
const ERASES_UTF8: InputFlags = InputFlags::empty();

impl Typing {
    fn apply(self, modes: &mut Termios) {
        modes.control_chars[SpecialCharacterIndices::VERASE as usize] = self.erase;
        modes.input_flags.set(ERASES_UTF8, matches!(self.encoding, Encoding::Auto | Encoding::Utf8));
    }
}

impl Pty {
    pub fn spawn(program: Program) -> Result<Self> {
        let pty = openpty(&winsize(program.size), None).context("cannot open a pseudo-terminal")?;
        for end in [&pty.master, &pty.slave] {
            fcntl(end, FcntlArg::F_SETFD(FdFlag::FD_CLOEXEC))?;
        }
        fcntl(&pty.master, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        let slave_path = nix::unistd::ttyname(&pty.slave)?;
        let mut modes = tcgetattr(&pty.slave)?;
        program.typing.apply(&mut modes);
        let suspend = &mut modes.control_chars[SpecialCharacterIndices::VSUSP as usize];
        if program.up == [*suspend] {
            *suspend = nix::libc::_POSIX_VDISABLE;
        }
        if program.raw {
            bare::strip(&mut modes);
        }
        tcsetattr(&pty.slave, SetArg::TCSANOW, &modes)?;
        // SAFETY: the descriptor is open and the pointer is to a live integer.
        let header = usize::from(unsafe { set_packet_mode(pty.master.as_raw_fd(), &1) }.is_ok());

        let mut command = Command::new(&program.path);
        let entry = environment::prepare(command.args(&program.args), &program.term)?;
        command.stdin(pty.slave.try_clone()?).stdout(pty.slave.try_clone()?).stderr(pty.slave);
        // SAFETY: between fork and exec the closure only makes system calls, and installs no handler.
        unsafe {
            command.pre_exec(|| {
                nix::unistd::setsid()?;
                take_terminal(nix::libc::STDIN_FILENO, 0)?;
                // What we were started to ignore or block is no business of a new terminal's.
                Signal::iterator().for_each(|each| _ = signal(each, SigHandler::SigDfl));
                Ok(SigSet::empty().thread_set_mask()?)
            });
        }
        let child = Pid::from_raw(
            command.spawn().map_err(|error| CannotStart(program.path, error))?.id().cast_signed(),
        );
        Ok(Self {
            master: pty.master.into(),
            slave_path,
            child,
            packet: Vec::new(),
            header,
            output_stopped: false,
            ending: None,
            read_since_death: 0,
            lost: 0,
            closed: None,
            _terminfo: entry,
        })
    }

    /// The program's end of the terminal.
    fn open_slave(&self) -> nix::Result<OwnedFd> {
        let flags = OFlag::O_RDWR | OFlag::O_NOCTTY | OFlag::O_NONBLOCK | OFlag::O_CLOEXEC;
        open(&self.slave_path, flags, Mode::empty())
    }

    /// Goes through the program's end if it can, since at ours macOS drops the output that we have yet to read.
    fn set_modes(&self, modes: &Termios) -> nix::Result<()> {
        let slave = self.open_slave();
        tcsetattr(slave.as_ref().map_or(self.master.as_fd(), AsFd::as_fd), SetArg::TCSANOW, modes)
    }

    /// A child that stops itself has no shell to bring it back, so we do.
    fn exit_status(&self) -> Result<Option<ExitStatus>> {
        let (mut status, flags) = (0, nix::libc::WNOHANG | nix::libc::WUNTRACED);
        // SAFETY: the pointer is to a live integer. nix's own call fails on a real-time signal.
        let changed =
            nix::Error::result(unsafe { nix::libc::waitpid(self.child.as_raw(), &mut status, flags) })?;
        let mut status = (changed != 0).then(|| ExitStatus::from_raw(status));
        if status.take_if(|status| status.stopped_signal().is_some()).is_some() {
            let _ = killpg(self.child, Signal::SIGCONT);
        }
        Ok(status)
    }
}

impl Link for Pty {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        self.closed.is_none().then(|| self.master.as_fd())
    }

    fn wake_at(&self) -> Option<Instant> {
        if self.ending.is_some() { Some(Instant::now()) } else { self.closed.map(|(_, again)| again) }
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        let closed = self.closed.take();
        self.packet.resize(self.header + buffer.len(), 0);
        match self.master.read(&mut self.packet) {
            _ if self.read_since_death > MOST_AFTER_DEATH => {}
            Ok(count @ 1..) => {
                let (header, data) = self.packet[..count].split_at(self.header);
                match header {
                    [news] if news & OUTPUT_STOPPED != 0 => self.output_stopped = true,
                    [news] if news & OUTPUT_STARTED != 0 => self.output_stopped = false,
                    _ => {}
                }
                // On macOS, news of changed modes has the modes after it.
                let data = if header.iter().any(|&news| news != 0) { &[] } else { data };
                buffer[..data.len()].copy_from_slice(data);
                self.read_since_death += self.ending.as_ref().map_or(0, |_| count);
                return Ok(Received::Bytes(data.len()));
            }
            Err(error) if would_block(&error) => {}
            // Linux reports a closed terminal as EIO, and the BSDs as the end of the file.
            Ok(0) | Err(_) => {
                let now = Instant::now();
                self.closed = Some((closed.map_or(now, |(since, _)| since), now + REOPEN_CHECK));
            }
        }
        // The child's last words have been read since its death.
        Ok(self.ending.clone().map_or(Received::Nothing, Received::Ended))
    }

    fn look_at_child(&mut self) -> Result<()> {
        if self.ending.is_none()
            && let Some(status) = self.exit_status()?
        {
            let code = Ending::status(status.code().unwrap_or_default() as u8);
            self.ending = Some(status.signal().map_or(code, Ending::signal));
        }
        Ok(())
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        match self.master.write(bytes) {
            Err(error) if would_block(&error) => Ok(0),
            Ok(count) if self.ending.is_none() => Ok(count),
            // Nobody is left to read, and `receive` will say so.
            _ => {
                self.lost += bytes.len();
                Ok(bytes.len())
            }
        }
    }

    fn lost(&self) -> usize {
        self.lost
    }

    fn resize(&mut self, size: WindowSize) {
        // SAFETY: the descriptor is open and the pointer is to a live `Winsize`.
        let _ = unsafe { set_window_size(self.master.as_raw_fd(), &winsize(size)) };
    }

    fn set_typing(&mut self, typing: Typing) {
        if let Ok(mut modes) = tcgetattr(&self.master) {
            typing.apply(&mut modes);
            let _ = self.set_modes(&modes);
        }
    }

    fn is_output_stopped(&self) -> bool {
        self.output_stopped
    }

    fn restart_output(&mut self) {
        if let Ok(modes) = tcgetattr(&self.master)
            && self.is_output_stopped()
            && modes.input_flags.contains(InputFlags::IXON)
        {
            let _ = self.send(&[modes.control_chars[SpecialCharacterIndices::VSTART as usize]]);
        }
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        if switch.is_off() {
            return Ok(());
        }
        if signal != LineSignal::Disconnect {
            return line_break::deliver(self);
        }
        // Closing the master is a loss of carrier, for which the system sends SIGHUP.
        self.master = File::open("/dev/null")?;
        let message = Some("the terminal hung up on the program".to_owned());
        self.ending.get_or_insert(Ending { message, ..Ending::signal(nix::libc::SIGHUP) });
        Ok(())
    }

    fn trouble(&self) -> Option<String> {
        let lasting = self.closed.is_some_and(|(since, _)| since.elapsed() >= REOPEN_CHECK);
        lasting.then(|| "The program closed its terminal but is still running".to_owned())
    }
}
