//! What the bar has to say for a moment, and what it has said already.

use std::time::{Duration, Instant};

use crate::screen::Size;

const NOTICE_TIME: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Notices {
    pub flash: Option<(String, Instant)>,
    /// Later notices go after it, and not in its place.
    failure: Option<(String, Instant)>,
    /// Why typing seems dead.
    pub obstacle: Option<String>,
    /// The size that was last found not to fit the window.
    pub panning: Option<Size>,
    pub many_unknown: bool,
    /// The user has been told how to get through a form.
    pub form_explained: bool,
    pub bell: bool,
}

impl Notices {
    pub fn flash(&mut self, message: String) {
        self.flash = Some((message, Instant::now() + NOTICE_TIME));
    }

    pub fn fail(&mut self, message: String) {
        (self.flash, self.failure) = (None, Some((message, Instant::now() + NOTICE_TIME)));
    }

    pub fn dismiss(&mut self) {
        (self.flash, self.failure) = (None, None);
    }

    pub fn expire(&mut self, now: Instant) {
        for notice in [&mut self.flash, &mut self.failure] {
            notice.take_if(|(_, until)| *until <= now);
        }
    }

    pub fn wake_at(&self) -> Option<Instant> {
        self.flash.iter().chain(&self.failure).map(|(_, until)| *until).min()
    }

    pub fn flashed(&self) -> Option<String> {
        self.flash.as_ref().map(|(message, _)| message.clone())
    }

    /// `notice`, behind any failure that is still to be read.
    pub fn after_failure(&self, notice: Option<String>) -> Option<String> {
        let failure = self.failure.as_ref().map(|(message, _)| message.clone());
        failure.into_iter().chain(notice).reduce(|failure, notice| format!("{failure}. {notice}"))
    }
}
