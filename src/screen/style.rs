//! How a cell looks: its attributes and its two colours.

use std::fmt;

use super::Attrs;

/// The default, or one of xterm's 256, where 1 is red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Colour(pub(super) u16);

/// The first 16, as xterm shows them.
const BASIC: [u32; 16] = [
    0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
    0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
/// The steps of red, green and blue in the cube that follows them. The last 24 are greys.
const CUBE: [u8; 6] = [0, 95, 135, 175, 215, 255];

impl Colour {
    pub const DEFAULT: Self = Self(0);
    pub const BLACK: Self = Self::new(0);
    pub const WHITE: Self = Self::new(7);

    pub const fn new(index: u8) -> Self {
        Self(index as u16 + 1)
    }

    /// In the PC's order, and terminfo's older one, 1 is blue and 4 is red.
    pub fn of_pc(number: u8) -> Self {
        Self::new(if number < 16 { number & 0b1010 | (number & 1) << 2 | (number & 4) >> 2 } else { number })
    }

    pub fn index(self) -> Option<u8> {
        self.0.checked_sub(1).map(|index| index as u8)
    }

    /// The red, green and blue of a colour by its number.
    pub fn rgb(index: u8) -> [u8; 3] {
        match index {
            ..16 => [16, 8, 0].map(|shift| (BASIC[usize::from(index)] >> shift) as u8),
            16..232 => [36, 6, 1].map(|step| CUBE[usize::from((index - 16) / step % 6)]),
            232.. => [8 + 10 * (index - 232); 3],
        }
    }

    /// The one of `numbers` that is most like `rgb`.
    pub fn nearest(rgb: [u8; 3], numbers: impl Iterator<Item = u8>) -> Self {
        let distance = |&index: &u8| -> u32 {
            Self::rgb(index)
                .into_iter()
                .zip(rgb)
                .map(|(one, other)| u32::from(one.abs_diff(other)).pow(2))
                .sum()
        };
        numbers.min_by_key(distance).map_or(Self::DEFAULT, Self::new)
    }

    /// As a background, black and the default look alike.
    pub(super) fn as_ground(self) -> Self {
        if self == Self::BLACK { Self::DEFAULT } else { self }
    }
}

impl From<Option<u8>> for Colour {
    fn from(index: Option<u8>) -> Self {
        index.map_or(Self::DEFAULT, Self::new)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(4))]
pub struct Colours {
    pub fg: Colour,
    pub bg: Colour,
}

impl Colours {
    pub const DEFAULT: Self = Self { fg: Colour::DEFAULT, bg: Colour::DEFAULT };
}

/// A change of either colour, of both or of none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Paint {
    pub fg: Option<Colour>,
    pub bg: Option<Colour>,
}

impl Paint {
    pub const NONE: Self = Self { fg: None, bg: None };
    pub const RESET: Self = Self { fg: Some(Colour::DEFAULT), bg: Some(Colour::DEFAULT) };

    pub fn fg(colour: Colour) -> Self {
        Self { fg: Some(colour), bg: None }
    }

    pub fn bg(colour: Colour) -> Self {
        Self { fg: None, bg: Some(colour) }
    }

    #[inline]
    pub fn over(self, old: Colours) -> Colours {
        Colours { fg: self.fg.unwrap_or(old.fg), bg: self.bg.unwrap_or(old.bg) }
    }
}

impl fmt::Debug for Paint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = |colour: Colour| colour.index().map_or("default".to_owned(), |index| index.to_string());
        let parts = [("fg", self.fg), ("bg", self.bg)]
            .map(|(name, colour)| Some(format!("{name}: {}", number(colour?))));
        f.write_str(&parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}

/// Whatever asks whether something looks plain asks this, so that neither half is forgotten.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub attrs: Attrs,
    pub colours: Colours,
}

impl Style {
    pub const PLAIN: Self = Self::of(Attrs::empty());

    pub const fn of(attrs: Attrs) -> Self {
        Self { attrs, colours: Colours::DEFAULT }
    }

    #[inline]
    pub fn is_plain(self) -> bool {
        self == Self::PLAIN
    }
}
