//! A terminal joined to its host and its printer.

use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;

use super::outbox::{Origin, Outbox};
use super::poller::Interest;
use crate::link::{Ending, Link, Printer, Received, Size};
use crate::model::{Event, Key, Notice, Terminal};
use crate::screen::ROWS;

/// The most that is read from the host before the keyboard gets its turn.
const READ_BUDGET: usize = 64 * 1024;
/// A read shorter than this has most likely emptied the link.
const BULK_READ: usize = 1024;
/// How long the start of a UTF-8 character waits for its end.
const CHARACTER_WAIT: Duration = Duration::from_millis(100);

/// Something for the user, which the owner of the session puts into words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum News {
    Bell,
    Terminal(Notice),
    Printer(String),
    HostNotReading,
    Link(String),
}

/// Where a terminal's events go.
struct Ports {
    link: Box<dyn Link>,
    outbox: Outbox,
    printer: Printer,
    news: Vec<News>,
}

impl Ports {
    fn sink(&mut self, origin: Origin) -> impl FnMut(Event) {
        move |event| match event {
            Event::Send(bytes) => {
                if self.outbox.push(&bytes, origin).is_err() {
                    self.tell(News::HostNotReading);
                }
            }
            Event::Print(bytes) => self.printer.print(&bytes),
            Event::EndOfJob => self.printer.end_job(),
            Event::Bell => self.tell(News::Bell),
            Event::Flow(_) => {}
            Event::Signal(signal) => {
                if let Err(error) = self.link.signal(signal) {
                    self.tell(News::Link(format!("Cannot signal the line: {error:#}")));
                }
            }
            Event::Notice(notice) => self.tell(News::Terminal(notice)),
        }
    }

    fn tell(&mut self, news: News) {
        let kind = std::mem::discriminant(&news);
        self.news.retain(|old| std::mem::discriminant(old) != kind);
        self.news.push(news);
    }
}

pub struct Session {
    terminal: Terminal,
    ports: Ports,
    buffer: Vec<u8>,
    /// The width that the host was last told.
    cols: usize,
    last_read: Instant,
    /// How many bytes the host has sent.
    received: u64,
    ending: Option<Ending>,
}

impl Session {
    pub fn new(mut terminal: Terminal, link: Box<dyn Link>, printer: Printer) -> Self {
        let mut ports = Ports { link, outbox: Outbox::default(), printer, news: Vec::new() };
        terminal.flush(&mut ports.sink(Origin::Host));
        Self {
            cols: terminal.screen().cols(),
            terminal,
            ports,
            buffer: vec![0; READ_BUDGET],
            last_read: Instant::now(),
            received: 0,
            ending: None,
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

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.ports.news)
    }

    pub fn press(&mut self, key: Key) {
        self.terminal.press(key, &mut self.ports.sink(Origin::User));
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.terminal.configure(name, value, &mut self.ports.sink(Origin::User))
    }

    /// Not reading is how a held terminal makes the host wait.
    fn listens(&self) -> bool {
        !self.terminal.is_deaf() && self.ending.is_none()
    }

    pub fn interest(&self) -> Interest<'_> {
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.listens());
        flags.set(PollFlags::POLLOUT, self.ports.outbox.is_ready() && self.ending.is_none());
        self.ports.link.fd().filter(|_| !flags.is_empty()).map(|fd| (fd, flags))
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let link = self.ports.link.wake_at().filter(|_| self.listens());
        let character =
            (self.listens() && self.terminal.backlog() > 0).then(|| self.last_read + CHARACTER_WAIT);
        [link, character, self.ports.printer.wake_at()].into_iter().flatten().min()
    }

    /// Does whatever can be done without waiting. Call it after every wake-up.
    pub fn service(&mut self) -> Result<()> {
        self.flush()?;
        let before = self.received;
        while self.listens() && self.received - before < READ_BUDGET as u64 && self.read()? >= BULK_READ {}
        if self.listens() && self.terminal.backlog() > 0 && self.last_read.elapsed() >= CHARACTER_WAIT {
            self.terminal.flush(&mut self.ports.sink(Origin::Host));
        }
        if self.cols != self.terminal.screen().cols() {
            self.cols = self.terminal.screen().cols();
            self.ports.link.resize(Size { cols: self.cols as u16, rows: ROWS as u16 });
        }
        if let Some(complaint) = self.ports.printer.service() {
            self.ports.tell(News::Printer(complaint));
        }
        self.flush()
    }

    fn flush(&mut self) -> Result<()> {
        if self.ending.is_some() { Ok(()) } else { self.ports.outbox.flush(self.ports.link.as_mut()) }
    }

    /// Reads once, and says how many bytes came.
    fn read(&mut self) -> Result<usize> {
        match self.ports.link.receive(&mut self.buffer)? {
            Received::Bytes(count) => {
                self.terminal.feed(&self.buffer[..count], &mut self.ports.sink(Origin::Host));
                self.received += count as u64;
                self.last_read = Instant::now();
                return Ok(count);
            }
            Received::Nothing => {}
            Received::Ended(ending) => {
                self.terminal.flush(&mut self.ports.sink(Origin::Host));
                self.ending = Some(ending);
            }
        }
        Ok(0)
    }

    /// Hangs up, and gives the printer up to `wait` for each job left. Gives the last words for the user.
    pub fn close(self, wait: Duration) -> Vec<String> {
        let Ports { link, mut printer, .. } = self.ports;
        drop(link);
        self.ending.and_then(|ending| ending.message).into_iter().chain(printer.finish(wait)).collect()
    }
}
