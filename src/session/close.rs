//! The end of a session, and the account of what did not arrive.

use std::time::Duration;

use super::Session;
use super::outlets::Outlets;
use crate::ascii::XON;
use crate::text::complain;
use crate::transfer::CANCEL;

/// How long each print job that is left may delay the exit.
const PRINTER_WAIT: Duration = Duration::from_secs(2);

impl Session {
    /// Hangs up, lets the recorders and the printer finish, and says on standard error what was lost.
    /// Gives `status`, or 1 if that is 0 and something was. A reader may pause for `patience`.
    pub fn close(mut self, status: u8, patience: Duration) -> u8 {
        if self.job.is_some() {
            let _ = self.outlets.link.send(&CANCEL);
            self.outlets.failures.push("a transfer was cut off".to_owned());
        }
        if self.text_upload.is_some() {
            self.stop_text("the session ended");
            self.cut_off = self.take_transfer_outcome().and_then(Result::err);
        }
        self.outlets.failures.extend(self.cut_off.take().map(|why| format!("the transfer failed: {why}")));
        // A few keys are often left over when a host ends.
        let outbox = &self.outlets.outbox;
        let unsent = if self.ending.is_none() || outbox.holds_text() { outbox.typed() } else { 0 };
        if self.terminal.chassis().flow.has_stopped_host() {
            let _ = self.outlets.link.send(&[XON]);
        }
        let rest = self.terminal.screen_mut().end_transcript();
        self.outlets.with_recorders(|recorder| recorder.take_text(&rest));
        let Outlets { link, mut printer, mut failures, recorders, .. } = self.outlets;
        drop(link);
        let unfinished = recorders.into_iter().filter_map(|mut recorder| recorder.finish(patience).err());
        failures.extend(unfinished.map(|error| format!("{error:#}")));
        let unprinted = printer.finish(PRINTER_WAIT);
        let lost = !failures.is_empty() || printer.has_failed();
        let unsent = (unsent > 0).then(|| format!("bytes not sent to the host: {unsent}"));
        let last_words = self.ending.and_then(|ending| ending.message).into_iter().chain(failures);
        last_words.chain(unsent).chain(unprinted).for_each(|words| complain(&words));
        if status == 0 { lost.into() } else { status }
    }
}
