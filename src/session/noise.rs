//! Noticing that a line is set to the wrong speed or parity, from what arrives on it.

use crate::ascii::{BEL, BS, CR, DEL, ESC, HT, LF, strip};
use crate::settings::{Encoding, Port};

/// So many bytes are judged together: fewer than a banner has, and too many for chance.
const WINDOW: usize = 32;
/// More parity or framing errors than this among them are no mere crackle.
const MOST_GARBLED: usize = 3;
/// A port that reads far too fast gets little but NULs. No host starts with so much padding.
const LONGEST_MUTE: usize = 200;
/// A ruled line or a run of padding has fewer different bytes.
const LEAST_VARIETY: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Speed,
    /// It is text, with the parity of this frame.
    Frame(&'static str),
}

pub struct Noise {
    /// What the line was set to while these came.
    port: Port,
    window: Vec<u8>,
    garbled: usize,
    /// How many bytes have come, as long as none of them has been a letter or the like.
    mute: Option<usize>,
    has_told: bool,
}

impl Default for Noise {
    fn default() -> Self {
        Self { port: Port::default(), window: Vec::new(), garbled: 0, mute: Some(0), has_told: false }
    }
}

impl Noise {
    /// `None` once the user has been told. Each speed and frame that they then try is judged afresh.
    pub fn on(&mut self, port: Port) -> Option<&mut Self> {
        if port != self.port {
            *self = Self { port, ..Self::default() };
        }
        Some(self).filter(|noise| !noise.has_told)
    }

    pub fn hear_garbled(&mut self) -> Option<Fault> {
        self.garbled += 1;
        self.has_told = self.garbled > MOST_GARBLED;
        self.has_told.then_some(Fault::Speed)
    }

    pub fn hear(&mut self, bytes: &[u8], encoding: Encoding) -> Option<Fault> {
        self.window.extend(bytes);
        let (windows, _) = self.window.as_chunks::<WINDOW>();
        let fault = windows.iter().find_map(|window| judge(window, self.port, encoding));
        if !windows.is_empty() {
            self.garbled = 0;
            self.window.drain(..windows.len() * WINDOW);
        }
        self.mute = self
            .mute
            .filter(|_| bytes.iter().all(|&byte| !(b' '..DEL).contains(&strip(byte))))
            .map(|count| count + bytes.len());
        let fault = fault.or((self.mute > Some(LONGEST_MUTE)).then_some(Fault::Speed));
        self.has_told = fault.is_some();
        fault
    }
}

fn is_text(code: u8) -> bool {
    code >= b' ' || [BEL, BS, HT, LF, CR, ESC].contains(&code)
}

/// Text has gaps between its words, its lines or its commands.
fn gaps(bytes: &[u8]) -> usize {
    bytes.windows(2).filter(|pair| matches!(pair, [b' ' | ESC, _] | [CR, LF])).count()
}

fn judge(window: &[u8; WINDOW], port: Port, encoding: Encoding) -> Option<Fault> {
    let count = |test: fn(u8) -> bool| window.iter().filter(|&&byte| test(byte)).count();
    let high = count(|byte| !byte.is_ascii());
    if high < WINDOW / 5 || window.iter().collect::<std::collections::BTreeSet<_>>().len() < LEAST_VARIETY {
        return None;
    }
    let is_all_text = gaps(&window.map(strip)) > 0 && count(|byte| is_text(strip(byte))) == WINDOW;
    match count(|byte| byte.count_ones() % 2 == 0) {
        WINDOW if is_all_text && port.frame.data_bits == 8 => return Some(Fault::Frame("7E1")),
        0 if is_all_text && port.frame.data_bits == 8 => return Some(Fault::Frame("7O1")),
        _ if is_all_text && high == WINDOW => return None,
        _ => {}
    }
    // A window may cut a character at each end.
    let is_utf8 = window.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count() <= 4;
    let is_noise = match gaps(window) {
        0 if !encoding.is_code_page() && !is_utf8 => true,
        // Where bit 7 may be part of the text, only control codes that no host sends give noise away.
        0 | 1 => count(|byte| !is_text(byte)) >= 2,
        _ => false,
    };
    is_noise.then_some(Fault::Speed)
}

#[cfg(test)]
mod tests {
    use super::*;

    const BANNER: &str =
        "\r\nWelcome to the order system of Acme Ltd.\r\nPlease give your name and password.\r\nlogin: ";

    /// What a receiver of 8N1 makes of `text` when its bits are `ratio` times as long as the sender's.
    fn misread(text: &str, ratio: f64) -> Vec<u8> {
        let frame = |byte: u8| (0..10).map(move |bit| (u16::from(byte) << 1 | 0x200) >> bit & 1);
        let bits: Vec<_> = text.bytes().flat_map(frame).collect();
        let (level, mut time, mut bytes) =
            (|time: f64| bits.get(time as usize).copied().unwrap_or(1), 0.0, Vec::new());
        while let Some(start) =
            (time as usize..bits.len()).find(|&bit| bits[bit] == 0).map(|bit| (bit as f64).max(time))
        {
            bytes.push((0..8).map(|bit| (level(start + (1.5 + f64::from(bit)) * ratio) as u8) << bit).sum());
            time = start + 9.5 * ratio;
        }
        bytes
    }

    fn faults(bytes: &[u8], encoding: Encoding) -> Vec<Fault> {
        let mut noise = Noise::default();
        bytes.chunks(5).filter_map(|part| noise.on(Port::default())?.hear(part, encoding)).collect()
    }

    #[test]
    fn a_line_that_is_read_too_fast_or_too_slowly_is_pointed_out_once() {
        assert_eq!(misread(BANNER, 1.0), BANNER.as_bytes());
        for ratio in [1.0 / 12.0, 0.125, 0.25, 0.5, 2.0, 4.0, 12.0] {
            assert_eq!(
                faults(&misread(&BANNER.repeat(20), ratio), Encoding::SevenBit),
                [Fault::Speed],
                "{ratio}"
            );
        }
    }

    #[test]
    fn nothing_but_nuls_is_noise_and_padding_after_text_is_not() {
        assert_eq!(faults(&[0; 300], Encoding::SevenBit), [Fault::Speed]);
        assert_eq!(faults(&[BANNER.as_bytes(), &[0; 300]].concat(), Encoding::SevenBit), []);
    }

    #[test]
    fn bit_7_on_every_byte_excuses_only_text() {
        assert_eq!(
            faults(&(0x80..0xa0).cycle().take(WINDOW).collect::<Vec<_>>(), Encoding::SevenBit),
            [Fault::Speed]
        );
    }

    #[test]
    fn parity_is_named() {
        for (odd, frame) in [(0, "7E1"), (1, "7O1")] {
            let bytes: Vec<_> =
                BANNER.bytes().map(|byte| byte | ((byte.count_ones() as u8 + odd) % 2) << 7).collect();
            assert_eq!(faults(&bytes, Encoding::SevenBit), [Fault::Frame(frame)]);
        }
    }

    #[test]
    fn text_in_any_alphabet_and_boxes_are_no_noise() {
        let russian = "Добро пожаловать в систему, пользующуюся популярностью\r\n".repeat(5);
        assert_eq!(faults(russian.as_bytes(), Encoding::Utf8), []);
        assert_eq!(faults(&encoding_rs::WINDOWS_1251.encode(&russian).0, Encoding::Cp1251), []);
        assert_eq!(faults(&b"\xb0\xb1\xb2\xdb\xdc\xdf\xfe".repeat(30), Encoding::Cp437), []);
        assert_eq!(
            faults(&BANNER.bytes().map(|byte| byte | 0x80).collect::<Vec<_>>(), Encoding::SevenBit),
            []
        );
    }

    #[test]
    fn a_few_errors_of_the_port_are_enough_and_another_speed_is_judged_afresh() {
        let (mut noise, other) = (Noise::default(), Port { baud: 300, ..Port::default() });
        let mut told = |port| (0..9).filter_map(|_| noise.on(port)?.hear_garbled()).count();
        assert_eq!([Port::default(), Port::default(), other].map(&mut told), [1, 0, 1]);
    }

    #[test]
    fn errors_count_only_while_they_come_close_together() {
        for (between, fault) in [(WINDOW - 1, Some(Fault::Speed)), (WINDOW, None)] {
            let mut noise = Noise::default();
            assert!((0..MOST_GARBLED).all(|_| noise.hear_garbled().is_none()));
            noise.hear(&BANNER.as_bytes()[..between], Encoding::SevenBit);
            assert_eq!(noise.hear_garbled(), fault, "after {between} good bytes");
        }
    }

    #[test]
    fn each_sign_of_noise_needs_enough_evidence() {
        let window = |bytes: &[u8]| bytes.iter().copied().cycle().take(WINDOW).collect::<Vec<_>>();
        let with_high = |count| [vec![0x81; count], window(b"\x01\x02\x03\x04")].concat();
        for (sign, too_little, enough) in [
            ("padding", vec![0; LONGEST_MUTE], vec![0; LONGEST_MUTE + 1]),
            ("bit 7", with_high(5), with_high(6)),
            ("variety", window(b"\x81\x82\x83"), window(b"\x81\x82\x83\x84")),
            ("no gaps", window(b"\xe1\xe2\xe3\xa0"), window(b"\xe1\xe2\xe3\xe4")),
        ] {
            assert_eq!(faults(&too_little, Encoding::SevenBit), [], "{sign}");
            assert_eq!(faults(&enough, Encoding::SevenBit), [Fault::Speed], "{sign}");
        }
    }

    #[test]
    fn parity_is_named_only_for_text() {
        for codes in [b"\x81\x82\x84\x88", b"\x83\x85\x86\x89"] {
            assert_eq!(faults(&codes.repeat(WINDOW), Encoding::SevenBit), [Fault::Speed]);
        }
    }

    #[test]
    fn noise_is_found_after_text_however_the_reads_fall() {
        let bytes = [&BANNER.as_bytes()[..2 * WINDOW], &b"\x81\x82\x83\x84".repeat(WINDOW / 4)].concat();
        for size in 1..=bytes.len() {
            let mut noise = Noise::default();
            let found = bytes.chunks(size).find_map(|part| noise.hear(part, Encoding::SevenBit));
            assert_eq!((found, noise.window.len()), (Some(Fault::Speed), 0), "in reads of {size}");
        }
    }
}
