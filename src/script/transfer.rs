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
    pub fn start(&self, session: &mut Session, keymap: &Keymap) -> Result<Moving> {
        match self {
            Self::UploadText(paths) => session.upload_text(paths, keymap),
            Self::Upload(protocol, paths) => session.upload(*protocol, paths),
            Self::Download(protocol, path) => session.download(*protocol, &session.download_dir.join(path)),
            Self::Lend(command) => session.lend_line(command),
        }?;
        let retry_room = if matches!(self, Self::UploadText(_)) { Duration::ZERO } else { RETRY_ROOM };
        Ok(Moving { progress: Progress::default(), moved: session.now(), retry_room, given_up: false })
    }
}

/// A transfer under way. The session wakes by itself while there is one.
pub struct Moving {
    progress: Progress,
    moved: Instant,
    retry_room: Duration,
    given_up: bool,
}

impl Moving {
    /// Of a command that has the line, `traffic` is the only sign of progress.
    pub fn is_done(&mut self, session: &mut Session, timeout: Duration, traffic: bool) -> Result<bool> {
        let limit = timeout + self.retry_room;
        match session.take_transfer_outcome() {
            Some(Err(why)) if self.given_up => {
                bail!("timed out after {} s with no progress: {why}", limit.as_secs_f64())
            }
            Some(outcome) => {
                return outcome.map(|()| true).map_err(|why| anyhow!("the transfer failed: {why}"));
            }
            None => {}
        }
        match session.transfer_status() {
            Some(Status::Files { progress, .. }) if progress != self.progress => {
                (self.progress, self.moved) = (progress, session.now())
            }
            Some(Status::Lent) if traffic => self.moved = session.now(),
            Some(Status::Stopping) => {}
            _ if session.now() >= self.moved + limit => {
                self.given_up = true;
                session.cancel_transfer();
                // Text stops at once, and then nothing would wake us.
                return self.is_done(session, timeout, false);
            }
            _ => {}
        }
        Ok(false)
    }
}
