//! The options that name the host and the way to it. Their doc comments are the help and the man page.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, value_parser};

use crate::link::Address;
use crate::settings::{CharacterFrame, Flow, ModemOutputs, Switch, Value};

const HOST: &str = "The host";
const LINE: &str = "The line";
const OUTPUT: &str = "Printing and saving";

#[derive(Clone, Debug, Default, Args)]
pub struct LinkArgs {
    /// Attach to a serial device; with none, list the ports
    #[arg(long, value_name = "DEVICE", group = "host", num_args = 0..=1, help_heading = HOST)]
    pub serial: Option<Option<PathBuf>>,
    /// The speed of the serial line, or of the line beyond a terminal server [default: 9600]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..), help_heading = LINE)]
    pub baud: Option<u32>,
    /// Data bits, parity (N, E, O, M or S) and stop bits [default: 8N1]
    #[arg(long, value_name = "7E1", help_heading = LINE)]
    pub frame: Option<CharacterFrame>,
    /// Flow control, on any link [default: none]
    #[arg(long, value_enum, ignore_case = true, help_heading = LINE)]
    pub flow: Option<Flow>,
    /// The port's DTR line at the start [default: on]
    #[arg(long, value_name = "on|off", value_parser = Switch::parse, help_heading = LINE)]
    pub dtr: Option<Switch>,
    /// The port's RTS line at the start [default: on]
    #[arg(long, value_name = "on|off", value_parser = Switch::parse, help_heading = LINE)]
    pub rts: Option<Switch>,
    /// Connect to a telnet server
    #[arg(long, value_name = "HOST[:PORT]", group = "host", value_parser = |text: &str| Address::parse(text, Some(23)), help_heading = HOST)]
    pub telnet: Option<Address>,
    /// Connect with bare TCP
    #[arg(long, value_name = "HOST:PORT", group = "host", value_parser = |text: &str| Address::parse(text, None), help_heading = HOST)]
    pub tcp: Option<Address>,
    /// Connect to a remote serial port, which takes --baud, --frame and --flow
    #[arg(long, value_name = "HOST:PORT", group = "host", value_parser = |text: &str| Address::parse(text, None), help_heading = HOST)]
    pub rfc2217: Option<Address>,
    /// Wait for a host or a device that is not there, and connect again when it is lost
    #[arg(long, value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse, help_heading = HOST)]
    pub reconnect: Option<Switch>,
    /// Run the program again when it fails, and keep the screen
    #[arg(long, value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse, help_heading = HOST)]
    pub restart: Option<Switch>,
    /// Show the host's output no faster than a line of this speed would bring it
    #[arg(long, value_name = "BAUD", value_parser = value_parser!(u32).range(1..), help_heading = LINE)]
    pub pace: Option<u32>,
    /// Pause after each character that is sent
    #[arg(long, value_name = "MS", help_heading = LINE)]
    pub char_delay: Option<u32>,
    /// Pause after each line that is sent
    #[arg(long, value_name = "MS", help_heading = LINE)]
    pub line_delay: Option<u32>,
    /// Export NAME as TERM, and supply no terminfo entry
    #[arg(long, value_name = "NAME", help_heading = HOST)]
    pub term: Option<String>,
    /// Append what is printed to FILE
    #[arg(long, value_name = "FILE", help_heading = OUTPUT)]
    pub printer: Option<PathBuf>,
    /// Give each print job to the shell command CMD, on its standard input
    #[arg(long, value_name = "CMD", conflicts_with = "printer", help_heading = OUTPUT)]
    pub printer_command: Option<String>,
    /// Record the host's output with its timing, for replay, render, trace and detect
    #[arg(long, value_name = "FILE", help_heading = OUTPUT)]
    pub record: Option<PathBuf>,
    /// Record the keys too, passwords and all
    #[arg(long, value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse, help_heading = OUTPUT)]
    pub record_keys: Option<Switch>,
    /// Let --record replace a file that exists
    #[arg(long, alias = "force", value_name = "off", num_args = 0..=1, require_equals = true, default_missing_value = "on", value_parser = Switch::parse, help_heading = OUTPUT)]
    pub overwrite: Option<Switch>,
    /// Append the host's bare bytes to FILE
    #[arg(long, value_name = "FILE", help_heading = OUTPUT)]
    pub log: Option<PathBuf>,
    /// Where received files go [default: the current directory]
    #[arg(long, value_name = "DIR", help_heading = OUTPUT)]
    pub download_dir: Option<PathBuf>,
    /// Append the session to FILE as readable text
    #[arg(long, value_name = "FILE", help_heading = OUTPUT)]
    pub transcript: Option<PathBuf>,
    /// Run a script at the start, to log in, and then hand the keyboard over
    #[arg(long, value_name = "FILE", help_heading = HOST)]
    pub script: Option<PathBuf>,
    /// The program to run, and its arguments [default: $SHELL]
    #[arg(last = true, value_name = "COMMAND", group = "host")]
    pub program: Vec<OsString>,
}

impl LinkArgs {
    pub fn names_host(&self) -> bool {
        self.has_port() || self.telnet.is_some() || self.tcp.is_some() || !self.program.is_empty()
    }

    pub fn has_port(&self) -> bool {
        self.serial.is_some() || self.rfc2217.is_some()
    }

    /// The modem lines that are to be set. RTS is not, if flow control has it.
    pub fn outputs(&self) -> ModemOutputs {
        let outputs = ModemOutputs { dtr: self.dtr, rts: self.rts.filter(|_| self.flow != Some(Flow::Rts)) };
        if self.has_port() { outputs } else { ModemOutputs::default() }
    }

    pub fn runs_program(&self) -> bool {
        !self.names_host() || !self.program.is_empty()
    }

    /// The options among these that would do nothing on the link that `all` names.
    pub fn check_against(&self, all: &Self) -> anyhow::Result<()> {
        let (serial, network) = (all.has_port(), all.telnet.is_some() || all.tcp.is_some());
        let misfits = [
            (
                self.reconnect == Some(Switch::On) && !serial && !network,
                "--reconnect needs --serial, --telnet, --tcp or --rfc2217 (for a program, use --restart)",
            ),
            (
                self.restart == Some(Switch::On) && !all.runs_program(),
                "--restart needs a program (for a link, use --reconnect)",
            ),
            (
                self.flow == Some(Flow::Rts) && !serial,
                "--flow rts needs a serial line (--flow xon works on any link)",
            ),
            (self.dtr.is_some() && !serial, "--dtr needs a serial line or --rfc2217"),
            (self.rts.is_some() && !serial, "--rts needs a serial line or --rfc2217"),
            (
                self.rts.is_some() && all.flow == Some(Flow::Rts),
                "--rts needs a line that is free, and --flow rts uses this one",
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
            dtr: self.dtr.or(weaker.dtr),
            rts: self.rts.or(weaker.rts),
            reconnect: self.reconnect.or(weaker.reconnect),
            restart: self.restart.or(weaker.restart),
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
