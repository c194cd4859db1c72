//! The speed and framing of a serial port, which some terminals report and change.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use super::Switch;

const PARITIES: [(u8, Parity); 5] = [
    (b'N', Parity::None),
    (b'E', Parity::Even),
    (b'O', Parity::Odd),
    (b'M', Parity::Mark),
    (b'S', Parity::Space),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parity {
    None,
    Even,
    Odd,
    Mark,
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharacterFrame {
    pub data_bits: u8,
    pub parity: Parity,
    pub stop_bits: u8,
}

impl FromStr for CharacterFrame {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        if let &[data @ b'5'..=b'8', letter, stop @ (b'1' | b'2')] = text.trim().as_bytes()
            && let Some(&(_, parity)) = PARITIES.iter().find(|known| known.0.eq_ignore_ascii_case(&letter))
        {
            return Ok(Self { data_bits: data - b'0', parity, stop_bits: stop - b'0' });
        }
        anyhow::bail!(
            "a frame is data bits (5-8), parity (N, E, O, M or S) and stop bits (1 or 2), such as 7E1"
        )
    }
}

impl fmt::Display for CharacterFrame {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}{}", self.data_bits, char::from(PARITIES[self.parity as usize].0), self.stop_bits)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub baud: u32,
    pub frame: CharacterFrame,
}

impl Default for Port {
    fn default() -> Self {
        Self { baud: 9600, frame: CharacterFrame { data_bits: 8, parity: Parity::None, stop_bits: 1 } }
    }
}

impl Port {
    /// How long a character takes, from its start bit to its last stop bit.
    pub fn character_time(self) -> Duration {
        let CharacterFrame { data_bits, parity, stop_bits } = self.frame;
        let bits = 1 + data_bits + u8::from(parity != Parity::None) + stop_bits;
        Duration::from_secs(bits.into()) / self.baud.max(1)
    }
}

/// A modem line that the terminal drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModemLine {
    Dtr,
    Rts,
}

impl ModemLine {
    pub const ALL: [Self; 2] = [Self::Dtr, Self::Rts];

    pub fn name(self) -> &'static str {
        match self {
            Self::Dtr => "DTR",
            Self::Rts => "RTS",
        }
    }
}

/// The levels that the user wants of those. `None` leaves one as the port has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ModemOutputs {
    pub dtr: Option<Switch>,
    pub rts: Option<Switch>,
}

impl ModemOutputs {
    pub fn set(&mut self, line: ModemLine, level: Switch) {
        *match line {
            ModemLine::Dtr => &mut self.dtr,
            ModemLine::Rts => &mut self.rts,
        } = Some(level);
    }

    pub fn chosen(self) -> impl Iterator<Item = (ModemLine, Switch)> {
        ModemLine::ALL.into_iter().zip([self.dtr, self.rts]).filter_map(|(line, level)| Some((line, level?)))
    }
}

/// Which of the lines that the host drives are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ModemInputs {
    pub cts: bool,
    pub dsr: bool,
    pub dcd: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ModemStatus {
    pub dtr: bool,
    pub rts: bool,
    /// A terminal server may not tell these.
    pub inputs: Option<ModemInputs>,
}

impl ModemStatus {
    /// Each line that is known, by name, and whether it is on.
    pub fn levels(self) -> impl Iterator<Item = (&'static str, bool)> {
        let inputs =
            self.inputs.map(|ModemInputs { cts, dsr, dcd }| [("CTS", cts), ("DSR", dsr), ("DCD", dcd)]);
        [("DTR", self.dtr), ("RTS", self.rts)].into_iter().chain(inputs.into_iter().flatten())
    }
}

/// How each end of a line makes the other wait.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Flow {
    #[default]
    None,
    /// XON and XOFF, told from data after decoding
    Xon,
    /// The RTS and CTS lines of a serial port
    Rts,
}

impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", self.baud, self.frame)
    }
}

/// Something to do to the line that is not a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineSignal {
    Break,
    LongBreak,
    /// Drops Data Terminal Ready, which makes a modem hang up.
    Disconnect,
    /// Telnet's IP, AO and AYT (RFC 854).
    InterruptProcess,
    AbortOutput,
    AreYouThere,
}

impl LineSignal {
    pub const ALL: [Self; 6] = [
        Self::Break,
        Self::LongBreak,
        Self::Disconnect,
        Self::InterruptProcess,
        Self::AbortOutput,
        Self::AreYouThere,
    ];

    /// In the palette and in scripts.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Break => "break",
            Self::LongBreak => "long-break",
            Self::Disconnect => "drop-dtr",
            Self::InterruptProcess => "telnet-ip",
            Self::AbortOutput => "telnet-ao",
            Self::AreYouThere => "telnet-ayt",
        }
    }

    pub fn is_telnets(self) -> bool {
        matches!(self, Self::InterruptProcess | Self::AbortOutput | Self::AreYouThere)
    }

    pub fn duration(self) -> Duration {
        Duration::from_millis(match self {
            Self::Break => 250,
            Self::LongBreak => 3500,
            Self::Disconnect => 2000,
            Self::InterruptProcess | Self::AbortOutput | Self::AreYouThere => 0,
        })
    }
}
