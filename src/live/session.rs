//! A terminal joined to its host and its printer.

mod patience;
mod timed;

use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

use self::patience::OpenString;
use super::outbox::{Delays, Origin, Outbox};
use super::pacer::{Pacer, READ_AHEAD, character_time};
use super::poller::Interest;
use super::ports::{News, Ports};
use super::{Playback, Tap};
use crate::ascii::{XOFF, XON};
use crate::link::{Ending, Link, Printer, Received, Size, Typing};
use crate::model::{Cap, Key, Model, Stimulus, Terminal};
use crate::settings::{LineSignal, Port, Switch};

/// How long the host is served before the keyboard gets its turn.
const TURN: Duration = Duration::from_millis(2);
/// As much as a pseudo-terminal gives at once. Even of the costliest commands it takes only a moment.
const LONGEST_READ: usize = 4096;
/// A read shorter than this has most likely emptied the link.
const BULK_READ: usize = 1024;

/// How long each print job that is left may delay the exit.
const PRINTER_WAIT: Duration = Duration::from_secs(2);

/// How fast bytes go each way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timing {
    /// The speed in baud at which the host's output is shown.
    pub pace: Option<u32>,
    pub delays: Delays,
}

pub struct Session {
    terminal: Terminal,
    ports: Ports,
    pacer: Pacer,
    buffer: Vec<u8>,
    /// What the link was last told.
    told: (Size, Port, Typing),
    /// The host has more to show than the pace lets through.
    behind: Switch,
    /// We have sent XOFF.
    host_stopped: Switch,
    last_read: Instant,
    /// The string that is taking all output.
    open_string: Option<OpenString>,
    /// How many bytes of the host's the terminal has had.
    received: u64,
    ending: Option<Ending>,
    pub playback: Option<Box<dyn Playback>>,
}

pub fn size(terminal: &Terminal) -> Size {
    Size { cols: terminal.screen().cols() as u16, rows: crate::screen::ROWS as u16 }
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
        taps: Vec<Box<dyn Tap>>,
    ) -> Self {
        let mut ports = Ports {
            link,
            outbox: Outbox::new(timing.delays),
            printer,
            news: Vec::new(),
            signals: Vec::new(),
            taps,
            failures: Vec::new(),
        };
        ports.with_taps(|tap| tap.begin());
        terminal.flush(&mut ports.sink(Origin::Host));
        Self {
            told: (size(&terminal), terminal.chassis().port, typing(&terminal)),
            terminal,
            ports,
            pacer: Pacer::new(timing.pace),
            buffer: vec![0; LONGEST_READ],
            behind: Switch::Off,
            host_stopped: Switch::Off,
            last_read: Instant::now(),
            open_string: None,
            received: 0,
            ending: None,
            playback: None,
        }
    }

    pub fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    pub fn terminal_mut(&mut self) -> &mut Terminal {
        &mut self.terminal
    }

    pub fn link(&self) -> &dyn Link {
        self.ports.link.as_ref()
    }

    pub fn printer(&mut self) -> &mut Printer {
        &mut self.ports.printer
    }

    pub fn received(&self) -> u64 {
        self.received
    }

    /// Set once the host has gone and all that it sent has been shown.
    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// Whether the host's XOFF holds what we send.
    pub fn is_stopped(&self) -> bool {
        self.ports.outbox.stopped.is_on()
    }

    /// Whether a paste or a transmission is going out slowly.
    pub fn is_trickling(&self) -> bool {
        self.ports.outbox.is_trickling()
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.ports.news)
    }

    /// How many bytes wait to go to the host.
    pub fn unsent(&self) -> usize {
        self.ports.outbox.len() + usize::from(self.link().is_sending()) + self.link().in_flight()
    }

    pub fn press(&mut self, key: Key) {
        self.ports.record(|| key.into());
        self.press_unrecorded(key);
    }

    /// Presses all of `keys`, or if one cannot be sent, only that one, which tells the user.
    pub fn press_all(&mut self, keys: &[Key]) {
        let unsendable = keys.iter().find(|&&key| self.terminal.cannot_send(key));
        unsendable.map_or(keys, std::slice::from_ref).iter().for_each(|&key| self.press(key));
    }

    pub fn has_room_for(&self, bytes: usize) -> bool {
        self.ports.outbox.has_room_for(bytes)
    }

    pub fn press_unrecorded(&mut self, key: Key) {
        if key == Key::Plain(Cap::Reset) {
            self.ports.halt();
        }
        if matches!(key, Key::Plain(Cap::Reset | Cap::Unlock)) {
            self.ports.link.restart_output();
        }
        self.terminal.press(key, &mut self.ports.sink(Origin::User));
    }

    pub fn signal(&mut self, signal: LineSignal) {
        self.ports.signal(signal);
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.terminal.configure(name, value, &mut self.ports.sink(Origin::User))?;
        self.ports.record(|| Stimulus::Set(name.to_owned(), value.to_owned()));
        self.tell_link();
        Ok(())
    }

    pub fn switch_model(&mut self, model: &'static Model) {
        self.terminal.switch(model);
        self.ports.record(|| Stimulus::Model(model.name.to_owned()));
        self.ports.printer.end_job();
        self.ports.link.model_changed(model.name, model.term);
    }

    /// Not reading is how a terminal that is held or paced makes the host wait.
    fn listens(&self) -> bool {
        !self.terminal.is_deaf() && self.ending.is_none() && self.pacer.is_empty()
    }

    pub fn interest(&self) -> Interest<'_> {
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.listens());
        flags.set(
            PollFlags::POLLOUT,
            (self.ports.outbox.is_ready() || self.link().is_sending()) && self.ending.is_none(),
        );
        self.ports.link.fd().filter(|_| !flags.is_empty()).map(|fd| (fd, flags))
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let link =
            self.ports.link.wake_at().or(self.behind.is_on().then(Instant::now)).filter(|_| self.listens());
        let paced = self.pacer.wake_at().filter(|_| !self.terminal.is_deaf());

        let sending = self.ports.outbox.wake_at().filter(|_| self.ending.is_none());
        let others = [
            link,
            paced,
            self.patience_ends(),
            sending,
            self.playback.as_ref().and_then(|playback| playback.wake_at()),
            self.ports.printer.wake_at(),
        ]
        .into_iter()
        .flatten();
        others.chain(self.ports.signals.iter().map(|(_, until)| *until)).min()
    }

    /// Call it once signals are caught, and after each that comes.
    pub fn look_at_child(&mut self) -> Result<()> {
        self.ports.link.look_at_child()
    }

    /// Does whatever can be done without waiting. Call it after every wake-up.
    pub fn service(&mut self) -> Result<()> {
        self.flush()?;
        let began = Instant::now();
        self.replay(began)?;
        self.play();
        while self.listens() && self.read()? >= BULK_READ && began.elapsed() < TURN {}
        self.play();
        self.lose_patience();
        self.tell_link();
        self.ports.end_signals_that_are_due();
        if let Some(complaint) = self.ports.printer.service() {
            self.ports.tell(News::Printer(complaint));
        }
        self.flush()
    }

    /// Passes on what has changed of the terminal's width, port, keys and readiness.
    fn tell_link(&mut self) {
        let (size, port, typing) =
            (size(&self.terminal), self.terminal.chassis().port, typing(&self.terminal));
        let (old_size, old_port, old_typing) = std::mem::replace(&mut self.told, (size, port, typing));
        if typing != old_typing {
            self.ports.link.set_typing(typing);
        }
        if size != old_size {
            self.ports.link.resize(size);
        }
        if port != old_port
            && let Err(error) = self.ports.link.set_port(port)
        {
            self.ports.tell(News::Link(format!("Cannot set the port to {error:#}")));
        }
        let stop = Switch::from(self.link().uses_xon() && (self.terminal.is_deaf() || self.behind.is_on()));
        if std::mem::replace(&mut self.host_stopped, stop) != stop {
            self.ports.outbox.urgent = Some(if stop.is_on() { XOFF } else { XON });
        }
    }

    fn flush(&mut self) -> Result<()> {
        if self.ending.is_some() {
            return Ok(());
        }
        self.ports.outbox.flush(self.ports.link.as_mut(), character_time(self.told.1.baud))
    }

    /// Reads once, and says how many bytes came.
    fn read(&mut self) -> Result<usize> {
        let paced = self.pacer.character.is_some() || self.scrolls_smoothly();
        let mut buffer = std::mem::take(&mut self.buffer);
        let received = self.ports.link.receive(&mut buffer[..if paced { READ_AHEAD } else { LONGEST_READ }]);
        let count = if let Ok(Received::Bytes(count)) = received { count } else { 0 };
        if count > 0 {
            self.ports.record(|| Stimulus::Host(buffer[..count].to_vec()));
        }
        self.behind = (paced && count == READ_AHEAD).into();
        match received {
            Ok(Received::Bytes(_)) if paced => self.pacer.push(&buffer[..count]),
            Ok(Received::Bytes(_)) => self.feed(&buffer[..count]),
            Ok(Received::Garbled(byte)) => {
                self.ports.record(|| Stimulus::Garbled(byte));
                self.terminal.garbled(byte, &mut self.ports.sink(Origin::Host));
            }
            Ok(Received::Ended(ref ending)) => {
                self.terminal.flush(&mut self.ports.sink(Origin::Host));
                self.ending = Some(ending.clone());
            }
            Ok(Received::Nothing) | Err(_) => {}
        }
        self.buffer = buffer;
        received.map(|_| count)
    }

    fn feed(&mut self, bytes: &[u8]) {
        self.terminal.feed(bytes, &mut self.ports.sink(Origin::Host));
        self.received += bytes.len() as u64;
        self.watch_string();
        self.last_read = Instant::now();
    }

    /// Hangs up, waits a little for the printer, and writes the last words for the user to standard error.
    pub fn close(self) {
        let Ports { mut link, mut printer, mut failures, outbox, .. } = self.ports;
        if self.ending.is_none() && outbox.typed() > 0 {
            failures.push(format!("bytes not sent to the host: {}", outbox.typed()));
        }
        if self.host_stopped.is_on() {
            let _ = link.send(&[XON]);
        }
        drop(link);
        for words in self
            .ending
            .and_then(|ending| ending.message)
            .into_iter()
            .chain(failures)
            .chain(printer.finish(PRINTER_WAIT))
        {
            let _ = writeln!(std::io::stderr(), "visterm: {words}");
        }
    }
}
