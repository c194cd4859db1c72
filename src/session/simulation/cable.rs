//! The simulated line itself: what is on its way in each direction, and what the far end has seen.

use std::collections::VecDeque;
use std::time::Instant;

use super::lane::Lane;
use crate::settings::{Flow, ModemInputs, Port};

/// A driver's buffer, and the level below which Linux says that it has room again.
pub const BUFFER: usize = 4096;
const WAKE_LEVEL: usize = 256;

/// What lies between the program and the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hardware {
    /// A 16550: its driver counts all but 16 bytes, and gives them back.
    Uart,
    /// An FT232R: its driver counts all but 128 bytes, and gives none back.
    Usb,
    /// A terminal server, which hides all that it holds and has no port to set.
    Server,
}

impl Hardware {
    /// How many bytes are beyond the driver's sight.
    pub fn hidden(self) -> usize {
        match self {
            Self::Uart => 16,
            Self::Usb => 128,
            Self::Server => BUFFER,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Break(bool),
    Dtr(bool),
    Rts(bool),
    Port(Port),
}

/// The machine at the far end. Each call may append what it says to `out`.
pub trait Host {
    fn hear(&mut self, byte: u8, now: Instant, out: &mut Vec<u8>);

    /// When it next acts by itself.
    fn wake_at(&self) -> Option<Instant> {
        None
    }

    /// Called at that time, and whenever all that it has said has arrived.
    fn act(&mut self, _now: Instant, _out: &mut Vec<u8>) {}
}

pub struct Cable {
    pub hardware: Hardware,
    pub(super) port: Port,
    pub(super) heeds_cts: bool,
    now: Instant,
    /// To the host, and from it.
    pub up: Lane,
    pub down: Lane,
    /// What has come from the host and has not been read.
    pub(super) arrived: VecDeque<u8>,
    pub(super) inputs: ModemInputs,
    pub(super) is_plugged: bool,
    /// A modem line has moved or the device has come or gone, and the port has yet to notice.
    pub(super) has_news: bool,
    host: Option<Box<dyn Host>>,
    /// Each byte that reached the host, with the time of its last bit.
    pub heard: Vec<(Instant, u8)>,
    /// Each change to the port, with its time and how many bytes had arrived by then.
    pub changes: Vec<(Instant, usize, Change)>,
}

impl Cable {
    pub fn new(hardware: Hardware, port: Port, flow: Flow) -> Self {
        let now = Instant::now();
        let [up, down] = [(); 2].map(|()| Lane::new(now));
        Self {
            hardware,
            port,
            heeds_cts: flow == Flow::Rts,
            now,
            up,
            down,
            arrived: VecDeque::new(),
            inputs: ModemInputs { cts: true, dsr: true, dcd: true },
            is_plugged: true,
            has_news: false,
            host: None,
            heard: Vec::new(),
            changes: Vec::new(),
        }
    }

    pub fn now(&self) -> Instant {
        self.now
    }

    pub fn bytes_heard(&self) -> Vec<u8> {
        self.heard.iter().map(|&(_, byte)| byte).collect()
    }

    pub fn host_says(&mut self, bytes: &[u8]) {
        self.down.extend(bytes, self.now);
    }

    pub fn connect(&mut self, host: impl Host + 'static) {
        self.host = Some(Box::new(host));
        self.with_host(|host, now, out| host.act(now, out));
    }

    pub fn move_lines(&mut self, change: impl FnOnce(&mut ModemInputs)) {
        change(&mut self.inputs);
        self.has_news = true;
    }

    pub fn set_plugged(&mut self, is_plugged: bool) {
        self.up.bytes.clear();
        (self.is_plugged, self.has_news) = (is_plugged, true);
    }

    pub(super) fn note(&mut self, change: Change) {
        self.changes.push((self.now, self.heard.len(), change));
    }

    pub(super) fn is_held(&self) -> bool {
        self.heeds_cts && !self.inputs.cts
    }

    /// How many bytes have been written and have not arrived.
    pub(super) fn on_the_way(&self) -> usize {
        self.up.bytes.len()
    }

    pub(super) fn in_driver(&self) -> usize {
        self.on_the_way().saturating_sub(self.hardware.hidden())
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> usize {
        let count = bytes.len().min(BUFFER - self.in_driver());
        self.up.extend(&bytes[..count], self.now);
        count
    }

    pub(super) fn purge(&mut self) -> usize {
        let count = if self.hardware == Hardware::Uart { self.in_driver() } else { 0 };
        self.up.bytes.truncate(self.on_the_way() - count);
        count
    }

    pub(super) fn has_news(&self) -> bool {
        self.has_news
    }

    pub(super) fn is_readable(&self) -> bool {
        !self.arrived.is_empty()
    }

    pub(super) fn is_writable(&self) -> bool {
        self.is_plugged && self.in_driver() < WAKE_LEVEL
    }

    pub(super) fn next_event(&self) -> Option<Instant> {
        let up = self.up.arrival(self.port).filter(|_| !self.is_held());
        [up, self.down.arrival(self.port), self.host.as_ref().and_then(|host| host.wake_at())]
            .into_iter()
            .flatten()
            .min()
    }

    fn with_host(&mut self, call: impl FnOnce(&mut dyn Host, Instant, &mut Vec<u8>)) {
        if let Some(host) = &mut self.host {
            let mut out = Vec::new();
            call(host.as_mut(), self.now, &mut out);
            self.host_says(&out);
        }
    }

    pub(super) fn run_until(&mut self, end: Instant) {
        while let Some(next) = self.next_event().filter(|&next| next <= end) {
            self.now = self.now.max(next);
            if !self.is_held()
                && let Some(byte) = self.up.pop(self.port, self.now)
            {
                self.heard.push((self.now, byte));
                self.with_host(|host, now, out| host.hear(byte, now, out));
            }
            let was_sending = !self.down.bytes.is_empty();
            self.arrived.extend(self.down.pop(self.port, self.now));
            let is_due =
                self.host.as_ref().and_then(|host| host.wake_at()).is_some_and(|due| due <= self.now);
            if is_due || (was_sending && self.down.bytes.is_empty()) {
                self.with_host(|host, now, out| host.act(now, out));
            }
        }
        self.now = end;
        if self.is_held() {
            self.up.since = self.up.since.max(end);
        }
    }
}
