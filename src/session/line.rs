//! The session's dealings with its wire: what it is told, and what it has to tell.

use std::time::Duration;

use anyhow::{Result, ensure};

use super::transfer::Watch;
use super::wire::{Cargo, Order, Origin, Outcome, Traffic, Xoff};
use super::{Freed, News, Session, Stimulus, size, typing};
use crate::emulator::{Cap, Key};
use crate::settings::{Flow, LineSignal, ModemLine, Port, Switch};

impl Session {
    pub fn flow(&self) -> Flow {
        self.terminal.chassis().flow.line.unwrap_or_default()
    }

    /// Whether the user can set the line's speed, or has described it.
    pub fn has_speed(&self) -> bool {
        self.link().has_port() || self.wire().line().is_stated
    }

    /// The device with its speed and frame, or the host and port.
    pub fn describe_link(&self) -> Option<String> {
        let place = self.link().place()?;
        Some(if self.has_speed() { format!("{place} {}", self.wire().line().port) } else { place })
    }

    /// How long one of the host's characters takes to come, at the line's speed or at the user's pace.
    pub fn character_time(&self) -> Duration {
        self.wire().line().port.character_time().max(self.pacer.character.unwrap_or_default())
    }

    /// Takes the user's choice of speed, frame and flow control, if the link does.
    pub fn set_line(&mut self, port: Port, flow: Flow) -> Result<()> {
        ensure!(flow != Flow::Rts || self.link().has_port(), "This link has no RTS and CTS");
        self.outlets.wire.set_port(port, flow).map_err(|error| error.context("Cannot set the port"))?;
        self.told.1 = port;
        self.terminal.choose_port(port, &mut self.outlets.sink(Origin::User));
        self.terminal.change_flow(|control| control.line = Some(flow), &mut self.outlets.sink(Origin::User));
        Ok(())
    }

    pub fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        self.outlets.wire.set_modem_line(line, level)
    }

    /// Drops all that waits to go to the host. Says how many bytes.
    pub fn stop_sending(&mut self) -> usize {
        self.outlets.wire.look(self.now());
        self.outlets.wire.halt()
    }

    /// Passes on what has changed of the terminal's size, port, keys and readiness.
    pub(super) fn tell_link(&mut self) {
        let (size, port, typing) =
            (size(&self.terminal), self.terminal.chassis().port, typing(&self.terminal));
        let (old_size, old_port, old_typing) = std::mem::replace(&mut self.told, (size, port, typing));
        if typing != old_typing {
            self.link_mut().set_typing(typing);
        }
        if size != old_size {
            self.link_mut().resize(size);
        }
        // Where there is no port to set, the line stays as the user described it.
        let (flow, behind) = (self.flow(), self.behind || self.outlets.is_backed_up());
        if port != old_port && self.link().has_port() {
            let outcome = self.outlets.wire.set_port(port, flow);
            self.report((Order::SetPort(port, flow), outcome));
        }
        if self.terminal.chassis().flow.behind != behind {
            self.terminal.change_flow(|flow| flow.behind = behind, &mut self.outlets.sink(Origin::Host));
        }
        self.outlets.wire.set_busy(self.terminal.chassis().drops_dtr());
    }

    /// Lets the terminal see the host's modem lines, and the user know of the carrier.
    pub(super) fn follow_modem(&mut self) {
        let (old, new) =
            (self.terminal.chassis().flow.modem, self.link().modem_status().and_then(|now| now.inputs));
        if new != old {
            self.terminal.change_flow(|flow| flow.modem = new, &mut self.outlets.sink(Origin::Host));
        }
        match old.zip(new).map(|(old, new)| (old.dcd, new.dcd)) {
            Some((true, false)) => self.outlets.tell(News::Modem("The carrier dropped (DCD is off)")),
            Some((false, true)) => self.outlets.tell(News::Modem("There is a carrier (DCD is on)")),
            _ => {}
        }
    }

    pub(super) fn traffic(&self) -> Traffic {
        if let Some(job) = &self.job {
            return Traffic { cargo: Cargo::Blocks, xoff: job.xoff };
        }
        match &self.terminal.chassis().flow {
            flow if flow.is_stopped() => Traffic { cargo: Cargo::Typing, xoff: Xoff::InForce },
            flow if flow.may_be_stopped() => Traffic { cargo: Cargo::Typing, xoff: Xoff::MayCome },
            _ => Traffic::default(),
        }
    }

    pub(super) fn flush(&mut self) -> Result<()> {
        let now = self.now();
        if self.ending.is_some() || self.link().is_cut() {
            let lost_before = self.wire().lost();
            self.outlets.wire.look(now);
            if let (true, count @ 1..) = (self.link().is_unplugged(), self.wire().lost() - lost_before) {
                self.outlets.tell(News::Link(format!("The device was unplugged; bytes not sent: {count}")));
            }
            self.follow_text();
        }
        if self.ending.is_some() {
            return Ok(());
        }
        // The next thing to read it would be a login prompt.
        if self.link().is_down()
            && let count @ 1.. = self.outlets.wire.withdraw(&self.wire().queued())
        {
            self.outlets
                .tell(News::Link(format!("Not connected, so typing is dropped; bytes not sent: {count}")));
        }
        let traffic = self.traffic();
        self.outlets.wire.flush(now, traffic)?.into_iter().for_each(|outcome| self.report(outcome));
        self.follow_text();
        Ok(())
    }

    fn report(&mut self, outcome: Outcome) {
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
        self.outlets.tell(News::Link(words));
    }

    /// The way to the host was cut, perhaps in the middle of a command.
    pub(super) fn resumed(&mut self) {
        self.outlets.record(|| Stimulus::Freed(Freed::Command));
        self.terminal.forget_command(&mut self.outlets.sink(Origin::Host));
        self.watch = Watch::default();
    }

    /// Ends whatever the old connection had left to stop output or typing.
    pub(super) fn reconnected(&mut self) {
        self.connections += 1;
        self.terminal.change_flow(|flow| flow.start_afresh(), &mut self.outlets.sink(Origin::Host));
        // Nothing is read in local mode, so a new connection never finds that to end.
        self.outlets.record(|| Stimulus::Freed(Freed::All));
        self.terminal.press(Key::Plain(Cap::Unlock), &mut self.outlets.sink(Origin::Host));
        self.resumed();
        let news = if self.received == 0 { "Connected" } else { "Connected again" };
        self.outlets.tell(News::Link(news.to_owned()));
    }
}
