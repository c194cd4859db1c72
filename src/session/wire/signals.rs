//! What is on the line besides characters: a break, and DTR, which three parties may want low.

use std::time::Instant;

use anyhow::Result;

use crate::link::Link;
use crate::settings::{LineSignal, ModemLine, ModemOutputs, Switch};

pub struct Signals {
    /// The break or hang-up that a port is in the middle of, and when it ends.
    lasting: Option<(LineSignal, Instant)>,
    wanted: ModemOutputs,
    /// The terminal holds DTR low to make the host wait.
    is_busy: bool,
}

impl Signals {
    pub fn new(wanted: ModemOutputs) -> Self {
        Self { lasting: None, wanted, is_busy: false }
    }

    pub fn ends_at(&self) -> Option<Instant> {
        self.lasting.map(|(_, end)| end)
    }

    /// A port loses what is sent during a break.
    pub fn is_breaking(&self) -> bool {
        matches!(self.lasting, Some((LineSignal::Break | LineSignal::LongBreak, _)))
    }

    pub fn start(&mut self, signal: LineSignal, link: &mut dyn Link, now: Instant) -> Result<()> {
        if signal == LineSignal::Disconnect && link.has_port() {
            link.set_modem_line(ModemLine::Dtr, Switch::Off)?;
        } else {
            link.signal(signal, Switch::On)?;
        }
        self.lasting = (link.has_port() && !signal.is_telnets()).then(|| (signal, now + signal.duration()));
        Ok(())
    }

    /// A port that has gone cannot be told, and comes back with no signal on it.
    pub fn end(&mut self, link: &mut dyn Link) {
        let _ = match self.lasting.take() {
            Some((LineSignal::Disconnect, _)) => self.drive_dtr(link),
            Some((signal, _)) => link.signal(signal, Switch::Off),
            None => Ok(()),
        };
    }

    pub fn level(&self, line: ModemLine) -> Switch {
        self.wanted.chosen().find(|&(other, _)| other == line).map_or(Switch::On, |(_, level)| level)
    }

    pub fn set(&mut self, line: ModemLine, level: Switch, link: &mut dyn Link) -> Result<()> {
        self.wanted.set(line, level);
        if line == ModemLine::Dtr { self.drive_dtr(link) } else { link.set_modem_line(line, level) }
    }

    /// A link with no DTR makes the host wait by not being read.
    pub fn set_busy(&mut self, is_busy: bool, link: &mut dyn Link) {
        if std::mem::replace(&mut self.is_busy, is_busy) != is_busy {
            let _ = self.drive_dtr(link);
        }
    }

    fn drive_dtr(&self, link: &mut dyn Link) -> Result<()> {
        let is_hanging_up = matches!(self.lasting, Some((LineSignal::Disconnect, _)));
        link.set_modem_line(
            ModemLine::Dtr,
            (self.level(ModemLine::Dtr).is_on() && !self.is_busy && !is_hanging_up).into(),
        )
    }
}
