//! What a terminal sends, prints and rings: handed to the caller as it comes, or else kept.

use crate::emulator;
use crate::settings::LineSignal;

/// The most that is kept of what went to the host, and to the printer.
pub const MOST_REMEMBERED: usize = 8 << 20;

/// Something that a terminal does outside its screen.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// Bytes for the host: keys, reports and transmitted forms.
    Send(Vec<u8>),
    /// Bytes for the printer.
    Print(Vec<u8>),
    /// A print job is complete.
    EndOfJob,
    /// The bell rings.
    Bell,
    /// The BREAK key was pressed.
    Break,
}

impl Event {
    pub(crate) fn of(event: emulator::Event) -> Option<Self> {
        Some(match event {
            emulator::Event::Send(bytes) => Self::Send(bytes),
            emulator::Event::Print(bytes) => Self::Print(bytes),
            emulator::Event::EndOfJob => Self::EndOfJob,
            emulator::Event::Bell => Self::Bell,
            emulator::Event::Signal(LineSignal::Break | LineSignal::LongBreak) => Self::Break,
            _ => return None,
        })
    }
}

/// A record of a terminal's events.
#[derive(Clone, Debug, Default)]
pub struct Output {
    pub sent: Vec<u8>,
    pub printed: Vec<u8>,
    pub bells: u64,
    /// How many bytes found no room.
    pub lost: u64,
}

impl Output {
    pub fn take(&mut self, event: emulator::Event) {
        let (record, bytes) = match event {
            emulator::Event::Send(bytes) => (&mut self.sent, bytes),
            emulator::Event::Print(bytes) => (&mut self.printed, bytes),
            emulator::Event::Bell => return self.bells += 1,
            _ => return,
        };
        let (kept, lost) = bytes.split_at(bytes.len().min(MOST_REMEMBERED - record.len()));
        record.extend(kept);
        self.lost += lost.len() as u64;
    }
}

#[derive(Default)]
pub struct Outlet {
    pub kept: Output,
    pub handler: Option<Box<dyn FnMut(Event) + Send>>,
}

impl Outlet {
    pub fn sink(&mut self) -> impl FnMut(emulator::Event) {
        |event| match &mut self.handler {
            Some(handler) => Event::of(event).into_iter().for_each(handler),
            None => self.kept.take(event),
        }
    }
}
