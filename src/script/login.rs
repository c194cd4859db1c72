//! The script of a live run, which starts afresh on each connection. The live loop drives it.

use std::fs::File;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};

use super::runner::Runner;
use super::{Script, Surroundings};
use crate::session::Session;

const USUAL_TIMEOUT: Duration = Duration::from_secs(10);

pub struct Login {
    script: Script,
    runner: Option<Runner>,
    /// The connection that it was last started on.
    connection: Option<u64>,
}

impl Login {
    /// Reads and checks all of it, even from a pipe.
    pub fn new(input: File, name: String, surroundings: Surroundings) -> Result<Self> {
        let mut script = Script::new(input, name, surroundings)?;
        if script.input.is_some() {
            script.check_whole()?;
        }
        Ok(Self { script, runner: None, connection: None })
    }

    pub fn is_running(&self) -> bool {
        self.runner.is_some()
    }

    pub fn wake_at(&self, session: &Session) -> Option<Instant> {
        self.runner.as_ref()?.wake_at(session)
    }

    /// Gives how many bytes it had typed that will not be sent.
    pub fn cancel(&mut self, session: &mut Session) -> usize {
        self.stop(session);
        session.cancel_transfer();
        if session.transfer_status().is_some() { 0 } else { session.stop_sending() }
    }

    fn stop(&mut self, session: &mut Session) {
        (self.runner, session.intake.trail) = (None, None);
    }

    /// Goes as far as it can without waiting. An error stops the script.
    pub fn advance(&mut self, session: &mut Session, traffic: bool) -> Result<()> {
        if session.link().is_cut() && session.link().starts_afresh() && self.is_running() {
            self.cancel(session);
        }
        if !session.link().is_cut() && self.connection.replace(session.connection.number()) != self.connection
        {
            self.script.done = (0, 0);
            self.runner = Some(Runner::new(session, self.script.surroundings.clone(), USUAL_TIMEOUT));
        }
        let outcome = self.run_lines(session, traffic);
        if outcome.is_err() {
            self.cancel(session);
        } else if self.runner.as_ref().is_some_and(|runner| !runner.is_busy()) {
            self.stop(session);
        }
        // The bar is short, so the line's number and the reason come first.
        outcome.map_err(|error| anyhow!("Script failed at line {}: {error:#}", self.script.done.1))
    }

    fn run_lines(&mut self, session: &mut Session, traffic: bool) -> Result<()> {
        let Some(runner) = &mut self.runner else { return Ok(()) };
        runner.advance(session, traffic)?;
        while !runner.is_busy()
            && let Some((command, _)) = self.script.next_command()?
        {
            // Standard output is the user's screen, so what a command prints is dropped.
            runner.begin(command, session, &mut std::io::sink())?;
            runner.advance(session, false)?;
        }
        Ok(())
    }
}
