//! A file, device or pipe that is given every byte and never blocks us.

use std::fs::{File, OpenOptions};
use std::io::Write;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};

use crate::link::{cause, would_block};

pub const PRIVATE: u32 = 0o600;

/// A reader that has yet to take what was written.
pub struct Backlog<'a> {
    pub fd: BorrowedFd<'a>,
    pub path: &'a Path,
}

pub struct OutputFile {
    pub file: File,
    pub path: PathBuf,
    /// The session reads no more from the host while anything is here, which bounds it.
    unwritten: Vec<u8>,
}

impl OutputFile {
    pub fn open(path: &Path) -> Result<Self> {
        let mut options = OpenOptions::new();
        options
            .append(true)
            .create(true)
            .mode(PRIVATE)
            .custom_flags(nix::libc::O_NONBLOCK | nix::libc::O_NOCTTY);
        let file = options
            .open(path)
            .map_err(|error| anyhow!("cannot write {}: {}", path.display(), cause(&error)))?;
        Ok(Self { file, path: path.to_owned(), unwritten: Vec::new() })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.unwritten.extend(bytes);
        self.catch_up()
    }

    pub fn catch_up(&mut self) -> Result<()> {
        while !self.unwritten.is_empty() {
            match self.file.write(&self.unwritten) {
                Ok(count @ 1..) => _ = self.unwritten.drain(..count),
                Err(error) if !would_block(&error) => {
                    bail!("Stopped writing {}: {}", self.path.display(), cause(&error))
                }
                _ => break,
            }
        }
        Ok(())
    }

    pub fn backlog(&self) -> Option<Backlog<'_>> {
        (!self.unwritten.is_empty()).then(|| Backlog { fd: self.file.as_fd(), path: &self.path })
    }

    pub fn drain(&mut self, patience: Duration) -> Result<()> {
        let timeout = PollTimeout::try_from(patience).unwrap_or(PollTimeout::MAX);
        while !self.unwritten.is_empty() {
            if poll(&mut [PollFd::new(self.file.as_fd(), PollFlags::POLLOUT)], timeout) == Ok(0) {
                bail!(
                    "{} lacks its last {} bytes: its reader stopped",
                    self.path.display(),
                    self.unwritten.len()
                );
            }
            self.catch_up()?;
        }
        Ok(())
    }
}
