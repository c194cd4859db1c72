//! The graphics: 100 by 160 pixels, which are blocks of 4 by 2 in the cells of the text. A block shows as braille.

use crate::screen::{Attrs, Cell, Pen, Pos, Screen, braille};

/// Counted from the top left.
#[derive(Clone, Copy, Debug)]
pub struct Pixel {
    y: usize,
    x: usize,
}

/// The lit pixels of a cell, from the top right in bit 0 to the bottom left in bit 7.
#[derive(Clone, Copy, Debug)]
pub struct Block(u8);

const BOTTOM_LEFT: u8 = 0x80;

fn bit(x: usize, y: usize) -> u8 {
    1 << (2 * y + 1 - x)
}

impl Block {
    /// A code has no room for the bottom left pixel.
    pub fn of_code(code: u8) -> Self {
        Self(code & !BOTTOM_LEFT)
    }

    pub fn of_pair(first: u8, second: u8) -> Self {
        Self(first << 7 | Self::of_code(second).0)
    }

    /// The pixels that `cell` shows, unless it holds text.
    fn in_cell(cell: Cell) -> Option<Self> {
        let glyph = if cell.glyph == ' ' { braille::EMPTY } else { cell.glyph };
        let is_lit = braille::dots(glyph)?;
        let lit: u8 = (0..8).filter(|n| is_lit(n % 2, n / 2)).map(|n| bit(n % 2, n / 2)).sum();
        Some(Self(if cell.attrs.contains(Attrs::REVERSE) { !lit } else { lit }))
    }

    /// The hardware lights the bottom left pixel by reversing the cell. So reverse video lights it too, and turns
    /// over the other seven, unless it is lit already.
    pub fn written_with(self, pen: Pen) -> Cell {
        let turns = pen.attrs.contains(Attrs::REVERSE) && self.0 & BOTTOM_LEFT == 0;
        Self(if turns { !self.0 } else { self.0 }).cell(pen)
    }

    fn cell(self, pen: Pen) -> Cell {
        let pen = Pen { attrs: pen.attrs - Attrs::REVERSE, ..pen };
        let glyph = braille::glyph(|x, y| self.0 & bit(x, y) != 0);
        pen.unicode(glyph).find(|_| self.0 != 0).unwrap_or(pen.cell(b' '))
    }
}

impl Pixel {
    pub fn new(y: u8, x: u8) -> Self {
        let [y, x] = [y, x].map(|code| code.wrapping_sub(b' ').into());
        Self { y, x }
    }

    /// Lights it or puts it out, unless it is off the screen or its cell holds text.
    pub fn draw(self, is_lit: bool, screen: &mut Screen) {
        let at = Pos { row: self.y / 4, col: self.x / 2 };
        if !screen.memory().contains(&at.row) || at.col >= screen.cols() {
            return;
        }
        let (old, mask) = (screen.cell(screen.offset(at)), bit(self.x % 2, self.y % 4));
        if let Some(Block(lit)) = Block::in_cell(old) {
            let block = Block(if is_lit { lit | mask } else { lit & !mask });
            screen.set(
                screen.offset(at),
                block.cell(Pen { attrs: old.attrs, colours: old.colours, ..Pen::default() }),
            );
        }
    }

    /// The pixels from here to `end`. The ROM cuts a line into runs of equal length, by a fraction of 16 bits.
    pub fn line_to(self, end: Self) -> impl Iterator<Item = Self> {
        let (down, across) = (self.y.abs_diff(end.y), self.x.abs_diff(end.x));
        let length = down.max(across);
        let along = move |from: usize, to: usize, n: usize| {
            let way = (n * (((from.abs_diff(to) + 1) << 16) / (length + 1))) >> 16;
            if from < to { from + way } else { from - way }
        };
        (0..=length).map(move |n| Self { y: along(self.y, end.y, n), x: along(self.x, end.x, n) })
    }
}
