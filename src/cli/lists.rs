//! `models`, `settings`, `keys` and the list of serial ports.

use std::io::{self, IsTerminal, Write};

use super::choices::Choices;
use crate::emulator::Terminal;
use crate::keyboard::Keymap;
use crate::live::catalogue;
use crate::terminals;
use crate::terminals::terminfo::PREFIX;
use crate::terminals::terminfo::listing::Listed;

const MODEL_HEADS: [&str; 4] = ["MODEL", "ALIASES", "TERM", "WHAT IT IS"];
/// A few entries have a line's worth of aliases.
const WIDEST_ALIASES: usize = 24;

/// Writes rows with their columns lined up.
fn table<const N: usize>(heads: [&str; N], rows: Vec<[String; N]>, out: &mut dyn Write) -> io::Result<()> {
    let rows = [vec![heads.map(str::to_owned)], rows].concat();
    let widths: [usize; N] =
        std::array::from_fn(|n| rows.iter().map(|row| row[n].chars().count()).max().unwrap_or(0));
    rows.iter().try_for_each(|row| {
        let line: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        writeln!(out, "{}", line.trim_end())
    })
}

fn our_models() -> impl Iterator<Item = [String; 4]> {
    terminals::models().map(|model| {
        [model.name().into(), model.aliases().join(", "), model.term().into(), model.about().into()]
    })
}

pub fn models(out: &mut dyn Write) -> io::Result<()> {
    table(MODEL_HEADS, our_models().collect(), out)?;
    if io::stdout().is_terminal() {
        writeln!(
            out,
            "\n`visterm models --all` adds the terminfo database; `visterm models WORD` searches."
        )?;
    }
    Ok(())
}

/// Those of our models and of `entries` that have `word` in some column.
pub fn search(entries: &[Listed], word: &str, out: &mut dyn Write) -> anyhow::Result<()> {
    let wanted = word.to_lowercase();
    let theirs = entries
        .iter()
        .map(|entry| [entry.name(), some_aliases(entry.aliases(), &wanted), entry.term(), entry.title()]);
    // Every entry's name has the prefix, so a part of that is no match.
    let has_word = |cell: &String| match cell.to_lowercase() {
        cell if wanted.starts_with(PREFIX) => cell.starts_with(&wanted),
        cell => cell.trim_start_matches(PREFIX).contains(&wanted),
    };
    let rows: Vec<_> = our_models().chain(theirs).filter(|row| row.iter().any(has_word)).collect();
    anyhow::ensure!(
        !rows.is_empty(),
        "no model has {word:?} in its names or description, among ours and {} terminfo entries \
         (the package ncurses-term has most of the old terminals)",
        entries.len()
    );
    Ok(table(MODEL_HEADS, rows, out)?)
}

/// As many as fit the column, starting with those that have `wanted` in them.
fn some_aliases(mut aliases: Vec<String>, wanted: &str) -> String {
    aliases
        .sort_by_key(|alias| (!alias.eq_ignore_ascii_case(wanted), !alias.to_lowercase().contains(wanted)));
    let fitting =
        (2..=aliases.len()).take_while(|&count| aliases[..count].join(", ").len() <= WIDEST_ALIASES);
    let shown = fitting.last().unwrap_or(1);
    if shown < aliases.len() {
        aliases.splice(shown.., ["...".to_owned()]);
    }
    aliases.join(", ")
}

pub fn settings(Choices { settings, origins, .. }: &Choices, out: &mut dyn Write) -> io::Result<()> {
    for setting in settings.declared() {
        let origin = origins.get(setting.name).map(|place| format!("  from {place}")).unwrap_or_default();
        writeln!(out, "{} = {}  ({}){origin}", setting.name, settings.value(setting), setting.values)?;
        let mut line = String::new();
        for word in setting.about().split_whitespace() {
            if line.len() + word.len() >= 76 {
                writeln!(out, "   {}", std::mem::take(&mut line))?;
            }
            line.extend([" ", word]);
        }
        writeln!(out, "   {line}")?;
    }
    Ok(())
}

pub fn keys(terminal: &Terminal, keymap: &Keymap, out: &mut dyn Write) -> io::Result<()> {
    let rows = catalogue(terminal, keymap)
        .into_iter()
        .map(|entry| [entry.name, entry.binding, entry.sends, entry.about.to_owned()]);
    table(["NAME", "TYPE", "SENDS", "WHAT IT IS"], rows.collect(), out)
}

pub fn ports(out: &mut dyn Write) -> anyhow::Result<()> {
    let ports = crate::link::Serial::list().unwrap_or_default();
    if ports.is_empty() {
        crate::text::complain("no serial ports found");
    }
    Ok(ports.iter().try_for_each(|port| writeln!(out, "{}", port.display()))?)
}
