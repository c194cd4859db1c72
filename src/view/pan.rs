//! Which part shows of a screen that is larger than the window, and the marks on the sides that have more.

use ratatui::layout::{Position, Size};
use unicode_width::UnicodeWidthChar;

use crate::screen::{Attrs, Seen};

/// A narrower window has no room for marks.
const LEAST_MARKED: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Left,
    Right,
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Pan {
    /// The row and column of the screen that is at the top left.
    pub corner: Position,
    /// The user has chosen that, and so it does not follow the cursor.
    pub is_held: bool,
}

/// How far one press pans a window of this size. What was under a mark then shows.
pub fn step(size: u16) -> u16 {
    (size * 3 / 4).max(1)
}

impl Pan {
    pub fn go(&mut self, way: Way, window: Size) {
        let Position { x, y } = &mut self.corner;
        match way {
            Way::Left => *x = x.saturating_sub(step(window.width)),
            Way::Right => *x = x.saturating_add(step(window.width)),
            Way::Up => *y = y.saturating_sub(step(window.height)),
            Way::Down => *y = y.saturating_add(step(window.height)),
        }
        self.is_held = true;
    }

    /// The corner after the least change that keeps `cursor` in sight, and clear of the marks.
    pub fn corner_for(self, cursor: Position, shown: Size, whole: Size) -> Position {
        let follow = |start: u16, cursor: u16, margin: u16, shown: u16| match self.is_held {
            true => start,
            false => {
                start.min(cursor.saturating_sub(margin)).max((cursor + 1 + margin).saturating_sub(shown))
            }
        };
        let margin = (usize::from(shown.width) >= LEAST_MARKED).into();
        Position {
            x: follow(self.corner.x, cursor.x, margin, shown.width).min(whole.width - shown.width),
            y: follow(self.corner.y, cursor.y, 0, shown.height).min(whole.height - shown.height),
        }
    }
}

/// The `width` columns of a row from `left` on, with a mark at each end beyond which it has text.
pub fn marked(row: impl Iterator<Item = Seen>, left: usize, width: usize) -> Vec<Seen> {
    let mut shown: Vec<_> = row.collect();
    let after = shown.split_off(shown.len().min(left + width));
    let before: Vec<_> = shown.drain(..left.min(shown.len())).collect();
    for (hidden, place, mark) in [(before, 0, '<'), (after, width.wrapping_sub(1), '>')] {
        if width >= LEAST_MARKED && hidden.iter().any(|seen| seen.glyph != Some(' ')) {
            shown.resize(shown.len().max(place + 1), Seen::blank(Attrs::empty()));
            shown[place] = Seen { glyph: Some(mark), ..Seen::blank(Attrs::REVERSE) };
            // Half of a wide character cannot show.
            let beside = shown.get_mut(if place == 0 { 1 } else { place - 1 });
            let is_half = |seen: &&mut Seen| {
                seen.glyph.map_or(place == 0, |glyph| place > 0 && glyph.width() == Some(2))
            };
            beside.filter(is_half).into_iter().for_each(|seen| seen.glyph = Some(' '));
        }
    }
    shown
}
