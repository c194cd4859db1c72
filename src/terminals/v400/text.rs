//! Writing characters, into areas that may refuse them.

use super::V400;
use super::edit::Edit;
use super::qualifiers::Qualifiers;
use crate::emulator::Text;
use crate::screen::Cell;

impl V400 {
    #[inline]
    pub(super) fn text(&mut self, text: Text) {
        let pen = self.state.writer.pen(self.chassis.colours);
        match text {
            Text::Unicode(glyph) => pen.unicode(glyph).for_each(|cell| self.put(cell)),
            Text::Ascii(run) if self.protecting() || self.state.insert || self.chassis.typing() => {
                run.iter().for_each(|&code| self.put(pen.cell(code)));
            }
            Text::Ascii(mut run) => {
                while !run.is_empty() {
                    self.wrap_if_due();
                    let part;
                    (part, run) = run.split_at(
                        run.len().min(self.chassis.screen.width() - self.chassis.screen.cursor.col),
                    );
                    self.chassis.screen.write(part, pen);
                    self.advance(part.len());
                }
            }
        }
    }

    pub(super) fn put(&mut self, cell: Cell) {
        if self.chassis.screen.would_split(cell) && !self.state.wrap_due {
            self.put(Cell::BLANK);
        }
        self.wrap_if_due();
        if self.protecting() {
            let area = self.area(self.bounds());
            if area.qualifiers.is_protected() {
                return self.refuse_protected();
            } else if !area.qualifiers.accepts(&cell) {
                return self.chassis.bell();
            } else if area.qualifiers.contains(Qualifiers::RIGHT_JUSTIFY) {
                return self.put_right_justified(area.span, cell);
            }
        }
        if self.state.insert {
            self.edit_characters(Edit::Insert, 1);
        }
        self.chassis.screen.set(self.chassis.screen.here(), cell);
        self.touch(self.chassis.screen.here());
        // Inserting leftwards moves the text and not the cursor (5.4.4).
        if !self.state.insert || self.setup.horizontal_editing.is_off() {
            self.advance(1);
        }
    }

    /// Rings the bell, and under auto-tab goes on to the next area that is not protected (5.4.13).
    fn refuse_protected(&mut self) {
        self.chassis.bell();
        if self.setup.auto_tab.is_on() {
            let (bounds, here) = (self.bounds(), self.chassis.screen.here());
            let mut round =
                [here..bounds.end, bounds.start..here + 1].into_iter().flat_map(|span| self.areas(span));
            if let Some(open) = round.find(|area| !area.qualifiers.is_protected()) {
                self.travel(open.span.start);
            }
        }
    }

    fn put_right_justified(&mut self, area: crate::screen::Stretch, cell: Cell) {
        self.travel(area.end - 1);
        let last = self.chassis.screen.here();
        let (offsets, mut carried): (Vec<_>, _) = (self.visible(area.start..last + 1).collect(), cell);
        for offset in offsets.into_iter().rev() {
            let old = self.chassis.screen.cell(offset);
            self.chassis.screen.set(offset, std::mem::replace(&mut carried, old));
        }
        self.touch(last);
    }

    /// An area that is defined after a full line starts on the next, unless that would scroll.
    pub(super) fn wrap_for_area(&mut self) {
        if self.chassis.screen.cursor.row + 1 < self.moving_rows().end {
            self.wrap_if_due();
        }
    }

    #[inline]
    fn wrap_if_due(&mut self) {
        if self.state.wrap_due && self.chassis.setup.auto_wrap.is_on() {
            self.chassis.screen.note_wrap();
            self.index(0);
        }
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.state.wrap_due = self.chassis.advance(count);
    }
}
