//! The host's half: a terminal joined to its link and its printer, with pacing and what is recorded.
//!
//! A live run and a script both drive a [`Session`]. Neither direction ever blocks.

mod capture;
mod close;
mod keys;
mod line;
mod news;
mod outbox;
mod outlets;
mod pacer;
mod patience;
mod poller;
mod reading;
pub mod recording;
mod stall;
mod stimulus;
mod timed;
mod trail;
mod transfer;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

pub use self::news::News;
pub use self::outbox::Delays;
use self::outbox::{Origin, Outbox};
use self::outlets::Outlets;
use self::pacer::Pacer;
use self::patience::OpenString;
use self::poller::Interest;
pub use self::poller::{Poller, fatal};
use self::reading::{BULK_READ, LONGEST_BATCH, LONGEST_READ};
use self::recording::{Capture, Playback, Recorder};
use self::stall::Stall;
pub use self::stimulus::{Freed, Stimulus};
pub use self::trail::Trail;
use self::transfer::{Job, TextUpload, Watch};
pub use self::transfer::{Offer, Status};
use crate::emulator::{Model, Terminal};
use crate::link::{Ending, Link, Printer, Typing, WindowSize};
use crate::settings::{Flow, Port};
use crate::terminals::find_model;

/// How long the host is served before the keyboard gets its turn.
const TURN: Duration = Duration::from_millis(2);

/// How fast bytes go each way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timing {
    /// The speed in baud at which the host's output is shown.
    pub pace: Option<u32>,
    pub delays: Delays,
    pub flow: Flow,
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
    /// What was last read was plain text, and rolled a screenful.
    flooded: bool,
    stall: Stall,
    /// The transfer that has the line.
    job: Option<Job>,
    text_upload: Option<TextUpload>,
    transfer_outcome: Option<Result<(), String>>,
    /// Why a transfer failed as the session ended, when there was no time left to read of it.
    pub cut_off: Option<String>,
    watch: Watch,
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
    Typing { erase: setup.backspace.code(), encoding: setup.encoding }
}

impl Session {
    pub fn new(
        mut terminal: Terminal,
        link: Box<dyn Link>,
        printer: Printer,
        timing: Timing,
        recorders: Vec<Box<dyn Recorder>>,
    ) -> Self {
        let mut outlets = Outlets {
            link,
            outbox: Outbox::new(timing.delays),
            printer,
            news: Vec::new(),
            signals: Vec::new(),
            hang_up_by: None,
            recorders,
            failures: Vec::new(),
        };
        outlets.with_recorders(|recorder| recorder.begin());
        if outlets.recorders.iter().any(|recorder| recorder.capture() == Capture::Transcript) {
            terminal.screen_mut().start_transcript();
        }
        terminal.change_flow(|flow| flow.line = Some(timing.flow), &mut outlets.sink(Origin::Host));
        Self {
            told: (size(&terminal), terminal.chassis().port, typing(&terminal)),
            terminal,
            outlets,
            pacer: Pacer::new(timing.pace),
            buffer: vec![0; LONGEST_BATCH],
            behind: false,
            flooded: false,
            stall: Stall::default(),
            job: None,
            text_upload: None,
            transfer_outcome: None,
            cut_off: None,
            watch: Watch::default(),
            last_read: Instant::now(),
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
        self.outlets.link.as_ref()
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

    /// Whether a break or the like is still on the line.
    pub fn is_signalling(&self) -> bool {
        self.outlets.hang_up_by.is_some() || (self.link().has_port() && !self.outlets.signals.is_empty())
    }

    /// Whether the host's XOFF holds what we send.
    pub fn is_stopped(&self) -> bool {
        self.terminal.chassis().flow.is_stopped()
    }

    /// Whether a paste or a transmission is going out slowly.
    pub fn is_trickling(&self) -> bool {
        self.outlets.outbox.is_trickling()
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.outlets.news)
    }

    /// How many bytes wait to go to the host.
    pub fn unsent(&self) -> usize {
        self.outlets.unsent()
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.terminal.configure(name, value, &mut self.outlets.sink(Origin::User))?;
        self.outlets.record(|| Stimulus::Set(name.to_owned(), value.to_owned()));
        self.tell_link();
        Ok(())
    }

    pub fn switch_model(&mut self, model: Model) {
        self.terminal.switch(model.clone());
        self.terminal.change_flow(|_| (), &mut self.outlets.sink(Origin::User));
        self.outlets.record(|| Stimulus::switch_to(&model));
        self.outlets.printer.end_job();
        self.outlets.link.model_changed(model.name(), model.term());
    }

    /// Not reading is how a terminal that is held or paced makes the host wait.
    fn listens(&self) -> bool {
        !self.terminal.is_deaf()
            && self.ending.is_none()
            && self.pacer.is_empty()
            && !self.outlets.is_backed_up()
    }

    /// What to wait for: of the link, of a recorder's reader, and of a command that has the line.
    pub fn interests(&self) -> [Interest<'_>; 3] {
        let mut flags = PollFlags::empty();
        let (job, is_sending) = (self.job.as_ref(), self.job.as_ref().is_some_and(Job::is_sending));
        flags.set(PollFlags::POLLIN, job.map_or(self.listens(), Job::listens));
        flags.set(
            PollFlags::POLLOUT,
            (self.outlets.outbox.is_ready(self.clearance()) || self.link().is_sending() || is_sending)
                && self.ending.is_none(),
        );
        let backlog = self.outlets.recorders.iter().find_map(|recorder| recorder.backlog());
        [
            self.outlets.link.fd().filter(|_| !flags.is_empty()).map(|fd| (fd, flags)),
            backlog.map(|backlog| (backlog.fd, PollFlags::POLLOUT)),
            job.and_then(Job::interest),
        ]
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let link = self.outlets.link.wake_at().or(self.behind.then(Instant::now)).filter(|_| self.listens());
        let paced = self.pacer.wake_at().filter(|_| !self.terminal.is_deaf());
        let sending = self.outlets.outbox.wake_at(self.clearance()).filter(|_| self.ending.is_none());
        let others = [
            link,
            paced,
            self.patience_ends(),
            self.job.as_ref().map(Job::wake_at),
            self.text_upload.as_ref().map(TextUpload::wake_at),
            self.stall.next_check.filter(|_| self.ending.is_none()),
            sending,
            self.outlets.hang_up_check().filter(|_| self.ending.is_none()),
            self.playback.as_ref().and_then(|playback| playback.wake_at()),
            self.outlets.printer.wake_at(),
        ]
        .into_iter()
        .flatten();
        others.chain(self.outlets.signals.iter().map(|(_, until)| *until)).min()
    }

    /// Call it once signals are caught, and after each that comes.
    pub fn look_at_child(&mut self) -> Result<()> {
        self.job.iter_mut().try_for_each(Job::look_at_child)?;
        self.outlets.link.look_at_child()
    }

    /// Does whatever can be done without waiting. Call it after every wake-up.
    pub fn service(&mut self) -> Result<()> {
        self.flush()?;
        if let Some(name) = self.link().wanted_model().filter(|_| self.listens()) {
            self.switch_model(find_model(name)?);
            self.outlets.tell(News::Switched);
        }
        self.outlets.with_recorders(|recorder| recorder.catch_up());
        let began = Instant::now();
        self.replay(began)?;
        self.play();
        self.pump()?;
        while self.job.is_none() && self.listens() && self.read()? >= BULK_READ && began.elapsed() < TURN {}
        self.play();
        self.lose_patience();
        self.transcribe();
        self.tell_link();
        self.outlets.end_signals_that_are_due();
        if let Some(complaint) = self.outlets.printer.service() {
            self.outlets.tell(News::Printer(complaint));
        }
        self.flush()
    }
}
