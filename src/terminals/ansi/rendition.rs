//! Video attributes and the choice of character set.

use super::{Parameters, Set};
use crate::screen::{Attrs, Pen};

/// What one `ESC [ ... m` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rendition {
    Only(Attrs),
    Also(Attrs),
}

impl Rendition {
    /// Reads the attributes that a terminal has, which are `known`.
    #[inline(always)]
    pub fn new(parameters: &Parameters, known: Attrs) -> Self {
        let (mut afresh, mut attrs) = (false, Attrs::empty());
        let mut values = parameters.all();
        while let Some(value) = values.next() {
            match value {
                0 => (afresh, attrs) = (true, Attrs::empty()),
                1 => attrs |= Attrs::BOLD,
                2 => attrs |= Attrs::INVISIBLE,
                4 => attrs |= Attrs::UNDERLINE,
                5 => attrs |= Attrs::BLINK,
                7 => attrs |= Attrs::REVERSE,
                // A modern colour, whose arguments must not be taken for attributes.
                38 | 48 | 58 => match values.next() {
                    Some(2) => _ = values.nth(2),
                    Some(5) => _ = values.next(),
                    _ => {}
                },
                _ => {}
            }
        }
        if afresh { Self::Only(attrs & known) } else { Self::Also(attrs & known) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shift {
    G0,
    G1,
}

/// The attributes and sets in force, which are saved with the cursor.
#[derive(Clone, Copy, Debug)]
pub struct Writer {
    pub attrs: Attrs,
    pub sets: [Set; 2],
    pub shift: Shift,
}

impl Writer {
    pub fn new(sets: [Set; 2]) -> Self {
        Self { attrs: Attrs::empty(), sets, shift: Shift::G0 }
    }

    #[inline]
    pub fn render(&mut self, rendition: Rendition) {
        self.attrs = match rendition {
            Rendition::Only(attrs) => attrs,
            Rendition::Also(attrs) => self.attrs | attrs,
        };
    }

    #[inline]
    pub fn pen(self) -> Pen {
        Pen { attrs: self.attrs, charset: self.sets[self.shift as usize].charset() }
    }
}
