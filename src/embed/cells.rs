//! The screen cell by cell, and which of its rows have changed.

use crate::screen::{Attrs, Look, Row, Screen, Seen, Size};

/// One column of a row, as the eye sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// Never a control character. It is a space for hidden text, and `None` for the right half of a wide character.
    pub glyph: Option<char>,
    /// The colour of the character: `None` for the default, or else one of xterm's 256.
    pub fg: Option<u8>,
    /// The colour behind it.
    pub bg: Option<u8>,
    /// Brighter than usual.
    pub bold: bool,
    /// Half intensity.
    pub dim: bool,
    /// Underlined.
    pub underline: bool,
    /// Blinking.
    pub blink: bool,
    /// The two colours change places.
    pub reverse: bool,
    /// A part of a form that the operator cannot change.
    pub protected: bool,
}

pub fn cells(columns: impl Iterator<Item = Seen>) -> Vec<Cell> {
    let cell = |Seen { glyph, attrs, colours }| Cell {
        glyph,
        fg: colours.fg.index(),
        bg: colours.bg.index(),
        bold: attrs.contains(Attrs::BOLD),
        dim: attrs.contains(Attrs::DIM),
        underline: attrs.contains(Attrs::UNDERLINE),
        blink: attrs.contains(Attrs::BLINK),
        reverse: attrs.contains(Attrs::REVERSE),
        protected: attrs.contains(Attrs::PROTECTED),
    };
    columns.map(cell).collect()
}

/// What the screen's own reckoning of damage leaves out, as it was when the caller last asked.
#[derive(Default)]
pub struct Changes {
    whole: Option<(Size, Look)>,
    footer: Vec<Row>,
}

impl Changes {
    pub fn take(&mut self, screen: &mut Screen) -> Vec<usize> {
        let (damage, whole) =
            (screen.take_damage(), Some((screen.size(), Look { cursor: None, ..screen.look })));
        let is_all_new = std::mem::replace(&mut self.whole, whole) != whole;
        let old = std::mem::replace(&mut self.footer, [&screen.status[..], &screen.labels].concat());
        let has_changed = |&row: &usize| match row.checked_sub(screen.rows()) {
            _ if is_all_new => true,
            Some(line) => old.get(line) != self.footer.get(line),
            None => {
                !damage.columns(row).is_empty()
                    || damage.scrolls.iter().any(|scroll| scroll.rows.contains(&row))
            }
        };
        (0..screen.rows() + old.len().max(self.footer.len())).filter(has_changed).collect()
    }
}
