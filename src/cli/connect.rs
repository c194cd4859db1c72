//! From the options to a session with a host.

use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};

use super::args::LinkArgs;
use super::choices::Choices;
use crate::emulator::{Cap, Key, Terminal};
use crate::link::{
    Address, CompiledEntry, Link, Network, Printer, PrinterTarget, Program, Pty, Restarting, Serial,
    SerialSetup, Telnet, TermEntry, Unplugged,
};
use crate::session::recording::{Keys, Log, Overwrite, Recorder, Recording, Replay, Transcript};
use crate::session::{Delays, Line, Session, Timing, size, typing};
use crate::settings::Switch;
use crate::terminals::terminfo::database::{self, ColourCapabilities};
use crate::tools::{Demo, Itinerary};

/// A session with the host that the options name.
pub fn host(choices: &mut Choices) -> Result<Session> {
    if choices.link.runs_program() {
        choices.settings.prefer("encoding", "auto");
    }
    choices.profiles.link = Some(choices.link.clone());
    session(choices.terminal(), &choices.link, |terminal| link(terminal, &choices.link))
}

pub fn demo(choices: &mut Choices, itinerary: Itinerary) -> Result<Session> {
    let prefix = choices.keymap.prefix.as_ref().map(|prefix| prefix.label.clone());
    session(choices.terminal(), &choices.link, |terminal| {
        Ok(Box::new(Demo::new(terminal.model().clone(), itinerary, prefix)))
    })
}

pub fn replay(choices: &mut Choices, replay: Replay) -> Result<Session> {
    let mut session = session(choices.unattended()?, &LinkArgs::default(), |_| Ok(Box::new(Unplugged)))?;
    session.playback = Some(Box::new(replay));
    Ok(session)
}

/// The files are opened first, so that a host is not disturbed by a run that cannot go on.
fn session(
    terminal: Terminal,
    args: &LinkArgs,
    connect: impl FnOnce(&Terminal) -> Result<Box<dyn Link>>,
) -> Result<Session> {
    let mut recorders: Vec<Box<dyn Recorder>> = Vec::new();
    if let Some(path) = &args.log {
        recorders.push(Box::new(Log::open(path)?));
    }
    if let Some(path) = &args.record {
        let keys = if args.record_keys == Some(Switch::On) { Keys::Kept } else { Keys::LeftOut };
        let overwrite =
            if args.overwrite == Some(Switch::On) { Overwrite::Allowed } else { Overwrite::Refused };
        recorders.push(Box::new(Recording::create(path, &terminal, keys, overwrite)?));
        for (option, other) in [("--log", &args.log), ("--printer", &args.printer)] {
            let shared = other.as_ref().is_some_and(|other| is_same_file(path, other));
            ensure!(!shared, "--record and {option} both name {}: give each its own file", path.display());
        }
    }
    if let Some(path) = &args.transcript {
        recorders.push(Box::new(Transcript::open(path)?));
        for (option, other) in [("--log", &args.log), ("--record", &args.record)] {
            let shared = other.as_ref().is_some_and(|other| is_same_file(path, other));
            ensure!(
                !shared,
                "--transcript and {option} both name {}: give each its own file",
                path.display()
            );
        }
    }
    let link = connect(&terminal)?;
    let target = args
        .printer
        .clone()
        .map(PrinterTarget::File)
        .or(args.printer_command.clone().map(PrinterTarget::Command));
    let [character, line] =
        [args.char_delay, args.line_delay].map(|delay| Duration::from_millis(delay.unwrap_or(0).into()));
    let line = Line {
        port: terminal.chassis().port,
        flow: args.flow.unwrap_or_default(),
        is_stated: args.baud.is_some() && !args.runs_program(),
        delays: Delays { character, line },
        outputs: args.outputs(),
    };
    let timing = Timing { pace: args.pace, line, ..Timing::default() };
    let mut session =
        Session::new(terminal, link, Printer::new(target.unwrap_or(PrinterTarget::None)), timing, recorders);
    session.transfers.download_dir = args.download_dir.clone().unwrap_or(session.transfers.download_dir);
    Ok(session)
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    let [one, other] = [one, other].map(|path| {
        path.metadata().ok().filter(|about| about.is_file()).map(|about| (about.dev(), about.ino()))
    });
    one.is_some() && one == other
}

fn link(terminal: &Terminal, args: &LinkArgs) -> Result<Box<dyn Link>> {
    let (model, chassis) = (terminal.model(), terminal.chassis());
    let telnet = || Telnet::new(model.term(), args.term.clone(), size(terminal));
    let (reconnects, outputs) = (args.reconnect == Some(Switch::On), args.outputs());
    let (port, flow) = (chassis.port, args.flow.unwrap_or_default());
    let network = |address: &Address, telnet| Network::connect(address.clone(), telnet, reconnects);
    Ok(if let Some(device) = &args.serial {
        let path = device
            .clone()
            .ok_or_else(|| anyhow::anyhow!("--serial needs a device (`visterm --serial` lists them)"))?;
        let link = Serial::open(SerialSetup { path, port, flow, outputs, reconnects })?;
        if let Some((line, _)) =
            outputs.chosen().next().filter(|_| link.modem_status().is_none() && !link.is_cut())
        {
            crate::text::complain(&format!("this device has no {} line to set", line.name()));
        }
        Box::new(link)
    } else if let Some(address) = &args.telnet {
        Box::new(network(address, Some(telnet()))?)
    } else if let Some(address) = &args.tcp {
        Box::new(network(address, None)?)
    } else if let Some(address) = &args.rfc2217 {
        let link = network(address, Some(telnet().with_port(port, flow, outputs)))?;
        // A script has no bar to show it on.
        link.trouble().filter(|_| !link.is_down()).inspect(|trouble| crate::text::complain(trouble));
        Box::new(link)
    } else {
        let shell = || {
            std::env::var_os("SHELL").filter(|shell| !shell.is_empty()).unwrap_or_else(|| "/bin/sh".into())
        };
        let term = match args.term.clone() {
            Some(name) => TermEntry { name, entry: None },
            None => {
                let shows = chassis.shows_colours() && !crate::live::lacks_colours();
                let entry = database::entry_of(
                    model,
                    if shows { ColourCapabilities::Keep } else { ColourCapabilities::Drop },
                )?;
                let names = [entry.aliases(), &[entry.name().to_owned()]].concat();
                let entry = Some(CompiledEntry { names, bytes: entry.compiled()? });
                TermEntry { name: model.term().to_owned(), entry }
            }
        };
        let mut words = args.program.iter().cloned();
        let program = Program {
            path: words.next().unwrap_or_else(shell),
            args: words.collect(),
            term,
            size: size(terminal),
            typing: typing(terminal),
            raw: false,
            up: terminal.codes(Key::Plain(Cap::Up)).unwrap_or_default(),
        };
        if args.restart == Some(Switch::On) {
            Box::new(Restarting::spawn(program)?)
        } else {
            Box::new(Pty::spawn(program)?)
        }
    })
}
