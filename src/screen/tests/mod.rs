//! The rules of display memory, on screens that are small enough to spell out.

mod cells;
mod damage;
mod editing;
mod look;
mod plane;
mod times;
mod transcript;

use super::{Attrs, Cell, Pen, Pos, Screen, Size};

const COLS: usize = 5;

/// A screen that shows all its `lines`, which have `|` between them.
fn screen(lines: &str) -> Screen {
    paged(lines, 0..lines.split('|').count())
}

/// A memory of `lines`, with a `window` on display. Capitals are protected, and spaces were never written.
fn paged(lines: &str, window: std::ops::Range<usize>) -> Screen {
    let size = Size { rows: window.len(), cols: COLS };
    let mut screen = Screen::new(size);
    screen.resize(size, lines.split('|').count());
    lines.split('|').enumerate().for_each(|(row, text)| put(&mut screen, row, text));
    screen.show(window.start);
    screen.take_damage();
    screen
}

fn put(screen: &mut Screen, row: usize, text: &str) {
    let cells = text.chars().flat_map(|glyph| {
        let attrs = if glyph.is_uppercase() { Attrs::PROTECTED } else { Attrs::empty() };
        Pen { attrs, ..Pen::default() }.character(glyph)
    });
    for (col, cell) in cells.enumerate().filter(|(_, cell)| cell.code != b' ') {
        screen.set(screen.offset(Pos { row, col }), cell);
    }
}

/// The rows on display, with `|` between them.
fn shown(screen: &Screen) -> String {
    (0..screen.rows()).map(|row| screen.text(row)).collect::<Vec<_>>().join("|")
}

fn roll(screen: &mut Screen, count: usize) {
    (0..count).for_each(|_| screen.roll(screen.window(), Cell::BLANK));
}
