//! The loop itself: wait, take what came, draw.
//!
//! `actions.rs` takes what the user does, `frame.rs` draws, and each other file adds one feature.

mod actions;
mod capture;
mod form;
mod frame;
mod graphics;
mod modem;
mod notices;
mod profile;
mod script;
mod transfer;

use std::path::PathBuf;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use nix::poll::PollFlags;
use nix::sys::signal::Signal;

use self::actions::Focus;
use self::graphics::Probe;
use self::notices::Notices;
use super::console::{Console, Outer, Vanished, in_background};
use super::messages::Messages;
use super::overlay::{LastTransfer, Overlay};
use super::schedule::Schedule;
use crate::emulator::Model;
use crate::keyboard::{Decoder, Keymap, Waiting};
use crate::link::Ending;
use crate::script::Login;
use crate::session::{Poller, Session, fatal};
use crate::settings::{Flow, Interface, Keyboard, Port};
use crate::terminals::terminfo::file::EntryFile;
use crate::view::{Glyphs, Style, View};

/// How long a paste may pause before we take it that its end was lost.
const PASTE_WAIT: Duration = Duration::from_secs(5);
/// How long a slow link may stall in the middle of a key's sequence or of an answer.
const SEQUENCE_WAIT: Duration = Duration::from_secs(1);

/// How long the reader of a recording may delay the exit of a user who has quit.
const READER_WAIT: Duration = Duration::from_secs(2);

/// Where Set-Up saves.
pub trait Profiles {
    /// The profile that this run uses.
    fn current(&self) -> Option<&str>;
    /// The profile, other than the one in use, that saving as `name` would do away with.
    fn would_replace(&self, name: &str) -> Option<String>;
    /// Gives the file that it wrote.
    fn save(
        &mut self,
        name: &str,
        model: &str,
        settings: &[(&str, &str)],
        port: Port,
        flow: Flow,
    ) -> Result<PathBuf>;
}

/// What the loop does after signals.
enum Next {
    GoOn,
    /// We were stopped, and what woke us is still to be read: SIGCONT, and perhaps SIGTERM with it.
    Wait,
    Exit(Ending),
}

struct App {
    session: Session,
    console: Console,
    outer: Outer,
    view: View,
    glyphs: Glyphs,
    interface: Interface,
    keymap: Keymap,
    /// What the bar says when nothing is amiss.
    help: String,
    decoder: Decoder,
    last_typed: Instant,
    focus: Focus,
    overlay: Option<Box<dyn Overlay>>,
    profiles: Box<dyn Profiles>,
    /// Set-Up can always come back to it, even if it was built from a terminfo entry.
    first_model: Model,
    /// The file that `--terminfo` names.
    entries: Option<Rc<EntryFile>>,
    /// `host-readback` was turned on by its shortcut, and so is not saved with a profile.
    readback_for_this_run: bool,
    notices: Notices,
    schedule: Schedule,
    probe: Probe,
    login: Option<Login>,
    last_transfer: LastTransfer,
    ending: Option<Ending>,
}

/// Runs `session` until it ends. Gives the exit status.
pub fn run(
    session: Session,
    keymap: Keymap,
    profiles: Box<dyn Profiles>,
    login: Option<Login>,
    entries: Option<EntryFile>,
) -> Result<u8> {
    let mut poller = Poller::new(&[Signal::SIGWINCH, Signal::SIGTSTP, Signal::SIGCONT])?;
    let mut app = App::new(session, keymap, profiles, login, entries)?;
    app.redraw();
    let outcome = app.run(&mut poller);
    app.await_answers(&mut poller);
    app.console.leave(&app.last_screen());
    let status = app.session.close(*outcome.as_ref().unwrap_or(&1), READER_WAIT);
    outcome.map(|_| status)
}

impl App {
    fn new(
        session: Session,
        keymap: Keymap,
        profiles: Box<dyn Profiles>,
        login: Option<Login>,
        entries: Option<EntryFile>,
    ) -> Result<Self> {
        let (console, glyphs, now) = (Console::open()?, Glyphs::from_locale(), Instant::now());

        Ok(Self {
            view: View::new(console.size(), Style::default()),
            interface: Interface::new(session.terminal().settings()),
            decoder: Decoder::new(Keyboard::Auto),
            outer: Outer::from_environment(),
            help: Messages(&keymap).help(),
            first_model: session.terminal().model().clone(),
            entries: entries.map(Rc::new),
            session,
            console,
            glyphs,
            keymap,
            last_typed: now,
            focus: Focus::Terminal,
            overlay: None,
            profiles,
            readback_for_this_run: false,
            notices: Notices::default(),
            schedule: Schedule::new(now),
            probe: Probe::default(),
            login,
            last_transfer: LastTransfer::default(),
            ending: None,
        })
    }

    fn run(&mut self, poller: &mut Poller) -> Result<u8> {
        self.session.look_at_child()?;
        self.advance_script(false);
        loop {
            let drawing = !self.console.pending.is_empty();
            let [link, lent, recorder, port] = self.session.interests();
            let interests = [
                Some((self.console.input(), PollFlags::POLLIN)),
                drawing.then(|| (self.console.output(), PollFlags::POLLOUT)),
                link,
                lent,
                recorder,
                port,
            ];
            // While the user's terminal is behind, frames are skipped and not queued.
            let frame = self.schedule.due().filter(|_| !drawing);
            let script = self.login.as_ref().and_then(|login| login.wake_at(&self.session));
            let deadlines =
                [frame, script, self.key_deadline(), self.notices.wake_at(), self.session.wake_at()];
            let ([typed, _, link, lent, ..], signals) =
                poller.wait(interests, deadlines.into_iter().flatten().min())?;
            match self.on_signals(&signals)? {
                Next::GoOn => {}
                Next::Wait => continue,
                Next::Exit(ending) => return Ok(ending.status),
            }
            let mut alive = if typed.is_empty() { Ok(()) } else { self.read_keys() };
            if self.key_deadline().is_some_and(|deadline| deadline <= Instant::now()) {
                self.give_up_on_key();
            }
            let before = self.session.intake.received();
            self.session.service()?;
            self.gather_news();
            self.advance_script(!(link | lent).is_empty());
            self.schedule.touch(Instant::now(), self.session.intake.received() - before);
            alive = alive.and_then(|()| self.draw_if_due());

            let hung_up = alive.err().map(|Vanished| Ending::signal(Signal::SIGHUP as i32));
            if let Some(ending) = self.ending.as_ref().or(self.session.ending()).or(hung_up.as_ref()) {
                return Ok(ending.status);
            }
        }
    }

    fn await_answers(&mut self, poller: &mut Poller) {
        while let Some(due) = self.probe.due.filter(|&due| due > Instant::now())
            && poller.wait([Some((self.console.input(), PollFlags::POLLIN))], Some(due)).is_ok()
            && self.read_keys().is_ok()
        {}
    }

    fn on_signals(&mut self, signals: &[Signal]) -> Result<Next> {
        if let Some(ending) = fatal(signals) {
            return Ok(Next::Exit(ending));
        }
        if signals.contains(&Signal::SIGCHLD) {
            self.session.look_at_child()?;
        }
        let continued = signals.contains(&Signal::SIGCONT);
        if signals.contains(&Signal::SIGTSTP) || (continued && in_background()) {
            self.console.leave(&[]);
            nix::sys::signal::raise(Signal::SIGSTOP)?;
            return Ok(Next::Wait);
        }
        // A hang-up brings SIGCONT too, and then there is no terminal to take.
        if continued && self.console.enter().is_err() {
            return Ok(Next::Exit(Ending::signal(Signal::SIGHUP as i32)));
        }
        if continued || signals.contains(&Signal::SIGWINCH) {
            self.redraw();
        }
        Ok(Next::GoOn)
    }

    fn key_deadline(&self) -> Option<Instant> {
        let escape_wait = Duration::from_millis(self.interface.escape_wait.0 as u64);
        let wait = match self.decoder.waiting()? {
            Waiting::RestOfKey => escape_wait,
            Waiting::RestOfSequence => escape_wait.max(SEQUENCE_WAIT),
            Waiting::EndOfPaste => PASTE_WAIT,
        };
        Some(self.last_typed + wait)
    }

    fn read_keys(&mut self) -> Result<(), Vanished> {
        let (mut buffer, mut typed) = ([0; 4096], Vec::new());
        let count = self.console.read(&mut buffer)?;
        self.decoder.feed(&buffer[..count], &mut typed);
        typed.into_iter().for_each(|typed| self.on_typed(typed));
        self.last_typed = Instant::now();
        Ok(())
    }

    fn give_up_on_key(&mut self) {
        let mut typed = Vec::new();
        self.decoder.time_out(&mut typed);
        typed.into_iter().for_each(|typed| self.on_typed(typed));
    }
}
