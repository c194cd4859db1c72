//! What comes in: reading the host's output, and handing it to the terminal at once or at a pace.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::eighth_bit::EighthBit;
use super::noise::{Fault, Noise};
use super::offer::Watch;
use super::outlets::Outlets;
use super::pacer::{Pacer, READ_AHEAD};
use super::patience::Patience;
use super::wire::Origin;
use super::{News, Stimulus, Trail, wall_clock};
use crate::emulator::Terminal;
use crate::link::Received;
use crate::settings::Encoding;

/// As much as a pseudo-terminal gives at once. Even of the costliest commands it takes only a moment.
pub const LONGEST_READ: usize = 4096;

pub struct Intake {
    buffer: Vec<u8>,
    pacer: Pacer,
    /// The host has more to show than the pace lets through.
    is_behind: bool,
    received: u64,
    eighth_bit: EighthBit,
    noise: Noise,
    pub watch: Watch,
    pub patience: Patience,
    /// Kept only while a script runs.
    pub trail: Option<Trail>,
}

impl Intake {
    pub fn new(pace: Option<u32>, now: Instant) -> Self {
        Self {
            buffer: vec![0; LONGEST_READ],
            pacer: Pacer::new(pace, now),
            is_behind: false,
            received: 0,
            eighth_bit: EighthBit::default(),
            noise: Noise::default(),
            watch: Watch::default(),
            patience: Patience::new(now),
            trail: None,
        }
    }

    /// How many bytes of the host's the terminal has had.
    pub fn received(&self) -> u64 {
        self.received
    }

    pub fn is_behind(&self) -> bool {
        self.is_behind
    }

    /// Another reader takes the line, to whom neither the host's offer nor the pace means anything.
    pub fn stand_aside(&mut self) {
        (self.watch, self.is_behind) = (Watch::default(), false);
    }

    /// The time that a character takes, if the user gave a pace.
    pub fn pace(&self) -> Option<Duration> {
        self.pacer.character
    }

    /// Not reading is how a terminal that is held or paced makes the host wait.
    pub fn listens(&self, terminal: &Terminal, outlets: &Outlets) -> bool {
        !terminal.is_deaf()
            && outlets.ending.is_none()
            && self.pacer.is_empty()
            && outlets.captures.backlog().is_none()
    }

    pub fn wake_at(&self, terminal: &Terminal, outlets: &Outlets) -> Option<Instant> {
        let paced = self.pacer.wake_at().filter(|_| !terminal.is_deaf());
        paced.into_iter().chain(self.patience.ends_at(self.listens(terminal, outlets), terminal)).min()
    }

    /// Reads once, and takes the bytes if that is what came.
    pub fn read(&mut self, terminal: &mut Terminal, outlets: &mut Outlets) -> Result<Received> {
        let (paced, mut buffer) = (self.is_paced(terminal), std::mem::take(&mut self.buffer));
        let received =
            outlets.wire.link_mut().receive(&mut buffer[..if paced { READ_AHEAD } else { LONGEST_READ }]);
        let count = if let Ok(Received::Bytes(length)) = received { length } else { 0 };
        if count > 0 {
            self.hear(&buffer[..count], terminal, outlets);
        }
        (self.buffer, self.is_behind) = (buffer, paced && count == READ_AHEAD);
        if matches!(received, Ok(Received::Reconnected | Received::Resumed)) {
            self.watch = Watch::default();
        }
        received
    }

    fn is_paced(&self, terminal: &Terminal) -> bool {
        self.pacer.character.is_some() || self.scrolls_smoothly(terminal)
    }

    /// The host's own smooth scroll command counts only where the user asked for slowness of some kind.
    fn scrolls_smoothly(&self, terminal: &Terminal) -> bool {
        let asked =
            || self.pacer.character.is_some() || terminal.chassis().setup.saved().smooth_scroll.is_on();
        terminal.chassis().setup.smooth_scroll.is_on() && asked()
    }

    /// Takes output that is meant for the screen.
    pub fn hear(&mut self, bytes: &[u8], terminal: &mut Terminal, outlets: &mut Outlets) {
        let bytes = self.watch.filter(bytes);
        if !bytes.is_empty() {
            outlets.record(|| Stimulus::Host(bytes.to_vec()));
            if self.is_paced(terminal) {
                self.pacer.push(&bytes)
            } else {
                self.feed(&bytes, terminal, outlets)
            }
        }
    }

    /// Feeds the paced bytes whose time has come.
    pub fn play(&mut self, terminal: &mut Terminal, outlets: &mut Outlets) {
        while !self.pacer.is_empty()
            && !terminal.is_deaf()
            && let Some(byte) = self.pacer.pop(outlets.now())
        {
            let before = terminal.screen().scrolls();
            self.feed(&[byte], terminal, outlets);
            if terminal.screen().scrolls() != before && self.scrolls_smoothly(terminal) {
                self.pacer.pause_for_line(outlets.now(), terminal.chassis().scroll_rate);
            }
        }
    }

    fn feed(&mut self, bytes: &[u8], terminal: &mut Terminal, outlets: &mut Outlets) {
        terminal.screen_mut().set_time(wall_clock::now());
        outlets.tap.received(bytes);
        match &mut self.trail {
            Some(trail) => trail.feed(terminal, bytes, &mut outlets.sink(Origin::Host)),
            None => terminal.feed(bytes, &mut outlets.sink(Origin::Host)),
        }
        if terminal.chassis().encoding() == Encoding::SevenBit && self.eighth_bit.shows_text(bytes) {
            outlets.tell(News::EightBitText);
        }
        self.weigh_noise(|noise| noise.hear(bytes, terminal.chassis().encoding()), outlets);
        self.received += bytes.len() as u64;
        self.patience.renew(terminal, outlets.now());
    }

    /// Takes a byte that came with a parity or framing error.
    pub fn garbled(&mut self, byte: u8, terminal: &mut Terminal, outlets: &mut Outlets) {
        outlets.record(|| Stimulus::Garbled(byte));
        outlets.tap.garbled(byte);
        terminal.garbled(byte, &mut outlets.sink(Origin::Host));
        self.weigh_noise(Noise::hear_garbled, outlets);
    }

    fn weigh_noise(&mut self, hear: impl FnOnce(&mut Noise) -> Option<Fault>, outlets: &mut Outlets) {
        if outlets.wire.has_speed()
            && let Some(fault) = self.noise.on(outlets.wire.line().port).and_then(hear)
        {
            outlets.tell(News::Noise(fault));
        }
    }
}
