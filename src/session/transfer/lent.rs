//! A command of the user's that has the line for a while. It gets a pseudo-terminal, as Kermit wants one.

use std::os::fd::BorrowedFd;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use tempfile::NamedTempFile;

use crate::link::{Link, Program, Pty, Received, TermEntry, Typing, WindowSize};

const LAST_WAIT: Duration = Duration::from_secs(2);

pub struct Lent {
    command: String,
    pty: Pty,
    /// Its standard error, which is no business of the host's.
    errors: NamedTempFile,
}

impl Lent {
    pub fn start(command: &str, size: WindowSize, typing: Typing) -> Result<Self> {
        let errors = NamedTempFile::new()?;
        let args = vec![
            "-c".into(),
            r#"exec 2>"$1"; eval "$2""#.into(),
            "sh".into(),
            errors.path().into(),
            command.into(),
        ];
        let term = TermEntry { name: "dumb".to_owned(), entry: None };
        let pty = Pty::spawn(Program {
            path: "/bin/sh".into(),
            args,
            term,
            size,
            typing,
            up: Vec::new(),
            raw: true,
        })?;
        Ok(Self { command: command.to_owned(), pty, errors })
    }

    pub fn fd(&self) -> Option<BorrowedFd<'_>> {
        self.pty.fd()
    }

    pub fn look_at_child(&mut self) -> Result<()> {
        self.pty.look_at_child()
    }

    /// Gives the command the last bytes of a host that has gone, and a moment to end in.
    pub fn finish(&mut self, heard: &mut Vec<u8>) -> Result<Option<String>> {
        let began = Instant::now();
        while began.elapsed() < LAST_WAIT {
            self.look_at_child()?;
            if let Some(done) = self.exchange(heard, Some(&mut Vec::new()))? {
                return Ok(Some(done));
            }
            std::thread::sleep(LAST_WAIT / 400);
        }
        Ok(None)
    }

    /// Passes bytes to the command, and from it if there is room in `out`. Gives the command once it has ended well,
    /// and then what it left unread is in `heard` again.
    pub fn exchange(&mut self, heard: &mut Vec<u8>, out: Option<&mut Vec<u8>>) -> Result<Option<String>> {
        let mut buffer = [0; 4096];
        let received = if out.is_some() { self.pty.receive(&mut buffer)? } else { Received::Nothing };
        if matches!(received, Received::Ended(_)) {
            heard.splice(..0, self.pty.take_unread());
        }
        match received {
            Received::Bytes(count) => out.into_iter().for_each(|out| out.extend(&buffer[..count])),
            Received::Ended(ending) if ending.status == 0 => return Ok(Some(self.command.clone())),
            Received::Ended(ending) => {
                let said = String::from_utf8_lossy(&std::fs::read(self.errors.path()).unwrap_or_default())
                    .into_owned();
                let last = said
                    .lines()
                    .rfind(|line| !line.trim().is_empty())
                    .map(|line| format!(": {}", line.trim()));
                bail!("the command ended with status {}{}", ending.status, last.unwrap_or_default());
            }
            _ => {}
        }
        if !heard.is_empty() && self.pty.fd().is_some() {
            self.pty.forbid_echo();
            heard.drain(..self.pty.send(heard)?);
        }
        Ok(None)
    }
}
