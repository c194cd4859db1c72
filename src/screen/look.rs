//! The screen as the eye sees it: the cells, with the modes that colour all of them applied.

use super::{Attrs, Kind, Pos, Row, Screen};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CursorShape {
    /// Whatever the user's terminal shows by itself.
    #[default]
    Native,
    BlinkingBlock,
    SteadyBlock,
    BlinkingUnderline,
    SteadyUnderline,
}

/// Modes of the whole display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// `None` hides the cursor.
    pub cursor: Option<CursorShape>,
    /// Attributes that are flipped in every cell.
    pub flipped: Attrs,
    /// Attributes that have no effect for now.
    pub muted: Attrs,
    /// A row of the display that blinks, whatever scrolls through it.
    pub blinking_row: Option<usize>,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            cursor: Some(CursorShape::Native),
            flipped: Attrs::empty(),
            muted: Attrs::empty(),
            blinking_row: None,
        }
    }
}

/// One column as it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seen {
    /// `None` for the right half of a wide character.
    pub glyph: Option<char>,
    pub attrs: Attrs,
}

impl Look {
    /// The columns of `row`, each with `extra` attributes. Half of a wide character shows as a space,
    /// so that no edit has to look out for them.
    pub fn see(self, row: &Row, extra: Attrs) -> impl Iterator<Item = Seen> {
        let cells = row.cells.as_slice();
        let whole = move |head: usize| {
            matches!(cells.get(head..head.saturating_add(2)), Some([head, tail])
                if head.kind == Kind::Wide && tail.kind == Kind::Tail && !head.attrs.contains(Attrs::INVISIBLE))
        };
        cells.iter().enumerate().map(move |(col, cell)| {
            let glyph = match cell.kind {
                Kind::Tail if whole(col.wrapping_sub(1)) => None,
                Kind::Wide if !whole(col) => Some(' '),
                _ if cell.attrs.contains(Attrs::INVISIBLE) => Some(' '),
                _ => Some(cell.glyph),
            };
            Seen { glyph, attrs: ((cell.attrs | extra) - self.muted) ^ self.flipped }
        })
    }
}

impl Screen {
    /// A row of the display, counted from the top of the window.
    pub fn seen(&self, row: usize) -> impl Iterator<Item = Seen> {
        let extra = if self.look.blinking_row == Some(row) { Attrs::BLINK } else { Attrs::empty() };
        self.look.see(&self.rows[self.window + row], extra)
    }

    /// A row of the display as text, without trailing spaces.
    pub fn text(&self, row: usize) -> String {
        Seen::text(self.seen(row))
    }

    /// Where the cursor is on the display, unless it is outside the window.
    pub fn cursor_on_display(&self) -> Option<Pos> {
        self.window()
            .contains(&self.cursor.row)
            .then(|| Pos { row: self.cursor.row - self.window, ..self.cursor })
    }
}

impl Seen {
    /// The glyphs of `columns`, without trailing spaces.
    pub fn text(columns: impl Iterator<Item = Self>) -> String {
        let mut text: String = columns.filter_map(|seen| seen.glyph).collect();
        text.truncate(text.trim_end_matches(' ').len());
        text
    }
}
