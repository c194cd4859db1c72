//! A stream cut into the commands that one model makes of it.

use std::io;

use super::arguments::plain;
use super::stimulus::{Freed, Stimulus};
use crate::emulator::{Awaited, Cap, Event, Guess, Key, Named, Notice, PrintMode, Step, Stream, Terminal};
use crate::screen::Screen;

/// The most of a command's bytes that are kept to be shown.
const MOST_BYTES: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Known,
    Unknown,
    /// The stream ended inside it.
    Unfinished,
}

#[derive(Debug, Default)]
pub struct Command {
    /// Among the host's bytes.
    pub offset: u64,
    pub length: u64,
    pub bytes: Vec<u8>,
    /// Empty until it is whole.
    pub name: &'static str,
    pub arguments: String,
    /// The guess that changed what it did.
    pub guess: Option<Guess>,
    pub effect: Effect,
}

/// What a command did that few programs want done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    #[default]
    Usual,
    /// It cleared the screen from somewhere in the middle.
    Clearing,
    /// It printed, locked, held or asked for the screen, or went into block mode or another personality.
    Drastic,
}

/// The modes in which the terminal no longer shows output or sends keys as it did.
fn blocks(terminal: &Terminal) -> [bool; 5] {
    let chassis = terminal.chassis();
    let prints = chassis.print_mode != PrintMode::Off;
    [
        prints,
        chassis.keyboard_lock,
        chassis.is_deaf(),
        chassis.predecessor.is_some(),
        terminal.in_block_mode(),
    ]
}

fn has_text(screen: &Screen) -> bool {
    let near_cursor = screen.this_line();
    [near_cursor, screen.lines(screen.window())]
        .into_iter()
        .any(|span| screen.find(span, |cell| !cell.is_space()).is_some())
}

pub type Visit<'a> = &'a mut dyn FnMut(&Command, Verdict) -> io::Result<()>;

pub struct Commands {
    terminal: Terminal,
    command: Command,
    /// Bytes that cannot be judged until more come.
    waiting: Vec<u8>,
}

impl Commands {
    pub fn new(terminal: Terminal) -> Self {
        Self { terminal, command: Command::default(), waiting: Vec::new() }
    }

    pub fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    /// Whether the terminal is left printing or locked.
    pub fn is_blocked(&self) -> bool {
        blocks(&self.terminal)[..2].contains(&true)
    }

    pub fn take(&mut self, stimulus: &Stimulus, visit: Visit) -> io::Result<()> {
        match stimulus {
            Stimulus::Host(bytes) => {
                self.waiting.extend(bytes);
                return self.decode(Stream::Open, visit);
            }
            Stimulus::Freed(Freed::Wait) => return self.decode(Stream::Ended, visit),
            Stimulus::Freed(Freed::String) => {
                self.command.guess = Some(Guess::StuckString);
                visit(&self.command, Verdict::Unfinished)?;
                self.command.pass();
            }
            _ if self.is_cut_by(stimulus) => {
                self.finish(visit)?;
                self.command.pass();
            }
            _ => {}
        }
        stimulus.apply(&mut self.terminal, &mut drop);
        Ok(())
    }

    /// Whether the terminal forgets a command that is half there.
    fn is_cut_by(&self, stimulus: &Stimulus) -> bool {
        match stimulus {
            Stimulus::Freed(Freed::Command) | Stimulus::Model(_) | Stimulus::Terminfo(_) => true,
            Stimulus::Freed(Freed::All) => {
                matches!(self.terminal.awaited(), Some(Awaited::EndOfString { .. }))
            }
            _ => *stimulus == Key::Plain(Cap::Reset).into(),
        }
    }

    pub fn finish(&mut self, visit: Visit) -> io::Result<()> {
        self.decode(Stream::Ended, visit)?;
        if self.command.length > 0 { visit(&self.command, Verdict::Unfinished) } else { Ok(()) }
    }

    fn decode(&mut self, stream: Stream, visit: Visit) -> io::Result<()> {
        let (command, mut rest) = (&mut self.command, self.waiting.as_slice());
        loop {
            let (blocked, mut outputs) = (blocks(&self.terminal), false);
            let was_midway = self.terminal.screen().cursor.row > 0 && has_text(self.terminal.screen());
            let describe = &mut |decoded: &dyn Named| {
                (command.name, command.arguments) = (decoded.name(), decoded.arguments())
            };
            let step = self.terminal.step(rest, stream, describe, &mut |event| {
                outputs |= matches!(event, Event::Print(_) | Event::Notice(Notice::ReadbackRefused));
            });
            let has_blocked = blocked.into_iter().zip(blocks(&self.terminal)).any(|(was, is)| is && !was);
            command.effect = command.effect.max(if outputs || has_blocked {
                Effect::Drastic
            } else if was_midway && !has_text(self.terminal.screen()) {
                Effect::Clearing
            } else {
                Effect::Usual
            });
            let (Step::Known(used) | Step::Unknown(used) | Step::Unfinished(used)) = step;
            command.bytes.extend(rest[..used].iter().take(MOST_BYTES - command.bytes.len()));
            command.length += used as u64;
            command.guess = self.terminal.chassis().guesses.take_made().or(command.guess);
            rest = &rest[used..];
            match step {
                Step::Known(_) => visit(command, Verdict::Known)?,
                Step::Unknown(_) => visit(command, Verdict::Unknown)?,
                Step::Unfinished(_) => break,
            }
            command.pass();
        }
        self.waiting = rest.to_vec();
        Ok(())
    }
}

impl Command {
    /// Becomes the next command, and keeps its memory.
    fn pass(&mut self) {
        self.offset += std::mem::take(&mut self.length);
        self.bytes.clear();
        self.name = "";
        self.arguments.clear();
        (self.guess, self.effect) = Default::default();
    }

    /// Its name and its arguments, as `trace` gives them.
    pub fn words(&self, verdict: Verdict) -> (&'static str, String) {
        match verdict {
            Verdict::Known if self.is_text() => (self.name, self.arguments.clone()),
            Verdict::Known => (self.name, plain(&self.arguments)),
            Verdict::Unknown => ("unknown", String::new()),
            Verdict::Unfinished => ("unfinished", String::new()),
        }
    }

    pub fn is_text(&self) -> bool {
        matches!(self.name, "Text" | "Lettering")
    }
}
