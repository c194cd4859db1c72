//! `detect`: which model does a stream fit?
//!
//! The right model explains the most bytes as commands, and its screens are legible. A wrong one meets commands
//! that it lacks or that no program would want, or takes a command's parameters for text.

mod database;
mod evidence;
mod litter;

use std::io::{self, Write};

use anyhow::Result;

pub use self::database::detect_among;
use self::evidence::{Evidence, MOST_CREDIT, PLAIN};
use self::litter::Litter;
use crate::ascii::XON;
use crate::emulator::{Model, Terminal};
use crate::session::Stimulus;
use crate::session::dissection::{Commands, Visit};
use crate::session::recording::Source;
use crate::settings::Port;
use crate::terminals::models;

/// More than this many bytes with commands among them would not change the ranking.
const ENOUGH: usize = 1 << 20;
/// The screen is looked at after each such piece, for so many pieces.
const PIECE: usize = 256;
const LOOKS: usize = 128;
/// A model is a rival of the best if its score is within this part of that one's.
const NEAR: i64 = 50;
const PLAIN_TEXT: &str = "plain text: it has no terminal commands, so any model will show it";

struct Candidate {
    model: Model,
    commands: Commands,
    evidence: Evidence,
    litter: Litter,
    looks: usize,
}

impl Candidate {
    fn new(model: Model) -> Self {
        let (evidence, litter) = Default::default();
        Self { commands: reader(model.clone()), model, evidence, litter, looks: 0 }
    }

    /// Weighs the commands that `read` finds, and then looks at the screen.
    fn judge(&mut self, read: impl FnOnce(&mut Commands, Visit) -> io::Result<()>) -> io::Result<()> {
        let is_looking = self.looks < LOOKS;
        read(&mut self.commands, &mut |command, verdict| {
            self.evidence.weigh(command, verdict, MOST_CREDIT);
            if is_looking {
                self.litter.hear(command);
            }
            Ok(())
        })?;
        self.evidence.ends_blocked = self.commands.is_blocked();
        if is_looking {
            self.litter.look(self.commands.terminal().screen());
            self.looks += 1;
        }
        Ok(())
    }
}

pub fn detect(source: &mut Source, out: &mut dyn Write) -> Result<()> {
    let mut candidates: Vec<_> = models().map(Candidate::new).collect();
    let mut judged = 0;
    while judged < ENOUGH
        && let Some(moment) = source.next()?
    {
        let Stimulus::Host(bytes) = &moment.stimulus else { continue };
        // A tilde in plain text is no Hazeltine command, so judging starts with the first sign of a terminal.
        if judged > 0 || has_sign(bytes) {
            judged += bytes.len();
            for piece in bytes.chunks(PIECE).map(|piece| Stimulus::Host(piece.to_vec())) {
                candidates
                    .iter_mut()
                    .try_for_each(|one| one.judge(|commands, visit| commands.take(&piece, visit)))?;
            }
        }
    }
    if judged == 0 {
        return Ok(writeln!(out, "{PLAIN_TEXT}")?);
    }
    candidates.iter_mut().try_for_each(|one| one.judge(Commands::finish))?;
    rank(&mut candidates);
    let mut remarks = remarks(&candidates[0], &candidates[1..]);
    for Candidate { model, evidence, .. } in &candidates {
        writeln!(out, "{:14} {}{}", model.name(), evidence.describe(), std::mem::take(&mut remarks))?;
    }
    Ok(())
}

/// A model loses a point for each word that it breaks on an average screen, beyond those that the best one breaks.
fn rank(candidates: &mut [Candidate]) {
    candidates.sort_by_key(|one| one.evidence.rank());
    let usual = candidates[0].litter.broken;
    for one in candidates.iter_mut() {
        one.evidence.score -= (one.litter.broken.saturating_sub(usual) / one.looks as u64).cast_signed();
    }
    candidates.sort_by_key(|one| (one.evidence.rank(), one.litter.is_blank(), one.litter.broken));
}

fn remarks(best: &Candidate, others: &[Candidate]) -> String {
    let names = |test: &dyn Fn(&Candidate) -> bool| {
        let names: Vec<_> =
            others.iter().filter(|other| test(other)).map(|other| other.model.name()).collect();
        (!names.is_empty()).then(|| names.join(", "))
    };
    let is_tied = |other: &Candidate| other.evidence.rank() == best.evidence.rank();
    let is_near = |other: &Candidate| {
        best.evidence.score - other.evidence.score <= best.evidence.score / NEAR
            && other.evidence.doubt().is_none()
            && other.litter.broken <= best.litter.broken
    };
    let equals = names(&|other| is_tied(other) && other.litter.is_like(&best.litter));
    let rivals = names(&|other| (is_tied(other) || is_near(other)) && !other.litter.is_like(&best.litter));
    let all = [
        equals.map(|names| format!("; this stream cannot tell it apart from {names}")),
        rivals.map(|names| format!("; unsure: it would look different on {names}")),
        best.evidence.doubt().map(|why| format!("; unsure: {why} (try --all)")),
    ];
    all.into_iter().flatten().collect()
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

/// The signs that hide among plain codes: a Hazeltine's address, and an ESC with a parity bit outside UTF-8.
fn has_parity_or_address(bytes: &[u8]) -> bool {
    bytes.windows(2).any(|pair| pair == [b'~', XON])
        || bytes.utf8_chunks().skip(1).any(|chunk| chunk.invalid() == b"\x9b")
        || bytes.starts_with(b"\x9b")
}
