//! Hanging up, and the account of what did not arrive.

use std::time::Duration;

use super::outlets::Outlets;

/// How long each print job that is left may delay the exit.
const PRINTER_WAIT: Duration = Duration::from_secs(2);

/// What a session leaves to be said.
pub struct Account {
    pub words: Vec<String>,
    /// Something that should have arrived whole did not.
    pub is_short: bool,
}

impl Account {
    /// Sends `parting` and closes the outlets. A reader may pause for `patience`.
    pub fn settle(outlets: Outlets, parting: &[u8], patience: Duration) -> Self {
        let Outlets { mut wire, ending, mut printer, captures, clock, .. } = outlets;
        let lost_text = wire.holds_text();
        let (unsent, order) = match ending {
            None => wire.close(parting, clock.as_ref()),
            // A few keys are often left over when a host ends.
            Some(_) => (if lost_text { wire.halt() } else { 0 }, None),
        };
        drop(wire);
        let failures = captures.finish(patience);
        let unprinted = printer.finish(PRINTER_WAIT);
        let is_short = lost_text || !failures.is_empty() || printer.has_failed();
        let unsent = (unsent > 0).then(|| format!("bytes not sent to the host: {unsent}"));
        let order = order.map(|order| format!("{} was still waiting its turn", order.name()));
        let last_words = ending.and_then(|ending| ending.message).into_iter().chain(failures);
        Self { words: last_words.chain(unsent).chain(order).chain(unprinted).collect(), is_short }
    }
}
