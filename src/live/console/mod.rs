//! The user's terminal: raw mode, reads and writes that never block, and putting it all back.
//!
//! `outer.rs` says what that terminal can do, and `modes.rs` what it is asked to turn on.

mod end;
mod modes;
mod outer;
mod raw;

use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::{Arc, Mutex, Once};

use anyhow::{Context, Result};
use crossterm::cursor::{SetCursorStyle, Show};
use crossterm::queue;

use crossterm::terminal::{
    self, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
};
use nix::errno::Errno;
use nix::poll::PollFlags;
use nix::sys::termios::tcdrain;
use nix::unistd::{getpgrp, tcgetpgrp};
use ratatui::layout::Size;

use self::end::End;
pub use self::modes::{Modes, Tracking};
pub use self::outer::Outer;
use crate::link::await_ready;

/// How long a terminal that has stopped reading may delay our exit, in milliseconds.
const LAST_WORDS_WAIT: u16 = 500;

/// Standard input and output, while we have the terminal. Global, for the sake of the panic hook.
static TAKEN: Mutex<Option<Arc<[End; 2]>>> = Mutex::new(None);

/// Started in the background, we stop here until we are brought to the foreground.
pub fn require_terminal() -> Result<()> {
    let missing = [("input", io::stdin().is_terminal()), ("output", io::stdout().is_terminal())];
    match missing.into_iter().find(|(_, is_terminal)| !is_terminal) {
        Some((end, _)) => anyhow::bail!(
            "standard {end} is not a terminal (to turn bytes into a screen, use `visterm render`; to drive a host, `visterm script`)"
        ),
        None => Outer::from_environment().check()?,
    }
    // The modes that we would save now are those of the shell's line editor.
    if in_background() {
        tcdrain(io::stdin()).context("cannot take the terminal from the background")?;
    }
    Ok(())
}

pub fn in_background() -> bool {
    tcgetpgrp(io::stdin()).is_ok_and(|group| group != getpgrp())
}

/// The user's terminal has gone away.
pub struct Vanished;

/// Dropping it restores the terminal.
pub struct Console {
    ends: Arc<[End; 2]>,
    /// Bytes that the terminal has not taken yet.
    pub pending: Vec<u8>,
    modes: Modes,
    /// The view has given the cursor a shape.
    pub shaped: bool,
}

impl Console {
    pub fn open() -> Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                restore(
                    &[modes::KEYPAD_OFF, SetCursorStyle::DefaultUserShape.to_string().as_bytes()].concat(),
                    &[],
                );
                report(panic);
            }));
        });
        let ends = Arc::new([End::open(io::stdin().as_fd())?, End::open(io::stdout().as_fd())?]);
        let mut console = Self { ends, pending: Vec::new(), modes: Modes::default(), shaped: false };
        console.enter()?;
        Ok(console)
    }

    /// Takes the terminal, at the start or after a suspension.
    pub fn enter(&mut self) -> Result<()> {
        raw::enter().context("cannot set up the terminal")?;
        if let Ok(mut taken) = TAKEN.lock() {
            *taken = Some(self.ends.clone());
        }
        self.ends.iter().try_for_each(End::take)?;
        self.modes = Modes::default();
        queue!(self.pending, EnterAlternateScreen, DisableLineWrap)?;
        self.pending.extend(modes::TAKE);
        Ok(())
    }

    /// Gives the terminal back, with `parting` written to its own screen.
    pub fn leave(&mut self, parting: &[u8]) {
        self.set_modes(Modes::default());
        self.unshape_cursor();
        restore(&std::mem::take(&mut self.pending), parting);
    }

    /// xterm takes the default shape to be a blinking block, so it is asked for only if need be.
    pub fn unshape_cursor(&mut self) {
        if std::mem::take(&mut self.shaped) {
            let _ = queue!(self.pending, SetCursorStyle::DefaultUserShape);
        }
    }

    pub fn input(&self) -> BorrowedFd<'_> {
        self.ends[0].as_fd()
    }

    pub fn output(&self) -> BorrowedFd<'_> {
        self.ends[1].as_fd()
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
        self.modes.change(modes, &mut self.pending);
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
            let written = write(self.output(), &self.pending)?;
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
    let Some(ends) = TAKEN.lock().ok().and_then(|mut taken| taken.take()) else { return };
    let output = &ends[1];
    let mut all = unsent.to_vec();
    // Resetting the margins homes the cursor, so that goes before the switch of screens.
    all.extend(modes::GIVE_BACK.iter().chain(b"\x1b[m\x1b[r\x1b[H\x1b[2J"));
    let _ = queue!(all, Show, EnableLineWrap, LeaveAlternateScreen);
    all.extend(parting);
    let mut rest = all.as_slice();
    let wanted = [(output.as_fd(), PollFlags::POLLOUT)];
    let writable = || await_ready(&wanted, LAST_WORDS_WAIT.into()) != Ok(vec![PollFlags::empty()]);
    while !rest.is_empty()
        && writable()
        && let Ok(written) = write(output.as_fd(), rest)
    {
        rest = &rest[written..];
    }
    ends.iter().for_each(End::give_back);
    // In the background the modes are another job's, and setting them would stop us.
    if !in_background() {
        raw::leave();
    }
}
