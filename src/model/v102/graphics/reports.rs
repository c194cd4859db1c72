//! What the board sends, takes in bulk, and prints (6.8, 6.10, 6.13.2).

use super::Board;
use super::command::Mode;
use super::settings::Scale;
use crate::ascii::NUL;
use crate::model::Event;
use crate::screen::plane::{HEIGHT, Layer, Level, WIDTH};
use crate::screen::{Picture, Point};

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
        self.terminal.chassis.send(message);
    }

    /// Sends `first` and then where `at` is in the host's units, as a Tektronix 4010 does.
    fn send_location(&mut self, first: u8, at: Point) {
        let address = match self.setup.scale {
            _ if self.scaled(self.state.address) == at => self.state.address,
            Scale::Direct => at,
            Scale::Tektronix => Point { x: (at.x * 4 + 2) / 3, y: (at.y * 8 + 2) / 3 },
        };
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
        if !self.terminal.chassis.may_read_back() {
            return;
        }
        let plane = self.plane();
        let dots: Vec<_> = dots_from(from)
            .take(if count < ALL_OF_MEMORY { count } else { usize::MAX })
            .map(|at| plane.is_lit(at))
            .collect();
        let groups: Vec<_> = dots
            .chunks(DOTS_IN_A_CHARACTER)
            .map(|group| group.iter().rev().fold(0, |bits, &lit| bits * 2 + u8::from(lit)))
            .collect();
        let compressed = groups.chunk_by(|a, b| (*a, *b) == (0, 0)).flat_map(|run| match run[0] {
            0 => format!("#{}", run.len()).into_bytes(),
            bits => vec![b'@' + bits],
        });
        self.send(compressed.collect());
    }

    /// Prints the plane as a PNG file, black on white.
    pub(super) fn print(&mut self) {
        let revision = self.plane().revision();
        let file = self
            .state
            .printed
            .take()
            .filter(|(printed, _)| *printed == revision)
            .map(|(_, file)| file)
            .unwrap_or_else(|| {
                let (width, height) = Picture::TUBE;
                let mut picture = self.plane().picture(width, height, Layer::Lettering);
                if self.setup.print_rotated.is_on() {
                    picture = Picture::new(height, width, |x, y| picture.is_lit(y, height - 1 - x));
                }
                picture.png(|value| [!value, !value, !value, u8::MAX])
            });
        // It is a job of its own, which no filter for text may touch.
        [Event::EndOfJob, Event::Print(file.clone()), Event::EndOfJob]
            .into_iter()
            .for_each(|event| self.terminal.chassis.emit(event));
        self.state.printed = Some((revision, file));
    }
}
