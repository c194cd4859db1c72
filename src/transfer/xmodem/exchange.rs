//! One block, its copies, and what the host has answered.
//!
//! An answer does not say which block it is for, and a prompt that echoes a block gives back every code in it.
//! So the host's bytes are judged in bursts, each when the line has gone quiet, and only a burst of nothing but
//! answers counts.

use std::time::Duration;

use super::WANT_CRC;
use crate::ascii::{ACK, NAK, XOFF, XON};
use crate::transfer::line::Tempo;

/// More than this in place of an answer is no noise, but a message or a prompt.
const MOST_STRAY: usize = 4;
/// How much longer than the usual round trip an answer may take and still be prompt.
const ACK_LEEWAY: Duration = Duration::from_secs(1);
/// A receiver lets the line go quiet for a second before it refuses a block.
const NAK_LEEWAY: Duration = Duration::from_millis(2500);

#[derive(Default)]
pub struct Exchange {
    pub block: Vec<u8>,
    pub copies: u8,
    /// When the first copy and the last were handed over.
    pub first_sent: Duration,
    last_sent: Duration,
    /// How many copies were refused promptly, and so will not be acknowledged later.
    refused: u8,
    pub acks: u8,
    /// The last copy has been acknowledged.
    pub is_answered: bool,
    is_late: bool,
    /// The answers in this burst, and whether anything else was in it.
    answers: Vec<u8>,
    is_spoilt: bool,
    /// What has come since the last copy that is no answer.
    pub noise: Vec<u8>,
}

impl Exchange {
    pub fn new(block: Vec<u8>, tempo: &Tempo) -> Self {
        Self { block, first_sent: tempo.line.now, ..Self::default() }
    }

    pub fn send(&mut self, tempo: &Tempo, out: &mut Vec<u8>) {
        (self.copies, self.last_sent, self.is_answered) = (self.copies + 1, tempo.line.now, false);
        (self.answers, self.is_spoilt, self.noise) = Default::default();
        out.extend(&self.block);
    }

    /// The time from handing over the block to its answer, when all is well.
    pub fn round_trip(&self, tempo: &Tempo) -> Duration {
        tempo.time_for(self.block.len() as u64 + 1)
    }

    /// `is_written` says that the whole block had been written when `byte` came.
    pub fn hear(&mut self, byte: u8, is_written: bool, tempo: &Tempo) {
        let (waited, usual) = (tempo.line.now.saturating_sub(self.last_sent), self.round_trip(tempo));
        let is_too_soon = tempo.measured.is_some() && !tempo.line.is_timed && waited < usual / 2;
        match byte {
            XON | XOFF => {}
            ACK | NAK | WANT_CRC if !is_written => self.is_late = true,
            NAK | WANT_CRC if is_too_soon && self.block.len() > 1 && !self.answers.contains(&ACK) => {
                self.is_late = true
            }
            ACK | NAK | WANT_CRC if self.answers.len() < usize::from(u8::MAX) => {
                self.is_late |= waited > 2 * usual + if byte == ACK { ACK_LEEWAY } else { NAK_LEEWAY };
                self.answers.push(byte);
            }
            _ => {
                self.is_spoilt = true;
                self.noise.push(byte);
            }
        }
    }

    pub fn has_burst(&self) -> bool {
        self.is_spoilt || !self.answers.is_empty()
    }

    /// Whether the host has said something that no receiver would.
    pub fn has_text(&self) -> bool {
        self.noise.len() > MOST_STRAY
    }

    /// Whether an ACK has come and nothing else at all.
    pub fn has_lone_ack(&self) -> bool {
        self.answers == [ACK] && self.noise.is_empty()
    }

    /// Whether more answers than one may be on their way.
    pub fn is_unsettled(&self) -> bool {
        self.copies > 1 || self.is_late
    }

    /// Ends the burst. Gives the request that it ended with, if it did and if it counts.
    pub fn judge(&mut self) -> Option<u8> {
        let answers = std::mem::take(&mut self.answers);
        if std::mem::take(&mut self.is_spoilt) {
            return None;
        }
        if !self.has_text() {
            let acks = answers.iter().filter(|&&answer| answer == ACK).count() as u8;
            (self.acks, self.is_answered) = (self.acks.saturating_add(acks), self.is_answered || acks > 0);
        }
        if answers == [NAK] && !self.is_late && !self.is_answered {
            self.refused = self.copies.min(self.refused + 1);
        }
        answers.last().copied().filter(|&last| last != ACK)
    }

    /// How many ACKs may still come, for this block's copies and for the `earlier` ones.
    pub fn owed(&self, earlier: u8) -> u8 {
        earlier.saturating_add(self.copies - self.refused).saturating_sub(self.acks)
    }
}
