//! The duplex modes (3.8.3, 7.3): whether the terminal may send, and whose turn it is.

use super::settings::{Direction, DuplexMode, Setup};
use crate::ascii::strip;
use crate::emulator::{Chassis, Event, Notice};
use crate::settings::{Encoding, LineSignal, ModemInputs};

/// The most that waits for the terminal's turn.
const MOST_WAITING: usize = 64 * 1024;

#[derive(Clone)]
pub struct Line {
    /// It is the host's turn, which it can be only in HDX B.
    receiving: bool,
    waiting: Vec<u8>,
    /// The modem lines as they were last seen.
    modem: Option<ModemInputs>,
}

fn is_ready(modem: ModemInputs) -> bool {
    modem.cts && modem.dsr && modem.dcd
}

fn starts_receiving(setup: &Setup) -> bool {
    setup.duplex == DuplexMode::HdxB && setup.initial_direction == Direction::Receive
}

impl Line {
    pub fn new(setup: &Setup) -> Self {
        Self { receiving: starts_receiving(setup), waiting: Vec::new(), modem: None }
    }

    pub fn is_receiving(&self) -> bool {
        self.receiving
    }

    pub fn send(&mut self, chassis: &mut Chassis, setup: &Setup, bytes: Vec<u8>) {
        let refusal = |symptom| Event::Notice(Notice::TrySetting { symptom, assignment: "duplex=fdx-a" });
        if bytes.is_empty() || chassis.setup.local.is_on() {
            return;
        }
        if setup.duplex.needs_modem() && !chassis.flow.modem.is_none_or(is_ready) {
            chassis.emit(refusal("Nothing is sent while CTS, DSR or DCD is off"));
        } else if self.waiting.len() >= MOST_WAITING {
            chassis.emit(refusal("Typing is dropped, since the host never turns the line around"));
        } else {
            self.waiting.extend(bytes);
            self.release(chassis, setup);
        }
    }

    /// Sends what waits, up to the code that gives the host its turn (7.3.2.2).
    fn release(&mut self, chassis: &mut Chassis, setup: &Setup) {
        if !self.receiving {
            let turns = |&code: &u8| setup.duplex == DuplexMode::HdxB && code == setup.turnaround.code();
            let turn = self.waiting.iter().position(turns);
            self.receiving = turn.is_some();
            let length = turn.map_or(self.waiting.len(), |turn| turn + 1);
            chassis.send(self.waiting.drain(..length).collect::<Vec<_>>());
        }
    }

    pub fn take_turn(&mut self, chassis: &mut Chassis, setup: &Setup) {
        self.receiving = false;
        self.release(chassis, setup);
    }

    /// Goes back to the initial direction, because the user has changed that or the mode.
    pub fn restart(&mut self, chassis: &mut Chassis, setup: &Setup) {
        self.receiving = starts_receiving(setup);
        self.release(chassis, setup);
    }

    /// Looks for the turn-around code in the host's `bytes`.
    #[cold]
    pub fn hear(&mut self, chassis: &mut Chassis, setup: &Setup, bytes: &[u8]) {
        let has_parity = chassis.encoding() == Encoding::SevenBit;
        for &byte in bytes {
            if setup.turnaround.code() == if has_parity { strip(byte) } else { byte } {
                self.take_turn(chassis, setup);
            }
        }
    }

    /// Hangs up if the carrier has gone (3.8.3.4). Says whether a connection has just been made.
    pub fn follow_modem(&mut self, chassis: &mut Chassis, setup: &Setup) -> bool {
        let change = std::mem::replace(&mut self.modem, chassis.flow.modem).zip(self.modem);
        let Some((old, new)) = change.filter(|_| setup.duplex.needs_modem()) else { return false };
        if old.dcd && !new.dcd {
            chassis.emit(Event::Signal(LineSignal::Disconnect));
        }
        !is_ready(old) && is_ready(new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::emulator::Key;
    use crate::testing::terminal;

    /// What comes of typing `a` at each of the `levels` of CTS, DSR and DCD.
    fn events(settings: &[(&str, &str)], levels: &[[bool; 3]]) -> Vec<Event> {
        let (mut terminal, mut events) = (terminal("v102"), Vec::new());
        settings.iter().for_each(|(name, value)| terminal.configure(name, value, &mut drop).unwrap());
        for &[cts, dsr, dcd] in levels {
            let modem = Some(ModemInputs { cts, dsr, dcd });
            terminal.change_flow(|flow| flow.modem = modem, &mut |event| events.push(event));
            terminal.press(Key::Char('a'), &mut |event| events.push(event));
        }
        events
    }

    fn sent(text: &str) -> Event {
        Event::Send(text.into())
    }

    #[test]
    fn fdx_a_ignores_the_modem_lines() {
        assert_eq!(events(&[], &[[true; 3], [false; 3]]), [sent("a"), sent("a")]);
    }

    #[test]
    fn fdx_b_and_c_send_only_while_the_modem_is_ready_and_say_so() {
        for mode in ["fdx-b", "fdx-c"] {
            for levels in [[false, true, true], [true, false, true], [true, true, false]] {
                let events = events(&[("duplex", mode)], &[levels, [true; 3]]);
                assert!(matches!(&events[..], [Event::Notice(_), last] if *last == sent("a")), "{events:?}");
            }
        }
    }

    #[test]
    fn fdx_b_hangs_up_when_the_carrier_goes() {
        let events = events(&[("duplex", "fdx-b")], &[[true; 3], [true, true, false]]);
        assert_eq!(events[1], Event::Signal(LineSignal::Disconnect));
    }

    #[test]
    fn the_auto_answerback_follows_a_connection() {
        let settings = [("duplex", "fdx-b"), ("auto-answerback", "on"), ("answerback", "hi")];
        assert_eq!(events(&settings, &[[false; 3], [true; 3]])[1..], [sent("hi"), sent("a")]);
    }

    #[test]
    fn half_duplex_has_no_xon_and_xoff() {
        for (mode, stops) in [("fdx-a", true), ("hdx-a", false), ("hdx-b", false)] {
            let mut terminal = terminal("v102");
            terminal.configure("duplex", mode, &mut drop).unwrap();
            terminal.feed(b"\x13", &mut drop);
            let flow = &terminal.chassis().flow;
            assert_eq!([flow.is_stopped(), flow.handshake.asks], [stops; 2], "{mode}");
        }
    }
}
