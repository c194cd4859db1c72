//! `detect`: which model does a stream fit?
//!
//! The right model explains the most bytes as commands. A wrong one meets commands that it lacks, or
//! takes a command's parameters for text.

mod database;

use std::collections::BTreeMap;
use std::io::Write;

use anyhow::Result;

pub use self::database::detect_among;
use super::commands::{Command, Commands, Verdict};
use crate::ascii::{BEL, BS, CR, DEL, EM, ESC, FF, HT, LF, NUL, XOFF, XON, spell, strip};
use crate::emulator::{Model, Terminal};
use crate::session::Stimulus;
use crate::session::recording::Source;
use crate::settings::Port;
use crate::terminals::models;
use crate::text::intern;

/// The codes of plain text and of the line, which say nothing of a terminal.
const PLAIN: [u8; 10] = [NUL, BEL, BS, HT, LF, FF, CR, XON, XOFF, DEL];
/// A command counts for no more bytes than an address has, so that swallowing text earns little.
const MOST_CREDIT: u64 = 4;
const UNKNOWN_COST: i64 = 8;
const MISREADING_COST: i64 = 2;
const MOST_SPELT: usize = 8;
/// More than this many bytes with commands among them would not change the ranking.
const ENOUGH: usize = 4 << 20;
const MOST_EXAMPLES: usize = 3;
const PLAIN_TEXT: &str = "plain text: it has no terminal commands, so any model will show it";
const POOR_FIT: &str = "; even this is a poor fit";

#[derive(Default)]
struct Evidence {
    score: i64,
    known: BTreeMap<&'static str, u64>,
    unknown: u64,
    /// Sequences that it has only through `stray-ansi`.
    strays: u64,
    first_unknown: Option<String>,
}

impl Evidence {
    fn weigh(&mut self, command: &Command, verdict: Verdict, most_credit: u64) {
        let universal = matches!(command.bytes[..], [code] if code != FF && PLAIN.contains(&strip(code)));
        let name = command.name;
        match verdict {
            _ if universal || (verdict == Verdict::Known && command.is_text()) => {}
            // Today's programs send these to any terminal, so they only break a tie.
            _ if matches!(name, "Modern" | "AnsiMode" | "AnsiString") => {}
            Verdict::Known if matches!(name, "AnsiAttributes" | "AnsiEraseInLine") => {
                self.score += command.length.min(MOST_CREDIT).cast_signed();
                self.strays += 1;
            }
            Verdict::Known if name.starts_with("Ansi") => self.score -= UNKNOWN_COST,
            Verdict::Known if is_likely_misread(command) => self.score -= MISREADING_COST,
            Verdict::Known => self.credit(command, most_credit),
            Verdict::Unknown | Verdict::Unfinished => {
                (self.score, self.unknown) = (self.score - UNKNOWN_COST, self.unknown + 1);
                self.first_unknown
                    .get_or_insert_with(|| spell(&command.bytes[..command.bytes.len().min(MOST_SPELT)]));
            }
        }
    }

    fn credit(&mut self, command: &Command, most: u64) {
        self.score += command.length.min(most).cast_signed();
        *self.known.entry(command.name).or_default() += 1;
    }

    /// The lower, the better the fit.
    fn rank(&self) -> (i64, u64) {
        (-self.score, self.strays)
    }

    fn is_poor(&self) -> bool {
        self.unknown * 4 > self.known.values().sum()
    }

    fn describe(&self) -> String {
        let mut kinds: Vec<_> = self.known.iter().collect();
        kinds.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        let mostly: Vec<_> = kinds.iter().take(MOST_EXAMPLES).map(|&(&name, _)| name).collect();
        let mostly = if mostly.is_empty() { String::new() } else { format!(" ({})", mostly.join(", ")) };
        let first = self.first_unknown.as_ref().map(|bytes| format!(" (first {bytes})")).unwrap_or_default();
        format!(
            "score {}: {} known{mostly}, {} unknown{first}",
            self.score,
            self.known.values().sum::<u64>(),
            self.unknown
        )
    }
}

pub fn detect(source: &mut Source, out: &mut dyn Write) -> Result<()> {
    let candidate = |model: Model| (intern(model.name()), reader(model), Evidence::default());
    let mut candidates: Vec<_> = models().map(candidate).collect();
    let mut judged = 0;
    while judged < ENOUGH
        && let Some(moment) = source.next()?
    {
        let Stimulus::Host(bytes) = &moment.stimulus else { continue };
        // A tilde in plain text is no Hazeltine command, so judging starts with the first sign of a terminal.
        if judged > 0 || has_sign(bytes) {
            judged += bytes.len();
            for (_, commands, evidence) in &mut candidates {
                commands.take(&moment.stimulus, &mut weighing(evidence))?;
            }
        }
    }
    if judged == 0 {
        return Ok(writeln!(out, "{PLAIN_TEXT}")?);
    }
    for (_, commands, evidence) in &mut candidates {
        commands.finish(&mut weighing(evidence))?;
    }

    candidates.sort_by_key(|(.., evidence)| evidence.rank());
    let best = &candidates[0].2;
    let equals: Vec<_> = candidates[1..]
        .iter()
        .filter(|(.., other)| other.rank() == best.rank())
        .map(|(name, ..)| *name)
        .collect();
    let mut remarks = String::new();
    if !equals.is_empty() {
        remarks += &format!("; this stream cannot tell it apart from {}", equals.join(", "));
    }
    if best.is_poor() {
        remarks += POOR_FIT;
    }
    for (name, _, evidence) in &candidates {
        writeln!(out, "{name:14} {}{}", evidence.describe(), std::mem::take(&mut remarks))?;
    }
    Ok(())
}

fn reader(model: Model) -> Commands {
    let mut settings = model.settings();
    settings.prefer("encoding", "auto");
    Commands::new(Terminal::new(model, settings, Port::default()))
}

/// Whether `bytes` are meant for some terminal, and are not just text.
fn has_sign(bytes: &[u8]) -> bool {
    bytes.iter().any(|byte| *byte < b' ' && !PLAIN.contains(byte)) || has_parity_or_address(bytes)
}

/// Whether a command that the model has is more likely a piece of another terminal's.
fn is_likely_misread(command: &Command) -> bool {
    match command.bytes.iter().copied().map(strip).collect::<Vec<_>>()[..] {
        // How most ANSI commands start.
        [ESC, b'['] => true,
        // Its parameters ran into the next line or the next command. Only EM ends a text.
        [ESC, lead, ref parameters @ ..] if lead != b'[' => {
            parameters.iter().any(|&code| code < b' ' && code != EM)
        }
        _ => false,
    }
}

fn weighing(evidence: &mut Evidence) -> impl FnMut(&Command, Verdict) -> std::io::Result<()> {
    |command, verdict| {
        evidence.weigh(command, verdict, MOST_CREDIT);
        Ok(())
    }
}

/// The signs that hide among plain codes: a Hazeltine's address, and an ESC with a parity bit outside UTF-8.
fn has_parity_or_address(bytes: &[u8]) -> bool {
    bytes.windows(2).any(|pair| pair == [b'~', XON])
        || bytes.utf8_chunks().skip(1).any(|chunk| chunk.invalid() == b"\x9b")
        || bytes.starts_with(b"\x9b")
}
