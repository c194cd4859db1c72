//! The 14 programmable function keys (4.12.7).

use super::command::Command;
use crate::model::Route;

const KEYS: usize = 14;
const LONGEST_PROGRAM: usize = 48;
const LONGEST_PRESS: usize = 255;
/// What F0 to F13 send after ESC until they are programmed (Figure 3-3).
const DEFAULTS: &[u8; KEYS] = b"PQR !\"#$%&'()*";

/// The key that `0` to `9` or `A` to `D` names.
pub fn key_number(code: u8) -> Option<usize> {
    char::from(code).to_digit(KEYS as u32).map(|digit| digit as usize)
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    codes: Vec<(Route, u8)>,
    call: Option<usize>,
}

impl Program {
    pub fn is_full(&self) -> bool {
        self.codes.len() >= LONGEST_PROGRAM
    }
}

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

    pub fn take(&mut self, code: u8, lead_in: u8) -> Option<Command<'static>> {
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

#[derive(Clone, Debug, Default)]
pub struct FunctionKeys([Option<Program>; KEYS]);

impl FunctionKeys {
    pub fn program(&mut self, key: usize, program: Program) {
        self.0[key] = Some(program);
    }

    /// Everything that one press produces, following calls.
    pub fn expand(&self, key: usize) -> Vec<(Route, u8)> {
        let mut codes = Vec::new();
        let mut next = Some(key).filter(|&key| key < KEYS);
        // A loop of keys that hold no data never reaches the limit on characters.
        for _ in 0..LONGEST_PRESS * KEYS {
            let Some(key) = next.filter(|_| codes.len() < LONGEST_PRESS) else { break };
            match &self.0[key] {
                Some(program) => codes.extend(&program.codes),
                None => codes.extend([(Route::Host, crate::ascii::ESC), (Route::Host, DEFAULTS[key])]),
            }
            next = self.0[key].as_ref().and_then(|program| program.call);
        }
        codes.truncate(LONGEST_PRESS);
        codes
    }
}
