//! The options and subcommands. Their doc comments are the help and the man page.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::keyboard::{Keymap, Press};
use crate::tools::Format;

/// A Visual 200, Visual 400, Visual 102 or TeleVideo 924 inside your terminal
///
/// visterm runs a program that speaks to one of these terminals, emulates the terminal, draws its
/// screen on your own, and turns your keys into the old codes. Type Ctrl-] and then ? for the other
/// keys of the old keyboard, or Ctrl-] and then q to quit.
#[derive(Debug, Parser)]
#[command(name = "visterm", version, max_term_width = 100, subcommand_value_name = "SUBCOMMAND")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub terminal: TerminalArgs,
    #[command(flatten)]
    pub live: LiveArgs,
    #[command(flatten)]
    pub link: LinkArgs,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Turn a host's bytes into the screen that they leave
    Render {
        /// What to print
        #[arg(long, value_enum, ignore_case = true, default_value_t = Format::Text)]
        format: Format,
        /// The bytes [default: standard input]
        file: Option<PathBuf>,
    },
    /// List the terminals that can be emulated
    Models,
    /// List a model's settings
    Settings,
    /// List a model's keys: how to press each, and what it sends
    Keys,
    /// Print the source of a model's terminfo entry, for `tic` on a remote host
    Terminfo,
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Debug, Args)]
pub struct TerminalArgs {
    /// The terminal to emulate; `visterm models` lists them [default: v200]
    #[arg(short, long, global = true)]
    pub model: Option<String>,
    /// Change a setting; `visterm settings` lists them
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
}

#[derive(Debug, Args)]
pub struct LiveArgs {
    /// The key that comes before a command to visterm, or none [default: ctrl-]]
    #[arg(long, value_name = "KEY|none", value_parser = prefix)]
    pub prefix: Option<Prefix>,
}

#[derive(Clone, Copy, Debug)]
pub struct Prefix(Option<Press>);

fn prefix(text: &str) -> anyhow::Result<Prefix> {
    Ok(Prefix(if text.eq_ignore_ascii_case("none") { None } else { Some(text.parse()?) }))
}

impl LiveArgs {
    pub fn keymap(&self) -> Keymap {
        self.prefix.map_or_else(Keymap::default, |Prefix(prefix)| Keymap { prefix })
    }
}

#[derive(Debug, Args)]
pub struct LinkArgs {
    /// Export NAME as TERM, and supply no terminfo entry
    #[arg(long, value_name = "NAME")]
    pub term: Option<String>,
    /// Append what is printed to FILE
    #[arg(long, value_name = "FILE")]
    pub printer: Option<PathBuf>,
    /// Give each print job to the shell command CMD, on its standard input
    #[arg(long, value_name = "CMD", conflicts_with = "printer")]
    pub printer_command: Option<String>,
    /// The program to run, and its arguments [default: $SHELL]
    #[arg(last = true, value_name = "COMMAND")]
    pub program: Vec<OsString>,
}
