//! A stand-in for the user's terminal, with a shell script running under one of the programs compared.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::AsFd;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use nix::poll::{PollFd, PollFlags, poll};

const PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Peer {
    BarePty,
    /// It only copies bytes, which is the least that a program in between can do.
    Socat,
    Tmux,
    Screen,
    Visterm(&'static str),
}

impl Peer {
    pub fn name(self) -> &'static str {
        match self {
            Self::BarePty => "bare pty",
            Self::Socat => "socat",
            Self::Tmux => "tmux",
            Self::Screen => "screen",
            Self::Visterm(model) => model,
        }
    }

    /// Ends the benchmark if the peer is missing.
    pub fn require(self) {
        if matches!(self, Self::Socat | Self::Tmux | Self::Screen) {
            let found =
                Command::new(self.name()).arg("-V").stdout(Stdio::null()).stderr(Stdio::null()).status();
            assert!(found.is_ok(), "{0} is needed: apt-get install {0}", self.name());
        }
    }

    /// The others run with no scrollback and no bar. visterm runs as it comes.
    fn words(self, home: &Path) -> Vec<&'static str> {
        let configure = |text| fs::write(home.join("conf"), text).expect("a config file");
        match self {
            Self::BarePty => vec!["sh", "script"],
            Self::Socat => vec!["socat", "-,rawer", "exec:sh script,pty,setsid,ctty,stderr"],
            Self::Tmux => {
                configure("set -g status off\nset -g history-limit 0\nset -g escape-time 0\n");
                vec!["tmux", "-S", "./socket", "-f", "conf", "new", "sh", "script"]
            }
            Self::Screen => {
                configure("startup_message off\ndefscrollback 0\n");
                vec!["screen", "-q", "-c", "conf", "sh", "script"]
            }
            Self::Visterm(model) => {
                vec![env!("CARGO_BIN_EXE_visterm"), "--model", model, "--", "sh", "script"]
            }
        }
    }
}

pub struct Outer {
    master: File,
    pub child: Child,
    buffer: Vec<u8>,
    /// How many bytes have come.
    pub received: usize,
    pub started: Instant,
    _home: tempfile::TempDir,
}

impl Outer {
    /// Runs `script`, which finds its files in `$DATA`, and waits for it to say READY.
    pub fn start(peer: Peer, rows: u16, data: &Path, script: &str) -> Self {
        let home = tempfile::tempdir().expect("a temporary directory");
        fs::write(home.path().join("script"), script).expect("a script");
        let words = peer.words(home.path());
        let mut command = Command::new(words[0]);
        command.args(&words[1..]).current_dir(home.path()).env_clear();
        command
            .env("PATH", std::env::var_os("PATH").unwrap_or_default())
            .env("HOME", home.path())
            .env("DATA", data);
        command.env("TERM", "xterm-256color").env("LANG", "C.UTF-8");
        let started = Instant::now();
        let (master, child) = crate::pty::spawn(command, 80, rows);
        let mut outer = Self { master, child, buffer: vec![0; 1 << 16], received: 0, started, _home: home };
        outer.until(b"READY");
        outer
    }

    pub fn types(&mut self, keys: &[u8]) -> &mut Self {
        self.master.write_all(keys).expect("room for a key");
        self
    }

    fn read(&mut self, millis: u16) -> &[u8] {
        let _ = poll(&mut [PollFd::new(self.master.as_fd(), PollFlags::POLLIN)], millis);
        let count = self.master.read(&mut self.buffer).unwrap_or(0);
        self.received += count;
        &self.buffer[..count]
    }

    pub fn until(&mut self, text: &[u8]) {
        let (deadline, mut tail) = (Instant::now() + PATIENCE, Vec::<u8>::new());
        // The first test is much the faster, and keeps the search from slowing the bare pty's flood.
        while !(tail.contains(&text[0]) && tail.windows(text.len()).any(|window| window == text)) {
            assert!(Instant::now() < deadline, "{} never showed", text.escape_ascii());
            tail.drain(..tail.len().saturating_sub(text.len()));
            tail.extend(self.read(100));
        }
    }

    /// Reads until nothing has come for `millis`.
    pub fn settle(&mut self, millis: u16) -> &mut Self {
        while !self.read(millis).is_empty() {}
        self
    }
}

/// Every script ends by waiting for a line.
impl Drop for Outer {
    fn drop(&mut self) {
        let _ = self.master.write_all(b"\r");
        let deadline = Instant::now() + Duration::from_secs(3);
        while matches!(self.child.try_wait(), Ok(None)) && Instant::now() < deadline {
            self.read(1);
        }
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
