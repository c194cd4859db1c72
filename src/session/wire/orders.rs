//! What must wait its turn among the bytes: a break, a hang-up, a change of speed.

use std::collections::VecDeque;
use std::ops::Range;

use super::outbox::Overflow;
use crate::settings::{Flow, LineSignal, Port};

/// A host could order them faster than they are carried out.
const MOST_WAITING: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Signal(LineSignal),
    SetPort(Port, Flow),
}

impl Order {
    pub fn name(self) -> &'static str {
        match self {
            Self::Signal(LineSignal::Break | LineSignal::LongBreak) => "BREAK",
            Self::Signal(LineSignal::Disconnect) => "The hang-up",
            Self::Signal(signal) => signal.name(),
            Self::SetPort(..) => "The change to the port",
        }
    }
}

/// Each with the place, among all the bytes for the host, of the first that comes after it.
#[derive(Default)]
pub struct Orders(VecDeque<(u64, Order)>);

impl Orders {
    pub fn push(&mut self, place: u64, order: Order) -> Result<(), Overflow> {
        if self.0.len() >= MOST_WAITING {
            // The port must end up as the terminal has it.
            let Order::SetPort(..) = order else { return Err(Overflow) };
            self.0.retain(|(_, earlier)| matches!(earlier, Order::Signal(_)));
        }
        self.0.insert(self.0.partition_point(|&(other, _)| other <= place), (place, order));
        Ok(())
    }

    pub fn next(&self) -> Option<(u64, Order)> {
        self.0.front().copied()
    }

    pub fn pop(&mut self) -> Option<Order> {
        self.0.pop_front().map(|(_, order)| order)
    }

    /// The bytes of `span` will not be sent, so no order waits for them.
    pub fn close_up(&mut self, span: &Range<u64>) {
        for (place, _) in &mut self.0 {
            *place -= (*place).clamp(span.start, span.end) - span.start;
        }
    }

    /// Lets all go before the byte at `place`.
    pub fn bring_forward(&mut self, place: u64) {
        self.0.iter_mut().for_each(|(own, _)| *own = place.min(*own));
    }

    pub fn drop_signals(&mut self) {
        self.0.retain(|(_, order)| matches!(order, Order::SetPort(..)));
    }
}
