//! The host's half: a terminal joined to its link and its printer, with pacing and what is recorded.
//!
//! A live run and a script both drive a [`Session`]. Neither direction ever blocks.
//! Each of its parts owns its state, and is handed the terminal and the outlets to work on.

mod account;
mod arguments;
mod capture;
mod clock;
mod commands;
mod connection;
pub mod dissection;
mod eighth_bit;
mod intake;
mod news;
mod noise;
mod offer;
mod outlets;
mod pacer;
mod patience;
mod poller;
pub mod recording;
mod service;
#[cfg(any(test, feature = "simulation"))]
pub mod simulation;
mod stimulus;
mod tap;
#[cfg(test)]
mod tests;
mod trail;
mod transfer;
mod wall_clock;
mod wire;

use std::path::Path;
use std::rc::Rc;
use std::time::{Duration, Instant};

use self::account::Account;
use self::capture::Captures;
use self::clock::{Clock, SystemClock};
use self::connection::Connection;
pub use self::connection::{size, typing};
use self::intake::Intake;
pub use self::news::News;
pub use self::offer::Offer;
use self::outlets::Outlets;
pub use self::poller::{Poller, fatal};
use self::recording::{Capture, Playback, Recorder};
pub use self::stimulus::{Freed, Stimulus};
pub use self::tap::{Passage, Tap};
pub use self::trail::Trail;
pub use self::transfer::Status;
use self::transfer::Transfers;
pub use self::wall_clock::{take_up_timestamps, time_of_day};
pub use self::wire::{Delays, Line};
use self::wire::{Origin, Wire};
use crate::ascii::XON;
use crate::emulator::{PrintSetup, Terminal};
use crate::link::{Ending, Link, Printer};
use crate::settings::Flow;
use crate::text::complain;

/// How fast bytes go each way.
pub struct Timing {
    /// The speed in baud at which the host's output is shown.
    pub pace: Option<u32>,
    pub line: Line,
    pub clock: Rc<dyn Clock>,
}

impl Default for Timing {
    fn default() -> Self {
        Self { pace: None, line: Line::default(), clock: Rc::new(SystemClock) }
    }
}

pub struct Session {
    terminal: Terminal,
    outlets: Outlets,
    pub intake: Intake,
    pub transfers: Transfers,
    pub connection: Connection,
    pub playback: Option<Box<dyn Playback>>,
}

impl Session {
    pub fn new(
        mut terminal: Terminal,
        link: Box<dyn Link>,
        mut printer: Printer,
        timing: Timing,
        recorders: Vec<Box<dyn Recorder>>,
    ) -> Self {
        let (now, Timing { pace, line, clock }) = (timing.clock.now(), timing);
        printer.wait = PrintSetup::new(terminal.settings()).print_wait.0;
        let (wire, captures) = (Wire::new(link, line, now), Captures::new(recorders));
        let mut outlets =
            Outlets { wire, ending: None, printer, captures, tap: Tap::default(), news: Vec::new(), clock };
        take_up_timestamps(&mut terminal);
        terminal.screen_mut().set_time(wall_clock::now());
        outlets.with_recorders(|recorder| recorder.begin());
        if outlets.captures.has(Capture::Transcript) {
            terminal.screen_mut().start_transcript();
        }
        terminal.change_flow(|flow| flow.line = Some(line.flow), &mut outlets.sink(Origin::Host));
        let (intake, connection) = (Intake::new(pace, now), Connection::new(&terminal));
        Self { terminal, outlets, intake, transfers: Transfers::new(), connection, playback: None }
    }

    pub fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    pub fn terminal_mut(&mut self) -> &mut Terminal {
        &mut self.terminal
    }

    pub fn link(&self) -> &dyn Link {
        self.wire().link()
    }

    fn link_mut(&mut self) -> &mut dyn Link {
        self.outlets.wire.link_mut()
    }

    pub fn wire(&self) -> &Wire {
        &self.outlets.wire
    }

    pub fn now(&self) -> Instant {
        self.outlets.now()
    }

    pub fn printer(&mut self) -> &mut Printer {
        &mut self.outlets.printer
    }

    pub fn captures(&self) -> &Captures {
        &self.outlets.captures
    }

    pub fn tap(&self) -> &Tap {
        &self.outlets.tap
    }

    /// Set once the host has gone and all that it sent has been shown and recorded.
    pub fn ending(&self) -> Option<&Ending> {
        self.outlets.ending.as_ref().filter(|_| self.awaited_reader().is_none())
    }

    /// The file or pipe whose reader holds the host back, if one does.
    pub fn awaited_reader(&self) -> Option<&Path> {
        self.captures().backlog().map(|backlog| backlog.path)
    }

    /// Whether the host's XOFF holds what we send.
    pub fn is_stopped(&self) -> bool {
        self.terminal.chassis().flow.is_stopped()
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.outlets.news)
    }

    pub fn flow(&self) -> Flow {
        connection::flow(&self.terminal)
    }

    /// Whether the user can set the line's speed, or has described it.
    pub fn has_speed(&self) -> bool {
        self.wire().has_speed()
    }

    /// The device with its speed and frame, or the host and port.
    pub fn describe_link(&self) -> Option<String> {
        let place = self.link().place()?;
        Some(if self.has_speed() { format!("{place} {}", self.wire().line().port) } else { place })
    }

    /// How long one of the host's characters takes to come, at the line's speed or at the user's pace.
    pub fn character_time(&self) -> Duration {
        self.wire().line().port.character_time().max(self.intake.pace().unwrap_or_default())
    }

    pub fn transfer_status(&self) -> Option<Status> {
        self.transfers.status(self.now())
    }

    /// Hangs up, lets the recorders and the printer finish, and says on standard error what was lost.
    /// Gives `status`, or 1 if that is 0 and something was. A reader may pause for `patience`.
    pub fn close(self, status: u8, patience: Duration) -> u8 {
        let Account { words, is_short } = self.finish(patience);
        words.iter().for_each(|words| complain(words));
        if status == 0 { is_short.into() } else { status }
    }

    fn finish(self, patience: Duration) -> Account {
        let Self { mut terminal, mut outlets, transfers, .. } = self;
        let mut parting = transfers.abandon(&mut outlets);
        parting.extend(terminal.chassis().flow.has_stopped_host().then_some(XON));
        let rest = terminal.screen_mut().end_transcript();
        outlets.with_recorders(|recorder| recorder.take_text(&rest));
        Account::settle(outlets, &parting, patience)
    }
}
