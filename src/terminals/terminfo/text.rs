//! Writing characters and attributes, on the screen and on the status line.

use super::action::{Change, Target};
use super::engine::Described;
use crate::ascii::strip;
use crate::emulator::{Route, Text};
use crate::screen::{Attrs, Cell, Kind, Pen};

impl Described {
    #[inline]
    fn pen(&self) -> Pen {
        Pen { attrs: self.state.style.attrs, ..Pen::default() }
    }

    #[inline(always)]
    pub(super) fn text(&mut self, text: Text) {
        match text {
            Text::Ascii(run) if self.is_drawing() || self.state.insert || self.state.status.is_some() => {
                run.iter().for_each(|&code| self.character(code));
            }
            Text::Ascii(mut run) => {
                self.state.last_written = run.last().map(|&code| self.pen().cell(code));
                while !run.is_empty() {
                    self.wrap_if_due();
                    let (pen, screen) = (self.pen(), &mut self.chassis.screen);
                    let (part, rest) = run.split_at(run.len().min(screen.cols() - screen.cursor.col));
                    screen.write(part, pen);
                    self.advance(part.len());
                    run = rest;
                }
            }
            Text::Unicode(glyph) => self.pen().unicode(glyph).for_each(|cell| self.put(cell)),
        }
    }

    pub(super) fn character(&mut self, code: u8) {
        match self.rules.glyphs.of(code).filter(|_| self.is_drawing()) {
            Some(glyph) => self.draw(glyph),
            None => self.put(self.pen().cell(code)),
        }
    }

    pub(super) fn draw(&mut self, glyph: char) {
        self.pen().unicode(glyph).for_each(|cell| self.put(cell));
    }

    pub(super) fn put(&mut self, cell: Cell) {
        if let Some(col) = &mut self.state.status {
            let line = self.chassis.screen.status.first_mut();
            line.and_then(|line| line.cells.get_mut(*col)).into_iter().for_each(|old| *old = cell);
            *col += 1;
            return;
        }
        self.wrap_if_due();
        if self.chassis.screen.would_split(cell) {
            self.put(Cell::BLANK);
            self.wrap_if_due();
        }
        let screen = &mut self.chassis.screen;
        if self.state.insert {
            screen.shift_right(screen.here()..screen.this_line().end, 1, Cell::BLANK);
        }
        screen.set(screen.here(), cell);
        self.state.last_written = Some(cell).filter(|cell| matches!(cell.kind, Kind::Text | Kind::Unicode));
        self.advance(1);
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.state.wrap_due = self.chassis.advance(count);
        if !self.rules.wraps_late {
            self.wrap_if_due();
        }
    }

    #[inline]
    fn wrap_if_due(&mut self) {
        if self.state.wrap_due {
            self.index(0);
        }
    }

    #[inline]
    pub(super) fn change_attributes(&mut self, change: Change) {
        let (state, cells) = (&mut self.state, self.rules.attribute_cells);
        state.style.drawing = change.drawing.unwrap_or(state.style.drawing);
        if cells == 0 {
            state.style.attrs = change.applied_to(state.style.attrs);
            return;
        }
        state.rule = change.applied_to(state.rule) & Attrs::VISUAL;
        state.normal_is_uncounted &= state.rule.is_empty();
        if !state.normal_is_uncounted {
            let cell = Cell::attribute(state.rule);
            (0..cells).for_each(|_| self.put(cell));
        }
    }

    pub(super) fn define(&mut self, target: Target, text: &[u8]) {
        let printable = text.iter().map(|&byte| char::from(strip(byte))).filter(|glyph| !glyph.is_control());
        match target {
            Target::Label(number) => _ = self.state.labels.insert(number, printable.collect()),
            Target::Key(number) => _ = self.state.programmed.insert(number, (Route::Host, text.to_vec())),
            Target::LocalKey(number) => {
                _ = self.state.programmed.insert(number, (Route::Screen, text.to_vec()))
            }
        }
    }
}
