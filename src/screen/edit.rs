//! Changing memory: writing, filling, shifting and scrolling.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::{Cell, Colours, Kind, LineSize, Pen, Screen, Stretch};

/// Which part of a line, a page or the like an erase takes. The cursor's own cell is in all three.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Portion {
    ToEnd,
    FromStart,
    All,
}

impl Portion {
    pub fn new(parameter: usize) -> Option<Self> {
        [Self::ToEnd, Self::FromStart, Self::All].get(parameter).copied()
    }

    pub fn of(self, whole: Stretch, cursor: usize) -> Stretch {
        match self {
            Self::ToEnd => cursor..whole.end,
            Self::FromStart => whole.start..cursor + 1,
            Self::All => whole,
        }
    }
}

impl Screen {
    /// Writes ASCII text at the cursor, which stays. The text must fit the line.
    #[inline(always)]
    pub fn write(&mut self, text: &[u8], pen: Pen) {
        let at = self.cursor;
        self.damage.mark_columns(at.row.wrapping_sub(self.window), at.col..at.col + text.len());
        let row = &mut self.memory[at.row];
        row.is_touched = true;
        let cells = &mut row.cells[at.col..][..text.len()];
        if !pen.style().is_plain() || self.has_colours {
            for (cell, &code) in cells.iter_mut().zip(text) {
                *cell = *pen.charset.cell(code);
                (cell.attrs, cell.colours) = (pen.attrs, pen.colours);
            }
            return;
        }
        // Plain text is the bulk of a flood. With no colour to lose it takes one store a cell, and goes in eights.
        let write = |(cell, &code): (&mut Cell, &u8)| {
            debug_assert_eq!(cell.colours, Colours::DEFAULT);
            *cell = Cell { colours: cell.colours, ..*pen.charset.cell(code) };
        };
        let ((eights, last_cells), (codes, last_codes)) = (cells.as_chunks_mut::<8>(), text.as_chunks::<8>());
        eights.iter_mut().zip(codes).for_each(|(cells, codes)| cells.iter_mut().zip(codes).for_each(write));
        last_cells.iter_mut().zip(last_codes).for_each(write);
    }

    /// Whether `cell` starts a wide character that does not fit at the cursor.
    pub fn would_split(&self, cell: Cell) -> bool {
        cell.kind == Kind::Wide && self.cursor.col + 1 == self.width()
    }

    /// Puts a combining mark on the character at `offset`, if Unicode has one character for the two.
    pub fn compose(&mut self, offset: usize, mark: char) {
        let offset = offset.saturating_sub(usize::from(self.cell(offset).kind == Kind::Tail));
        let base = self.cell(offset);
        let mut composed = [base.glyph, mark].into_iter().nfc();
        if let (Some(glyph), None) = (composed.next(), composed.next())
            && matches!(base.kind, Kind::Text | Kind::Unicode | Kind::Wide)
            && let Some(cell) =
                (Pen { attrs: base.attrs, colours: base.colours, ..Pen::default() }).unicode(glyph).next()
        {
            self.set(offset, cell);
        }
    }

    /// Calls `change` on each cell of `span`.
    pub fn update(&mut self, span: Stretch, mut change: impl FnMut(&mut Cell)) {
        for (row, cols) in self.pieces(span) {
            self.row_mut(row).cells[cols].iter_mut().for_each(&mut change);
        }
    }

    pub fn fill(&mut self, span: Stretch, with: Cell) {
        self.note_erase(&span, |_| true);
        self.pieces(span).for_each(|(row, cols)| self.row_mut(row).fill(cols, with));
    }

    /// Changes a line's size. What no longer fits is lost, and the cursor stays within the line.
    pub fn resize_line(&mut self, row: usize, size: LineSize) {
        let line = self.row_mut(row);
        (line.size, line.slim) = (size, false);
        let width = line.width();
        line.cells[width..].fill(Cell::BLANK);
        line.marks.retain(|mark| mark.col < width);
        self.confine_cursor();
    }

    /// Makes a line one half of a double-height one, at single width.
    pub fn heighten_line(&mut self, row: usize, half: LineSize) {
        let line = self.row_mut(row);
        (line.size, line.slim) = (half, true);
    }

    /// Brings the cursor back from past the end of a double-size line.
    #[inline]
    pub fn confine_cursor(&mut self) {
        self.cursor.col = self.cursor.col.min(self.width() - 1);
    }

    /// Blanks `span`, drops its marks, and returns the lines that lie wholly in it to single size.
    pub fn wipe(&mut self, span: Stretch) {
        self.wipe_with(span, Cell::BLANK);
    }

    pub fn wipe_with(&mut self, span: Stretch, blank: Cell) {
        self.note_erase(&span, |_| true);
        for (row, cols) in self.pieces(span) {
            let line = self.row_mut(row);
            if cols.start == 0 && cols.end >= line.width() {
                (line.size, line.slim) = (LineSize::Single, false);
            }
            line.marks.retain(|mark| !cols.contains(&mark.col));
            line.fill(cols, blank);
        }
    }

    /// Moves the cells of `span` right by `count`. Those pushed past its end are lost.
    pub fn shift_right(&mut self, span: Stretch, count: usize, blank: Cell) {
        self.rearrange(span, |cells| {
            let count = count.min(cells.len());
            cells.copy_within(..cells.len() - count, count);
            cells[..count].fill(blank);
        });
    }

    /// Moves the cells of `span` left by `count`. Those pushed past its start are lost.
    pub fn shift_left(&mut self, span: Stretch, count: usize, blank: Cell) {
        self.rearrange(span, |cells| {
            let kept = cells.len().saturating_sub(count);
            cells.copy_within(cells.len() - kept.., 0);
            cells[kept..].fill(blank);
        });
    }

    /// Hands `change` the cells of `span` as one slice, even if they lie on several lines.
    fn rearrange(&mut self, span: Stretch, change: impl FnOnce(&mut [Cell])) {
        let mut pieces = self.pieces(span.clone());
        if let (Some((row, cols)), None) = (pieces.next(), pieces.next()) {
            return change(&mut self.row_mut(row).cells[cols]);
        }
        let mut cells = self.slices(span.clone()).collect::<Vec<_>>().concat();
        change(&mut cells);
        let mut rest = cells.as_slice();
        for (row, cols) in self.pieces(span) {
            let (piece, after) = rest.split_at(cols.len());
            self.row_mut(row).cells[cols].copy_from_slice(piece);
            rest = after;
        }
    }

    /// Deletes the first `count` of `rows`, and fills the gap at the bottom with `blank`.
    pub fn scroll_up(&mut self, rows: Range<usize>, count: usize, blank: Cell) {
        let count = count.min(rows.len());
        self.transcribe_deletion(rows.start..rows.start + count);
        self.end_line_above(rows.start);
        self.move_up(rows, count, blank);
    }

    #[inline(always)]
    fn move_up(&mut self, rows: Range<usize>, count: usize, blank: Cell) {
        self.memory[rows.clone()].rotate_left(count);
        for row in &mut self.memory[rows.end - count..rows.end] {
            row.reset(self.cols, blank);
        }
        self.report_scroll(rows, count.cast_signed());
    }

    /// Moves `rows` down by `count`, and fills the gap at the top with `blank`.
    pub fn scroll_down(&mut self, rows: Range<usize>, count: usize, blank: Cell) {
        let count = count.min(rows.len());
        self.end_line_above(rows.start);
        self.memory[rows.clone()].rotate_right(count);
        self.end_line_above(rows.end);
        self.memory[rows.start..rows.start + count].iter_mut().for_each(|row| row.reset(self.cols, blank));
        self.report_scroll(rows, -count.cast_signed());
    }

    /// Scrolls `rows` up by one to make room for more output. A line that leaves the top goes to the history.
    #[inline]
    pub fn roll(&mut self, rows: Range<usize>, blank: Cell) {
        self.transcribe_leaving(rows.start..rows.start + 1);
        let is_ruled = self.reach.is_some() || !self.look.protected.is_empty();
        if is_ruled && (self.history.is_on() || self.transcript.is_some()) {
            self.seal(rows.start);
        }
        if rows.start <= self.window && self.history.is_on() {
            self.history.keep(&self.memory[rows.start], self.times.now);
        }
        if !rows.is_empty() {
            self.move_up(rows, 1, blank);
        }
    }

    #[inline(always)]
    fn report_scroll(&mut self, rows: Range<usize>, up: isize) {
        let window = self.window();
        let (start, end) = (rows.start.max(window.start), rows.end.min(window.end));
        if start < end && up != 0 {
            self.scrolls += 1;
            self.damage.scroll(start - window.start..end - window.start, up);
        }
    }
}
