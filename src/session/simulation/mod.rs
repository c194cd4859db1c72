//! A session on a simulated line, which has a speed, a frame, buffers and a clock of its own.
//!
//! The session is served only when the real loop would wake, so a missing wake-up shows, and a minute at
//! 110 baud takes no time.

#![cfg_attr(not(test), allow(dead_code, unused_imports, reason = "the benchmark needs only a part"))]

mod cable;
mod lane;
mod peer;
mod port;
#[cfg(all(test, target_os = "linux"))]
#[cfg(test)]
mod program;
#[cfg(test)]
mod small_machine;

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;
use std::time::{Duration, Instant};

use nix::poll::PollFlags;

pub use self::cable::{Cable, Change, Hardware, Host};
pub use self::lane::Fault;
pub use self::peer::{Peer, noise, zmodem_shares};
use self::port::SimulatedPort;
#[cfg(all(test, target_os = "linux"))]
#[cfg(test)]
pub use self::program::Program;
#[cfg(test)]
pub use self::small_machine::{Habits, SmallMachine};
use super::account::Account;
use super::clock::Clock;
use super::{Line, Session, Timing};
use crate::emulator::{Key, Terminal};
use crate::link::{Printer, PrinterTarget};
use crate::settings::Port;
use crate::terminals::find_model;

/// `poll` counts in milliseconds.
const GRAIN: Duration = Duration::from_millis(1);
/// No condition is waited for longer than this.
const PATIENCE: Duration = Duration::from_secs(4 * 3600);

impl Clock for RefCell<Cable> {
    fn now(&self) -> Instant {
        self.borrow().now()
    }

    fn sleep_until(&self, time: Instant) {
        let time = time.max(self.now() + GRAIN);
        self.borrow_mut().run_until(time);
    }
}

pub struct Rig {
    pub session: Session,
    cable: Rc<RefCell<Cable>>,
    /// What the user has been told.
    pub news: Vec<String>,
}

impl Rig {
    /// `settings` are written `NAME=VALUE`.
    pub fn new(model: &str, settings: &[&str], hardware: Hardware, line: Line) -> Self {
        let cable = Rc::new(RefCell::new(Cable::new(hardware, line.port, line.flow)));
        let (terminal, link) =
            (terminal_on(line.port, model, settings), Box::new(SimulatedPort::new(&cable)));
        let timing = Timing { pace: None, line, clock: cable.clone() };
        let session = Session::new(terminal, link, Printer::new(PrinterTarget::None), timing, Vec::new());
        let mut rig = Self { session, cable, news: Vec::new() };
        rig.serve();
        rig
    }

    pub fn cable(&self) -> Ref<'_, Cable> {
        self.cable.borrow()
    }

    pub fn cable_mut(&mut self) -> RefMut<'_, Cable> {
        self.cable.borrow_mut()
    }

    fn serve(&mut self) {
        self.session.service().expect("a link that works");
        self.news.extend(self.session.take_news().iter().filter_map(|news| news.message()));
    }

    pub fn press(&mut self, keys: impl IntoIterator<Item = Key>) -> &mut Self {
        keys.into_iter().for_each(|key| self.session.press(key));
        self.serve();
        self
    }

    pub fn types(&mut self, text: &str) -> &mut Self {
        self.press(text.chars().map(Key::Char))
    }

    /// Sleeps as the loop would, until `deadline` at the latest, and then serves the session.
    pub fn turn(&mut self, deadline: Instant) {
        let (wanted, due) =
            (self.session.wanted(), self.session.wake_at().map_or(deadline, |due| due.min(deadline)));
        loop {
            let next = self.cable().next_event().map_or(due, |next| next.min(due));
            let is_ready = |cable: &Cable| {
                cable.has_news()
                    || (wanted.contains(PollFlags::POLLIN) && cable.is_readable())
                    || (wanted.contains(PollFlags::POLLOUT) && cable.is_writable())
            };
            let wake = if is_ready(&self.cable()) { self.session.now() } else { next };
            self.cable.sleep_until(wake);
            if is_ready(&self.cable()) || self.session.now() >= due {
                return self.serve();
            }
        }
    }

    pub fn until(&mut self, mut holds: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let deadline = self.session.now() + PATIENCE;
        while !holds(self) {
            assert!(self.session.now() < deadline, "it never came, after {:?}", self.news);
            self.turn(deadline);
        }
        self
    }

    pub fn wait(&mut self, time: Duration) -> &mut Self {
        let end = self.session.now() + time;
        while self.session.now() < end {
            self.turn(end);
        }
        self
    }

    pub fn until_clear(&mut self) -> &mut Self {
        self.until(|rig| rig.session.wire().is_clear())
    }

    /// Waits for the transfer to end.
    pub fn outcome(&mut self) -> Result<(), String> {
        self.serve();
        self.until(|rig| rig.session.transfer_status().is_none());
        self.session.transfers.take_outcome().expect("a transfer")
    }

    pub fn has_told(&self, words: &str) -> bool {
        self.news.iter().any(|news| news.contains(words))
    }

    /// Ends the session. Gives what it says, how long that took, and the cable once it has emptied.
    pub fn quit(self) -> (Account, Duration, Rc<RefCell<Cable>>) {
        let began = self.session.now();
        let account = self.session.finish(Duration::ZERO);
        let taken = self.cable.now() - began;
        self.cable.sleep_until(began + PATIENCE);
        (account, taken, self.cable)
    }
}

/// `settings` are written `NAME=VALUE`.
pub fn terminal(model: &str, settings: &[&str]) -> Terminal {
    terminal_on(Port::default(), model, settings)
}

fn terminal_on(port: Port, model: &str, settings: &[&str]) -> Terminal {
    let model = find_model(model).expect("a model");
    let mut chosen = model.settings();
    for (name, value) in settings.iter().filter_map(|setting| setting.split_once('=')) {
        chosen.choose(name, value).expect("a setting");
    }
    Terminal::new(model, chosen, port)
}

/// A line that the user has described, such as `line(1200, "7E1")`.
pub fn line(baud: u32, frame: &str) -> Line {
    Line { port: Port { baud, frame: frame.parse().expect("a frame") }, is_stated: true, ..Line::default() }
}
