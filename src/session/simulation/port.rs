//! The simulated line as a link. A call that would block a real driver panics.

use std::cell::RefCell;
use std::os::fd::BorrowedFd;
use std::rc::Rc;

use anyhow::Result;

use super::cable::{Cable, Change, Hardware};
use crate::link::{Link, Received};
use crate::settings::{Flow, LineSignal, ModemLine, ModemStatus, Port, Switch};

pub struct SimulatedPort {
    cable: Rc<RefCell<Cable>>,
    uses_rts: bool,
    was_unplugged: bool,
}

impl SimulatedPort {
    pub fn new(cable: &Rc<RefCell<Cable>>) -> Self {
        Self { cable: cable.clone(), uses_rts: cable.borrow().heeds_cts, was_unplugged: false }
    }

    /// Linux makes these changes only once the output has drained.
    fn after_draining(&self, change: Change) {
        let mut cable = self.cable.borrow_mut();
        assert!(cable.hardware == Hardware::Server || cable.on_the_way() == 0, "{change:?} would block");
        cable.note(change);
    }
}

impl Link for SimulatedPort {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    fn tend(&mut self) {
        self.cable.borrow_mut().has_news = false;
        self.was_unplugged |= self.is_unplugged();
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        if !self.is_unplugged() && std::mem::take(&mut self.was_unplugged) {
            return Ok(Received::Reconnected);
        }
        let arrived = &mut self.cable.borrow_mut().arrived;
        let count = arrived.len().min(buffer.len());
        buffer.iter_mut().zip(arrived.drain(..count)).for_each(|(place, byte)| *place = byte);
        Ok(if count > 0 { Received::Bytes(count) } else { Received::Nothing })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        Ok(if self.is_unplugged() { 0 } else { self.cable.borrow_mut().write(bytes) })
    }

    fn in_flight(&self) -> usize {
        self.cable.borrow().in_driver()
    }

    fn recall(&mut self) -> usize {
        self.cable.borrow_mut().purge()
    }

    fn is_held(&self) -> bool {
        self.cable.borrow().is_held()
    }

    fn ignore_cts(&mut self) {
        self.cable.borrow_mut().heeds_cts = false;
    }

    fn has_port(&self) -> bool {
        self.cable.borrow().hardware != Hardware::Server
    }

    fn keeps_its_speed(&self) -> bool {
        self.has_port()
    }

    fn is_unplugged(&self) -> bool {
        !self.cable.borrow().is_plugged
    }

    fn starts_afresh(&self) -> bool {
        true
    }

    fn set_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.after_draining(Change::Port(port));
        let mut cable = self.cable.borrow_mut();
        self.uses_rts = flow == Flow::Rts;
        (cable.port, cable.heeds_cts) = (port, self.uses_rts);
        Ok(())
    }

    fn signal(&mut self, _: LineSignal, switch: Switch) -> Result<()> {
        self.after_draining(Change::Break(switch.is_on()));
        self.cable.borrow_mut().heeds_cts = self.uses_rts && switch.is_off();
        Ok(())
    }

    fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        let change = if line == ModemLine::Dtr { Change::Dtr } else { Change::Rts };
        self.cable.borrow_mut().note(change(level.is_on()));
        Ok(())
    }

    fn modem_status(&self) -> Option<ModemStatus> {
        let cable = self.cable.borrow();
        let is_on = |line: fn(bool) -> Change| {
            cable
                .changes
                .iter()
                .rfind(|(.., change)| [line(true), line(false)].contains(change))
                .is_none_or(|last| last.2 == line(true))
        };
        self.has_port().then(|| ModemStatus {
            dtr: is_on(Change::Dtr),
            rts: is_on(Change::Rts),
            inputs: Some(cable.inputs),
        })
    }
}
