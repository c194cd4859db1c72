//! The screen with which a recording that starts in mid-session opens.

use serde::{Deserialize, Serialize};

use crate::screen::{Attrs, Look, Pen, Pos, Screen, Seen};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    /// Each row as runs of text, with the bits of their attributes.
    rows: Vec<Vec<(String, u8)>>,
    cursor: (usize, usize),
}

impl Snapshot {
    pub fn of(screen: &Screen) -> Self {
        let runs = |row| {
            let columns: Vec<Seen> = Look::default().see(screen.row(row), Attrs::empty()).collect();
            let runs = columns.chunk_by(|one, next| one.attrs == next.attrs);
            runs.map(|run| (run.iter().filter_map(|seen| seen.glyph).collect(), run[0].attrs.bits()))
                .collect()
        };
        let Pos { row, col } = screen.cursor_near_display();
        Self { rows: screen.window().map(runs).collect(), cursor: (row, col) }
    }

    /// Puts on display as much as fits. Protection is left out, since the modes that go with it are not kept.
    pub fn paint(&self, screen: &mut Screen) {
        for (row, runs) in screen.window().zip(&self.rows) {
            let cells = runs.iter().flat_map(|(text, bits)| {
                let pen =
                    Pen { attrs: Attrs::from_bits_truncate(*bits) - Attrs::PROTECTED, ..Pen::default() };
                text.chars().filter(|glyph| !glyph.is_control()).flat_map(move |glyph| {
                    let ascii = glyph.is_ascii().then(|| pen.cell(glyph as u8));
                    ascii.into_iter().chain(pen.unicode(glyph).filter(move |_| ascii.is_none()))
                })
            });
            screen.row_mut(row).cells.iter_mut().zip(cells).for_each(|(cell, new)| *cell = new);
        }
        let (row, col) = self.cursor;
        screen.cursor = Pos { row: screen.window().start + row.min(screen.rows() - 1), col };
        screen.confine_cursor();
    }
}
