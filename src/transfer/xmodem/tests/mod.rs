//! XMODEM and YMODEM, against a host that each test spells out.

mod receiver;
mod sender;
mod sender_timing;

use proptest::prelude::*;

use super::{Check, LONG, SHORT};
use crate::ascii::{self, SOH, STX, SUB};
use crate::testing::millis;
use crate::transfer::Protocol::{self, Xmodem, Xmodem1k, Ymodem};
use crate::transfer::tests::{QUIET, Steps, Trial, timed, untimed};
use crate::transfer::{CANCEL, Line};

/// The codes, each as a step of its own.
const ACK: &[u8] = &[ascii::ACK];
const NAK: &[u8] = &[ascii::NAK];
const EOT: &[u8] = &[ascii::EOT];
const CAN: &[u8] = &[ascii::CAN];
const C: &[u8] = b"C";

/// A sender of one file, which has been asked for a CRC and has sent its first block.
fn upload(protocol: Protocol, size: usize, line: Line) -> Trial {
    Trial::sending(protocol, &[&vec![7; size]], line).after(&[C, QUIET])
}

/// The numbers of the blocks that a sender with a CRC answers with, as in `1 1 2 EOT`.
fn blocks(trial: &mut Trial, steps: Steps) -> String {
    let said = trial.answers(steps);
    let (mut rest, mut names) = (&said[..], Vec::new());
    while let Some(&start) = rest.first() {
        let (name, length) = match start {
            SOH => (rest[1].to_string(), SHORT + 5),
            STX => (rest[1].to_string(), LONG + 5),
            ascii::EOT => ("EOT".to_owned(), 1),
            _ => panic!("no block starts with {start}"),
        };
        names.push(name);
        rest = &rest[length..];
    }
    names.join(" ")
}

proptest! {
    #[test]
    fn hostile_input_is_taken_whole_until_the_end(batch: bool, sends: bool, steps in prop::collection::vec(prop_oneof![
        prop::collection::vec(any::<u8>(), 0..200),
        prop::collection::vec(prop::sample::select([&[SOH, STX], EOT, ACK, NAK, C].concat()), 0..2),
        (0..3u8, "[a/.]{0,3}\0[0-9]{0,22}").prop_map(|(number, data)| Check::Crc.block(number, data.into(), 0)),
    ], 0..30)) {
        let protocol = if batch { Ymodem } else { Xmodem };
        let mut trial = if sends { Trial::sending(protocol, &[&[7; 200]], untimed()) } else { Trial::receiving(protocol, untimed()) };
        for step in steps {
            let (end, out) = (&mut trial.end, &mut Vec::new());
            let taken = if step.is_empty() { end.time_out(out).map(|()| 0) } else { end.receive(&step, out) };
            let (Ok(taken), None) = (taken, end.finished()) else { break };
            prop_assert_eq!(taken, step.len());
        }
    }
}
