//! One direction of the simulated line, and what can go wrong on it.

use std::collections::{BTreeMap, VecDeque};
use std::time::{Duration, Instant};

use crate::settings::Port;

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Lost,
    /// These bits are flipped.
    Damaged(u8),
    /// The line stops for this long before the byte.
    Stall(Duration),
}

pub struct Lane {
    pub(super) bytes: VecDeque<u8>,
    /// When the first of them began to go.
    pub(super) since: Instant,
    passed: usize,
    /// What befalls each byte, by its place among all that pass.
    pub faults: BTreeMap<usize, Fault>,
}

impl Lane {
    pub(super) fn new(now: Instant) -> Self {
        Self { bytes: VecDeque::new(), since: now, passed: 0, faults: BTreeMap::new() }
    }

    pub(super) fn extend(&mut self, bytes: &[u8], now: Instant) {
        if self.bytes.is_empty() {
            self.since = self.since.max(now);
        }
        self.bytes.extend(bytes);
    }

    pub(super) fn arrival(&self, port: Port) -> Option<Instant> {
        let stall =
            if let Some(&Fault::Stall(time)) = self.faults.get(&self.passed) { time } else { Duration::ZERO };
        (!self.bytes.is_empty()).then(|| self.since + stall + port.character_time())
    }

    pub(super) fn pop(&mut self, port: Port, now: Instant) -> Option<u8> {
        self.since = self.arrival(port).filter(|&arrival| arrival <= now)?;
        let (byte, fault) = (self.bytes.pop_front()?, self.faults.get(&self.passed));
        self.passed += 1;
        match fault {
            Some(Fault::Lost) => None,
            Some(Fault::Damaged(bits)) => Some(byte ^ bits),
            Some(Fault::Stall(_)) | None => Some(byte),
        }
    }
}
