//! A script's transfers: starting one, and seeing it through.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};

use crate::keyboard::Keymap;
use crate::session::{Session, Status};
use crate::transfer::{Progress, Protocol};

/// A protocol tries again after 10 s, and the host then needs time to answer.
const RETRY_ROOM: Duration = Duration::from_secs(15);

#[derive(Clone, Debug)]
pub enum Request {
    UploadText(Vec<PathBuf>),
    UploadRaw(Vec<PathBuf>),
    Upload(Protocol, Vec<PathBuf>),
    Download(Protocol, PathBuf),
    Lend(String),
}

impl Request {
    pub fn start(&self, session: &mut Session, keymap: &Keymap) -> Result<Moving> {
        match self {
            Self::UploadText(paths) => session.upload_text(paths, keymap),
            Self::UploadRaw(paths) => session.upload_raw(paths),
            Self::Upload(protocol, paths) => session.upload(*protocol, paths),
            Self::Download(protocol, path) => {
                session.download(*protocol, &session.transfers.download_dir.join(path))
            }
            Self::Lend(command) => session.lend_line(command),
        }?;
        let retry_room = if matches!(self, Self::UploadText(_) | Self::UploadRaw(_)) {
            Duration::ZERO
        } else {
            RETRY_ROOM
        };
        Ok(Moving {
            progress: Progress::default(),
            moved: session.now(),
            retry_room,
            given_up: false,
            stopping: None,
        })
    }
}

/// A transfer under way. The session wakes by itself while there is one.
pub struct Moving {
    progress: Progress,
    moved: Instant,
    retry_room: Duration,
    given_up: bool,
    /// Since when the host has been left to go quiet, after a failure.
    stopping: Option<Instant>,
}

impl Moving {
    /// Of a command that has the line, `traffic` is the only sign of progress.
    pub fn is_done(&mut self, session: &mut Session, timeout: Duration, traffic: bool) -> Result<bool> {
        let (limit, now) = (timeout + self.retry_room, session.now());
        let explain = |why: String| match self.given_up {
            true => anyhow!("timed out after {} s with no progress: {why}", limit.as_secs_f64()),
            false => anyhow!("the transfer failed: {why}"),
        };
        if let Some(outcome) = session.transfers.take_outcome() {
            return outcome.map(|()| true).map_err(explain);
        }
        let is_late = |slack| now >= self.moved + limit + slack;
        match session.transfer_status() {
            Some(Status::Files { progress, .. }) if progress != self.progress => {
                (self.progress, self.moved) = (progress, now)
            }
            Some(Status::Lent) if traffic => self.moved = now,
            // A pause of the user's own is no lack of progress.
            Some(Status::Files { .. })
                if session.transfers.is_uploading_text() && !session.wire().is_stalled() =>
            {
                self.moved = now
            }
            Some(Status::Files { slack, .. }) if !is_late(slack) => {}
            Some(Status::Stopping(why)) if now >= *self.stopping.get_or_insert(now) + limit => {
                return Err(explain(why));
            }
            Some(Status::Stopping(_)) => {}
            _ if is_late(Duration::ZERO) => {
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
