//! Bytes to commands: the lead-in and the parameters. `dialect` says what each code means.

use super::command::Command;
use super::dialect::{Dialect, Meaning, Parameters};
use super::function_keys::key_number;
use super::loader::Loader;
use super::page::{COLS, ROWS};
use crate::ascii::{DEL, DLE, NUL, VT};
use crate::emulator::{Input, Text, Token, printable_run};

#[derive(Clone, Debug, Default)]
pub enum Decoder {
    #[default]
    Ground,
    LeadIn,
    First(Parameters),
    Second(Parameters, u8),
    Programming(Box<Loader>),
}

impl Decoder {
    #[inline(always)]
    pub fn next<'a>(
        &mut self,
        dialect: Dialect,
        longest_run: usize,
        is_plain_tilde: impl Fn(u8) -> bool,
        input: &mut Input<'a>,
    ) -> Option<Command<'a>> {
        let lead_in = dialect.lead_in();
        if let Self::Ground = self {
            *self = match input.token_with(|bytes| run_length(bytes, lead_in, longest_run))? {
                Token::Control(code) | Token::Text(Text::Ascii(&[code])) if code == lead_in => Self::LeadIn,
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(VT) if dialect == Dialect::Adds => Self::First(Parameters::Row),
                Token::Control(DLE) if dialect == Dialect::Adds => Self::First(Parameters::Column),
                Token::Control(code) => return Some(dialect.control(code)),
            };
        }
        self.rest_of_command(dialect, is_plain_tilde, input)
    }

    fn rest_of_command(
        &mut self,
        dialect: Dialect,
        is_plain_tilde: impl Fn(u8) -> bool,
        input: &mut Input,
    ) -> Option<Command<'static>> {
        let lead_in = dialect.lead_in();
        loop {
            let meaning = match self {
                Self::LeadIn if dialect == Dialect::Hazeltine && is_plain_tilde(*input.rest.first()?) => {
                    Meaning::Whole(Command::Text(Text::one(lead_in)))
                }
                Self::Ground | Self::LeadIn => match input.code()? {
                    code if code == lead_in => continue,
                    NUL | DEL => continue,
                    code => dialect.after_lead_in(code),
                },
                &mut Self::First(parameters) => match (parameters, input.code()?) {
                    (Parameters::Row, code) => Meaning::Whole(adds_row(code)),
                    (Parameters::Column, code) => Meaning::Whole(adds_column(code)),
                    (Parameters::CalledKey, _) => Meaning::Whole(Command::FunctionKeySyntax),
                    (Parameters::FunctionKey, code) => {
                        *self = Self::Programming(Box::new(Loader::new(key_number(code))));
                        continue;
                    }
                    (_, code) => {
                        *self = Self::Second(parameters, code);
                        continue;
                    }
                },
                &mut Self::Second(Parameters::HexCode(framing), high) => Meaning::Whole(
                    hex(high, input.code()?).map_or(Command::Unknown, |code| Command::SetCode(framing, code)),
                ),
                &mut Self::Second(_, first) => Meaning::Whole(address(dialect, first, input.code()?)),
                Self::Programming(loader) => Meaning::Whole(loader.read(input, lead_in)?),
            };
            match meaning {
                Meaning::Needs(parameters) => *self = Self::First(parameters),
                Meaning::Whole(command) => {
                    *self = Self::Ground;
                    return Some(command);
                }
            }
        }
    }
}

/// The Hazeltine's lead-in is printable, so it ends a run, and is a run of its own.
#[inline]
fn run_length(bytes: &[u8], lead_in: u8, longest: usize) -> usize {
    text_length(&bytes[..bytes.len().min(longest)], lead_in).max(1)
}

#[inline]
fn text_length(bytes: &[u8], lead_in: u8) -> usize {
    if !lead_in.is_ascii_graphic() {
        return printable_run(bytes);
    }
    // Looking no further than a line keeps a stream of lead-ins from being scanned again and again.
    let run = &bytes[..printable_run(&bytes[..bytes.len().min(COLS)])];
    run.iter().position(|&code| code == lead_in).unwrap_or(run.len())
}

/// Appendices III to V.
fn address(dialect: Dialect, first: u8, second: u8) -> Command<'static> {
    if dialect == Dialect::Hazeltine {
        let col = usize::from(first.checked_sub(b'`').unwrap_or(first));
        let row = usize::from(second % 32);
        return Command::Address { row: Some(row.min(ROWS - 1)), col: Some(col.min(COLS - 1)) };
    }
    let [row, col] = [first, second].map(|code| usize::from(code.wrapping_sub(b' ')));
    Command::Address { row: (row < ROWS).then_some(row), col: Some(col.min(COLS - 1)) }
}

/// Appendix IV: five bits, of which the values past the last row fold back by 16.
fn adds_row(code: u8) -> Command<'static> {
    let row = usize::from(code % 32);
    Command::Address { row: Some(if row < ROWS { row } else { row - 16 }), col: None }
}

/// Appendix IV: binary-coded decimal, where a units digit past 9 counts as 0.
fn adds_column(code: u8) -> Command<'static> {
    let (tens, units) = (usize::from(code / 16), usize::from(code % 16));
    Command::Address { row: None, col: Some(tens * 10 + if units < 10 { units } else { 0 }) }
}

fn hex(high: u8, low: u8) -> Option<u8> {
    let digit = |code| char::from(code).to_digit(16);
    u8::try_from(digit(high)? * 16 + digit(low)?).ok().map(crate::ascii::strip)
}
