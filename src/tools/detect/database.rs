//! `detect` with terminfo entries beside our models, judged on a sample of the stream.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use anyhow::{Result, anyhow};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{Evidence, PLAIN, PLAIN_TEXT, has_sign, reader};
use crate::ascii::{ESC, FF, strip};
use crate::emulator::Model;
use crate::session::Stimulus;
use crate::session::dissection::{Command, Verdict};
use crate::session::recording::Source;
use crate::terminals::models;
use crate::terminals::terminfo::listing::{Listed, Repertoire};

/// Several screenfuls, and little enough for a thousand entries to read.
const SAMPLE: usize = 16 << 10;
const PIECE: usize = 256;
/// One capability can be several sequences, and must earn as much as they do one by one.
const MOST_CREDIT: u64 = 32;
const MOST_GROUPS: usize = 10;
/// For each group but the best, which is given whole.
const MOST_EQUALS: usize = 5;
const WIDTH: usize = 78;

/// The models that made the same of the sample.
struct Fit {
    names: Vec<String>,
    evidence: Evidence,
}

pub fn detect_among(entries: Vec<Listed>, source: &mut Source, out: &mut dyn Write) -> Result<()> {
    let sample = sample(source)?;
    if sample.is_empty() {
        return Ok(writeln!(out, "{PLAIN_TEXT}")?);
    }
    let ours = |model: Model| {
        Ok(Fit { names: vec![model.name().to_owned()], evidence: judge(model, None, &sample)? })
    };
    let mut fits = models().map(ours).collect::<Result<Vec<_>>>()?;
    fits.extend(judge_entries(entries, &sample)?);
    for (rank, Fit { names, evidence }) in ranked(fits).iter().take(MOST_GROUPS).enumerate() {
        let Some((name, equals)) = names.split_first() else { continue };
        let remark =
            evidence.doubt().filter(|_| rank == 0).map_or(String::new(), |why| format!("; unsure: {why}"));
        writeln!(out, "{name:24} {}{remark}", evidence.describe())?;
        write_equals(equals, if rank == 0 { equals.len() } else { MOST_EQUALS }, out)?;
    }
    Ok(())
}

/// The start of the stream, less its long stretches of plain text.
fn sample(source: &mut Source) -> Result<Vec<u8>> {
    let (mut sample, mut wanted) = (Vec::new(), 0);
    while sample.len() < SAMPLE
        && let Some(moment) = source.next()?
    {
        let Stimulus::Host(bytes) = &moment.stimulus else { continue };
        for piece in bytes.chunks(PIECE) {
            // What follows a sign may be the rest of its command.
            if has_sign(piece) {
                wanted = piece.len() + PIECE;
            }
            if wanted > 0 {
                sample.extend(piece);
            }
            wanted = wanted.saturating_sub(piece.len());
        }
    }
    sample.truncate(SAMPLE);
    Ok(sample)
}

fn judge_entries(entries: Vec<Listed>, sample: &[u8]) -> Result<Vec<Fit>> {
    // Entries that differ only in their keys or their padding are read once.
    let mut alike: BTreeMap<_, Vec<_>> = BTreeMap::new();
    entries.into_iter().for_each(|listed| alike.entry(listed.repertoire()).or_default().push(listed));
    // Building an entry's tables is the main cost, and one with nothing in the sample could earn nothing.
    let stripped: Vec<_> = sample.iter().copied().map(strip).collect();
    let parts = [sample, &stripped].into_iter().flat_map(|bytes| bytes.windows(1).chain(bytes.windows(2)));
    let seen: BTreeSet<_> = parts.filter(|part| *part != [ESC] && has_sign(part) || *part == [FF]).collect();
    alike.retain(|repertoire, _| repertoire.leads().any(|lead| seen.contains(lead)));
    let (alike, next): (Vec<_>, _) = (alike.into_iter().collect(), AtomicUsize::new(0));
    // It draws only if standard error is a terminal.
    let bar = ProgressBar::new(alike.len() as u64)
        .with_style(ProgressStyle::with_template("trying the terminfo database {wide_bar} {percent:>3}%")?)
        .with_finish(ProgressFinish::AndClear);
    let work = || {
        let mut fits = Vec::new();
        while let Some((repertoire, entries)) = alike.get(next.fetch_add(1, Ordering::Relaxed)) {
            let evidence = judge(entries[0].model()?, Some(repertoire), sample)?;
            fits.push(Fit { names: entries.iter().map(Listed::name).collect(), evidence });
            bar.inc(1);
        }
        Ok(fits)
    };
    let shares: Result<Vec<_>> = thread::scope(|scope| {
        let count = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..count).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|worker| worker.join().map_err(|_| anyhow!("the search failed"))?).collect()
    });
    let mut fits: Vec<Fit> = shares?.into_iter().flatten().collect();
    fits.iter_mut().for_each(|fit| fit.names.sort_by(|a, b| plainness(a).cmp(&plainness(b))));
    fits.sort_by(|a, b| plainness(&a.names[0]).cmp(&plainness(&b.names[0])));
    Ok(fits)
}

/// A variant's name is longer than that of the terminal itself.
fn plainness(name: &str) -> (usize, &str) {
    (name.len(), name)
}

/// An entry earns nothing for what only its relative knows.
fn judge(model: Model, repertoire: Option<&Repertoire>, sample: &[u8]) -> Result<Evidence> {
    let (mut commands, mut evidence) = (reader(model), Evidence::default());
    let mut weigh = |command: &Command, verdict| {
        let name = command.name;
        let is_plain = || command.bytes.iter().all(|&code| code != FF && PLAIN.contains(&strip(code)));
        match (verdict, repertoire) {
            // The sample may end anywhere.
            (Verdict::Unfinished, _) if sample.len() == SAMPLE => {}
            (Verdict::Known, Some(_)) if command.is_text() || name == "acsc" || is_plain() => {}
            (Verdict::Known, Some(own)) if own.has(name, &command.bytes) => {
                evidence.credit(command, MOST_CREDIT)
            }
            (Verdict::Known, Some(_)) if !name.starts_with("Ansi") => {}
            _ => evidence.weigh(command, verdict, MOST_CREDIT),
        }
        Ok(())
    };
    commands.take(&Stimulus::Host(sample.to_vec()), &mut weigh)?;
    commands.finish(&mut weigh)?;
    Ok(evidence)
}

/// The best first, with equals as one. Among equals the earlier stays first.
fn ranked(mut fits: Vec<Fit>) -> Vec<Fit> {
    fits.sort_by_key(|fit| fit.evidence.rank());
    fits.dedup_by(|later, earlier| {
        let is_equal = later.evidence.rank() == earlier.evidence.rank();
        if is_equal {
            earlier.names.append(&mut later.names);
        }
        is_equal
    });
    fits
}

fn write_equals(names: &[String], most: usize, out: &mut dyn Write) -> Result<()> {
    if names.is_empty() {
        return Ok(());
    }
    let more = (names.len() > most).then(|| format!("and {} more", names.len() - most));
    let mut line = "    as good:".to_owned();
    for name in names.iter().take(most).chain(&more) {
        if line.len() + name.len() >= WIDTH {
            writeln!(out, "{}", std::mem::replace(&mut line, "   ".to_owned()))?;
        }
        line.extend([" ", name]);
    }
    Ok(writeln!(out, "{line}")?)
}
