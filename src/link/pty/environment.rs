//! What a program's environment says of its terminal.

use std::env;
use std::process::Command;

use anyhow::Result;
use tempfile::TempDir;

use crate::link::{TermEntry, terminfo};

/// Variables that describe the user's terminal and would mislead the child.
const MODERN: &[&str] = &[
    "COLORTERM",
    "COLORFGBG",
    "COLUMNS",
    "LINES",
    "TERMCAP",
    "TERM_PROGRAM",
    "TERM_PROGRAM_VERSION",
    "LC_TERMINAL",
    "LC_TERMINAL_VERSION",
    "VTE_VERSION",
    "XTERM_VERSION",
    "KONSOLE_VERSION",
    "KITTY_WINDOW_ID",
    "WEZTERM_PANE",
    "ALACRITTY_WINDOW_ID",
    "ITERM_SESSION_ID",
    "WT_SESSION",
];

/// Gives the directory with the terminfo entry, which must last as long as the program.
pub fn prepare(command: &mut Command, term: &TermEntry) -> Result<Option<TempDir>> {
    command.env("TERM", &term.name);
    MODERN.iter().for_each(|name| _ = command.env_remove(name));
    let entry = term.entry.as_ref().map(terminfo::install).transpose()?;
    if let Some(directory) = &entry {
        command.env("TERMINFO", directory.path());
        if let Some(mut search) = env::var_os("TERMINFO") {
            // The user's own entries stay within reach. An empty item stands for the system's.
            search.extend([":".into(), env::var_os("TERMINFO_DIRS").unwrap_or_default()]);
            command.env("TERMINFO_DIRS", search);
        }
    }
    Ok(entry)
}
