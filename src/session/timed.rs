//! Output that comes by the clock and not as the link gives it: paced, scrolled smoothly or replayed.

use std::time::Instant;

use anyhow::Result;

use super::{Session, TURN};
use crate::emulator::Event;
use crate::session::News;
use crate::session::recording::Played;

impl Session {
    /// The host's own smooth scroll command counts only where the user asked for slowness of some kind.
    pub(super) fn scrolls_smoothly(&self) -> bool {
        let asked =
            || self.pacer.character.is_some() || self.terminal.chassis().setup.saved().smooth_scroll.is_on();
        self.terminal.chassis().setup.smooth_scroll.is_on() && asked()
    }

    /// Goes through what is due of a recording. Of what the terminal does in answer, only the bell matters.
    pub(super) fn replay(&mut self, began: Instant) -> Result<()> {
        let Some(playback) = &mut self.playback else { return Ok(()) };
        while self.clock.now() < began + TURN {
            match playback.play()? {
                Played::Nothing => break,
                Played::Ended(ending) => {
                    self.terminal.flush(&mut drop);
                    self.ending = Some(ending);
                    break;
                }
                Played::Stimulus(stimulus) => stimulus.apply(&mut self.terminal, &mut |event| {
                    if event == Event::Bell {
                        self.outlets.tell(News::Bell);
                    }
                }),
            }
        }
        Ok(())
    }

    /// Feeds the paced bytes whose time has come.
    pub(super) fn play(&mut self) {
        while !self.pacer.is_empty()
            && !self.terminal.is_deaf()
            && let Some(byte) = self.pacer.pop(self.clock.now())
        {
            let before = self.terminal.screen().scrolls();
            self.feed(&[byte]);
            if self.terminal.screen().scrolls() != before && self.scrolls_smoothly() {
                self.pacer.pause_for_line(self.clock.now(), self.terminal.chassis().scroll_rate);
            }
        }
    }
}
