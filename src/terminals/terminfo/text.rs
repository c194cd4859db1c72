//! Writing characters and attributes, on the screen and on the status line.

use super::action::{Change, Target};
use super::engine::Described;
use super::rules::Overstrike;
use crate::emulator::{Route, Text, read_text};
use crate::screen::{Attrs, Cell, Kind, Pen, Pos, Row, Screen};
use crate::terminals::ansi::Set;

impl Described {
    #[inline]
    fn pen(&self) -> Pen {
        let style = self.state.style;
        // Line drawing goes by the entry's own table.
        let set = if style.set() == Set::LineDrawing { Set::Us } else { style.set() };
        Pen { attrs: style.attrs, charset: set.charset() }
    }

    #[inline]
    fn writes_singly(&self) -> bool {
        let state = &self.state;
        let is_confined = state.status.is_some() || state.margins.is_some() || state.protecting;
        is_confined || state.insert || self.is_drawing() || self.rules.overstrike != Overstrike::Never
    }

    #[inline(always)]
    pub(super) fn text(&mut self, text: Text) {
        match text {
            Text::Ascii(run) if self.writes_singly() => {
                run.iter().for_each(|&code| self.character(code));
            }
            Text::Ascii(mut run) => {
                self.state.last_written = run.last().map(|&code| self.pen().cell(code));
                while !run.is_empty() {
                    self.wrap_if_due();
                    let (pen, screen) = (self.pen(), &mut self.chassis.screen);
                    let (part, rest) = run.split_at(run.len().min(screen.width() - screen.cursor.col));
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
        if self.state.protecting {
            let screen = &self.chassis.screen;
            let Some(free) = screen.unprotected_from(screen.here(), screen.lines(screen.window())) else {
                return;
            };
            let Pos { row, col } = screen.pos(free);
            self.place(row, col);
        }
        if self.state.insert {
            self.edit_characters(Screen::shift_right, 1);
        }
        let here = self.chassis.screen.here();
        let shown = self.struck(self.chassis.screen.cell(here), cell);
        self.chassis.screen.set(here, shown);
        self.state.last_written = Some(cell).filter(|cell| matches!(cell.kind, Kind::Text | Kind::Unicode));
        self.advance(1);
    }

    /// What shows when `new` is struck over `old`. Of two different characters, a cell can hold only the later.
    fn struck(&self, old: Cell, new: Cell) -> Cell {
        let with = |cell: Cell, attrs| Cell { attrs: old.attrs | new.attrs | attrs, ..cell };
        match (old.glyph, new.glyph, self.rules.overstrike) {
            (' ', ..) | (.., Overstrike::Never) => new,
            (_, ' ', Overstrike::Always { space_erases: false }) => old,
            (_, ' ', _) => new,
            (first, second, Overstrike::Always { .. }) if first == second => with(new, Attrs::BOLD),
            ('_', '_', _) => new,
            ('_', _, Overstrike::Underscore) | (_, '_', Overstrike::Underscore)
                if self.chassis.guesses.replaces_with_underscore() =>
            {
                new
            }
            ('_', ..) => with(new, Attrs::UNDERLINE),
            (_, '_', _) => with(old, Attrs::UNDERLINE),
            _ => new,
        }
    }

    pub(super) fn underline(&mut self) {
        self.wrap_if_due();
        let screen = &mut self.chassis.screen;
        screen.update(screen.here()..screen.here() + 1, |cell| cell.attrs |= Attrs::UNDERLINE);
        self.advance(1);
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        let col = self.chassis.screen.cursor.col;
        self.state.wrap_due = match &self.state.margins {
            Some(margins) if col + count == margins.end => self.chassis.setup.auto_wrap.is_on(),
            _ => self.chassis.advance(count),
        };
        if self.state.wrap_due {
            let may_scroll = !self.rules.wraps_late || self.rules.attribute_cells > 0;
            if !(may_scroll && !self.state.protecting && self.chassis.puts_off_wrap()) {
                self.wrap_unless_late();
            }
        }
    }

    #[inline]
    pub(super) fn wrap_unless_late(&mut self) {
        if !self.rules.wraps_late {
            self.wrap_if_due();
        }
    }

    #[inline]
    fn wrap_if_due(&mut self) {
        if self.state.wrap_due && self.chassis.setup.auto_wrap.is_on() {
            self.chassis.guesses.take_put_off_wrap();
            self.chassis.screen.note_wrap();
            self.index(self.line_start());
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
        if self.chassis.guesses.is_uncounted(state.rule) {
            self.chassis.screen.end_reach_if_room();
        } else {
            let cell = Cell::attribute(state.rule);
            (0..cells).for_each(|_| self.put(cell));
        }
    }

    pub(super) fn define(&mut self, target: Target, text: &[u8]) {
        let printable = read_text(text, self.chassis.encoding()).filter(|glyph| !glyph.is_control());
        match target {
            Target::Label(number) => _ = self.state.labels.insert(number, printable.collect()),
            Target::Status => {
                let (screen, text) = (&mut self.chassis.screen, printable.collect::<String>());
                screen.status = vec![Row::of_text(&text, Attrs::empty(), screen.cols())];
            }
            Target::Printer => self.chassis.print_through(text.to_vec()),
            Target::Nowhere => {}
            Target::Key(number) => _ = self.state.programmed.insert(number, (Route::Host, text.to_vec())),
            Target::LocalKey(number) => {
                _ = self.state.programmed.insert(number, (Route::Screen, text.to_vec()))
            }
        }
    }
}
