//! Scripts: reading their lines, and running them on a session.
//!
//! `runner.rs` carries out one command at a time, for an unattended run or for the login of a live one.

mod fields;
mod login;
pub mod parse;
mod runner;
mod search;
mod sought;
#[cfg(test)]
mod tests;
mod transfer;
mod unattended;

use std::fs::File;
use std::io::{Read, Write};
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};

pub use self::login::Login;
use self::parse::{Command, parse};
#[cfg(test)]
pub use self::tests::run as run_on;
use self::unattended::{Interrupted, Unattended};
use crate::emulator::{Model, Terminal};
use crate::keyboard::Keymap;
use crate::link::cause;
use crate::session::Session;
use crate::text::unreadable;

const LONGEST_LINE: usize = 1 << 20;
const LONGEST_FILE: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Acknowledge {
    Never,
    /// With a line that says `ok`.
    EachCommand,
}

/// A mistake in the script itself.
#[derive(Debug)]
pub struct BadScript(String);

impl std::fmt::Display for BadScript {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for BadScript {}

/// What a script needs to know of the program around it.
#[derive(Clone)]
pub struct Surroundings {
    pub model: Model,
    pub keymap: Keymap,
    /// The screen as a PNG file.
    pub picture: fn(&Terminal) -> Vec<u8>,
    /// Whether a name is that of a command of a live run, which a script cannot give.
    pub is_live_command: fn(&str) -> bool,
}

pub struct Script {
    name: String,
    surroundings: Surroundings,
    /// Where more lines may come from.
    input: Option<File>,
    text: Vec<u8>,
    /// The length of its last line, which has no end yet.
    open_line: usize,
    /// How much of `text` has been run, and how many lines that is.
    done: (usize, usize),
}

impl Script {
    /// A file is read and checked whole. Anything else is read a line at a time, as it is run.
    pub fn new(input: File, name: String, surroundings: Surroundings) -> Result<Self> {
        let whole = input.metadata()?.is_file();
        let mut script =
            Self { name, surroundings, input: Some(input), text: Vec::new(), open_line: 0, done: (0, 0) };
        if whole {
            script.check_whole()?;
        }
        Ok(script)
    }

    fn check_whole(&mut self) -> Result<()> {
        while self.input.is_some() {
            self.read_more()?;
            ensure!(
                self.text.len() <= LONGEST_FILE,
                BadScript(format!(
                    "{} is too large to check (over 16 MiB): send it through a pipe",
                    self.name
                ))
            );
        }
        self.text = crate::text::decode(&self.text)
            .map_err(|error| BadScript(format!("{}: {error}", self.name)))?
            .into_bytes();
        while self.next_command()?.is_some() {}
        self.done = (0, 0);
        Ok(())
    }

    fn read_more(&mut self) -> Result<()> {
        let mut buffer = [0; 4096];
        match self.input.as_mut().map_or(Ok(0), |input| input.read(&mut buffer)) {
            Ok(0) => self.input = None,
            Ok(count) => {
                self.text.extend(&buffer[..count]);
                let after_end = buffer[..count].iter().rev().position(|&byte| byte == b'\n');
                self.open_line = after_end.unwrap_or(self.open_line + count);
            }
            Err(error) if crate::link::would_block(&error) => {}
            Err(error) => return Err(unreadable(&self.name, &error)),
        }
        ensure!(
            self.open_line <= LONGEST_LINE,
            BadScript(format!("{} has a line of more than 1 MiB", self.name))
        );
        Ok(())
    }

    /// The next command among the lines in hand, and how to name its line.
    fn next_command(&mut self) -> Result<Option<(Command, String)>> {
        while let Some(line) = self.text[self.done.0..].split_inclusive(|&byte| byte == b'\n').next()
            && (line.ends_with(b"\n") || self.input.is_none())
        {
            self.done = (self.done.0 + line.len(), self.done.1 + 1);
            let line = String::from_utf8_lossy(line);
            let place = || {
                format!("{}, line {}: {}", self.name, self.done.1, line.trim().replace(char::is_control, " "))
            };
            if let Some(command) = parse(&line, &self.surroundings)
                .map_err(|error| BadScript(format!("{}: {error:#}", place())))?
            {
                return Ok(Some((command, place())));
            }
        }
        Ok(None)
    }

    /// Gives the exit status.
    pub fn run(
        mut self,
        session: Session,
        timeout: Duration,
        acknowledge: Acknowledge,
        out: &mut dyn Write,
    ) -> Result<u8> {
        let mut runner = Unattended::new(session, self.surroundings.clone(), timeout)?;
        let outcome = self.run_lines(&mut runner, acknowledge, out);
        let outcome = outcome.or_else(|error| error.downcast().map(|Interrupted(status)| status));
        let status = runner.close(*outcome.as_ref().unwrap_or(&1));
        outcome.map(|_| status)
    }

    fn run_lines(
        &mut self,
        runner: &mut Unattended,
        acknowledge: Acknowledge,
        out: &mut dyn Write,
    ) -> Result<u8> {
        runner.await_link()?;
        loop {
            while let Some((command, place)) = self.next_command()? {
                let mut answer = Vec::new();
                runner.run(command, &mut answer).map_err(|error| runner.explain(error, &place))?;
                if acknowledge == Acknowledge::EachCommand {
                    answer.extend(b"ok\n");
                }
                // Even a reader that has gone is a failure here, as the rest of the script is not run.
                out.write_all(&answer)
                    .and_then(|()| out.flush())
                    .map_err(|error| anyhow!("{place}: cannot write the output: {}", cause(&error)))?;
            }
            self.text.drain(..std::mem::take(&mut self.done.0));
            match &self.input {
                Some(input) => runner.await_input(input)?,
                None => {
                    return runner
                        .finish()
                        .map_err(|error| runner.explain(error, &format!("at the end of {}", self.name)));
                }
            }
            self.read_more()?;
        }
    }
}
