//! The end that sends. The receiver drives it, since an answer does not say which block it is for.

use std::collections::VecDeque;
use std::time::Duration;

use anyhow::{Result, ensure};

use super::{ACK, CANCELLED, Check, EOT, LONG, MOST_TRIES, SHORT, WANT_CRC};
use crate::ascii::{CAN, NAK, SUB};
use crate::transfer::{Outgoing, Progress, Protocol, Transfer};

/// Longer than a receiver waits, so that both do not act on one loss.
const ANSWER_WAIT: Duration = Duration::from_secs(25);
const REQUEST_WAIT: Duration = Duration::from_secs(60);
/// A request may have crossed the block that it asks for, whose ACK then follows.
const CROSSING_WAIT: Duration = Duration::from_secs(2);
/// More text than this is no noise but a prompt, which must not be sent blocks.
const MOST_TEXT: usize = 4;
/// A receiver that only chatters would have asked again by now.
const TEXT_WAIT: Duration = Duration::from_secs(12);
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

pub struct Sender {
    protocol: Protocol,
    files: VecDeque<Outgoing>,
    sent: Vec<String>,
    state: State,
    check: Check,
    /// Whether anything has been acknowledged, after which the check stays.
    is_settled: bool,
    is_asked_again: bool,
    number: u8,
    block: Vec<u8>,
    tries: u8,
    /// How many blocks have gone out, and whether any went twice.
    blocks: u64,
    has_repeated: bool,
    previous: u8,
    /// How much text has come in place of an answer.
    text: usize,
    progress: Progress,
}

fn is_text(byte: u8) -> bool {
    byte.is_ascii_graphic() || b" \r\n\x1b".contains(&byte)
}

impl Sender {
    pub fn new(protocol: Protocol, files: Vec<Outgoing>) -> Self {
        Self {
            protocol,
            files: files.into(),
            sent: Vec::new(),
            state: if protocol.has_names() { State::BeforeName } else { State::BeforeData },
            check: Check::Crc,
            is_settled: false,
            is_asked_again: false,
            number: 1,
            block: Vec::new(),
            tries: 0,
            blocks: 0,
            has_repeated: false,
            previous: 0,
            text: 0,
            progress: Progress::default(),
        }
    }

    fn send_next(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let (part, block) = match self.files.front() {
            None => (Part::EndOfBatch, self.check.block(0, Vec::new(), 0)),
            Some(file) if self.state == State::BeforeName => {
                self.progress = Progress { name: file.name.clone(), done: 0, size: Some(file.size) };
                let about = format!("{}\0{} {:o}\0", file.name, file.size, file.modified);
                (Part::Name, self.check.block(0, about.into_bytes(), 0))
            }
            Some(file) => {
                (self.progress.name, self.progress.size) = (file.name.clone(), Some(file.size));
                // A receiver that knows no CRC knows no long blocks, and short ones pad the end less.
                let is_long = self.protocol != Protocol::Xmodem
                    && self.check == Check::Crc
                    && file.size - self.progress.done > (LONG - SHORT) as u64;
                match file.read(self.progress.done, if is_long { LONG } else { SHORT })? {
                    data if data.is_empty() => (Part::EndOfFile, vec![EOT]),
                    data => (Part::Data(data.len()), self.check.block(self.number, data, SUB)),
                }
            }
        };
        (self.state, self.block, self.tries) = (State::Sent(part), block, 0);
        self.send(out)
    }

    fn send(&mut self, out: &mut Vec<u8>) -> Result<()> {
        ensure!(self.tries < MOST_TRIES, "the host did not take a block in {MOST_TRIES} tries");
        (self.blocks, self.has_repeated) = (self.blocks + 1, self.has_repeated || self.tries > 0);
        (self.tries, self.is_asked_again, self.text) = (self.tries + 1, false, 0);
        out.extend(&self.block);
        Ok(())
    }

    fn acknowledged(&mut self, part: Part, out: &mut Vec<u8>) -> Result<()> {
        (self.is_settled, self.is_asked_again) = (true, false);
        match part {
            Part::Name => (self.state, self.number) = (State::BeforeData, 1),
            Part::Data(count) => {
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

    fn is_last(&self, part: Part) -> bool {
        part == if self.protocol.has_names() { Part::EndOfBatch } else { Part::EndOfFile }
    }
}

impl Transfer for Sender {
    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        let before = out.len();
        for (n, &byte) in bytes.iter().enumerate() {
            let previous = std::mem::replace(&mut self.previous, byte);
            ensure!([previous, byte] != [CAN, CAN], CANCELLED);
            self.text += usize::from(self.is_settled && is_text(byte) && byte != WANT_CRC);
            match (self.state, byte) {
                (State::Done, _) => return Ok(n),
                // What came before a block went out is no answer to it.
                _ if out.len() > before => {}
                // A C with more after it is part of a greeting, unless that is the K that offers long blocks.
                (State::BeforeName | State::BeforeData, WANT_CRC)
                    if !self.is_settled && !matches!(bytes[n + 1..], [] | [b'K']) => {}
                (State::BeforeName | State::BeforeData, WANT_CRC | NAK) => {
                    if !self.is_settled {
                        self.check = if bytes.ends_with(&[NAK]) { Check::Sum } else { Check::Crc };
                    }
                    self.send_next(out)?;
                }
                (State::Sent(part), ACK) => self.acknowledged(part, out)?,
                (State::Sent(_), NAK) => self.send(out)?,
                // A receiver may flush its last ACK away as it exits. This is the prompt after it.
                (State::Sent(part), _)
                    if (self.is_settled || n > 0)
                        && self.is_last(part)
                        && [previous, byte].iter().all(|&byte| is_text(byte) && byte != WANT_CRC)
                        && bytes[n..].iter().all(|byte| ![ACK, NAK, CAN].contains(byte)) =>
                {
                    self.acknowledged(part, out)?;
                    return Ok(n.saturating_sub(1));
                }
                (State::Sent(part), WANT_CRC) => {
                    self.is_asked_again = self.progress.done == 0 || !matches!(part, Part::Data(_));
                }
                _ => {}
            }
        }
        Ok(bytes.len())
    }

    fn produce(&mut self, _: &mut Vec<u8>) -> Result<()> {
        Ok(())
    }

    fn patience(&self) -> Duration {
        match self.state {
            _ if self.is_asked_again => CROSSING_WAIT,
            State::Sent(_) if self.text > MOST_TEXT => TEXT_WAIT,
            State::Sent(_) => ANSWER_WAIT,
            _ => REQUEST_WAIT,
        }
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        match self.state {
            _ if self.is_asked_again => self.send(out),
            // Every file has been acknowledged.
            State::Sent(Part::EndOfBatch) => self.acknowledged(Part::EndOfBatch, out),
            // If the receiver has gone, another EOT would log the user out.
            State::Sent(Part::EndOfFile) => anyhow::bail!("the host did not confirm the end of the file"),
            State::Sent(_) if self.text > MOST_TEXT => anyhow::bail!("the host has left the transfer"),
            State::Sent(_) => self.send(out),
            _ => anyhow::bail!("the host did not ask for the file"),
        }
    }

    fn turnaround(&self) -> Duration {
        if self.has_repeated || self.blocks < CAREFUL_BLOCKS { TURNAROUND } else { Duration::ZERO }
    }

    fn host_ended(&mut self, has_succeeded: bool) {
        if let State::Sent(part) = self.state
            && self.is_last(part)
            && (has_succeeded || part == Part::EndOfBatch)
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
}
