//! Deciding that a wait's text has come, in the same way however slowly it does.

use std::time::{Duration, Instant};

use super::sought::{Sought, footer};
use crate::session::Session;

/// How long a match that more text could change must stay as it is, besides two characters' time on the line.
const SETTLING: Duration = Duration::from_millis(300);

pub struct Search {
    /// Set if the screen was left by an earlier connection, to the footer that it left.
    old_footer: Option<Vec<String>>,
    /// A match that more text could change, and when it will have lasted long enough.
    unsettled: Option<(String, Instant)>,
}

impl Search {
    pub fn new(session: &Session) -> Self {
        let old_footer = (session.connection.number() > 0).then(|| footer(session.terminal().screen()));
        Self { old_footer, unsettled: None }
    }

    /// Whether the screen was left by an earlier connection.
    pub fn has_old_screen(&self) -> bool {
        self.old_footer.is_some()
    }

    pub fn wake_at(&self) -> Option<Instant> {
        self.unsettled.as_ref().map(|(_, settles)| *settles)
    }

    /// What follows a match is left for the next wait.
    pub fn finds(&mut self, sought: &Sought, session: &mut Session) -> bool {
        let earlier = self.unsettled.take();
        let news = session.intake.trail.as_mut().and_then(|trail| sought.find_in_news(trail));
        let written = session.intake.trail.as_ref().map_or("", |trail| trail.text());
        let found = news.clone().map(|news| written[news].to_owned());
        let Some(found) = found.or_else(|| self.on_display(sought, session)) else { return false };

        let is_followed = news.as_ref().is_some_and(|news| news.end < written.len());
        if sought.is_open_ended() && !is_followed && session.ending().is_none() {
            let afresh = session.now() + SETTLING + 2 * session.character_time();
            let settles = earlier.filter(|(text, _)| *text == found).map_or(afresh, |(_, settles)| settles);
            if session.now() < settles {
                self.unsettled = Some((found, settles));
                return false;
            }
        }
        if let (Some(trail), Some(news)) = (&mut session.intake.trail, news) {
            trail.pass(news.end);
        }
        true
    }

    fn on_display(&self, sought: &Sought, session: &Session) -> Option<String> {
        let screen = session.terminal().screen();
        let is_new = |line: &&String| self.old_footer.as_ref().is_none_or(|old| !old.contains(line));
        let was_written =
            || session.intake.trail.as_ref().is_some_and(|trail| sought.find_on(trail, 0).is_some());
        let in_footer = footer(screen).iter().filter(is_new).find_map(|line| sought.match_in(line));
        in_footer.or_else(|| sought.shown(screen).filter(|_| !self.has_old_screen() || was_written()))
    }
}
