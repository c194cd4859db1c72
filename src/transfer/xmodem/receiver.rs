//! The end that receives. It asks again only once the line is quiet, so that each block gets one answer.

use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::{ACK, CANCELLED, Check, EOT, HEAD, LONG, MOST_TRIES, SHORT, SOH, STX, WANT_CRC};
use crate::ascii::{BEL, BS, CAN, DEL, ESC, NAK, NUL};
use crate::transfer::{Inbox, Progress, Protocol, Transfer};

const FIRST_WAIT: Duration = Duration::from_secs(3);
const BLOCK_WAIT: Duration = Duration::from_secs(10);
const BYTE_WAIT: Duration = Duration::from_secs(1);
/// An EOT with more behind it is part of a damaged block.
const EOT_WAIT: Duration = Duration::from_millis(300);
/// How often the first block is asked for with a CRC, and how often in all.
const CRC_REQUESTS: u8 = 4;
const MOST_REQUESTS: u8 = 20;
const MOST_NOISE: usize = 64 * 1024;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Name,
    FirstData,
    Data,
    Done,
}

pub struct Receiver {
    is_batch: bool,
    inbox: Inbox,
    state: State,
    /// Known once a block has passed it.
    check: Option<Check>,
    number: u8,
    /// What has come since our last answer.
    heard: Vec<u8>,
    has_doubted_end: bool,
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
        let name = if is_batch { String::new() } else { inbox.begin(b"")? };
        Ok(Self {
            is_batch,
            inbox,
            state: if is_batch { State::Name } else { State::FirstData },
            check: None,
            number: 1,
            heard: Vec::new(),
            has_doubted_end: false,
            tries: 0,
            progress: Progress { name, ..Progress::default() },
        })
    }

    fn ask(&mut self, out: &mut Vec<u8>) -> Result<()> {
        match self.check {
            None => ensure!(self.tries < MOST_REQUESTS, "the host sent no file"),
            Some(_) => ensure!(self.tries < MOST_TRIES, "no good block came in {MOST_TRIES} tries"),
        }
        let wants_crc = self.check.map_or(self.tries < CRC_REQUESTS, |check| check == Check::Crc);
        out.push(if wants_crc && self.state != State::Data { WANT_CRC } else { NAK });
        self.tries += 1;
        Ok(())
    }

    /// Takes what was heard, if it is one whole block that passes `check`.
    fn take_block(&mut self, check: Check, out: &mut Vec<u8>) -> Result<bool> {
        let Some(size) = data_size(&self.heard) else { return Ok(false) };
        let trailer = if check == Check::Crc { 2 } else { 1 };
        if self.heard.len() != HEAD + size + trailer
            || !self.heard.ends_with(&check.of(&self.heard[HEAD..][..size]))
        {
            return Ok(false);
        }
        let block = std::mem::take(&mut self.heard);
        let (number, data) = (block[1], &block[HEAD..][..size]);
        (self.check, self.has_doubted_end, self.tries) = (Some(check), false, 1);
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
        let mut fields = data.split(|&byte| byte == 0);
        let Some(name) = fields.next().filter(|name| !name.is_empty()) else {
            ensure!(!self.inbox.saved().is_empty(), "the host sent no file");
            self.state = State::Done;
            return Ok(());
        };
        let about = String::from_utf8_lossy(fields.next().unwrap_or_default());
        let size = about.split(' ').next().and_then(|size| size.parse().ok());
        self.progress = Progress { name: self.inbox.begin(name)?, done: 0, size };
        (self.state, self.number) = (State::FirstData, 1);
        Ok(())
    }

    fn end_file(&mut self, out: &mut Vec<u8>) -> Result<()> {
        // Between files, it is the last EOT again.
        if self.state != State::Name {
            let Progress { name, done, size } = &self.progress;
            ensure!(size.is_none_or(|size| size == *done), "the host ended {name} after only {done} bytes");
            self.inbox.finish()?;
            self.state = if self.is_batch { State::Name } else { State::Done };
        }
        (self.heard, self.has_doubted_end, self.tries) = (Vec::new(), false, 0);
        self.acknowledge(out)
    }

    fn take(&mut self, byte: u8, out: &mut Vec<u8>) -> Result<()> {
        self.heard.push(byte);
        ensure!(self.heard != [CAN, CAN], CANCELLED);
        ensure!(self.heard.len() < MOST_NOISE, "the host sends something else than blocks");
        let is_whole = self.state != State::Name && self.progress.size == Some(self.progress.done);
        if self.heard == [EOT] && (self.has_doubted_end || is_whole) {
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
            [] if self.state == State::Data => BLOCK_WAIT,
            [] => FIRST_WAIT,
            [EOT] => EOT_WAIT,
            _ => BYTE_WAIT,
        }
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        // The sender may have acted on any of our requests, so only the first block's length tells.
        if self.check.is_none() && self.take_block(Check::Sum, out)? {
            return Ok(());
        }
        let heard = std::mem::take(&mut self.heard);
        // A cancel in the middle of a block. Two CANs alone could be the file's.
        ensure!(!heard.windows(5).any(|run| run == [CAN, CAN, CAN, CAN, BS]), CANCELLED);
        self.has_doubted_end = heard == [EOT];
        if self.has_doubted_end {
            out.push(NAK);
            return Ok(());
        }
        self.ask(out)
    }

    fn progress(&self) -> Progress {
        self.progress.clone()
    }

    fn finished(&self) -> Option<Vec<String>> {
        (self.state == State::Done).then(|| self.inbox.saved())
    }
}
