//! ZMODEM, against a host that each test spells out, and against itself.

mod receiver;
mod sender;
mod sender_timing;
mod wire;

use std::time::Duration;

use self::Piece::{Data, Header};
use super::wire::*;
use crate::testing::millis;
use crate::transfer::Protocol::Zmodem;
use crate::transfer::tests::{QUIET, Steps, Trial, timed, untimed};
use crate::transfer::{CANCEL, Line};

const STREAMS: u32 = CANFDX | CANOVIO;
const MODERN: u32 = STREAMS | CANFC32;
/// The size of a file that fills the widest window.
const LARGE: usize = 100_000;

const ZCRCE: End = End { goes_on: false, wants_ack: false };
const ZCRCG: End = End { goes_on: true, wants_ack: false };
const ZCRCQ: End = End { goes_on: true, wants_ack: true };
const ZCRCW: End = End { goes_on: false, wants_ack: true };

/// An [`Event`] that can be compared, with a subpacket's length for its data.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Piece {
    Header(u8, u32),
    Data(usize, End),
    Damaged,
    Noise,
    Cancelled,
}

fn pieces(mut line: &[u8]) -> Vec<Piece> {
    let mut reader = Reader::default();
    let piece = |event| match event {
        Event::Header(kind, value) => Header(kind, value),
        Event::Data(data, end) => Data(data.len(), end),
        Event::Damaged => Piece::Damaged,
        Event::Noise => Piece::Noise,
        Event::Cancelled => Piece::Cancelled,
    };
    std::iter::from_fn(|| reader.next(&mut line)).map(piece).collect()
}

fn header(kind: u8, value: u32) -> Vec<u8> {
    let mut line = Vec::new();
    hex_header(kind, value, &mut line);
    line
}

/// A header and one subpacket, as a receiver with these `abilities` gets them.
fn frame(abilities: u32, kind: u8, value: u32, data: &[u8], end: End) -> Vec<u8> {
    let (writer, mut line) = (Writer::new(abilities), Vec::new());
    writer.header(kind, value, &mut line);
    writer.subpacket(data, end, &mut line);
    line
}

/// The answer to one header.
fn reply(trial: &mut Trial, kind: u8, value: u32) -> Vec<Piece> {
    pieces(&trial.answers(&[&header(kind, value)]))
}

/// A sender that has offered a file of `size` bytes to a receiver with these `abilities`.
fn offering(size: usize, abilities: u32, line: Line) -> Trial {
    Trial::sending(Zmodem, &[&vec![b'~'; size]], line).after(&[&header(ZRINIT, abilities)])
}

/// A sender that has sent all that it may of such a file without an answer.
fn streaming(size: usize, line: Line) -> Trial {
    offering(size, MODERN, line).after(&[&header(ZRPOS, 0)])
}

/// A sender whose only file has arrived, and which has said ZFIN.
fn closing() -> Trial {
    streaming(1, timed(0)).after(&[&header(ZRINIT, MODERN)])
}

/// Drops one byte in `period` and changes another, as the seed in `state` decides.
fn damage(bytes: Vec<u8>, period: u64, state: &mut u64) -> Vec<u8> {
    let through = |byte: u8| {
        *state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        match (*state >> 33) % period {
            0 => None,
            1 => Some(byte ^ 0x20),
            _ => Some(byte),
        }
    };
    bytes.into_iter().filter_map(through).collect()
}

#[test]
fn a_file_crosses_a_line_that_drops_and_changes_bytes() {
    for seed in 0..80u64 {
        let mut state = seed;
        // With no NUL, whose loss rightly fails an upload under CRC-16.
        let data: Vec<u8> = (1..=255).cycle().take(seed as usize / 4 * 3000).collect();
        let abilities = [MODERN, STREAMS, STREAMS | ESCCTL, CANFC32 | 2048][seed as usize % 4];
        let (mut upload, mut download) =
            (Trial::sending(Zmodem, &[&data], timed(0)), Trial::receiving(Zmodem, untimed()));
        let offer = upload.answers(&[&header(ZRINIT, abilities)]);
        let ends = [&mut upload.end, &mut download.end];
        // What is on its way to each end, and how long each has waited.
        let (mut lines, mut waited) = ([Vec::new(), offer], [Duration::ZERO; 2]);
        while let Some(first_due) = (0..2)
            .filter(|&end| ends[end].finished().is_none())
            .min_by_key(|&end| ends[end].patience().saturating_sub(waited[end]))
        {
            ends[0].produce(&mut lines[1]).unwrap();
            let Some(to) = lines.iter().position(|line| !line.is_empty()) else {
                let wait = ends[first_due].patience().saturating_sub(waited[first_due]);
                (waited[first_due], waited[1 - first_due]) = (Duration::ZERO, waited[1 - first_due] + wait);
                let outcome = ends[first_due].time_out(&mut lines[1 - first_due]);
                outcome.unwrap_or_else(|error| panic!("seed {seed}: {error}"));
                continue;
            };
            let noisy = damage(std::mem::take(&mut lines[to]), [300, 6000][to], &mut state);
            waited = [Duration::ZERO; 2];
            if ends[to].finished().is_none() {
                let outcome = ends[to].receive(&noisy, &mut lines[1 - to]);
                outcome.unwrap_or_else(|error| panic!("seed {seed}: {error}"));
            }
        }
        assert!(download.saved() == [data], "seed {seed}");
        assert_eq!(download.folder.path().read_dir().expect("a folder").count(), 1, "seed {seed}");
    }
}
