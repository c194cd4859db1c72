//! Moving the cursor, within the scrolling region and the margins.

use std::ops::Range;

use super::{SavedCursor, Side, Vdu};
use crate::screen::{Cell, Pos};

impl Vdu {
    #[inline(always)]
    pub fn place(&mut self, row: usize, col: usize) {
        let screen = &mut self.chassis.screen;
        screen.cursor = Pos { row: row.min(screen.memory().end - 1), col };
        screen.confine_cursor();
        self.state.wrap_due = false;
        self.chassis.guesses.note_move(false);
    }

    /// Goes back over what has been written on this line, as one does to strike it again.
    #[inline]
    pub(super) fn retrace(&mut self, col: usize) {
        self.place(self.chassis.screen.cursor.row, col);
        self.chassis.guesses.note_move(true);
    }

    /// The columns between the margins, or the whole line if the cursor is to the right of them.
    #[inline]
    pub(super) fn columns(&self) -> Range<usize> {
        let screen = &self.chassis.screen;
        let within = self.state.margins.clone().filter(|margins| screen.cursor.col < margins.end);
        within.map_or(0..screen.width(), |margins| margins.start..margins.end.min(screen.width()))
    }

    /// Where a line starts. From the left of the margin, that is the edge.
    #[inline]
    pub(super) fn line_start(&self) -> usize {
        let left = self.state.margins.as_ref().map_or(0, |margins| margins.start);
        if self.chassis.screen.cursor.col < left { 0 } else { left }
    }

    /// Where addresses count from.
    #[inline]
    pub(super) fn origin(&self) -> Pos {
        let col = self.state.margins.as_ref().map_or(0, |margins| margins.start);
        if self.setup.origin.is_on() { Pos { row: self.state.region.start, col } } else { Pos::default() }
    }

    /// The rows and the columns that addresses count in.
    pub fn addressed(&self) -> (Range<usize>, Range<usize>) {
        let (state, screen) = (&self.state, &self.chassis.screen);
        let cols = state.margins.clone().filter(|_| self.setup.origin.is_on()).unwrap_or(0..screen.cols());
        (if self.setup.origin.is_on() { state.region.clone() } else { screen.window() }, cols)
    }

    /// Whether the cursor is between the left margin and the right.
    #[inline]
    pub(super) fn is_between_margins(&self) -> bool {
        self.state.margins.as_ref().is_none_or(|margins| margins.contains(&self.chassis.screen.cursor.col))
    }

    /// The margins at which text wraps. Above and below the scrolling region it has the whole line.
    #[inline]
    pub(super) fn text_margins(&self) -> Option<&Range<usize>> {
        self.state.margins.as_ref().filter(|_| self.state.region.contains(&self.chassis.screen.cursor.row))
    }

    /// The cursor as the host would address it.
    pub fn coordinates(&self) -> Pos {
        let (cursor, origin) = (self.chassis.screen.cursor, self.origin());
        Pos { row: cursor.row.saturating_sub(origin.row), col: cursor.col.saturating_sub(origin.col) }
    }

    pub(super) fn restore_cursor(&mut self) {
        let SavedCursor { at, writer, colours, origin, wrap_due, single_shift } = self.state.saved;
        self.state.single_shift = single_shift;
        (self.state.writer, self.chassis.colours, self.setup.origin) = (writer, colours, origin);
        let home = self.origin();
        self.address(at.row.saturating_sub(home.row), at.col.saturating_sub(home.col));
        self.state.wrap_due = wrap_due && self.chassis.screen.cursor.col + 1 == self.columns().end;
    }

    /// The column of the screen that an address calls `col`.
    #[inline]
    pub(super) fn column(&self, col: usize) -> usize {
        match &self.state.margins {
            Some(margins) if self.setup.origin.is_on() => (margins.start + col).min(margins.end - 1),
            _ => col,
        }
    }

    #[inline(always)]
    pub(super) fn address(&mut self, row: usize, col: usize) {
        if !self.traits.wraps_late {
            self.chassis.screen.forget_idle_wrap();
        }
        if self.setup.origin.is_on() {
            let region = &self.state.region;
            self.place((region.start + row).min(region.end - 1), self.column(col));
        } else {
            self.place(row, col);
        }
    }

    pub(super) fn up(&mut self, count: usize, col: usize) {
        let (row, top) = (self.chassis.screen.cursor.row, self.state.region.start);
        self.place(row.saturating_sub(count).max(if row < top { 0 } else { top }), col);
    }

    pub(super) fn down(&mut self, count: usize, col: usize) {
        let (row, end) = (self.chassis.screen.cursor.row, self.state.region.end);
        self.place(if row < end { (row + count).min(end - 1) } else { row + count }, col);
    }

    /// Goes to `col` of the next line, scrolling at the bottom of the region.
    #[inline]
    pub fn index(&mut self, col: usize) {
        let row = self.chassis.screen.cursor.row;
        let scrolls = row + 1 == self.state.region.end;
        if scrolls && self.state.margins.as_ref().is_none_or(|margins| margins.contains(&col)) {
            self.roll();
        }
        self.place(row + usize::from(!scrolls), col);
    }

    /// LF, VT or FF, which auto print passes on.
    #[inline]
    pub fn line_feed(&mut self, code: u8) {
        self.setup.leave_line(&mut self.chassis, code);
        self.index(if self.setup.new_line.is_on() {
            self.line_start()
        } else {
            self.chassis.screen.cursor.col
        });
    }

    pub(super) fn reverse_index(&mut self) {
        if self.chassis.screen.cursor.row == self.state.region.start && self.is_between_margins() {
            self.scroll_down(self.state.region.clone(), 1);
        }
        self.up(1, self.chassis.screen.cursor.col);
    }

    /// In protect mode, the fields are the stops.
    pub(super) fn tab(&mut self, count: usize) {
        let (end, screen) = (self.columns().end, &mut self.chassis.screen);
        if self.state.protecting {
            let page = screen.lines(screen.window());
            let next = screen.next_field(screen.here()..page.end).or(screen.find(page, Cell::is_unprotected));
            screen.go(next.unwrap_or_default());
        } else {
            screen.cursor.col =
                self.state.tabs.among(screen.cursor.col + 1..end).nth(count - 1).unwrap_or(end - 1);
        }
    }

    pub(super) fn back_tab(&mut self, count: usize) {
        let screen = &self.chassis.screen;
        let Pos { row, col } = if self.state.protecting {
            screen.last_field(0..screen.here()).map_or(screen.cursor, |start| screen.pos(start))
        } else {
            let stop = self.state.tabs.among(0..screen.cursor.col).nth_back(count - 1);
            Pos { col: stop.unwrap_or(0), ..screen.cursor }
        };
        self.place(row, col);
    }

    /// `last` is the last row, or any beyond the screen.
    pub(super) fn set_region(&mut self, first: usize, last: usize) {
        let rows = first..last.min(self.chassis.screen.rows() - 1) + 1;
        if !rows.is_empty() {
            self.state.region = rows;
        }
    }

    /// The margins are two columns apart at least.
    pub(super) fn set_margins(&mut self, first: usize, last: usize) {
        let all = 0..self.chassis.screen.cols();
        let cols = first..last.min(all.end - 1) + 1;
        if cols.len() >= 2 {
            self.state.margins = (cols != all).then_some(cols);
        }
    }

    /// Moves one margin to `place`, or else to the cursor.
    pub(super) fn set_margin(&mut self, side: Side, place: Option<usize>) {
        let (Pos { row, col }, rows) = (self.chassis.screen.cursor, self.state.region.clone());
        let cols = self.state.margins.clone().unwrap_or(0..self.chassis.screen.cols());
        match side {
            Side::Left => self.set_margins(place.unwrap_or(col), cols.end - 1),
            Side::Right => self.set_margins(cols.start, place.unwrap_or(col)),
            Side::Top => self.set_region(place.unwrap_or(row), rows.end - 1),
            Side::Bottom => self.set_region(rows.start, place.unwrap_or(row)),
        }
    }
}
