//! The syntax that the PC's consoles add to X3.64: bytes that are glyphs, tunes and key definitions.

use super::command::{Command, Dialect, Font};
use super::dialects;
use crate::ascii::{BEL, BS, CR, ESC, HT, LF, NUL, SO};
use crate::emulator::{Guess, Guesses, Input, Sgr, Stream};
use crate::screen::Attrs;
use crate::settings::Encoding;
use crate::terminals::ansi::{Sequence, Tokenizer};
use crate::terminals::vdu::{Action, Meaning};

/// It deletes a line, unless a tune follows.
const AMBIGUOUS: &[u8] = b"\x1b[M";
/// So many of a tune's letters show that it is one before its end has come, if it starts with a setting.
const ENOUGH_NOTES: usize = 32;
const PLAIN: &[u8] = b"\x1b[m";
/// SCO's entries erase with these, and curses counts on their keeping the colours.
const PLAIN_ERASES: [&[u8]; 2] = [b"\x1b[m\x1b[K", b"\x1b[m\x1b[J"];
const LONGEST_DEFINITION: usize = 64;

#[derive(Clone, Default)]
enum State {
    #[default]
    Usual,
    /// After a NUL in doorway mode.
    Literal,
    Tune,
    /// The rest of a key definition of ANSI.SYS.
    Refused {
        is_quoted: bool,
    },
    /// What has followed `ESC Q`: the key, a quote of the host's choice, and the text.
    Definition(Vec<u8>),
}

/// The modes that change how bytes are read.
#[derive(Clone, Copy)]
pub struct Reading<'t> {
    pub guesses: &'t Guesses,
    pub dialect: Dialect,
    pub font: Font,
    pub is_doorway: bool,
}

#[derive(Clone, Default)]
pub struct Decoder {
    pub tokenizer: Tokenizer,
    state: State,
}

fn is_note(code: &u8) -> bool {
    b"ABCDEFGLMNOPST0123456789.-+#<> ".contains(&code.to_ascii_uppercase())
}

fn skipped(name: &'static str) -> Command<'static> {
    Command::Do(Meaning(name, Action::Nothing))
}

/// Whether the input starts with [`AMBIGUOUS`] and a tune. `None` if it is too early to say.
fn starts_tune(input: &Input) -> Option<bool> {
    let unsure = (input.stream == Stream::Ended).then_some(false);
    let Some(after) = input.rest.strip_prefix(AMBIGUOUS) else {
        return if AMBIGUOUS.starts_with(input.rest) { unsure } else { Some(false) };
    };
    match after.iter().take(ENOUGH_NOTES).position(|code| !is_note(code)) {
        Some(end) => Some(end > 0 && after[end] == SO),
        None if after.len() >= ENOUGH_NOTES => Some(b"BFLMNOST".contains(&after[0].to_ascii_uppercase())),
        None => unsure,
    }
}

/// Whether the input starts with one of [`PLAIN_ERASES`]. `None` if it is too early to say.
fn starts_plain_erase(input: &Input) -> Option<bool> {
    let is_cut = input.stream == Stream::Open
        && input.rest.len() < PLAIN_ERASES[0].len()
        && PLAIN_ERASES[0].starts_with(input.rest);
    (!is_cut).then(|| PLAIN_ERASES.iter().any(|erase| input.rest.starts_with(erase)))
}

/// A caret takes 32 from the code that follows it.
fn without_carets(text: &[u8]) -> Vec<u8> {
    let mut codes = text.iter().copied();
    std::iter::from_fn(|| match codes.next()? {
        b'^' => codes.next().map(|code| code.saturating_sub(b' ')),
        code => Some(code),
    })
    .collect()
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        matches!(self.state, State::Usual) && self.tokenizer.is_between_sequences()
    }

    /// Whether `bytes` were left only to see what follows them.
    pub fn is_whole(bytes: &[u8]) -> bool {
        bytes.starts_with(AMBIGUOUS) || bytes.starts_with(PLAIN)
    }

    #[inline(always)]
    pub fn next<'a>(&mut self, input: &mut Input<'a>, reading: Reading) -> Option<Command<'a>> {
        let (&byte, dialect) = (input.rest.first()?, reading.dialect);
        if !matches!(self.state, State::Usual) {
            return self.rest_of_command(input);
        }
        if self.tokenizer.is_between_sequences() {
            match byte {
                b' '..=b'~' | BEL | BS | HT | LF | CR => {}
                ESC if dialect == Dialect::Bbs && starts_tune(input)? => {
                    input.rest = &input.rest[AMBIGUOUS.len()..];
                    return self.enter(State::Tune, input);
                }
                ESC if dialect == Dialect::Sco
                    && reading.guesses.allows(Guess::ColouredErase)
                    && starts_plain_erase(input)?
                    && reading.guesses.makes(Guess::ColouredErase) =>
                {
                    input.rest = &input.rest[PLAIN.len()..];
                    return Some(Command::Rendition(Sgr::off(Attrs::VISUAL), None));
                }
                ESC => {}
                NUL if reading.is_doorway => {
                    input.code();
                    return self.enter(State::Literal, input);
                }
                NUL => {}
                ..0x80 if reading.font == Font::Primary => {}
                0x80.. if matches!(input.encoding, Encoding::SevenBit | Encoding::Utf8) => {}
                0x80.. if Input { ..*input }.character()?.len() > 1 => {}
                _ => return input.code().map(|_| Command::Code(byte)),
            }
        }
        let sequence = self.tokenizer.next(input, |code| code == b'Q' && dialect != Dialect::Bbs)?;
        match (sequence, dialect) {
            (Sequence::Claimed(_), _) => self.enter(State::Definition(Vec::new()), input),
            (Sequence::Csi { intermediate: None, last: b'N' | b'|' }, Dialect::Bbs) => {
                self.enter(State::Tune, input)
            }
            (Sequence::Csi { intermediate: Some(b'"'), .. }, Dialect::Bbs) => {
                self.enter(State::Refused { is_quoted: true }, input)
            }
            _ => Some(dialects::meaning(sequence, &self.tokenizer.parameters, dialect)),
        }
    }

    fn enter(&mut self, state: State, input: &mut Input) -> Option<Command<'static>> {
        self.state = state;
        self.rest_of_command(input)
    }

    /// A code that does not belong ends a tune or a refused definition, and is then read as usual.
    #[inline(never)]
    fn rest_of_command(&mut self, input: &mut Input) -> Option<Command<'static>> {
        let command = loop {
            let &byte = input.rest.first()?;
            match self.state {
                State::Tune if byte != SO && !is_note(&byte) => break skipped("Music"),
                State::Refused { .. } if byte < b' ' => break skipped("Ignored"),
                _ => input.rest = &input.rest[1..],
            }
            match (&mut self.state, byte) {
                (State::Usual | State::Literal, _) => break Command::Glyph(byte),
                (State::Tune, SO) => break skipped("Music"),
                (State::Refused { is_quoted: false }, b'p') => break skipped("Ignored"),
                (State::Refused { is_quoted }, b'"') => *is_quoted ^= true,
                (State::Tune | State::Refused { .. }, _) => {}
                (State::Definition(taken), _) => match taken[..] {
                    [key, quote, ref text @ ..] if byte == quote => {
                        break Command::DefineKey(key.wrapping_sub(b'0' - 1), without_carets(text));
                    }
                    _ if taken.len() == 2 + LONGEST_DEFINITION => break Command::Do(Meaning::UNKNOWN),
                    _ => taken.push(byte),
                },
            }
        };
        self.state = State::Usual;
        Some(command)
    }
}
