//! The bytes of headers and subpackets.

use super::Piece::{Cancelled, Damaged, Noise};
use super::*;
use crate::ascii::{CAN, CR, DLE, ENQ, EOT, ESC, ETX, FS, LF, SI, XOFF, XON, strip};

/// What lrzsz's `rz` starts with.
const RZ: &[u8] = b"**\x18B0100000023be50\r\x8a\x11";

fn subpacket(abilities: u32, data: &[u8], end: End) -> Vec<u8> {
    let mut line = Vec::new();
    Writer::new(abilities).subpacket(data, end, &mut line);
    line
}

#[test]
fn a_hex_header_ends_with_xon_unless_it_is_an_ack_or_the_goodbye() {
    assert_eq!(header(ZRINIT, MODERN), RZ);
    assert_eq!(header(ZFIN, 0), b"**\x18B0800000000022d\r\x8a");
    assert!(header(ZACK, 0).ends_with(b"\r\x8a"));
}

/// 0xC622F71D is the CRC-32 of five NULs.
#[test]
fn a_binary_header_has_the_longest_check_that_the_receiver_knows() {
    let cases: [(u32, u8, u32, &[u8]); 2] = [
        (STREAMS, ZRINIT, MODERN, b"*\x18A\x01\0\0\0\x23\xbe\x50"),
        (MODERN, ZRQINIT, 0, b"*\x18C\0\0\0\0\0\x1d\xf7\x22\xc6"),
    ];
    for (abilities, kind, value, bytes) in cases {
        let mut line = Vec::new();
        Writer::new(abilities).header(kind, value, &mut line);
        assert_eq!((&line[..], pieces(bytes)), (bytes, vec![Header(kind, value)]));
    }
}

#[test]
fn a_subpacket_ends_with_the_letter_for_what_comes_next() {
    for (end, letter) in [(ZCRCE, b'h'), (ZCRCG, b'i'), (ZCRCQ, b'j'), (ZCRCW, b'k')] {
        assert_eq!(subpacket(MODERN, b"a", end)[..3], [b'a', CAN, letter]);
        for abilities in [STREAMS, MODERN] {
            assert_eq!(pieces(&frame(abilities, ZDATA, 7, b"a", end)), [Header(ZDATA, 7), Data(1, end)]);
        }
    }
}

#[test]
fn only_codes_that_a_line_or_a_shell_would_act_on_are_escaped_unless_all_are_asked_for() {
    let escaped = |abilities| {
        let is_escaped = |&byte: &u8| subpacket(abilities, &[b'a', byte], ZCRCE)[1..3] == [CAN, byte ^ 0x40];
        Vec::from_iter((0..=255).filter(is_escaped))
    };
    let usual = [ETX, EOT, ENQ, LF, CR, SI, DLE, XON, XOFF, CAN, ESC, FS, 0x80 | CR, 0x80 | XON, 0x80 | XOFF];
    assert_eq!(escaped(MODERN), usual);
    assert_eq!(escaped(MODERN | ESCCTL), Vec::from_iter((0..0x20).chain(0x80..0xa0)));
}

#[test]
fn a_receiver_that_asks_for_it_gets_no_control_code_but_the_escape() {
    let data = Vec::from_iter((0..=255).chain(*b"*\x03"));
    let line = Trial::sending(Zmodem, &[&data], timed(0))
        .answers(&[&header(ZRINIT, STREAMS | ESCCTL), &header(ZRPOS, 0)]);
    assert!(line.len() > 256 && line.iter().all(|&byte| byte == CAN || byte & 0x60 != 0));
}

#[test]
fn data_never_looks_like_the_start_of_a_header() {
    let pairs: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
    let seven_bits: Vec<u8> = subpacket(MODERN, &pairs, ZCRCG).into_iter().map(strip).collect();
    assert!(!seven_bits.windows(3).any(|bytes| matches!(bytes, [b'*', CAN, b'A'..=b'C'])));
}

#[test]
fn every_byte_is_read_back_although_flow_control_falls_anywhere() {
    let all = Vec::from_iter(0..=255);
    let line = frame(MODERN | ESCCTL, ZDATA, 0, &all, ZCRCE);
    for code in [XON, XOFF, 0x80 | XON, 0x80 | XOFF] {
        let line = Vec::from_iter(line.iter().flat_map(|&byte| [byte, code]));
        assert_eq!(pieces(&line), [Header(ZDATA, 0), Data(256, ZCRCE)]);
    }
}

#[test]
fn an_escape_stands_for_a_control_code_or_a_rubout_and_nothing_else() {
    let cases: &[(u8, &[u8], Piece)] = &[
        (0x7f, b"\x18l", Data(1, ZCRCE)),
        (0xff, b"\x18m", Data(1, ZCRCE)),
        (0x01, b"\x18A", Data(1, ZCRCE)),
        (b'!', b"\x18a", Damaged),
        (b'a', b"\x18!", Damaged),
    ];
    for &(byte, escape, piece) in cases {
        let mut line = frame(MODERN, ZDATA, 0, &[byte], ZCRCE);
        let place = line.len() - subpacket(MODERN, &[byte], ZCRCE).len();
        line.splice(place..=place, escape.iter().copied());
        assert_eq!(pieces(&line), [Header(ZDATA, 0), piece], "{byte}");
    }
}

#[test]
fn a_hex_header_is_read_in_any_of_its_forms_but_not_if_it_is_damaged() {
    let ready = Header(ZRINIT, MODERN);
    let cases: &[(&[u8], &[Piece])] = &[
        (RZ, &[ready]),
        (b"rz waiting*\x18B0100000023be50\n", &[ready]),
        (b"*\x18**\x18B0100000023be50\x8d\x8a", &[ready]),
        (b"**\x18B0100000023be50\r", &[]),
        (b"\x18B0100000023be50\r\n", &[]),
        (b"**\x18B0100000023be51\r\n", &[Damaged]),
        (b"**\x18B01000x", &[Damaged]),
    ];
    for &(line, read) in cases {
        assert_eq!(pieces(line), read, "{}", line.escape_ascii());
    }
}

#[test]
fn five_cans_in_a_row_are_a_cancel() {
    assert_eq!(pieces(&[CAN; 5]), [Cancelled]);
    assert_eq!(pieces(&[CAN, CAN, CAN, CAN, b' ', CAN]), []);
}

#[test]
fn a_subpacket_has_8_kib_at_most() {
    for (byte, length, piece) in
        [(b'~', 8192, Data(8192, ZCRCE)), (CAN, 8192, Data(8192, ZCRCE)), (b'~', 8193, Damaged)]
    {
        assert_eq!(pieces(&frame(MODERN, ZDATA, 0, &vec![byte; length], ZCRCE)), [Header(ZDATA, 0), piece]);
    }
}

#[test]
fn noise_is_reported_after_8_kib_and_then_each_time_that_it_doubles() {
    for (length, reports) in [(8191, 0), (8192, 1), (16_383, 1), (16_384, 2)] {
        assert_eq!(pieces(&vec![b'~'; length]), [Noise].repeat(reports));
    }
}

#[test]
fn damage_that_crc_16_misses_is_taken_for_data_only_if_it_comes_again() {
    for end in [ZCRCG, ZCRCQ] {
        let first = frame(STREAMS, ZDATA, 0, &[0; 64], end);
        let start = first.len() - subpacket(STREAMS, &[0; 64], end).len();
        for lost in [start, start + 64] {
            let mut line = [first.clone(), subpacket(STREAMS, b"more", ZCRCE)].concat();
            line.remove(lost);
            assert!(matches!(pieces(&line.repeat(2))[..], [Header(..), Damaged, Header(..), Data(..), ..]));
        }
    }
}

#[test]
fn a_subpacket_is_doubted_only_under_crc_16_in_mid_frame_and_one_short_of_a_round_size() {
    for (abilities, length, end, is_doubted) in [
        (STREAMS, 31, ZCRCG, true),
        (STREAMS, 15, ZCRCG, false),
        (STREAMS, 32, ZCRCG, false),
        (STREAMS, 31, ZCRCE, false),
        (MODERN, 31, ZCRCG, false),
    ] {
        let read = pieces(&frame(abilities, ZDATA, 0, &vec![b'i'; length], end));
        assert_eq!(read[1], if is_doubted { Damaged } else { Data(length, end) }, "{length}");
    }
}
