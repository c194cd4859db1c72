//! `models`, `settings`, `keys` and the list of serial ports.

use std::io::{self, Write};

use crate::emulator::Terminal;
use crate::keyboard::Keymap;
use crate::live::catalogue;
use crate::settings::Settings;
use crate::terminals;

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

pub fn models(out: &mut dyn Write) -> io::Result<()> {
    let rows = terminals::models().map(|model| {
        [model.name().into(), model.aliases().join(", "), model.term().into(), model.about().into()]
    });
    table(["MODEL", "ALIASES", "TERM", "WHAT IT IS"], rows.collect(), out)
}

pub fn settings(settings: &Settings, out: &mut dyn Write) -> io::Result<()> {
    for setting in settings.declared() {
        writeln!(out, "{} = {}  ({})", setting.name, settings.value(setting), setting.values)?;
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
