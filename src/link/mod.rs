//! The way to the host, and to the printer. Nothing here blocks.

mod network;
mod pause;
mod printer;
mod pty;
mod readiness;
mod restarting;
mod serial;
mod telnet;
mod terminfo;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

use std::io;
use std::os::fd::BorrowedFd;
use std::time::Instant;

use anyhow::{Result, bail};
use nix::poll::PollFlags;

pub use network::{Address, Network};
pub use printer::{Printer, PrinterTarget};
pub use pty::{CannotStart, Program, Pty};
pub use readiness::await_ready;
pub use restarting::Restarting;
pub use serial::{Serial, SerialSetup};
pub use telnet::Telnet;
pub use terminfo::{CompiledEntry, TermEntry};

use crate::settings::{Encoding, Flow, LineSignal, ModemLine, ModemStatus, Port, Switch};
pub use crate::text::cause;

/// The size of the screen, as the host is told it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowSize {
    pub cols: u16,
    pub rows: u16,
}

/// What a tty driver must know of the keys to edit a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typing {
    pub erase: u8,
    pub encoding: Encoding,
}

#[derive(Debug)]
pub enum Received {
    /// This many bytes are in the buffer.
    Bytes(usize),
    /// This byte came with a parity or framing error.
    Garbled(u8),
    /// A link that was down is up again, with a host that knows nothing of what went before.
    Reconnected,
    /// A device is back, and the host may not have noticed that it was away.
    Resumed,
    Nothing,
    Ended(Ending),
}

/// How a host went away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ending {
    pub status: u8,
    pub message: Option<String>,
}

impl Ending {
    pub fn status(status: u8) -> Self {
        Self { status, message: None }
    }

    /// The status that shells give for a death by signal.
    pub fn signal(number: i32) -> Self {
        Self::status(128u8.wrapping_add(number as u8))
    }
}

/// The keys with which an operator gets through a form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormKey {
    Tab,
    Send,
}

/// A descriptor and what to wait for on it, or nothing.
pub type Interest<'a> = Option<(BorrowedFd<'a>, PollFlags)>;

pub trait Link {
    /// What to poll, while there is something.
    fn fd(&self) -> Option<BorrowedFd<'_>>;

    /// When to call `receive` although `fd` is quiet.
    fn wake_at(&self) -> Option<Instant> {
        None
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received>;

    /// Sees to what cannot wait until the host is next read. Call it after every wake-up.
    fn tend(&mut self) {}

    /// What to poll for that, and when to call it although all is quiet.
    fn alarm(&self) -> Interest<'_> {
        None
    }

    fn tend_at(&self) -> Option<Instant> {
        None
    }

    /// Call it at the start, and after each SIGCHLD.
    fn look_at_child(&mut self) -> Result<()> {
        Ok(())
    }

    /// Sends what fits now, and says how much that was.
    fn send(&mut self, bytes: &[u8]) -> Result<usize>;

    /// Whether the link has bytes of its own that wait for a call of `send`.
    fn is_sending(&self) -> bool {
        false
    }

    /// How many bytes the driver has taken and not yet put on the line.
    fn in_flight(&self) -> usize {
        0
    }

    /// Takes back what the driver has yet to put on the line, where it allows that. Says how many bytes.
    fn recall(&mut self) -> usize {
        0
    }

    /// Whether CTS keeps the port from sending.
    fn is_held(&self) -> bool {
        false
    }

    /// Lets the port send whatever CTS says, until it is set again, a break ends or a modem line is set.
    fn ignore_cts(&mut self) {}

    /// Whether bytes really go at the speed that the port was set to.
    fn keeps_its_speed(&self) -> bool {
        false
    }

    /// How many bytes `send` has taken, all told, that will never leave because the host had gone.
    fn lost(&self) -> usize {
        0
    }

    /// How many at the start of `bytes` must be sent together.
    fn indivisible(&self, _bytes: &[u8]) -> usize {
        1
    }

    fn resize(&mut self, _size: WindowSize) {}

    fn set_typing(&mut self, _typing: Typing) {}

    /// Whether Ctrl-S has stopped the host's output.
    fn is_output_stopped(&self) -> bool {
        false
    }

    fn restart_output(&mut self) {}

    /// The terminal has become the model `name`, which hosts know as `term`.
    fn model_changed(&mut self, _name: &str, _term: &str) {}

    /// The model that a built-in host wants the terminal to become.
    fn wanted_model(&self) -> Option<&'static str> {
        None
    }

    /// The key that a built-in host wants Return to stand for, on this row of its form.
    fn return_in_form(&self, _row: usize) -> Option<FormKey> {
        None
    }

    /// The device or the address, for the bar. A program has none.
    fn place(&self) -> Option<String> {
        None
    }

    /// Whether there is a serial port, here or far away, whose speed and frame can be set.
    fn has_port(&self) -> bool {
        false
    }

    /// Asks for a path that leaves every byte as it is, for a transfer, or gives that up again.
    fn set_binary(&mut self, _: Switch) {}

    /// Whether the other end has yet to answer that.
    fn is_negotiating(&self) -> bool {
        false
    }

    /// Whether a control code from the host may not arrive as it was sent.
    fn spoils_controls(&self) -> bool {
        false
    }

    fn is_telnet(&self) -> bool {
        false
    }

    /// Why the host is gone until the link has reconnected, if it is. Nothing should be kept for it.
    fn outage(&self) -> Option<&str> {
        None
    }

    fn is_down(&self) -> bool {
        self.outage().is_some()
    }

    /// Whether the device is gone for now. Unlike in an outage, typing is kept for it.
    fn is_unplugged(&self) -> bool {
        false
    }

    /// Whether the host is out of reach for now, either way.
    fn is_cut(&self) -> bool {
        self.is_down() || self.is_unplugged()
    }

    /// Whether what follows a cut is a new connection, which must get nothing that was meant for the old.
    fn starts_afresh(&self) -> bool {
        self.is_down()
    }

    /// All that was sent must have left.
    fn set_port(&mut self, _port: Port, _flow: Flow) -> Result<()> {
        Ok(())
    }

    /// Starts a signal, or ends it. All that was sent must have left. A port hangs up by its DTR instead.
    fn signal(&mut self, signal: LineSignal, _: Switch) -> Result<()> {
        bail!("this link has no {}", if signal == LineSignal::Disconnect { "DTR line" } else { "break" })
    }

    /// The level holds for later connections too.
    fn set_modem_line(&mut self, line: ModemLine, _: Switch) -> Result<()> {
        Err(no_such_line(line))
    }

    fn modem_status(&self) -> Option<ModemStatus> {
        None
    }

    /// Why the host cannot be reached for now.
    fn trouble(&self) -> Option<String> {
        None
    }
}

/// The link of a session that has no host.
pub struct Unplugged;

impl Link for Unplugged {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    fn receive(&mut self, _: &mut [u8]) -> Result<Received> {
        Ok(Received::Nothing)
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        Ok(bytes.len())
    }
}

fn no_such_line(line: ModemLine) -> anyhow::Error {
    anyhow::anyhow!("this link has no {} line (a serial port and --rfc2217 have)", line.name())
}

/// Whether an error only means "not now".
pub fn would_block(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}
