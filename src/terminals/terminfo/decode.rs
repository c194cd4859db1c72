//! Finds the longest of the entry's sequences in the host's bytes.
//!
//! A match that could still grow is left in the input, so the session settles it after a short quiet.

use super::builder::LONGEST_TEXT;
use super::fallback::{Fallback, Vt52, x364};
use super::rules::Rules;
use crate::ascii::{DEL, ESC, strip};
use crate::emulator::{Input, OpenString, Stream, Text, Token};
use crate::settings::Encoding;
use crate::terminals::ansi::{Parameters, Sequence, Tokenizer, c1_letter};
use crate::terminals::terminfo::command::Command;
use crate::terminals::vdu::{Action, Extent, Meaning, Vdu};

/// More than any sequence with its text.
const WINDOW: usize = 1024;

/// More bytes than this are a text, and no list of parameters.
const LONGEST_COMMAND: usize = 8;

#[derive(Clone, Default)]
pub struct Decoder {
    pub x364: Tokenizer,
    /// The start of a sequence whose rest had not come when the host went quiet.
    held: Vec<u8>,
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        self.held.is_empty() && self.x364.is_between_sequences()
    }

    /// What a string has taken so far, or a command with a text after its ESC and code.
    pub fn open_string(&self) -> Option<OpenString<'_>> {
        let text = self.held.get(2..).filter(|_| self.held.len() > LONGEST_COMMAND);
        let own = text.map(|taken| OpenString { taken, room: LONGEST_TEXT });
        self.x364.open_string().map(OpenString::foreign).or(own)
    }
}

/// Reads by an entry's rules, in the modes that the terminal is in.
#[derive(Clone, Copy)]
pub struct Reader<'t> {
    pub rules: &'t Rules,
    pub vdu: &'t Vdu,
}

impl Reader<'_> {
    #[inline(always)]
    pub(super) fn next_command<'a>(
        &self,
        decoder: &mut Decoder,
        input: &mut Input<'a>,
    ) -> Option<Command<'a>> {
        if !decoder.held.is_empty() {
            return self.resume(decoder, input);
        }
        if !decoder.x364.is_between_sequences() {
            return self.standard(&mut decoder.x364, input);
        }
        // Looking at a command here would make a copy of it, which stalls the processor.
        match input.stream {
            Stream::Open => self.read(&mut decoder.x364, input),
            Stream::Ended => self.read_or_hold(decoder, input),
        }
    }

    #[cold]
    fn read_or_hold<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        let command = self.read(&mut decoder.x364, input);
        if command.is_none() {
            decoder.held = std::mem::take(&mut input.rest).to_vec();
        }
        command
    }

    #[cold]
    fn resume(&self, decoder: &mut Decoder, input: &mut Input) -> Option<Command<'static>> {
        let joined = [&decoder.held, &input.rest[..input.rest.len().min(WINDOW)]].concat();
        let mut both = Input { rest: &joined, ..*input };
        let (command, used) = match self.read(&mut decoder.x364, &mut both) {
            None if input.stream == Stream::Open => return None,
            None => {
                decoder.held.extend(std::mem::take(&mut input.rest));
                return None;
            }
            // A run may go on past what was held. One character may be all that a command came to.
            Some(Command::Text(Text::Ascii(run))) => {
                (Command::Text(Text::one(run[0])), joined.len() - both.rest.len() - (run.len() - 1))
            }
            Some(Command::Text(Text::Unicode(glyph))) => {
                (Command::Text(Text::Unicode(glyph)), joined.len() - both.rest.len())
            }
            Some(command) => (command.without_text(), joined.len() - both.rest.len()),
        };
        let from_held = used.min(decoder.held.len());
        decoder.held.drain(..from_held);
        input.rest = &input.rest[used - from_held..];
        Some(command)
    }

    /// Whether `bytes` start with a whole command, which more bytes could make into another.
    pub(super) fn starts_whole(&self, bytes: &[u8]) -> bool {
        let input = &mut Input { rest: bytes, encoding: self.vdu.chassis.encoding(), stream: Stream::Ended };
        bytes.first().is_some_and(u8::is_ascii) && self.read(&mut Tokenizer::default(), input).is_some()
    }

    /// Takes nothing unless it gives a command, or `tokenizer` keeps what it took.
    #[inline(always)]
    fn read<'a>(&self, tokenizer: &mut Tokenizer, input: &mut Input<'a>) -> Option<Command<'a>> {
        let (rules, &byte) = (self.rules, input.rest.first()?);
        let is_text = || Input { ..*input }.character().is_none_or(|codes| !codes.is_ascii());
        if self.vdu.state.status.is_some() && (rules.status_end.starts(byte) || !is_text()) {
            let found = rules.status_end.find(input.rest);
            match found.whole {
                Some((&meaning, length)) => return take(input, length, Command::Do(meaning)),
                None if found.may_grow && input.stream == Stream::Open => return None,
                None => {}
            }
        }
        match byte {
            _ if rules.trie.starts(byte) => self.sequence(tokenizer, input),
            b' '..DEL => {
                // What ends the status line may be printable too.
                let length = if self.vdu.state.status.is_some() { 1 } else { rules.text_length(input.rest) };
                input.rest.split_off(..length).map(|run| Command::Text(Text::Ascii(run)))
            }
            _ => self.other(byte, tokenizer, input),
        }
    }

    #[inline(always)]
    fn sequence<'a>(&self, tokenizer: &mut Tokenizer, input: &mut Input<'a>) -> Option<Command<'a>> {
        if self.vdu.state.is_vt52 && strip(input.rest[0]) == ESC {
            return self.leave_to(Fallback::Vt52(Vt52::Dec), input, 0);
        }
        let found = self.rules.trie.find(input.rest);
        match found.whole {
            _ if found.may_grow && input.stream == Stream::Open => None,
            Some((&Meaning(name, Action::Define(target, extent)), length)) => {
                let rest = &input.rest[length..];
                let (text, end) = match extent {
                    Extent::Bytes(count) => (rest.get(..count.into())?, 0),
                    Extent::Until(end, length) => {
                        match rest.iter().take(LONGEST_TEXT).position(|&byte| byte == end) {
                            Some(count) => (&rest[..count], rest[count..].get(..length.into())?.len()),
                            None => (rest.get(..LONGEST_TEXT)?, 0),
                        }
                    }
                };
                take(input, length + text.len() + end, Command::Define(name, target, text.to_vec()))
            }
            Some((&meaning, length)) => take(input, length, Command::Do(meaning)),
            None if self.rules.fallback.is_x364() => self.standard(tokenizer, input),
            None if found.may_grow => None,
            None => self.leave_to(self.rules.fallback, input, found.spoilt),
        }
    }

    /// A control code or a byte beyond ASCII that starts none of the entry's sequences.
    fn other<'a>(&self, byte: u8, tokenizer: &mut Tokenizer, input: &mut Input<'a>) -> Option<Command<'a>> {
        let (rules, mut ahead) = (self.rules, Input { ..*input });
        let token = ahead.token()?;
        let is_unicode =
            matches!(token, Token::Text(Text::Unicode(_))) && input.rest.len() - ahead.rest.len() > 1;
        let draws = self.vdu.is_drawing() || (rules.glyphs.need_no_mode && !is_unicode);
        match token {
            // In a UTF-8 locale ncurses sends a code of `acsc` as the character of that number.
            Token::Text(Text::Unicode(code))
                if is_unicode
                    && draws
                    && let Some(glyph) = u8::try_from(code).ok().and_then(|code| rules.glyphs.of(code)) =>
            {
                take(input, 2, Command::Glyph(glyph))
            }
            _ if draws
                && byte != ESC
                && let Some(glyph) = rules.glyphs.of(byte) =>
            {
                take(input, 1, Command::Glyph(glyph))
            }
            _ if rules.fallback == (Fallback::X364 { has_c1: true }) && c1_letter(byte).is_some() => {
                self.sequence(tokenizer, input)
            }
            Token::Text(Text::Ascii(&[code])) if rules.trie.starts(code) => self.sequence(tokenizer, input),
            Token::Text(text) => take(input, input.rest.len() - ahead.rest.len(), Command::Text(text)),
            Token::Control(_) => self.sequence(tokenizer, input),
        }
    }

    /// `spoilt` is the length of a sequence of the entry's own that started alike.
    fn leave_to<'a>(&self, fallback: Fallback, input: &mut Input<'a>, spoilt: usize) -> Option<Command<'a>> {
        if !fallback.may_start(strip(input.rest[0])) {
            return skip(input, spoilt);
        }
        let sight = input.rest.len().min(LONGEST_TEXT);
        let encoding = if input.rest[0].is_ascii() { input.encoding } else { Encoding::SevenBit };
        let mut ahead = Input { rest: &input.rest[..sight], encoding, ..*input };
        let (command, length) = (fallback.read(&mut ahead), sight - ahead.rest.len());
        match command {
            None if sight < LONGEST_TEXT => None,
            // The entry knows better how long its own command is, and how it counts in an address.
            Some(Command::Do(Meaning(_, Action::Address(..) | Action::Column(_))))
                if spoilt > 0 && !self.rules.shares_addresses =>
            {
                skip(input, spoilt)
            }
            Some(command) if length >= spoilt || fallback == Fallback::Hazeltine => {
                take(input, length, command)
            }
            _ => skip(input, spoilt),
        }
    }

    #[inline(always)]
    fn standard<'a>(&self, tokenizer: &mut Tokenizer, input: &mut Input<'a>) -> Option<Command<'a>> {
        tokenizer.has_c1 = self.rules.fallback == (Fallback::X364 { has_c1: true });
        let sequence = tokenizer.next_with(input, |_| 1, |_| false)?;
        let parameters = &tokenizer.parameters;
        if self.rules.ignores_fonts && may_choose_font(sequence, parameters) {
            return Some(without_font(sequence, parameters));
        }
        Some(x364::command(sequence, parameters))
    }
}

/// Asked beforehand, since changing a command once it is made would copy it.
#[inline(always)]
fn may_choose_font(sequence: Sequence, parameters: &Parameters) -> bool {
    matches!(sequence, Sequence::Csi { last: b'm', .. })
        && parameters.all().any(|number| matches!(number, 10..=12))
}

#[inline(never)]
fn without_font<'a>(sequence: Sequence<'a>, parameters: &Parameters) -> Command<'a> {
    let mut command = x364::command(sequence, parameters);
    if let Command::Do(Meaning(_, Action::Attributes(change))) = &mut command {
        change.drawing = None;
    }
    command
}

#[inline(always)]
fn take<'a>(input: &mut Input, length: usize, command: Command<'a>) -> Option<Command<'a>> {
    input.rest = &input.rest[length..];
    Some(command)
}

/// Skips a sequence that is none of the entry's: ESC and a code, or `spoilt` bytes, but never a later ESC.
fn skip<'a>(input: &mut Input<'a>, spoilt: usize) -> Option<Command<'a>> {
    let length = match strip(input.rest[0]) {
        code @ b' '..DEL => return take(input, 1, Command::Text(Text::one(code))),
        ESC => spoilt.max(2),
        _ => spoilt.max(1),
    };
    match input.rest.iter().take(length).skip(1).position(|&byte| byte == ESC) {
        Some(before) => take(input, 1 + before, Command::UNKNOWN),
        None if input.rest.len() < length => None,
        None => take(input, length, Command::UNKNOWN),
    }
}
