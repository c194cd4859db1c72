//! Select graphic rendition, `ESC [ ... m` (ECMA-48, 8.3.117), less its colours.

use crate::screen::Attrs;

/// The attributes that one parameter, or a whole sequence, turns on and off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sgr {
    pub on: Attrs,
    pub off: Attrs,
}

impl Sgr {
    pub const fn on(on: Attrs) -> Self {
        Self { on, off: Attrs::empty() }
    }

    pub const fn off(off: Attrs) -> Self {
        Self { on: Attrs::empty(), off }
    }

    /// What the standard means by a parameter.
    #[inline(always)]
    pub fn standard(parameter: usize) -> Self {
        match parameter {
            0 => Self::off(Attrs::VISUAL),
            1 => Self::on(Attrs::BOLD),
            2 => Self::on(Attrs::DIM),
            4 | 21 => Self::on(Attrs::UNDERLINE),
            5 | 6 => Self::on(Attrs::BLINK),
            7 => Self::on(Attrs::REVERSE),
            8 => Self::on(Attrs::INVISIBLE),
            22 => Self::off(Attrs::BOLD | Attrs::DIM),
            24 => Self::off(Attrs::UNDERLINE),
            25 => Self::off(Attrs::BLINK),
            27 => Self::off(Attrs::REVERSE),
            28 => Self::off(Attrs::INVISIBLE),
            _ => Self::default(),
        }
    }

    /// Sums up a sequence, asking `meaning` about each parameter that is no part of a colour.
    #[inline(always)]
    pub fn read(mut parameters: impl Iterator<Item = usize>, mut meaning: impl FnMut(usize) -> Self) -> Self {
        let mut sum = Self::default();
        while let Some(parameter) = parameters.next() {
            if matches!(parameter, 38 | 48 | 58) {
                match parameters.next() {
                    Some(2) => _ = parameters.nth(2),
                    Some(5) => _ = parameters.next(),
                    _ => {}
                }
            } else {
                let Self { on, off } = meaning(parameter);
                sum = Self { on: (sum.on - off) | on, off: (sum.off | off) - on };
            }
        }
        sum
    }
}
