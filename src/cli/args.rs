//! The options and subcommands. Their doc comments are the help and the man page.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Context;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, CommandFactory, Parser, Subcommand, value_parser};

use crate::keyboard::{Prefix, Preset};
use crate::link::Address;
use crate::settings::{CharacterFrame, Flow, Switch, Value};
use crate::tools::Format;

/// A Wyse, TeleVideo, Visual or ADDS Viewpoint inside your terminal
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
    pub options: Options,
}

impl Cli {
    /// Reads the process's arguments, or exits with a message.
    pub fn from_arguments() -> Self {
        Self::try_parse().unwrap_or_else(|mut error| {
            let stray = error.get(ContextKind::InvalidSubcommand).or(error.get(ContextKind::InvalidArg));
            if matches!(error.kind(), ErrorKind::InvalidSubcommand | ErrorKind::UnknownArgument)
                && std::env::args_os().all(|word| Self::command().find_subcommand(word).is_none())
                && let Some(word) = stray.map(ToString::to_string).filter(|word| !word.starts_with('-'))
            {
                let tip = Self::tip_for(&word);
                error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
            }
            error.exit()
        })
    }

    /// A stray word is a subcommand with one slip of the finger, or else a program.
    fn tip_for(word: &str) -> String {
        let (command, lower) = (Self::command(), word.to_lowercase());
        let mut names = command.get_subcommands().map(clap::Command::get_name);
        match names.find(|name| strsim::damerau_levenshtein(name, &lower) <= 1) {
            Some(name) => format!("did you mean '{name}'? To run a program, use 'visterm -- {word}'"),
            None => format!("a program to run goes after '--', as in 'visterm -- {word}'"),
        }
    }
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
    /// Try a terminal on a built-in host: its attributes, a form and a plot
    Demo,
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
    /// wait cursor ROW COL, wait unlocked, wait quiet [MS], wait exit, timeout SECONDS, type "TEXT",
    /// secret VARIABLE, key NAME..., upload PROTOCOL "FILE"..., download PROTOCOL "PATH", lend "COMMAND",
    /// screen, cursor, read ROW COL WIDTH [HEIGHT], fields, png "FILE". PROTOCOL is xmodem, xmodem-1k,
    /// ymodem, zmodem or, to upload, text. Rows and columns count from 0.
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

#[derive(Debug, Default, Args)]
pub struct TerminalArgs {
    /// The terminal to emulate; `visterm models` lists them [default: v200]
    #[arg(short, long, global = true)]
    pub model: Option<String>,
    /// A terminfo source, termcap or compiled entry, searched before the system's database
    #[arg(long, global = true, value_name = "FILE")]
    pub terminfo: Option<PathBuf>,
    /// Change a setting; `visterm settings` lists them
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    /// Use a profile of the config file
    #[arg(long, global = true, value_name = "NAME")]
    pub profile: Option<String>,
    /// The config file [default: $XDG_CONFIG_HOME/visterm/config.toml]
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

#[derive(Debug, Default, Args)]
pub struct KeyboardArgs {
    /// The key that comes before a command to visterm, or none [default: ctrl-]]
    #[arg(long, global = true, value_name = "KEY|none", value_parser = prefix)]
    pub prefix: Option<PrefixArg>,
    /// A ready-made set of key bindings
    #[arg(long, global = true, value_enum, ignore_case = true, value_name = "PRESET")]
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

#[derive(Clone, Debug, Default, Args)]
pub struct LinkArgs {
    /// Attach to a serial device; with none, list the ports
    #[arg(long, value_name = "DEVICE", group = "host", num_args = 0..=1)]
    pub serial: Option<Option<PathBuf>>,
    /// The serial line's speed [default: 9600]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub baud: Option<u32>,
    /// Data bits, parity (N, E, O, M or S) and stop bits [default: 8N1]
    #[arg(long, value_name = "7E1")]
    pub frame: Option<CharacterFrame>,
    /// Flow control, on any link [default: none]
    #[arg(long, value_enum, ignore_case = true)]
    pub flow: Option<Flow>,
    /// Connect to a telnet server
    #[arg(long, value_name = "HOST[:PORT]", group = "host", value_parser = |text: &str| Address::parse(text, Some(23)))]
    pub telnet: Option<Address>,
    /// Connect with bare TCP
    #[arg(long, value_name = "HOST:PORT", group = "host", value_parser = |text: &str| Address::parse(text, None))]
    pub tcp: Option<Address>,
    /// Connect to a remote serial port, which takes --baud, --frame and --flow
    #[arg(long, value_name = "HOST:PORT", group = "host", value_parser = |text: &str| Address::parse(text, None))]
    pub rfc2217: Option<Address>,
    /// When a connection closes or fails, keep the screen and connect again
    #[arg(long, value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse)]
    pub reconnect: Option<Switch>,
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
    /// Record the host's output with its timing, for replay, render, trace and detect
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// Record the keys too, passwords and all
    #[arg(long, value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse)]
    pub record_keys: Option<Switch>,
    /// Let --record replace a file that exists
    #[arg(long, alias = "force", value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse)]
    pub overwrite: Option<Switch>,
    /// Append the host's bare bytes to FILE
    #[arg(long, value_name = "FILE")]
    pub log: Option<PathBuf>,
    /// Where received files go [default: the current directory]
    #[arg(long, value_name = "DIR")]
    pub download_dir: Option<PathBuf>,
    /// Append the session to FILE as readable text
    #[arg(long, value_name = "FILE")]
    pub transcript: Option<PathBuf>,
    /// Run a script at the start, to log in, and then hand the keyboard over
    #[arg(long, value_name = "FILE")]
    pub script: Option<PathBuf>,
    /// The program to run, and its arguments [default: $SHELL]
    #[arg(last = true, value_name = "COMMAND", group = "host")]
    pub program: Vec<OsString>,
}

impl LinkArgs {
    pub fn names_host(&self) -> bool {
        self.has_port() || self.telnet.is_some() || self.tcp.is_some() || !self.program.is_empty()
    }

    fn has_port(&self) -> bool {
        self.serial.is_some() || self.rfc2217.is_some()
    }

    /// The options among these that would do nothing on the link that `all` names.
    pub fn check_against(&self, all: &Self) -> anyhow::Result<()> {
        let (serial, network) = (all.has_port(), all.telnet.is_some() || all.tcp.is_some());
        let misfits = [
            (
                self.reconnect == Some(Switch::On) && !serial && !network,
                "--reconnect needs --telnet, --tcp or --rfc2217: a program is not started again",
            ),
            (
                self.flow == Some(Flow::Rts) && !serial,
                "--flow rts needs a serial line (--flow xon works on any link)",
            ),
            (self.frame.is_some() && network, "--frame needs a serial line: a connection has no frames"),
            (
                self.baud.is_some() && network && all.flow != Some(Flow::Xon),
                "--baud needs a serial line, or --flow xon to pace what is sent (--pace slows what is shown)",
            ),
            (
                self.term.is_some() && (serial || all.tcp.is_some()),
                "--term needs a program or --telnet: this link cannot tell the host a name",
            ),
        ];
        misfits.iter().find(|(misfit, _)| *misfit).map_or(Ok(()), |(_, why)| Err(anyhow::anyhow!("{why}")))
    }

    /// These options, and `weaker` where they say nothing. The host is one choice, and so is the printer.
    pub fn or(self, weaker: Self) -> Self {
        let host = if self.names_host() { &self } else { &weaker };
        let printer = if self.printer.is_some() || self.printer_command.is_some() { &self } else { &weaker };
        Self {
            serial: host.serial.clone(),
            telnet: host.telnet.clone(),
            tcp: host.tcp.clone(),
            rfc2217: host.rfc2217.clone(),
            program: host.program.clone(),
            printer: printer.printer.clone(),
            printer_command: printer.printer_command.clone(),
            baud: self.baud.or(weaker.baud),
            frame: self.frame.or(weaker.frame),
            flow: self.flow.or(weaker.flow),
            reconnect: self.reconnect.or(weaker.reconnect),
            pace: self.pace.or(weaker.pace),
            char_delay: self.char_delay.or(weaker.char_delay),
            line_delay: self.line_delay.or(weaker.line_delay),
            term: self.term.or(weaker.term),
            record: self.record.or(weaker.record),
            record_keys: self.record_keys.or(weaker.record_keys),
            overwrite: self.overwrite.or(weaker.overwrite),
            log: self.log.or(weaker.log),
            download_dir: self.download_dir.or(weaker.download_dir),
            transcript: self.transcript.or(weaker.transcript),
            script: self.script.or(weaker.script),
        }
    }
}
