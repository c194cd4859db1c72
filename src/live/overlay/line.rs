//! Set-Up's items for the line, which are options and not settings.

use anyhow::{Context, Result, anyhow};
use clap::ValueEnum;

use crate::emulator::Terminal;
use crate::session::Session;
use crate::settings::{Flow, Port};

const SPEEDS: &[&str] =
    &["110", "300", "600", "1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"];
const FRAMES: &[&str] = &["8N1", "7E1", "7O1", "7N2", "8N2", "8E1", "8O1"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineItem {
    Baud,
    Frame,
    Flow,
}

/// How much of the line Set-Up can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adjustable {
    Port,
    /// The speed and frame that the user has given for the line beyond a server.
    FarLine,
    FlowOnly,
}

impl Adjustable {
    pub fn of(session: &Session) -> Self {
        match session.has_speed() {
            _ if session.link().has_port() => Self::Port,
            true => Self::FarLine,
            false => Self::FlowOnly,
        }
    }
}

fn line(terminal: &Terminal) -> (Port, Flow) {
    (terminal.chassis().port, terminal.chassis().flow.line.unwrap_or_default())
}

impl LineItem {
    pub fn all(line: Adjustable) -> &'static [Self] {
        if line == Adjustable::FlowOnly { &[Self::Flow] } else { &[Self::Baud, Self::Frame, Self::Flow] }
    }

    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Baud => {
                ("baud", "The line's speed. Left and Right step through the usual ones; Enter takes any.")
            }
            Self::Frame => (
                "frame",
                "Data bits, parity and stop bits. Left and Right step through the usual ones; Enter takes any.",
            ),
            Self::Flow => {
                ("flow", "How each end makes the other wait: XON and XOFF, or a port's RTS and CTS.")
            }
        }
    }

    pub fn value(self, terminal: &Terminal) -> String {
        let (port, flow) = line(terminal);
        match self {
            Self::Baud => port.baud.to_string(),
            Self::Frame => port.frame.to_string(),
            Self::Flow => {
                flow.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
            }
        }
    }

    pub fn usual_values(self, line: Adjustable) -> &'static [&'static str] {
        match self {
            Self::Baud => SPEEDS,
            Self::Frame => FRAMES,
            Self::Flow if line == Adjustable::Port => &["none", "xon", "rts"],
            Self::Flow => &["none", "xon"],
        }
    }

    /// The line as it would be with this item at `value`.
    pub fn with(self, value: &str, terminal: &Terminal) -> Result<(Port, Flow)> {
        let (mut port, mut flow) = line(terminal);
        match self {
            Self::Baud => {
                let baud = value.trim().parse().ok().filter(|&baud| baud > 0);
                port.baud = baud.with_context(|| format!("{value:?} is not a speed"))?;
            }
            Self::Frame => port.frame = value.parse()?,
            Self::Flow => flow = Flow::from_str(value, true).map_err(|error| anyhow!(error))?,
        }
        Ok((port, flow))
    }
}
