//! An open serial device: its lock, its modes, and putting them back.
//!
//! Setting the modes, starting a break and closing all wait for the output to drain, which with CTS low is for
//! ever. So each comes only after flow control is off, and once the driver is empty.

use std::io;
use std::os::fd::{AsFd, AsRawFd};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail, ensure};
use nix::errno::Errno;
use nix::fcntl::{Flock, FlockArg};
use nix::libc;
use serial2::{FlowControl, KeepSettings, SerialPort};

use super::lock::{Busy, LockFiles};
use super::modem::Modem;
use crate::link::cause;
use crate::settings::{Flow, Parity, Port, Switch};

/// How long a driver that still holds output may delay closing.
const DRAIN_WAIT: Duration = Duration::from_millis(500);

nix::ioctl_none_bad!(take_exclusively, libc::TIOCEXCL);
nix::ioctl_none_bad!(share_again, libc::TIOCNXCL);
#[cfg(not(any(target_os = "netbsd", target_os = "openbsd")))]
nix::ioctl_read_bad!(count_unsent, libc::TIOCOUTQ, libc::c_int);
// libc lacks TIOCOUTQ for these two. The number is that of <sys/ttycom.h>.
#[cfg(any(target_os = "netbsd", target_os = "openbsd"))]
nix::ioctl_read!(count_unsent, b't', 115, libc::c_int);

/// There is no such device, for now.
#[derive(Debug)]
pub struct Absent(String);

impl std::fmt::Display for Absent {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Absent {}

/// Dropping it puts the settings back.
pub struct Device {
    /// First, so that the files are gone before a new device can get this one's name.
    _lock_files: LockFiles,
    /// A pseudo-terminal has none.
    pub modem: Option<Modem>,
    pub port: SerialPort,
    original: serial2::Settings,
    /// The driver uses RTS and CTS now, and should whenever it has not been told to ignore CTS.
    heeds_cts: bool,
    flow: Flow,
    _lock: Flock<std::fs::File>,
}

impl Device {
    pub fn open(path: &Path, wanted: Port, flow: Flow) -> Result<Self> {
        let refused = |error: io::Error| {
            let words = format!("cannot open {}: {}", path.display(), way_out(path, &error));
            if is_absent(&error) { Absent(words).into() } else { anyhow!(words) }
        };
        // This comes first, since opening and closing a port moves DTR under whoever has it.
        let lock_files =
            LockFiles::take(path).map_err(|busy| anyhow!("cannot open {}: {busy}", path.display()))?;
        let port = SerialPort::open(path, KeepSettings).map_err(refused)?;
        let original = port.get_configuration().map_err(refused)?;
        // Other programs honour one lock or the other, and root ignores TIOCEXCL.
        let lock = Flock::lock(port.as_fd().try_clone_to_owned()?.into(), FlockArg::LockExclusiveNonblock)
            .map_err(|_| refused(Errno::EBUSY.into()))?;
        // SAFETY: the descriptor is open, and the request takes no argument.
        let _ = unsafe { take_exclusively(port.as_raw_fd()) };
        let (modem, heeds_cts) =
            (Modem::new(&port), original.get_flow_control().ok() == Some(FlowControl::RtsCts));
        let mut device =
            Self { _lock_files: lock_files, modem, port, original, heeds_cts, flow, _lock: lock };
        device
            .configure(wanted, flow)
            .map_err(|error| anyhow!("cannot set {} to {error}", path.display()))?;
        Ok(device)
    }

    pub fn configure(&mut self, Port { baud, frame }: Port, flow: Flow) -> Result<()> {
        let mut settings = self.original.clone();
        settings.set_raw();
        settings.set_flow_control(flow_control((flow == Flow::Rts).into()));
        settings.set_stop_bits(frame.stop_bits.try_into()?);
        // A pseudo-terminal, which has no modem lines, has no frames either and refuses all but one.
        let framed = self.modem.is_some();
        if framed {
            settings.set_char_size(frame.data_bits.try_into()?);
        }
        let modes = settings.as_termios_mut();
        // `set_raw` has cleared the other parity flags.
        modes.c_cflag &= !STICK_PARITY.unwrap_or(0);
        modes.c_cflag |= libc::CLOCAL | libc::CREAD | if framed { parity_flags(frame.parity)? } else { 0 };
        modes.c_iflag &= !(libc::IGNPAR | libc::ISTRIP | libc::IGNBRK | libc::BRKINT | libc::IXANY);
        modes.c_iflag |= libc::INPCK | libc::PARMRK;
        let before = self.port.get_configuration();
        let applied = self.prepare_to_drain().and_then(|()| {
            let applied =
                set_speed(&mut settings, baud).and_then(|()| self.port.set_configuration(&settings));
            applied.map_err(|error| anyhow!(cause(&error)))
        });
        match (&applied, before) {
            (Ok(()), _) => (self.flow, self.heeds_cts) = (flow, flow == Flow::Rts),
            // A driver may have taken a part of what it refused.
            (Err(_), Ok(before)) => _ = set_at_once(&self.port, &before),
            (Err(_), Err(_)) => {}
        }
        self.restore_flow();
        applied.map_err(|error| anyhow!("{baud} baud {frame}: {error}"))
    }

    pub fn set_break(&mut self, switch: Switch) -> Result<()> {
        let ready = if switch.is_on() { self.prepare_to_drain() } else { Ok(()) };
        let set =
            ready.and_then(|()| self.port.set_break(switch.is_on()).map_err(|error| anyhow!(cause(&error))));
        if switch.is_off() || set.is_err() {
            self.restore_flow();
        }
        set
    }

    fn prepare_to_drain(&mut self) -> Result<()> {
        self.heed_cts(Switch::Off);
        ensure!(self.unsent() == 0, "the port does not send what it holds");
        Ok(())
    }

    pub fn restore_flow(&mut self) {
        self.heed_cts((self.flow == Flow::Rts).into());
    }

    pub fn heed_cts(&mut self, switch: Switch) {
        if std::mem::replace(&mut self.heeds_cts, switch.is_on()) != switch.is_on()
            && let Ok(mut settings) = self.port.get_configuration()
        {
            settings.set_flow_control(flow_control(switch));
            let _ = set_at_once(&self.port, &settings);
        }
    }

    pub fn is_held(&self) -> bool {
        self.heeds_cts && self.port.read_cts().is_ok_and(|is_clear| !is_clear)
    }

    pub fn unsent(&self) -> usize {
        let mut count = 0;
        // SAFETY: the descriptor is open and the pointer is to a live integer.
        let _ = unsafe { count_unsent(self.port.as_raw_fd(), &mut count) };
        count.try_into().unwrap_or(0)
    }

    /// Says how many bytes the driver gave up. Linux's for USB adapters give up none.
    pub fn discard_output(&self) -> usize {
        let before = self.unsent();
        if before > 0 {
            let _ = self.port.discard_output_buffer();
        }
        before.saturating_sub(self.unsent())
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        let _ = self.port.set_break(false);
        self.discard_output();
        self.heed_cts(Switch::Off);
        let began = Instant::now();
        while self.unsent() > 0 && began.elapsed() < DRAIN_WAIT {
            std::thread::sleep(DRAIN_WAIT / 50);
        }
        let _ = match self.unsent() {
            0 => self.port.set_configuration(&self.original),
            _ => set_at_once(&self.port, &self.original),
        };
        // SAFETY: the descriptor is open, and the request takes no argument.
        let _ = unsafe { share_again(self.port.as_raw_fd()) };
    }
}

fn flow_control(heeds_cts: Switch) -> FlowControl {
    if heeds_cts.is_on() { FlowControl::RtsCts } else { FlowControl::None }
}

/// serial2's own call waits for the output to drain.
fn set_at_once(port: &SerialPort, settings: &serial2::Settings) -> io::Result<()> {
    let (fd, modes) = (port.as_raw_fd(), settings.as_termios());
    #[cfg(all(target_os = "linux", not(any(target_arch = "powerpc", target_arch = "powerpc64"))))]
    // SAFETY: the descriptor is open, and serial2's modes are the `termios2` that the request reads.
    let result = unsafe { libc::ioctl(fd, libc::TCSETS2, modes) };
    #[cfg(not(all(target_os = "linux", not(any(target_arch = "powerpc", target_arch = "powerpc64")))))]
    // SAFETY: the descriptor is open and the pointer is to live modes.
    let result = unsafe { libc::tcsetattr(fd, libc::TCSANOW, modes) };
    #[cfg(target_os = "macos")]
    if Errno::result(result) == Err(Errno::EINVAL) {
        return set_with_custom_speed(port, modes);
    }
    Ok(Errno::result(result).map(drop)?)
}

/// macOS refuses modes whose speed is not a standard one, even if the port runs at it already. Such a speed
/// is set afterwards, by IOSSIOSPEED of <IOKit/serial/ioss.h>.
#[cfg(target_os = "macos")]
fn set_with_custom_speed(port: &SerialPort, modes: &libc::termios) -> io::Result<()> {
    const IOSSIOSPEED: libc::c_ulong = nix::request_code_write!(b'T', 2, size_of::<libc::speed_t>());
    let standard = libc::termios { c_ispeed: libc::B9600, c_ospeed: libc::B9600, ..*modes };
    // SAFETY: the descriptor is open, and the pointers are to live modes and to the speed that the request reads.
    unsafe {
        Errno::result(libc::tcsetattr(port.as_raw_fd(), libc::TCSANOW, &standard))?;
        Errno::result(libc::ioctl(port.as_raw_fd(), IOSSIOSPEED, &raw const modes.c_ospeed))?;
    }
    Ok(())
}

/// serial2 gives Linux every speed as a custom one, which some drivers refuse and `stty` cannot show.
fn set_speed(settings: &mut serial2::Settings, baud: u32) -> io::Result<()> {
    settings.set_baud_rate(baud)?;
    #[cfg(target_os = "linux")]
    {
        // The codes count up from B50 and from B57600.
        const SLOW: &[u32] =
            &[50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400];
        const FAST: &[u32] = &[57600, 115_200, 230_400, 460_800];
        let mut known = (libc::B50..).zip(SLOW).chain((libc::B57600..).zip(FAST));
        if let Some((code, _)) = known.find(|(_, speed)| **speed == baud) {
            let modes = settings.as_termios_mut();
            modes.c_cflag = modes.c_cflag & !(libc::CBAUD | libc::CIBAUD) | code;
        }
    }
    Ok(())
}

#[cfg(target_os = "linux")]
const STICK_PARITY: Option<libc::tcflag_t> = Some(libc::CMSPAR);
#[cfg(not(target_os = "linux"))]
const STICK_PARITY: Option<libc::tcflag_t> = None;

fn parity_flags(parity: Parity) -> Result<libc::tcflag_t> {
    Ok(match (parity, STICK_PARITY) {
        (Parity::None, _) => 0,
        (Parity::Even, _) => libc::PARENB,
        (Parity::Odd, _) => libc::PARENB | libc::PARODD,
        (Parity::Mark, Some(stick)) => libc::PARENB | libc::PARODD | stick,
        (Parity::Space, Some(stick)) => libc::PARENB | stick,
        (_, None) => bail!("mark or space parity, which this system lacks (7N2 is the same as 7M1)"),
    })
}

fn is_absent(error: &io::Error) -> bool {
    matches!(error.raw_os_error().map(Errno::from_raw), Some(Errno::ENOENT | Errno::ENXIO | Errno::ENODEV))
}

fn way_out(path: &Path, error: &io::Error) -> String {
    match error.raw_os_error().map(Errno::from_raw) {
        _ if is_absent(error) => format!("{} (`visterm --serial` lists the ports)", cause(error)),
        Some(Errno::EACCES | Errno::EPERM) => format!("{} (add yourself to the dialout group)", cause(error)),
        Some(Errno::EBUSY) => Busy::find(path).to_string(),
        Some(Errno::ENOTTY | Errno::EISDIR) => {
            "not a serial device (`visterm --serial` lists the ports)".to_owned()
        }
        _ => cause(error),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The meanings are those of termios(3).
    #[test]
    #[cfg(target_os = "linux")]
    fn each_parity_has_its_flags() {
        let cases = [
            (Parity::None, [false, false, false]),
            (Parity::Even, [true, false, false]),
            (Parity::Odd, [true, true, false]),
            (Parity::Mark, [true, true, true]),
            (Parity::Space, [true, false, true]),
        ];
        for (parity, expected) in cases {
            let flags = parity_flags(parity).expect("a parity that Linux has");
            assert_eq!([libc::PARENB, libc::PARODD, libc::CMSPAR].map(|flag| flags & flag != 0), expected);
        }
    }

    #[test]
    fn each_failure_to_open_has_its_way_out() {
        let folder = tempfile::tempdir().expect("a folder");
        let cases = [
            (Errno::ENOENT, "no such file or directory (`visterm --serial` lists the ports)"),
            (Errno::EACCES, "permission denied (add yourself to the dialout group)"),
            (Errno::EBUSY, "busy, another program has it (close that; `fuser` names it)"),
            (Errno::ENOTTY, "not a serial device (`visterm --serial` lists the ports)"),
            (Errno::EINVAL, "invalid argument"),
        ];
        for (error, words) in cases {
            assert_eq!(way_out(&folder.path().join("port"), &error.into()), words);
        }
    }
}
