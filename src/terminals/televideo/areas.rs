//! Clearing to something other than spaces, columns, boxes and rectangles.

use std::ops::Range;

use super::Televideo;
use super::command::{Action, Extent, Filler, Part};
use crate::screen::{Attrs, Cell, Kind, Pos, Screen, Stretch};
use crate::settings::Switch;

impl Televideo {
    pub(super) fn end_of(&self, extent: Extent) -> usize {
        if extent == Extent::Line { self.chassis.screen.this_line().end } else { self.area().end }
    }

    fn fill_part(&mut self, span: Stretch, with: Cell, part: Part) {
        if part == Part::Unprotected && self.state.protect {
            self.chassis.screen.fill_unprotected(span, with)
        } else {
            self.chassis.screen.fill(span, with)
        }
    }

    pub(super) fn erase_unprotected(&mut self, end: usize, filler: Filler) {
        self.fill_part(self.chassis.screen.here()..end, self.filler(filler), Part::Unprotected);
    }

    pub(super) fn erase_foreground(&mut self, end: usize, filler: Filler) {
        let (with, open) = (self.filler(filler), self.open());
        self.chassis.screen.update(self.chassis.screen.here()..end, |cell| {
            if open(cell) && cell.kind != Kind::Marker {
                *cell = Cell { attrs: cell.attrs - Attrs::PROTECTED, ..with };
            }
        });
    }

    pub(super) fn clear_to(&mut self, with: Cell, part: Part) {
        self.fill_part(self.area(), with, part);
        self.home();
    }

    pub(super) fn clear_to_protected(&mut self, part: Part) {
        self.fill_part(self.area(), Cell::blank(self.protection()), part);
        self.set_protect(Switch::Off);
        self.home();
    }

    /// To a character, or else to protected spaces.
    pub(super) fn clear_column(&mut self, code: Option<u8>) {
        let (with, part) = match code {
            Some(code) => (self.pen().shown(code), Part::Unprotected),
            None => (Cell::blank(self.protection()), Part::All),
        };
        for offset in self.area().skip(self.chassis.screen.cursor.col).step_by(self.cols()) {
            self.fill_part(offset..offset + 1, with, part);
        }
    }

    pub(super) fn shift_columns(&mut self, shift: fn(&mut Screen, Stretch, usize, Cell)) {
        let (col, null) = (self.chassis.screen.cursor.col, self.filler(Filler::Nulls));
        for row in self.area_rows() {
            let line = self.chassis.screen.line(row);
            let rest = line.start + col..line.end;
            let end = if self.state.protect { self.chassis.screen.field_end(rest.clone()) } else { rest.end };
            shift(&mut self.chassis.screen, rest.start..end, 1, null);
        }
    }

    /// The rows of memory and the columns between two corners on `page`, as far as they lie on it.
    fn rectangle(&self, page: usize, one: Pos, other: Pos) -> Option<(Range<usize>, Range<usize>)> {
        let rows = self.state.pages.rows_of(page)?;
        let between = |a: usize, b: usize, limit: usize| a.min(b).min(limit - 1)..a.max(b).min(limit - 1) + 1;
        let lines = between(one.row, other.row, rows.len());
        Some((rows.start + lines.start..rows.start + lines.end, between(one.col, other.col, self.cols())))
    }

    pub(super) fn box_to(&mut self, corner: Pos) {
        if let Some((rows, cols)) = self.rectangle(self.state.pages.current(), self.coordinates(), corner) {
            self.draw_box(
                Pos { row: rows.start, col: cols.start },
                Pos { row: rows.end - 1, col: cols.end - 1 },
            );
        }
    }

    pub(super) fn fill_to(&mut self, corner: Pos, code: u8, part: Part) {
        let Some((rows, cols)) = self.rectangle(self.state.pages.current(), self.coordinates(), corner)
        else {
            return;
        };
        for start in rows.map(|row| row * self.cols()).collect::<Vec<_>>() {
            self.fill_part(start + cols.start..start + cols.end, self.pen().shown(code), part);
        }
    }

    /// What would land off its page is lost.
    pub(super) fn move_rectangle(
        &mut self,
        action: Action,
        from: (usize, Pos),
        corner: Pos,
        to: (usize, Pos),
    ) {
        let Some((rows, cols)) = self.rectangle(from.0, from.1, corner) else { return };
        let far = Pos { row: to.1.row + rows.len() - 1, col: to.1.col + cols.len() - 1 };
        let Some(target) = self.rectangle(to.0, to.1, far) else { return };
        let (screen, source) = (&mut self.chassis.screen, (rows, cols));
        let [moved, replaced] = [&source, &target].map(|(rows, cols)| {
            rows.clone().map(|row| screen.row(row).cells[cols.clone()].to_vec()).collect::<Vec<_>>()
        });
        let mut lay = |(rows, cols): &(Range<usize>, Range<usize>), lines: &[Vec<Cell>]| {
            for (row, line) in rows.clone().zip(lines) {
                screen.row_mut(row).cells[cols.clone()]
                    .iter_mut()
                    .zip(line)
                    .for_each(|(cell, new)| *cell = *new);
            }
        };
        match action {
            Action::Copy => {}
            Action::Swap => lay(&source, &replaced),
            Action::Move => lay(&source, &vec![vec![Cell::BLANK; source.1.len()]; source.0.len()]),
        }
        lay(&target, &moved);
    }
}
