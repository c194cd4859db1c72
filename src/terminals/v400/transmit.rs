//! Block transmission (chapter 6): which areas go, and how they are framed.

use super::V400;
use super::areas::Area;
use super::qualifiers::Qualifiers;
use super::reports::sent;
use crate::ascii::{SI, SO};
use crate::emulator::trimmed;
use crate::screen::{Cell, Kind, Stretch};
use crate::terminals::ansi::{Set, Shift};

/// A transmission's data as it is built.
struct Message {
    bytes: Vec<u8>,
    /// The sets that the host takes the data to be in (6.2.3).
    sets: [Set; 2],
    shift: Shift,
    /// The row whose data has not had its end of line yet.
    open_row: Option<usize>,
}

impl Message {
    fn select(&mut self, cell: &Cell) {
        let Some(set) = Set::numbered(cell.set.0.into()).filter(|_| cell.kind == Kind::Text) else { return };
        let shift = if set == self.sets[0] { Shift::G0 } else { Shift::G1 };
        let redefined = shift == Shift::G1 && std::mem::replace(&mut self.sets[1], set) != set;
        if redefined {
            self.bytes.extend(format!("\x1b[{};{}(D", self.sets[0] as u8, set as u8).bytes());
        }
        if std::mem::replace(&mut self.shift, shift) != shift || redefined {
            self.bytes.push(if shift == Shift::G0 { SI } else { SO });
        }
    }
}

impl V400 {
    /// The part of memory that the modes allow, before areas are chosen.
    fn transmitted_span(&self) -> Stretch {
        let (screen, setup) = (&self.chassis.screen, &self.setup);
        let mut span = match () {
            () if setup.line_transmit.is_on() => screen.this_line(),
            () if setup.page_transfer.is_on() => screen.lines(self.page_rows()),
            () => screen.lines(screen.memory()),
        };
        if setup.multiple_area_transfer.is_off() && self.protecting() {
            span = self.area(span).span;
        }
        span.start..if setup.transfer_termination.is_on() { screen.here() + 1 } else { span.end }
    }

    /// Table 6-1, and 5.4.14.
    fn takes(&self, qualifiers: Qualifiers) -> bool {
        match qualifiers {
            _ if qualifiers.contains(Qualifiers::UNGUARDED) => true,
            _ if qualifiers.is_protected() && self.setup.guarded_area_transfer.is_off() => false,
            _ => qualifiers.contains(Qualifiers::MODIFIED) || self.setup.modified_area_transfer.is_off(),
        }
    }

    fn lacks_data(&self, area: &Area) -> bool {
        let screen = &self.chassis.screen;
        // Where a transmission stops at the cursor, a field need only be full up to it (Table 5-6).
        let excused = |&offset: &usize| {
            self.setup.transfer_termination.is_on() && offset == screen.here() && offset > area.span.start
        };
        let mut cells = self
            .visible(area.span.clone())
            .filter(|offset| !(excused(offset) && screen.cell(*offset).is_empty()))
            .map(|offset| screen.cell(offset));
        if area.qualifiers.contains(Qualifiers::TOTAL_FILL) {
            cells.any(|cell| cell.is_empty())
        } else {
            area.qualifiers.contains(Qualifiers::MUST_FILL) && cells.all(|cell| cell.is_empty())
        }
    }

    /// The XMIT key, and remote transmit.
    pub(super) fn transmit(&mut self) {
        let span = self.transmitted_span();
        let mut areas = self.areas(span.clone());
        // An area that the operator has skipped is not modified, but must be filled all the same.
        if let Some(unfilled) =
            areas.iter().find(|area| !area.qualifiers.is_protected() && self.lacks_data(area))
        {
            self.chassis.bell();
            self.chassis.bell();
            return self.travel(unfilled.span.start);
        }
        // What comes before a form's first code is no field of it, unless something has been put there.
        let screen = &self.chassis.screen;
        let uncoded = |area: &Area| screen.marks(0..area.span.start + 1).next().is_none();
        let several = areas.len() > 1;
        areas.retain(|area| {
            self.takes(area.qualifiers)
                && !(several
                    && uncoded(area)
                    && screen.find(area.span.clone(), |cell| !cell.is_space()).is_none())
        });

        let mut message =
            Message { bytes: Vec::new(), sets: self.state.writer.sets, shift: Shift::G0, open_row: None };
        for (n, area) in areas.iter().enumerate() {
            self.end_line(&mut message, screen.pos(area.span.start).row);
            if n > 0 && self.setup.modified_area_transfer.is_off() {
                message.bytes.extend(sent([self.setup.area_separator]));
            }
            self.append(&mut message, area);
        }
        self.end_line(&mut message, screen.pos(span.end - 1).row);
        self.chassis.send(self.framed(&message.bytes));
    }

    /// Ends the line that had data last, if the transmission has got past it to `row`.
    fn end_line(&self, message: &mut Message, row: usize) {
        if message.open_row.take_if(|open| *open < row).is_some() {
            message.bytes.extend(sent([self.setup.first_end_of_line, self.setup.second_end_of_line]));
        }
    }

    fn append(&self, message: &mut Message, area: &Area) {
        let (screen, positions) = (&self.chassis.screen, self.setup.modified_area_transfer.is_on());
        let written = |cell: &Cell| !cell.is_empty();
        let mut span = area.span.start..screen.rfind(area.span.clone(), written).map_or(0, |last| last + 1);
        if positions {
            let at = screen.pos(area.span.start);
            let top = if self.setup.page_transfer.is_on() { self.page_rows().start } else { 0 };
            message.bytes.extend(
                crate::terminals::ansi::cursor_report(crate::screen::Pos { row: at.row - top, ..at }).bytes(),
            );
        } else if area.qualifiers.contains(Qualifiers::RIGHT_JUSTIFY) {
            span.start = screen.find(span.clone(), written).unwrap_or(span.start);
        }
        for (row, cols) in screen.pieces(span) {
            let line = trimmed(&screen.row(row).cells);
            let Some(cells) =
                line.get(cols.start..cols.end.min(line.len())).filter(|cells| !cells.is_empty())
            else {
                continue;
            };
            self.end_line(message, row);
            for cell in cells {
                message.select(cell);
                self.chassis.encode_cell(cell, &mut message.bytes);
            }
            message.open_row = Some(row);
        }
    }
}
