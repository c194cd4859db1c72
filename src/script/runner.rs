//! What each of a script's commands does. Nothing here blocks: whoever has the loop serves the session.

use std::collections::VecDeque;
use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::Surroundings;
use super::fields::fields;
use super::parse::{Command, Condition};
use super::search::Search;
use super::sought::region;
use super::transfer::Moving;
use crate::emulator::{Cap, Key};
use crate::json;
use crate::link::cause;
use crate::screen::Pos;
use crate::session::{Session, Trail};

/// What is left to do of a command.
enum Task {
    Wait(Condition),
    Type(VecDeque<Key>, fn(&mut Session, Key)),
    Transfer(Moving),
    Sleep(Instant),
}

pub struct Runner {
    surroundings: Surroundings,
    pub timeout: Duration,
    task: Option<Task>,
    /// When the present wait began.
    began: Instant,
    /// When the host last sent anything, or the present wait began.
    last_heard: Instant,
    /// The session's count when we last looked.
    received: u64,
    search: Search,
    /// Keys have been pressed since the last wait.
    pub unanswered: bool,
    /// The host's own, once the script has waited for its exit.
    pub status: u8,
}

impl Runner {
    pub fn new(session: &mut Session, surroundings: Surroundings, timeout: Duration) -> Self {
        session.intake.trail = Some(Trail::default());
        Self {
            surroundings,
            timeout,
            task: None,
            began: session.now(),
            last_heard: session.now(),
            received: session.intake.received(),
            search: Search::new(session),
            unanswered: false,
            status: 0,
        }
    }

    /// Starts a command, which [`Self::advance`] sees to its end.
    pub fn begin(&mut self, command: Command, session: &mut Session, out: &mut dyn Write) -> Result<()> {
        (self.began, self.last_heard) = (session.now(), session.now());
        let foreseen = session.terminal().foreseen(&mut drop);
        let terminal = foreseen.as_ref().unwrap_or(session.terminal());
        let screen = terminal.screen();
        let (keymap, cursor) = (&self.surroundings.keymap, screen.cursor_near_display());
        let typing = |keys: VecDeque<Key>, press| {
            if keys.iter().any(|&key| terminal.cannot_send(key)) {
                bail!(
                    "nothing was typed: a character cannot be sent in this encoding (see the setting encoding)"
                );
            }
            Ok(Some(Task::Type(keys, press)))
        };
        match command {
            Command::Wait(condition) => self.task = Some(Task::Wait(condition)),
            Command::Sleep(time) => self.task = Some(Task::Sleep(session.now() + time)),
            Command::Line(line, level) => {
                session.set_modem_line(line, level)?;
                self.task = Some(Task::Wait(Condition::Sent));
                self.has_spoken(session);
            }
            Command::Timeout(timeout) => self.timeout = timeout,
            Command::Press(keys) => {
                let keys = keys.into_iter().flat_map(|key| keymap.as_return(key, terminal));
                self.task = typing(keys.collect(), Session::press)?
            }
            Command::Secret(text) => {
                self.task = typing(text.chars().map(Key::Char).collect(), Session::press_secret)?;
                session.hide_secret(&text);
            }
            Command::Transfer(request) => {
                self.task = Some(Task::Transfer(request.start(session, keymap)?));
                self.has_spoken(session);
            }
            Command::Screen => out.write_all(screen.all_text().as_bytes())?,
            Command::Cursor => writeln!(out, "{} {}", cursor.row, cursor.col)?,
            Command::Read { at, width, height } => {
                (at.row..screen.rows()).take(height).try_for_each(|row| {
                    writeln!(out, "{}", region(screen, Pos { row, ..at }, width).trim_end())
                })?;
            }
            Command::Fields => json::write_line(&fields(screen), out)?,
            Command::Png(path) => std::fs::write(&path, (self.surroundings.picture)(terminal))
                .map_err(|error| anyhow!("cannot write {}: {}", path.display(), cause(&error)))?,
        }
        Ok(())
    }

    pub fn is_busy(&self) -> bool {
        self.task.is_some()
    }

    /// Call it after the session is served. `traffic` says that the link or a lent command woke the loop.
    pub fn advance(&mut self, session: &mut Session, traffic: bool) -> Result<()> {
        if std::mem::replace(&mut self.received, session.intake.received()) != self.received {
            self.last_heard = session.now();
        }
        self.task = match self.task.take() {
            Some(Task::Wait(condition)) => {
                (!self.is_met(&condition, session)?).then_some(Task::Wait(condition))
            }
            Some(Task::Type(keys, press)) => Some(self.press(keys, press, session)?),
            Some(Task::Transfer(mut moving)) => {
                (!moving.is_done(session, self.timeout, traffic)?).then_some(Task::Transfer(moving))
            }
            Some(Task::Sleep(until)) => (session.now() < until).then_some(Task::Sleep(until)),
            None => None,
        };
        Ok(())
    }

    pub fn wake_at(&self, session: &Session) -> Option<Instant> {
        let now = session.now();
        let own = match self.task.as_ref()? {
            Task::Transfer(_) => return None,
            Task::Wait(Condition::Sent) if session.wire().is_clear() => Some(now),
            Task::Sleep(until) => return Some(*until),
            Task::Wait(Condition::Text(_)) => self.search.wake_at(),
            Task::Wait(Condition::Quiet(spell)) => {
                Some(self.last_heard + *spell).filter(|&at| at > now || session.wire().unsent() == 0)
            }
            _ => None,
        };
        own.into_iter().chain([self.began + self.timeout]).min()
    }

    /// What the host wrote before now is no answer to what was just sent.
    fn has_spoken(&mut self, session: &mut Session) {
        session.intake.trail.iter_mut().for_each(|trail| trail.pass(usize::MAX));
        (self.unanswered, self.began) = (true, session.now());
    }

    fn is_met(&mut self, condition: &Condition, session: &mut Session) -> Result<bool> {
        let (ended, unsent) = (session.ending().is_some(), session.wire().unsent());
        let holds = match condition {
            Condition::Text(sought) => self.search.finds(sought, session),
            Condition::Cursor(at) => {
                session.terminal().screen().cursor_near_display() == *at
                    && (!self.search.has_old_screen()
                        || session.intake.trail.as_ref().is_some_and(|trail| !trail.text().is_empty()))
            }
            Condition::Unlocked => !session.terminal().chassis().keyboard_lock,
            Condition::Quiet(spell) => ended || (session.now() >= self.last_heard + *spell && unsent == 0),
            Condition::Exit => ended,
            Condition::Sent => ended || session.wire().is_clear(),
        };
        let sending = matches!(condition, Condition::Sent);
        if holds {
            self.unanswered &= sending;
            if let (Condition::Exit, Some(ending)) = (condition, session.ending()) {
                self.status = ending.status;
            }
            return Ok(true);
        }
        // The time that sending takes does not count, however slow the line or long the pauses.
        if sending && !session.wire().is_stalled() && !session.link().is_cut() {
            self.began = session.now();
        }
        self.may_wait(session).map(|()| false)
    }

    fn may_wait(&self, session: &Session) -> Result<()> {
        ensure!(session.ending().is_none(), "the host ended first");
        let (seconds, unsent) = (self.timeout.as_secs_f64(), session.wire().unsent());
        let waiting =
            if unsent > 0 { format!(", with {unsent} bytes still to be sent") } else { String::new() };
        ensure!(session.now() < self.began + self.timeout, "timed out after {seconds} s{waiting}");
        Ok(())
    }

    /// Typing waits for a locked keyboard, as an operator would.
    fn press(
        &mut self,
        mut keys: VecDeque<Key>,
        press: fn(&mut Session, Key),
        session: &mut Session,
    ) -> Result<Task> {
        while let Some(&key) = keys.front() {
            if session.terminal().chassis().keyboard_lock
                && !matches!(key, Key::Plain(Cap::Unlock | Cap::Reset) | Key::Signal(_))
            {
                self.may_wait(session).context("the keyboard is locked")?;
                return Ok(Task::Type(keys, press));
            }
            ensure!(session.ending().is_none(), "the host has ended");
            ensure!(!session.link().is_down(), "the link is down");
            press(session, key);
            keys.pop_front();
            self.has_spoken(session);
        }
        Ok(Task::Wait(Condition::Sent))
    }
}
