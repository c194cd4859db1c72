//! The printer port: its modes, and lines of the screen as the printer gets them.

use super::input::encode;
use super::{Chassis, Event, Input};
use crate::ascii::{LF, strip};
use crate::screen::{Attrs, Cell, Kind};
use crate::settings::{Encoding, Wait, settings};

settings! {
    pub struct PrintSetup {
        /// A print job ends only after this many seconds of quiet, for a host that turns printing on and off for
        /// each line. Auto ends it when the host does.
        print_wait: Wait = ("print-wait", "auto"),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrintMode {
    Off,
    /// The host's bytes go to the screen and to the printer.
    Copy,
    /// The host's bytes go to the printer alone.
    Transparent,
}

impl Chassis {
    pub fn set_print_mode(&mut self, mode: PrintMode) {
        if mode == PrintMode::Off && self.print_mode != PrintMode::Off {
            self.emit(Event::EndOfJob);
        }
        self.print_mode = mode;
    }

    /// Prints something whole, such as a page. Inside a print mode it joins that mode's job.
    pub fn print_job(&mut self, bytes: Vec<u8>) {
        self.tell_host(true);
        self.print(bytes);
        if self.print_mode == PrintMode::Off {
            self.emit(Event::EndOfJob);
        }
        self.tell_host(false);
    }

    /// Prints a page with the text that shows: in the host's code page if it has one, and else in UTF-8.
    pub fn print_as_shown(&mut self) {
        let encoding = Some(self.setup.encoding).filter(|own| own.is_code_page()).unwrap_or(Encoding::Utf8);
        let text = self.screen.all_text().trim_end().replace('\n', "\r\n") + "\r\n\x0c";
        let codes =
            |glyph: char| if glyph.is_ascii() { Some(vec![glyph as u8]) } else { encode(glyph, encoding) };
        self.print_job(text.chars().flat_map(|glyph| codes(glyph).unwrap_or_else(|| b"?".into())).collect());
    }

    /// Passes bytes from the host on to the printer.
    pub fn print_through(&mut self, mut bytes: Vec<u8>) {
        if self.encoding() == Encoding::SevenBit {
            bytes.iter_mut().for_each(|byte| *byte = strip(*byte));
        }
        self.print(bytes);
    }

    /// Prints part of a job.
    pub fn print(&mut self, mut bytes: Vec<u8>) {
        if !self.print_line_feeds {
            bytes.retain(|&byte| byte != LF);
        }
        if !bytes.is_empty() {
            self.emit(Event::Print(bytes));
        }
    }

    /// Appends a cell as it prints: what is hidden, or is no character, prints as a space.
    pub fn print_cell(&self, cell: &Cell, out: &mut Vec<u8>) {
        let character = matches!(cell.kind, Kind::Text | Kind::Unicode | Kind::Wide | Kind::Tail);
        if character && !cell.attrs.contains(Attrs::INVISIBLE) {
            self.encode_cell(cell, out);
        } else {
            out.push(b' ');
        }
    }
}

/// A line without its trailing spaces.
pub fn trimmed(cells: &[Cell]) -> &[Cell] {
    &cells[..cells.iter().rposition(|cell| !cell.is_space()).map_or(0, |last| last + 1)]
}

/// Finds the command that ends transparent print. The rest is meant for the printer, whose own
/// sequences must not be decoded as the terminal's.
#[derive(Clone, Debug, Default)]
pub struct Passthrough {
    /// Each byte as it came, and as the terminal would read it.
    held: Vec<(u8, u8)>,
}

impl Passthrough {
    /// Reads up to the end of `input` or of one of `exits`. Gives the printer's bytes, and the exit.
    pub fn read(&mut self, input: &mut Input, exits: &[&[u8]]) -> (Vec<u8>, Option<Vec<u8>>) {
        let mut data = Vec::new();
        while let (bytes, Some(codes)) = (input.rest, input.character()) {
            self.held.extend(bytes.iter().copied().zip(codes.iter().copied()));
            while !self.held.is_empty() {
                let begins = |exit: &&&[u8]| {
                    exit.len() >= self.held.len()
                        && exit
                            .iter()
                            .zip(&self.held)
                            .all(|(&wanted, &(byte, code))| [byte, code].contains(&wanted))
                };
                match exits.iter().find(begins) {
                    Some(exit) if exit.len() == self.held.len() => {
                        self.held.clear();
                        return (data, Some(exit.to_vec()));
                    }
                    Some(_) => break,
                    None => data.push(self.held.remove(0).0),
                }
            }
        }
        (data, None)
    }

    /// The bytes held back because they might have begun an exit.
    pub fn take_held(&mut self) -> Vec<u8> {
        self.held.drain(..).map(|(byte, _)| byte).collect()
    }
}
