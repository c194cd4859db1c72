//! XMODEM, XMODEM-1K and YMODEM, after Forsberg's XMODEM/YMODEM Protocol Reference.

mod exchange;
mod greeting;
mod receiver;
mod sender;
#[cfg(test)]
mod tests;

use anyhow::Result;

use super::{CRC, Inbox, Outgoing, Protocol, Transfer};
use crate::ascii::{ACK, EOT, SOH, STX};

/// Asks for a first block as NAK does, but with a CRC.
const WANT_CRC: u8 = b'C';
const SHORT: usize = 128;
const LONG: usize = 1024;
/// A block's start, its number and that number's complement.
const HEAD: usize = 3;
const MOST_TRIES: u8 = 10;
/// So much that is neither a block nor an answer ends a transfer.
const MOST_NOISE: usize = 64 * 1024;
const CANCELLED: &str = "the host cancelled";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Check {
    Sum,
    Crc,
}

impl Check {
    fn of(self, data: &[u8]) -> Vec<u8> {
        match self {
            Self::Sum => vec![data.iter().fold(0, |sum, byte| byte.wrapping_add(sum))],
            Self::Crc => CRC.checksum(data).to_be_bytes().to_vec(),
        }
    }

    fn block(self, number: u8, mut data: Vec<u8>, padding: u8) -> Vec<u8> {
        let (start, size) = if data.len() > SHORT { (STX, LONG) } else { (SOH, SHORT) };
        data.resize(size, padding);
        [&[start, number, !number], &data[..], &self.of(&data)].concat()
    }
}

pub fn sender(protocol: Protocol, files: Vec<Outgoing>, greeting: &[u8]) -> Box<dyn Transfer> {
    Box::new(sender::Sender::new(protocol, files, greeting))
}

pub fn receiver(protocol: Protocol, inbox: Inbox) -> Result<Box<dyn Transfer>> {
    Ok(Box::new(receiver::Receiver::new(protocol, inbox)?))
}
