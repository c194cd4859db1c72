//! The end of a session, and the account of what did not arrive.

use std::time::Duration;

use super::Session;
use super::outlets::Outlets;
use crate::ascii::XON;
use crate::text::complain;
use crate::transfer::CANCEL;

/// How long each print job that is left may delay the exit.
const PRINTER_WAIT: Duration = Duration::from_secs(2);

/// What a session leaves to be said.
pub struct Account {
    pub words: Vec<String>,
    /// Something that should have arrived whole did not.
    pub is_short: bool,
}

impl Session {
    /// Hangs up, lets the recorders and the printer finish, and says on standard error what was lost.
    /// Gives `status`, or 1 if that is 0 and something was. A reader may pause for `patience`.
    pub fn close(self, status: u8, patience: Duration) -> u8 {
        let Account { words, is_short } = self.finish(patience);
        words.iter().for_each(|words| complain(words));
        if status == 0 { is_short.into() } else { status }
    }

    pub(super) fn finish(mut self, patience: Duration) -> Account {
        let mut parting = Vec::new();
        if self.job.take().is_some() {
            self.stop_sending();
            parting.extend(CANCEL);
            self.outlets.failures.push("a transfer was cut off".to_owned());
        }
        if self.text_upload.is_some() {
            self.stop_text("the session ended");
            self.cut_off = self.take_transfer_outcome().and_then(Result::err);
        }
        self.outlets.failures.extend(self.cut_off.take().map(|why| format!("the transfer failed: {why}")));
        parting.extend(self.terminal.chassis().flow.has_stopped_host().then_some(XON));
        let rest = self.terminal.screen_mut().end_transcript();
        self.outlets.with_recorders(|recorder| recorder.take_text(&rest));

        let Outlets { mut wire, mut printer, mut failures, recorders, .. } = self.outlets;
        let lost_text = wire.holds_text();
        let (unsent, order) = match self.ending {
            None => wire.close(&parting, self.clock.as_ref()),
            // A few keys are often left over when a host ends.
            Some(_) => (if lost_text { wire.halt() } else { 0 }, None),
        };
        drop(wire);
        let unfinished = recorders.into_iter().filter_map(|mut recorder| recorder.finish(patience).err());
        failures.extend(unfinished.map(|error| format!("{error:#}")));
        let unprinted = printer.finish(PRINTER_WAIT);
        let is_short = lost_text || !failures.is_empty() || printer.has_failed();
        let unsent = (unsent > 0).then(|| format!("bytes not sent to the host: {unsent}"));
        let order = order.map(|order| format!("{} was still waiting its turn", order.name()));
        let last_words = self.ending.and_then(|ending| ending.message).into_iter().chain(failures);
        Account { words: last_words.chain(unsent).chain(order).chain(unprinted).collect(), is_short }
    }
}
