//! The command line: its definition, what each subcommand runs, and the exit status.

mod args;
mod config;
mod connect;
mod lists;
mod setup;

use std::fmt;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::{CommandFactory, Parser};

use self::args::{Cli, Command};
use self::setup::Setup;
use crate::link::{CannotStart, cause};
use crate::{live, tools};

/// Marks an error as the fault of the command line or the config file.
#[derive(Debug)]
struct Usage(anyhow::Error);

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:#}", self.0)
    }
}

impl std::error::Error for Usage {}

/// Runs the `visterm` program with the process's arguments.
pub fn main() -> ExitCode {
    ExitCode::from(run(Cli::parse()).unwrap_or_else(|error| {
        // A reader that has seen enough, such as `head`, is no failure.
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return 0;
        }
        let _ = writeln!(io::stderr(), "visterm: {error:#}");
        error.downcast_ref().map_or(if error.is::<Usage>() { 2 } else { 1 }, CannotStart::status)
    }))
}

fn run(cli: Cli) -> Result<u8> {
    let setup = Setup::new(cli.options).map_err(Usage)?;
    let mut out = BufWriter::new(io::stdout());
    match cli.command {
        None if setup.link.serial == Some(None) => lists::ports(&mut out)?,
        None => return live(setup, connect::host),
        Some(Command::Demo) => {
            return live(setup, |setup| {
                connect::session(setup.terminal(), Box::new(tools::Demo::new(setup.model)), &setup.link)
            });
        }
        Some(Command::Render { format, file }) => {
            let terminal = setup.unattended()?;
            format.check(&terminal).map_err(Usage)?;
            tools::render(terminal, &mut open(file.as_deref())?, format, &mut out)?;
        }
        Some(Command::Models) => lists::models(&mut out)?,
        Some(Command::Settings) => lists::settings(&setup.settings, &mut out)?,
        Some(Command::Keys) => lists::keys(&setup.terminal(), &setup.keymap, &mut out)?,
        Some(Command::Terminfo) => out.write_all(setup.model.terminfo.as_bytes())?,
        Some(Command::Completions { shell }) => {
            // `generate` panics if it cannot write, so it gets memory to write to.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "visterm", &mut script);
            out.write_all(&script)?;
        }
    }
    out.flush()?;
    Ok(0)
}

fn live(mut setup: Setup, connect: impl FnOnce(&mut Setup) -> Result<live::Session>) -> Result<u8> {
    live::require_terminal().map_err(Usage)?;
    live::run(connect(&mut setup)?, setup.keymap, Box::new(setup.profiles))
}

/// Opens a file, or standard input if there is none or it is `-`.
fn open(path: Option<&Path>) -> Result<Box<dyn Read>> {
    match path.filter(|path| *path != Path::new("-")) {
        Some(path) => match File::open(path) {
            Ok(file) => Ok(Box::new(file)),
            Err(error) => Err(anyhow!("cannot open {}: {}", path.display(), cause(&error))),
        },
        None => Ok(Box::new(io::stdin())),
    }
}

#[cfg(test)]
mod manual;
