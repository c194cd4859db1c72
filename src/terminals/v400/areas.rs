//! Qualified areas (5.3.17, 5.3.18). An area attribute code is a [`Mark`] in its row.

use super::V400;
use super::command::Reach;
use super::qualifiers::Qualifiers;
use crate::screen::{Attrs, Mark, Stretch};

const MOST_CODES_IN_A_LINE: usize = 32;

#[derive(Clone, Debug)]
pub struct Area {
    pub span: Stretch,
    pub qualifiers: Qualifiers,
}

impl V400 {
    fn everything(&self) -> Stretch {
        self.chassis.screen.lines(self.chassis.screen.memory())
    }

    /// The code that rules `offset`, and where it is.
    fn code_for(&self, offset: usize) -> (usize, Qualifiers) {
        let code = self.chassis.screen.marks(0..offset + 1).next_back();
        code.map_or((0, self.state.first_area), |(start, bits)| (start, Qualifiers::from_bits_retain(bits)))
    }

    /// The cursor's area, cut off at the ends of `bounds`.
    pub(super) fn area(&self, bounds: Stretch) -> Area {
        let here = self.chassis.screen.here();
        let (start, qualifiers) = self.code_for(here);
        let end = self.chassis.screen.marks(here + 1..bounds.end).next().map_or(bounds.end, |(end, _)| end);
        Area { span: start.max(bounds.start)..end, qualifiers }
    }

    /// The areas of `span`, cut off at its ends. While they are not honoured it is one plain area.
    pub(super) fn areas(&self, span: Stretch) -> Vec<Area> {
        if !self.protecting() || span.is_empty() {
            return vec![Area { span, qualifiers: self.state.first_area }];
        }
        let mut areas = vec![Area { qualifiers: self.code_for(span.start).1, span: span.clone() }];
        for (start, bits) in self.chassis.screen.marks(span.start + 1..span.end) {
            areas.last_mut().into_iter().for_each(|before| before.span.end = start);
            areas.push(Area { span: start..span.end, qualifiers: Qualifiers::from_bits_retain(bits) });
        }
        areas
    }

    /// The offsets of `span`, without those in the hidden half of a double-size line.
    pub(super) fn visible(&self, span: Stretch) -> impl Iterator<Item = usize> {
        let screen = &self.chassis.screen;
        screen.pieces(span).flat_map(move |(row, cols)| {
            (cols.start..cols.end.min(screen.row(row).width())).map(move |col| row * screen.cols() + col)
        })
    }

    /// The tab stops of block mode within `span`.
    pub(super) fn field_starts(&self, span: Stretch) -> impl DoubleEndedIterator<Item = usize> {
        let tabs = self.chassis.screen.marks(span).filter(|(_, bits)| bits & Qualifiers::TAB.bits() != 0);
        tabs.map(|(offset, _)| offset)
    }

    /// The cursor's field: from one tab stop to the next.
    pub(super) fn field(&self) -> Stretch {
        let (bounds, here) = (self.bounds(), self.chassis.screen.here());
        let start = self.field_starts(bounds.start..here + 1).next_back().unwrap_or(bounds.start);
        start..self.field_starts(here + 1..bounds.end).next().unwrap_or(bounds.end)
    }

    /// A line that has all the codes it can hold rings the bell.
    pub(super) fn define_area(&mut self, qualifiers: Qualifiers) {
        let cursor = self.chassis.screen.cursor;
        let (marks, mark) = (
            &mut self.chassis.screen.row_mut(cursor.row).marks,
            Mark { col: cursor.col, bits: qualifiers.bits() },
        );
        match marks.binary_search_by_key(&cursor.col, |mark| mark.col) {
            Ok(n) => marks[n] = mark,
            Err(n) if marks.len() < MOST_CODES_IN_A_LINE => marks.insert(n, mark),
            Err(_) => self.chassis.bell(),
        }
    }

    pub(super) fn reach(&self, reach: Reach) -> Stretch {
        let here = self.chassis.screen.here();
        match reach {
            Reach::Cursor => here..here + 1,
            Reach::Line => self.chassis.screen.this_line(),
            Reach::All => self.everything(),
        }
    }

    pub(super) fn clear_area_codes(&mut self, reach: Reach) {
        self.chassis.screen.update_marks(self.reach(reach), |_| None);
    }

    pub(super) fn clear_flags(&mut self, span: Stretch, flags: Qualifiers) {
        self.state.first_area -= flags;
        self.chassis.screen.update_marks(span, |bits| Some(bits & !flags.bits()));
    }

    /// Flags the area at `offset` as modified, if it is the operator who changed it (5.4.14).
    pub(super) fn touch(&mut self, offset: usize) {
        if self.chassis.typing() && self.block() {
            let code = self.chassis.screen.marks(0..offset + 1).next_back().filter(|_| self.protecting());
            match code {
                Some((code, _)) => self
                    .chassis
                    .screen
                    .update_marks(code..code + 1, |bits| Some(bits | Qualifiers::MODIFIED.bits())),
                None => self.state.first_area |= Qualifiers::MODIFIED,
            }
        }
    }

    /// Marks the cells on display that are protected, for those who look at the screen.
    pub(super) fn paint_protection(&mut self) {
        let protecting = self.protecting();
        if !protecting && !self.state.painted {
            return;
        }
        self.state.painted = protecting;
        for area in self.areas(self.everything()) {
            let wanted = area.qualifiers.is_protected();
            if self.chassis.screen.find(area.span.clone(), |cell| cell.is_protected() != wanted).is_some() {
                self.chassis.screen.update(area.span, |cell| cell.attrs.set(Attrs::PROTECTED, wanted));
            }
        }
    }
}
