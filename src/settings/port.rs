//! The speed and framing of a serial port, which some terminals report and change.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parity {
    None,
    Even,
    Odd,
    Mark,
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub data_bits: u8,
    pub parity: Parity,
    pub stop_bits: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub baud: u32,
    pub frame: Frame,
}

impl Default for Port {
    fn default() -> Self {
        Self { baud: 9600, frame: Frame { data_bits: 8, parity: Parity::None, stop_bits: 1 } }
    }
}

/// Something to do to the line that is not a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineSignal {
    Break,
    /// A break of 3.5 seconds.
    LongBreak,
    /// Drops Data Terminal Ready for a while, which makes a modem hang up.
    Disconnect,
}
