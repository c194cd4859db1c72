//! `--record` and `--log`. Nothing is buffered, so that a kill loses nothing that had come.

use std::fs::Permissions;

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, anyhow, ensure};

use super::output::{OutputFile, PRIVATE};
use super::{FORMAT, Header, Moment, VERSION};
use crate::emulator::Terminal;
use crate::json;
use crate::link::cause;
use crate::session::Stimulus;
use crate::session::recording::Recorder;
use crate::settings::Interface;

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

pub struct Recording {
    output: OutputFile,
    keys: Keys,
    /// Written once the session begins, so that a run that never starts leaves the file as it was.
    header: Option<Header>,
    started: Instant,
}

impl Recording {
    fn write(&mut self, value: &impl serde::Serialize) -> Result<()> {
        let mut line = Vec::new();
        json::write_line(value, &mut line)?;
        self.output.write(&line)
    }

    pub fn create(path: &Path, terminal: &Terminal, keys: Keys, overwrite: Overwrite) -> Result<Self> {
        let output = OutputFile::open(path)?;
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
        if self.output.file.metadata()?.is_file() {
            self.output.file.set_len(0)?;
        }
        self.write(&header)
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
        self.write(&moment)
    }

    fn output(&self) -> &OutputFile {
        &self.output
    }

    fn output_mut(&mut self) -> &mut OutputFile {
        &mut self.output
    }
}

/// The host's bare bytes, added to whatever the file holds.
pub struct Log(OutputFile);

impl Log {
    pub fn open(path: &Path) -> Result<Self> {
        OutputFile::open(path).map(Self)
    }
}

impl Recorder for Log {
    fn output(&self) -> &OutputFile {
        &self.0
    }

    fn output_mut(&mut self) -> &mut OutputFile {
        &mut self.0
    }

    fn take(&mut self, stimulus: &Stimulus) -> Result<()> {
        match stimulus {
            Stimulus::Host(bytes) => self.0.write(bytes),
            &Stimulus::Garbled(byte) => self.0.write(&[byte]),
            _ => Ok(()),
        }
    }
}
