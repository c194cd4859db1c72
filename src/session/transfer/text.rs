//! Uploading text or bare bytes. They go as typing does, so the line stays the terminal's and the host's echo is shown.

use std::ops::Range;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};

use super::text_file::{TextFile, read_to_send};
use super::{HOST_GONE, Status, TICK};
use crate::keyboard::Keymap;
use crate::session::Session;
use crate::session::wire::Origin;
use crate::settings::Switch;
use crate::transfer::Progress;

const NO_ROOM: &str = "nothing was sent: the host has yet to read what came before";

pub struct TextUpload {
    names: String,
    /// Such as `Typed`.
    verb: &'static str,
    /// Its place among all the bytes for the host.
    span: Range<u64>,
    /// How many of its bytes have yet to leave this machine.
    left: u64,
    /// What the link had lost before it began.
    lost_before: u64,
    began: Instant,
}

impl TextUpload {
    fn size(&self) -> u64 {
        self.span.end - self.span.start
    }

    pub fn status(&self, now: Instant) -> Status {
        let (name, size) = (self.names.clone(), self.size());
        let progress = Progress { name, done: size - self.left, size: Some(size), pending: 0 };
        Status::Files { progress, elapsed: now - self.began, slack: Duration::ZERO }
    }

    pub fn wake_at(&self, now: Instant) -> Instant {
        now + TICK
    }
}

impl Session {
    /// Types text files as one paste.
    pub fn upload_text(&mut self, paths: &[PathBuf], keymap: &Keymap) -> Result<()> {
        self.check_free()?;
        let read = |path: &PathBuf| TextFile::read(path, &self.terminal, keymap);
        let files = paths.iter().map(read).collect::<Result<Vec<_>>>()?;
        let size = files.iter().map(TextFile::size).sum();
        ensure!(self.has_room_for(size), NO_ROOM);
        ensure!(!self.terminal.chassis().keyboard_lock, "nothing was sent: the keyboard is locked");
        ensure!(
            !self.terminal.in_block_mode(),
            "nothing was sent: in block mode, typing stays on the screen"
        );
        let start = self.wire().queued().end;
        if let Err(error) = files.iter().try_for_each(|file| file.type_into(self, keymap)) {
            self.outlets.wire.withdraw(&(start..u64::MAX));
            return Err(error);
        }
        self.follow_upload(paths, "Typed", start);
        Ok(())
    }

    /// Sends files as they are, with the delays and flow control.
    pub fn upload_raw(&mut self, paths: &[PathBuf]) -> Result<()> {
        self.check_free()?;
        let bytes = paths.iter().map(|path| read_to_send(path)).collect::<Result<Vec<_>>>()?.concat();
        ensure!(self.has_room_for(bytes.len()), NO_ROOM);
        let frame = self.wire().line().port.frame;
        if bytes.iter().any(|&byte| u32::from(byte) >> frame.data_bits != 0) {
            self.check_eight_bits("the file")?;
        }
        let start = self.wire().queued().end;
        self.outlets.wire.set_binary(Switch::On, self.clock.now());
        self.outlets.wire.push(&bytes, Origin::User).map_err(|_| anyhow!(NO_ROOM))?;
        self.follow_upload(paths, "Sent", start);
        Ok(())
    }

    /// `start` is the place of the first byte, and the last has just been queued.
    fn follow_upload(&mut self, paths: &[PathBuf], verb: &'static str, start: u64) {
        let names: Vec<_> =
            paths.iter().map(|path| path.file_name().unwrap_or_default().to_string_lossy()).collect();
        let end = self.wire().queued().end;
        self.transfer_outcome = None;
        self.text_upload = Some(TextUpload {
            names: names.join(", "),
            verb,
            span: start..end,
            left: end - start,
            lost_before: self.wire().lost(),
            began: self.now(),
        });
    }

    /// Whether the transfer under way is of text, and so leaves the keyboard free.
    pub fn is_uploading_text(&self) -> bool {
        self.text_upload.is_some()
    }

    /// Counts what has left, and ends the upload once all has or no more can.
    pub(in crate::session) fn follow_text(&mut self) {
        let Some(upload) = &mut self.text_upload else { return };
        let lost = self.outlets.wire.lost() - upload.lost_before;
        let delivered = self.outlets.wire.gone().saturating_sub(lost);
        upload.left = upload.span.end.saturating_sub(delivered).min(upload.size());
        if let Some(upload) = self.text_upload.take_if(|upload| upload.left == 0) {
            self.outlets.wire.set_binary(Switch::Off, self.clock.now());
            self.conclude(Ok(format!("{} {}", upload.verb, upload.names)));
        } else if lost > 0 || self.has_lost_host() {
            self.stop_text(HOST_GONE);
        }
    }

    /// Drops what is left of the upload, and tells the user how much that is.
    pub(in crate::session) fn stop_text(&mut self, why: &str) {
        let Some(upload) = self.text_upload.take() else { return };
        let withdrawn = self.outlets.wire.withdraw(&upload.span) as u64;
        self.outlets.wire.set_binary(Switch::Off, self.clock.now());
        // What could not be called back will still leave, if there is a host for it.
        let unsent = if self.has_lost_host() { upload.left } else { withdrawn };
        self.conclude(Err(format!("{why}; bytes not sent: {unsent} of {}", upload.size())));
    }
}
