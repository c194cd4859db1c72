//! `--record` and `--log`. Nothing is buffered, so that a kill loses nothing that had come.

use std::fs::{File, OpenOptions, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, anyhow, ensure};

use super::{FORMAT, Header, Moment, VERSION};
use crate::emulator::Terminal;
use crate::json;
use crate::link::cause;
use crate::session::Stimulus;
use crate::session::recording::Recorder;
use crate::settings::Interface;

const PRIVATE: u32 = 0o600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keys {
    LeftOut,
    Kept,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overwrite {
    Refused,
    Allowed,
}

struct Output {
    file: File,
    path: PathBuf,
}

impl Output {
    /// The file may be a device or a pipe, which must not block us or become our terminal.
    fn open(path: &Path) -> Result<Self> {
        let mut options = OpenOptions::new();
        options
            .append(true)
            .create(true)
            .mode(PRIVATE)
            .custom_flags(nix::libc::O_NONBLOCK | nix::libc::O_NOCTTY);
        let file = options
            .open(path)
            .map_err(|error| anyhow!("cannot write {}: {}", path.display(), cause(&error)))?;
        Ok(Self { file, path: path.to_owned() })
    }

    fn write(&mut self, write: impl FnOnce(&mut File) -> io::Result<()>) -> Result<()> {
        write(&mut self.file)
            .map_err(|error| anyhow!("Stopped writing {}: {}", self.path.display(), cause(&error)))
    }
}

pub struct Recording {
    output: Output,
    keys: Keys,
    /// Written once the session begins, so that a run that never starts leaves the file as it was.
    header: Option<Header>,
    started: Instant,
}

impl Recording {
    pub fn create(path: &Path, terminal: &Terminal, keys: Keys, overwrite: Overwrite) -> Result<Self> {
        let output = Output::open(path)?;
        let about = output.file.metadata()?;
        if about.is_file() {
            ensure!(
                about.len() == 0 || overwrite == Overwrite::Allowed,
                "{} exists (--overwrite replaces it)",
                path.display()
            );
            output
                .file
                .set_permissions(Permissions::from_mode(PRIVATE))
                .map_err(|error| anyhow!("cannot make {} private: {}", path.display(), cause(&error)))?;
        }
        let settings = terminal.settings();
        let own = settings
            .declared()
            .iter()
            .filter(|setting| Interface::DECLARED.iter().all(|other| other.name != setting.name));
        let settings =
            own.map(|setting| (setting.name.to_owned(), settings.value(setting).to_owned())).collect();
        let header = Header {
            format: FORMAT.to_owned(),
            version: VERSION,
            model: terminal.model().name().to_owned(),
            settings,
        };
        Ok(Self { output, keys, header: Some(header), started: Instant::now() })
    }
}

impl Recorder for Recording {
    fn begin(&mut self) -> Result<()> {
        let Some(header) = self.header.take() else { return Ok(()) };
        self.output.write(|file| {
            if file.metadata()?.is_file() {
                file.set_len(0)?;
            }
            json::write_line(&header, file)
        })
    }

    fn take(&mut self, stimulus: &Stimulus) -> Result<()> {
        let is_key = !matches!(
            stimulus,
            Stimulus::Host(_)
                | Stimulus::Garbled(_)
                | Stimulus::Set(..)
                | Stimulus::Model(_)
                | Stimulus::Freed(_)
        );
        if is_key && self.keys == Keys::LeftOut {
            return Ok(());
        }
        let moment =
            Moment { time: self.started.elapsed().as_millis() as f64 / 1000.0, stimulus: stimulus.clone() };
        self.output.write(|file| json::write_line(&moment, file))
    }
}

/// The host's bare bytes, added to whatever the file holds.
pub struct Log(Output);

impl Log {
    pub fn open(path: &Path) -> Result<Self> {
        Output::open(path).map(Self)
    }
}

impl Recorder for Log {
    fn take(&mut self, stimulus: &Stimulus) -> Result<()> {
        match stimulus {
            Stimulus::Host(bytes) => self.0.write(|file| file.write_all(bytes)),
            &Stimulus::Garbled(byte) => self.0.write(|file| file.write_all(&[byte])),
            _ => Ok(()),
        }
    }
}
