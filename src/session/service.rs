//! A session's turn in the loop: what it waits for, and the order in which its parts are served.

use std::time::Instant;

use anyhow::Result;
use nix::poll::PollFlags;

use super::clock::TURN;
use super::recording::Played;
use super::transfer::Conclusion;
use super::wire::{Origin, Xoff};
use super::{News, Session, Stimulus, connection};
use crate::emulator::{Event, PrintMode};
use crate::link::{Interest, Received};
use crate::settings::Switch;
use crate::terminals::find_model;

/// A read shorter than this has most likely emptied the link.
const BULK_READ: usize = 1024;

impl Session {
    fn listens(&self) -> bool {
        self.intake.listens(&self.terminal, &self.outlets)
    }

    /// What the link must be ready for, for there to be work.
    pub(super) fn wanted(&self) -> PollFlags {
        let mut flags = PollFlags::empty();
        flags.set(PollFlags::POLLIN, self.transfers.listens().unwrap_or(self.listens()));
        flags.set(PollFlags::POLLOUT, self.wire().wants_to_write() && self.outlets.ending.is_none());
        flags
    }

    /// What to wait for: of the link, of a command that has the line, of a recorder's reader, and of a port.
    pub fn interests(&self) -> [Interest<'_>; 4] {
        [
            self.link().fd().zip(Some(self.wanted()).filter(|flags| !flags.is_empty())),
            self.transfers.interest(self.wire()),
            self.outlets.captures.backlog().map(|backlog| (backlog.fd, PollFlags::POLLOUT)),
            self.link().alarm(),
        ]
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let reading = self.link().wake_at().or(self.intake.is_behind().then(|| self.now()));
        [
            reading.filter(|_| self.wanted().contains(PollFlags::POLLIN)),
            self.link().tend_at(),
            self.intake.wake_at(&self.terminal, &self.outlets),
            self.transfers.wake_at(self.wire(), self.now()),
            self.wire().wake_at().filter(|_| self.outlets.ending.is_none()),
            self.playback.as_ref().and_then(|playback| playback.wake_at()),
            self.outlets.printer.wake_at(),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    /// Call it once signals are caught, and after each that comes.
    pub fn look_at_child(&mut self) -> Result<()> {
        self.transfers.look_at_child()?;
        self.link_mut().look_at_child()
    }

    /// Does whatever can be done without waiting. Call it after every wake-up.
    pub fn service(&mut self) -> Result<()> {
        self.link_mut().tend();
        // An XOFF that has come must be heard before more is sent.
        if self.transfers.traffic(&self.terminal).xoff == Xoff::Unheeded {
            self.transfers.flush(&self.terminal, &mut self.outlets)?;
        }
        if let Some(name) = self.link().wanted_model().filter(|_| self.listens()) {
            self.switch_model(find_model(name)?);
            self.outlets.tell(News::Switched);
        }
        self.outlets.with_recorders(|recorder| recorder.catch_up());
        let began = self.now();
        self.replay(began)?;
        self.intake.play(&mut self.terminal, &mut self.outlets);
        self.transfers.pump(&self.terminal, &mut self.outlets)?.into_iter().for_each(|end| self.end_job(end));
        while !self.transfers.has_line()
            && self.listens()
            && self.read()? >= BULK_READ
            && self.now() < began + TURN
        {}
        self.intake.play(&mut self.terminal, &mut self.outlets);
        self.intake.patience.run_out(self.listens(), &mut self.terminal, &mut self.outlets);
        self.outlets.transcribe(&mut self.terminal);
        self.connection.tell_link(self.intake.is_behind(), &mut self.terminal, &mut self.outlets);
        connection::follow_modem(&mut self.terminal, &mut self.outlets);
        self.outlets.printer.is_mid_job = self.terminal.chassis().print_mode == PrintMode::Transparent;
        if let Some(complaint) = self.outlets.printer.service() {
            self.outlets.tell(News::Printer(complaint));
        }
        self.transfers.flush(&self.terminal, &mut self.outlets)
    }

    /// Gives the line back to the terminal.
    pub(super) fn end_job(&mut self, Conclusion { outcome, rest }: Conclusion) {
        self.outlets.wire.set_binary(Switch::Off, self.now());
        self.intake.hear(&rest, &mut self.terminal, &mut self.outlets);
        self.transfers.conclude(outcome, &mut self.outlets);
    }

    /// Goes through what is due of a recording. Of what the terminal does in answer, only the bell matters.
    fn replay(&mut self, began: Instant) -> Result<()> {
        let Some(playback) = &mut self.playback else { return Ok(()) };
        while self.outlets.now() < began + TURN {
            match playback.play()? {
                Played::Nothing => break,
                Played::Ended(ending) => {
                    self.terminal.flush(&mut drop);
                    self.outlets.ending = Some(ending);
                    break;
                }
                Played::Stimulus(stimulus) => {
                    self.terminal.screen_mut().set_time(playback.time());
                    if let Stimulus::Host(bytes) = &stimulus {
                        self.outlets.tap.received(bytes);
                    }
                    stimulus.apply(&mut self.terminal, &mut |event| {
                        if event == Event::Bell {
                            self.outlets.tell(News::Bell);
                        }
                    })
                }
            }
        }
        Ok(())
    }

    /// Reads once. Says how many bytes that gave.
    fn read(&mut self) -> Result<usize> {
        let Self { terminal, outlets, intake, .. } = self;
        match intake.read(terminal, outlets)? {
            Received::Bytes(length) => return Ok(length),
            Received::Garbled(byte) => intake.garbled(byte, terminal, outlets),
            Received::Ended(ending) => {
                terminal.flush(&mut outlets.sink(Origin::Host));
                outlets.ending = Some(ending);
            }
            Received::Reconnected => self.connection.renew(intake.received(), terminal, outlets),
            Received::Resumed => connection::resume(terminal, outlets),
            Received::Nothing => {}
        }
        Ok(0)
    }
}
