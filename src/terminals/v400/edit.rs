//! Inserting and deleting, in four directions and four extents (5.3.12, 5.5).

use super::V400;
use super::qualifiers::Qualifiers;
use super::settings::Extent;
use crate::screen::{Cell, LineSize, Stretch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Insert,
    Delete,
}

/// A cell that takes part in a shift.
struct Slot {
    offset: usize,
    /// Where its area starts, and what that accepts.
    area: usize,
    qualifiers: Qualifiers,
}

impl V400 {
    pub(super) fn edit_lines(&mut self, edit: Edit, count: usize) {
        if self.block() && (self.state.protect || self.setup.extent != Extent::Display) {
            return;
        }
        let (rows, cursor) = (self.moving_rows(), self.chassis.screen.cursor);
        let above = self.setup.vertical_editing.is_on();
        let rows = if above { rows.start..cursor.row + 1 } else { cursor.row..rows.end };
        if (edit == Edit::Insert) == above {
            self.chassis.screen.scroll_up(rows, count, Cell::BLANK);
        } else {
            self.chassis.screen.scroll_down(rows, count, Cell::BLANK);
        }
        self.place(cursor.row, cursor.col);
    }

    fn extent(&self) -> Stretch {
        match self.setup.extent {
            Extent::Field if self.block() => self.field(),
            Extent::Area if self.block() => self.area(self.bounds()).span,
            Extent::Display | Extent::Field => self.chassis.screen.lines(self.moving_rows()),
            Extent::Line | Extent::Area => self.chassis.screen.this_line(),
        }
    }

    pub(super) fn edit_characters(&mut self, edit: Edit, count: usize) {
        let (extent, here, leftwards) =
            (self.extent(), self.chassis.screen.here(), self.setup.horizontal_editing.is_on());
        let span = if leftwards { extent.start..here + 1 } else { here..extent.end };
        let screen = &mut self.chassis.screen;
        let plain = screen.pieces(span.clone()).all(|(row, _)| screen.row(row).size == LineSize::Single);
        self.state.wrap_due = false;
        if self.block() || !plain {
            self.shift_through_areas(span, edit, count);
        } else if (edit == Edit::Insert) == leftwards {
            self.chassis.screen.shift_left(span, count, Cell::BLANK);
        } else {
            self.chassis.screen.shift_right(span, count, Cell::BLANK);
        }
    }

    /// The cells that a shift snakes through, from the cursor outwards: it passes over protected areas,
    /// and ends at one that is right justified. None if the cursor's own area is protected.
    fn slots(&self, span: Stretch, edit: Edit) -> Vec<Slot> {
        let leftwards = self.setup.horizontal_editing.is_on();
        let (mut areas, mut slots) = (self.areas(span), Vec::new());
        if leftwards {
            areas.reverse();
        }
        for (n, area) in areas.into_iter().enumerate() {
            match area.qualifiers {
                qualifiers if qualifiers.is_protected() && n > 0 => continue,
                qualifiers
                    if qualifiers.is_protected()
                        || (qualifiers.contains(Qualifiers::RIGHT_JUSTIFY) && n > 0) =>
                {
                    break;
                }
                _ => {}
            }
            let (first, start) = (slots.len(), area.span.start);
            slots.extend(self.visible(area.span).map(|offset| Slot {
                offset,
                area: start,
                qualifiers: area.qualifiers,
            }));
            if leftwards {
                slots[first..].reverse();
            }
            // A deletion would pull data into the cursor's own area.
            if edit == Edit::Delete && area.qualifiers.contains(Qualifiers::RIGHT_JUSTIFY) {
                break;
            }
        }
        slots
    }

    /// Data that moves into an area that does not accept it is lost.
    fn shift_through_areas(&mut self, span: Stretch, edit: Edit, count: usize) {
        let slots = self.slots(span, edit);
        if slots.is_empty() {
            return self.chassis.bell();
        }
        let old: Vec<_> = slots.iter().map(|slot| self.chassis.screen.cell(slot.offset)).collect();
        let mut touched = None;
        for (n, slot) in slots.iter().enumerate() {
            let source = if edit == Edit::Insert {
                n.checked_sub(count)
            } else {
                Some(n + count).filter(|&n| n < old.len())
            };
            let kept = source
                .filter(|&source| slots[source].area == slot.area || slot.qualifiers.accepts(&old[source]));
            let cell = kept.map_or(Cell::BLANK, |source| old[source]);
            if cell != old[n] {
                self.chassis.screen.set(slot.offset, cell);
                if touched.replace(slot.area) != Some(slot.area) {
                    self.touch(slot.offset);
                }
            }
        }
    }
}
