//! What a session needs of a recording: somewhere to tell what happens, or something to be told it by.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::output::{Backlog, OutputFile};
use crate::keyboard::Press;
use crate::link::Ending;
use crate::screen::Time;
use crate::session::Stimulus;

/// What a recorder keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capture {
    Transcript,
    Log,
    Recording,
}

/// After an error it is told no more.
pub trait Recorder {
    fn capture(&self) -> Capture;

    fn begin(&mut self) -> Result<()> {
        Ok(())
    }

    fn take(&mut self, _stimulus: &Stimulus) -> Result<()> {
        Ok(())
    }

    /// Takes lines of the screen's transcript.
    fn take_text(&mut self, _text: &str) -> Result<()> {
        Ok(())
    }

    fn output(&self) -> &OutputFile;

    fn output_mut(&mut self) -> &mut OutputFile;

    fn backlog(&self) -> Option<Backlog<'_>> {
        self.output().backlog()
    }

    fn catch_up(&mut self) -> Result<()> {
        self.output_mut().catch_up()
    }

    /// Writes all that is left, to a reader that may pause for `patience`.
    fn finish(&mut self, patience: Duration) -> Result<()> {
        self.output_mut().drain(patience)
    }
}

pub enum Played {
    Stimulus(Stimulus),
    Nothing,
    Ended(Ending),
}

/// Stands in for the host and the operator, so that the user's keys are free to control it.
pub trait Playback {
    fn wake_at(&self) -> Option<Instant>;
    fn play(&mut self) -> Result<Played>;
    /// When what was last played happened.
    fn time(&self) -> Time;
    fn control(&mut self, press: Press);
    /// Where it is, and its keys.
    fn status(&self) -> String;
}
