//! The wire on the simulated line. Times come from the line's arithmetic: bits in a frame over bits a second.

mod bench;
mod closing;
mod modem;
mod orders;
mod pacing;
mod queue;
mod waking;

use std::time::Duration;

use self::bench::Bench;
use super::{Cargo, Delays, Line, Order, Origin, Traffic, Xoff};
use crate::ascii::{CR, XOFF, XON};
use crate::emulator::{Cap, Key};
use crate::session::simulation::Hardware::{Server, Uart, Usb};
use crate::session::simulation::{Change, Hardware, Rig, line};
use crate::settings::{Flow, LineSignal, ModemLine, Switch};
use crate::testing::{SECOND, millis};

const ALL: [Hardware; 3] = [Uart, Usb, Server];
const BREAK: [Key; 1] = [Key::Plain(Cap::Break)];

fn v102(hardware: Hardware, line: Line) -> Rig {
    Rig::new("v102", &[], hardware, line)
}

fn with_flow(flow: Flow, baud: u32, frame: &str) -> Line {
    Line { flow, ..line(baud, frame) }
}

fn xs(count: usize) -> String {
    "x".repeat(count)
}

/// Each change to the port, after how many bytes.
fn changes(rig: &Rig) -> Vec<(usize, Change)> {
    rig.cable().changes.iter().map(|&(_, count, change)| (count, change)).collect()
}

/// How long the line was idle after each byte that `picks`, in milliseconds.
fn gaps(rig: &Rig, picks: impl Fn(u8) -> bool) -> Vec<u128> {
    let (cable, character) = (rig.cable(), rig.session.wire().line().port.character_time());
    let pairs = cable.heard.windows(2).filter(|pair| picks(pair[0].1));
    pairs.map(|pair| (pair[1].0 - pair[0].0 - character).as_millis()).collect()
}
