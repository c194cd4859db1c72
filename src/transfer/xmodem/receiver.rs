//! The end that receives. It asks again only once the line is quiet, so that each block gets one answer.

use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::{ACK, CANCELLED, Check, EOT, HEAD, LONG, MOST_NOISE, MOST_TRIES, SHORT, SOH, STX, WANT_CRC};
use crate::ascii::{BEL, BS, CAN, DEL, ESC, NAK, NUL};
use crate::transfer::files::Announced;
use crate::transfer::{Inbox, Progress, Protocol, Transfer};

const FIRST_WAIT: Duration = Duration::from_secs(3);
const BLOCK_WAIT: Duration = Duration::from_secs(10);
const BYTE_WAIT: Duration = Duration::from_secs(1);
/// An EOT with more behind it is part of a damaged block.
const EOT_WAIT: Duration = Duration::from_millis(300);
/// A sender that does not repeat its EOT within this time sends it only once.
const SECOND_EOT_WAIT: Duration = Duration::from_secs(3);
/// How often the first block is asked for with a CRC, and how often in all.
const CRC_REQUESTS: u8 = 4;
const MOST_REQUESTS: u8 = 20;
/// More than this that is no good block was meant as one.
const MOST_STRAY: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Name,
    FirstData,
    Data,
    Done,
}

/// An EOT has no check, so the first is answered with NAK.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    NotSeen,
    /// It came in answer to our ACK, so it stands unless a block follows.
    Likely,
    /// It may be a piece of a block, so it stands only if it comes again.
    Possible,
}

pub struct Receiver {
    is_batch: bool,
    inbox: Inbox,
    state: State,
    /// Known once a block has passed it.
    check: Option<Check>,
    has_asked_for_sum: bool,
    number: u8,
    /// What has come since our last answer.
    heard: Vec<u8>,
    end: End,
    /// A block was damaged and has not come again, so the file cannot end here.
    lacks_block: bool,
    /// How often we have asked for what is awaited.
    tries: u8,
    progress: Progress,
}

/// The size of the data, if `bytes` can be the start of a block.
fn data_size(bytes: &[u8]) -> Option<usize> {
    match *bytes {
        [_, number, complement, ..] if number != !complement => None,
        [SOH, ..] => Some(SHORT),
        [STX, ..] => Some(LONG),
        _ => None,
    }
}

impl Receiver {
    pub fn new(protocol: Protocol, mut inbox: Inbox) -> Result<Self> {
        let is_batch = protocol.has_names();
        let progress = if is_batch { Progress::default() } else { inbox.begin(&Announced::default())? };
        Ok(Self {
            is_batch,
            inbox,
            state: if is_batch { State::Name } else { State::FirstData },
            check: None,
            has_asked_for_sum: false,
            number: 1,
            heard: Vec::new(),
            end: End::NotSeen,
            lacks_block: false,
            tries: 0,
            progress,
        })
    }

    fn ask(&mut self, out: &mut Vec<u8>) -> Result<()> {
        match self.check {
            None => ensure!(self.tries < MOST_REQUESTS, "the host sent no file"),
            Some(_) => ensure!(self.tries < MOST_TRIES, "no good block came in {MOST_TRIES} tries"),
        }
        let wants_crc = self.check.map_or(self.tries < CRC_REQUESTS, |check| check == Check::Crc);
        out.push(if wants_crc && self.state != State::Data { WANT_CRC } else { NAK });
        (self.tries, self.has_asked_for_sum) = (self.tries + 1, self.has_asked_for_sum || !wants_crc);
        Ok(())
    }

    /// Whether what was heard is one whole block that passes `check`.
    fn is_block(&self, check: Check) -> bool {
        let trailer = if check == Check::Crc { 2 } else { 1 };
        data_size(&self.heard).is_some_and(|size| {
            self.heard.len() == HEAD + size + trailer
                && self.heard.ends_with(&check.of(&self.heard[HEAD..][..size]))
        })
    }

    /// Takes what was heard, if it is such a block.
    fn take_block(&mut self, check: Check, out: &mut Vec<u8>) -> Result<bool> {
        let Some(size) = data_size(&self.heard).filter(|_| self.is_block(check)) else { return Ok(false) };
        let block = std::mem::take(&mut self.heard);
        let (number, data) = (block[1], &block[HEAD..][..size]);
        (self.check, self.end, self.lacks_block, self.tries) = (Some(check), End::NotSeen, false, 1);
        match self.state {
            State::Name if number == 0 => self.begin(data)?,
            State::Name => bail!("the host sent no name (try xmodem)"),
            _ if number == self.number => {
                let left = self.progress.size.map_or(u64::MAX, |size| size - self.progress.done);
                let data = &data[..left.min(size as u64) as usize];
                self.inbox.write(data)?;
                self.progress.done += data.len() as u64;
                (self.state, self.number) = (State::Data, number.wrapping_add(1));
            }
            State::FirstData if number == 0 && !self.is_batch => bail!("the host sent a name (try ymodem)"),
            // The last block again, whose ACK was lost.
            _ => ensure!(number == self.number.wrapping_sub(1), "the host left out a block"),
        }
        self.acknowledge(out).map(|()| true)
    }

    fn acknowledge(&mut self, out: &mut Vec<u8>) -> Result<()> {
        out.push(ACK);
        if matches!(self.state, State::Name | State::FirstData) { self.ask(out) } else { Ok(()) }
    }

    /// Reads block 0: a name, a NUL and perhaps a size. No name ends the batch.
    fn begin(&mut self, data: &[u8]) -> Result<()> {
        let announced = Announced::read(data);
        if announced.name.is_empty() {
            ensure!(!self.inbox.saved().is_empty(), "the host sent no file");
            self.state = State::Done;
            return Ok(());
        }
        self.progress = self.inbox.begin(&announced)?;
        (self.state, self.number) = (State::FirstData, 1);
        Ok(())
    }

    fn end_file(&mut self, out: &mut Vec<u8>) -> Result<()> {
        // Between files, it is the last EOT again.
        if self.state != State::Name {
            let Progress { name, done, size, .. } = &self.progress;
            ensure!(size.is_none_or(|size| size == *done), "the host ended {name} after only {done} bytes");
            ensure!(size.is_some() || !self.lacks_block, "the host left out a block");
            self.inbox.finish()?;
            self.state = if self.is_batch { State::Name } else { State::Done };
        }
        (self.heard, self.end, self.tries) = (Vec::new(), End::NotSeen, 0);
        self.acknowledge(out)
    }

    fn take(&mut self, byte: u8, out: &mut Vec<u8>) -> Result<()> {
        self.heard.push(byte);
        ensure!(self.heard != [CAN, CAN] || self.end == End::Likely, CANCELLED);
        ensure!(self.heard.len() < MOST_NOISE, "the host sends something else than blocks");
        let is_whole = self.state != State::Name && self.progress.size == Some(self.progress.done);
        if self.heard == [EOT] && (self.end != End::NotSeen || is_whole) {
            return self.end_file(out);
        }
        // Senders talk before they start. Other bytes are a damaged block, which is left to end.
        if (self.check.is_none() || self.state == State::Name)
            && matches!(self.heard[..], [NUL | BEL..CAN | ESC..DEL])
        {
            self.heard.clear();
        }
        self.take_block(self.check.unwrap_or(Check::Crc), out).map(drop)
    }
}

impl Transfer for Receiver {
    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        for (n, &byte) in bytes.iter().enumerate() {
            if self.state == State::Done {
                return Ok(n);
            }
            self.take(byte, out)?;
        }
        Ok(bytes.len())
    }

    fn produce(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.tries == 0 && self.state != State::Done { self.ask(out) } else { Ok(()) }
    }

    fn patience(&self) -> Duration {
        match self.heard[..] {
            [] if self.end == End::Likely => SECOND_EOT_WAIT,
            [] if self.state == State::Data => BLOCK_WAIT,
            [] => FIRST_WAIT,
            [EOT] => EOT_WAIT,
            _ => BYTE_WAIT,
        }
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        // The sender may have acted on any of our requests, so only the first block's length tells. One with a
        // CRC that has lost a byte may pass for one with a sum, which therefore must have been asked for.
        if self.check.is_none()
            && self.is_block(Check::Sum)
            && !std::mem::replace(&mut self.has_asked_for_sum, true)
        {
            self.heard.clear();
            out.push(NAK);
            return Ok(());
        }
        if self.check.is_none() && self.take_block(Check::Sum, out)? {
            return Ok(());
        }
        let heard = std::mem::take(&mut self.heard);
        // A block's number or its complement has bit 7, so no block can pass for words.
        let (is_in_step, are_words) = (self.tries <= 1 && self.state == State::Data, heard.is_ascii());
        let after_end = heard.strip_prefix(&[EOT]).filter(|words| is_in_step && !words.is_empty());
        if let Some(words) = after_end.or((self.end == End::Likely).then_some(&heard)).filter(|_| are_words) {
            self.end_file(out)?;
            self.heard = if self.state == State::Done { words.to_vec() } else { Vec::new() };
            return Ok(());
        }
        // A cancel in the middle of a block. Two CANs alone could be the file's.
        ensure!(!heard.windows(5).any(|run| run == [CAN, CAN, CAN, CAN, BS]), CANCELLED);
        if heard == [EOT] {
            self.end = if is_in_step { End::Likely } else { End::Possible };
            out.push(NAK);
            return Ok(());
        }
        let is_a_copy = data_size(&heard).is_some() && heard.get(1) == Some(&self.number.wrapping_sub(1));
        self.end = End::NotSeen;
        self.lacks_block |= heard.len() > MOST_STRAY && !are_words && !is_a_copy;
        self.ask(out)
    }

    fn progress(&self) -> Progress {
        Progress {
            pending: data_size(&self.heard).map_or(0, |size| size.min(self.heard.len())),
            ..self.progress.clone()
        }
    }

    fn leftover(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.heard)
    }

    fn finished(&self) -> Option<Vec<String>> {
        (self.state == State::Done).then(|| self.inbox.saved())
    }
}
