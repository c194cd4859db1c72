//! The types that a setting can have.

use std::collections::BTreeSet;
use std::fmt;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};

use crate::ascii;

/// The values that a setting takes.
#[derive(Clone, Copy, Debug)]
pub enum Values {
    OneOf(&'static [&'static str]),
    Between(usize, usize),
    Text(usize),
    Seconds,
    AsciiCode,
    Columns,
}

impl fmt::Display for Values {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::OneOf(choices) => f.write_str(&choices.join("|")),
            Self::Between(least, most) => write!(f, "{least}-{most}"),
            Self::Text(most) => write!(f, "text of up to {most} characters"),
            Self::Seconds => f.write_str("auto, or seconds"),
            Self::Columns => f.write_str("columns with commas between them"),
            Self::AsciiCode => f.write_str("a character, or a control code such as STX"),
        }
    }
}

pub trait Value: Clone + Default {
    const VALUES: Values;
    fn parse(text: &str) -> Result<Self>;
    /// The spelling that `parse` reads back.
    fn show(&self) -> String;
}

/// Declares an enum that is a setting's [`Value`]. A variant's first name is its usual one.
macro_rules! choice {
    ($(#[$meta:meta])* pub enum $enum:ident {
        $($(#[$variant_meta:meta])* $variant:ident = $name:literal $(| $alias:literal)*),+ $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $enum { $($(#[$variant_meta])* $variant),+ }

        impl Default for $enum {
            fn default() -> Self {
                [$(Self::$variant),+][0]
            }
        }

        impl $crate::settings::Value for $enum {
            const VALUES: $crate::settings::Values = $crate::settings::Values::OneOf(&[$($name),+]);

            fn parse(text: &str) -> anyhow::Result<Self> {
                match text.trim().to_ascii_lowercase().as_str() {
                    $($name $(| $alias)* => Ok(Self::$variant),)+
                    _ => anyhow::bail!("{text:?} is not one of {}", [$($name),+].join(", ")),
                }
            }

            fn show(&self) -> String {
                match self { $(Self::$variant => $name),+ }.to_owned()
            }
        }
    };
}
pub(crate) use choice;

choice! {
    /// A mode or a switch.
    pub enum Switch { Off = "off" | "false" | "no" | "0", On = "on" | "true" | "yes" | "1" }
}

/// A time of up to an hour, or `auto`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Wait(pub Option<Duration>);

impl Value for Wait {
    const VALUES: Values = Values::Seconds;

    fn parse(text: &str) -> Result<Self> {
        let seconds = text.trim().parse().ok().filter(|seconds| (0.0..=3600.0).contains(seconds));
        ensure!(seconds.is_some() || text.trim() == "auto", "{text:?} is neither auto nor 0 to 3600 seconds");
        Ok(Self(seconds.map(Duration::from_secs_f64)))
    }

    fn show(&self) -> String {
        self.0.map_or_else(|| "auto".to_owned(), |wait| wait.as_secs_f64().to_string())
    }
}

impl Switch {
    pub fn is_on(self) -> bool {
        self == Self::On
    }

    pub fn is_off(self) -> bool {
        self == Self::Off
    }

    pub fn toggle(&mut self) {
        *self = Self::from(self.is_off());
    }
}

impl From<bool> for Switch {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

/// A whole number from 0 to `MOST`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Number<const MOST: usize>(pub usize);

impl<const MOST: usize> Value for Number<MOST> {
    const VALUES: Values = Values::Between(0, MOST);

    fn parse(text: &str) -> Result<Self> {
        let number = text.trim().parse().ok().filter(|&number| number <= MOST);
        number.map(Self).ok_or_else(|| anyhow!("{text:?} is not a number from 0 to {MOST}"))
    }

    fn show(&self) -> String {
        self.0.to_string()
    }
}

/// Up to `MOST` bytes, written in ASCII as [`ascii::unescape`] reads them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase<const MOST: usize>(pub Vec<u8>);

impl<const MOST: usize> Value for Phrase<MOST> {
    const VALUES: Values = Values::Text(MOST);

    fn parse(text: &str) -> Result<Self> {
        ensure!(text.is_ascii(), "{text:?} is not ASCII (write each other byte as \\xHH)");
        let text = ascii::unescape(text)?;
        let bytes: Vec<_> = text.chars().map(u8::try_from).collect::<Result<_, _>>()?;
        ensure!(bytes.len() <= MOST, "{text:?} is longer than {MOST} characters");
        Ok(Self(bytes))
    }

    fn show(&self) -> String {
        ascii::escape(&self.0)
    }
}

/// One ASCII code, by its name or as itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AsciiCode(pub u8);

impl Value for AsciiCode {
    const VALUES: Values = Values::AsciiCode;

    fn parse(text: &str) -> Result<Self> {
        let name = if text.eq_ignore_ascii_case("none") { "NUL" } else { text };
        let code = ascii::named(name).or_else(|| Phrase::<1>::parse(text).ok()?.0.pop()).filter(u8::is_ascii);
        code.map(Self).with_context(|| format!("{text:?} is not one character or the name of a control code"))
    }

    fn show(&self) -> String {
        ascii::spell(&[self.0])
    }
}

/// Columns, counted from 1, in rising order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ColumnList(pub Vec<usize>);

impl Value for ColumnList {
    const VALUES: Values = Values::Columns;

    fn parse(text: &str) -> Result<Self> {
        const LAST: usize = 256;
        let column = |word: &str| {
            let number = word.parse().ok().filter(|number| (1..=LAST).contains(number));
            number.with_context(|| format!("{word:?} is not a column from 1 to {LAST}"))
        };
        let columns = text.split([',', ' ']).filter(|word| !word.is_empty()).map(column);
        Ok(Self(columns.collect::<Result<BTreeSet<_>>>()?.into_iter().collect()))
    }

    fn show(&self) -> String {
        self.0.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
    }
}
