//! Carrying a job's bytes to and from the wire.

use anyhow::Result;

use super::job::Conclusion;
use crate::link::Received;
use crate::session::{Session, TURN};
use crate::settings::Switch;

impl Session {
    /// Moves the job along for one turn.
    pub(in crate::session) fn pump(&mut self) -> Result<()> {
        let began = self.now();
        while self.pump_once()? && self.now() < began + TURN {}
        Ok(())
    }

    /// Says whether to go round again. Each round leaves something to send if there is any, to wake us.
    fn pump_once(&mut self) -> Result<bool> {
        let now = self.now();
        let Some(job) = &mut self.job else { return Ok(false) };
        let link = self.outlets.wire.link_mut();
        let received = if job.listens() { link.receive(&mut self.buffer)? } else { Received::Nothing };
        let has_heard = matches!(received, Received::Bytes(1..) | Received::Garbled(_));
        match received {
            Received::Bytes(count) => job.hear(&self.buffer[..count], now),
            Received::Garbled(byte) => job.hear(&[byte], now),
            Received::Ended(ending) => self.ending = Some(ending),
            Received::Nothing | Received::Reconnected | Received::Resumed => {}
        }
        self.flush()?;
        let (before, wire) = (self.wire().queued().end, &mut self.outlets.wire);
        let conclusion = self.job.as_mut().and_then(|job| job.advance(wire, self.ending.as_ref(), now));
        let has_said = wire.queued().end != before;
        if conclusion.is_some() {
            self.flush()?;
        }
        Ok(conclusion.map(|conclusion| self.end_job(conclusion)).is_none() && (has_heard || has_said))
    }

    /// Gives the line back to the terminal.
    pub(super) fn end_job(&mut self, Conclusion { outcome, rest }: Conclusion) {
        self.job = None;
        self.outlets.wire.set_binary(Switch::Off, self.clock.now());
        self.hear(&rest);
        self.conclude(outcome);
    }
}
