//! Reading a function key's program (4.12.7).

use super::command::Command;
use super::function_keys::{LONGEST_PROGRAM, Program, key_number};
use crate::emulator::{Input, Route};

#[derive(Clone, Copy, Debug)]
enum Awaiting {
    Data,
    Command,
    CalledKey,
}

/// Reads a program, up to the command or the length that ends it.
#[derive(Clone, Debug)]
pub struct Loader {
    key: Option<usize>,
    program: Program,
    route: Route,
    awaiting: Awaiting,
}

impl Loader {
    pub fn new(key: Option<usize>) -> Self {
        Self { key, program: Program::default(), route: Route::Host, awaiting: Awaiting::Data }
    }

    /// Reads as far as `input` goes.
    pub fn read(&mut self, input: &mut Input, lead_in: u8) -> Option<Command<'static>> {
        loop {
            let ended = match self.awaiting {
                Awaiting::Data => input.character()?.iter().find_map(|&code| self.take(code, lead_in)),
                _ => self.take(input.code()?, lead_in),
            };
            if ended.is_some() {
                return ended;
            }
        }
    }

    fn take(&mut self, code: u8, lead_in: u8) -> Option<Command<'static>> {
        match (std::mem::replace(&mut self.awaiting, Awaiting::Data), code) {
            (Awaiting::Data, _) if code == lead_in => self.awaiting = Awaiting::Command,
            (Awaiting::Data, _) => self.program.codes.push((self.route, code)),
            (Awaiting::Command, b'|') => return Some(self.finish()),
            (Awaiting::Command, b'}') => self.route = Route::Screen,
            (Awaiting::Command, b'{') => self.route = Route::Host,
            (Awaiting::Command, b'`') => self.awaiting = Awaiting::CalledKey,
            (Awaiting::Command, _) => {
                self.program.codes.push((self.route, lead_in));
                return self.take(code, lead_in);
            }
            (Awaiting::CalledKey, _) => {
                self.program.call = key_number(code);
                return Some(self.finish());
            }
        }
        self.program.is_full().then(|| self.finish())
    }

    fn finish(&mut self) -> Command<'static> {
        let mut program = std::mem::take(&mut self.program);
        program.codes.truncate(LONGEST_PROGRAM);
        self.key.map_or(Command::Unknown, |key| Command::ProgramFunctionKey { key, program })
    }
}
