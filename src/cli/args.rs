//! The options and subcommands. Their doc comments are the help and the man page.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, value_parser};

use crate::keyboard::{Keymap, Press};
use crate::link::{Address, Flow};
use crate::settings::Frame;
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
    /// Attach to a serial device; with none, list the ports
    #[arg(long, value_name = "DEVICE", group = "host", num_args = 0..=1)]
    pub serial: Option<Option<PathBuf>>,
    /// The serial line's speed [default: 9600]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub baud: Option<u32>,
    /// Data bits, parity (N, E, O, M or S) and stop bits [default: 8N1]
    #[arg(long, value_name = "7E1")]
    pub frame: Option<Frame>,
    /// The serial line's flow control [default: none]
    #[arg(long, value_enum, ignore_case = true)]
    pub flow: Option<Flow>,
    /// Connect to a telnet server
    #[arg(long, value_name = "HOST[:PORT]", group = "host", value_parser = |text: &str| Address::parse(text, Some(23)))]
    pub telnet: Option<Address>,
    /// Connect with bare TCP
    #[arg(long, value_name = "HOST:PORT", group = "host", value_parser = |text: &str| Address::parse(text, None))]
    pub tcp: Option<Address>,
    /// Show the host's output no faster than a line of this speed would bring it
    #[arg(long, value_name = "BAUD", value_parser = value_parser!(u32).range(1..))]
    pub pace: Option<u32>,
    /// Pause after each character that is sent
    #[arg(long, value_name = "MS")]
    pub char_delay: Option<u32>,
    /// Pause after each line that is sent
    #[arg(long, value_name = "MS")]
    pub line_delay: Option<u32>,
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
    #[arg(last = true, value_name = "COMMAND", group = "host")]
    pub program: Vec<OsString>,
}
