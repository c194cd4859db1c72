//! What a session needs of a recording: somewhere to tell what happens, or something to be told it by.

use std::time::Instant;

use anyhow::Result;

use crate::keyboard::Press;
use crate::link::Ending;
use crate::session::Stimulus;

/// After an error it is told no more.
pub trait Recorder {
    fn begin(&mut self) -> Result<()> {
        Ok(())
    }

    fn take(&mut self, stimulus: &Stimulus) -> Result<()>;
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
    fn control(&mut self, press: Press);
    /// Where it is, and its keys.
    fn status(&self) -> String;
}
