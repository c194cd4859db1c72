//! A small machine's XMODEM receiver, after Christensen's description, and the prompt behind it.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use crc::{CRC_16_XMODEM, Crc};

use super::Host;
use crate::ascii::{ACK, CAN, EOT, NAK, SOH, STX};

#[derive(Clone, Debug)]
pub struct Habits {
    pub greeting: &'static str,
    pub wants_crc: bool,
    pub takes_long_blocks: bool,
    /// How long it waits for a block.
    pub patience: Duration,
    /// It gives up after this many bytes have reached it, with these words.
    pub dies: Option<(usize, &'static str)>,
}

impl Default for Habits {
    fn default() -> Self {
        Self {
            greeting: "",
            wants_crc: true,
            takes_long_blocks: true,
            patience: Duration::from_secs(10),
            dies: None,
        }
    }
}

pub struct SmallMachine {
    habits: Habits,
    /// The file, once it has been closed.
    pub disk: Rc<RefCell<Option<Vec<u8>>>>,
    file: Vec<u8>,
    number: u8,
    block: Vec<u8>,
    heard: usize,
    errors: u8,
    /// When it next asks, or `None` at the prompt, which echoes everything.
    deadline: Option<Instant>,
}

impl SmallMachine {
    pub fn start(habits: Habits, rig: &mut super::Rig) -> Rc<RefCell<Option<Vec<u8>>>> {
        rig.cable_mut().host_says(habits.greeting.as_bytes());
        let (disk, deadline) = (Rc::default(), Some(rig.session.now() + Duration::from_secs(3)));
        let machine = Self {
            habits,
            disk: Rc::clone(&disk),
            file: Vec::new(),
            number: 1,
            block: Vec::new(),
            heard: 0,
            errors: 0,
            deadline,
        };
        rig.cable_mut().connect(machine);
        disk
    }

    fn exit(&mut self, words: &str, out: &mut Vec<u8>) {
        out.extend(format!("\r\n{words}\r\nA>").bytes());
        self.deadline = None;
    }

    /// The number and the data of a block that is whole and good.
    fn good_block(&self) -> Option<(u8, Vec<u8>)> {
        let (&[start, number, complement], rest) = self.block.split_first_chunk()?;
        let size = match start {
            SOH => 128,
            STX if self.habits.takes_long_blocks => 1024,
            _ => return None,
        };
        let (data, check) = rest
            .split_at_checked(size)
            .filter(|(_, check)| check.len() == 1 + usize::from(self.habits.wants_crc))?;
        let is_good = match self.habits.wants_crc {
            true => check == Crc::<u16>::new(&CRC_16_XMODEM).checksum(data).to_be_bytes(),
            false => check == [data.iter().fold(0, |sum, byte| byte.wrapping_add(sum))],
        };
        (is_good && number == !complement).then(|| (number, data.to_vec()))
    }
}

impl Host for SmallMachine {
    fn hear(&mut self, byte: u8, now: Instant, out: &mut Vec<u8>) {
        self.heard += 1;
        if self.deadline.is_none() {
            return out.push(byte);
        }
        if let Some((_, words)) = self.habits.dies.filter(|&(after, _)| self.heard > after) {
            return self.exit(words, out);
        }
        self.block.push(byte);
        self.deadline = Some(now + Duration::from_secs(1));
        match (self.good_block(), &self.block[..]) {
            (_, [CAN, CAN]) => self.exit("Cancelled", out),
            (_, [EOT]) => {
                *self.disk.borrow_mut() = Some(std::mem::take(&mut self.file));
                out.push(ACK);
                self.exit("Transfer Complete", out);
            }
            (Some((number, data)), _) if number == self.number || number == self.number.wrapping_sub(1) => {
                self.file.extend(data.iter().filter(|_| number == self.number));
                (self.number, self.errors, self.block) = (number.wrapping_add(1), 0, Vec::new());
                self.deadline = Some(now + self.habits.patience);
                out.push(ACK);
            }
            (Some(_), _) => self.exit("Sync Error", out),
            (None, _) => {}
        }
    }

    fn wake_at(&self) -> Option<Instant> {
        self.deadline
    }

    fn act(&mut self, now: Instant, out: &mut Vec<u8>) {
        if self.deadline.is_some_and(|deadline| deadline <= now) {
            (self.errors, self.block, self.deadline) =
                (self.errors + 1, Vec::new(), Some(now + self.habits.patience));
            match self.errors {
                12.. => self.exit("Too Many Errors", out),
                _ => out.push(if self.habits.wants_crc && self.file.is_empty() { b'C' } else { NAK }),
            }
        }
    }
}
