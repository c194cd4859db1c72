//! One end of a transfer with a test for its host and its clock, and the rules that the protocols share.

use std::time::Duration;

use anyhow::Result;
use tempfile::TempDir;

use super::{CANCEL, Inbox, Line, Outgoing, Protocol, Transfer};
use crate::testing::millis;

/// What the host sends, one read at a time.
pub type Steps<'a> = &'a [&'a [u8]];

/// The step in which the host says nothing until the end's patience runs out.
pub const QUIET: &[u8] = b"";

/// A line on which a byte is known to take so many milliseconds.
pub fn timed(character: u64) -> Line {
    Line { is_timed: true, character: millis(character), ..Line::default() }
}

pub fn untimed() -> Line {
    Line::default()
}

pub struct Trial {
    pub end: Box<dyn Transfer>,
    pub line: Line,
    /// What the end said before it had heard anything.
    pub opening: Vec<u8>,
    pub folder: TempDir,
}

impl Trial {
    /// The files are called `f`, `g` and so on, and have no date, so that each run sends the same bytes.
    pub fn sending(protocol: Protocol, files: &[&[u8]], line: Line) -> Self {
        let folder = tempfile::tempdir().expect("a folder");
        let open = |(name, contents): (char, &&[u8])| {
            let path = folder.path().join(name.to_string());
            std::fs::write(&path, contents).expect("room for a file");
            let mut file = Outgoing::open(&path).expect("a plain file");
            file.modified = 0;
            file
        };
        let end = protocol.sender(('f'..).zip(files).map(open).collect(), b"");
        Self::start(end.expect("a sender"), folder, line)
    }

    /// A file that comes with no name is saved as `f`.
    pub fn receiving(protocol: Protocol, line: Line) -> Self {
        let folder = tempfile::tempdir().expect("a folder");
        let path = folder.path();
        let inbox = if protocol.has_names() { Inbox::folder(path) } else { Inbox::file(&path.join("f")) };
        Self::start(protocol.receiver(inbox.expect("an inbox")).expect("a receiver"), folder, line)
    }

    fn start(mut end: Box<dyn Transfer>, folder: TempDir, line: Line) -> Self {
        let mut opening = Vec::new();
        end.observe(line);
        end.produce(&mut opening).expect("a start");
        Self { end, line, opening, folder }
    }

    /// All that the end says to one step before it needs another.
    fn step(&mut self, bytes: &[u8]) -> Result<Vec<u8>> {
        let mut said = Vec::new();
        if bytes == QUIET {
            self.pass(self.end.patience());
            self.end.time_out(&mut said)?;
        } else {
            self.end.observe(self.line);
            self.end.receive(bytes, &mut said)?;
        }
        loop {
            let mut more = Vec::new();
            self.end.produce(&mut more)?;
            if more.is_empty() {
                return Ok(said);
            }
            said.extend(more);
        }
    }

    pub fn pass(&mut self, time: Duration) {
        self.line.now += time;
        self.end.observe(self.line);
    }

    pub fn answers(&mut self, steps: Steps) -> Vec<u8> {
        steps.iter().flat_map(|step| self.step(step).expect("a transfer that goes on")).collect()
    }

    pub fn after(mut self, steps: Steps) -> Self {
        self.answers(steps);
        self
    }

    /// Why the transfer fails at the last of `steps`, which it must not do sooner.
    pub fn failure(&mut self, steps: Steps) -> String {
        let (last, earlier) = steps.split_last().expect("a step");
        self.answers(earlier);
        self.step(last).expect_err("a failure").to_string()
    }

    /// The part of `bytes` that is left for the terminal.
    pub fn leaves<'a>(&mut self, bytes: &'a [u8]) -> &'a [u8] {
        &bytes[self.end.receive(bytes, &mut Vec::new()).expect("a transfer that goes on")..]
    }

    pub fn is_finished(&self) -> bool {
        self.end.finished().is_some()
    }

    /// The contents of each file that a finished download names.
    pub fn saved(&self) -> Vec<Vec<u8>> {
        let paths = self.end.finished().expect("a finished transfer");
        paths.iter().map(|path| std::fs::read(path).expect("a saved file")).collect()
    }

    /// Whether the folder is empty once the end has gone.
    pub fn leaves_no_file(self) -> bool {
        drop(self.end);
        self.folder.path().read_dir().expect("a folder").next().is_none()
    }
}

#[test]
fn only_zmodem_leaves_xoff_free_for_flow_control() {
    let free = Protocol::ALL.map(|protocol| (protocol.name(), protocol.allows_xoff()));
    assert_eq!(free, [("zmodem", true), ("ymodem", false), ("xmodem-1k", false), ("xmodem", false)]);
}

#[test]
fn a_protocol_without_names_refuses_a_second_file() {
    let file = tempfile::NamedTempFile::new().expect("a file");
    let refusals = Protocol::ALL.map(|protocol| {
        let files = [file.path(); 2].map(|path| Outgoing::open(path).expect("a plain file"));
        protocol.sender(files.into(), b"").err().map(|error| error.to_string()).unwrap_or_default()
    });
    assert_eq!(refusals, ["", "", "xmodem-1k sends one file at a time", "xmodem sends one file at a time"]);
}

#[test]
fn either_end_of_any_protocol_stops_at_a_cancel() {
    for protocol in Protocol::ALL {
        for mut trial in [Trial::sending(protocol, &[b"a"], timed(0)), Trial::receiving(protocol, timed(0))] {
            assert!(trial.end.parting().starts_with(&CANCEL), "{protocol:?}");
            assert_eq!(trial.failure(&[&CANCEL]), "the host cancelled", "{protocol:?}");
        }
    }
}

#[test]
fn an_upload_fails_if_its_file_has_shrunk() {
    let mut trial = Trial::sending(Protocol::Xmodem, &[b"abc"], timed(0));
    std::fs::write(trial.folder.path().join("f"), "a").expect("room for a file");
    assert!(trial.failure(&[b"C", QUIET]).starts_with("cannot read f: "));
}
