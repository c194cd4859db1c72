//! A user at a modern terminal, which an independent emulator stands in for.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::AsFd;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use nix::poll::{PollFd, PollFlags, poll};
use nix::sys::signal::{Signal, kill};
use nix::sys::termios::{LocalFlags, tcgetattr};
use nix::unistd::Pid;

use crate::pty::{set_size, spawn};

/// How long a condition may take before the test fails. It outlasts the time-outs of the file protocols.
const PATIENCE: Duration = Duration::from_secs(120);
pub const PREFIX: &str = "\x1d";

pub fn folder() -> tempfile::TempDir {
    tempfile::tempdir().expect("a temporary directory")
}

/// The program with `options`, which are split at spaces, at home in `folder`.
pub fn visterm(folder: &Path, options: &str) -> Command {
    let mut command = at_home(folder, env!("CARGO_BIN_EXE_visterm"));
    command.args(options.split_whitespace());
    command
}

/// A shell `script`, in which `$V` is the program.
pub fn from_shell(folder: &Path, script: &str) -> Command {
    let mut command = at_home(folder, "sh");
    command.args(["-c", script]).env("V", env!("CARGO_BIN_EXE_visterm"));
    command
}

pub fn at_home(folder: &Path, program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder).env_clear();
    command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
    command.env("XDG_CONFIG_DIRS", folder.join("site"));
    command.env("HOME", folder).env("XDG_CONFIG_HOME", folder).env("TERM", "xterm").env("LANG", "C.UTF-8");
    command
}

/// What a run without a terminal gave.
pub struct Finished {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Finished {
    let mut file = tempfile::tempfile().expect("a temporary file");
    file.write_all(input.as_ref()).and_then(|()| std::io::Seek::rewind(&mut file)).expect("the input");
    let output = command.stdin(file).stdout(Stdio::piped()).output().expect("a run");
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    Finished {
        status: output.status.code().expect("a status"),
        out: text(&output.stdout),
        err: text(&output.stderr),
    }
}

pub fn run(options: &str, input: impl AsRef<[u8]>) -> Finished {
    finish(&mut visterm(folder().path(), options), input)
}

pub struct User {
    master: Option<File>,
    child: Child,
    terminal: avt::Terminal,
    /// All that the program wrote, and how much of it the terminal has had.
    pub seen: Vec<u8>,
    fed: usize,
    /// The most that is read at a time. At 0 the terminal has stopped reading.
    pub appetite: u64,
    to_type: Vec<u8>,
    pub folder: tempfile::TempDir,
}

impl User {
    /// Runs the shell `script` under the program.
    pub fn shell(options: &str, script: &str) -> Self {
        Self::start(folder(), options, |command| _ = command.args(["--", "sh", "-c", script]))
    }

    pub fn start(folder: tempfile::TempDir, options: &str, adjust: impl FnOnce(&mut Command)) -> Self {
        let mut command = visterm(folder.path(), options);
        adjust(&mut command);
        Self::running(folder, command)
    }

    pub fn running(folder: tempfile::TempDir, command: Command) -> Self {
        let (master, child) = spawn(command, 80, 26);
        Self {
            child,
            master: Some(master),
            terminal: avt::Terminal::new(80, 26).expect("a terminal"),
            seen: Vec::new(),
            fed: 0,
            appetite: 1 << 16,
            to_type: Vec::new(),
            folder,
        }
    }

    /// Types what the terminal takes now, and the rest during later waits.
    pub fn types(&mut self, keys: impl AsRef<[u8]>) -> &mut Self {
        self.to_type.extend(keys.as_ref());
        if let Some(Ok(count)) = self.master.as_mut().map(|master| master.write(&self.to_type)) {
            self.to_type.drain(..count);
        }
        self
    }

    /// Types the prefix, then `keys`.
    pub fn commands(&mut self, keys: &str) -> &mut Self {
        self.types(PREFIX).types(keys)
    }

    fn pump(&mut self) {
        self.types([]);
        let flags =
            if self.to_type.is_empty() { PollFlags::POLLIN } else { PollFlags::POLLIN | PollFlags::POLLOUT };
        let mut fds: Vec<_> = self.master.iter().map(|master| PollFd::new(master.as_fd(), flags)).collect();
        let _ = poll(&mut fds, 10u8);
        let _ = self.master.as_mut().map(|master| master.take(self.appetite).read_to_end(&mut self.seen));
        let whole = self.seen[self.fed..].utf8_chunks().next().map_or("", |chunk| chunk.valid());
        self.terminal.feed(whole);
        self.fed += whole.len();
    }

    pub fn until(&mut self, what: &str, mut holds: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self) {
            assert!(
                Instant::now() < deadline,
                "gave up waiting for {what:?} on this screen:\n{}",
                self.screen()
            );
            self.pump();
        }
        self
    }

    pub fn sees(&mut self, text: &str) -> &mut Self {
        self.until(text, |user| user.screen().contains(text))
    }

    pub fn screen(&self) -> String {
        let row = |row| self.terminal.screen().row(row).map(|row| row.text().trim_end().to_owned() + "\n");
        (0..).map_while(row).collect()
    }

    /// Waits for a file in the user's folder to hold exactly `contents`.
    pub fn finds(&mut self, name: &str, contents: impl AsRef<[u8]>) -> &mut Self {
        let path = self.folder.path().join(name);
        self.until(name, |_| std::fs::read(&path).is_ok_and(|found| found == contents.as_ref()))
    }

    /// Waits for the far end of a link, which must not block, to be sent exactly `bytes`.
    pub fn sends(&mut self, far_end: &mut impl Read, bytes: impl AsRef<[u8]>) -> &mut Self {
        let (mut got, bytes) = (Vec::new(), bytes.as_ref());
        self.until("bytes at the far end", |_| {
            let _ = far_end.read_to_end(&mut got);
            got.len() >= bytes.len()
        });
        assert_eq!(got.escape_ascii().to_string(), bytes.escape_ascii().to_string());
        self
    }

    pub fn status(&mut self) -> i32 {
        self.until("the exit", |user| user.child.try_wait().expect("a child").is_some()).pump();
        self.child.wait().expect("a child").code().expect("an exit status")
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill(Pid::from_raw(self.child.id().cast_signed()), signal).expect("a live child");
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.terminal.resize(cols.max(2).into(), rows.max(1).into());
        set_size(self.master.as_ref().expect("a pty"), cols, rows);
        self
    }

    /// The most memory that the program has had so far, in MB, where the system tells.
    pub fn peak_memory(&self) -> Option<u64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).ok()?;
        let line = status.lines().find(|line| line.starts_with("VmHWM"))?;
        Some(line.split_whitespace().nth(1)?.parse::<u64>().ok()? >> 10)
    }

    pub fn closes_the_window(&mut self) -> &mut Self {
        self.master = None;
        self
    }

    /// Whether the terminal is back in line mode and on its own screen.
    pub fn is_restored(&self) -> bool {
        let modes = tcgetattr(self.master.as_ref().expect("a pty")).expect("modes");
        let seen = String::from_utf8_lossy(&self.seen);
        modes.local_flags.contains(LocalFlags::ICANON | LocalFlags::ECHO)
            && seen.rfind("\x1b[?1049l") > seen.rfind("\x1b[?1049h")
    }
}

impl Drop for User {
    fn drop(&mut self) {
        self.master = None;
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// A script that writes `output`, says `ready` and then keeps what it is sent in the file `got`.
pub fn listener(output: &str) -> String {
    format!("stty raw -echo; printf '{output}ready'; cat >got")
}

/// Whether the program has written `bytes` to the user's terminal.
pub fn has(user: &User, bytes: &str) -> bool {
    String::from_utf8_lossy(&user.seen).contains(bytes)
}
