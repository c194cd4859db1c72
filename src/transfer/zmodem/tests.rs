use std::path::Path;
use std::time::Duration;

use super::wire::*;
use super::*;
use crate::ascii::{CAN, strip};
use crate::transfer::Line;

const STREAMS: u32 = CANFDX | CANOVIO;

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

/// A sender of the file `f`, which has been told the receiver's `abilities`, and what it has said since.
fn greeted(folder: &Path, data: &[u8], abilities: u32) -> (Box<dyn Transfer>, Vec<u8>) {
    std::fs::write(folder.join("f"), data).unwrap();
    let mut file = Outgoing::open(&folder.join("f")).unwrap();
    // The time is sent too, and would move a seed's damage.
    file.modified = 0;
    let mut end = sender(vec![file]).unwrap();
    end.observe(Line { is_timed: true, ..Line::default() });
    end.produce(&mut Vec::new()).unwrap();
    let offer = answer(end.as_mut(), ZRINIT, abilities);
    (end, offer)
}

/// All that `end` will say to a header before it needs another.
fn answer(end: &mut dyn Transfer, kind: u8, value: u32) -> Vec<u8> {
    let (mut header, mut said) = (Vec::new(), Vec::new());
    hex_header(kind, value, &mut header);
    end.receive(&header, &mut said).unwrap();
    loop {
        let mut more = Vec::new();
        end.produce(&mut more).unwrap();
        if more.is_empty() {
            return said;
        }
        said.extend(more);
    }
}

#[test]
fn a_file_crosses_a_line_that_drops_and_changes_bytes() {
    for seed in 0..80u64 {
        let (folder, mut state) = (tempfile::tempdir().unwrap(), seed);
        // With no NUL, whose loss rightly fails an upload under CRC-16.
        let data: Vec<u8> = (1..=255).cycle().take(seed as usize / 4 * 3000).collect();
        let abilities = [STREAMS | CANFC32, STREAMS, STREAMS | ESCCTL, CANFC32 | 2048][seed as usize % 4];
        let (sending, offer) = greeted(folder.path(), &data, abilities);
        let mut ends = [sending, receiver(Inbox::folder(folder.path()).unwrap()).unwrap()];
        ends[1].produce(&mut Vec::new()).unwrap();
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
        assert!(std::fs::read(folder.path().join("f.1")).unwrap() == data, "seed {seed}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 2, "seed {seed}");
    }
}

#[test]
fn a_receiver_that_cannot_stream_safely_is_sent_one_buffer_at_a_time() {
    for (abilities, buffer) in [(STREAMS | CANFC32 | 1500, 1500), (CANFDX | CANFC32, 1024), (STREAMS, 1024)] {
        let folder = tempfile::tempdir().unwrap();
        let (mut end, _) = greeted(folder.path(), &[b'~'; 5000], abilities);
        for (kind, at) in [(ZRPOS, 0), (ZACK, buffer)] {
            let (frame, mut reader) = (answer(end.as_mut(), kind, at), Reader::default());
            let (mut rest, mut size, mut asks) = (&frame[..], 0, false);
            while let Some(event) = reader.next(&mut rest) {
                if let Event::Data(data, end) = event {
                    (size, asks) = (size + data.len() as u32, end.wants_ack && !end.goes_on);
                }
            }
            assert_eq!((size, asks), (buffer, true));
        }
    }
}

#[test]
fn a_receiver_that_asks_for_it_gets_no_control_code_but_the_escape() {
    let folder = tempfile::tempdir().unwrap();
    let (mut end, offer) =
        greeted(folder.path(), &Vec::from_iter((0..=255).chain(*b"*\x03")), STREAMS | ESCCTL);
    let line = [offer, answer(end.as_mut(), ZRPOS, 0)].concat();
    assert!(line.len() > 256 && line.iter().all(|&byte| byte == CAN || byte & 0x60 != 0));
}

#[test]
fn data_never_looks_like_the_start_of_a_header() {
    let pairs: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
    let mut line = Vec::new();
    Writer::new(CANFC32).subpacket(&pairs, End { goes_on: true, wants_ack: false }, &mut line);
    let seven_bits: Vec<u8> = line.into_iter().map(strip).collect();
    assert!(!seven_bits.windows(3).any(|bytes| matches!(bytes, [b'*', CAN, b'A'..=b'C'])));
}

#[test]
fn damage_that_crc_16_misses_is_taken_for_data_only_if_it_comes_again() {
    let (writer, mut frame) = (Writer::new(STREAMS), Vec::new());
    writer.header(ZDATA, 0, &mut frame);
    let start = frame.len();
    writer.subpacket(&[0; 64], End { goes_on: true, wants_ack: false }, &mut frame);
    writer.subpacket(b"more", End { goes_on: false, wants_ack: false }, &mut frame);
    for lost in [start, start + 64] {
        let (line, mut reader) = ([&frame[..lost], &frame[lost + 1..]].concat(), Reader::default());
        let mut read = || {
            let mut rest = &line[..];
            reader.seek_header();
            reader.next(&mut rest).and_then(|_header| reader.next(&mut rest))
        };
        assert!(matches!([read(), read()], [Some(Event::Damaged), Some(Event::Data(..))]));
    }
}

#[test]
fn an_upload_fails_if_a_receiver_with_crc_16_has_taken_a_short_block() {
    let (folder, mut short) = (tempfile::tempdir().unwrap(), Vec::new());
    let (mut end, _) = greeted(folder.path(), &[0; 5000], STREAMS);
    answer(end.as_mut(), ZRPOS, 0);
    hex_header(ZACK, 1023, &mut short);
    assert!(end.receive(&short, &mut Vec::new()).unwrap_err().to_string().contains("damaged"));
}

#[test]
fn a_receiver_asks_for_escaped_controls_where_the_link_may_spoil_them() {
    for spoils_controls in [true, false] {
        let (folder, mut said) = (tempfile::tempdir().unwrap(), Vec::new());
        let mut end = receiver(Inbox::folder(folder.path()).unwrap()).unwrap();
        end.observe(Line { spoils_controls, ..Line::default() });
        end.produce(&mut said).unwrap();
        let Some(Event::Header(ZRINIT, abilities)) = Reader::default().next(&mut &said[..]) else {
            panic!("no ZRINIT")
        };
        assert_eq!(abilities & ESCCTL != 0, spoils_controls);
    }
}

#[test]
fn a_sender_that_gives_up_after_its_last_file_has_succeeded_and_before_it_has_not() {
    for (files_left, is_success) in [(1, true), (2, false)] {
        let (folder, writer, mut line) = (tempfile::tempdir().unwrap(), Writer::new(CANFC32), Vec::new());
        writer.header(ZFILE, ZCBIN, &mut line);
        writer.subpacket(
            format!("f\x000 0 0 0 {files_left} 0\0").as_bytes(),
            End { goes_on: false, wants_ack: true },
            &mut line,
        );
        writer.header(ZEOF, 0, &mut line);
        line.extend(crate::transfer::CANCEL);
        let mut end = receiver(Inbox::folder(folder.path()).unwrap()).unwrap();
        assert_eq!(end.receive(&line, &mut Vec::new()).is_ok() && end.finished().is_some(), is_success);
    }
}

/// 0xCBF43926 is the check value of CRC-32, that of the nine digits.
#[test]
fn a_request_for_the_sum_is_answered_for_the_whole_file_or_a_part() {
    for (data, count) in [(&b"123456789"[..], 0), (b"123456789 and more", 9)] {
        let folder = tempfile::tempdir().unwrap();
        let said = answer(greeted(folder.path(), data, STREAMS | CANFC32).0.as_mut(), ZCRC, count);
        assert!(matches!(Reader::default().next(&mut &said[..]), Some(Event::Header(ZCRC, 0xcbf4_3926))));
    }
}
