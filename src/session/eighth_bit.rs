//! Noticing 8-bit text from a host that is read as 7-bit, where it would turn into other letters and commands.

/// What the host's eighth bits have shown so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct EighthBit {
    has_set: bool,
    has_clear: bool,
    has_even: bool,
    has_odd: bool,
}

impl EighthBit {
    /// Whether it is sometimes set, and neither mark nor even nor odd parity says why.
    fn is_unexplained(self) -> bool {
        self.has_set && self.has_clear && self.has_even && self.has_odd
    }

    /// Takes more of the host's bytes. Says, once, that the eighth bit must be part of the text.
    pub fn shows_text(&mut self, bytes: &[u8]) -> bool {
        // This spares a host without parity the count of each byte's bits.
        if self.is_unexplained() || (self.has_even && self.has_odd && self.has_clear && bytes.is_ascii()) {
            return false;
        }
        for byte in bytes {
            *if byte.is_ascii() { &mut self.has_clear } else { &mut self.has_set } = true;
            *if byte.count_ones() % 2 == 0 { &mut self.has_even } else { &mut self.has_odd } = true;
        }
        self.is_unexplained()
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use crate::session::simulation::{Hardware, Rig, line};

    fn is_advised(settings: &[&str], parts: &[&[u8]]) -> Vec<bool> {
        let mut rig = Rig::new("wy60", settings, Hardware::Uart, line(9600, "8N1"));
        let advised = |part: &&[u8]| {
            rig.cable_mut().host_says(part);
            let is_told = rig.wait(Duration::from_secs(1)).has_told("encoding");
            rig.news.clear();
            is_told
        };
        parts.iter().map(advised).collect()
    }

    #[test]
    fn eight_bit_text_under_7bit_is_pointed_out_once() {
        assert_eq!(is_advised(&[], &[b"Jos", b"\xe9", b"Ren\xe9"]), [false, true, false]);
        assert_eq!(is_advised(&["encoding=latin1"], &[b"Jos\xe9"]), [false]);
    }

    #[test]
    fn parity_is_no_text() {
        // "Jos" with even, odd and mark parity.
        for bytes in [b"\xca\x6f\xf3", b"\x4a\xef\x73", b"\xca\xef\xf3"] {
            assert_eq!(is_advised(&[], &[bytes]), [false]);
        }
    }
}
