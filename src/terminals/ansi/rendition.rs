//! Video attributes and the choice of character set.

use super::{Parameters, Set};
use crate::emulator::Sgr;
use crate::screen::{Attrs, Colours, Paint, Pen};

/// What one `ESC [ ... m` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rendition {
    Only(Attrs),
    Also(Attrs),
}

impl Rendition {
    /// Reads the attributes that a terminal has, which are `known`, and the colours that it may be given.
    #[inline(always)]
    pub fn new(parameters: &Parameters, known: Attrs) -> (Self, Paint) {
        // The Visuals blank with 2, and only 0 turns anything off.
        let Sgr { on, off, paint } = Sgr::read(parameters.all(), |parameter| match parameter {
            0 | 1 | 4 | 5 | 7 => Sgr::standard(parameter),
            2 => Sgr::on(Attrs::INVISIBLE),
            _ => Sgr::default(),
        });
        (if off.is_empty() { Self::Also(on & known) } else { Self::Only(on & known) }, paint)
    }

    #[inline]
    pub fn applied_to(self, old: Attrs) -> Attrs {
        match self {
            Self::Only(attrs) => attrs,
            Self::Also(attrs) => old | attrs,
        }
    }

    /// The attributes that the parameters from 22 to 28 end, which the Visuals lack. 22 ends blanking too.
    #[inline(always)]
    pub fn ended(parameters: &Parameters) -> Attrs {
        let has_any = parameters.all().any(|parameter| matches!(parameter, 22..=28));
        if has_any { Self::read_ended(parameters) } else { Attrs::empty() }
    }

    #[inline(never)]
    fn read_ended(parameters: &Parameters) -> Attrs {
        let meaning = |parameter| match parameter {
            2 => Sgr::on(Attrs::INVISIBLE),
            22 => Sgr::off(Attrs::BOLD | Attrs::INVISIBLE),
            1 | 4 | 5 | 7 | 23..=28 => Sgr::standard(parameter),
            _ => Sgr::default(),
        };
        Sgr::read(parameters.all(), meaning).off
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
        self.attrs = rendition.applied_to(self.attrs);
    }

    #[inline]
    pub fn pen(self, colours: Colours) -> Pen {
        Pen { attrs: self.attrs, colours, charset: self.sets[self.shift as usize].charset() }
    }
}
