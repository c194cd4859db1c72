//! From the options to a session with a host.

use std::time::Duration;

use anyhow::Result;

use super::args::LinkArgs;
use super::setup::Setup;
use crate::link::{Flow, Link, Network, Printer, PrinterTarget, Program, Pty, Serial, Telnet, TermEntry};
use crate::live::{Delays, Session, Timing, size};
use crate::model::Terminal;

/// A session with the host that the options name.
pub fn host(setup: &mut Setup) -> Result<Session> {
    if !setup.link.names_host() || !setup.link.program.is_empty() {
        setup.settings.prefer("encoding", "auto");
    }
    let terminal = setup.terminal();
    let link = link(&terminal, &setup.link)?;
    session(terminal, link, &setup.link)
}

pub fn session(terminal: Terminal, link: Box<dyn Link>, args: &LinkArgs) -> Result<Session> {
    let target = args
        .printer
        .clone()
        .map(PrinterTarget::File)
        .or(args.printer_command.clone().map(PrinterTarget::Command));
    let [character, line] =
        [args.char_delay, args.line_delay].map(|delay| Duration::from_millis(delay.unwrap_or(0).into()));
    let timing = Timing { pace: args.pace, delays: Delays { character, line } };
    Ok(Session::new(terminal, link, Printer::new(target.unwrap_or(PrinterTarget::None)), timing))
}

fn link(terminal: &Terminal, args: &LinkArgs) -> Result<Box<dyn Link>> {
    let (model, chassis) = (terminal.model(), terminal.chassis());
    let own_entry = TermEntry { name: model.term.to_owned(), source: Some(model.terminfo) };
    let term = args.term.clone().map_or(own_entry, |name| TermEntry { name, source: None });
    Ok(if let Some(Some(device)) = &args.serial {
        Box::new(Serial::open(device.clone(), chassis.port, args.flow.unwrap_or(Flow::None))?)
    } else if let Some(address) = &args.telnet {
        Box::new(Network::connect(address.clone(), Some(Telnet::new(term.name, size(terminal))))?)
    } else if let Some(address) = &args.tcp {
        Box::new(Network::connect(address.clone(), None)?)
    } else {
        let shell = || {
            std::env::var_os("SHELL").filter(|shell| !shell.is_empty()).unwrap_or_else(|| "/bin/sh".into())
        };
        let mut words = args.program.iter().cloned();
        Box::new(Pty::spawn(Program {
            path: words.next().unwrap_or_else(shell),
            args: words.collect(),
            term,
            size: size(terminal),
            erase: chassis.setup.backspace.code(),
            encoding: chassis.setup.encoding,
        })?)
    })
}
