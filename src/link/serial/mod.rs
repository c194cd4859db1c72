//! A serial device, which may be unplugged and come back.

mod device;
mod listing;
mod lock;
mod modem;
#[cfg(test)]
mod tests;
mod watcher;

use std::collections::VecDeque;
use std::os::fd::{AsFd, BorrowedFd};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use nix::errno::Errno;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};

use self::device::{Absent, Device};
use super::{Interest, Link, Received, cause};
use crate::settings::{Flow, LineSignal, ModemLine, ModemOutputs, ModemStatus, Port, Switch};

const RECONNECT_CHECK: Duration = Duration::from_millis(250);
/// Under PARMRK the driver doubles this byte, and puts it and a NUL before a garbled one.
const MARK: u8 = 0xff;

/// How a device is set up, each time that it is opened.
pub struct SerialSetup {
    pub path: PathBuf,
    pub port: Port,
    pub flow: Flow,
    pub outputs: ModemOutputs,
    /// The device need not be there at the start, and each return of it is a new connection.
    pub reconnects: bool,
}

/// Why there is no device, and when to look for it again.
struct Wanting {
    why: String,
    again: Instant,
}

impl Wanting {
    fn new(why: &str) -> Self {
        Self { why: why.to_owned(), again: Instant::now() + RECONNECT_CHECK }
    }
}

pub struct Serial {
    setup: SerialSetup,
    device: Result<Device, Wanting>,
    keeps_its_speed: bool,
    /// The device is back, and the session has yet to hear of that.
    has_returned: bool,
    /// Bytes from the driver, with its marks still in.
    marked: VecDeque<u8>,
}

impl Serial {
    pub fn open(setup: SerialSetup) -> Result<Self> {
        let device = Err(Wanting::new("Waiting for the device to be plugged in"));
        let mut serial =
            Self { setup, device, keeps_its_speed: false, has_returned: false, marked: VecDeque::new() };
        match serial.attach() {
            Err(error) if !(serial.setup.reconnects && error.is::<Absent>()) => Err(error),
            _ => Ok(serial),
        }
    }

    /// The devices that this machine has.
    pub fn list() -> Result<Vec<PathBuf>> {
        listing::ports()
    }

    fn attach(&mut self) -> Result<()> {
        let SerialSetup { path, port, flow, outputs, .. } = &self.setup;
        let device = Device::open(path, *port, *flow)?;
        self.keeps_its_speed = device.modem.is_some() && !listing::is_usb_modem(path);
        self.device = Ok(device);
        outputs.chosen().for_each(|(line, level)| _ = self.set_modem_line(line, level));
        Ok(())
    }

    /// The device is closed at once, or it would come back under another name.
    fn detach(&mut self) {
        self.device = Err(Wanting::new("Device disconnected, waiting for it to return"));
        self.marked.clear();
    }

    fn device(&mut self) -> Result<&mut Device> {
        self.device.as_mut().ok().with_context(|| format!("{} is unplugged", self.setup.path.display()))
    }

    /// Reads or writes, and takes any failure for an unplugged device.
    fn transfer(&mut self, call: impl FnOnce(BorrowedFd) -> nix::Result<usize>) -> usize {
        match self.fd().map(call) {
            Some(Ok(count @ 1..)) => return count,
            None | Some(Err(Errno::EAGAIN | Errno::EINTR)) => {}
            Some(_) => self.detach(),
        }
        0
    }
}

/// macOS tells of a hang-up only if it is asked to.
fn has_hung_up(fd: BorrowedFd) -> bool {
    let mut watched = [PollFd::new(fd, PollFlags::POLLHUP)];
    poll(&mut watched, PollTimeout::ZERO) == Ok(1)
        && watched[0]
            .revents()
            .is_some_and(|events| events.intersects(PollFlags::POLLHUP | PollFlags::POLLERR))
}

/// Takes the sound bytes from the start of `marked`, or one garbled byte.
fn unmark(marked: &mut VecDeque<u8>, buffer: &mut [u8]) -> Received {
    let mut count = 0;
    while count < buffer.len() {
        let (byte, length) = match (marked.front(), marked.get(1), marked.get(2)) {
            (Some(&MARK), Some(&0), Some(&garbled)) if count == 0 => {
                marked.drain(..3);
                return Received::Garbled(garbled);
            }
            (None, ..) | (Some(&MARK), None | Some(0), _) => break,
            (Some(&MARK), Some(&MARK), _) => (MARK, 2),
            (Some(&byte), ..) => (byte, 1),
        };
        marked.drain(..length);
        buffer[count] = byte;
        count += 1;
    }
    if count > 0 { Received::Bytes(count) } else { Received::Nothing }
}

impl Link for Serial {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        self.device.as_ref().ok().map(|device| device.port.as_fd())
    }

    fn wake_at(&self) -> Option<Instant> {
        let unfinished = [MARK, 0].iter().take(self.marked.len()).eq(&self.marked);
        (self.has_returned || !unfinished).then(Instant::now)
    }

    fn tend(&mut self) {
        match &mut self.device {
            Ok(device) if has_hung_up(device.port.as_fd()) => self.detach(),
            Ok(Device { modem, port, .. }) => modem.iter_mut().for_each(|modem| modem.refresh(port)),
            Err(wanting) if wanting.again <= Instant::now() => {
                wanting.again = Instant::now() + RECONNECT_CHECK;
                match self.attach() {
                    Ok(()) => self.has_returned = true,
                    Err(error) if error.is::<Absent>() => {}
                    Err(error) => {
                        self.device = Err(Wanting::new(&format!("Waiting for the device: {error}")))
                    }
                }
            }
            Err(_) => {}
        }
    }

    /// Linux's `poll` tells of a hang-up whatever it is asked for. On macOS the next read or wake-up finds it.
    fn alarm(&self) -> Interest<'_> {
        let Device { modem, port, .. } = self.device.as_ref().ok()?;
        let bell = modem.as_ref().and_then(|modem| modem.alarm());
        Some(bell.map_or((port.as_fd(), PollFlags::empty()), |bell| (bell, PollFlags::POLLIN)))
    }

    fn tend_at(&self) -> Option<Instant> {
        self.device.as_ref().err().map(|wanting| wanting.again)
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        if std::mem::take(&mut self.has_returned) {
            return Ok(if self.setup.reconnects { Received::Reconnected } else { Received::Resumed });
        }
        if self.wake_at().is_none() {
            let count = self.transfer(|fd| nix::unistd::read(fd, buffer));
            self.marked.extend(&buffer[..count]);
        }
        Ok(unmark(&mut self.marked, buffer))
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        Ok(self.transfer(|fd| nix::unistd::write(fd, bytes)))
    }

    fn place(&self) -> Option<String> {
        Some(self.setup.path.display().to_string())
    }

    fn has_port(&self) -> bool {
        true
    }

    fn keeps_its_speed(&self) -> bool {
        self.keeps_its_speed
    }

    fn set_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.device.iter_mut().try_for_each(|device| device.configure(port, flow))?;
        (self.setup.port, self.setup.flow) = (port, flow);
        Ok(())
    }

    fn signal(&mut self, _: LineSignal, switch: Switch) -> Result<()> {
        self.device()?.set_break(switch)
    }

    fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        self.setup.outputs.set(line, level);
        let device = self.device()?;
        device.restore_flow();
        let modem =
            device.modem.as_mut().with_context(|| format!("this device has no {} line", line.name()))?;
        modem.set(&device.port, line, level).map_err(|error| anyhow!(cause(&error)))
    }

    fn modem_status(&self) -> Option<ModemStatus> {
        Some(self.device.as_ref().ok()?.modem.as_ref()?.status)
    }

    fn in_flight(&self) -> usize {
        self.device.as_ref().map_or(0, Device::unsent)
    }

    fn recall(&mut self) -> usize {
        self.device.as_ref().map_or(0, Device::discard_output)
    }

    fn is_held(&self) -> bool {
        self.device.as_ref().is_ok_and(Device::is_held)
    }

    fn ignore_cts(&mut self) {
        self.device.iter_mut().for_each(|device| device.heed_cts(Switch::Off));
    }

    fn is_unplugged(&self) -> bool {
        self.device.is_err()
    }

    fn starts_afresh(&self) -> bool {
        self.setup.reconnects
    }

    fn trouble(&self) -> Option<String> {
        self.device.as_ref().err().map(|wanting| wanting.why.clone())
    }
}
