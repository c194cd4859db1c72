//! What the tests of the links share.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::{AsFd, AsRawFd};
use std::time::{Duration, Instant};

use nix::poll::{PollFlags, PollTimeout};
use nix::pty::Winsize;
use nix::sys::stat::Mode;
use nix::sys::termios::{Termios, tcgetattr};
use tempfile::TempDir;

use super::{Ending, Link, Program, Received, TermEntry, Typing, WindowSize, await_ready};
use crate::settings::{Encoding, Port};

/// Longer than any test waits.
pub const AGES: Duration = Duration::from_secs(3600);
pub const SCREEN: WindowSize = WindowSize { cols: 80, rows: 24 };

nix::ioctl_read_bad!(get_window_size, nix::libc::TIOCGWINSZ, Winsize);

/// Asks again and again until there is an answer.
#[track_caller]
pub fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(began.elapsed() < Duration::from_secs(20), "gave up waiting for {what}");
        std::thread::park_timeout(Duration::from_millis(1));
    }
}

#[track_caller]
pub fn until(what: &str, mut is_so: impl FnMut() -> bool) {
    wait_for(what, || is_so().then_some(()));
}

#[track_caller]
pub fn await_event(fd: impl AsFd, event: PollFlags) {
    until("an event on a descriptor", || {
        await_ready(&[(fd.as_fd(), event)], PollTimeout::ZERO).is_ok_and(|events| events[0].contains(event))
    });
}

/// Checks that `act` sets a time `wait` ahead, however long it takes to do so.
#[track_caller]
pub fn is_due_in(wait: Duration, act: impl FnOnce() -> Option<Instant>) {
    let (before, due, after) = (Instant::now(), act().expect("a time"), Instant::now());
    assert!((before + wait..=after + wait).contains(&due), "it is due in {:?}", due - before);
}

/// The words of an error, with its causes.
#[track_caller]
pub fn refusal<T>(result: anyhow::Result<T>) -> String {
    format!("{:#}", result.err().expect("a refusal"))
}

pub fn port(baud: u32, frame: &str) -> Port {
    Port { baud, frame: frame.parse().expect("a frame") }
}

/// Checks what comes next at a far end that does not block.
#[track_caller]
pub fn gets(mut far: impl Read, expected: &[u8]) {
    let mut got = Vec::new();
    until("bytes at the far end", || {
        // The read fails once there is no more for now.
        let _ = far.by_ref().take((expected.len() - got.len()) as u64).read_to_end(&mut got);
        got.len() == expected.len()
    });
    assert_eq!(got.escape_ascii().to_string(), expected.escape_ascii().to_string());
}

/// A link, served as a session serves it.
pub trait Served: Link {
    fn turn(&mut self, buffer: &mut [u8]) -> Received {
        self.look_at_child().expect("a child's status");
        self.tend();
        self.receive(buffer).expect("a read")
    }

    /// Serves the link, and drops what comes, until it is in some state.
    #[track_caller]
    fn serve_until(&mut self, what: &str, is_so: impl Fn(&Self) -> bool) {
        until(what, || {
            self.turn(&mut [0; 256]);
            is_so(self)
        });
    }

    /// The next thing that comes and is not data.
    #[track_caller]
    fn news(&mut self) -> Received {
        wait_for("news", || match self.turn(&mut [0; 256]) {
            Received::Nothing | Received::Bytes(_) => None,
            news => Some(news),
        })
    }

    #[track_caller]
    fn ending(&mut self) -> Ending {
        match self.news() {
            Received::Ended(ending) => ending,
            other => panic!("{other:?} came before the end"),
        }
    }

    #[track_caller]
    fn hears(&mut self, expected: &[u8]) {
        let (mut heard, mut buffer) = (Vec::new(), [0; 256]);
        until("the host's bytes", || {
            match self.turn(&mut buffer) {
                Received::Bytes(count) => heard.extend_from_slice(&buffer[..count]),
                Received::Nothing => {}
                other => panic!("{other:?} came after \"{}\"", heard.escape_ascii()),
            }
            heard.len() >= expected.len()
        });
        assert_eq!(heard.escape_ascii().to_string(), expected.escape_ascii().to_string());
    }

    #[track_caller]
    fn types(&mut self, bytes: &[u8]) {
        assert_eq!(self.send(bytes).expect("a write"), bytes.len());
    }

    /// Sends until the link takes no more, and says how much it took.
    fn fill(&mut self) -> usize {
        std::iter::repeat_with(|| self.send(&[b'x'; 1000]).expect("a write"))
            .take_while(|&count| count > 0)
            .sum()
    }

    fn modes(&self) -> Termios {
        tcgetattr(self.fd().expect("a terminal")).expect("its modes")
    }

    fn window(&self) -> WindowSize {
        let mut size = Winsize { ws_row: 0, ws_col: 0, ws_xpixel: 0, ws_ypixel: 0 };
        // SAFETY: the descriptor is open and the pointer is to a live `Winsize`.
        unsafe { get_window_size(self.fd().expect("a terminal").as_raw_fd(), &mut size) }.expect("its size");
        WindowSize { cols: size.ws_col, rows: size.ws_row }
    }
}

impl<L: Link> Served for L {}

/// A shell script on an ordinary terminal.
pub fn script(text: &str) -> Program {
    Program {
        path: "/bin/sh".into(),
        args: vec!["-c".into(), text.into()],
        term: TermEntry { name: "vt52".to_owned(), entry: None },
        size: SCREEN,
        typing: Typing { erase: 0x7f, encoding: Encoding::Utf8 },
        up: b"\x1bA".to_vec(),
        raw: false,
    }
}

/// Keeps shell scripts waiting, off their terminals, until it is opened or dropped.
pub struct Gate {
    /// First, so that no script finds the pipe once it has lost its writer.
    folder: TempDir,
    pipe: File,
}

impl Gate {
    pub fn shut() -> Self {
        let folder = tempfile::tempdir().expect("a folder");
        let path = folder.path().join("gate");
        nix::unistd::mkfifo(&path, Mode::S_IRWXU).expect("a pipe");
        Self { folder, pipe: File::options().read(true).write(true).open(path).expect("its ends") }
    }

    /// The command that waits.
    pub fn command(&self) -> String {
        format!("read go < {:?}", self.folder.path().join("gate"))
    }

    /// Lets one script through.
    pub fn open(&self) {
        (&self.pipe).write_all(b"\n").expect("room in the pipe");
    }
}
