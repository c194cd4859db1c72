//! Select graphic rendition, `ESC [ ... m` (ECMA-48, 8.3.117).

use crate::screen::{Attrs, Colour, Paint};

/// The attributes that one parameter, or a whole sequence, turns on and off, and the colours that it chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sgr {
    pub on: Attrs,
    pub off: Attrs,
    pub paint: Paint,
}

impl Sgr {
    pub const fn on(on: Attrs) -> Self {
        Self { on, off: Attrs::empty(), paint: Paint::NONE }
    }

    pub const fn off(off: Attrs) -> Self {
        Self { on: Attrs::empty(), off, paint: Paint::NONE }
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

    /// Sums up a sequence, asking `meaning` about each attribute, which are the parameters below 30.
    #[inline(always)]
    pub fn read(mut parameters: impl Iterator<Item = usize>, mut meaning: impl FnMut(usize) -> Self) -> Self {
        let mut sum = Self::default();
        while let Some(parameter) = parameters.next() {
            let basic = |first, bright| Some(Colour::new((parameter - first) as u8 + bright));
            match parameter {
                ..30 => {
                    let Self { on, off, .. } = meaning(parameter);
                    let paint = if parameter == 0 { Paint::RESET } else { sum.paint };
                    sum = Self { on: (sum.on - off) | on, off: (sum.off | off) - on, paint };
                }
                30..=37 => sum.paint.fg = basic(30, 0),
                40..=47 => sum.paint.bg = basic(40, 0),
                90..=97 => sum.paint.fg = basic(90, 8),
                100..=107 => sum.paint.bg = basic(100, 8),
                39 => sum.paint.fg = Some(Colour::DEFAULT),
                49 => sum.paint.bg = Some(Colour::DEFAULT),
                38 => sum.paint.fg = extended(&mut parameters).or(sum.paint.fg),
                48 => sum.paint.bg = extended(&mut parameters).or(sum.paint.bg),
                // The underline's colour.
                58 => _ = extended(&mut parameters),
                _ => {}
            }
        }
        sum
    }

    /// The plain parameters that mean the same as one whose `parts` have colons between them.
    pub fn without_colons(parts: &[usize]) -> Vec<usize> {
        match *parts {
            [4, 0] => vec![24],
            [only] | [only @ 4, _] => vec![only],
            [ground @ (38 | 48), 5, index] => vec![ground, 5, index],
            // A colour space may come first.
            [ground @ (38 | 48), 2, red, green, blue] | [ground @ (38 | 48), 2, _, red, green, blue, ..] => {
                vec![ground, 2, red, green, blue]
            }
            _ => vec![usize::from(u16::MAX)],
        }
    }
}

/// One of 256 by its number, or the nearest to a red, a green and a blue.
#[inline(always)]
fn extended(parameters: &mut impl Iterator<Item = usize>) -> Option<Colour> {
    let mut next = || u8::try_from(parameters.next()?).ok();
    match next()? {
        5 => next().map(Colour::new),
        2 => {
            let (red, green, blue) = (next(), next(), next());
            Some(nearest([red?, green?, blue?]))
        }
        _ => None,
    }
}

/// The first 16 are the user's to choose, and may look like anything.
#[inline(never)]
fn nearest(rgb: [u8; 3]) -> Colour {
    Colour::nearest(rgb, 16..=u8::MAX)
}
