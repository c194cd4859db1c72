//! Colours on a display that has none. A selection must still stand out, and it does so by its background.

use super::{Attrs, Colour, Colours, Screen, Seen};

/// Goes along a row, and turns reverse video on or off wherever the background changes.
pub(super) struct Contrast {
    /// The background that shows as normal.
    ground: Colour,
    last: Colour,
    is_reversed: bool,
}

impl Contrast {
    pub(super) fn new(ground: Colour) -> Self {
        Self { ground, last: ground, is_reversed: false }
    }

    pub(super) fn show(&mut self, mut seen: Seen) -> Seen {
        let Colours { fg, bg } = std::mem::take(&mut seen.colours);
        if std::mem::replace(&mut self.last, bg.as_ground()) != self.last {
            self.is_reversed = !self.is_reversed && self.last != self.ground;
        }
        if self.is_reversed {
            seen.attrs.toggle(Attrs::REVERSE);
        }
        // Text in the colour of its background is hidden text.
        if fg == bg && fg != Colour::DEFAULT && !seen.attrs.contains(Attrs::BOLD) {
            seen.glyph = Some(' ');
        }
        seen
    }
}

impl Screen {
    /// Shows the colours, or else contrasts with the commonest background on display.
    pub fn show_colours(&mut self, shown: bool) {
        self.look.ground = (self.has_colours && !shown).then(|| {
            let mut counts = [0u16; 257];
            let cells = self.window().flat_map(|row| &self.memory[row].cells);
            cells.for_each(|cell| counts[cell.colours.bg.as_ground().index().map_or(256, usize::from)] += 1);
            u8::try_from((0..counts.len()).max_by_key(|&n| counts[n]).unwrap_or_default()).ok().into()
        });
        if self.look.ground.is_some() {
            self.damage.widen();
        }
    }
}
