//! The screen with which a recording that starts in mid-session opens.

use serde::{Deserialize, Serialize};

use crate::screen::{Attrs, Colours, Look, Pen, Pos, Screen, Seen};

/// Its row, column, length, foreground and background.
type ColourRun = (usize, usize, usize, Option<u8>, Option<u8>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    /// Each row as runs of text, with the bits of their attributes.
    rows: Vec<Vec<(String, u8)>>,
    cursor: (usize, usize),
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    colours: Vec<ColourRun>,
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
        let mut colours = Vec::new();
        for (line, row) in screen.window().enumerate() {
            let columns: Vec<_> = Look::default()
                .see(screen.row(row), Attrs::empty())
                .map(|seen| seen.colours)
                .enumerate()
                .collect();
            let runs =
                columns.chunk_by(|one, next| one.1 == next.1).filter(|run| run[0].1 != Colours::DEFAULT);
            colours.extend(
                runs.map(|run| (line, run[0].0, run.len(), run[0].1.fg.index(), run[0].1.bg.index())),
            );
        }
        Self { rows: screen.window().map(runs).collect(), cursor: (row, col), colours }
    }

    /// Puts on display as much as fits. Protection is left out, since the modes that go with it are not kept.
    pub fn paint(&self, screen: &mut Screen) {
        for (row, runs) in screen.window().zip(&self.rows) {
            let cells = runs.iter().flat_map(|(text, bits)| {
                let pen =
                    Pen { attrs: Attrs::from_bits_truncate(*bits) - Attrs::PROTECTED, ..Pen::default() };
                text.chars().filter(|glyph| !glyph.is_control()).flat_map(move |glyph| pen.character(glyph))
            });
            screen.row_mut(row).cells.iter_mut().zip(cells).for_each(|(cell, new)| *cell = new);
        }
        for &(line, col, length, fg, bg) in &self.colours {
            let Some(row) = screen.window().nth(line) else { continue };
            let cells = screen.row_mut(row).cells.iter_mut().skip(col).take(length);
            cells.for_each(|cell| cell.colours = Colours { fg: fg.into(), bg: bg.into() });
            screen.has_colours = true;
        }
        let (row, col) = self.cursor;
        screen.cursor = Pos { row: screen.window().start + row.min(screen.rows() - 1), col };
        screen.confine_cursor();
    }
}
