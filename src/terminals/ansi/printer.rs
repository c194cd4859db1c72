//! The buffered printer interface (Visual 102 chapter 8, Visual 400 chapter 7).

use std::ops::Range;

use super::settings::PrintExit;
use super::{Parameters, Setup};
use crate::ascii::{BS, CAN, CR, DEL, LF};
use crate::emulator::{Chassis, Event, PrintMode, trimmed};
use crate::screen::Attrs;
use crate::settings::Switch::{self, Off, On};

/// What `ESC [ ... i` asks for. Lines count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MediaCopy {
    Page,
    /// `None` is the cursor's line.
    Line(Option<usize>),
    /// From a line, or the cursor's, through another, or the last that a page print takes.
    Lines(Option<usize>, Option<usize>),
    Copy(Switch),
    Controller(Switch),
    AutoPrint(Switch),
}

impl MediaCopy {
    pub const EXITS: &[&[u8]] = &[b"\x1b[4i", b"\x1b[?6i"];

    pub fn new(parameters: &Parameters) -> Option<Self> {
        let line = |n| parameters.get(n).checked_sub(1);
        Some(match (parameters.any_private(), parameters.get(0)) {
            (false, 0) => Self::Page,
            (false, 4) => Self::Controller(Off),
            (false, 5) => Self::Controller(On),
            (true, 1) if parameters.all().count() < 3 => Self::Line(line(1)),
            (true, 1) => Self::Lines(line(1), line(2)),
            (true, 4) => Self::AutoPrint(Off),
            (true, 5) => Self::AutoPrint(On),
            (true, 6) => Self::Copy(Off),
            (true, 7) => Self::Copy(On),
            _ => return None,
        })
    }
}

impl Setup {
    fn append_line(chassis: &Chassis, row: usize, underline: bool, out: &mut Vec<u8>) {
        let cells = &chassis.screen.row(row).cells;
        let underlined = |attrs: Attrs| underline && attrs.contains(Attrs::UNDERLINE);
        let length = cells.iter().rposition(|cell| underlined(cell.attrs)).map_or(0, |last| last + 1);
        for cell in &cells[..trimmed(cells).len().max(length)] {
            chassis.print_cell(cell, out);
            if underlined(cell.attrs) {
                out.extend([BS, b'_']);
            }
        }
        // Blanked text and control codes have become spaces too.
        while out.pop_if(|byte| *byte == b' ').is_some() {}
        out.push(CR);
    }

    fn lines(chassis: &Chassis, rows: Range<usize>, underline: bool) -> Vec<u8> {
        let mut out = Vec::new();
        for row in rows {
            Self::append_line(chassis, row, underline, &mut out);
            out.push(LF);
        }
        out
    }

    /// In auto print mode, prints the line that `code` moves the cursor off.
    #[inline]
    pub fn leave_line(&self, chassis: &mut Chassis, code: u8) {
        if self.auto_print.is_on() {
            let mut out = Vec::new();
            Self::append_line(chassis, chassis.screen.cursor.row, false, &mut out);
            out.push(code);
            chassis.print(out);
        }
    }

    /// Obeys `command`. A page is `rows` of memory, followed by `terminator`.
    pub fn media_copy(
        &mut self,
        chassis: &mut Chassis,
        command: MediaCopy,
        rows: Range<usize>,
        terminator: Option<u8>,
    ) {
        let (window, cursor) = (chassis.screen.window(), chassis.screen.cursor.row);
        let row = |line: Option<usize>, default| {
            line.map_or(default, |line| (window.start + line).min(window.end - 1))
        };
        let job = match command {
            MediaCopy::Page => Self::lines(chassis, rows, self.print_underline.is_on())
                .into_iter()
                .chain(terminator)
                .collect(),
            MediaCopy::Line(line) => Self::lines(chassis, row(line, cursor)..row(line, cursor) + 1, false),
            MediaCopy::Lines(first, last) => {
                Self::lines(chassis, row(first, cursor)..row(last, rows.end - 1) + 1, false)
            }
            MediaCopy::Copy(On) => return chassis.set_print_mode(PrintMode::Copy),
            MediaCopy::Controller(On) => return chassis.set_print_mode(PrintMode::Transparent),
            MediaCopy::Copy(Off) => return self.end_print_mode(chassis, MediaCopy::EXITS[1]),
            MediaCopy::Controller(Off) => return self.end_print_mode(chassis, MediaCopy::EXITS[0]),
            MediaCopy::AutoPrint(switch) => {
                if std::mem::replace(&mut self.auto_print, switch).is_on() && switch.is_off() {
                    chassis.emit(Event::EndOfJob);
                }
                return;
            }
        };
        chassis.print_job(job);
    }

    /// Ends copy and controller mode alike. The host's `exit` is printed only if Set-Up says so.
    pub fn end_print_mode(&self, chassis: &mut Chassis, exit: &[u8]) {
        match self.print_exit {
            _ if chassis.print_mode == PrintMode::Off || chassis.typing() => {}
            PrintExit::Withheld => {}
            PrintExit::Cancel => chassis.print([exit, &[CAN]].concat()),
            PrintExit::Delete => chassis.print([exit, &[DEL]].concat()),
        }
        chassis.set_print_mode(PrintMode::Off);
    }
}
