//! An open serial device: its lock, its modes, and putting them back.

use std::io;
use std::os::fd::{AsFd, AsRawFd};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use nix::errno::Errno;
use nix::fcntl::{Flock, FlockArg};
use nix::libc;
use serial2::{FlowControl, KeepSettings, SerialPort};

use super::lock::{Busy, LockFiles};
use crate::link::cause;
use crate::settings::{Flow, Parity, Port};

/// How long output that the line does not take may hold up a change of settings.
const DRAIN_WAIT: Duration = Duration::from_millis(500);
/// How long output that is going out may hold it up.
const LONGEST_DRAIN: Duration = Duration::from_secs(5);

nix::ioctl_none_bad!(take_exclusively, libc::TIOCEXCL);
nix::ioctl_none_bad!(share_again, libc::TIOCNXCL);
#[cfg(not(any(target_os = "netbsd", target_os = "openbsd")))]
nix::ioctl_read_bad!(count_unsent, libc::TIOCOUTQ, libc::c_int);
// libc lacks TIOCOUTQ for these two. The number is that of <sys/ttycom.h>.
#[cfg(any(target_os = "netbsd", target_os = "openbsd"))]
nix::ioctl_read!(count_unsent, b't', 115, libc::c_int);

/// Dropping it puts the settings back.
pub struct Device {
    /// First, so that the files are gone before a new device can get this one's name.
    _lock_files: LockFiles,
    pub port: SerialPort,
    original: serial2::Settings,
    _lock: Flock<std::fs::File>,
}

impl Device {
    pub fn open(path: &Path, wanted: Port, flow: Flow) -> Result<Self> {
        let refused = |error: io::Error| anyhow!("cannot open {}: {}", path.display(), way_out(path, &error));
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
        let device = Self { _lock_files: lock_files, port, original, _lock: lock };
        device
            .configure(wanted, flow)
            .map_err(|error| anyhow!("cannot set {} to {error}", path.display()))?;
        Ok(device)
    }

    pub fn configure(&self, Port { baud, frame }: Port, flow: Flow) -> Result<()> {
        let mut settings = self.original.clone();
        settings.set_raw();
        settings.set_flow_control(if flow == Flow::Rts { FlowControl::RtsCts } else { FlowControl::None });
        settings.set_stop_bits(frame.stop_bits.try_into()?);
        // A pseudo-terminal, which has no modem lines, has no frames either and refuses all but one.
        let framed = self.port.read_cts().is_ok();
        if framed {
            settings.set_char_size(frame.data_bits.try_into()?);
        }
        let modes = settings.as_termios_mut();
        modes.c_cflag &= !(libc::PARENB | libc::PARODD | STICK_PARITY.unwrap_or(0));
        modes.c_cflag |= libc::CLOCAL | libc::CREAD | if framed { parity_flags(frame.parity)? } else { 0 };
        modes.c_iflag &= !(libc::IGNPAR | libc::ISTRIP | libc::IGNBRK | libc::BRKINT | libc::IXANY);
        modes.c_iflag |= libc::INPCK | libc::PARMRK;
        self.drain();
        let applied = set_speed(&mut settings, baud).and_then(|()| self.port.set_configuration(&settings));
        applied.map_err(|error| anyhow!("{baud} baud {frame}: {}", cause(&error)))
    }

    pub fn unsent(&self) -> usize {
        let mut count = 0;
        // SAFETY: the descriptor is open and the pointer is to a live integer.
        let _ = unsafe { count_unsent(self.port.as_raw_fd(), &mut count) };
        count.try_into().unwrap_or(0)
    }

    /// Setting the modes or a break waits for all output to go, which under flow control could be for ever.
    pub fn drain(&self) {
        let (began, mut progress) = (Instant::now(), (usize::MAX, Instant::now()));
        while let unsent @ 1.. = self.unsent() {
            if unsent < progress.0 {
                progress = (unsent, Instant::now());
            }
            if progress.1.elapsed() > DRAIN_WAIT || began.elapsed() > LONGEST_DRAIN {
                return drop(self.port.discard_output_buffer());
            }
            std::thread::sleep(DRAIN_WAIT / 50);
        }
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        let _ = self.port.set_break(false);
        self.drain();
        let _ = self.port.set_configuration(&self.original);
        // SAFETY: the descriptor is open, and the request takes no argument.
        let _ = unsafe { share_again(self.port.as_raw_fd()) };
    }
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

fn way_out(path: &Path, error: &io::Error) -> String {
    match error.raw_os_error().map(Errno::from_raw) {
        Some(Errno::ENOENT | Errno::ENXIO | Errno::ENODEV) => {
            format!("{} (`visterm --serial` lists the ports)", cause(error))
        }
        Some(Errno::EACCES | Errno::EPERM) => format!("{} (add yourself to the dialout group)", cause(error)),
        Some(Errno::EBUSY) => Busy::find(path).to_string(),
        Some(Errno::ENOTTY | Errno::EISDIR) => {
            "not a serial device (`visterm --serial` lists the ports)".to_owned()
        }
        _ => cause(error),
    }
}
