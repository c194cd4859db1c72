//! XMODEM and YMODEM against lrzsz.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::network::{Server, connect};
use crate::user::{User, at_home};

#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    Pty,
    Serial,
    /// A serial line that changes one byte and drops another, each way.
    Noisy,
    /// To a server that refuses binary.
    Telnet,
    /// To one that agrees to it.
    BinaryTelnet,
}

pub const LINES: [Line; 3] = [Line::Pty, Line::Serial, Line::Telnet];

pub fn every_byte() -> Vec<u8> {
    (0..=255).chain(*b"\r\n\r\0\xff\xff\x18\x18").cycle().take(4096).collect()
}

/// Copies until either end closes.
fn relay(mut from: File, mut to: File, mut change: impl FnMut(u8) -> Vec<u8> + Send + 'static) {
    nix::fcntl::fcntl(&from, nix::fcntl::F_SETFL(nix::fcntl::OFlag::empty())).expect("blocking");
    std::thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(count @ 1..) = from.read(&mut buffer) {
            _ = to.write_all(&buffer[..count].iter().flat_map(|&byte| change(byte)).collect::<Vec<_>>());
        }
    });
}

/// A user whose host has run `command` in the directory `host`. Each side has a file of `data`.
pub fn hosted(line: Line, command: &str, data: &[u8]) -> (User, Option<Server>) {
    let script = format!(
        "mkdir host; cd host; echo ready; read go; echo going; {command}; echo \"prompt $?\"; while read l; do echo \"got $l\"; done"
    );
    let (mut user, far) = match line {
        Line::Pty => (User::shell("", &script), None),
        Line::Serial | Line::Noisy => {
            Some(crate::serial::attach("")).map(|(user, far)| (user, Some(far))).expect("a cable")
        }
        Line::Telnet | Line::BinaryTelnet => Some(connect("--telnet"))
            .map(|(user, far)| (user, Some(OwnedFd::from(far).into())))
            .expect("a socket"),
    };
    let server = far.map(|far| {
        let mut shell = at_home(user.folder.path(), "sh");
        shell.args(["-c", &script]);
        let (host, child) = crate::pty::spawn(shell, 80, 24);
        let copy = |file: &File| file.try_clone().expect("a copy");
        let binary = Arc::new(Binary { agrees: line == Line::BinaryTelnet, ..Binary::default() });
        for is_up in [true, false] {
            let binary = binary.clone();
            let (from, to) = if is_up { (copy(&far), copy(&host)) } else { (copy(&host), copy(&far)) };
            let (mut back, mut count, mut held) = (copy(&from), 0, Vec::new());
            relay(from, to, move |byte| {
                count += 1;
                match (line, byte) {
                    (Line::Noisy, _) if count == 1500 => vec![!byte],
                    (Line::Noisy, _) if count == 3500 => vec![],
                    (Line::Serial | Line::Noisy, _) => vec![byte],
                    _ if is_up => from_telnet(&mut held, byte, &mut back, &binary),
                    (_, 255) => vec![255, 255],
                    (_, b'\r') if !binary.down.load(SeqCst) => vec![byte, 0],
                    _ => vec![byte],
                }
            });
        }
        Server(child)
    });
    for name in ["mine", "host/theirs"] {
        std::fs::write(user.sees("ready").folder.path().join(name), data).expect("a file");
    }
    user.types("\r").sees("going");
    (user, server)
}

/// Whether a server agrees to RFC 856, and which ways that is on.
#[derive(Default)]
struct Binary {
    agrees: bool,
    up: AtomicBool,
    down: AtomicBool,
}

/// RFC 854, with CR LF as one character.
fn from_telnet(held: &mut Vec<u8>, byte: u8, client: &mut File, binary: &Binary) -> Vec<u8> {
    held.push(byte);
    let data = match held[..] {
        [255] | [255, 251..=254] => return Vec::new(),
        [b'\r'] if !binary.up.load(SeqCst) => return Vec::new(),
        [255, verb, option] => {
            let is_on = binary.agrees && option == 0 && matches!(verb, 251 | 253);
            let (way, refusal) = if verb < 253 { (&binary.up, 254) } else { (&binary.down, 252) };
            way.store(is_on, SeqCst);
            _ = client.write_all(&[255, refusal - u8::from(is_on), option]);
            Vec::new()
        }
        _ => held[..1].to_vec(),
    };
    held.clear();
    data
}

fn both_ways(line: Line, data: &[u8]) {
    for (command, keys, file) in [
        ("rx mine", "Uxmodem\rmine\r", "host/mine"),
        ("rx -c mine", "Uxmodem-1k\rmine\r", "host/mine"),
        ("rb", "Uymodem\rmine\r", "host/mine"),
        ("sx theirs", "Dxmodem\rtheirs\r", "theirs"),
        ("sx -k theirs", "Dxmodem-1k\rtheirs\r", "theirs"),
        ("sb theirs theirs", "Dymodem\r", "theirs.1"),
    ] {
        println!("{command}");
        let (mut user, _host) = hosted(line, command, data);
        user.commands(keys).sees("prompt 0").finds(file, data);
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn every_byte_goes_both_ways_on_a_pty() {
    both_ways(Line::Pty, &every_byte());
}

#[test]
#[ignore = "needs lrzsz"]
fn every_byte_goes_both_ways_on_a_cable() {
    both_ways(Line::Serial, &every_byte());
}

#[test]
#[ignore = "needs lrzsz"]
fn every_byte_goes_both_ways_over_telnet() {
    both_ways(Line::Telnet, &every_byte());
}

#[test]
#[ignore = "needs lrzsz"]
fn every_byte_goes_both_ways_over_binary_telnet() {
    both_ways(Line::BinaryTelnet, &every_byte());
}

#[test]
#[ignore = "needs lrzsz"]
fn damaged_blocks_are_sent_again() {
    both_ways(Line::Noisy, &every_byte());
}

#[test]
#[ignore = "needs lrzsz"]
fn an_empty_file_goes_both_ways() {
    both_ways(Line::Pty, b"");
}

/// The host must be at its prompt afterwards.
fn cancelled(command: &str, keys: &str, cancel: impl FnOnce(&mut User)) {
    let (mut user, _host) = hosted(Line::Serial, &format!("truncate -s 1G theirs ../mine; {command}"), b"");
    let mine = user.folder.path().join("mine");
    user.until("a long file", |_| mine.metadata().is_ok_and(|about| about.len() > 0));
    cancel(user.commands(keys).sees("% "));
    user.sees("Transfer failed").types("\x15hi\r").sees("got hi");
    assert!(!user.folder.path().join("theirs").exists());
}

/// lrzsz flushes its terminal as it dies, which on a pty may discard its cancel. So the shell repeats it.
fn cancelled_by_the_host(command: &str, keys: &str) {
    let cancel = r"\030".repeat(10) + &r"\b".repeat(10);
    cancelled(&format!("sh -c 'echo $$ >pid; exec {command}'; printf '{cancel}'"), keys, |user| {
        let pid = std::fs::read_to_string(user.folder.path().join("host/pid")).expect("a file");
        kill(Pid::from_raw(pid.trim().parse().expect("a number")), Signal::SIGTERM).expect("a live program");
    });
}

#[test]
#[ignore = "needs lrzsz"]
fn the_user_cancels_an_upload() {
    cancelled("rb", "Uymodem\rmine\r", |user| _ = user.types("\x1b"));
}

#[test]
#[ignore = "needs lrzsz"]
fn the_user_cancels_a_download() {
    cancelled("sb -k theirs", "Dymodem\r", |user| _ = user.types("\x1b"));
}

#[test]
#[ignore = "needs lrzsz"]
fn the_host_cancels_an_upload() {
    cancelled_by_the_host("rb", "Uymodem\rmine\r");
}

#[test]
#[ignore = "needs lrzsz"]
fn the_host_cancels_a_download() {
    cancelled_by_the_host("sb -k theirs", "Dymodem\r");
}

#[test]
fn tab_completes_a_path() {
    let mut user =
        User::shell("", &format!("mkdir letters; printf hi >letters/first; {}", crate::user::listener("")));
    user.sees("ready").commands("Utext\rle\tf\t").sees("letters/first").types("\r").finds("got", "hi");
}

#[test]
fn the_form_offers_the_last_protocol_and_folder() {
    let host = format!(
        "mkdir letters; printf 'a\\n' >letters/first; printf b >letters/next; {}",
        crate::user::listener("")
    );
    let mut user = User::shell("", &host);
    user.sees("ready")
        .commands("Uraw\rletters/first\r")
        .sees("Sent first")
        .commands("U\rn\r")
        .finds("got", "a\nb");
}
