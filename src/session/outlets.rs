//! What lies around a terminal: the wire, the printer, the captures, the user and the time.

use std::rc::Rc;
use std::time::Instant;

use anyhow::Result;

use super::capture::Captures;
use super::clock::Clock;
use super::recording::{Capture, Recorder};
use super::wire::{Order, Origin, Outcome, Traffic, Wire};
use super::{News, Stimulus, Tap};
use crate::emulator::{Event, Terminal};
use crate::link::{Ending, Printer};
use crate::settings::LineSignal;

pub struct Outlets {
    pub wire: Wire,
    /// Set once the host at the end of the wire has gone for good.
    pub ending: Option<Ending>,
    pub printer: Printer,
    pub captures: Captures,
    pub tap: Tap,
    pub news: Vec<News>,
    pub clock: Rc<dyn Clock>,
}

impl Outlets {
    pub fn now(&self) -> Instant {
        self.clock.now()
    }

    /// Whether the host has gone, for good or for now.
    pub fn has_lost_host(&self) -> bool {
        self.ending.is_some() || self.wire.link().is_cut()
    }

    pub fn sink(&mut self, origin: Origin) -> impl FnMut(Event) {
        move |event| match event {
            Event::Send(bytes) => {
                self.tap.sent(&bytes);
                if self.wire.push(&bytes, origin).is_err() {
                    self.tell(News::HostNotReading);
                }
            }
            Event::Print(bytes) => self.printer.print(&bytes),
            Event::EndOfJob => self.printer.hear_end(),
            Event::Bell => self.tell(News::Bell),
            Event::Handshake(code) => {
                self.tap.sent(&[code]);
                self.wire.push_handshake(code)
            }
            Event::Signal(signal) => self.signal(signal),
            Event::Notice(notice) => self.tell(News::Terminal(notice)),
        }
    }

    /// Calls `tell` on each recorder, and tells the user if one fails.
    pub fn with_recorders(&mut self, tell: impl FnMut(&mut dyn Recorder) -> Result<()>) {
        if let Some(failure) = self.captures.each(tell) {
            self.tell(News::Recording(failure));
        }
    }

    #[inline]
    pub fn record(&mut self, stimulus: impl FnOnce() -> Stimulus) {
        if !self.captures.is_empty() {
            let stimulus = stimulus();
            self.with_recorders(|recorder| recorder.take(&stimulus));
        }
    }

    /// Writes the lines that the screen has finished.
    pub fn transcribe(&mut self, terminal: &mut Terminal) {
        let text = terminal.screen_mut().take_transcript();
        if !text.is_empty() {
            self.with_recorders(|recorder| recorder.take_text(&text));
            if !self.captures.has(Capture::Transcript) {
                terminal.screen_mut().end_transcript();
            }
        }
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

    /// Drops all that waits to go to the host. Says how many bytes.
    pub fn stop_sending(&mut self) -> usize {
        self.wire.look(self.now());
        self.wire.halt()
    }

    /// Tells the user what a link that has gone took with it.
    pub fn count_losses(&mut self, now: Instant) {
        let lost_before = self.wire.lost();
        self.wire.look(now);
        if let (true, count @ 1..) = (self.wire.link().is_unplugged(), self.wire.lost() - lost_before) {
            self.tell(News::Link(format!("The device was unplugged; bytes not sent: {count}")));
        }
    }

    pub fn flush(&mut self, now: Instant, traffic: Traffic) -> Result<()> {
        // The next thing to read it would be a login prompt.
        if self.wire.link().is_down()
            && let count @ 1.. = self.wire.withdraw(&self.wire.queued())
        {
            self.tell(News::Link(format!("Not connected, so typing is dropped; bytes not sent: {count}")));
        }
        self.wire.flush(now, traffic)?.into_iter().for_each(|outcome| self.report(outcome));
        Ok(())
    }

    pub fn report(&mut self, outcome: Outcome) {
        let words = match outcome {
            (Order::SetPort(..), Ok(())) => return,
            (Order::SetPort(..), Err(error)) => format!("Cannot set the port to {error:#}"),
            (Order::Signal(_), Err(error)) => format!("Cannot signal the host: {error:#}"),
            (Order::Signal(signal), Ok(())) => match signal {
                LineSignal::Break => "Sent BREAK",
                LineSignal::LongBreak => "Sent a long BREAK",
                LineSignal::Disconnect => "Dropped DTR",
                LineSignal::InterruptProcess => "Sent Interrupt Process",
                LineSignal::AbortOutput => "Sent Abort Output",
                LineSignal::AreYouThere => "Sent Are You There",
            }
            .to_owned(),
        };
        self.tell(News::Link(words));
    }
}
