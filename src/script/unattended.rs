//! The loop of `visterm script`, which has no user and so may sleep until a command is done.

use std::fs::File;
use std::io::Write;
use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use nix::poll::PollFlags;

use super::Surroundings;
use super::parse::Command;
use super::runner::Runner;
use crate::session::{News, Poller, Session, fatal};
use crate::text::complain;

/// After the last key, the host gets this long to answer before it is hung up on.
const LAST_WORD: Duration = Duration::from_millis(200);

/// A signal ended the run, with this status.
#[derive(Debug)]
pub struct Interrupted(pub u8);

impl std::fmt::Display for Interrupted {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

/// What ended a sleep.
struct Woken {
    input: bool,
    traffic: bool,
}

pub struct Unattended {
    session: Session,
    runner: Runner,
    poller: Poller,
}

impl Unattended {
    pub fn new(mut session: Session, surroundings: Surroundings, timeout: Duration) -> Result<Self> {
        let poller = Poller::new(&[])?;
        session.look_at_child()?;
        Ok(Self { runner: Runner::new(&mut session, surroundings, timeout), session, poller })
    }

    pub fn close(mut self, status: u8) -> u8 {
        // The transfer's command has said so already.
        self.session.transfers.cut_off = None;
        self.session.close(status, self.runner.timeout)
    }

    /// Adds the script's line and the screen to an error of the script's.
    pub fn explain(&self, error: anyhow::Error, place: &str) -> anyhow::Error {
        if error.is::<Interrupted>() {
            return error;
        }
        anyhow!("{place}: {error:#}\n{}", self.session.terminal().screen().all_text().trim_end())
    }

    fn service(&mut self) -> Result<()> {
        self.session.service()?;
        // How a transfer went is its command's to say, and a lost file is named at the end.
        let news =
            self.session.take_news().into_iter().filter(|news| {
                !matches!(news, News::Transfer(_) | News::TransferFailed(_) | News::Recording(_))
            });
        news.filter_map(|news| news.message()).for_each(|news| complain(&news));
        Ok(())
    }

    /// Sleeps until something happens, and serves the session.
    fn turn(&mut self, input: Option<&File>, deadline: Option<Instant>) -> Result<Woken> {
        let [link, lent, recorder, port] = self.session.interests();
        let interests = [input.map(|input| (input.as_fd(), PollFlags::POLLIN)), link, lent, recorder, port];
        let ([input, link, lent, ..], signals) =
            self.poller.wait(interests, deadline.into_iter().chain(self.session.wake_at()).min())?;
        if let Some(ending) = fatal(&signals) {
            return Err(Interrupted(ending.status).into());
        }
        if !signals.is_empty() {
            self.session.look_at_child()?;
        }
        self.service()?;
        Ok(Woken { input: !input.is_empty(), traffic: !(link | lent).is_empty() })
    }

    /// Under `--reconnect`, the host has as long to come up as a wait has.
    pub fn await_link(&mut self) -> Result<()> {
        let until = Instant::now() + self.runner.timeout;
        while self.session.link().is_cut() {
            let link = self.session.link();
            let (place, why) =
                (link.place().unwrap_or_default(), link.outage().unwrap_or("no device has come"));
            ensure!(Instant::now() < until, "cannot connect to {place}: {why}");
            self.turn(None, Some(until))?;
        }
        Ok(())
    }

    pub fn await_input(&mut self, input: &File) -> Result<()> {
        self.service()?;
        while !self.turn(Some(input), None)?.input {}
        Ok(())
    }

    pub fn run(&mut self, command: Command, out: &mut dyn Write) -> Result<()> {
        let waits = matches!(command, Command::Wait(_));
        self.runner.begin(command, &mut self.session, out)?;
        if waits {
            self.service()?;
        }
        self.runner.advance(&mut self.session, false)?;
        while self.runner.is_busy() {
            let woken = self.turn(None, self.runner.wake_at(&self.session))?;
            self.runner.advance(&mut self.session, woken.traffic)?;
        }
        Ok(())
    }

    /// Gives the host a moment to take the last keys, and then the exit status.
    pub fn finish(&mut self) -> Result<u8> {
        let until = Instant::now() + LAST_WORD;
        while self.runner.unanswered && self.session.ending().is_none() && Instant::now() < until {
            self.turn(None, Some(until))?;
        }
        // A link that failed is a failure, whether or not the script waited for its end.
        let failure =
            self.session.ending().filter(|ending| ending.message.is_some()).map(|ending| ending.status);
        Ok(self.runner.status.max(failure.unwrap_or(0)))
    }
}
