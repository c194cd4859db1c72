//! Starting and stopping a transcript, a log or a recording as the session runs.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::Session;
use super::recording::{Capture, Keys, Log, Overwrite, Recorder, Recording, Transcript};

impl Session {
    pub fn is_capturing(&self, capture: Capture) -> bool {
        self.outlets.recorders.iter().any(|recorder| recorder.capture() == capture)
    }

    pub fn start_capture(&mut self, capture: Capture, path: &Path) -> Result<()> {
        let mut recorder: Box<dyn Recorder> = match capture {
            Capture::Transcript => Box::new(Transcript::open(path)?),
            Capture::Log => Box::new(Log::open(path)?),
            Capture::Recording => Box::new(
                Recording::create(path, &self.terminal, Keys::LeftOut, Overwrite::Refused)?
                    .joining(&self.terminal),
            ),
        };
        recorder.begin()?;
        if capture == Capture::Transcript {
            self.terminal.screen_mut().start_transcript();
        }
        self.outlets.recorders.push(recorder);
        Ok(())
    }

    /// Gives the file that was being written, if one was.
    pub fn stop_capture(&mut self, capture: Capture) -> Result<Option<PathBuf>> {
        let rest = (capture == Capture::Transcript).then(|| self.terminal.screen_mut().end_transcript());
        let recorders = &mut self.outlets.recorders;
        let Some(place) = recorders.iter().position(|recorder| recorder.capture() == capture) else {
            return Ok(None);
        };
        let mut recorder = recorders.remove(place);
        recorder
            .take_text(&rest.unwrap_or_default())
            .and_then(|()| recorder.finish(Duration::ZERO))
            .inspect_err(|error| self.outlets.failures.push(format!("{error:#}")))?;
        Ok(Some(recorder.output().path.clone()))
    }

    /// Writes the lines that the screen has finished.
    pub(super) fn transcribe(&mut self) {
        let text = self.terminal.screen_mut().take_transcript();
        if !text.is_empty() {
            self.outlets.with_recorders(|recorder| recorder.take_text(&text));
            if !self.is_capturing(Capture::Transcript) {
                self.terminal.screen_mut().end_transcript();
            }
        }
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
