//! Sharing a serial port with other programs. The format is that of the Filesystem Hierarchy Standard 3.0, 5.9.
#![cfg(target_os = "linux")]

use std::fs::{self, File};
use std::os::unix::fs::{OpenOptionsExt, symlink};
use std::path::PathBuf;

use nix::fcntl::{Flock, FlockArg};

use crate::pty::pty;
use crate::user::{User, at_home, folder};

/// A port, and the lock file that minicom would make for it.
struct Port {
    path: String,
    lock: PathBuf,
    _host: File,
}

impl Port {
    fn new() -> Self {
        let (_host, path) = pty();
        let lock = path.replace("/dev/pts/", "/var/lock/LCK..pts_").into();
        // A killed program may have left one for an earlier port of this number.
        let _ = fs::remove_file(&lock);
        Self { path, lock, _host }
    }

    fn locked_with(contents: impl AsRef<[u8]>) -> Self {
        let port = Self::new();
        fs::write(&port.lock, contents).expect("a lock file");
        port
    }

    /// The name of a link to the port. minicom names a lock after it, so no two ports share one.
    fn cable(&self) -> String {
        self.path.replace("/dev/pts/", "cable")
    }

    /// Runs `program` in a folder that has the link.
    fn run(&self, program: &str, options: &str) -> User {
        let folder = folder();
        symlink(&self.path, folder.path().join(self.cable())).expect("a link");
        let mut command = at_home(folder.path(), program);
        command.args(options.split(' '));
        User::running(folder, command)
    }

    fn visterm(&self) -> User {
        self.run(env!("CARGO_BIN_EXE_visterm"), &format!("--serial {}", self.cable()))
    }

    fn is_refused_with(&self, words: &str) {
        let mut user = self.visterm();
        assert_eq!(user.status(), 1);
        assert!(String::from_utf8_lossy(&user.seen).contains(words), "{}", user.screen());
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.lock);
    }
}

fn this_program() -> String {
    let name = fs::read_to_string("/proc/self/comm").expect("a name");
    format!("{}, pid {}", name.trim(), std::process::id())
}

#[test]
fn the_lock_has_the_devices_name_and_our_pid_and_goes_at_exit() {
    let port = Port::new();
    let mut user = port.visterm();
    user.sees("q quit");
    let text = fs::read_to_string(&port.lock).unwrap();
    assert!(text.len() == 11 && text.starts_with(' ') && text.ends_with('\n'), "{text:?}");
    port.is_refused_with(&format!("visterm, pid {}", text.trim()));
    assert_eq!(user.commands("q").status(), 0);
    assert!(!port.lock.exists());
}

#[test]
fn a_live_programs_lock_is_honoured_in_each_format() {
    let pid = std::process::id();
    let (plain, wordy) = (format!("{pid:10}\n"), format!("{pid:10} cu root\n"));
    for contents in [plain.as_bytes(), wordy.as_bytes(), &pid.to_ne_bytes()] {
        let port = Port::locked_with(contents);
        port.is_refused_with(&this_program());
        assert_eq!(fs::read(&port.lock).unwrap(), contents);
    }
}

#[test]
fn a_stale_lock_is_cleared() {
    // No pid is this large (proc(5), pid_max).
    for contents in ["   5000000\n", "        -1\n", ""] {
        let port = Port::locked_with(contents);
        File::open(&port.lock).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
        assert_eq!(port.visterm().sees("q quit").commands("q").status(), 0);
        assert!(!port.lock.exists());
    }
}

#[test]
fn a_lock_that_cannot_be_written_is_no_reason_to_fail() {
    let port = Port::new();
    symlink("nowhere", &port.lock).unwrap();
    assert_eq!(port.visterm().sees("q quit").commands("q").status(), 0);
}

#[test]
fn the_holder_of_an_flock_is_named() {
    let port = Port::new();
    let device = File::options().read(true).custom_flags(nix::libc::O_NOCTTY).open(&port.path).unwrap();
    let _held = Flock::lock(device, FlockArg::LockExclusiveNonblock).unwrap();
    port.is_refused_with(&this_program());
    assert!(!port.lock.exists());
}

#[test]
#[ignore = "needs minicom"]
fn a_port_that_minicom_has_is_refused() {
    let port = Port::new();
    for name in [&port.path, &port.cable()] {
        let mut minicom = port.run("minicom", &format!("-D {name}"));
        minicom.sees("Welcome to minicom");
        port.is_refused_with("minicom, pid");
        minicom.types("\x01q").sees("Leave").types("\r").status();
    }
}

#[test]
#[ignore = "needs minicom"]
fn minicom_refuses_a_port_that_we_have() {
    let port = Port::new();
    let mut user = port.visterm();
    user.sees("q quit");
    port.run("minicom", &format!("-D {}", port.path)).sees("is locked");
}
