//! The escape sequences that modern terminals send for their keys.

use super::parsed::{Fields, Parsed, key};
use super::{Answer, Code, Mods, Mouse, MouseAction, Press, Typed, kitty};
use crate::ascii::ESC;
use crate::settings::Keyboard;

/// Longer than any key's sequence, or any answer.
const LONGEST: usize = 128;
/// The VT220's numbers for F1 to F20, with the gaps between its groups.
const FUNCTION_KEYS: [u32; 20] =
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
/// xterm sends this key's sequence for Menu.
const MENU: u8 = 16;

/// Judges `bytes`, which follow an ESC. Each shorter run of them was `Partial`.
pub fn parse(bytes: &[u8], keyboard: Keyboard) -> Parsed {
    let room = bytes.len() < LONGEST;
    match bytes {
        [] | b"[" | b"O" | b"[[" | b"_" => Parsed::Partial,
        [b'_', b'G', .., b';', b'O', b'K', ESC, b'\\'] => Parsed::Whole(Typed::Answer(Answer::Kitty)),
        [b'_', b'G', .., ESC, b'\\'] => Parsed::Ignored,
        [b'_', b'G', ..] if room => Parsed::Partial,
        // The mouse of a terminal that lacks the SGR form: three bytes, each counted from a space.
        [b'[', b'M', report @ ..] if report.len() < 3 => Parsed::Partial,
        [b'[', b'M', report @ ..] => {
            mouse(&report.iter().map(|byte| byte.wrapping_sub(b' ').into()).collect::<Vec<_>>())
        }
        b"\t" if keyboard == Keyboard::Linux => key(Code::Char('\t'), Mods::SHIFT),
        [b'[', b'[', letter @ b'A'..=b'E'] => key(Code::F(letter - b'@'), Mods::empty()),
        [b'[', b'[', ..] => Parsed::Typed,
        [b'[', b'?', .., b'$'] | [b'[', .., b'0'..=b'?'] | [b'O', .., b'0'..=b'9' | b';'] if room => {
            Parsed::Partial
        }
        [b'[', parameters @ .., last @ (b'@'..=b'~' | b'$')] => control_sequence(parameters, *last, keyboard),
        [b'O', parameters @ .., last] => single_shift(parameters, *last),
        [typed @ b' '..=b'~'] => key(Code::Char(char::from(*typed)), Mods::ALT),
        _ => Parsed::Typed,
    }
}

/// Nobody types one of these, so one that we do not know is dropped.
fn control_sequence(parameters: &[u8], last: u8, keyboard: Keyboard) -> Parsed {
    match (parameters, last) {
        ([b'?', digits @ ..], b'c') => Parsed::Whole(Typed::Answer(Answer::Attributes {
            sixel: Fields::new(digits).firsts().iter().skip(1).any(|&has| has == 4),
        })),
        ([b'<', digits @ ..], b'M') => mouse(&Fields::new(digits).firsts()),
        ([b'<'..=b'?', ..], _) => Parsed::Ignored,
        _ => function_key(&Fields::new(parameters), last, keyboard),
    }
}

fn function_key(fields: &Fields, last: u8, keyboard: Keyboard) -> Parsed {
    let numbers = fields.firsts();
    if let (&[6, height, width], b't') = (numbers.as_slice(), last) {
        return Parsed::Whole(Typed::Answer(Answer::CellSize { width: width as u16, height: height as u16 }));
    }
    let Some(mods) = kitty::modifiers(fields) else { return Parsed::Ignored };
    match (numbers.as_slice(), last) {
        ([200], b'~') => Parsed::PasteStart,
        ([27, _, code], b'~') => {
            char::from_u32(*code).map_or(Parsed::Ignored, |typed| key(Code::Char(typed), mods))
        }
        ([_, ..], b'u') | ([kitty::FIRST_KEY..=u32::MAX, ..], b'~') => kitty::unicode_key(fields, mods),
        ([number, ..], b'~' | b'$' | b'^' | b'@') => numbered(*number, mods | rxvt_suffix(last), keyboard),
        (_, b'Z') => key(Code::Char('\t'), Mods::SHIFT),
        ([], b'G') => key(Code::Pad('5'), mods),
        // The console's Pause key.
        ([], b'P') if keyboard == Keyboard::Linux => Parsed::Ignored,
        ([], b'a'..=b'd') => lettered(last.to_ascii_uppercase(), Mods::SHIFT).unwrap_or(Parsed::Ignored),
        ([] | [1] | [1, _], _) => lettered(last, mods).unwrap_or(Parsed::Ignored),
        _ => Parsed::Ignored,
    }
}

/// In vi, Esc and then O is typed all the time, so a sequence that we do not know arrives as it was typed.
fn single_shift(parameters: &[u8], last: u8) -> Parsed {
    let mods = Fields::new(parameters).firsts().last().map_or(0, |mods| mods.saturating_sub(1));
    let mods = Mods::from_bits_truncate(mods as u8);
    match last {
        b'a'..=b'd' if parameters.is_empty() => lettered(last.to_ascii_uppercase(), Mods::CTRL),
        b'j'..=b'y' | b'M' => Some(key(Code::Pad(char::from(last - b'@')), mods)),
        b'X' => Some(key(Code::Pad('='), mods)),
        b'I' => Some(key(Code::Char('\t'), mods)),
        _ => lettered(last, mods),
    }
    .unwrap_or(Parsed::Typed)
}

/// Only the left button clicks.
fn mouse(numbers: &[u32]) -> Parsed {
    const MODIFIERS: u32 = 4 | 8 | 16;
    let &[button, col @ 1..=0xffff, row @ 1..=0xffff] = numbers else { return Parsed::Ignored };
    let action = match button & !MODIFIERS {
        0 => MouseAction::Click,
        32..=35 => MouseAction::Move,
        64 => MouseAction::WheelUp,
        65 => MouseAction::WheelDown,
        _ => return Parsed::Ignored,
    };
    Parsed::Whole(Typed::Mouse(Mouse { action, col: col as u16 - 1, row: row as u16 - 1 }))
}

fn lettered(letter: u8, mods: Mods) -> Option<Parsed> {
    let code = match letter {
        b'A' => Code::Up,
        b'B' => Code::Down,
        b'C' => Code::Right,
        b'D' => Code::Left,
        b'H' => Code::Home,
        b'F' => Code::End,
        b'E' => Code::Pad('5'),
        b'P'..=b'S' => Code::F(letter - b'O'),
        _ => return None,
    };
    Some(key(code, mods))
}

fn numbered(number: u32, mods: Mods, keyboard: Keyboard) -> Parsed {
    let code = match (number, (1..).zip(FUNCTION_KEYS).find(|pair| pair.1 == number)) {
        (1 | 7, _) => Code::Home,
        (2, _) => Code::Insert,
        (3, _) => Code::Delete,
        (4 | 8, _) => Code::End,
        (5, _) => Code::PageUp,
        (6, _) => Code::PageDown,
        (_, Some((number @ ..=12, _))) => Code::F(number),
        (_, Some((number, _))) => return high_function_key(number, mods, keyboard),
        _ => return Parsed::Ignored,
    };
    key(code, mods)
}

/// Few keyboards have F13 to F20, so terminals send those for shifted keys, each by its own rule.
fn high_function_key(number: u8, mods: Mods, keyboard: Keyboard) -> Parsed {
    let shifted = |lower: u8| Some(Press { code: Code::F(number - lower), mods: mods | Mods::SHIFT });
    let bound = Press { code: Code::F(number), mods };
    let otherwise = match keyboard {
        Keyboard::Linux => shifted(12),
        Keyboard::Macos => shifted(8),
        Keyboard::Auto if number == MENU => None,
        Keyboard::Auto | Keyboard::Putty => shifted(10),
        Keyboard::Vt220 => Some(bound),
    };
    Parsed::Whole(Typed::Either { bound, otherwise })
}

fn rxvt_suffix(last: u8) -> Mods {
    match last {
        b'$' => Mods::SHIFT,
        b'^' => Mods::CTRL,
        b'@' => Mods::SHIFT | Mods::CTRL,
        _ => Mods::empty(),
    }
}
