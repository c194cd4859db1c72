//! Headers and data subpackets, as bytes on the line.

use crate::ascii::{CAN, CR, DLE, ENQ, EOT, ESC, ETX, FS, LF, SI, XOFF, XON, strip};

const ZPAD: u8 = b'*';
const ZDLE: u8 = CAN;
const LONGEST_SUBPACKET: usize = 8192;
/// So much without a header means that one was lost.
const NOISE: usize = 8192;

/// The receiver's abilities, in ZRINIT: full duplex, receiving while it writes, CRC-32, and wanting controls escaped.
pub const CANFDX: u32 = 0x01 << 24;
pub const CANOVIO: u32 = 0x02 << 24;
pub const CANFC32: u32 = 0x20 << 24;
pub const ESCCTL: u32 = 0x40 << 24;

/// What ZFILE asks to be done with a file: nothing, or to give it the receiver's line ends.
pub const ZCBIN: u32 = 1 << 24;
pub const ZCNL: u32 = 2 << 24;

/// The frame types.
pub const ZRQINIT: u8 = 0;
pub const ZRINIT: u8 = 1;
pub const ZSINIT: u8 = 2;
pub const ZACK: u8 = 3;
pub const ZFILE: u8 = 4;
pub const ZSKIP: u8 = 5;
pub const ZNAK: u8 = 6;
pub const ZABORT: u8 = 7;
pub const ZFIN: u8 = 8;
pub const ZRPOS: u8 = 9;
pub const ZDATA: u8 = 10;
pub const ZEOF: u8 = 11;
pub const ZFERR: u8 = 12;
pub const ZCRC: u8 = 13;
pub const ZCHALLENGE: u8 = 14;
pub const ZCOMMAND: u8 = 18;

/// What a subpacket's end says. The four are ZCRCE, ZCRCG, ZCRCQ and ZCRCW.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct End {
    pub goes_on: bool,
    pub wants_ack: bool,
}

impl End {
    fn code(self) -> u8 {
        match (self.goes_on, self.wants_ack) {
            (false, false) => b'h',
            (true, false) => b'i',
            (true, true) => b'j',
            (false, true) => b'k',
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Check {
    #[default]
    Crc16,
    Crc32,
}

impl Check {
    fn len(self) -> usize {
        if self == Self::Crc32 { 4 } else { 2 }
    }

    fn of(self, bytes: &[u8], end: &[u8]) -> Vec<u8> {
        if self == Self::Crc32 {
            let mut hasher = crc32fast::Hasher::new();
            hasher.update(bytes);
            hasher.update(end);
            return hasher.finalize().to_le_bytes().to_vec();
        }
        crate::transfer::CRC.checksum(&[bytes, end].concat()).to_be_bytes().to_vec()
    }
}

/// Where a subpacket seems to have damage that CRC-16 cannot see, because it starts at zero.
///
/// The loss of a first NUL leaves a block one short of its round size. The loss of the ZDLE that ends a
/// subpacket joins it to the next, and bytes followed by their own check give zero again.
fn blind_spot(data: &[u8], end: End) -> Option<usize> {
    if end.goes_on && data.len() >= 31 && (data.len() + 1).is_power_of_two() {
        return Some(data.len());
    }
    let mut digest = crate::transfer::CRC.digest();
    data.windows(3).position(|three| {
        digest.update(&three[..1]);
        matches!(three[0], b'i' | b'j') && digest.clone().finalize().to_be_bytes() == three[1..]
    })
}

fn header_bytes(kind: u8, value: u32, check: Check) -> Vec<u8> {
    let bytes = [&[kind][..], &value.to_le_bytes()].concat();
    [&bytes[..], &check.of(&bytes, &[])].concat()
}

pub fn hex_header(kind: u8, value: u32, out: &mut Vec<u8>) {
    out.extend([ZPAD, ZPAD, ZDLE, b'B']);
    header_bytes(kind, value, Check::Crc16).iter().for_each(|byte| out.extend(format!("{byte:02x}").bytes()));
    out.extend([CR, LF | 0x80]);
    out.extend((kind != ZACK && kind != ZFIN).then_some(XON));
}

/// Writes binary frames as the receiver has asked for them.
pub struct Writer {
    check: Check,
    escaped: [bool; 256],
    escapes_controls: bool,
}

impl Writer {
    pub fn new(abilities: u32) -> Self {
        let escapes_controls = abilities & ESCCTL != 0;
        // Beyond what the protocol needs, these are the codes that make a shell run a line or exit, since a shell
        // reads what is still on its way when the receiver dies. Each one costs 0.4% of the line.
        let escaped = std::array::from_fn(|byte| {
            let byte = byte as u8;
            matches!(strip(byte), XON | XOFF | CR)
                || [ZDLE, DLE, ETX, EOT, ENQ, LF, SI, ESC, FS].contains(&byte)
                || (escapes_controls && strip(byte) < b' ')
        });
        let check = if abilities & CANFC32 == 0 { Check::Crc16 } else { Check::Crc32 };
        Self { check, escaped, escapes_controls }
    }

    /// Whether the receiver's check has the [`blind_spot`]s.
    pub fn is_weak(&self) -> bool {
        self.check == Check::Crc16
    }

    pub fn header(&self, kind: u8, value: u32, out: &mut Vec<u8>) {
        out.extend([ZPAD, ZDLE, if self.check == Check::Crc32 { b'C' } else { b'A' }]);
        self.escape(&header_bytes(kind, value, self.check), out);
    }

    pub fn subpacket(&self, data: &[u8], end: End, out: &mut Vec<u8>) {
        self.escape(data, out);
        out.extend([ZDLE, end.code()]);
        self.escape(&self.check.of(data, &[end.code()]), out);
    }

    fn escape(&self, bytes: &[u8], out: &mut Vec<u8>) {
        for &byte in bytes {
            if self.escaped[usize::from(byte)] && !self.would_fake_a_header(byte, out) {
                out.extend([ZDLE, byte ^ 0x40])
            } else {
                out.push(byte)
            }
        }
    }

    /// Escaped, Ctrl-C after a star is how a header starts. A receiver that seeks one after an error takes it
    /// for that, and lrzsz gives up if the subpacket ends within the next nine bytes.
    fn would_fake_a_header(&self, byte: u8, out: &[u8]) -> bool {
        byte == ETX && !self.escapes_controls && out.last().is_none_or(|&last| strip(last) == ZPAD)
    }
}

pub enum Event {
    /// The type, and the position or flags.
    Header(u8, u32),
    Data(Vec<u8>, End),
    Damaged,
    Noise,
    Cancelled,
}

#[derive(Clone, Copy, Default)]
enum Part {
    #[default]
    Between,
    Pad,
    Form,
    Hex,
    Binary,
    Data,
    /// The check that follows so many bytes of data.
    Sum(usize, End),
}

#[derive(Default)]
pub struct Reader {
    part: Part,
    check: Check,
    bytes: Vec<u8>,
    /// How many ZDLEs came last. Five are a cancel.
    escapes: usize,
    noise: usize,
    /// The [`blind_spot`] of the last subpacket. If it comes again, it is the file's own.
    doubt: Option<usize>,
}

impl Reader {
    pub fn is_between_frames(&self) -> bool {
        matches!(self.part, Part::Between)
    }

    /// How many bytes since the last header were in no frame.
    pub fn noise(&self) -> usize {
        self.noise
    }

    /// How much has come of a subpacket that is not yet whole.
    pub fn pending(&self) -> usize {
        if matches!(self.part, Part::Data | Part::Sum(..)) { self.bytes.len() } else { 0 }
    }

    /// Drops the rest of the frame.
    pub fn seek_header(&mut self) {
        self.part = Part::Between;
    }

    /// Takes from `bytes` up to the end of the next event.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<Event> {
        loop {
            if matches!(self.part, Part::Data) && self.escapes == 0 {
                let room = LONGEST_SUBPACKET.saturating_sub(self.bytes.len());
                let plain =
                    bytes.iter().take(room).take_while(|&&byte| byte != ZDLE && !is_flow(byte)).count();
                self.bytes.extend(bytes.split_off(..plain)?);
            }
            if let Some(event) = self.take(*bytes.split_off_first()?) {
                return Some(event);
            }
        }
    }

    fn take(&mut self, byte: u8) -> Option<Event> {
        if is_flow(byte) {
            return None;
        }
        let escaped = self.escapes > 0;
        self.escapes = if byte == ZDLE { self.escapes + 1 } else { 0 };
        if self.escapes >= 5 {
            return Some(Event::Cancelled);
        }
        match (self.part, byte) {
            (Part::Between | Part::Pad | Part::Form, ZPAD) => self.part = Part::Pad,
            (Part::Pad, ZDLE) => self.part = Part::Form,
            (Part::Form, b'A'..=b'C') => {
                self.part = if byte == b'B' { Part::Hex } else { Part::Binary };
                self.check = if byte == b'C' { Check::Crc32 } else { Check::Crc16 };
                self.bytes.clear();
            }
            (Part::Between | Part::Pad | Part::Form, _) => {
                (self.part, self.noise) = (Part::Between, self.noise + 1);
                // Ever more rarely, since a link may hold much that was sent before our complaint.
                return (self.noise >= NOISE && self.noise.is_power_of_two()).then_some(Event::Noise);
            }
            (Part::Hex, _) => return self.take_hex(strip(byte)),
            (_, ZDLE) => {}
            (_, _) if !escaped => return self.take_binary(byte),
            (Part::Data, b'h'..=b'k') => {
                let end = End { goes_on: matches!(byte, b'i' | b'j'), wants_ack: byte >= b'j' };
                self.part = Part::Sum(self.bytes.len(), end);
            }
            (_, b'l') => return self.take_binary(0x7f),
            (_, b'm') => return self.take_binary(0xff),
            (_, _) if byte & 0x60 == 0x40 => return self.take_binary(byte ^ 0x40),
            (_, _) => return self.damaged(),
        }
        None
    }

    /// Fourteen digits, then CR and LF or LF alone.
    fn take_hex(&mut self, byte: u8) -> Option<Event> {
        if self.bytes.len() < 14 {
            let Some(digit) = char::from(byte).to_digit(16) else { return self.damaged() };
            self.bytes.push(digit as u8);
        } else if byte != CR {
            self.bytes = self.bytes.chunks(2).map(|pair| (pair[0] << 4) | pair[1]).collect();
            return self.header();
        }
        None
    }

    fn take_binary(&mut self, byte: u8) -> Option<Event> {
        self.bytes.push(byte);
        match self.part {
            Part::Binary if self.bytes.len() == 5 + self.check.len() => self.header(),
            Part::Data if self.bytes.len() > LONGEST_SUBPACKET => self.damaged(),
            Part::Sum(length, end) if self.bytes.len() == length + self.check.len() => {
                if self.bytes[length..] != self.check.of(&self.bytes[..length], &[end.code()]) {
                    return self.damaged();
                }
                let data = self.bytes[..length].to_vec();
                let doubt = if self.check == Check::Crc16 { blind_spot(&data, end) } else { None };
                if std::mem::replace(&mut self.doubt, doubt) != doubt && doubt.is_some() {
                    return self.damaged();
                }
                self.bytes.clear();
                self.part = if end.goes_on { Part::Data } else { Part::Between };
                Some(Event::Data(data, end))
            }
            _ => None,
        }
    }

    fn header(&mut self) -> Option<Event> {
        let (&[kind, value @ ..], sum) = self.bytes.split_first_chunk::<5>()?;
        if sum != self.check.of(&self.bytes[..5], &[]) {
            return self.damaged();
        }
        self.bytes.clear();
        self.noise = 0;
        self.part = if matches!(kind, ZSINIT | ZFILE | ZDATA) { Part::Data } else { Part::Between };
        Some(Event::Header(kind, u32::from_le_bytes(value)))
    }

    fn damaged(&mut self) -> Option<Event> {
        self.seek_header();
        Some(Event::Damaged)
    }
}

/// XON and XOFF are always escaped, so a bare one is the line's own.
pub fn is_flow(byte: u8) -> bool {
    matches!(strip(byte), XON | XOFF)
}
