//! The end that sends. It says that a file has arrived only on an answer that can be for nothing else.

use std::collections::VecDeque;
use std::time::Duration;

use anyhow::{Result, anyhow, bail, ensure};

use super::exchange::Exchange;
use super::greeting::Greeting;
use super::{CANCELLED, Check, EOT, LONG, MOST_NOISE, MOST_TRIES, SHORT, WANT_CRC};
use crate::ascii::{CAN, NAK, SUB};
use crate::transfer::line::Tempo;
use crate::transfer::{Line, Outgoing, Progress, Protocol, Transfer};

/// Longer than a receiver waits, so that both do not act on one loss.
const ANSWER_WAIT: Duration = Duration::from_secs(25);
const REQUEST_WAIT: Duration = Duration::from_secs(60);
/// A receiver that only chatters would have asked again by now.
const TEXT_WAIT: Duration = Duration::from_secs(12);
/// With three characters' time, the quiet that ends a burst. Before the end of a file it is longer, to be sure.
const BURST_GAP: Duration = Duration::from_millis(20);
const LAST_GAP: Duration = Duration::from_millis(100);
/// With the time for a copy that may be on its way, the quiet after which no more answers are expected.
const SETTLING: Duration = Duration::from_secs(1);
/// The most ACKs that the last block needs, where those of earlier blocks may still come.
const MOST_PROOFS: u8 = 3;
/// A receiver takes a cancel for the rest of its block, and asks again after this long at most.
const CUT_BLOCK_WAIT: Duration = Duration::from_secs(7);
/// lrzsz discards its input just after it answers. On a busy machine a block that comes at once goes with
/// that, and is asked for again only seconds later.
const TURNAROUND: Duration = Duration::from_millis(1);
/// After this many blocks with none lost, the rest go without that pause.
const CAREFUL_BLOCKS: u64 = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Name,
    /// With how many of the file's bytes.
    Data(usize),
    LastData(usize),
    EndOfFile,
    EndOfBatch,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    BeforeName,
    BeforeData,
    Sent(Part),
    Done,
}

/// How sure we are of the check that the receiver wants.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Agreement {
    Guessed,
    Asked,
    /// A block has been acknowledged.
    Proven,
}

pub struct Sender {
    protocol: Protocol,
    files: VecDeque<Outgoing>,
    sent: Vec<String>,
    state: State,
    greeting: Greeting,
    /// lrzsz may flush its last ACK away as it exits, and always cancels aloud when it fails.
    is_lrzsz: bool,
    check: Check,
    agreement: Agreement,
    number: u8,
    exchange: Exchange,
    /// How many ACKs may still come for copies of earlier blocks.
    owed: u8,
    tempo: Tempo,
    /// How many blocks have gone out, whether any went twice, and whether a long one was taken.
    blocks: u64,
    has_repeated: bool,
    takes_long_blocks: bool,
    previous: u8,
    progress: Progress,
}

impl Sender {
    pub fn new(protocol: Protocol, files: Vec<Outgoing>, said: &[u8]) -> Self {
        let mut greeting = Greeting::default();
        greeting.hear(said);
        Self {
            protocol,
            files: files.into(),
            sent: Vec::new(),
            state: if protocol.has_names() { State::BeforeName } else { State::BeforeData },
            greeting,
            is_lrzsz: false,
            check: Check::Crc,
            agreement: Agreement::Guessed,
            number: 1,
            exchange: Exchange::default(),
            owed: 0,
            tempo: Tempo::default(),
            blocks: 0,
            has_repeated: false,
            takes_long_blocks: false,
            previous: 0,
            progress: Progress::default(),
        }
    }

    /// The block that comes next, which for YMODEM may be the file's name.
    fn next_block(&mut self, is_name: bool) -> Result<(Part, Vec<u8>)> {
        let Some(file) = self.files.front() else {
            return Ok((Part::EndOfBatch, self.check.block(0, Vec::new(), 0)));
        };
        self.progress = file.progress(if is_name { 0 } else { self.progress.done });
        if is_name {
            return Ok((Part::Name, self.check.block(0, file.announcement(), 0)));
        }
        // A receiver that knows no CRC knows no long blocks, and short ones pad the end less.
        let left = file.size - self.progress.done;
        let is_long =
            self.protocol != Protocol::Xmodem && self.check == Check::Crc && left > (LONG - SHORT) as u64;
        let data = file.read(self.progress.done, if is_long { LONG } else { SHORT })?;
        Ok(match data.len() {
            0 => (Part::EndOfFile, vec![EOT]),
            count if count as u64 == left => {
                (Part::LastData(count), self.check.block(self.number, data, SUB))
            }
            count => (Part::Data(count), self.check.block(self.number, data, SUB)),
        })
    }

    fn send_next(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let (part, block) = self.next_block(self.state == State::BeforeName)?;
        (self.state, self.exchange) = (State::Sent(part), Exchange::new(block, &self.tempo));
        self.greeting = Greeting::default();
        self.send(out)
    }

    fn send(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.exchange.copies >= MOST_TRIES {
            return Err(self.failure(&format!("the host did not take a block in {MOST_TRIES} tries")));
        }
        (self.blocks, self.has_repeated) = (self.blocks + 1, self.has_repeated || self.exchange.copies > 0);
        self.exchange.send(&self.tempo, out);
        Ok(())
    }

    fn failure(&self, why: &str) -> anyhow::Error {
        let is_long = matches!(self.state, State::Sent(_)) && self.exchange.block.len() > LONG;
        anyhow!(
            "{why}{}",
            if is_long && !self.takes_long_blocks { " (it may not take 1K blocks: try xmodem)" } else { "" }
        )
    }

    /// Until a block has been taken, the request may show that we had the wrong check.
    fn send_again(&mut self, part: Part, request: u8, out: &mut Vec<u8>) -> Result<()> {
        let check = match (self.agreement, request, self.check) {
            (Agreement::Proven, ..) | (Agreement::Asked, NAK, _) => self.check,
            (Agreement::Guessed, NAK, Check::Crc) => Check::Sum,
            _ => Check::Crc,
        };
        if std::mem::replace(&mut self.check, check) != check {
            let (part, block) = self.next_block(part == Part::Name)?;
            (self.state, self.exchange.block) = (State::Sent(part), block);
        }
        self.send(out)
    }

    /// The receiver checks each block's number, so a stale ACK can lose only the last block in silence.
    fn is_proven(&self, part: Part) -> bool {
        let stale = if matches!(part, Part::LastData(_)) { self.owed } else { 0 };
        self.exchange.acks > stale.min(MOST_PROOFS - 1)
    }

    fn acknowledged(&mut self, part: Part, out: &mut Vec<u8>) -> Result<()> {
        let length = self.exchange.block.len();
        (self.agreement, self.owed) = (Agreement::Proven, self.exchange.owed(self.owed));
        self.takes_long_blocks |= length > LONG;
        match part {
            Part::Name => (self.state, self.number) = (State::BeforeData, 1),
            Part::Data(count) | Part::LastData(count) => {
                self.progress.done += count as u64;
                self.number = self.number.wrapping_add(1);
                self.send_next(out)?;
            }
            Part::EndOfFile => {
                self.sent.extend(self.files.pop_front().map(|file| file.name));
                self.state = if self.protocol.has_names() { State::BeforeName } else { State::Done };
            }
            Part::EndOfBatch => self.state = State::Done,
        }
        Ok(())
    }

    /// The quickest answer so far tells most about the line, since stalls only lengthen the others.
    fn measure(&mut self) {
        if self.owed == 0 && self.exchange.block.len() > 1 {
            let sample = self.tempo.sample(self.exchange.first_sent, self.exchange.block.len() as u64 + 1);
            self.tempo.measured = Some(self.tempo.measured.map_or(sample, |measured| measured.min(sample)));
        }
    }

    fn take(&mut self, part: Part, byte: u8, out: &mut Vec<u8>) -> Result<()> {
        self.exchange.hear(byte, out.is_empty() && self.tempo.line.unwritten == 0, &self.tempo);
        ensure!(self.exchange.noise.len() < MOST_NOISE, "the host has left the transfer");
        if self.exchange.has_lone_ack() {
            self.measure();
            // What follows such an ACK is the next request, or the host's prompt.
            if matches!(part, Part::EndOfFile | Part::EndOfBatch) {
                self.exchange.judge();
                self.acknowledged(part, out)?;
            }
        }
        Ok(())
    }

    fn end_burst(&mut self, part: Part, out: &mut Vec<u8>) -> Result<()> {
        let request = self.exchange.judge();
        let is_careful = self.exchange.is_unsettled() || (self.owed > 0 && matches!(part, Part::LastData(_)));
        match request {
            _ if self.is_proven(part) && !self.exchange.has_text() && (request.is_some() || !is_careful) => {
                self.acknowledged(part, out)?;
                let is_waiting = matches!(self.state, State::BeforeName | State::BeforeData);
                if is_waiting && request.is_some() { self.send_next(out) } else { Ok(()) }
            }
            Some(WANT_CRC) if self.progress.done > 0 && matches!(part, Part::Data(_) | Part::LastData(_)) => {
                Ok(())
            }
            Some(request) => self.send_again(part, request, out),
            None => Ok(()),
        }
    }

    /// Whether text in place of the last ACK is only the prompt after a receiver that has done well.
    fn may_lack_ack(&self, part: Part) -> bool {
        // Before the end of a batch, every file has been acknowledged.
        part == Part::EndOfBatch
            || (part == Part::EndOfFile && self.is_lrzsz && !self.exchange.noise.is_empty())
    }

    fn silence(&mut self, part: Part, out: &mut Vec<u8>) -> Result<()> {
        match part {
            _ if self.may_lack_ack(part) => self.acknowledged(part, out),
            _ if self.is_proven(part) && !self.exchange.has_text() => self.acknowledged(part, out),
            // If the receiver has gone, another EOT would log the user out.
            Part::EndOfFile => bail!("the host did not confirm the end of the file"),
            _ if self.exchange.has_text() => Err(self.failure("the host has left the transfer")),
            _ => self.send(out),
        }
    }
}

impl Transfer for Sender {
    fn observe(&mut self, line: Line) {
        self.tempo.line = line;
    }

    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        for (n, &byte) in bytes.iter().enumerate() {
            if self.state != State::Done && [std::mem::replace(&mut self.previous, byte), byte] == [CAN, CAN]
            {
                return Err(self.failure(CANCELLED));
            }
            match self.state {
                State::Done => return Ok(n),
                State::BeforeName | State::BeforeData => self.greeting.hear(&[byte]),
                State::Sent(part) => self.take(part, byte, out)?,
            }
        }
        // In mid-file there is no need to see what follows: a mistake would show at the next block.
        if let State::Sent(part @ Part::Data(_)) = self.state
            && self.exchange.has_lone_ack()
            && self.tempo.line.unsent == 0
        {
            self.end_burst(part, out)?;
        }
        Ok(bytes.len())
    }

    fn produce(&mut self, _: &mut Vec<u8>) -> Result<()> {
        Ok(())
    }

    fn patience(&self) -> Duration {
        let (exchange, characters) = (&self.exchange, self.tempo.time_for(3).min(SETTLING));
        match (self.state, self.greeting.request()) {
            (State::Sent(Part::LastData(_)), _) if exchange.has_burst() => LAST_GAP + characters,
            (State::Sent(_), _) if exchange.has_burst() => BURST_GAP + characters,
            (State::Sent(part), _) if self.may_lack_ack(part) && !exchange.noise.is_empty() => 3 * LAST_GAP,
            (State::Sent(_), _) if exchange.has_text() => TEXT_WAIT,
            (State::Sent(_), _) if exchange.is_answered => {
                SETTLING + exchange.round_trip(&self.tempo) * 3 / 2
            }
            (State::Sent(_), _) => ANSWER_WAIT + self.tempo.hidden_time_for(exchange.block.len() as u64),
            (_, Some(_)) if self.agreement == Agreement::Proven => BURST_GAP + characters,
            (_, Some(request)) => request.pause + characters,
            (_, None) => REQUEST_WAIT,
        }
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        match (self.state, self.greeting.request()) {
            (State::Sent(part), _) if self.exchange.has_burst() => self.end_burst(part, out),
            (State::Sent(part), _) => self.silence(part, out),
            (_, Some(request)) => {
                if self.agreement != Agreement::Proven {
                    self.agreement = if request.is_doubtful { Agreement::Guessed } else { Agreement::Asked };
                    (self.check, self.is_lrzsz) =
                        (request.check, self.greeting.is_lrzsz() && !self.protocol.has_names());
                }
                self.send_next(out)
            }
            (_, None) => bail!("the host did not ask for the file"),
        }
    }

    fn turnaround(&self) -> Duration {
        if self.has_repeated || self.blocks < CAREFUL_BLOCKS { TURNAROUND } else { Duration::ZERO }
    }

    /// Each copy takes its time, and so does settling after it.
    fn slack(&self) -> Duration {
        self.exchange.round_trip(&self.tempo) * (3 * u32::from(self.exchange.copies)).saturating_sub(2)
    }

    fn host_ended(&mut self, has_succeeded: bool) {
        if let State::Sent(part) = self.state
            && (part == Part::EndOfBatch
                || (part == Part::EndOfFile && has_succeeded && !self.protocol.has_names()))
            && (part == Part::EndOfBatch || self.is_lrzsz || !self.exchange.has_text())
        {
            let _ = self.acknowledged(part, &mut Vec::new());
        }
    }

    fn progress(&self) -> Progress {
        self.progress.clone()
    }

    fn finished(&self) -> Option<Vec<String>> {
        (self.state == State::Done).then(|| self.sent.clone())
    }

    fn leftover(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.exchange.noise)
    }

    fn parting_wait(&self) -> Duration {
        let is_listening =
            matches!(self.state, State::Sent(_)) && !self.exchange.has_text() && self.previous != CAN;
        if is_listening { CUT_BLOCK_WAIT } else { Duration::ZERO }
    }
}
