//! ZMODEM, after Chuck Forsberg's "The ZMODEM Inter Application File Transfer Protocol".
//!
//! The zmodem2 crate (0.7) cannot serve on a line that loses bytes. Its sender reads nothing while it streams,
//! ignores ZRPOS after ZEOF, repeats only its first header, and calls a skipped file complete. Its receiver gives
//! up when a subpacket's end is lost, takes XON for data, and does not time out within a file.

mod receiver;
mod sender;
#[cfg(test)]
mod tests;
mod window;
mod wire;

use anyhow::{Result, ensure};

use super::{Inbox, Outgoing, Transfer};

/// How many failures in a row end a transfer.
const TRIES: u32 = 12;
const HOST_CANCELLED: &str = "the host cancelled";

pub fn sender(files: Vec<Outgoing>) -> Result<Box<dyn Transfer>> {
    files.iter().try_for_each(|file| check_size(&file.name, file.size))?;
    Ok(Box::new(sender::Sender::new(files)))
}

pub fn receiver(inbox: Inbox) -> Result<Box<dyn Transfer>> {
    Ok(Box::new(receiver::Receiver::new(inbox)))
}

/// A position in a file has 32 bits.
fn check_size(name: &str, size: u64) -> Result<()> {
    ensure!(size <= u32::MAX.into(), "{name} is too large for zmodem (4 GiB or more)");
    Ok(())
}
