//! The VT420's rectangles. Origin mode moves them and holds them in, and the margins alone do not.

use super::command::Area;
use super::pages::Pages;
use super::terminal::Dec;
use crate::screen::{Attrs, Cell, Pos};

impl Dec {
    /// `area` in the screen's own rows and columns, as far as it lies there.
    fn place_area(&self, area: &Area) -> Area {
        let (rows, cols) = self.vdu.addressed();
        let within = |span: &std::ops::Range<usize>, all: std::ops::Range<usize>| {
            let start = (all.start + span.start).min(all.end - 1);
            start..if span.is_empty() { start } else { (all.start + span.end).min(all.end) }
        };
        Area { rows: within(&area.rows, rows), cols: within(&area.cols, cols) }
    }

    pub(super) fn change_area(&mut self, area: &Area, mut change: impl FnMut(&mut Cell)) {
        let Area { rows, cols } = self.place_area(area);
        self.vdu.state.wrap_due = false;
        rows.for_each(|row| {
            self.vdu.chassis.screen.row_mut(row).cells[cols.clone()].iter_mut().for_each(&mut change)
        });
    }

    pub(super) fn change_attributes(&mut self, area: &Area, change: impl Fn(Attrs) -> Attrs) {
        let change = |cell: &mut Cell| cell.attrs = change(cell.attrs);
        if self.state.exact_area || area.rows.len() <= 1 {
            return self.change_area(area, change);
        }
        // A stretch of text runs from the first corner to the end of its line, and so on to the second.
        let (Area { rows, cols }, all) = (area, usize::from(u16::MAX));
        let last = self.vdu.addressed().0.len().min(rows.end) - 1;
        let first = rows.start.min(last);
        for row in first..=last {
            let cols = if row == first { cols.start } else { 0 }..if row == last { cols.end } else { all };
            self.change_area(&Area { rows: row..row + 1, cols }, change);
        }
    }

    fn cells(&mut self, page: usize, area: &Area) -> Vec<Vec<Cell>> {
        let (Area { rows, cols }, screen) = (self.place_area(area), &mut self.vdu.chassis.screen);
        rows.map(|row| self.state.pages.row(screen, page, row).cells[cols.clone()].to_vec()).collect()
    }

    pub(super) fn copy_area(&mut self, area: &Area, from: usize, to: Pos, page: usize) {
        let (lines, far) = (self.cells(from, area), usize::from(u16::MAX));
        let Area { rows, cols } = self.place_area(&Area { rows: to.row..far, cols: to.col..far });
        self.vdu.state.wrap_due = false;
        for (row, line) in rows.zip(lines) {
            let cells =
                &mut self.state.pages.row(&mut self.vdu.chassis.screen, page, row).cells[cols.clone()];
            cells.iter_mut().zip(line).for_each(|(cell, new)| *cell = new);
        }
    }

    /// The negative of the sum of the codes and their attributes, on `page` or else on all.
    pub(super) fn checksum(&mut self, page: Option<usize>, area: &Area) -> u16 {
        const WEIGHTS: [(Attrs, u16); 6] = [
            (Attrs::PROTECTED, 0x04),
            (Attrs::INVISIBLE, 0x08),
            (Attrs::UNDERLINE, 0x10),
            (Attrs::REVERSE, 0x20),
            (Attrs::BLINK, 0x40),
            (Attrs::BOLD, 0x80),
        ];
        let whole = Area { rows: 0..usize::from(u16::MAX), cols: 0..usize::from(u16::MAX) };
        let (pages, area) =
            page.map_or((0..=Pages::last(&self.vdu.chassis.screen), &whole), |page| (page..=page, area));
        let weight = |cell: Cell| {
            let code = if cell.is_empty() { 0 } else { u8::try_from(cell.glyph).unwrap_or(cell.code) };
            u16::from(code)
                + WEIGHTS.iter().filter(|pair| cell.attrs.contains(pair.0)).map(|pair| pair.1).sum::<u16>()
        };
        pages.flat_map(|page| self.cells(page, area)).flatten().map(weight).fold(0, u16::wrapping_sub)
    }
}
