//! A script's transfers: starting one, and seeing it through.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};

use crate::keyboard::Keymap;
use crate::session::{Session, Status};
use crate::transfer::{Progress, Protocol};

/// A protocol tries again after 10 s, and the host then needs time to answer.
const RETRY_ROOM: Duration = Duration::from_secs(15);

#[derive(Clone, Debug)]
pub enum Request {
    UploadText(Vec<PathBuf>),
    Upload(Protocol, Vec<PathBuf>),
    Download(Protocol, PathBuf),
    Lend(String),
}

impl Request {
    /// Gives nothing for text, which is typing and leaves the line to the terminal.
    pub fn start(&self, session: &mut Session, keymap: &Keymap) -> Result<Option<Moving>> {
        match self {
            Self::UploadText(paths) => return session.upload_text(paths, keymap).map(|()| None),
            Self::Upload(protocol, paths) => session.upload(*protocol, paths),
            Self::Download(protocol, path) => session.download(*protocol, &session.download_dir.join(path)),
            Self::Lend(command) => session.lend_line(command),
        }?;
        Ok(Some(Moving { progress: Progress::default(), moved: Instant::now(), given_up: false }))
    }
}

/// A transfer under way. The session wakes by itself while there is one.
pub struct Moving {
    progress: Progress,
    moved: Instant,
    given_up: bool,
}

impl Moving {
    /// Of a command that has the line, `traffic` is the only sign of progress.
    pub fn is_done(&mut self, session: &mut Session, timeout: Duration, traffic: bool) -> Result<bool> {
        let limit = timeout + RETRY_ROOM;
        match session.take_transfer_outcome() {
            Some(Err(_)) if self.given_up => {
                bail!("timed out after {} s with no progress", limit.as_secs_f64())
            }
            Some(outcome) => {
                return outcome.map(|()| true).map_err(|why| anyhow!("the transfer failed: {why}"));
            }
            None => {}
        }
        match session.transfer_status() {
            Some(Status::Files { progress, .. }) if progress != self.progress => {
                (self.progress, self.moved) = (progress, Instant::now())
            }
            Some(Status::Lent) if traffic => self.moved = Instant::now(),
            Some(Status::Stopping) => {}
            _ if self.moved.elapsed() >= limit => {
                self.given_up = true;
                session.cancel_transfer();
            }
            _ => {}
        }
        Ok(false)
    }
}
