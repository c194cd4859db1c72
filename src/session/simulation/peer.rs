//! One of our own transfers as the host, and the share of the line that ZMODEM makes use of.

use std::time::Instant;

use super::{Hardware, Host, Rig, line};
use crate::transfer::{Inbox, Line, Outgoing, Protocol, Transfer};

pub struct Peer {
    /// It is gone once it has finished or failed.
    transfer: Option<Box<dyn Transfer>>,
    line: Line,
    began: Instant,
    /// When the last of what it has said will have left, or it last heard anything.
    quiet_since: Instant,
    busy_until: Instant,
}

impl Peer {
    pub fn new(transfer: Box<dyn Transfer>, rig: &Rig) -> Self {
        let (now, character) = (rig.session.now(), rig.session.wire().line().port.character_time());
        let line = Line { character, is_timed: true, ..Line::default() };
        Self { transfer: Some(transfer), line, began: now, quiet_since: now, busy_until: now }
    }

    fn step(
        &mut self,
        now: Instant,
        out: &mut Vec<u8>,
        step: impl FnOnce(&mut dyn Transfer, &mut Vec<u8>) -> anyhow::Result<()>,
    ) {
        let Some(transfer) = &mut self.transfer else { return };
        let unsent = usize::from(self.busy_until > now);
        transfer.observe(Line { now: now - self.began, unsent, ..self.line });
        let outcome = step(transfer.as_mut(), out)
            .and_then(|()| if unsent == 0 { transfer.produce(out) } else { Ok(()) });
        out.extend(if outcome.is_err() { transfer.parting() } else { Vec::new() });
        self.transfer.take_if(|transfer| outcome.is_err() || transfer.finished().is_some());
        self.busy_until = self.busy_until.max(now) + self.line.character * out.len() as u32;
        self.quiet_since = if out.is_empty() { self.quiet_since } else { self.busy_until };
    }
}

impl Host for Peer {
    fn hear(&mut self, byte: u8, now: Instant, out: &mut Vec<u8>) {
        self.quiet_since = self.quiet_since.max(now);
        self.step(now, out, |transfer, out| transfer.receive(&[byte], out).map(drop));
    }

    fn wake_at(&self) -> Option<Instant> {
        Some(self.quiet_since + self.transfer.as_ref()?.patience())
    }

    fn act(&mut self, now: Instant, out: &mut Vec<u8>) {
        let is_late = self.wake_at().is_some_and(|due| due <= now);
        self.quiet_since = if is_late { now } else { self.quiet_since };
        self.step(now, out, |transfer, out| if is_late { transfer.time_out(out) } else { Ok(()) });
    }
}

/// Bytes of every value and with no pattern, as in an archive.
pub fn noise(size: usize) -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    std::iter::successors(Some(1980), next).map(|state| (state >> 56) as u8).take(size).collect()
}

/// The file's bytes a second over the line's, for an upload and for a download of `size` bytes at 8N1.
pub fn zmodem_shares(baud: u32, size: usize) -> anyhow::Result<[f64; 2]> {
    let folder = tempfile::tempdir()?;
    let (path, mut shares) = (folder.path().join("file"), [0.0; 2]);
    std::fs::write(&path, noise(size))?;
    for (share, is_upload) in shares.iter_mut().zip([true, false]) {
        let mut rig = Rig::new("v102", &[], Hardware::Uart, line(baud, "8N1"));
        let far_end = if is_upload {
            rig.session.upload(Protocol::Zmodem, std::slice::from_ref(&path))?;
            Protocol::Zmodem.receiver(Inbox::folder(folder.path())?)
        } else {
            rig.session.download(Protocol::Zmodem, folder.path())?;
            Protocol::Zmodem.sender(vec![Outgoing::open(&path)?], b"")
        };
        let (began, peer) = (rig.session.now(), Peer::new(far_end?, &rig));
        rig.cable_mut().connect(peer);
        rig.outcome().map_err(anyhow::Error::msg)?;
        *share = size as f64 * 10.0 / f64::from(baud) / (rig.session.now() - began).as_secs_f64();
    }
    Ok(shares)
}
