//! A serial device, which may be unplugged and come back.

mod device;
mod lock;

use std::collections::VecDeque;
use std::os::fd::{AsFd, BorrowedFd};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use nix::errno::Errno;
use serial2::SerialPort;

use self::device::Device;
use super::{Link, Received, cause};
use crate::settings::{Flow, LineSignal, Port, Switch};

const RECONNECT_CHECK: Duration = Duration::from_millis(250);
/// Under PARMRK the driver doubles this byte, and puts it and a NUL before a garbled one.
const MARK: u8 = 0xff;

pub struct Serial {
    path: PathBuf,
    port: Port,
    flow: Flow,
    /// The device, or when to look for it again.
    device: Result<Device, Instant>,
    /// Bytes from the driver, with its marks still in.
    marked: VecDeque<u8>,
}

impl Serial {
    pub fn open(path: PathBuf, port: Port, flow: Flow) -> Result<Self> {
        Ok(Self { device: Ok(Device::open(&path, port, flow)?), path, port, flow, marked: VecDeque::new() })
    }

    /// The devices that this machine has.
    pub fn list() -> Result<Vec<PathBuf>> {
        let mut ports = SerialPort::available_ports()?;
        // These names stay the same when a device is plugged in again.
        ports.extend(
            std::fs::read_dir("/dev/serial/by-id").into_iter().flatten().flatten().map(|entry| entry.path()),
        );
        ports.sort();
        Ok(ports)
    }

    /// Reads or writes, and takes any failure for an unplugged device.
    fn transfer(&mut self, call: impl FnOnce(BorrowedFd) -> nix::Result<usize>) -> usize {
        match self.fd().map(call) {
            Some(Ok(count @ 1..)) => return count,
            None | Some(Err(Errno::EAGAIN | Errno::EINTR)) => {}
            Some(_) => {
                self.device = Err(Instant::now() + RECONNECT_CHECK);
                self.marked.clear();
            }
        }
        0
    }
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
        self.device.as_ref().err().copied().or((!unfinished).then(Instant::now))
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        if self.device.as_ref().is_err_and(|&again| again <= Instant::now()) {
            self.device =
                Device::open(&self.path, self.port, self.flow).map_err(|_| Instant::now() + RECONNECT_CHECK);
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
        Some(self.path.display().to_string())
    }

    fn has_port(&self) -> bool {
        true
    }

    fn set_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.device.iter().try_for_each(|device| device.configure(port, flow))?;
        (self.port, self.flow) = (port, flow);
        Ok(())
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        let Ok(device @ Device { port, .. }) = &self.device else {
            bail!("{} is unplugged", self.path.display())
        };
        if switch.is_on() {
            device.drain();
        }
        match signal {
            LineSignal::Disconnect => {
                port.set_dtr(switch.is_off()).map_err(|_| anyhow!("this device has no DTR line"))
            }
            _ => port.set_break(switch.is_on()).map_err(|error| anyhow!(cause(&error))),
        }
    }

    fn in_flight(&self) -> usize {
        self.device.as_ref().map_or(0, Device::unsent)
    }

    fn recall(&mut self) {
        if let (Ok(device), 1..) = (&self.device, self.in_flight()) {
            let _ = device.port.discard_output_buffer();
        }
    }

    fn is_unplugged(&self) -> bool {
        self.device.is_err()
    }

    fn trouble(&self) -> Option<String> {
        self.is_unplugged().then(|| "Device disconnected, waiting for it to return".to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The sequences are those of termios(3), under PARMRK.
    #[test]
    fn a_marked_byte_is_garbled_and_a_doubled_mark_is_data() {
        let (mut marked, mut buffer) = (VecDeque::from(*b"a\xff\xff\xff\0b\xff\0"), [0; 8]);
        assert!(
            matches!(unmark(&mut marked, &mut buffer), Received::Bytes(2)) && buffer.starts_with(b"a\xff")
        );
        assert!(matches!(unmark(&mut marked, &mut buffer), Received::Garbled(b'b')));
        assert!(matches!(unmark(&mut marked, &mut buffer), Received::Nothing) && marked.len() == 2);
    }
}
