//! The one owner of the way to the host. A byte that was written has not been sent.
//!
//! All that goes to the host passes through a [`Wire`], in order: bytes, breaks and changes of speed. It knows
//! what has left, writes only a little ahead of that, and is told the time. Whatever pauses, times out or
//! shows progress asks it.

mod orders;
mod outbox;
mod pace;
mod sending;
mod signals;
#[cfg(test)]
mod tests;
mod transit;

use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

pub use self::orders::Order;
use self::orders::Orders;
pub use self::outbox::{Origin, Overflow};
pub use self::pace::{Cargo, Delays, Traffic, Xoff};
use self::sending::Sending;
use self::signals::Signals;
use super::clock::Clock;
use crate::link::Link;
use crate::settings::{Flow, LineSignal, ModemLine, ModemOutputs, Port, Switch};

/// A server that knows no options never answers.
const NEGOTIATION_WAIT: Duration = Duration::from_secs(2);
/// How long quitting waits for a few last keys, and then for what the link has taken.
const LAST_KEYS_WAIT: Duration = Duration::from_millis(500);
const LAST_DRAIN: Duration = Duration::from_millis(1500);

/// The line, as the user has described it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Line {
    pub port: Port,
    pub flow: Flow,
    /// The user gave the speed, so it holds even where the link cannot vouch for it.
    pub is_stated: bool,
    pub delays: Delays,
    pub outputs: ModemOutputs,
}

/// An order that has had its turn, and what came of it.
pub type Outcome = (Order, Result<()>);

pub struct Wire {
    link: Box<dyn Link>,
    line: Line,
    sending: Sending,
    orders: Orders,
    signals: Signals,
    /// Nothing is written until telnet has agreed to binary, or until this time.
    negotiates_until: Option<Instant>,
}

impl Wire {
    pub fn new(link: Box<dyn Link>, line: Line, now: Instant) -> Self {
        let signals = Signals::new(line.outputs);
        Self {
            link,
            line,
            sending: Sending::new(line.delays, now),
            orders: Orders::default(),
            signals,
            negotiates_until: None,
        }
    }

    pub fn link(&self) -> &dyn Link {
        self.link.as_ref()
    }

    /// For reading from it and telling it things. Only the wire writes.
    pub fn link_mut(&mut self) -> &mut dyn Link {
        self.link.as_mut()
    }

    /// The line as it is now, before any change that still waits.
    pub fn line(&self) -> &Line {
        &self.line
    }

    /// Whether the user can set the line's speed, or has described it.
    pub fn has_speed(&self) -> bool {
        self.link.has_port() || self.line.is_stated
    }

    /// The time that a character takes, if the line's speed is known.
    pub fn character_time(&self) -> Option<Duration> {
        (self.line.is_stated || self.link.keeps_its_speed()).then(|| self.line.port.character_time())
    }

    pub fn push(&mut self, bytes: &[u8], origin: Origin) -> Result<(), Overflow> {
        self.sending.outbox.push(bytes, origin)
    }

    /// Our own XON or XOFF, which goes before all that waits, and whatever the host has said.
    pub fn push_handshake(&mut self, code: u8) {
        self.sending.push_handshake(code);
    }

    pub fn has_room_for(&self, bytes: usize) -> bool {
        self.sending.outbox.has_room_for(bytes)
    }

    /// Queues a signal behind what has been typed. Telnet's own are meant to overtake that.
    pub fn signal(&mut self, signal: LineSignal) -> Result<(), Overflow> {
        let queued = self.queued();
        self.orders.push(if signal.is_telnets() { queued.start } else { queued.end }, Order::Signal(signal))
    }

    /// Changes the port at once if nothing is in the way, and otherwise in its turn.
    pub fn set_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        if self.link.has_port() && !self.is_clear() {
            let _ = self.orders.push(self.queued().end, Order::SetPort(port, flow));
            return Ok(());
        }
        self.change_port(port, flow)
    }

    fn change_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.link.set_port(port, flow)?;
        self.line.is_stated |= port.baud != self.line.port.baud;
        (self.line.port, self.line.flow) = (port, flow);
        Ok(())
    }

    /// Asks for a path that leaves every byte as it is, or gives that up again.
    pub fn set_binary(&mut self, switch: Switch, now: Instant) {
        self.link.set_binary(switch);
        self.negotiates_until =
            self.link.is_negotiating().then(|| now + NEGOTIATION_WAIT).filter(|_| switch.is_on());
    }

    /// A modem line as the user has set it.
    pub fn modem_line(&self, line: ModemLine) -> Switch {
        self.signals.level(line)
    }

    pub fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        ensure!(line == ModemLine::Dtr || self.line.flow != Flow::Rts, "RTS is in use for flow control");
        self.signals.set(line, level, self.link.as_mut())
    }

    /// Holds DTR low for the terminal, or lets it rise.
    pub fn set_busy(&mut self, is_busy: bool) {
        self.signals.set_busy(is_busy, self.link.as_mut());
    }

    /// The places of the bytes that have yet to be written, among all the bytes for the host.
    pub fn queued(&self) -> Range<u64> {
        self.sending.outbox.span()
    }

    /// How many bytes have left, or have been lost with the host.
    pub fn gone(&self) -> u64 {
        self.sending.gone()
    }

    /// How many of those were lost.
    pub fn lost(&self) -> u64 {
        self.sending.lost()
    }

    /// How many bytes have yet to leave, written or not.
    pub fn unsent(&self) -> usize {
        (self.queued().end - self.gone()) as usize
    }

    /// Whether more of the user's waits than a few keys.
    pub fn holds_text(&self) -> bool {
        self.sending.holds_text()
    }

    /// Whether bytes wait for the line's speed or for a pause, and not only for the link to take them.
    pub fn is_paced(&self) -> bool {
        self.sending.is_paced()
    }

    /// When the last bit left, if all have.
    pub fn idle_since(&self) -> Option<Instant> {
        self.sending.idle_since()
    }

    /// Whether all bytes have left and all orders have been carried out to their end.
    pub fn is_clear(&self) -> bool {
        self.idle_since().is_some()
            && self.orders.next().is_none()
            && self.signals.ends_at().is_none()
            && self.negotiates_until.is_none()
    }

    /// For how long bytes have waited with none leaving, other than for a pause of our own.
    pub fn blocked_for(&self) -> Duration {
        self.sending.blocked_for()
    }

    /// Whether that is too long for a line that is only slow.
    pub fn is_stalled(&self) -> bool {
        self.sending.is_stalled()
    }

    /// Whether CTS holds the line.
    pub fn is_held(&self) -> bool {
        self.sending.transit().is_held()
    }

    /// The order that has bytes to wait for.
    pub fn waiting_order(&self) -> Option<Order> {
        self.orders.next().filter(|&(place, _)| place > self.queued().start).map(|(_, order)| order)
    }

    /// Drops what has not left of `span`, as far as it can be called back. Says how many bytes that is.
    pub fn withdraw(&mut self, span: &Range<u64>) -> usize {
        let dropped = self.sending.outbox.withdraw(span);
        self.orders.close_up(&dropped);
        // A driver gives back all or nothing, so it is asked only if all that it holds is of `span`.
        let is_all_ours = span.start <= self.gone() && self.queued().start <= span.end;
        let recalled = if is_all_ours { self.sending.recall(self.link.as_mut()) } else { 0 };
        (dropped.end - dropped.start) as usize + recalled
    }

    /// Drops all bytes and signals that wait. Says how many bytes.
    pub fn halt(&mut self) -> usize {
        self.orders.drop_signals();
        self.withdraw(&(0..u64::MAX))
    }

    /// Finds out what has left by `now`.
    pub fn look(&mut self, now: Instant) {
        self.sending.look(self.link.as_ref(), now);
    }

    /// Does all that is due by `now`.
    pub fn flush(&mut self, now: Instant, traffic: Traffic) -> Result<Vec<Outcome>> {
        // Under XON and XOFF, typing keeps to the usual speed where none is known, so that an XOFF comes in time.
        let is_careful = traffic.cargo == Cargo::Typing && traffic.xoff != Xoff::Unheeded;
        let character = self.character_time().or(is_careful.then(|| self.line.port.character_time()));
        self.sending.set_traffic(traffic, character.unwrap_or_default());
        self.look(now);
        if self.signals.ends_at().is_some_and(|end| end <= now) {
            self.signals.end(self.link.as_mut());
        }
        self.negotiates_until.take_if(|until| *until <= now || !self.link.is_negotiating());
        let mut outcomes = Vec::new();
        loop {
            let limit = self.limit();
            self.sending.write(self.link.as_mut(), limit)?;
            let Some(order) = self.take_due_order(now) else { return Ok(outcomes) };
            let outcome = match order {
                Order::Signal(signal) => self.signals.start(signal, self.link.as_mut(), now),
                Order::SetPort(port, flow) => self.change_port(port, flow),
            };
            outcomes.push((order, outcome));
        }
    }

    /// The place of the first byte that may not be written yet, or `None` while none may.
    fn limit(&self) -> Option<u64> {
        (!self.signals.is_breaking() && self.negotiates_until.is_none())
            .then(|| self.orders.next().map_or(u64::MAX, |(place, _)| place))
    }

    /// When the next order's turn comes, once the bytes before it have left.
    fn order_due_at(&self) -> Option<Instant> {
        let (place, order) = self.orders.next().filter(|_| self.signals.ends_at().is_none())?;
        let transit = self.sending.transit();
        match order {
            Order::Signal(signal) if signal.is_telnets() => Some(transit.looked_at()),
            _ if place > self.queued().start || transit.ahead() > 0 => None,
            _ if self.character_time().is_some() => Some(transit.surely_idle_at()),
            _ => Some(transit.looked_at()),
        }
    }

    /// An order overtakes bytes that are going nowhere, since it may be the user's way out of that.
    fn take_due_order(&mut self, now: Instant) -> Option<Order> {
        if self.is_stalled() && self.orders.next().is_some() && self.signals.ends_at().is_none() {
            self.orders.bring_forward(self.queued().start);
            if !self.is_held() || self.sending.transit().ahead() == 0 {
                return self.orders.pop();
            }
            // A port makes a break only once it is empty, and a USB chip gives nothing back.
            self.link.ignore_cts();
            self.sending.unblock();
        }
        self.order_due_at().filter(|&due| due <= now).and_then(|_| self.orders.pop())
    }

    /// Whether there is something to write as soon as the link will take it.
    pub fn wants_to_write(&self) -> bool {
        self.link.is_sending() || self.sending.is_ready(self.limit())
    }

    pub fn wake_at(&self) -> Option<Instant> {
        let overtakes = self.is_stalled() && self.orders.next().is_some() && self.signals.ends_at().is_none();
        let order = if overtakes { Some(self.sending.transit().looked_at()) } else { self.order_due_at() };
        [self.sending.wake_at(self.limit()), order, self.signals.ends_at(), self.negotiates_until]
            .into_iter()
            .flatten()
            .min()
    }

    /// Gives a few last keys a moment, ends any signal, and sends `parting` whatever holds the line.
    /// Gives how many of the user's bytes did not leave, and the first order that was not carried out.
    pub fn close(&mut self, parting: &[u8], clock: &dyn Clock) -> (usize, Option<Order>) {
        let (traffic, limit) = (self.sending.traffic(), clock.now() + LAST_KEYS_WAIT);
        while !self.holds_text()
            && self.flush(clock.now(), traffic).is_ok()
            && !self.is_clear()
            && !self.is_stalled()
            && let Some(next) = self.wake_at().filter(|&next| next <= limit)
        {
            clock.sleep_until(next);
        }
        self.look(clock.now());
        let (typed, order) = (self.sending.outbox.typed(), self.orders.next().map(|(_, order)| order));
        let replies = self.sending.outbox.len() - typed;
        let dropped = self.halt() - replies;
        self.signals.end(self.link.as_mut());
        self.set_busy(false);

        let limit = clock.now() + LAST_DRAIN;
        parting.iter().for_each(|&code| self.sending.push_urgent(code));
        while self.sending.write(self.link.as_mut(), Some(0)).is_ok()
            && self.sending.transit().ahead() > 0
            && !self.is_held()
            && !self.is_stalled()
            && let Some(next) = self.sending.wake_at(None).filter(|&next| next <= limit)
        {
            clock.sleep_until(next);
            self.look(clock.now());
        }
        (dropped + self.unsent(), order)
    }
}
