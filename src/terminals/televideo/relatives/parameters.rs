//! The ways in which the relatives spell numbers, attributes, keys and ports.

use crate::emulator::{Cap, Key, Route};
use crate::screen::{Attrs, Pos};
use crate::settings::{CharacterFrame, Parity, Port};
use crate::terminals::televideo::member::Needs;
use crate::terminals::televideo::tvi924::codes::{digit, visual};

/// Longer than any command in decimal.
const LONGEST_DECIMAL: usize = 40;

/// A line or a column, counted from a space. A lower code is the first.
#[inline]
pub fn coordinate(code: u8) -> usize {
    code.saturating_sub(b' ').into()
}

#[inline]
pub fn position(row: u8, col: u8) -> Pos {
    Pos { row: coordinate(row), col: coordinate(col) }
}

/// A line and a column, which past the 80th has a tilde before it, and the codes after them.
pub fn wide_position(codes: &[u8]) -> Option<(Pos, &[u8])> {
    match *codes {
        [row, b'~', col, ref rest @ ..] => {
            Some((Pos { row: coordinate(row), col: 80 + coordinate(col) }, rest))
        }
        [_, b'~'] => None,
        [row, col, ref rest @ ..] => Some((position(row, col), rest)),
        _ => None,
    }
}

/// For numbers with letters after them, up to the last of `columns` letters C.
pub fn needs_decimal(codes: &[u8], columns: usize) -> Needs {
    let fits =
        codes.last().is_none_or(|code| b"0123456789PRC".contains(code)) && codes.len() < LONGEST_DECIMAL;
    if fits && codes.iter().filter(|&&code| code == b'C').count() < columns {
        Needs::Codes(1)
    } else {
        Needs::Nothing
    }
}

/// The numbers in `codes`, if the letters after them are `letters`.
pub fn decimals<const N: usize>(codes: &[u8], letters: &[u8; N]) -> Option<[usize; N]> {
    let number = |digits: &[u8]| digits.iter().fold(0, |sum, &code| (sum * 10 + digit(code)).min(999));
    let numbers: Vec<_> = codes.split(|code| !code.is_ascii_digit()).take(N).map(number).collect();
    numbers.try_into().ok().filter(|_| codes.iter().filter(|code| !code.is_ascii_digit()).eq(letters))
}

pub fn from_one(row: usize, col: usize) -> Pos {
    Pos { row: row.saturating_sub(1), col: col.saturating_sub(1) }
}

/// `0` plus four bits, or `p` plus the same with half intensity.
#[inline]
pub fn wyse_attribute(code: u8) -> Option<Attrs> {
    match code {
        b'0'..=b'?' => Some(visual(code)),
        b'p'.. => Some(visual(code - b'@') | Attrs::DIM),
        _ => None,
    }
}

/// The bits of the ADDS's `ESC 0`.
pub fn adds_attribute(code: u8) -> Attrs {
    let bits = [
        (1, Attrs::DIM),
        (2, Attrs::BLINK),
        (4, Attrs::INVISIBLE),
        (16, Attrs::REVERSE),
        (32, Attrs::UNDERLINE),
    ];
    bits.into_iter().filter(|(bit, _)| code & bit != 0).map(|(_, attr)| attr).collect()
}

/// Each editing key's code, and its code when shifted.
const KEYS: [(Cap, u8, u8); 15] = [
    (Cap::Escape, b' ', b'%'),
    (Cap::Tab, b'!', b'&'),
    (Cap::Backspace, b'"', b'\''),
    (Cap::Del, b'#', b'('),
    (Cap::Return, b'$', b')'),
    (Cap::Home, b'*', b'/'),
    (Cap::Up, b'+', b'0'),
    (Cap::Down, b',', b'1'),
    (Cap::Left, b'-', b'2'),
    (Cap::Right, b'.', b'3'),
    (Cap::Enter, b's', b'4'),
    (Cap::InsertChar, b'7', b'8'),
    (Cap::NextPage, b'r', b'w'),
    (Cap::DeleteChar, b'5', b'6'),
    (Cap::Print, b'R', b'X'),
];

pub fn wyse_key(code: u8) -> Option<Key> {
    match code {
        b'@'..=b'O' => Some(Key::Plain(Cap::F(code - b'?'))),
        b'`'..=b'o' => Some(Key::Shifted(Cap::F(code - b'_'))),
        b'&' => Some(Key::Plain(Cap::BackTab)),
        b':' => Some(Key::Plain(Cap::PreviousPage)),
        b';' => Some(Key::Shifted(Cap::PreviousPage)),
        b'q' => Some(Key::Plain(Cap::InsertMode)),
        b'p' => Some(Key::Plain(Cap::Replace)),
        b'}' => Some(Key::Plain(Cap::EraseLine)),
        b'z' => Some(Key::Plain(Cap::ErasePage)),
        b'\\' => Some(Key::Plain(Cap::End)),
        b']' => Some(Key::Shifted(Cap::End)),
        _ => KEYS
            .iter()
            .find(|key| [key.1, key.2].contains(&code))
            .map(|&(cap, plain, _)| if code == plain { Key::Plain(cap) } else { Key::Shifted(cap) }),
    }
}

pub fn tvi950_key(code: u8) -> Option<Key> {
    Some(match code {
        b'1'..=b';' => Key::Plain(Cap::F(code - b'0')),
        b'<'..=b'F' => Key::Shifted(Cap::F(code - b';')),
        b'G'..=b'K' => Key::Plain(Cap::F(code - b'G' + 12)),
        b'L'..=b'P' => Key::Shifted(Cap::F(code - b'L' + 12)),
        _ => return None,
    })
}

/// `None` is where the ordinary keys go.
pub fn direction(code: u8) -> Option<Route> {
    match code {
        b'1' => Some(Route::Host),
        b'2' => Some(Route::Screen),
        _ => None,
    }
}

/// The codes of the speeds that the VT510 Programmer Information lists in Table 12-1.
const SPEEDS: [u32; 11] = [300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800, 115200];
pub const HOST_SPEEDS: &[u8] = b"98743210CBD";
pub const PRINTER_SPEEDS: &[u8] = b":985310@";

pub fn wyse_port(codes: &[u8], speeds: &[u8]) -> Option<Port> {
    let &[baud, stop @ (b'0' | b'1'), parity, word @ (b'0' | b'1')] = codes else { return None };
    let parity =
        *[Parity::None, Parity::Odd, Parity::Mark, Parity::Even, Parity::Space].get(digit(parity))?;
    Some(Port {
        baud: SPEEDS[speeds.iter().position(|&code| code == baud)?],
        frame: CharacterFrame { data_bits: 7 + word % 2, parity, stop_bits: 1 + stop % 2 },
    })
}

/// The speeds are in the order of the 950's switches.
pub fn televideo_port(codes: &[u8]) -> Option<Port> {
    const SPEEDS: [u32; 16] =
        [9600, 50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200];
    let &[baud, stop @ (b'0' | b'1'), parity, word @ (b'0' | b'1')] = codes else { return None };
    let parity = match parity {
        b'0' => Parity::None,
        b'1' => Parity::Odd,
        b'3' => Parity::Even,
        b'5' => Parity::Mark,
        b'7' => Parity::Space,
        _ => return None,
    };
    Some(Port {
        baud: *SPEEDS.get(digit(baud))?,
        frame: CharacterFrame { data_bits: 8 - word % 2, parity, stop_bits: 1 + stop % 2 },
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn speeds(codes: &str, port: impl Fn(&[u8]) -> Option<Port>) -> Vec<Option<u32>> {
        codes.bytes().map(|code| port(&[code, b'0', b'0', b'1']).map(|port| port.baud)).collect()
    }

    #[test]
    fn a_wyses_two_ports_number_their_speeds_apart() {
        assert_eq!(
            speeds("D029", |codes| wyse_port(codes, HOST_SPEEDS)),
            [115200, 38400, 9600, 300].map(Some)
        );
        let printer = |codes: &[u8]| wyse_port(codes, PRINTER_SPEEDS);
        assert_eq!(speeds("@013589:", printer), [38400, 19200, 9600, 4800, 2400, 1200, 600, 300].map(Some));
        assert_eq!(speeds("D2", printer), [None; 2]);
    }

    #[test]
    fn a_televideos_speeds_count_as_its_switches_do() {
        assert_eq!(speeds("0168?", televideo_port), [9600, 50, 300, 1200, 19200].map(Some));
    }
}
