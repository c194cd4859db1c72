//! The host's half: a terminal joined to its link and its printer, with pacing and what is recorded.
//!
//! A live run and a script both drive a [`Session`]. Neither direction ever blocks.

mod capture;
mod clock;
mod close;
mod eighth_bit;
mod keys;
mod line;
mod news;
mod outlets;
mod pacer;
mod patience;
mod poller;
mod reading;
pub mod recording;
#[cfg(any(test, feature = "simulation"))]
pub mod simulation;
mod stimulus;
mod timed;
mod trail;
mod transfer;
mod wire;

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

use self::clock::{Clock, SystemClock};
use self::eighth_bit::EighthBit;
pub use self::news::News;
use self::outlets::Outlets;
use self::pacer::Pacer;
use self::patience::OpenString;
pub use self::poller::{Poller, fatal};
use self::reading::{BULK_READ, LONGEST_READ};
use self::recording::{Capture, Playback, Recorder};
pub use self::stimulus::{Freed, Stimulus};
pub use self::trail::Trail;
use self::transfer::{Job, TextUpload, Watch};
pub use self::transfer::{Offer, Status};
pub use self::wire::{Delays, Line};
use self::wire::{Origin, Wire, Xoff};
use crate::emulator::{Model, PrintMode, PrintSetup, Terminal};
use crate::link::{Ending, Interest, Link, Printer, Typing, WindowSize};
use crate::settings::Port;
use crate::terminals::find_model;

/// How long the host is served before the keyboard gets its turn.
const TURN: Duration = Duration::from_millis(2);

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
    pacer: Pacer,
    buffer: Vec<u8>,
    /// What the link was last told.
    told: (WindowSize, Port, Typing),
    /// The host has more to show than the pace lets through.
    behind: bool,
    clock: Rc<dyn Clock>,
    /// The transfer that has the line.
    job: Option<Job>,
    text_upload: Option<TextUpload>,
    transfer_outcome: Option<Result<(), String>>,
    /// Why a transfer failed as the session ended, when there was no time left to read of it.
    pub cut_off: Option<String>,
    watch: Watch,
    eighth_bit: EighthBit,
    last_read: Instant,
    /// The string that is taking all output.
    open_string: Option<OpenString>,
    /// How many bytes of the host's the terminal has had.
    received: u64,
    /// How often the link has come up again.
    connections: u64,
    ending: Option<Ending>,
    pub playback: Option<Box<dyn Playback>>,
    /// Kept only while a script runs.
    pub trail: Option<Trail>,
    /// Where received files go, unless the user names another place.
    pub download_dir: PathBuf,
}

pub fn size(terminal: &Terminal) -> WindowSize {
    WindowSize { cols: terminal.screen().cols() as u16, rows: terminal.screen().rows() as u16 }
}

pub fn typing(terminal: &Terminal) -> Typing {
    let setup = &terminal.chassis().setup;
    Typing { erase: setup.backspace.code(), encoding: terminal.chassis().encoding() }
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
        let wire = Wire::new(link, line, now);
        let mut outlets = Outlets { wire, printer, news: Vec::new(), recorders, failures: Vec::new() };
        outlets.with_recorders(|recorder| recorder.begin());
        if outlets.recorders.iter().any(|recorder| recorder.capture() == Capture::Transcript) {
            terminal.screen_mut().start_transcript();
        }
        terminal.change_flow(|flow| flow.line = Some(line.flow), &mut outlets.sink(Origin::Host));
        Self {
            told: (size(&terminal), terminal.chassis().port, typing(&terminal)),
            terminal,
            outlets,
            pacer: Pacer::new(pace, now),
            buffer: vec![0; LONGEST_READ],
            behind: false,
            clock,
            job: None,
            text_upload: None,
            transfer_outcome: None,
            cut_off: None,
            watch: Watch::default(),
            eighth_bit: EighthBit::default(),
            last_read: now,
            open_string: None,
            received: 0,
            connections: 0,
            ending: None,
            playback: None,
            trail: None,
            download_dir: ".".into(),
        }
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
        self.clock.now()
    }

    pub fn printer(&mut self) -> &mut Printer {
        &mut self.outlets.printer
    }

    pub fn received(&self) -> u64 {
        self.received
    }

    /// Set once the host has gone and all that it sent has been shown and recorded.
    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref().filter(|_| self.awaited_reader().is_none())
    }

    /// The file or pipe whose reader holds the host back, if one does.
    pub fn awaited_reader(&self) -> Option<&Path> {
        self.outlets.recorders.iter().find_map(|recorder| recorder.backlog()).map(|backlog| backlog.path)
    }

    /// Whether the host's XOFF holds what we send.
    pub fn is_stopped(&self) -> bool {
        self.terminal.chassis().flow.is_stopped()
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.outlets.news)
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.terminal.configure(name, value, &mut self.outlets.sink(Origin::User))?;
        self.outlets.record(|| Stimulus::Set(name.to_owned(), value.to_owned()));
        self.outlets.printer.wait = PrintSetup::new(self.terminal.settings()).print_wait.0;
        self.tell_link();
        Ok(())
    }

    pub fn switch_model(&mut self, model: Model) {
        self.terminal.switch(model.clone());
        self.terminal.change_flow(|_| (), &mut self.outlets.sink(Origin::User));
        self.outlets.record(|| Stimulus::switch_to(&model));
        self.outlets.printer.end_job();
        self.link_mut().model_changed(model.name(), model.term());
    }

    /// Not reading is how a terminal that is held or paced makes the host wait.
    fn listens(&self) -> bool {
        !self.terminal.is_deaf()
            && self.ending.is_none()
            && self.pacer.is_empty()
            && !self.outlets.is_backed_up()
    }

    /// What the link must be ready for, for there to be work.
    fn wanted(&self) -> PollFlags {
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.job.as_ref().map_or(self.listens(), Job::listens));
        flags.set(PollFlags::POLLOUT, self.wire().wants_to_write() && self.ending.is_none());
        flags
    }

    /// What to wait for: of the link, of a command that has the line, of a recorder's reader, and of a port.
    pub fn interests(&self) -> [Interest<'_>; 4] {
        let backlog = self.outlets.recorders.iter().find_map(|recorder| recorder.backlog());
        [
            self.link().fd().zip(Some(self.wanted()).filter(|flags| !flags.is_empty())),
            self.job.as_ref().and_then(|job| job.interest(self.wire())),
            backlog.map(|backlog| (backlog.fd, PollFlags::POLLOUT)),
            self.link().alarm(),
        ]
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let reading = self.link().wake_at().or(self.behind.then(|| self.now()));
        [
            reading.filter(|_| self.wanted().contains(PollFlags::POLLIN)),
            self.link().tend_at(),
            self.pacer.wake_at().filter(|_| !self.terminal.is_deaf()),
            self.patience_ends(),
            self.job.as_ref().map(|job| job.wake_at(self.wire(), self.now())),
            self.text_upload.as_ref().map(|upload| upload.wake_at(self.now())),
            self.wire().wake_at().filter(|_| self.ending.is_none()),
            self.playback.as_ref().and_then(|playback| playback.wake_at()),
            self.outlets.printer.wake_at(),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    /// Call it once signals are caught, and after each that comes.
    pub fn look_at_child(&mut self) -> Result<()> {
        self.job.iter_mut().try_for_each(Job::look_at_child)?;
        self.link_mut().look_at_child()
    }

    /// Does whatever can be done without waiting. Call it after every wake-up.
    pub fn service(&mut self) -> Result<()> {
        self.link_mut().tend();
        // An XOFF that has come must be heard before more is sent.
        if self.traffic().xoff == Xoff::Unheeded {
            self.flush()?;
        }
        if let Some(name) = self.link().wanted_model().filter(|_| self.listens()) {
            self.switch_model(find_model(name)?);
            self.outlets.tell(News::Switched);
        }
        self.outlets.with_recorders(|recorder| recorder.catch_up());
        let began = self.now();
        self.replay(began)?;
        self.play();
        self.pump()?;
        while self.job.is_none() && self.listens() && self.read()? >= BULK_READ && self.now() < began + TURN {
        }
        self.play();
        self.lose_patience();
        self.transcribe();
        self.tell_link();
        self.follow_modem();
        self.outlets.printer.is_mid_job = self.terminal.chassis().print_mode == PrintMode::Transparent;
        if let Some(complaint) = self.outlets.printer.service() {
            self.outlets.tell(News::Printer(complaint));
        }
        self.flush()
    }
}
