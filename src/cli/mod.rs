//! The command line: its definition, what each subcommand runs, and the exit status.

mod args;
mod choices;
mod config;
mod connect;
mod examples;
mod input;
mod link_args;
mod lists;
mod tips;

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::builder::PossibleValuesParser;
use clap::{CommandFactory, Parser};

use self::args::{Cli, Command, Options};
use self::choices::{Choices, Wishes};
use self::input::Progress;
use crate::link::CannotStart;
use crate::live;
use crate::script::{Acknowledge, BadScript, Login, Script};
use crate::session::Session;
use crate::session::recording::{Replay, Source};
use crate::terminals::models;
use crate::terminals::terminfo::listing::{self, Listed};
use crate::text::{complain, intern};
use crate::tools::{self, Itinerary, TraceFormat};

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
    let mut out = BufWriter::new(io::stdout());
    let outcome =
        arguments().and_then(|cli| run(cli, &mut out)).and_then(|status| Ok(out.flush().map(|()| status)?));
    ExitCode::from(outcome.unwrap_or_else(|error| {
        // A reader that has seen enough, such as `head`, is no failure.
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return 0;
        }
        complain(&format!("{error:#}"));
        error
            .downcast_ref()
            .map_or(if error.is::<Usage>() || error.is::<BadScript>() { 2 } else { 1 }, CannotStart::status)
    }))
}

/// clap's own report would repeat a word with its control codes.
fn arguments() -> Result<Cli> {
    if std::env::args_os().any(|word| word.to_string_lossy().contains(char::is_control))
        && let Err(error) = Cli::try_parse()
        && error.use_stderr()
    {
        return Err(Usage(anyhow!("{}", error.to_string().trim_start_matches("error: ").trim_end())).into());
    }
    Ok(Cli::try_parse().unwrap_or_else(|error| tips::improve(error).exit()))
}

fn run(Cli { command, mut options }: Cli, out: &mut dyn Write) -> Result<u8> {
    let choices = |options| Wishes::new(options).and_then(|wishes| wishes.choose(None)).map_err(Usage);
    match command {
        None if options.link.serial == Some(None) => lists::ports(out)?,
        None => {
            let choices = choices(options)?;
            let login = choices.link.script.as_deref().map(|path| login(path, &choices)).transpose()?;
            return live(choices, login, connect::host);
        }
        Some(Command::Demo { only, tour }) => {
            options.terminal.model = only.or(options.terminal.model);
            let choices = choices(options)?;
            let itinerary =
                if choices.model_is_chosen && !tour { Itinerary::OneModel } else { Itinerary::Tour };
            return live(choices, None, |choices| connect::demo(choices, itinerary));
        }
        Some(Command::Replay { speed, paused, file }) => {
            let (choices, source) = recorded(options, Some(&file), Progress::IfOutputIsElsewhere)?;
            return live(choices, None, |choices| {
                connect::replay(choices, Replay::new(source, speed, paused)?)
            });
        }
        Some(Command::Script { timeout, ack, file, link }) => {
            options.link = link.or(options.link);
            if options.link.script.is_some() {
                return Err(Usage(anyhow!("--script is for a live run: write visterm script FILE")).into());
            }
            let (mut choices, (file, name)) = (choices(options)?, input::open(file.as_deref())?);
            let script = Script::new(file, name, choices.surroundings())?;
            let acknowledge = if ack { Acknowledge::EachCommand } else { Acknowledge::Never };
            return script.run(
                connect::host(&mut choices)?,
                Duration::from_secs_f64(timeout),
                acknowledge,
                out,
            );
        }
        Some(Command::Render { format, file }) => {
            let progress = if format.streams() { Progress::IfOutputIsElsewhere } else { Progress::Shown };
            let (mut choices, source) = recorded(options, file.as_deref(), progress)?;
            let terminal = choices.unattended()?;
            format.check(&terminal).map_err(Usage)?;
            reading(source, |source| tools::render(terminal, source, format, out))?;
        }
        Some(Command::Trace { json, file }) => {
            let (mut choices, source) = recorded(options, file.as_deref(), Progress::IfOutputIsElsewhere)?;
            reading(source, |source| {
                tools::trace(
                    choices.unattended()?,
                    source,
                    if json { TraceFormat::Json } else { TraceFormat::Text },
                    out,
                )
            })?;
        }
        Some(Command::Detect { all, file }) => {
            let entries = entries(options, all)?;
            reading(input::source(file.as_deref(), Progress::Shown)?, |source| match entries {
                Some(entries) => tools::detect_among(entries, source, out),
                None => tools::detect(source, out),
            })?
        }
        Some(Command::Models { all, word }) => match entries(options, all || word.is_some())? {
            Some(entries) => lists::search(&entries, &word.unwrap_or_default(), out)?,
            None => lists::models(out)?,
        },
        Some(Command::Settings(subject)) => lists::settings(&choices(subject.within(options))?, out)?,
        Some(Command::Keys(subject)) => choices(subject.within(options))
            .map(|choices| lists::keys(&choices.terminal(), &choices.keymap, out))??,
        Some(Command::Terminfo(subject)) => {
            out.write_all(choices(subject.within(options))?.model.terminfo().as_bytes())?
        }
        Some(Command::Completions { shell }) => out.write_all(&completions(shell))?,
    }
    Ok(0)
}

/// The entries to set beside our own models: those of `--terminfo`, and the database's if it is wanted.
fn entries(options: Options, with_database: bool) -> Result<Option<Vec<Listed>>> {
    if !with_database && options.terminal.terminfo.is_none() {
        return Ok(None);
    }
    let wishes = Wishes::new(options).map_err(Usage)?;
    let file = wishes.entries();
    Ok(if with_database { Some(listing::all_with(file)) } else { file.map(listing::in_file) })
}

/// `generate` panics if it cannot write, so it gets memory to write to.
fn completions(shell: clap_complete::Shell) -> Vec<u8> {
    let models = PossibleValuesParser::new(models().map(|model| intern(model.name())));
    let (mut command, mut script) =
        (Cli::command().mut_arg("model", |arg| arg.value_parser(models)), Vec::new());
    clap_complete::generate(shell, &mut command, "visterm", &mut script);
    script
}

fn login(path: &Path, choices: &Choices) -> Result<Login> {
    if path == Path::new("-") {
        return Err(Usage(anyhow!("--script needs a file: standard input is the keyboard")).into());
    }
    let (file, name) = input::open(Some(path))?;
    Login::new(file, name, choices.surroundings())
}

fn live(
    mut choices: Choices,
    login: Option<Login>,
    connect: impl FnOnce(&mut Choices) -> Result<Session>,
) -> Result<u8> {
    live::require_terminal().map_err(Usage)?;
    live::run(connect(&mut choices)?, choices.keymap, Box::new(choices.profiles), login, choices.entries)
}

/// Opens a stream, which if it is a recording has a say in the model and its settings.
fn recorded(options: Options, path: Option<&Path>, progress: Progress) -> Result<(Choices, Source)> {
    let wishes = Wishes::new(options).map_err(Usage)?;
    let mut source = input::source(path, progress)?;
    source.model_is_fixed = wishes.names_model();
    let choices = wishes.choose(source.header.as_ref()).map_err(Usage)?;
    if crate::terminals::ArtSetup::new(&choices.settings).art.is_on() {
        source.take_for_art()?;
    }
    Ok((choices, source))
}

fn reading(mut source: Source, read: impl FnOnce(&mut Source) -> Result<()>) -> Result<()> {
    read(&mut source)?;
    let warning = source.warning();
    // The progress bar goes before anything else is said.
    drop(source);
    warning.inspect(|warning| complain(warning));
    Ok(())
}

#[cfg(test)]
mod manual;
