//! The user's terminal: raw mode, reads and writes that never block, and putting it all back.

use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::{Mutex, Once};

use anyhow::{Context, Result};
use crossterm::cursor::{SetCursorStyle, Show};
use crossterm::queue;
use crossterm::style::Print;
use crossterm::terminal::{
    self, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
};
use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, poll};
use ratatui::layout::Size;

use crate::settings::Switch;

const MOUSE_OFF: &[u8] = b"\x1b[?1000;1003;1006l";
/// How long a terminal that has stopped reading may delay our exit, in milliseconds.
const LAST_WORDS_WAIT: u16 = 500;

/// The flags of standard input and output before we took them. Global, for the sake of the panic hook.
static TAKEN: Mutex<Option<[OFlag; 2]>> = Mutex::new(None);

pub fn require_terminal() -> Result<()> {
    let missing = [("input", io::stdin().is_terminal()), ("output", io::stdout().is_terminal())];
    match missing.into_iter().find(|(_, is_terminal)| !is_terminal) {
        Some((end, _)) => anyhow::bail!(
            "standard {end} is not a terminal (to turn bytes into a screen, use `visterm render`)"
        ),
        None => Ok(()),
    }
}

/// The user's terminal has gone away.
pub struct Vanished;

/// What the mouse reports. While it reports nothing, the terminal's own selection works.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tracking {
    #[default]
    Off,
    /// Selection still works.
    WheelAsArrows,
    Buttons,
    Motion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Modes {
    /// The keypad is in application mode.
    pub keypad: Switch,
    pub mouse: Tracking,
}

/// Dropping it restores the terminal.
pub struct Console {
    input: io::Stdin,
    output: io::Stdout,
    /// Bytes that the terminal has not taken yet.
    pub pending: Vec<u8>,
    modes: Modes,
}

impl Console {
    pub fn open() -> Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                restore(&[], &[]);
                report(panic);
            }));
        });
        let mut console =
            Self { input: io::stdin(), output: io::stdout(), pending: Vec::new(), modes: Modes::default() };
        console.enter()?;
        Ok(console)
    }

    /// Takes the terminal, at the start or after a suspension.
    pub fn enter(&mut self) -> Result<()> {
        // A shell may have changed the modes while we were stopped, and crossterm sets them only once.
        terminal::disable_raw_mode()
            .and_then(|()| terminal::enable_raw_mode())
            .context("cannot set up the terminal")?;
        let flags = |fd| fcntl(fd, FcntlArg::F_GETFL).map(OFlag::from_bits_retain);
        let before = [flags(self.input())?, flags(self.output())?];
        if let Ok(mut taken) = TAKEN.lock() {
            taken.get_or_insert(before);
        }
        for (fd, flags) in [self.input(), self.output()].into_iter().zip(before) {
            fcntl(fd, FcntlArg::F_SETFL(flags | OFlag::O_NONBLOCK))?;
        }
        self.modes = Modes::default();
        queue!(self.pending, EnterAlternateScreen, DisableLineWrap, Print("\x1b[?2004h"))?;
        Ok(())
    }

    /// Gives the terminal back, with `parting` written to its own screen.
    pub fn leave(&mut self, parting: &[u8]) {
        restore(&std::mem::take(&mut self.pending), parting);
    }

    pub fn input(&self) -> BorrowedFd<'_> {
        self.input.as_fd()
    }

    pub fn output(&self) -> BorrowedFd<'_> {
        self.output.as_fd()
    }

    /// A terminal that does not know its size, such as one on a serial line, is taken to be 80 by 24.
    pub fn size(&self) -> Size {
        let size = terminal::window_size().map(|size| Size::new(size.columns, size.rows));
        size.ok().filter(|&size| size != Size::ZERO).unwrap_or(Size::new(80, 24))
    }

    /// A cell in pixels, if the terminal has told the kernel.
    pub fn cell_size(&self) -> Option<Size> {
        let size = terminal::window_size().ok()?;
        Some(Size::new(size.width.checked_div(size.columns)?, size.height.checked_div(size.rows)?))
            .filter(|cell| cell.width > 0 && cell.height > 0)
    }

    /// Sets the modes that differ from those last set.
    pub fn set_modes(&mut self, modes: Modes) {
        let old = std::mem::replace(&mut self.modes, modes);
        if old.keypad != modes.keypad {
            self.pending.extend(if modes.keypad.is_on() { b"\x1b=" } else { b"\x1b>" });
        }
        if old.mouse != modes.mouse {
            self.pending.extend(MOUSE_OFF);
            self.pending.extend(match modes.mouse {
                Tracking::Off => &b""[..],
                Tracking::WheelAsArrows => b"\x1b[?1007h",
                Tracking::Buttons => b"\x1b[?1000;1006h",
                Tracking::Motion => b"\x1b[?1000;1003;1006h",
            });
        }
    }

    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Vanished> {
        match nix::unistd::read(self.input(), buffer) {
            Err(Errno::EAGAIN | Errno::EINTR) => Ok(0),
            Ok(0) | Err(_) => Err(Vanished),
            Ok(count) => Ok(count),
        }
    }

    /// Writes as much of `pending` as the terminal takes now.
    pub fn flush(&mut self) -> Result<(), Vanished> {
        if !self.pending.is_empty() {
            let written = write(self.output.as_fd(), &self.pending)?;
            self.pending.drain(..written);
        }
        Ok(())
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        self.leave(&[]);
    }
}

fn write(fd: BorrowedFd, bytes: &[u8]) -> Result<usize, Vanished> {
    match nix::unistd::write(fd, bytes) {
        Err(Errno::EAGAIN | Errno::EINTR) => Ok(0),
        result => result.map_err(|_| Vanished),
    }
}

/// Undoes everything, once. `unsent` goes first, since it may be the rest of a sequence.
fn restore(unsent: &[u8], parting: &[u8]) {
    let Some(flags) = TAKEN.lock().ok().and_then(|mut taken| taken.take()) else { return };
    let (input, output) = (io::stdin(), io::stdout());
    let mut all = unsent.to_vec();
    // Resetting the margins homes the cursor, so that goes before the switch of screens.
    all.extend(b"\x1b[m\x1b[r\x1b[H\x1b[2J\x1b>\x1b[?2004l".iter().chain(MOUSE_OFF));
    let _ = queue!(all, SetCursorStyle::DefaultUserShape, Show, EnableLineWrap, LeaveAlternateScreen);
    all.extend(parting);
    let mut rest = all.as_slice();
    let writable = || poll(&mut [PollFd::new(output.as_fd(), PollFlags::POLLOUT)], LAST_WORDS_WAIT) != Ok(0);
    while !rest.is_empty()
        && writable()
        && let Ok(written) = write(output.as_fd(), rest)
    {
        rest = &rest[written..];
    }
    for (fd, flags) in [input.as_fd(), output.as_fd()].into_iter().zip(flags) {
        let _ = fcntl(fd, FcntlArg::F_SETFL(flags));
    }
    let _ = terminal::disable_raw_mode();
}
