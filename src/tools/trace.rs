//! `trace`: a disassembler, one line a command.

use std::io::{self, Write};

use anyhow::Result;
use serde::Serialize;

use crate::ascii::{escape, spell};
use crate::emulator::{Guess, Terminal};
use crate::json;
use crate::json::as_code_points;
use crate::session::dissection::{Command, Commands, Verdict};
use crate::session::recording::Source;

/// The most bytes that a line of text spells out.
const MOST_SPELT: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TraceFormat {
    Text,
    Json,
}

#[derive(Serialize)]
struct Line<'a> {
    offset: u64,
    length: u64,
    #[serde(serialize_with = "as_code_points")]
    bytes: &'a [u8],
    command: &'a str,
    arguments: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    guess: Option<&'a str>,
}

pub fn trace(
    terminal: Terminal,
    source: &mut Source,
    layout: TraceFormat,
    out: &mut dyn Write,
) -> Result<()> {
    let mut commands = Commands::new(terminal);
    while let Some(moment) = source.next()? {
        commands.take(&moment.stimulus, &mut |command, verdict| show(command, verdict, layout, out))?;
        // The input may be a pipe, whose next bytes are a long time coming.
        out.flush()?;
    }
    Ok(commands.finish(&mut |command, verdict| show(command, verdict, layout, out))?)
}

fn show(command: &Command, verdict: Verdict, layout: TraceFormat, out: &mut dyn Write) -> io::Result<()> {
    let (name, ref arguments) = command.words(verdict);
    let Command { offset, length, ref bytes, .. } = *command;
    let guess = command.guess.map(Guess::name);
    if layout == TraceFormat::Json {
        return json::write_line(&Line { offset, length, bytes, command: name, arguments, guess }, out);
    }
    let shown = &bytes[..bytes.len().min(MOST_SPELT)];
    let spelt = if command.is_text() { escape(shown) } else { spell(shown) }
        + if length > MOST_SPELT as u64 { "..." } else { "" };
    let guess = guess.map(|guess| format!("  (guess: {guess})")).unwrap_or_default();
    writeln!(out, "{}{guess}", format!("{offset:>8}  {spelt:24}  {name} {arguments}").trim_end())
}
