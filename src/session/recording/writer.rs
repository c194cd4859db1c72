//! `--record`, `--log` and `--transcript`. Nothing is buffered, so that a kill loses nothing that had come.

use std::fs::Permissions;

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, anyhow, ensure};

use super::output::{OutputFile, PRIVATE};
use super::{Capture, FORMAT, Header, Moment, Snapshot, VERSION};
use crate::emulator::Terminal;
use crate::json;
use crate::link::cause;
use crate::session::recording::Recorder;
use crate::session::{Stimulus, wall_clock};
use crate::settings::Interface;
use crate::terminals::terminfo::database::carried;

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
    /// What brings a new terminal to where this one was, for a start in mid-session.
    opening: Vec<Stimulus>,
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
            terminfo: carried(terminal.model()),
            started: Some(wall_clock::now().0),
            settings,
        };
        Ok(Self { output, keys, header: Some(header), opening: Vec::new(), started: Instant::now() })
    }

    /// Opens with the settings that the host has changed, and with the screen.
    pub fn joining(mut self, terminal: &Terminal) -> Self {
        let settings = terminal.settings();
        for setting in settings.declared().iter() {
            let value = terminal.value(setting);
            if value != settings.value(setting) {
                self.opening.push(Stimulus::Set(setting.name.to_owned(), value));
            }
        }
        self.opening.push(Stimulus::Screen(Snapshot::of(terminal.screen())));
        self
    }
}

impl Recorder for Recording {
    fn capture(&self) -> Capture {
        Capture::Recording
    }

    fn begin(&mut self) -> Result<()> {
        let Some(header) = self.header.take() else { return Ok(()) };
        if self.output.file.metadata()?.is_file() {
            self.output.file.set_len(0)?;
        }
        self.write(&header)?;
        std::mem::take(&mut self.opening).iter().try_for_each(|stimulus| self.take(stimulus))
    }

    fn take(&mut self, stimulus: &Stimulus) -> Result<()> {
        if self.keys == Keys::LeftOut && stimulus.is_private() {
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
    fn capture(&self) -> Capture {
        Capture::Log
    }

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

/// The session as readable text, added to whatever the file holds.
pub struct Transcript(OutputFile);

impl Transcript {
    pub fn open(path: &Path) -> Result<Self> {
        OutputFile::open(path).map(Self)
    }
}

impl Recorder for Transcript {
    fn capture(&self) -> Capture {
        Capture::Transcript
    }

    fn output(&self) -> &OutputFile {
        &self.0
    }

    fn output_mut(&mut self) -> &mut OutputFile {
        &mut self.0
    }

    fn take_text(&mut self, text: &str) -> Result<()> {
        self.0.write(text.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::session::simulation::terminal;

    #[test]
    fn a_moment_has_the_seconds_since_the_start() -> Result<()> {
        let file = tempfile::NamedTempFile::new()?;
        let mut recording =
            Recording::create(file.path(), &terminal("v102", &[]), Keys::Kept, Overwrite::Refused)?;
        recording.started -= Duration::from_secs(3600);
        recording.take(&Stimulus::Typed('a'))?;
        let moment: Moment = serde_json::from_slice(&std::fs::read(file.path())?)?;
        assert_eq!((moment.time / 3600.0).floor(), 1.0);
        Ok(())
    }
}
