//! Writing, erasing and deleting (5.3.3.4, 5.3.3.16).

use super::V102;
use crate::ascii::LF;
use crate::emulator::Text;
use crate::screen::{Attrs, Cell, Pen, Portion, Stretch};
use crate::terminals::ansi::{ROWS, Set};

impl V102 {
    #[inline]
    pub(super) fn pen(&self) -> Pen {
        let mut pen = self.state.writer.pen();
        // Only control codes may stand out (5.4.3.2).
        if self.ansi.control_representation.is_on() {
            pen.attrs = Attrs::empty();
        }
        if self.state.vt52_graphics { Pen { charset: Set::LineDrawing.charset(), ..pen } } else { pen }
    }

    #[inline]
    pub(super) fn text(&mut self, text: Text) {
        let (pen, single_shift) = (self.pen(), std::mem::take(&mut self.state.single_shift));
        let mut run = match text {
            Text::Ascii(run) => run,
            Text::Unicode(glyph) => return pen.unicode(glyph).for_each(|cell| self.put(cell)),
        };
        if single_shift && let Some(&code) = run.split_off_first() {
            // G2 and G3 cannot be chosen: both are the set of Set-Up.
            self.put(Pen { charset: self.ansi.charset.charset(), ..pen }.cell(code));
        }
        while !run.is_empty() {
            let part;
            (part, run) = run.split_at(self.make_room(run.len()));
            self.chassis.screen.write(part, pen);
            self.advance(part.len());
        }
    }

    pub(super) fn put(&mut self, cell: Cell) {
        if self.chassis.screen.would_split(cell) && !self.state.wrap_due {
            self.put(Cell::BLANK);
        }
        self.make_room(1);
        self.chassis.screen.set(self.chassis.screen.here(), cell);
        self.advance(1);
    }

    /// Wraps and inserts as the modes ask. Says how many of `wanted` characters the line takes.
    #[inline]
    fn make_room(&mut self, wanted: usize) -> usize {
        if self.state.wrap_due && self.chassis.setup.auto_wrap.is_on() {
            self.ansi.leave_line(&mut self.chassis, LF);
            self.chassis.screen.note_wrap();
            self.index(0);
        }
        let count = wanted.min(self.chassis.screen.width() - self.chassis.screen.cursor.col);
        if self.state.insert {
            self.chassis.screen.shift_right(self.rest_of_line(), count, Cell::BLANK);
        }
        count
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.state.wrap_due = self.chassis.advance(count);
    }

    fn rest_of_line(&self) -> Stretch {
        let screen = &self.chassis.screen;
        screen.here()..screen.this_line().start + screen.width()
    }

    pub(super) fn erase_in_page(&mut self, portion: Portion) {
        let screen = &mut self.chassis.screen;
        screen.wipe(portion.of(screen.lines(0..ROWS), screen.here()));
        self.state.wrap_due = false;
    }

    /// Only erasing the whole line makes it single size (Table 5-3).
    #[inline]
    pub(super) fn erase_in_line(&mut self, portion: Portion) {
        let screen = &mut self.chassis.screen;
        let span = portion.of(screen.this_line(), screen.here());
        if portion == Portion::All {
            screen.wipe(span)
        } else {
            screen.fill(span, Cell::BLANK)
        }
        self.state.wrap_due = false;
    }

    /// The new lines take the attributes of the last that moved up.
    pub(super) fn delete_lines(&mut self, count: usize) {
        let (screen, end) = (&mut self.chassis.screen, self.state.region.end);
        let row = screen.cursor.row;
        screen.scroll_up(row..end, count, Cell::BLANK);
        if row + count < end && screen.row(end - count - 1).cells.iter().any(|cell| !cell.attrs.is_empty()) {
            let spaces: Vec<_> =
                screen.row(end - count - 1).cells.iter().map(|cell| Cell::blank(cell.attrs)).collect();
            (end - count..end).for_each(|new| screen.row_mut(new).cells.copy_from_slice(&spaces));
        }
        self.place(row, 0);
    }

    /// The new spaces take the attributes of the last character that moved left.
    pub(super) fn delete_characters(&mut self, count: usize) {
        let span = self.rest_of_line();
        let space = if count < span.len() {
            Cell::blank(self.chassis.screen.cell(span.end - 1).attrs)
        } else {
            Cell::BLANK
        };
        self.chassis.screen.shift_left(span, count, space);
        self.state.wrap_due = false;
    }
}
