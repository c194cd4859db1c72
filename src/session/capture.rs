//! The transcript, the log and the recording that a session writes, which may start and stop as it runs.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::recording::{Backlog, Capture, Keys, Log, Overwrite, Recorder, Recording, Transcript};
use crate::emulator::Terminal;

pub struct Captures {
    recorders: Vec<Box<dyn Recorder>>,
    /// Why one stopped, to be said again at the end.
    failures: Vec<String>,
}

impl Captures {
    pub fn new(recorders: Vec<Box<dyn Recorder>>) -> Self {
        Self { recorders, failures: Vec::new() }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.recorders.is_empty()
    }

    pub fn has(&self, capture: Capture) -> bool {
        self.recorders.iter().any(|recorder| recorder.capture() == capture)
    }

    /// A reader that is behind, so that no more should be read from the host.
    #[inline]
    pub fn backlog(&self) -> Option<Backlog<'_>> {
        self.recorders.iter().find_map(|recorder| recorder.backlog())
    }

    /// Calls `tell` on each recorder, and drops those that fail. Gives the first reason.
    pub fn each(&mut self, mut tell: impl FnMut(&mut dyn Recorder) -> Result<()>) -> Option<String> {
        let before = self.failures.len();
        self.recorders.retain_mut(|recorder| {
            tell(recorder.as_mut()).map_err(|error| self.failures.push(format!("{error:#}"))).is_ok()
        });
        self.failures.get(before).cloned()
    }

    pub fn start(&mut self, capture: Capture, path: &Path, terminal: &mut Terminal) -> Result<()> {
        let mut recorder: Box<dyn Recorder> = match capture {
            Capture::Transcript => Box::new(Transcript::open(path)?),
            Capture::Log => Box::new(Log::open(path)?),
            Capture::Recording => Box::new(
                Recording::create(path, terminal, Keys::LeftOut, Overwrite::Refused)?.joining(terminal),
            ),
        };
        recorder.begin()?;
        if capture == Capture::Transcript {
            terminal.screen_mut().start_transcript();
        }
        self.recorders.push(recorder);
        Ok(())
    }

    /// Gives the file that was being written, if one was.
    pub fn stop(&mut self, capture: Capture, terminal: &mut Terminal) -> Result<Option<PathBuf>> {
        let rest = (capture == Capture::Transcript).then(|| terminal.screen_mut().end_transcript());
        let Some(place) = self.recorders.iter().position(|recorder| recorder.capture() == capture) else {
            return Ok(None);
        };
        let mut recorder = self.recorders.remove(place);
        recorder
            .take_text(&rest.unwrap_or_default())
            .and_then(|()| recorder.finish(Duration::ZERO))
            .inspect_err(|error| self.failures.push(format!("{error:#}")))?;
        Ok(Some(recorder.output().path.clone()))
    }

    /// Adds to what is said at the end, in the order that things failed.
    pub fn note(&mut self, failures: impl IntoIterator<Item = String>) {
        self.failures.extend(failures);
    }

    /// Gives all that has failed. A reader may pause for `patience`.
    pub fn finish(mut self, patience: Duration) -> Vec<String> {
        self.each(|recorder| recorder.finish(patience));
        self.failures
    }
}

#[cfg(test)]
mod tests {
    use crate::emulator::Terminal;
    use crate::settings::Port;
    use crate::terminals::find_model;

    fn transcribing(name: &str) -> Terminal {
        let model = find_model(name).unwrap();
        let mut terminal = Terminal::new(model.clone(), model.settings(), Port::default());
        terminal.screen_mut().start_transcript();
        terminal
    }

    #[test]
    fn the_transcript_does_not_depend_on_how_the_bytes_come() {
        let bytes = "line\r\n".repeat(30) + "\x1b[H\x1b[Jend";
        for size in [1, 2, 7, 4096] {
            let (mut terminal, mut text) = (transcribing("v102"), String::new());
            for chunk in bytes.as_bytes().chunks(size) {
                terminal.feed(chunk, &mut drop);
                text += &terminal.screen_mut().take_transcript();
            }
            assert_eq!(text + &terminal.screen_mut().end_transcript(), "line\n".repeat(30) + "end\n");
        }
    }

    #[test]
    fn the_transcript_goes_on_through_a_change_of_model() {
        let mut terminal = transcribing("v400");
        terminal.feed("line\r\n".repeat(30).as_bytes(), &mut drop);
        terminal.switch(find_model("v200").unwrap());
        terminal.feed(b"end", &mut drop);
        assert_eq!(terminal.screen_mut().end_transcript(), "line\n".repeat(30) + "end\n");
    }
}
