//! Keeping the terminal and its link in step: size, port, keys, modem lines and new connections.

use anyhow::{Result, ensure};

use super::outlets::Outlets;
use super::wire::{Order, Origin};
use super::{Freed, News, Stimulus};
use crate::emulator::{Cap, Key, Terminal};
use crate::link::{Typing, WindowSize};
use crate::settings::{Flow, Port};

pub fn size(terminal: &Terminal) -> WindowSize {
    WindowSize { cols: terminal.screen().cols() as u16, rows: terminal.screen().rows() as u16 }
}

pub fn typing(terminal: &Terminal) -> Typing {
    let setup = &terminal.chassis().setup;
    Typing { erase: setup.backspace.code(), encoding: terminal.chassis().encoding() }
}

pub fn flow(terminal: &Terminal) -> Flow {
    terminal.chassis().flow.line.unwrap_or_default()
}

pub struct Connection {
    /// What the link was last told.
    told: (WindowSize, Port, Typing),
    number: u64,
}

impl Connection {
    pub fn new(terminal: &Terminal) -> Self {
        Self { told: (size(terminal), terminal.chassis().port, typing(terminal)), number: 0 }
    }

    /// How often the link has come up again.
    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn told(&self) -> (WindowSize, Port, Typing) {
        self.told
    }

    /// Takes the user's choice of speed, frame and flow control, if the link does.
    pub fn set_line(
        &mut self,
        port: Port,
        flow: Flow,
        terminal: &mut Terminal,
        outlets: &mut Outlets,
    ) -> Result<()> {
        ensure!(flow != Flow::Rts || outlets.wire.link().has_port(), "This link has no RTS and CTS");
        outlets.wire.set_port(port, flow).map_err(|error| error.context("Cannot set the port"))?;
        self.told.1 = port;
        terminal.choose_port(port, &mut outlets.sink(Origin::User));
        terminal.change_flow(|control| control.line = Some(flow), &mut outlets.sink(Origin::User));
        Ok(())
    }

    /// Passes on what has changed of the terminal's size, port, keys and readiness.
    pub fn tell_link(&mut self, is_behind: bool, terminal: &mut Terminal, outlets: &mut Outlets) {
        let (size, port, typing) = (size(terminal), terminal.chassis().port, typing(terminal));
        let (old_size, old_port, old_typing) = std::mem::replace(&mut self.told, (size, port, typing));
        if typing != old_typing {
            outlets.wire.link_mut().set_typing(typing);
        }
        if size != old_size {
            outlets.wire.link_mut().resize(size);
        }
        // Where there is no port to set, the line stays as the user described it.
        let (flow, behind) = (flow(terminal), is_behind || outlets.captures.backlog().is_some());
        if port != old_port && outlets.wire.link().has_port() {
            let outcome = outlets.wire.set_port(port, flow);
            outlets.report((Order::SetPort(port, flow), outcome));
        }
        if terminal.chassis().flow.behind != behind {
            terminal.change_flow(|flow| flow.behind = behind, &mut outlets.sink(Origin::Host));
        }
        outlets.wire.set_busy(terminal.chassis().drops_dtr());
    }

    /// Ends whatever the old connection had left to stop output or typing.
    pub fn renew(&mut self, received: u64, terminal: &mut Terminal, outlets: &mut Outlets) {
        self.number += 1;
        terminal.change_flow(|flow| flow.start_afresh(), &mut outlets.sink(Origin::Host));
        // Nothing is read in local mode, so a new connection never finds that to end.
        outlets.record(|| Stimulus::Freed(Freed::All));
        terminal.press(Key::Plain(Cap::Unlock), &mut outlets.sink(Origin::Host));
        resume(terminal, outlets);
        let news = match outlets.wire.link().place() {
            None => "Started the program again",
            Some(_) if received == 0 => "Connected",
            Some(_) => "Connected again",
        };
        outlets.tell(News::Link(news.to_owned()));
    }
}

/// Lets the terminal see the host's modem lines, and the user know of the carrier.
pub fn follow_modem(terminal: &mut Terminal, outlets: &mut Outlets) {
    let (old, new) =
        (terminal.chassis().flow.modem, outlets.wire.link().modem_status().and_then(|now| now.inputs));
    if new != old {
        terminal.change_flow(|flow| flow.modem = new, &mut outlets.sink(Origin::Host));
    }
    match old.zip(new).map(|(old, new)| (old.dcd, new.dcd)) {
        Some((true, false)) => outlets.tell(News::Modem("The carrier dropped (DCD is off)")),
        Some((false, true)) => outlets.tell(News::Modem("There is a carrier (DCD is on)")),
        _ => {}
    }
}

/// The way to the host was cut, perhaps in the middle of a command.
pub fn resume(terminal: &mut Terminal, outlets: &mut Outlets) {
    outlets.record(|| Stimulus::Freed(Freed::Command));
    terminal.forget_command(&mut outlets.sink(Origin::Host));
}
