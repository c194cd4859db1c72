//! Where a terminal's events go: the link, the printer and the user.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::News;
use super::outbox::{Origin, Outbox};
use super::recording::Recorder;
use crate::emulator::Event;
use crate::link::{Link, Printer};
use crate::session::Stimulus;
use crate::settings::{LineSignal, Switch};

/// How long a hang-up waits for what was queued before it.
const HANG_UP_WAIT: Duration = Duration::from_secs(2);
/// How often it looks, since a driver does not say when it has sent all.
const HANG_UP_CHECK: Duration = Duration::from_millis(10);

pub struct Outlets {
    pub link: Box<dyn Link>,
    pub outbox: Outbox,
    pub printer: Printer,
    pub news: Vec<News>,
    pub recorders: Vec<Box<dyn Recorder>>,
    /// Why a recording stopped, to be said again at the end.
    pub failures: Vec<String>,
    /// The signals that are on the line, and when each ends.
    pub signals: Vec<(LineSignal, Instant)>,
    /// A hang-up waits for the queue to empty, until this time.
    pub hang_up_by: Option<Instant>,
}

impl Outlets {
    pub fn sink(&mut self, origin: Origin) -> impl FnMut(Event) {
        move |event| match event {
            Event::Send(bytes) => {
                if self.outbox.push(&bytes, origin).is_err() {
                    self.tell(News::HostNotReading);
                }
            }
            Event::Print(bytes) => self.printer.print(&bytes),
            Event::EndOfJob => self.printer.end_job(),
            Event::Bell => self.tell(News::Bell),
            Event::Handshake(code) => self.outbox.push_handshake(code),
            Event::Signal(signal) => self.signal(signal),
            Event::Notice(notice) => self.tell(News::Terminal(notice)),
        }
    }

    /// Calls `tell` on each recorder, and drops those that fail.
    pub fn with_recorders(&mut self, mut tell: impl FnMut(&mut dyn Recorder) -> Result<()>) {
        let before = self.failures.len();
        self.recorders.retain_mut(|recorder| {
            tell(recorder.as_mut()).map_err(|error| self.failures.push(format!("{error:#}"))).is_ok()
        });
        if let Some(failure) = self.failures.get(before) {
            self.tell(News::Recording(failure.clone()));
        }
    }

    #[inline]
    pub fn record(&mut self, stimulus: impl FnOnce() -> Stimulus) {
        if !self.recorders.is_empty() {
            let stimulus = stimulus();
            self.with_recorders(|recorder| recorder.take(&stimulus));
        }
    }

    /// Whether a recorder's reader is behind, so that no more should be read from the host.
    #[inline]
    pub fn is_backed_up(&self) -> bool {
        self.recorders.iter().any(|recorder| recorder.backlog().is_some())
    }

    pub fn is_breaking(&self) -> bool {
        self.signals.iter().any(|(signal, _)| matches!(signal, LineSignal::Break | LineSignal::LongBreak))
    }

    /// Keeps only the latest news of each kind.
    pub fn tell(&mut self, news: News) {
        let kind = std::mem::discriminant(&news);
        self.news.retain(|old| std::mem::discriminant(old) != kind);
        self.news.push(news);
    }

    /// Gives up what an XOFF, a delay or a slow host holds back.
    pub fn halt(&mut self) {
        if let count @ 1.. = self.outbox.clear() {
            self.tell(News::Link(format!("Reset halted the transmission; bytes not sent: {count}")));
        }
    }

    /// How many bytes wait to go to the host.
    pub fn unsent(&self) -> usize {
        self.outbox.len() + usize::from(self.link.is_sending()) + self.link.in_flight()
    }

    fn signal(&mut self, signal: LineSignal) {
        if signal.is_telnets() && !self.link.is_telnet() {
            return self.tell(News::Link(format!("{} needs a telnet connection", signal.name())));
        }
        if signal == LineSignal::Disconnect {
            self.hang_up_by.get_or_insert(Instant::now() + HANG_UP_WAIT);
            self.hang_up_if_due();
        } else {
            self.start_signal(signal);
        }
    }

    pub fn hang_up_if_due(&mut self) {
        if self.hang_up_by.is_some_and(|limit| self.unsent() == 0 || limit <= Instant::now()) {
            self.hang_up_by = None;
            self.start_signal(LineSignal::Disconnect);
        }
    }

    pub fn hang_up_check(&self) -> Option<Instant> {
        self.hang_up_by.map(|_| Instant::now() + HANG_UP_CHECK)
    }

    fn start_signal(&mut self, signal: LineSignal) {
        self.signals.retain(|(other, _)| *other != signal);
        let words = match (self.link.signal(signal, Switch::On), signal) {
            (Err(error), _) => return self.tell(News::Link(format!("Cannot signal the host: {error:#}"))),
            (_, LineSignal::Break) => "Sent BREAK",
            (_, LineSignal::InterruptProcess) => "Sent Interrupt Process",
            (_, LineSignal::AbortOutput) => "Sent Abort Output",
            (_, LineSignal::AreYouThere) => "Sent Are You There",
            (_, LineSignal::LongBreak) => "Sent a long BREAK",
            (_, LineSignal::Disconnect) => "Dropped DTR",
        };
        self.signals.push((signal, Instant::now() + signal.duration()));
        self.tell(News::Link(words.to_owned()));
    }

    pub fn end_signals_that_are_due(&mut self) {
        for (signal, _) in self.signals.extract_if(.., |(_, until)| *until <= Instant::now()) {
            let _ = self.link.signal(signal, Switch::Off);
        }
    }
}
