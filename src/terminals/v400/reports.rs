//! Reports (5.3.9, 8.6.4, 8.6.5), and the framing that every message gets (6.2.2).

use super::V400;
use super::command::Report;
use crate::ascii::NUL;
use crate::settings::AsciiCode;
use crate::terminals::ansi::port_report;

/// The framing codes that are sent.
pub fn sent<const N: usize>(codes: [AsciiCode; N]) -> impl Iterator<Item = u8> {
    codes.into_iter().map(|code| code.0).filter(|&code| code != NUL)
}

impl V400 {
    pub(super) fn framed(&self, data: &[u8]) -> Vec<u8> {
        let setup = &self.setup;
        let end = if self.block() {
            [setup.first_end_of_message, setup.second_end_of_message]
        } else {
            [setup.turnaround, AsciiCode(NUL)]
        };
        sent([setup.start_of_message]).chain(data.iter().copied()).chain(sent(end)).collect()
    }

    pub(super) fn report(&mut self, report: Report) {
        let (cursor, window) = (self.chassis.screen.cursor, self.chassis.screen.window());
        let position = |mark: &str, top: usize| {
            format!("\x1b[{mark}{};{}R", cursor.row.saturating_sub(top) + 1, cursor.col + 1).into_bytes()
        };
        let data = match report {
            Report::Answerback if self.setup.answerback.0.is_empty() => return,
            Report::Answerback => self.setup.answerback.0.clone(),
            Report::Identity => b"\x1b[2c".to_vec(),
            Report::Condition => b"\x1b[0n".to_vec(),
            Report::Cursor if cursor.row < window.start => position("<", 0),
            Report::Cursor if cursor.row >= window.end => position(">", 0),
            Report::Cursor => position("", self.addressed_rows().start),
            Report::CursorInMemory => position("", 0),
            Report::Parameters(request) => {
                format!("\x1b[{};{}x", request + 2, port_report(self.chassis.port)).into_bytes()
            }
        };
        // Printable framing codes that the host chose would let it type a command, a report at a time.
        let framed = self.framed(&data);
        let own = self.setup.saved();
        let chosen =
            [own.start_of_message, own.first_end_of_message, own.second_end_of_message, own.turnaround];
        let mut framing = self.framed(&[]).into_iter();
        if framing.all(|code| code.is_ascii_control() || chosen.contains(&AsciiCode(code)))
            || self.chassis.may_read_back()
        {
            self.chassis.send(framed);
        }
    }
}
