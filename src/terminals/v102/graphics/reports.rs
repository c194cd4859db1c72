//! What the board sends, takes in bulk, and prints (6.8, 6.10, 6.13.2).

use super::Board;
use super::command::Mode;
use crate::ascii::NUL;
use crate::emulator::{Engine, Event};
use crate::screen::plane::{HEIGHT, Layer, Level, WIDTH, is_set};
use crate::screen::{Picture, Point, black_on_white};

const DOTS_IN_A_CHARACTER: usize = 5;
/// The count that 6.10.3 gives for all of memory, although it is not that many bits.
const ALL_OF_MEMORY: usize = 44928;

/// The dots from `start` in the order of a block transfer: to the right, and then the row above.
fn dots_from(start: Point) -> impl Iterator<Item = Point> {
    (start.y * WIDTH + start.x..WIDTH * HEIGHT).map(|n| Point { x: n % WIDTH, y: n / WIDTH })
}

impl Board {
    fn send(&mut self, mut message: Vec<u8>) {
        message.extend(
            [self.setup.first_trailer.0, self.setup.second_trailer.0].into_iter().filter(|&code| code != NUL),
        );
        self.terminal.transmit(self.terminal.turned_around(message));
    }

    /// Sends `first` and then where `at` is in the host's units, as a Tektronix 4010 does.
    fn send_location(&mut self, first: u8, at: Point) {
        let address = self.address_of(at);
        let parts =
            [address.x / 32, address.x, address.y / 32, address.y].map(|part| b' ' + (part % 32) as u8);
        self.send([&[first], &parts[..]].concat());
    }

    /// Ends crosshair mode with the key that the operator pressed.
    pub(super) fn send_crosshair(&mut self, code: u8) {
        self.send_location(code, self.state.crosshair);
        self.state.at = self.state.crosshair;
        self.enter(Mode::Alphagraphics);
    }

    pub(super) fn answer_inquiry(&mut self) {
        let status =
            b'!' + 4 * u8::from(self.state.mode == Mode::Alphagraphics) + 2 * self.state.second_margin as u8;
        if self.state.mode == Mode::Crosshair {
            self.send_crosshair(status)
        } else {
            self.send_location(status, self.state.at)
        }
    }

    pub(super) fn load(&mut self, dots: u8) {
        for (place, at) in dots_from(self.state.load_at).take(DOTS_IN_A_CHARACTER).enumerate() {
            self.plane().dot(at, dots >> place & 1 == 1, Level::Replace, Layer::Figures);
            self.state.load_at = Point { x: at.x + 1, ..at };
        }
    }

    pub(super) fn read_memory(&mut self, from: Point, count: usize) {
        if !self.terminal.vdu.chassis.may_read_back() {
            return;
        }
        let start = (from.y * WIDTH + from.x) as usize;
        let count = if count < ALL_OF_MEMORY { count } else { (WIDTH * HEIGHT) as usize };
        let rows = self.plane().bits().rchunks(WIDTH as usize / 8).flatten().skip(start / 8);
        let bytes: Vec<_> = rows.take(count / 8 + 2).map(|byte| byte.reverse_bits()).collect();
        let end = (8 * bytes.len()).min(start % 8 + count);
        let group = |at: usize| {
            let pair = u16::from_le_bytes([bytes[at / 8], bytes.get(at / 8 + 1).copied().unwrap_or(0)]);
            (pair >> (at % 8)) as u8 & ((1 << DOTS_IN_A_CHARACTER.min(end - at)) - 1)
        };
        let (groups, mut message): (Vec<_>, _) =
            ((start % 8..end).step_by(DOTS_IN_A_CHARACTER).map(group).collect(), Vec::new());
        for run in groups.chunk_by(|a, b| a | b == 0) {
            match run[0] {
                0 => message.extend(format!("#{}", run.len()).bytes()),
                bits => message.push(b'@' + bits),
            }
        }
        self.send(message);
    }

    /// Prints the plane as a PNG file, black on white.
    pub(super) fn print(&mut self) {
        let (mut width, mut height) = Picture::TUBE;
        let mut bits = self.plane().rows(height, Layer::Lettering).collect::<Vec<_>>().concat();
        if self.setup.print_rotated.is_on() {
            (bits, width, height) = (turned(&bits, width, height), height, width);
        }
        // It is a job of its own, which no filter for text may touch.
        [Event::EndOfJob, Event::Print(black_on_white(&bits, width, height)), Event::EndOfJob]
            .into_iter()
            .for_each(|event| self.terminal.vdu.chassis.emit(event));
    }
}

/// A picture of one bit a dot, turned a quarter clockwise.
fn turned(bits: &[u8], width: usize, height: usize) -> Vec<u8> {
    let mut turned = vec![0; bits.len()];
    let inked = (0..bits.len()).filter(|&byte| bits[byte] != 0).flat_map(|byte| 8 * byte..8 * byte + 8);
    for dot in inked.filter(|&dot| is_set(bits, dot)) {
        let to = dot % width * height + (height - 1 - dot / width);
        turned[to / 8] |= 0x80 >> (to % 8);
    }
    turned
}
