//! ZMODEM each way, beside lrzsz's `sz` sending to its `rz` over a pseudo-terminal.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::outer::{Outer, Peer};
use crate::report::{at_least, heads, medians, row, seconds};

const MEGABYTES: usize = 32;

fn lrzsz(data: &Path) -> f64 {
    let (home, pty) = (tempfile::tempdir().expect("a folder"), nix::pty::openpty(None, None).expect("a pty"));
    let mut modes = nix::sys::termios::tcgetattr(&pty.slave).expect("modes");
    nix::sys::termios::cfmakeraw(&mut modes);
    nix::sys::termios::tcsetattr(&pty.slave, nix::sys::termios::SetArg::TCSANOW, &modes).expect("raw mode");
    let start = |command: &mut Command, end: &std::os::fd::OwnedFd| {
        let end = || end.try_clone().expect("a copy");
        command.current_dir(&home).stdin(end()).stdout(end()).stderr(Stdio::null());
        command.spawn().expect("lrzsz is needed: apt-get install lrzsz")
    };
    let mut ends = [
        start(Command::new("sz").arg("-q").arg(data.join("file")), &pty.master),
        start(Command::new("rz").arg("-q"), &pty.slave),
    ];
    // Either may linger over its goodbye, which is no part of the speed.
    let is_whole =
        || home.path().join("file").metadata().is_ok_and(|file| file.len() == (MEGABYTES << 20) as u64);
    let taken = seconds(|| {
        while !is_whole() {
            assert!(ends[1].try_wait().expect("rz").is_none() || is_whole(), "rz failed");
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
    });
    ends.iter_mut().for_each(|end| drop(end.kill().and_then(|()| end.wait())));
    taken
}

fn visterm(data: &Path, host: &str, offer: &[u8], keys: &str, end: &[u8]) -> f64 {
    let script = format!("echo READY; read go; {host}; read end");
    let mut outer = Outer::start(Peer::Visterm("v102"), 26, data, &script);
    outer.types(b"\r").until(offer);
    seconds(|| outer.types(keys.as_bytes()).until(end))
}

fn download(data: &Path) -> f64 {
    visterm(data, "sz -q $DATA/file", b"offers", "\x1dD", b"Received")
}

fn upload(data: &Path) -> f64 {
    visterm(data, "rz -q; echo @@@", b"wants", &format!("\x1dU{}/file\r", data.display()), b"@@@")
}

pub fn run() {
    let data = tempfile::tempdir().expect("a folder");
    let bytes = (0..MEGABYTES << 20).map(|index| ((index as u32).wrapping_mul(2_654_435_761) >> 24) as u8);
    fs::write(data.path().join("file"), bytes.collect::<Vec<_>>()).expect("a file");
    let mut ways: [fn(&Path) -> f64; 3] = [lrzsz, download, upload];
    let speeds = medians(&mut ways, 5, |way| MEGABYTES as f64 / way(data.path()));
    heads(["sz to rz", "sz to visterm", "visterm to rz"]);
    row("MiB/s", &speeds);
    println!();
    at_least("Download over sz to rz", speeds[1] / speeds[0], 0.9);
    at_least("Upload over sz to rz", speeds[2] / speeds[0], 0.9);
}
