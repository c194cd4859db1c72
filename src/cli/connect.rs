//! From the options to a session with a host.

use anyhow::Result;

use super::args::LinkArgs;
use super::setup::Setup;
use crate::link::{Printer, PrinterTarget, Program, Pty, Size, TermEntry};
use crate::live::Session;
use crate::screen::ROWS;

pub fn session(mut setup: Setup, args: LinkArgs) -> Result<Session> {
    setup.settings.prefer("encoding", "auto");
    let model = setup.model;
    let terminal = setup.terminal();
    let own_entry = TermEntry { name: model.term.to_owned(), source: Some(model.terminfo) };
    let shell =
        || std::env::var_os("SHELL").filter(|shell| !shell.is_empty()).unwrap_or_else(|| "/bin/sh".into());
    let mut words = args.program.into_iter();
    let link = Pty::spawn(Program {
        path: words.next().unwrap_or_else(shell),
        args: words.collect(),
        term: args.term.map_or(own_entry, |name| TermEntry { name, source: None }),
        size: Size { cols: terminal.screen().cols() as u16, rows: ROWS as u16 },
        erase: terminal.chassis().setup.backspace.code(),
        encoding: terminal.chassis().setup.encoding,
    })?;
    let target = args.printer.map(PrinterTarget::File).or(args.printer_command.map(PrinterTarget::Command));
    Ok(Session::new(terminal, Box::new(link), Printer::new(target.unwrap_or(PrinterTarget::None))))
}
