//! What the Visual 102 and the Visual 400 share: the syntax of ANSI X3.64, and parts built alike in both.
//!
//! What a sequence means is each terminal's own business.

mod charsets;
mod parameters;
mod printer;
mod rendition;
mod settings;
mod tokenizer;

pub use charsets::Set;
pub use parameters::Parameters;
pub use printer::MediaCopy;
pub use rendition::{Rendition, Shift, Writer};
pub use settings::{COLS, ROWS, Setup, WIDE_COLS};
pub use tokenizer::{Sequence, Tokenizer, c1_letter};

use crate::ascii::{CR, LF};
use crate::emulator::{Cap, Chassis, Key};
use crate::screen::{Attrs, Cell, Pen, Pos};
use crate::settings::{Parity, Port};

/// The speeds that the parameter report knows. Each one's code is eight times its place.
const BAUD_RATES: [u32; 16] =
    [50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 9600, 19200];
/// The margin bell rings this far from the end of the line.
const MARGIN: usize = 8;

/// The parity, the word length and the two speeds, as the parameter report gives them.
pub fn port_report(Port { baud, frame }: Port) -> String {
    let parity = match frame.parity {
        Parity::None => 1,
        Parity::Mark => 2,
        Parity::Space => 3,
        Parity::Odd => 4,
        Parity::Even => 5,
    };
    let speed = 8 * BAUD_RATES.iter().rposition(|&rate| rate <= baud).unwrap_or(0);
    format!("{parity};{};{speed};{speed}", if frame.data_bits == 8 { 1 } else { 2 })
}

/// The cursor position report (ECMA-48, 8.3.14).
pub fn cursor_report(at: Pos) -> String {
    format!("\x1b[{};{}R", at.row + 1, at.col + 1)
}

/// How control representation mode shows a code: a control as its letter, underlined.
pub fn represented(code: u8, pen: Pen) -> Cell {
    match code {
        ..b' ' => Cell::control(code, char::from(code + b'@'), pen.attrs | Attrs::UNDERLINE),
        _ => pen.cell(code),
    }
}

impl Setup {
    /// The codes of the keys that both keyboards have.
    pub fn codes(&self, chassis: &Chassis, key: Key) -> Option<Vec<u8>> {
        match key {
            Key::Plain(Cap::Return | Cap::Enter) if self.new_line.is_on() => Some(chassis.newline(&[CR, LF])),
            _ => chassis.shared_codes(key, self.charset.charset()),
        }
    }

    pub fn ring_at_margin(&self, chassis: &mut Chassis, key: Key) {
        let near = chassis.screen.cursor.col + MARGIN + 1 == chassis.screen.width();
        if self.margin_bell.is_on() && near && matches!(key, Key::Char(typed) if !typed.is_control()) {
            chassis.bell();
        }
    }
}

/// The letter that ends a cursor key's sequence.
pub fn cursor_letter(cap: Cap) -> Option<u8> {
    match cap {
        Cap::Up => Some(b'A'),
        Cap::Down => Some(b'B'),
        Cap::Right => Some(b'C'),
        Cap::Left => Some(b'D'),
        Cap::Home => Some(b'H'),
        _ => None,
    }
}

/// What function key number `index`, from 0, sends until it is programmed.
pub fn function_key(index: u8) -> Vec<u8> {
    [b"\x1b_", &[b'A' + index][..], b"\x1b\\"].concat()
}
