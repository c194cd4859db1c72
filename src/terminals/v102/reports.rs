//! The reports (5.3.3.9, 8.2.1.11), and the modem control that goes with sending (3.8.3).

use super::V102;
use super::command::Report;
use super::settings::{Identity, Turnaround};
use crate::ascii::{DLE, EOT};
use crate::emulator::{Engine, Event};
use crate::settings::{LineSignal, Port};
use crate::terminals::ansi::{cursor_report, port_report};

impl V102 {
    pub(super) fn report(&mut self, report: Report) {
        let reply = match report {
            Report::Answerback => return self.answer_back(),
            Report::Identity if self.in_vt52_mode() => self.maker.vt52_identity.to_owned(),
            Report::Identity if self.setup.identity == Identity::Vt100 => {
                self.maker.vt100_identity.to_owned()
            }
            Report::Identity => "\x1b[?6c".to_owned(),
            Report::Condition => "\x1b[0n".to_owned(),
            Report::Cursor => cursor_report(self.vdu.coordinates()),
            Report::Parameters(request) => {
                format!(
                    "\x1b[{};{};1;0;1;{}x",
                    request + 2,
                    port_report(self.vdu.chassis.port),
                    port_report(Port::default())
                )
            }
            Report::Printer => "\x1b[?10n".to_owned(),
        };
        self.transmit(self.turned_around(reply.into_bytes()));
    }

    pub(super) fn answer_back(&mut self) {
        self.transmit(self.turned_around(self.setup.answerback.0.clone()));
    }

    /// `message`, with the turn-around code after it if that is automatic.
    pub(super) fn turned_around(&self, mut message: Vec<u8>) -> Vec<u8> {
        message.extend(self.setup.auto_turnaround.is_on().then(|| self.setup.turnaround.code()));
        message
    }

    pub(super) fn line_control(&mut self, code: u8, after_dle: bool) {
        self.state.after_dle = code == DLE;
        let disconnects = code == EOT && (self.setup.turnaround != Turnaround::Eot || after_dle);
        if disconnects && self.setup.disconnect_character.is_on() {
            self.vdu.chassis.emit(Event::Signal(LineSignal::Disconnect));
        }
    }

    /// Shifted BREAK (4.3).
    pub(super) fn disconnect(&mut self) {
        self.send_disconnect_character();
        self.vdu.chassis.emit(Event::Signal(LineSignal::Disconnect));
    }

    /// It goes with a long break (3.8.3.3).
    pub(super) fn send_disconnect_character(&mut self) {
        if self.setup.disconnect_character.is_on() {
            self.vdu.chassis.send(if self.setup.turnaround == Turnaround::Eot {
                &[DLE, EOT][..]
            } else {
                &[EOT]
            });
        }
    }
}
