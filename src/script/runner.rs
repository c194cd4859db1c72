//! What each of a script's commands does.

use std::fs::File;
use std::io::Write;
use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail, ensure};
use nix::poll::PollFlags;

use super::Surroundings;
use super::fields::fields;
use super::parse::{Command, Condition};

use crate::emulator::{Cap, Key};
use crate::json;
use crate::link::cause;
use crate::screen::{Pos, Seen};
use crate::session::{News, Poller, Session, fatal};
use crate::text::complain;

/// After the last key, the host gets this long to answer before it is hung up on.
const LAST_WORD: Duration = Duration::from_millis(200);

/// Nothing announces that a serial driver has sent all, so it is asked this often.
const SENDING_CHECK: Duration = Duration::from_millis(20);

/// A signal ended the run, with this status.
#[derive(Debug)]
pub struct Interrupted(pub u8);

impl std::fmt::Display for Interrupted {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

pub struct Runner {
    session: Session,
    surroundings: Surroundings,
    poller: Poller,
    timeout: Duration,
    /// When the host last sent anything, or the present wait began.
    last_heard: Instant,
    /// Keys have been pressed since the last wait.
    unanswered: bool,
    /// The host's own, once the script has waited for its exit.
    status: u8,
}

impl Runner {
    pub fn new(mut session: Session, surroundings: Surroundings, timeout: Duration) -> Result<Self> {
        let poller = Poller::new(&[])?;
        session.look_at_child()?;
        Ok(Self {
            session,
            surroundings,
            poller,
            timeout,
            last_heard: Instant::now(),
            unanswered: false,
            status: 0,
        })
    }

    pub fn close(self, status: u8) -> u8 {
        self.session.close(status, self.timeout)
    }

    /// Adds the script's line and the screen to an error of the script's.
    pub fn explain(&self, error: anyhow::Error, place: &str) -> anyhow::Error {
        if error.is::<Interrupted>() {
            return error;
        }
        anyhow!("{place}: {error:#}\n{}", self.session.terminal().screen().all_text().trim_end())
    }

    fn service(&mut self) -> Result<()> {
        let before = self.session.received();
        self.session.service()?;
        if self.session.received() != before {
            self.last_heard = Instant::now();
        }
        self.session.take_news().iter().filter_map(News::message).for_each(|news| complain(&news));
        Ok(())
    }

    /// Sleeps until something happens, and serves the session. Says whether `input` can be read.
    fn turn(&mut self, input: Option<&File>, deadline: Option<Instant>) -> Result<bool> {
        let [link, recorder, lent] = self.session.interests();
        let interests = [input.map(|input| (input.as_fd(), PollFlags::POLLIN)), link, recorder, lent];
        let ([readable, ..], signals) =
            self.poller.wait(interests, deadline.into_iter().chain(self.session.wake_at()).min())?;
        if let Some(ending) = fatal(&signals) {
            return Err(Interrupted(ending.status).into());
        }
        if !signals.is_empty() {
            self.session.look_at_child()?;
        }
        self.service()?;
        Ok(!readable.is_empty())
    }

    pub fn await_input(&mut self, input: &File) -> Result<()> {
        self.service()?;
        while !self.turn(Some(input), None)? {}
        Ok(())
    }

    fn region(&self, at: Pos, width: usize) -> String {
        self.session
            .terminal()
            .screen()
            .seen(at.row)
            .skip(at.col)
            .take(width)
            .filter_map(|seen| seen.glyph)
            .collect()
    }

    fn cursor(&self) -> Pos {
        self.session.terminal().screen().cursor_near_display()
    }

    fn holds(&self, condition: &Condition) -> bool {
        let (terminal, ended) = (self.session.terminal(), self.session.ending().is_some());
        match condition {
            Condition::Text(text, Some(at)) => {
                at.row < terminal.screen().rows() && self.region(*at, usize::MAX).starts_with(text)
            }
            Condition::Text(text, None) => {
                let rows =
                    (0..terminal.screen().rows()).map(|row| self.region(Pos { row, col: 0 }, usize::MAX));
                rows.chain(terminal.screen().seen_footer().map(Seen::text))
                    .chain([terminal.screen().all_text()])
                    .any(|row| row.contains(text))
            }
            Condition::Cursor(at) => self.cursor() == *at,
            Condition::Unlocked => !terminal.chassis().keyboard_lock,
            Condition::Quiet(spell) => {
                ended || (self.last_heard.elapsed() >= *spell && self.session.unsent() == 0)
            }
            Condition::Exit => ended,
            Condition::Sent => ended || (self.session.unsent() == 0 && !self.session.is_signalling()),
        }
    }

    fn wait(&mut self, condition: &Condition, timeout: Duration) -> Result<()> {
        let (mut began, mut unsent) = (Instant::now(), self.session.unsent());
        self.last_heard = began;
        self.service()?;
        while !self.holds(condition) {
            // Under --char-delay, the time that typing takes does not count.
            if std::mem::replace(&mut unsent, self.session.unsent()) > unsent && *condition == Condition::Sent
            {
                began = Instant::now();
            }
            ensure!(self.session.ending().is_none(), "the host ended first");
            ensure!(began.elapsed() < timeout, "timed out after {} s", timeout.as_secs_f64());
            let quiet =
                if let Condition::Quiet(spell) = condition { Some(self.last_heard + *spell) } else { None };
            let sending = (unsent > 0).then(|| Instant::now() + SENDING_CHECK);
            let deadlines = [quiet.filter(|&at| at > Instant::now()), sending, Some(began + timeout)];
            self.turn(None, deadlines.into_iter().flatten().min())?;
        }
        Ok(())
    }

    /// Typing waits for a locked keyboard, as an operator would.
    fn press(&mut self, keys: Vec<Key>, press: fn(&mut Session, Key)) -> Result<()> {
        if keys.iter().any(|&key| self.session.terminal().cannot_send(key)) {
            bail!(
                "nothing was typed: a character cannot be sent in this encoding (see the setting encoding)"
            );
        }
        for key in keys {
            if self.session.terminal().chassis().keyboard_lock
                && !matches!(key, Key::Plain(Cap::Unlock | Cap::Reset) | Key::Signal(_))
            {
                self.wait(&Condition::Unlocked, self.timeout)
                    .map_err(|error| error.context("the keyboard is locked"))?;
            }

            ensure!(self.session.ending().is_none(), "the host has ended");
            ensure!(!self.session.link().is_down(), "the link is down");
            press(&mut self.session, key);
        }
        self.unanswered = true;
        self.wait(&Condition::Sent, self.timeout)
    }

    pub fn run(&mut self, command: Command, out: &mut dyn Write) -> Result<()> {
        let screen = self.session.terminal().screen();
        match command {
            Command::Wait(condition) => {
                self.wait(&condition, self.timeout)?;
                self.unanswered = false;
                if let (Condition::Exit, Some(ending)) = (condition, self.session.ending()) {
                    self.status = ending.status;
                }
            }
            Command::Press(keys) => {
                let keys = keys
                    .into_iter()
                    .flat_map(|key| self.surroundings.keymap.as_return(key, self.session.terminal()));
                self.press(keys.collect(), Session::press)?
            }
            Command::Secret(text) => {
                self.press(text.chars().map(Key::Char).collect(), Session::press_unrecorded)?
            }
            Command::Screen => out.write_all(screen.all_text().as_bytes())?,
            Command::Cursor => writeln!(out, "{} {}", self.cursor().row, self.cursor().col)?,
            Command::Read { at, width, height } => {
                (at.row..screen.rows()).take(height).try_for_each(|row| {
                    writeln!(out, "{}", self.region(Pos { row, ..at }, width).trim_end())
                })?;
            }
            Command::Fields => json::write_line(&fields(screen), out)?,
            Command::Png(path) => std::fs::write(&path, (self.surroundings.picture)(self.session.terminal()))
                .map_err(|error| anyhow!("cannot write {}: {}", path.display(), cause(&error)))?,
        }
        Ok(())
    }

    /// Gives the host a moment to take the last keys, and then the exit status.
    pub fn finish(&mut self) -> Result<u8> {
        let until = Instant::now() + LAST_WORD;
        while self.unanswered && self.session.ending().is_none() && Instant::now() < until {
            self.turn(None, Some(until))?;
        }
        // A link that failed is a failure, whether or not the script waited for its end.
        let failure =
            self.session.ending().filter(|ending| ending.message.is_some()).map(|ending| ending.status);
        Ok(self.status.max(failure.unwrap_or(0)))
    }
}
