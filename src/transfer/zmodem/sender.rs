//! The end that sends.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::window::{LONGEST_BLOCK, Window};
use super::wire::*;
use super::{HOST_CANCELLED, TRIES};
use crate::transfer::{CANCEL, Line, Outgoing, Progress, Transfer};

/// About the length of a header and its answer.
const HEADERS: u64 = 48;
/// How much of a file is summed between two turns of the loop.
const SUM_STEP: u64 = 256 << 10;
/// A receiver says little but headers. More than a damaged one is a message, and much more is a shell's echo:
/// lrzsz flushes its own cancel away when it is killed on a pseudo-terminal.
const MESSAGE: usize = 24;
const ECHO: usize = 512;
/// Ctrl-U, which makes a shell forget any data that it has read.
const KILL_LINE: u8 = 0x15;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    New,
    Greeting,
    Offering,
    Streaming,
    /// The frame has ended, and the next waits for its ZACK.
    Pausing,
    /// The same after an error, so that the line empties.
    Probing,
    EndingFile,
    Closing,
    Done,
}

pub struct Sender {
    /// The first is the one in hand.
    files: VecDeque<Outgoing>,
    sent: Vec<String>,
    skipped: Vec<String>,
    reader: Reader,
    writer: Writer,
    stage: Stage,
    /// The receiver has asked again for what we said last. The two may only have crossed, so we wait a little.
    is_doubted: bool,
    /// ZEOF has gone out, so the receiver may have the file although an old ZRPOS has sent us back.
    has_sent_end: bool,
    /// How much the receiver can take in one frame, if it cannot stream.
    buffer: Option<u64>,
    window: Window,
    /// How much may still be on its way of what was sent before we went back.
    abandoned: u64,
    /// The sum so far of a file that the receiver wants to compare with its own, and the part that is left.
    sum: Option<(crc32fast::Hasher, Range<u64>)>,
    position: u64,
    acknowledged: u64,
    failures: u32,
}

impl Sender {
    pub fn new(files: Vec<Outgoing>) -> Self {
        Self {
            files: files.into(),
            sent: Vec::new(),
            skipped: Vec::new(),
            reader: Reader::default(),
            writer: Writer::new(0),
            stage: Stage::New,
            is_doubted: false,
            has_sent_end: false,
            buffer: None,
            window: Window::new(),
            abandoned: 0,
            sum: None,
            position: 0,
            acknowledged: 0,
            failures: 0,
        }
    }

    /// Says what the stage calls for, for the first time or again.
    fn say(&mut self, out: &mut Vec<u8>) -> Result<()> {
        self.is_doubted = false;
        match (self.stage, self.files.front()) {
            (Stage::New | Stage::Greeting, _) => hex_header(ZRQINIT, 0, out),
            (Stage::Offering, Some(file)) => {
                self.window.start(0);
                self.writer.header(ZFILE, ZCBIN, out);
                self.writer.subpacket(&file.announcement(), End { goes_on: false, wants_ack: true }, out);
            }
            (Stage::EndingFile, Some(file)) => {
                self.has_sent_end = true;
                self.writer.header(ZEOF, file.size as u32, out);
            }
            (_, Some(_)) => {
                self.abandoned = self.outstanding().min(2 * self.window.width());
                self.window.shrink();
                self.begin_frame(self.acknowledged, Stage::Probing, out)?;
            }
            (_, None) => hex_header(ZFIN, 0, out),
        }
        Ok(())
    }

    fn say_again(&mut self, why: &str, out: &mut Vec<u8>) -> Result<()> {
        self.failures += 1;
        ensure!(self.failures < TRIES, "{why}");
        self.say(out)
    }

    fn offer_next(&mut self, out: &mut Vec<u8>) -> Result<()> {
        self.stage = if self.files.is_empty() { Stage::Closing } else { Stage::Offering };
        (self.position, self.acknowledged, self.failures, self.has_sent_end) = (0, 0, 0, false);
        self.say(out)
    }

    fn begin_frame(&mut self, at: u64, stage: Stage, out: &mut Vec<u8>) -> Result<()> {
        (self.position, self.acknowledged, self.stage, self.is_doubted) = (at, at, stage, false);
        self.window.start(at);
        self.writer.header(ZDATA, at as u32, out);
        self.send_block(out)
    }

    fn send_block(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let Some(file) = self.files.front() else { return Ok(()) };
        let room =
            self.buffer.map_or(u64::MAX, |size| (self.acknowledged + size).saturating_sub(self.position));
        let (from, data) = (self.position, file.read(self.position, self.window.block().min(room) as usize)?);
        self.position += data.len() as u64;
        let is_last = self.position >= file.size;
        if self.stage == Stage::Streaming && (is_last || data.len() as u64 == room || self.writer.is_weak()) {
            self.stage = if is_last { Stage::EndingFile } else { Stage::Pausing };
        }
        let goes_on = self.stage == Stage::Streaming;
        let every = 1 << self.window.ack_every().ilog2();
        let is_due = self.buffer.is_none() && from / every != self.position / every;
        let wants_ack = if goes_on { is_due } else { self.stage != Stage::EndingFile };
        self.writer.subpacket(&data, End { goes_on, wants_ack }, out);
        if self.stage == Stage::EndingFile { self.say(out) } else { Ok(()) }
    }

    /// How many bytes may have to cross the line before the next answer.
    fn outstanding(&self) -> u64 {
        self.position.saturating_sub(self.acknowledged) + self.abandoned + HEADERS
    }

    /// Takes the next step of a sum, and answers once it is whole.
    fn add_to_sum(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let (Some((mut hasher, left)), Some(file)) = (self.sum.take(), self.files.front()) else {
            return Ok(());
        };
        let data = file.read(left.start, (left.end - left.start).min(SUM_STEP) as usize)?;
        hasher.update(&data);
        match left.start + data.len() as u64..left.end {
            left if left.is_empty() => self.writer.header(ZCRC, hasher.finalize(), out),
            left => self.sum = Some((hasher, left)),
        }
        Ok(())
    }

    fn on_header(&mut self, kind: u8, value: u32, out: &mut Vec<u8>) -> Result<()> {
        use Stage::*;
        let at = u64::from(value);
        match (kind, self.stage) {
            (ZFERR, _) => bail!("the host could not write the file"),
            (ZABORT, _) => bail!(HOST_CANCELLED),
            (ZCHALLENGE, _) => hex_header(ZACK, value, out),
            (ZRINIT, New | Greeting) => {
                let streams = value & (CANFDX | CANOVIO) == CANFDX | CANOVIO;
                self.buffer =
                    Some(at & 0xffff).filter(|&size| size > 0).or((!streams).then_some(LONGEST_BLOCK));
                self.writer = Writer::new(value);
                self.offer_next(out)?;
            }
            (ZRINIT, _) if self.has_sent_end => {
                self.sent.extend(self.files.pop_front().map(|file| file.name));
                self.offer_next(out)?;
            }
            (ZRINIT, Offering | Closing) => self.is_doubted = true,
            (ZFIN, Closing) => {
                self.stage = Done;
                ensure!(self.skipped.is_empty(), "the host skipped {}", self.skipped.join(", "));
                out.extend(b"OO");
            }
            (ZFIN, _) => bail!(HOST_CANCELLED),
            (ZNAK, Greeting | Offering | EndingFile | Closing) => {
                self.say_again("the line damages too much", out)?
            }
            (_, New | Greeting | Closing | Done) => {}
            (ZSKIP, _) => {
                self.skipped.extend(self.files.pop_front().map(|file| file.name));
                self.offer_next(out)?;
            }
            // It asks for the sum of that many bytes, or with 0 of them all.
            (ZCRC, Offering) => {
                let size = self.files.front().map_or(0, |file| file.size);
                (self.sum, self.is_doubted) =
                    (Some((crc32fast::Hasher::new(), 0..if at == 0 { size } else { at.min(size) })), false);
                self.add_to_sum(out)?;
            }
            (ZRPOS, Offering) => {
                self.sum = None;
                self.window
                    .reach(HEADERS + self.files.front().map_or(0, |file| file.announcement().len() as u64));
                self.begin_frame(at, Streaming, out)?;
            }
            // CRC-16 misses the loss of a first NUL, and a receiver cannot take back what it has written.
            (ZACK | ZRPOS, _)
                if self.writer.is_weak() && at > self.acknowledged && at + 1 == self.position =>
            {
                bail!("the host did not notice a lost byte, so its copy is damaged")
            }
            // It may be about what was sent before the probe, and to answer each would never end.
            (ZRPOS, Probing) if at == self.acknowledged => self.is_doubted = true,
            (ZRPOS, _) => {
                self.failures = if at > self.acknowledged { 0 } else { self.failures };
                (self.acknowledged, self.stage) = (at, Pausing);
                self.say_again("the line damages too much", out)?;
            }
            (ZACK, Pausing | Probing) if at == self.position => {
                (self.failures, self.abandoned) = (0, 0);
                if self.stage == Pausing {
                    self.window.reach(at);
                    self.window.grow();
                }
                self.begin_frame(at, Streaming, out)?;
            }
            (ZACK, Streaming | EndingFile) if (self.acknowledged..=self.position).contains(&at) => {
                (self.acknowledged, self.failures) = (at, 0);
                self.window.reach(at);
                self.window.grow();
            }
            _ => {}
        }
        Ok(())
    }
}

impl Transfer for Sender {
    fn observe(&mut self, line: Line) {
        self.window.tempo.line = line;
    }

    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        let mut rest = bytes;
        while self.stage != Stage::Done && !rest.is_empty() {
            match self.reader.next(&mut rest) {
                Some(Event::Header(kind, value)) => self.on_header(kind, value, out)?,
                Some(Event::Cancelled) => bail!(HOST_CANCELLED),
                _ => {}
            }
        }
        ensure!(self.stage == Stage::Greeting || self.reader.noise() < ECHO, HOST_CANCELLED);
        Ok(bytes.len() - rest.len())
    }

    fn produce(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.stage == Stage::New {
            // This starts the receiver, if the host is at its prompt.
            out.extend(b"rz\r");
            self.stage = Stage::Greeting;
            self.say(out)?;
        }
        let window = self.buffer.unwrap_or(self.window.width());
        let batch = self.window.tempo.bytes_in(Duration::from_millis(100)).clamp(1, 3072) as usize;
        while self.stage == Stage::Streaming
            && out.len() < batch
            && self.position < self.acknowledged + window
        {
            self.send_block(out)?;
        }
        Ok(())
    }

    fn patience(&self) -> Duration {
        let seconds = match self.stage {
            _ if self.sum.is_some() => return Duration::ZERO,
            Stage::Probing if self.is_doubted => 2 + u64::from(self.failures),
            _ if self.is_doubted => 3,
            Stage::Greeting | Stage::Closing => 5,
            // A receiver that lacks data ignores ZEOF, and asks only after ten seconds without one.
            Stage::EndingFile if self.failures > 0 => 12,
            Stage::Streaming | Stage::EndingFile if self.reader.noise() > MESSAGE => 5,
            // By then a receiver that has lost its place has asked again.
            Stage::Streaming | Stage::EndingFile => 20,
            _ => 10,
        };
        Duration::from_secs(seconds) + self.window.tempo.hidden_time_for(self.outstanding())
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.sum.is_some() {
            return self.add_to_sum(out);
        }
        // Every file has been acknowledged, so only the goodbye was lost.
        if self.stage == Stage::Closing && self.failures > 0 {
            return self.on_header(ZFIN, 0, out);
        }
        self.say_again("the host does not answer", out)
    }

    fn host_ended(&mut self, _: bool) {
        if self.stage == Stage::Closing && self.skipped.is_empty() {
            self.stage = Stage::Done;
        }
    }

    fn slack(&self) -> Duration {
        self.window.tempo.time_for(self.outstanding()) * (1 + self.failures)
    }

    /// What has been acknowledged, or has left a line whose speed is known.
    fn progress(&self) -> Progress {
        let line = self.window.tempo.line;
        let left = if line.is_timed { self.position.saturating_sub(line.unsent as u64) } else { 0 };
        let file = self.files.front().filter(|_| self.stage != Stage::Greeting);
        file.map(|file| file.progress(left.max(self.acknowledged))).unwrap_or_default()
    }

    fn parting_wait(&self) -> Duration {
        self.window.tempo.hidden_time_for(self.outstanding())
    }

    fn finished(&self) -> Option<Vec<String>> {
        (self.stage == Stage::Done).then(|| self.sent.clone())
    }

    fn parting(&self) -> Vec<u8> {
        if self.stage == Stage::Done { b"OO".to_vec() } else { [&CANCEL[..], &[KILL_LINE]].concat() }
    }
}
