//! Where a terminal's events go: the wire, the printer and the user.

use anyhow::Result;

use super::News;
use super::recording::Recorder;
use super::wire::{Origin, Wire};
use crate::emulator::Event;
use crate::link::Printer;
use crate::session::Stimulus;
use crate::settings::LineSignal;

pub struct Outlets {
    pub wire: Wire,
    pub printer: Printer,
    pub news: Vec<News>,
    pub recorders: Vec<Box<dyn Recorder>>,
    /// Why a recording stopped, to be said again at the end.
    pub failures: Vec<String>,
}

impl Outlets {
    pub fn sink(&mut self, origin: Origin) -> impl FnMut(Event) {
        move |event| match event {
            Event::Send(bytes) => {
                if self.wire.push(&bytes, origin).is_err() {
                    self.tell(News::HostNotReading);
                }
            }
            Event::Print(bytes) => self.printer.print(&bytes),
            Event::EndOfJob => self.printer.hear_end(),
            Event::Bell => self.tell(News::Bell),
            Event::Handshake(code) => self.wire.push_handshake(code),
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

    /// Keeps only the latest news of each kind.
    pub fn tell(&mut self, news: News) {
        let kind = std::mem::discriminant(&news);
        self.news.retain(|old| std::mem::discriminant(old) != kind);
        self.news.push(news);
    }

    fn signal(&mut self, signal: LineSignal) {
        if signal.is_telnets() && !self.wire.link().is_telnet() {
            self.tell(News::Link(format!("{} needs a telnet connection", signal.name())));
        } else if self.wire.signal(signal).is_err() {
            self.tell(News::Link("Cannot signal the host: too many signals wait already".to_owned()));
        }
    }
}
