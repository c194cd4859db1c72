//! The serial devices that this machine has.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

pub fn ports() -> Result<Vec<PathBuf>> {
    let mut ports = if cfg!(target_os = "linux") {
        in_sysfs(Path::new("/sys/class/tty")).filter(|device| device.exists()).collect()
    } else {
        serial2::SerialPort::available_ports()?
    };
    // macOS has each port twice. `cu.NAME` is for calling out, and `tty.NAME` for awaiting a call.
    ports.retain(|port| !port.to_string_lossy().starts_with("/dev/tty."));
    // These names stay the same when a device is plugged in again.
    ports.extend(entries(Path::new("/dev/serial/by-id")));
    ports.sort();
    Ok(ports)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// Linux makes a few UARTs whether they exist or not, and gives type 0 to those that it did not find.
/// Consoles have no device behind them, and nor have Bluetooth's ports and tty0tty's null modems.
fn in_sysfs(class: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    entries(class).filter_map(|tty| {
        let name = tty.file_name()?.to_str()?;
        let has_hardware =
            tty.join("device").exists() || name.starts_with("rfcomm") || name.starts_with("tnt");
        let is_phantom = fs::read_to_string(tty.join("type")).is_ok_and(|kind| kind.trim() == "0");
        (has_hardware && !is_phantom).then(|| Path::new("/dev").join(name))
    })
}

/// Whether `path` is a USB modem or a board that is its own adapter, which may ignore the speed that it is given.
pub fn is_usb_modem(path: &Path) -> bool {
    let device = path.canonicalize().unwrap_or_default();
    let name = device.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with("ttyACM") || name.contains("usbmodem")
}

#[test]
fn a_uart_is_listed_if_linux_found_it_whatever_its_bus() {
    let class = tempfile::tempdir().unwrap();
    let ttys = [("ttyS0", "4\n"), ("ttyS2", "0\n"), ("ttyS4", "4\n"), ("ttyUSB0", "")];
    for (name, kind) in ttys {
        let tty = class.path().join(name);
        fs::create_dir_all(tty.join("device")).unwrap();
        fs::write(tty.join("device/driver_override"), "(null)\n").unwrap();
        (!kind.is_empty()).then(|| fs::write(tty.join("type"), kind).unwrap());
    }
    fs::create_dir(class.path().join("tty1")).unwrap();
    let mut found: Vec<_> = in_sysfs(class.path()).collect();
    found.sort();
    assert_eq!(found, ["/dev/ttyS0", "/dev/ttyS4", "/dev/ttyUSB0"].map(PathBuf::from));
}

#[test]
fn bluetooth_ports_and_null_modems_are_listed_although_no_device_is_behind_them() {
    for name in ["rfcomm0", "tnt1"] {
        let class = tempfile::tempdir().expect("a folder");
        fs::create_dir(class.path().join(name)).expect("a tty");
        assert_eq!(in_sysfs(class.path()).collect::<Vec<_>>(), [Path::new("/dev").join(name)]);
    }
}

#[test]
fn a_usb_modem_is_known_by_the_name_that_a_link_leads_to() {
    for (name, is_modem) in [("ttyACM0", true), ("cu.usbmodem14101", true), ("ttyUSB0", false)] {
        let folder = tempfile::tempdir().expect("a folder");
        let link = folder.path().join("board");
        fs::write(folder.path().join(name), "").expect("a device");
        std::os::unix::fs::symlink(name, &link).expect("a link");
        assert_eq!(is_usb_modem(&link), is_modem, "{name}");
    }
}
