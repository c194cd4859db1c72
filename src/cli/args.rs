//! The options and subcommands. Their doc comments are the help and the man page.

use std::path::PathBuf;

use anyhow::Context;
use clap::{Args, Parser, Subcommand};

use super::examples::help_template;
pub use super::link_args::LinkArgs;
use crate::keyboard::{Prefix, Preset};
use crate::tools::Format;

const TERMINAL: &str = "The terminal";

/// A Wyse, a TeleVideo, a Visual or any terminal in terminfo, inside your terminal
///
/// visterm runs a program, or attaches to a serial line or a telnet port, that speaks to an old terminal.
/// It emulates the terminal, draws its screen on your own, and turns your keys into the old codes.
/// Type Ctrl-] and then ? for the other keys and the commands, or Ctrl-] and then q to quit.
#[derive(Debug, Parser)]
#[command(name = "visterm", version, max_term_width = 100, subcommand_value_name = "SUBCOMMAND")]
#[command(help_template = help_template())]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub options: Options,
}

// What the config file can give too.
#[derive(Debug, Default, Parser)]
pub struct Options {
    #[command(flatten)]
    pub terminal: TerminalArgs,
    #[command(flatten)]
    pub keyboard: KeyboardArgs,
    #[command(flatten)]
    pub link: LinkArgs,
}

impl Options {
    /// These options, and `weaker` where they say nothing.
    pub fn or(self, weaker: Self) -> Self {
        Self {
            terminal: TerminalArgs {
                model: self.terminal.model.or(weaker.terminal.model),
                terminfo: self.terminal.terminfo.or(weaker.terminal.terminfo),
                ..self.terminal
            },
            keyboard: KeyboardArgs {
                prefix: self.keyboard.prefix.or(weaker.keyboard.prefix),
                keymap: self.keyboard.keymap.or(weaker.keyboard.keymap),
            },
            link: self.link.or(weaker.link),
        }
    }
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Take a short tour: a form, a Wyse's labels, colour, a plot and a terminal from terminfo
    Demo {
        /// Stay on this terminal, as on one that an option or the config file chooses
        #[arg(value_name = "MODEL")]
        only: Option<String>,
        /// Take the whole tour, whatever model the config file chooses
        #[arg(long, conflicts_with = "only")]
        tour: bool,
    },
    /// Turn a host's bytes into the screen that they leave
    Render {
        /// What to print
        #[arg(long, value_enum, ignore_case = true, default_value_t = Format::Text)]
        format: Format,
        /// A recording or bare bytes [default: standard input]
        file: Option<PathBuf>,
    },
    /// List the commands in a host's bytes, one a line
    Trace {
        /// Print a JSON object for each
        #[arg(long)]
        json: bool,
        /// A recording or bare bytes [default: standard input]
        file: Option<PathBuf>,
    },
    /// Rank the models by how well a host's bytes fit them
    Detect {
        /// Try every terminal in this machine's terminfo database too
        #[arg(long)]
        all: bool,
        /// A recording or bare bytes [default: standard input]
        file: Option<PathBuf>,
    },
    /// Play a recording: space pauses, . steps, + and - change the speed
    Replay {
        /// How many times faster than it happened
        #[arg(long, value_name = "N", default_value = "1", value_parser = positive)]
        speed: f64,
        /// Start paused
        #[arg(long)]
        paused: bool,
        /// A recording, or bare bytes, which play as at 9600 baud
        file: PathBuf,
    },
    /// Drive a program, serial line or telnet host from a script, with no terminal
    ///
    /// One command a line: wait "TEXT" [at ROW COL], wait any "TEXT"..., wait regex "PATTERN",
    /// wait cursor ROW COL, wait unlocked, wait quiet [MS], wait exit, timeout SECONDS, sleep MS, type "TEXT",
    /// line dtr|rts on|off, secret VARIABLE, key NAME..., upload PROTOCOL "FILE"..., download PROTOCOL "PATH", lend "COMMAND",
    /// screen, cursor, read ROW COL WIDTH [HEIGHT], fields, png "FILE". PROTOCOL is xmodem, xmodem-1k,
    /// ymodem, zmodem or, to upload, text or raw. Rows and columns count from 0.
    Script {
        /// How long each wait may take
        #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = positive)]
        timeout: f64,
        /// Print ok when each command is done
        #[arg(long)]
        ack: bool,
        /// The script, or - [default: standard input]
        file: Option<PathBuf>,
        #[command(flatten)]
        link: Box<LinkArgs>,
    },
    /// List the terminals that can be emulated
    Models {
        /// List every terminal in this machine's terminfo database too
        #[arg(long)]
        all: bool,
        /// List those, ours or the database's, with this in a name or the description
        word: Option<String>,
    },
    /// List a model's settings
    Settings(Subject),
    /// List a model's keys: how to press each, and what it sends
    Keys(Subject),
    /// Print the source of a model's terminfo entry, for `tic` on a remote host
    Terminfo(Subject),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Debug, Args)]
pub struct Subject {
    /// The terminal, as with --model
    #[arg(value_name = "MODEL")]
    subject: Option<String>,
}

impl Subject {
    pub fn within(self, mut options: Options) -> Options {
        options.terminal.model = self.subject.or(options.terminal.model);
        options
    }
}

#[derive(Debug, Default, Args)]
pub struct TerminalArgs {
    /// The terminal to emulate; `visterm models` lists them [default: v200]
    #[arg(short, long, global = true, help_heading = TERMINAL)]
    pub model: Option<String>,
    /// A terminfo source, termcap or compiled entry, searched before the system's database
    #[arg(long, global = true, value_name = "FILE", help_heading = TERMINAL)]
    pub terminfo: Option<PathBuf>,
    /// Change a setting; `visterm settings` lists them
    #[arg(long, global = true, value_name = "KEY=VALUE", help_heading = TERMINAL)]
    pub set: Vec<String>,
    /// Use a profile of the config file
    #[arg(long, global = true, value_name = "NAME", help_heading = TERMINAL)]
    pub profile: Option<String>,
    /// Your config file, which goes over the site's [default: $XDG_CONFIG_HOME/visterm/config.toml]
    #[arg(long, global = true, value_name = "FILE", help_heading = TERMINAL)]
    pub config: Option<PathBuf>,
}

#[derive(Debug, Default, Args)]
pub struct KeyboardArgs {
    /// The key that comes before a command to visterm, or none [default: ctrl-]]
    #[arg(long, global = true, value_name = "KEY|none", value_parser = prefix, help_heading = TERMINAL)]
    pub prefix: Option<PrefixArg>,
    /// A ready-made set of key bindings
    #[arg(long, global = true, value_enum, ignore_case = true, value_name = "PRESET", help_heading = TERMINAL)]
    pub keymap: Option<Preset>,
}

fn positive(text: &str) -> anyhow::Result<f64> {
    text.parse().ok().filter(|number| (0.001..=1e9).contains(number)).context("it must be a number above 0")
}

#[derive(Clone, Debug)]
pub struct PrefixArg(pub Option<Prefix>);

fn prefix(text: &str) -> anyhow::Result<PrefixArg> {
    Ok(PrefixArg(if text.eq_ignore_ascii_case("none") { None } else { Some(text.parse()?) }))
}
