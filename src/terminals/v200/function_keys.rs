//! The 14 programmable function keys (4.12.7).

use crate::emulator::Route;

const KEYS: usize = 14;
pub const LONGEST_PROGRAM: usize = 48;
const LONGEST_PRESS: usize = 255;
/// What F0 to F13 send after ESC until they are programmed (Figure 3-3).
const DEFAULTS: &[u8; KEYS] = b"PQR !\"#$%&'()*";

/// The key that `0` to `9` or `A` to `D` names.
pub fn key_number(code: u8) -> Option<usize> {
    char::from(code).to_digit(KEYS as u32).map(|digit| digit as usize)
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    pub codes: Vec<(Route, u8)>,
    pub call: Option<usize>,
}

impl Program {
    pub fn is_full(&self) -> bool {
        self.codes.len() >= LONGEST_PROGRAM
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
