//! Getting queued bytes onto the line: no further ahead than the pace allows, and noticing when none leave.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::outbox::Outbox;
use super::pace::{Delays, Traffic, Xoff};
use super::transit::{Driver, Transit, time_for};
use crate::link::Link;

/// Several characters' time on the slowest line.
const STALL: Duration = Duration::from_secs(2);
/// Nothing announces that a driver has sent more, so it is asked: soon at first, and rarely if it sends nothing.
const SOONEST_LOOK: Duration = Duration::from_millis(2);
const LATEST_LOOK: Duration = Duration::from_millis(250);
/// About as much as one line holds.
const A_LINE: usize = 80;

pub struct Sending {
    pub outbox: Outbox,
    /// Bytes that go before the outbox's, whatever the host has said.
    urgent: Vec<u8>,
    transit: Transit,
    delays: Delays,
    traffic: Traffic,
    /// The time that each byte takes, or zero if that is not known.
    character: Duration,
    /// The pause that follows the last byte written, until it is over.
    pause: Option<Duration>,
    gone: u64,
    /// How many bytes were on their way when a device was unplugged, and how many the link says that it lost.
    unplugged: u64,
    lost_by_link: u64,
    /// Since when bytes have waited with none leaving.
    blocked_since: Option<Instant>,
}

impl Sending {
    pub fn new(delays: Delays, now: Instant) -> Self {
        Self {
            outbox: Outbox::default(),
            urgent: Vec::new(),
            transit: Transit::new(now),
            delays,
            traffic: Traffic::default(),
            character: Duration::ZERO,
            pause: None,
            gone: 0,
            unplugged: 0,
            lost_by_link: 0,
            blocked_since: None,
        }
    }

    pub fn transit(&self) -> &Transit {
        &self.transit
    }

    pub fn traffic(&self) -> Traffic {
        self.traffic
    }

    pub fn set_traffic(&mut self, traffic: Traffic, character: Duration) {
        (self.traffic, self.character) = (traffic, character);
    }

    pub fn push_handshake(&mut self, code: u8) {
        // The codes alternate, so a pair that a host has yet to read can be spared.
        if self.urgent.len() > 2 {
            self.urgent.drain(..2);
        }
        self.push_urgent(code);
    }

    pub fn push_urgent(&mut self, code: u8) {
        self.urgent.push(code);
    }

    pub fn gone(&self) -> u64 {
        self.gone
    }

    pub fn lost(&self) -> u64 {
        self.unplugged + self.lost_by_link
    }

    pub fn holds_text(&self) -> bool {
        self.outbox.typed() > A_LINE
    }

    pub fn is_paced(&self) -> bool {
        self.pause.is_some() || !self.character.is_zero()
    }

    pub fn idle_since(&self) -> Option<Instant> {
        let is_idle = self.outbox.len() == 0 && self.transit.ahead() == 0;
        is_idle.then(|| self.transit.idle_at().min(self.transit.looked_at()))
    }

    pub fn blocked_for(&self) -> Duration {
        self.blocked_since.map_or(Duration::ZERO, |since| self.transit.looked_at() - since)
    }

    pub fn is_stalled(&self) -> bool {
        self.blocked_for() >= STALL
    }

    /// Something has been done about a stall, so the line gets its time again.
    pub fn unblock(&mut self) {
        self.blocked_since = Some(self.transit.looked_at());
    }

    /// Takes back what the driver holds, where it allows that. Says how many bytes.
    pub fn recall(&mut self, link: &mut dyn Link) -> usize {
        let count = link.recall().min((self.outbox.span().start - self.gone) as usize);
        self.transit.recalled(count, self.character);
        self.gone += count as u64;
        count
    }

    pub fn look(&mut self, link: &dyn Link, now: Instant) {
        let written = self.outbox.span().start;
        if link.is_unplugged() {
            self.unplugged += written - self.gone;
        }
        if link.is_cut() {
            self.transit.recalled(self.transit.ahead(), self.character);
        }
        // An idle session asks nothing of the system.
        let is_busy = self.transit.ahead() + self.outbox.len() + self.urgent.len() > 0;
        let ask = || Driver { holds: link.in_flight(), is_held: link.is_held() };
        self.transit.look(now, if is_busy { ask() } else { Driver::default() }, self.character);
        self.lost_by_link = link.lost() as u64;
        let gone = written.saturating_sub(self.transit.ahead() as u64);
        if gone > self.gone {
            (self.gone, self.blocked_since) = (gone, None);
        }
        let idle_at = Some(self.transit.idle_at()).filter(|_| self.transit.ahead() == 0);
        self.pause.take_if(|pause| idle_at.is_some_and(|idle_at| idle_at + *pause <= now));
    }

    /// How many bytes are waiting that come before the place `limit`, and that no XOFF or CTS holds.
    fn cleared(&self, limit: Option<u64>) -> usize {
        let queued = self.outbox.span();
        let is_stopped = self.traffic.xoff == Xoff::InForce || self.transit.is_held();
        limit
            .filter(|_| !is_stopped)
            .map_or(0, |limit| limit.min(queued.end).saturating_sub(queued.start) as usize)
    }

    /// How many of those may be written now.
    fn writable(&self, limit: Option<u64>) -> usize {
        let room = self.traffic.lead(self.character).saturating_sub(self.transit.ahead());
        if self.pause.is_some() { 0 } else { self.cleared(limit).min(room) }
    }

    pub fn is_ready(&self, limit: Option<u64>) -> bool {
        self.writable(limit) > 0 || (!self.urgent.is_empty() && limit.is_some() && !self.transit.is_held())
    }

    /// Writes what may go now, up to the place `limit`. With no limit, nothing may.
    pub fn write(&mut self, link: &mut dyn Link, limit: Option<u64>) -> Result<()> {
        let mut written = 0;
        if !self.urgent.is_empty() && self.is_ready(limit) {
            written = link.send(&self.urgent)?;
            self.urgent.drain(..written);
        }
        if let most @ 1.. = self.writable(limit) {
            let (cargo, bytes) = (self.traffic.cargo, self.outbox.bytes());
            let last = self.delays.run(bytes, most, cargo) - 1;
            let sent = link.send(&bytes[..last + link.indivisible(&bytes[last..])])?;
            let pause = sent.checked_sub(1).map(|last| self.delays.after(bytes, last, cargo));
            self.pause = pause.filter(|pause| !pause.is_zero());
            self.outbox.take(sent);
            written += sent;
        } else if link.is_sending() {
            link.send(&[])?;
        }
        if written > 0 {
            self.transit.wrote(written, self.character);
            self.look(link, self.transit.looked_at());
        }
        let waits_for_us = self.pause.is_some() || limit.is_none();
        let is_blocked = self.transit.ahead() > 0 || (self.outbox.len() > 0 && !waits_for_us);
        self.blocked_since = is_blocked.then(|| self.blocked_since.unwrap_or(self.transit.looked_at()));
        Ok(())
    }

    pub fn wake_at(&self, limit: Option<u64>) -> Option<Instant> {
        let (transit, has_more) = (&self.transit, self.cleared(limit) > 0);
        let next_look = transit.looked_at() + (self.blocked_for() / 4).clamp(SOONEST_LOOK, LATEST_LOOK);
        let half_the_lead = || time_for(self.traffic.lead(self.character) / 2, self.character);
        let due = match (transit.ahead(), self.pause) {
            _ if transit.is_held() => Some(next_look),
            (0, pause) => pause.filter(|_| has_more).map(|pause| transit.idle_at() + pause),
            (_, None) if has_more && !self.is_ready(limit) && self.blocked_for() < LATEST_LOOK => {
                transit.idle_at().checked_sub(half_the_lead())
            }
            _ if self.character.is_zero() || self.blocked_for() >= LATEST_LOOK => Some(next_look),
            _ => Some(transit.idle_at()),
        };
        let stall = self.blocked_since.filter(|_| !self.is_stalled()).map(|since| since + STALL);
        due.into_iter().chain(stall).min()
    }
}
