//! The end that receives.

use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::wire::*;
use super::{HOST_CANCELLED, TRIES, check_size};
use crate::transfer::files::Announced;
use crate::transfer::{CANCEL, Inbox, Line, Progress, Transfer};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    New,
    BetweenFiles,
    /// The file that the sender called its last has been saved, so only the goodbye is left.
    AfterLastFile,
    InFile,
    /// So many letters of the sender's last word, "OO", are still to come.
    Closing(u8),
    Cancelled,
}

pub struct Receiver {
    inbox: Inbox,
    reader: Reader,
    stage: Stage,
    abilities: u32,
    is_last_file: bool,
    /// The type of the frame in hand, and where in the file its next data belongs. ZFILE has its flags there.
    frame: u8,
    position: u64,
    progress: Progress,
    failures: u32,
    /// After a silence, the digits of the header that we sent, and the last bytes since.
    echo: Option<(Vec<u8>, Vec<u8>)>,
}

impl Receiver {
    pub fn new(inbox: Inbox) -> Self {
        let (reader, progress) = Default::default();
        Self {
            inbox,
            reader,
            stage: Stage::New,
            abilities: CANFDX | CANOVIO | CANFC32,
            is_last_file: false,
            frame: ZRQINIT,
            position: 0,
            progress,
            failures: 0,
            echo: None,
        }
    }

    /// Says what we are waiting for.
    fn ask(&mut self, out: &mut Vec<u8>) {
        self.reader.seek_header();
        match self.stage {
            Stage::InFile => hex_header(ZRPOS, self.progress.done as u32, out),
            Stage::Closing(_) => hex_header(ZFIN, 0, out),
            _ => hex_header(ZRINIT, self.abilities, out),
        }
    }

    fn ask_again(&mut self, why: &str, out: &mut Vec<u8>) -> Result<()> {
        self.failures += 1;
        ensure!(self.failures < TRIES, "{why}");
        self.ask(out);
        Ok(())
    }

    /// Whether a shell repeats our header. lrzsz flushes its own cancel away when it is killed on a pseudo-terminal.
    fn is_echoed(&mut self, bytes: &[u8]) -> bool {
        let Some((digits, heard)) = &mut self.echo else { return false };
        heard.drain(..heard.len().saturating_sub(digits.len()));
        heard.extend(bytes);
        heard.windows(digits.len()).any(|window| window == digits)
    }

    fn on_event(&mut self, event: Event, out: &mut Vec<u8>) -> Result<()> {
        let (in_file, done) = (self.stage == Stage::InFile, self.progress.done);
        match event {
            // On a slow line a sender may give up while its last bytes still wait in a buffer.
            Event::Cancelled
                if self.stage == Stage::AfterLastFile || matches!(self.stage, Stage::Closing(_)) =>
            {
                self.stage = Stage::Closing(0)
            }
            Event::Cancelled | Event::Header(ZABORT | ZFERR, _) => {
                self.stage = Stage::Cancelled;
                bail!(HOST_CANCELLED);
            }
            Event::Header(ZCOMMAND, _) => bail!("the host asked to run a command here, which is never done"),
            Event::Header(ZFIN, _) if in_file => bail!("the host stopped within {}", self.progress.name),
            Event::Header(ZFIN, _) => {
                self.stage = Stage::Closing(2);
                self.ask(out);
            }
            Event::Header(ZDATA, at) if !in_file || u64::from(at) > done => self.ask(out),
            Event::Header(kind @ (ZSINIT | ZFILE | ZDATA), at) => {
                (self.frame, self.position) = (kind, at.into())
            }
            // One at another position left the sender before our ZRPOS came.
            Event::Header(ZEOF, at) if in_file && u64::from(at) == done => {
                self.inbox.finish()?;
                self.stage = if self.is_last_file { Stage::AfterLastFile } else { Stage::BetweenFiles };
                self.ask(out);
            }
            Event::Header(ZRQINIT | ZEOF, _) if !in_file => self.ask(out),
            Event::Header(..) => {}
            Event::Data(data, end) if self.frame == ZDATA => self.on_data(&data, end, out)?,
            Event::Data(data, _) if self.frame == ZFILE => self.on_file(&data, out)?,
            Event::Data(..) => hex_header(ZACK, 0, out),
            Event::Damaged => self.ask_again("the line damages too much", out)?,
            Event::Noise => self.ask(out),
        }
        Ok(())
    }

    /// `about` is the name, NUL, and perhaps the size and more.
    fn on_file(&mut self, about: &[u8], out: &mut Vec<u8>) -> Result<()> {
        ensure!(
            self.stage != Stage::InFile || self.progress.done == 0,
            "the host stopped within {}",
            self.progress.name
        );
        let mut announced = Announced::read(about);
        announced.is_text = self.position as u32 & (0xff << 24) == ZCNL;
        self.progress = self.inbox.begin(&announced)?;
        check_size(&self.progress.name, announced.size.unwrap_or(0))?;
        (self.stage, self.failures, self.is_last_file) = (Stage::InFile, 0, announced.is_last);
        self.ask(out);
        Ok(())
    }

    fn on_data(&mut self, data: &[u8], end: End, out: &mut Vec<u8>) -> Result<()> {
        self.echo = None;
        // A sender that was asked twice goes back twice.
        let known = self.progress.done.saturating_sub(self.position) as usize;
        self.position += data.len() as u64;
        check_size(&self.progress.name, self.position)?;
        self.inbox.write(data.get(known..).unwrap_or_default())?;
        (self.progress.done, self.failures) = (self.progress.done.max(self.position), 0);
        if end.wants_ack {
            hex_header(ZACK, self.position as u32, out);
        }
        Ok(())
    }
}

impl Transfer for Receiver {
    fn observe(&mut self, line: Line) {
        self.abilities |= if line.spoils_controls { ESCCTL } else { 0 };
    }

    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        if self.is_echoed(bytes) {
            self.on_event(Event::Cancelled, out)?;
        }
        let mut rest = bytes;
        while let Some(&byte) = rest.first() {
            match self.stage {
                Stage::Closing(0) => break,
                // The reader would go on past it, and take the prompt for noise.
                Stage::Closing(_) if is_flow(byte) => rest = &rest[1..],
                // Anything but "OO" or another ZFIN is the host's prompt.
                Stage::Closing(left) if self.reader.is_between_frames() && byte != b'*' => {
                    self.stage = Stage::Closing(if byte == b'O' { left - 1 } else { 0 });
                    rest = &rest[usize::from(byte == b'O')..];
                }
                _ => self.reader.next(&mut rest).map_or(Ok(()), |event| self.on_event(event, out))?,
            }
        }
        Ok(bytes.len() - rest.len())
    }

    fn produce(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.stage == Stage::New {
            self.stage = Stage::BetweenFiles;
            self.ask(out);
        }
        Ok(())
    }

    fn patience(&self) -> Duration {
        Duration::from_secs(if matches!(self.stage, Stage::Closing(_)) { 1 } else { 5 })
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if matches!((self.stage, self.failures), (Stage::Closing(_), _) | (Stage::AfterLastFile, 1..)) {
            self.stage = Stage::Closing(0);
            return Ok(());
        }
        let start = out.len() + b"**\x18B".len();
        self.ask_again("the host does not answer", out)?;
        let digits = out[start..].iter().copied().take_while(u8::is_ascii_hexdigit).collect();
        self.echo = (self.stage == Stage::InFile).then_some((digits, Vec::new()));
        Ok(())
    }

    fn host_ended(&mut self, _: bool) {
        if matches!(self.stage, Stage::Closing(_) | Stage::AfterLastFile) {
            self.stage = Stage::Closing(0);
        }
    }

    fn progress(&self) -> Progress {
        Progress { pending: self.reader.pending(), ..self.progress.clone() }
    }

    fn finished(&self) -> Option<Vec<String>> {
        (self.stage == Stage::Closing(0)).then(|| self.inbox.saved())
    }

    fn parting(&self) -> Vec<u8> {
        if self.stage == Stage::Cancelled { Vec::new() } else { CANCEL.to_vec() }
    }
}
