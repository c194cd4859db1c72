//! The palette's transcript, log and recording, and their lamps on the bar.

use std::path::Path;

use anyhow::Result;

use super::App;
use crate::live::files::save_new;
use crate::session::recording::Capture;

/// Each with its name, its file's extension and its lamp.
const CAPTURES: [(Capture, &str, &str, &str); 3] = [
    (Capture::Transcript, "transcript", "txt", "TRANSCRIPT"),
    (Capture::Log, "log", "log", "LOG"),
    (Capture::Recording, "recording", "jsonl", "REC"),
];

impl App {
    pub(super) fn toggle_capture(&mut self, capture: Capture) -> Result<Option<String>> {
        let Some((_, name, extension, _)) = CAPTURES.into_iter().find(|(known, ..)| *known == capture) else {
            return Ok(None);
        };
        if let Some(path) = self.session.stop_capture(capture)? {
            return Ok(Some(format!("Stopped the {name}: {}", path.display())));
        }
        let file = save_new(name, extension, b"")?;
        self.session.start_capture(capture, Path::new(&file))?;
        Ok(Some(format!("Started a {name}: {file}")))
    }

    pub(super) fn capture_lamps(&self) -> Vec<&'static str> {
        CAPTURES
            .into_iter()
            .filter(|(capture, ..)| self.session.captures().has(*capture))
            .map(|(.., lamp)| lamp)
            .collect()
    }
}
