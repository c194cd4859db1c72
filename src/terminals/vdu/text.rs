//! Writing characters and attributes, on the screen and on the status line.

use super::{Change, Overstrike, Vdu, Written};
use crate::ascii::{DEL, LF};
use crate::emulator::{PARITY_ERROR, Text};
use crate::screen::{Attrs, Cell, Charset, Colour, Colours, Kind, Pen, Pos};
use crate::terminals::ansi::Set;

impl Vdu {
    #[inline(always)]
    pub fn pen(&self) -> Pen {
        let writer = &self.state.writer;
        let charset = match self.traits.drawing {
            Some(_) if self.is_drawing() => &Charset::ASCII,
            None if writer.drawing => Set::LineDrawing.charset(),
            _ => writer.sets[writer.shift],
        };
        // Only control codes may stand out while they are shown.
        let attrs = if self.setup.control_representation.is_on() { Attrs::empty() } else { writer.attrs };
        match self.chassis.colours {
            Colours::DEFAULT => Pen { attrs, colours: Colours::DEFAULT, charset },
            _ if self.traits.attribute_cells > 0 => Pen { attrs, colours: Colours::DEFAULT, charset },
            colours => Pen { attrs: self.beside_colour(attrs), colours, charset },
        }
    }

    /// What is left of `attrs` beside the colours that are chosen.
    fn beside_colour(&self, attrs: Attrs) -> Attrs {
        let Colours { fg, bg } = self.chassis.colours;
        let is_usual =
            [Colour::DEFAULT, Colour::WHITE].contains(&fg) && [Colour::DEFAULT, Colour::BLACK].contains(&bg);
        if is_usual || !self.chassis.shows_colours() { attrs } else { attrs - self.traits.not_with_colour }
    }

    /// Whether codes go by the table of line drawing.
    #[inline]
    pub fn is_drawing(&self) -> bool {
        let writer = &self.state.writer;
        self.traits.drawing.is_some()
            && (writer.drawing || writer.sets[writer.shift].tag == Set::LineDrawing.charset().tag)
    }

    #[inline]
    fn writes_singly(&self) -> bool {
        let state = &self.state;
        let is_confined = state.status.is_some() || state.margins.is_some() || state.protecting;
        is_confined
            || state.insert
            || state.single_shift.is_some()
            || self.is_drawing()
            || self.traits.overstrike != Overstrike::Never
    }

    #[inline(always)]
    pub fn text(&mut self, text: Text) {
        match text {
            Text::Ascii(run) if self.writes_singly() => {
                run.iter().for_each(|&code| self.character(code));
            }
            Text::Ascii(mut run) => {
                let pen = self.pen();
                self.state.last_written = run.last().copied().map(Written::Code);
                while !run.is_empty() {
                    self.wrap_if_due();
                    let screen = &mut self.chassis.screen;
                    let (part, rest) = run.split_at(run.len().min(screen.width() - screen.cursor.col));
                    screen.write(part, pen);
                    self.advance(part.len());
                    run = rest;
                }
            }
            Text::Unicode(glyph) => self.draw(glyph),
        }
    }

    pub(super) fn character(&mut self, code: u8) {
        let (pen, single) = (self.pen(), self.state.single_shift.take());
        match self
            .traits
            .drawing
            .as_ref()
            .filter(|_| self.is_drawing())
            .and_then(|glyphs| glyphs[usize::from(code)])
        {
            Some(glyph) => self.draw(glyph),
            None => self.put(
                single.map_or(pen, |set| Pen { charset: self.state.writer.sets[set], ..pen }).cell(code),
            ),
        }
    }

    /// Writes `glyph` as it is, whatever set is in use.
    pub fn put_character(&mut self, glyph: char) {
        Pen { charset: &Charset::ASCII, ..self.pen() }.character(glyph).for_each(|cell| self.put(cell));
    }

    pub fn draw(&mut self, glyph: char) {
        self.state.single_shift = None;
        self.pen().unicode(glyph).for_each(|cell| self.put(cell));
    }

    pub fn put(&mut self, cell: Cell) {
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
            self.make_room();
        }
        let here = self.chassis.screen.here();
        let shown = self.struck(self.chassis.screen.cell(here), cell);
        self.chassis.screen.set(here, shown);
        self.state.last_written =
            matches!(cell.kind, Kind::Text | Kind::Unicode).then_some(Written::Cell(cell));
        self.advance(1);
    }

    pub(super) fn repeat_last(&mut self, count: usize) {
        let cell = match self.state.last_written {
            Some(Written::Code(code)) => self.pen().cell(code),
            Some(Written::Cell(cell)) => cell,
            None => return,
        };
        (0..count).for_each(|_| self.put(cell));
    }

    /// Shows that a character came with a parity or framing error.
    pub fn garbled(&mut self) {
        self.put(Cell::control(DEL, PARITY_ERROR, self.state.writer.attrs));
    }

    /// What shows when `new` is struck over `old`. Of two different characters, a cell can hold only the later.
    fn struck(&self, old: Cell, new: Cell) -> Cell {
        let with = |cell: Cell, attrs| Cell { attrs: old.attrs | new.attrs | attrs, ..cell };
        match (old.glyph, new.glyph, self.traits.overstrike) {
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

    #[inline(always)]
    fn advance(&mut self, count: usize) {
        let col = self.chassis.screen.cursor.col;
        self.state.wrap_due = match self.text_margins() {
            Some(margins) if col + count == margins.end => self.chassis.setup.auto_wrap.is_on(),
            _ => self.chassis.advance(count),
        };
        if self.state.wrap_due {
            self.reach_margin();
        }
    }

    fn reach_margin(&mut self) {
        let may_scroll = !self.traits.wraps_late || self.traits.attribute_cells > 0;
        if !(may_scroll && !self.state.protecting && self.chassis.puts_off_wrap()) {
            self.wrap_unless_late();
        }
    }

    /// Makes or drops the wrap that was put off.
    pub fn end_put_off_wrap(&mut self, wraps: bool) {
        self.state.wrap_due &= wraps;
        self.wrap_unless_late();
    }

    #[inline]
    fn wrap_unless_late(&mut self) {
        if !self.traits.wraps_late {
            self.wrap_if_due();
        }
    }

    #[inline(always)]
    fn wrap_if_due(&mut self) {
        if self.state.wrap_due && self.chassis.setup.auto_wrap.is_on() {
            self.wrap();
        }
    }

    fn wrap(&mut self) {
        self.chassis.guesses.take_put_off_wrap();
        self.setup.leave_line(&mut self.chassis, LF);
        self.chassis.screen.note_wrap();
        self.index(self.text_margins().map_or(0, |margins| margins.start));
    }

    #[inline(always)]
    pub fn change_attributes(&mut self, change: Change) {
        let state = &mut self.state;
        state.writer.drawing = change.drawing.unwrap_or(state.writer.drawing);
        self.chassis.paint(change.paint);
        if self.traits.attribute_cells == 0 {
            state.writer.attrs = change.applied_to(state.writer.attrs);
        } else {
            state.rule = change.applied_to(state.rule) & Attrs::VISUAL;
            self.put_rule();
        }
    }

    fn put_rule(&mut self) {
        let (rule, colours) = (self.state.rule, self.chassis.colours);
        if colours == Colours::DEFAULT && self.chassis.guesses.is_uncounted(rule) {
            self.chassis.screen.end_reach_if_room();
        } else {
            let cell = Cell { colours, ..Cell::attribute(self.beside_colour(rule)) };
            (0..self.traits.attribute_cells).for_each(|_| self.put(cell));
        }
    }
}
