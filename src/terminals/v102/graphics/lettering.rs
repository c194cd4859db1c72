//! Alphagraphics mode (6.6.6): characters drawn on the plane, in two columns.

use embedded_graphics::mono_font::iso_8859_1::FONT_6X10;

use super::Board;
use super::settings::CellSize;
use crate::emulator::Text;
use crate::screen::plane::{HEIGHT, Label, Layer, Level, WIDTH};
use crate::screen::{Point, dots};

const FONT: Point = Point { x: 6, y: 10 };

impl Board {
    /// A character's cell in dots, before it is turned.
    fn cell(&self) -> Point {
        let (x, y) = match self.setup.cell_size {
            CellSize::Large => (10, 12),
            CellSize::Medium => (9, 10),
            CellSize::Small => (7, 9),
        };
        Point { x: x * self.state.size, y: y * self.state.size }
    }

    /// Turns a distance along and up a line of text as Table 6-9 says.
    fn turned(&self, x: i32, y: i32) -> Point {
        let (x, y) = [(x, y), (y, -x), (-x, -y), (-y, x)][self.state.text_turn];
        Point { x, y }
    }

    /// Where the cell starts. A Tektronix has room above its top line; here that line is lowered to fit.
    fn origin(&self) -> Point {
        let (at, highest) = (self.state.at, HEIGHT - self.cell().y.min(FONT.y * self.state.size));
        if self.state.text_turn == 0 && at.y < HEIGHT { Point { y: at.y.min(highest), ..at } } else { at }
    }

    fn in_cell(&self, x: i32, y: i32) -> Point {
        let (origin, offset) = (self.origin(), self.turned(x, y));
        Point { x: origin.x + offset.x, y: origin.y + offset.y }
    }

    pub(super) fn middle_of_cell(&self) -> Point {
        self.in_cell(self.cell().x / 2, self.cell().y / 2)
    }

    fn margin(&self) -> i32 {
        if self.state.second_margin { WIDTH / self.cell().x / 2 * self.cell().x } else { 0 }
    }

    pub(super) fn home(&mut self) {
        (self.state.at, self.state.second_margin) = (Point { x: 0, y: HEIGHT - self.cell().y }, false);
    }

    pub(super) fn carriage_return(&mut self) {
        self.state.at.x = self.margin();
    }

    /// Going below the last line goes to the top of the other column.
    pub(super) fn move_cursor(&mut self, cells: Point) {
        let (cell, mut to) = (self.cell(), self.state.at);
        to = Point { x: to.x + cells.x * cell.x, y: to.y + cells.y * cell.y };
        if to.y < 0 {
            let old_margin = self.margin();
            self.state.second_margin ^= true;
            to = Point { x: to.x - old_margin + self.margin(), y: HEIGHT - cell.y };
        }
        self.state.at = to.clamped();
    }

    pub(super) fn letter(&mut self, text: Text) {
        match text {
            Text::Ascii(run) => run.iter().for_each(|&code| self.draw_character(code.into())),
            Text::Unicode(glyph) => self
                .terminal
                .vdu
                .pen()
                .unicode(glyph)
                .take(1)
                .for_each(|cell| self.draw_character(cell.glyph)),
        }
    }

    fn draw_character(&mut self, glyph: char) {
        let (cell, size) = (self.cell(), self.state.size);
        if self.state.text_turn == 0 && self.state.at.x + cell.x > WIDTH {
            self.move_cursor(Point { x: 0, y: -1 });
            self.carriage_return();
        }
        let level = if glyph == ' ' { Level::Replace } else { self.state.level };
        let (advance, middle) = (self.turned(cell.x, 0), self.middle_of_cell());
        // A Tektronix's lines are closer than our cells, and a space must not nibble at its neighbours.
        let spares_lettering = glyph == ' ' && !self.plane().has_label(middle);
        if glyph != ' ' || self.setup.space_erases.is_on() {
            let (has_dot, origin, along, up) =
                (dots(&FONT_6X10, glyph), self.origin(), self.turned(1, 0), self.turned(0, 1));
            let plane = self.plane();
            // Each dot of the font is a block on the plane. Above the font, the cell is blank.
            for (row, column) in
                (0..cell.y / size).flat_map(|row| (0..FONT.x).map(move |column| (row, column)))
            {
                let inked = row < FONT.y && has_dot(column as usize, (FONT.y - 1 - row) as usize);
                if !inked && level != Level::Replace {
                    continue;
                }
                let edge = |column: i32| (column * cell.x + FONT.x - 1) / FONT.x;
                for y in row * size..(row + 1) * size {
                    for x in edge(column)..edge(column + 1) {
                        let at = Point {
                            x: origin.x + x * along.x + y * up.x,
                            y: origin.y + x * along.y + y * up.y,
                        };
                        if !spares_lettering || plane.is_figure(at) {
                            plane.dot(at, inked, level, Layer::Lettering);
                        }
                    }
                }
            }
            self.plane()
                .set_label(middle, (glyph != ' ' && level != Level::Off).then_some(Label { glyph, advance }));
        }
        let next = self.in_cell(cell.x, 0).clamped();
        self.state.at = if self.state.text_turn == 0 { Point { x: next.x, ..self.state.at } } else { next };
    }
}
