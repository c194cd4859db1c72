//! A wire on its own, with a link that says what a test tells it to: for what the simulated line never does.

use std::cell::{Cell, RefCell, RefMut};
use std::os::fd::BorrowedFd;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::link::{Link, Received};
use crate::session::clock::Clock;
use crate::session::simulation::line;
use crate::session::wire::{Line, Origin, Traffic, Wire};
use crate::settings::{Flow, LineSignal, ModemLine, Port, Switch};

#[derive(Default)]
pub struct FakeLink {
    /// The bytes that it has taken, with all else that it was told in brackets among them.
    log: String,
    taken: usize,
    /// How many more bytes it will take.
    pub room: usize,
    /// What it has to send on its own account, as telnet has its answers.
    pub own: &'static str,
    /// How many of the bytes that it takes stay in its driver.
    pub in_flight: usize,
    pub gives_back: bool,
    pub lost: usize,
    pub is_held: bool,
    pub has_port: bool,
    pub is_negotiating: bool,
}

impl Link for Rc<RefCell<FakeLink>> {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    fn receive(&mut self, _: &mut [u8]) -> Result<Received> {
        Ok(Received::Nothing)
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        let link = &mut *self.borrow_mut();
        let count = bytes.len().min(link.room);
        (link.room, link.taken) = (link.room - count, link.taken + count);
        link.log.extend([std::mem::take(&mut link.own), str::from_utf8(&bytes[..count])?]);
        Ok(count)
    }

    fn is_sending(&self) -> bool {
        !self.borrow().own.is_empty()
    }

    fn in_flight(&self) -> usize {
        let link = self.borrow();
        link.in_flight.min(link.taken)
    }

    fn recall(&mut self) -> usize {
        let mut link = self.borrow_mut();
        if link.gives_back { std::mem::take(&mut link.in_flight) } else { 0 }
    }

    fn is_held(&self) -> bool {
        self.borrow().is_held
    }

    fn ignore_cts(&mut self) {
        self.borrow_mut().log += "[ignore CTS]";
    }

    fn lost(&self) -> usize {
        self.borrow().lost
    }

    fn indivisible(&self, bytes: &[u8]) -> usize {
        if bytes.starts_with(b"\r\0") { 2 } else { 1 }
    }

    fn has_port(&self) -> bool {
        self.borrow().has_port
    }

    fn is_negotiating(&self) -> bool {
        self.borrow().is_negotiating
    }

    fn set_port(&mut self, port: Port, _: Flow) -> Result<()> {
        self.borrow_mut().log += &format!("[{} baud]", port.baud);
        Ok(())
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        if switch.is_on() {
            self.borrow_mut().log += &format!("[{}]", signal.name());
        }
        Ok(())
    }

    fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        self.borrow_mut().log += &format!("[{} {}]", line.name(), if level.is_on() { "on" } else { "off" });
        Ok(())
    }
}

impl Clock for Cell<Instant> {
    fn now(&self) -> Instant {
        self.get()
    }

    fn sleep_until(&self, time: Instant) {
        self.set(time.max(self.get()));
    }
}

pub struct Bench {
    pub wire: Wire,
    pub traffic: Traffic,
    link: Rc<RefCell<FakeLink>>,
    clock: Cell<Instant>,
}

impl Bench {
    pub fn on(line: Line) -> Self {
        let (link, now) =
            (Rc::new(RefCell::new(FakeLink { room: usize::MAX, ..FakeLink::default() })), Instant::now());
        let wire = Wire::new(Box::new(link.clone()), line, now);
        Self { wire, traffic: Traffic::default(), link, clock: Cell::new(now) }
    }

    /// A character takes 10 ms, so ten may be written ahead.
    pub fn timed() -> Self {
        Self::on(line(1000, "8N1"))
    }

    pub fn untimed() -> Self {
        Self::on(Line::default())
    }

    /// A port whose speed is not known.
    pub fn port() -> Self {
        let bench = Self::untimed();
        bench.link().has_port = true;
        bench
    }

    pub fn link(&self) -> RefMut<'_, FakeLink> {
        self.link.borrow_mut()
    }

    pub fn now(&self) -> Instant {
        self.clock.now()
    }

    /// Lets `time` pass, and only then serves the wire.
    pub fn after(&mut self, time: Duration) -> &mut Self {
        self.clock.sleep_until(self.now() + time);
        self.wire.flush(self.now(), self.traffic).expect("a link that works");
        self
    }

    pub fn sends(&mut self, text: &str) -> &mut Self {
        assert!(self.wire.push(text.as_bytes(), Origin::User).is_ok());
        self.after(Duration::ZERO)
    }

    pub fn signals(&mut self, signal: LineSignal) -> &mut Self {
        assert!(self.wire.signal(signal).is_ok());
        self.after(Duration::ZERO)
    }

    /// What the link has been given since this was last asked.
    pub fn written(&self) -> String {
        std::mem::take(&mut self.link().log)
    }

    pub fn next_wake(&self) -> Option<Duration> {
        self.wire.wake_at().map(|due| due - self.now())
    }

    /// Gives how many bytes were not sent, and how long closing took.
    pub fn close(&mut self, parting: &[u8]) -> (usize, Duration) {
        let began = self.now();
        (self.wire.close(parting, &self.clock).0, self.now() - began)
    }
}
