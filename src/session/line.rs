//! The session's dealings with its link: what the link is told, and what is sent to it.

use std::time::Duration;

use anyhow::{Result, ensure};

use super::outbox::{Clearance, Origin};
use super::pacer::character_time;
use super::transfer::Watch;
use super::{Freed, News, Session, Stimulus, size, typing};
use crate::emulator::{Cap, Key};
use crate::settings::{Flow, Port};

impl Session {
    pub fn flow(&self) -> Flow {
        self.terminal.chassis().flow.line.unwrap_or_default()
    }

    /// The device with its speed and frame, or the host and port.
    pub fn describe_link(&self) -> Option<String> {
        let place = self.link().place()?;
        Some(if self.link().has_port() { format!("{place} {}", self.told.1) } else { place })
    }

    /// How long one of the host's characters takes to come, at the line's speed or at the user's pace.
    pub fn character_time(&self) -> Duration {
        character_time(self.told.1.baud).max(self.pacer.character.unwrap_or_default())
    }

    /// Takes the user's choice of speed, frame and flow control, if the link does.
    pub fn set_line(&mut self, port: Port, flow: Flow) -> Result<()> {
        ensure!(flow != Flow::Rts || self.link().has_port(), "This link has no RTS and CTS");
        self.outlets.link.set_port(port, flow).map_err(|error| error.context("Cannot set the port"))?;
        self.told.1 = port;
        self.terminal.choose_port(port, &mut self.outlets.sink(Origin::User));
        self.terminal.change_flow(|control| control.line = Some(flow), &mut self.outlets.sink(Origin::User));
        Ok(())
    }

    /// Passes on what has changed of the terminal's size, port, keys and readiness.
    pub(super) fn tell_link(&mut self) {
        let (size, port, typing) =
            (size(&self.terminal), self.terminal.chassis().port, typing(&self.terminal));
        let (old_size, old_port, old_typing) = std::mem::replace(&mut self.told, (size, port, typing));
        if typing != old_typing {
            self.outlets.link.set_typing(typing);
        }
        if size != old_size {
            self.outlets.link.resize(size);
        }
        let (flow, behind) = (self.flow(), self.behind || self.outlets.is_backed_up());
        if port != old_port
            && let Err(error) = self.outlets.link.set_port(port, flow)
        {
            self.outlets.tell(News::Link(format!("Cannot set the port to {error:#}")));
        }
        if self.terminal.chassis().flow.behind != behind {
            self.terminal.change_flow(|flow| flow.behind = behind, &mut self.outlets.sink(Origin::Host));
        }
    }

    pub(super) fn clearance(&self) -> Clearance {
        match &self.terminal.chassis().flow {
            // A port loses what is sent during a break.
            _ if self.link().has_port() && self.outlets.is_breaking() => Clearance::Stopped,
            flow if flow.is_stopped() => Clearance::Stopped,
            flow if flow.may_be_stopped() => Clearance::AtLineSpeed(character_time(self.told.1.baud)),
            _ => Clearance::Free,
        }
    }

    pub(super) fn flush(&mut self) -> Result<()> {
        self.follow_text();
        if self.ending.is_some() {
            return Ok(());
        }
        // The next thing to read it would be a login prompt.
        if self.link().is_down()
            && let count @ 1.. = self.outlets.outbox.clear()
        {
            self.outlets
                .tell(News::Link(format!("Not connected, so typing is dropped; bytes not sent: {count}")));
        }
        let clearance = self.clearance();
        let sent = self.outlets.outbox.flush(self.outlets.link.as_mut(), clearance)?;
        self.watch_stall(sent, clearance);
        self.follow_text();
        self.outlets.hang_up_if_due();
        Ok(())
    }

    /// Ends whatever the old connection had left to stop output or typing.
    pub(super) fn reconnected(&mut self) {
        self.connections += 1;
        self.terminal.change_flow(|flow| flow.start_afresh(), &mut self.outlets.sink(Origin::Host));
        // Nothing is read in local mode, so a new connection never finds that to end.
        self.outlets.record(|| Stimulus::Freed(Freed::All));
        self.terminal.press(Key::Plain(Cap::Unlock), &mut self.outlets.sink(Origin::Host));
        self.watch = Watch::default();
        let news = if self.received == 0 { "Connected" } else { "Connected again" };
        self.outlets.tell(News::Link(news.to_owned()));
    }
}
