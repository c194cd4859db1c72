//! Who has the line in the terminal's place: a protocol with its files, or a command.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::last_words::Direction;
use super::lent::Lent;
use crate::emulator::{read_name, spell_name};
use crate::link::{Typing, WindowSize};
use crate::session::wire::Wire;
use crate::settings::Encoding;
use crate::transfer::{Inbox, Outgoing, Protocol, Transfer};

pub enum Party {
    Files(Box<dyn Transfer>, Direction),
    Command(Box<Lent>),
}

impl Party {
    /// `last_said` is the host's last output, which may be a receiver's greeting.
    pub fn sender(
        protocol: Protocol,
        paths: &[PathBuf],
        encoding: Encoding,
        last_said: &[u8],
    ) -> Result<Self> {
        let mut files: Vec<_> = paths.iter().map(|path| Outgoing::open(path)).collect::<Result<_>>()?;
        for file in &mut files {
            let spelling = spell_name(&file.name, encoding);
            spelling.into_iter().for_each(|spelling| file.spelling = spelling);
        }
        Ok(Self::Files(protocol.sender(files, last_said)?, Direction::Upload))
    }

    pub fn receiver(protocol: Protocol, path: &Path, encoding: Encoding) -> Result<Self> {
        let inbox = if protocol.has_names() { Inbox::folder(path) } else { Inbox::file(path) }?;
        let receiver = protocol.receiver(inbox.reading_names(move |name| read_name(name, encoding)))?;
        Ok(Self::Files(receiver, Direction::Download))
    }

    pub fn command(command: &str, size: WindowSize, typing: Typing) -> Result<Self> {
        Ok(Self::Command(Box::new(Lent::start(command, size, typing)?)))
    }
}

pub fn check_eight_bits(name: &str, wire: &Wire) -> Result<()> {
    let frame = wire.line().port.frame;
    ensure!(
        frame.data_bits == 8,
        "{name} needs 8 data bits, and the frame is {frame} (change it, or use text or Kermit)"
    );
    Ok(())
}
