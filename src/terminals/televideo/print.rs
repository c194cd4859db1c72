//! The print modes and page prints (Table 4-21).

use super::Televideo;
use super::command::{Features, Part};
use super::facts::PrintEnd;
use super::send::sent;
use super::text::accent;
use crate::ascii::{ACK, CR, LF, NUL};
use crate::emulator::PrintMode;
use crate::screen::{Attrs, Cell, Kind};
use crate::settings::Switch;

impl Televideo {
    /// The three print modes exclude one another.
    pub(super) fn print_mode(&mut self, mode: PrintMode, bidirectional: bool, switch: Switch) {
        let ends = match self.member.facts.print_end {
            PrintEnd::Own => (self.chassis.print_mode, self.state.bidirectional) == (mode, bidirectional),
            PrintEnd::EitherCopy => self.chassis.print_mode == mode,
            PrintEnd::Any => true,
        };
        if switch.is_on() {
            self.chassis.set_print_mode(mode);
            self.state.bidirectional = bidirectional;
            // In bidirectional mode the two ports are one (Table 4-21).
            if bidirectional {
                self.kept.printer = self.chassis.port;
            }
        } else if ends {
            self.chassis.set_print_mode(PrintMode::Off);
        }
    }

    fn print_cell(&self, cell: &Cell, part: Part, out: &mut Vec<u8>) {
        if part.takes(cell) && !self.is_graphic(cell) {
            out.extend(accent(cell).filter(|_| !cell.attrs.contains(Attrs::INVISIBLE)));
            self.chassis.print_cell(cell, out);
        } else {
            out.push(b' ');
        }
    }

    fn printed_lines(&self) -> impl Iterator<Item = &[Cell]> {
        let screen = &self.chassis.screen;
        screen.slices(
            self.state.send_start(screen, screen.lines(self.state.pages.rows()).start).min(screen.here())
                ..screen.here() + 1,
        )
    }

    pub(super) fn print_formatted(&mut self, part: Part) {
        self.print_after(Vec::new(), part);
    }

    /// VT510 Programmer Information, Table 12-16, note 5.
    pub(super) fn print_with_time(&mut self) {
        let half = if matches!(self.state.time[..], [b'p' | b'P', ..]) { "PM" } else { "AM" };
        self.print_after(format!("TIME {half} {}\0\x06\0", self.clock()).into_bytes(), Part::All);
    }

    fn print_after(&mut self, mut out: Vec<u8>, part: Part) {
        for line in self.printed_lines() {
            line.iter().for_each(|cell| self.print_cell(cell, part, &mut out));
            out.extend([CR, LF, NUL]);
        }
        self.finish_print(out);
    }

    pub(super) fn print_unformatted(&mut self) {
        let mut out = Vec::new();
        let cells = self.printed_lines().flatten().filter(|cell| cell.kind != Kind::Null);
        cells.for_each(|cell| self.print_cell(cell, Part::All, &mut out));
        self.finish_print(out);
    }

    fn finish_print(&mut self, page: Vec<u8>) {
        self.chassis.print_job(page);
        // A terminator that the host chose is text of its own.
        let terminator = self.state.delimiters.printed;
        if self.state.has(Features::ACK)
            && (sent(terminator).all(|code| code == ACK) || self.chassis.may_read_back())
        {
            self.chassis.send(sent(terminator).collect::<Vec<_>>());
        }
        if self.state.pages.next() != self.state.pages.current() && self.member.facts.print_turns_page {
            self.leaf(self.state.pages.next());
        }
    }
}
