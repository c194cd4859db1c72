//! Erasing, inserting, deleting and scrolling.

use std::ops::Range;

use super::Vdu;
use crate::emulator::Guess;
use crate::screen::{Cell, Portion, Pos, Stretch};

impl Vdu {
    /// What an erase leaves.
    #[inline]
    pub fn blank(&self) -> Cell {
        if self.traits.erases_with_background {
            Cell { colours: self.chassis.ground(), ..Cell::BLANK }
        } else {
            Cell::BLANK
        }
    }

    /// From the cursor to the right margin, or in protect mode to the end of its field if that is nearer. From
    /// outside the margins it is nothing.
    pub(super) fn rest_of_line(&self) -> Stretch {
        let screen = &self.chassis.screen;
        let rest = screen.here()..screen.this_line().start + self.columns().end;
        if !self.is_between_margins() {
            rest.start..rest.start
        } else if self.state.protecting {
            rest.start..screen.field_end(rest)
        } else {
            rest
        }
    }

    #[inline]
    pub(super) fn erase_in_line(&mut self, portion: Portion) {
        let screen = &self.chassis.screen;
        let span = if self.state.protecting && portion == Portion::ToEnd {
            self.rest_of_line()
        } else {
            portion.of(screen.this_line(), screen.here())
        };
        if portion == Portion::All && self.traits.erase_resets_size {
            self.chassis.screen.wipe_with(span, self.blank())
        } else {
            self.chassis.screen.fill(span, self.blank())
        }
        self.state.wrap_due = false;
    }

    pub(super) fn erase_in_page(&mut self, portion: Portion) {
        let (blank, screen) = (self.blank(), &mut self.chassis.screen);
        if screen.cursor == Pos::default() {
            self.chassis.guesses.note_clear(screen);
        }
        let span = portion.of(screen.lines(screen.window()), screen.here());
        if self.state.protecting {
            screen.fill_unprotected(span, blank)
        } else {
            screen.wipe_with(span, blank)
        }
        self.state.wrap_due = false;
    }

    /// Erases what lies both in that portion of the page and within the four margins.
    pub fn erase_in_region(&mut self, portion: Portion) {
        let (blank, cols, screen) = (self.blank(), self.between_margins(), &mut self.chassis.screen);
        let all = portion.of(screen.lines(screen.window()), screen.here());
        for row in self.state.region.clone() {
            let start = screen.line(row).start;
            let span = all.start.max(start + cols.start)..all.end.min(start + cols.end);
            if !span.is_empty() {
                screen.fill(span, blank);
            }
        }
    }

    /// Erases the page, but for what protect mode keeps, and goes home.
    pub(super) fn clear(&mut self) {
        self.chassis.guesses.note_clear(&self.chassis.screen);
        // ncurses ends insert mode before its first clear, which would start a mode that toggles.
        if self.state.insert && self.traits.toggles_insert && self.chassis.guesses.makes(Guess::InsertToggle)
        {
            self.state.insert = false;
        }
        self.erase_in_page(Portion::All);
        self.address(0, 0);
    }

    /// Inserts or deletes lines with `scroll`.
    pub(super) fn edit_lines(&mut self, scroll: fn(&mut Self, Range<usize>, usize), count: usize) {
        let (row, region) = (self.chassis.screen.cursor.row, &self.state.region);
        let end = match row {
            _ if !self.is_between_margins() => return,
            _ if region.contains(&row) => region.end,
            _ if self.traits.line_edits_need_region => return,
            _ => self.chassis.screen.rows(),
        };
        scroll(self, row..end, count);
        let col =
            if self.traits.line_edits_return { self.line_start() } else { self.chassis.screen.cursor.col };
        self.place(row, col);
    }

    pub(super) fn insert_characters(&mut self, count: usize) {
        let span = self.rest_of_line();
        self.chassis.screen.shift_right(span, count, self.blank());
        self.state.wrap_due = false;
    }

    /// Insert mode works outside the margins too, where the command to insert does not.
    pub(super) fn make_room(&mut self) {
        let screen = &self.chassis.screen;
        let ahead = self.text_margins().filter(|margins| screen.cursor.col < margins.end);
        let end = ahead.map_or(screen.width(), |margins| margins.end.min(screen.width()));
        let rest = screen.here()..screen.this_line().start + end;
        let end = if self.state.protecting { screen.field_end(rest.clone()) } else { rest.end };
        self.chassis.screen.shift_right(rest.start..end, 1, self.blank());
    }

    pub(super) fn delete_characters(&mut self, count: usize) {
        let (blank, span, screen) = (self.blank(), self.rest_of_line(), &mut self.chassis.screen);
        let copies = self.traits.deletion_copies_attributes && count < span.len();
        let space = if copies { screen.cell(span.end - 1).erased() } else { blank };
        screen.shift_left(span, count, space);
        self.state.wrap_due = false;
    }

    pub(super) fn delete_lines(&mut self, rows: Range<usize>, count: usize) {
        self.scroll_up(rows.clone(), count);
        if self.traits.deletion_copies_attributes && count < rows.len() {
            let screen = &mut self.chassis.screen;
            let spaces: Vec<_> = screen.row(rows.end - count - 1).cells.iter().map(Cell::erased).collect();
            if spaces.iter().any(|&space| space != Cell::BLANK) {
                (rows.end - count..rows.end)
                    .for_each(|new| screen.row_mut(new).cells.copy_from_slice(&spaces));
            }
        }
    }

    /// Scrolls the region to make room for more output.
    #[inline]
    pub(super) fn roll(&mut self) {
        let Range { start, end } = self.state.region;
        match self.state.margins {
            Some(_) => self.scroll_up(start..end, 1),
            None => {
                self.chassis.screen.roll(start..end + usize::from(self.state.scrolls_line_25), self.blank())
            }
        }
    }

    pub(super) fn scroll_up(&mut self, rows: Range<usize>, count: usize) {
        match self.state.margins.clone() {
            Some(cols) => self.move_between_margins(rows, cols, count),
            None => self.chassis.screen.scroll_up(rows, count, self.blank()),
        }
    }

    pub(super) fn scroll_down(&mut self, rows: Range<usize>, count: usize) {
        match self.state.margins.clone() {
            Some(cols) => self.move_between_margins(rows.rev(), cols, count),
            None => self.chassis.screen.scroll_down(rows, count, self.blank()),
        }
    }

    /// Each of `rows` gets the columns of the one that comes `count` later, or else blanks.
    fn move_between_margins(
        &mut self,
        rows: impl Iterator<Item = usize> + Clone,
        cols: Range<usize>,
        count: usize,
    ) {
        let (blank, screen, mut sources) = (self.blank(), &mut self.chassis.screen, rows.clone().skip(count));
        for row in rows {
            let cells = match sources.next() {
                Some(source) => screen.row(source).cells[cols.clone()].to_vec(),
                None => vec![blank; cols.len()],
            };
            screen.row_mut(row).cells[cols.clone()].copy_from_slice(&cells);
        }
    }
}
