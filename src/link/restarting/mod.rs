//! A program that is run again when it fails.

#[cfg(test)]
mod tests;

use std::os::fd::BorrowedFd;
use std::time::Instant;

use anyhow::{Result, bail};

use super::pause::Pause;
use super::{Link, Program, Pty, Received, Typing, WindowSize};
use crate::settings::{LineSignal, Switch};

enum State {
    Running { pty: Pty, since: Instant },
    Down { why: String, until: Instant },
}

pub struct Restarting {
    program: Program,
    state: State,
    pause: Pause,
    /// The user has ended it.
    hung_up: bool,
    /// How many bytes earlier runs were sent too late.
    lost: usize,
}

impl Restarting {
    /// A program that cannot be run the first time is an error.
    pub fn spawn(program: Program) -> Result<Self> {
        let state = State::Running { pty: Pty::spawn(program.clone())?, since: Instant::now() };
        Ok(Self { program, state, pause: Pause::default(), hung_up: false, lost: 0 })
    }

    fn pty(&self) -> Option<&Pty> {
        if let State::Running { pty, .. } = &self.state { Some(pty) } else { None }
    }

    fn pty_mut(&mut self) -> Option<&mut Pty> {
        if let State::Running { pty, .. } = &mut self.state { Some(pty) } else { None }
    }

    fn rest(&mut self, why: String, since: Option<Instant>) -> Received {
        (self.lost, self.state) = (self.lost(), State::Down { why, until: self.pause.end(since) });
        Received::Nothing
    }
}

impl Link for Restarting {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        self.pty()?.fd()
    }

    fn wake_at(&self) -> Option<Instant> {
        match &self.state {
            State::Running { pty, .. } => pty.wake_at(),
            State::Down { until, .. } => Some(*until),
        }
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        Ok(match &mut self.state {
            &mut State::Running { ref mut pty, since } => match pty.receive(buffer)? {
                Received::Ended(ending) if ending.status != 0 && !self.hung_up => {
                    self.rest(format!("it ended with status {}", ending.status), Some(since))
                }
                received => received,
            },
            State::Down { until, .. } if Instant::now() < *until => Received::Nothing,
            State::Down { .. } => match Pty::spawn(self.program.clone()) {
                Ok(pty) => {
                    self.state = State::Running { pty, since: Instant::now() };
                    Received::Reconnected
                }
                Err(error) => self.rest(format!("{error:#}"), None),
            },
        })
    }

    fn look_at_child(&mut self) -> Result<()> {
        self.pty_mut().map_or(Ok(()), Pty::look_at_child)
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        self.pty_mut().map_or(Ok(bytes.len()), |pty| pty.send(bytes))
    }

    fn lost(&self) -> usize {
        self.lost + self.pty().map_or(0, Pty::lost)
    }

    fn resize(&mut self, size: WindowSize) {
        self.program.size = size;
        self.pty_mut().into_iter().for_each(|pty| pty.resize(size));
    }

    fn set_typing(&mut self, typing: Typing) {
        self.program.typing = typing;
        self.pty_mut().into_iter().for_each(|pty| pty.set_typing(typing));
    }

    fn is_output_stopped(&self) -> bool {
        self.pty().is_some_and(Pty::is_output_stopped)
    }

    fn restart_output(&mut self) {
        self.pty_mut().into_iter().for_each(Pty::restart_output);
    }

    fn outage(&self) -> Option<&str> {
        if let State::Down { why, .. } = &self.state { Some(why) } else { None }
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        let State::Running { pty, .. } = &mut self.state else { bail!("the program is not running") };
        self.hung_up |= signal == LineSignal::Disconnect;
        pty.signal(signal, switch)
    }

    fn trouble(&self) -> Option<String> {
        let outage = self.outage().map(|why| format!("Restarting, typing is dropped: {why}"));
        outage.or_else(|| self.pty()?.trouble())
    }
}
