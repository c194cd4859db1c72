//! The escape sequences that modern terminals send for their keys.

use super::{Answer, Code, Mods, Mouse, MouseAction, Press, Typed};

use crate::ascii::ESC;

/// Longer than any key's sequence, or any answer.
const LONGEST: usize = 128;

/// Where terminals give one sequence two meanings, which to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    LinuxConsole,
    Other,
}

/// What the bytes after an ESC turn out to be.
#[derive(Debug, PartialEq, Eq)]
pub enum Parsed {
    /// More bytes are needed to tell.
    Partial,
    /// No sequence that we know, so the bytes were typed.
    Typed,
    Whole(Typed),
    PasteStart,
    /// A sequence for a key that no old keyboard has a use for.
    Ignored,
}

/// Judges `bytes`, which follow an ESC. Each shorter run of them was `Partial`.
pub fn parse(bytes: &[u8], flavour: Flavour) -> Parsed {
    let key = |code, mods| Parsed::Whole(Typed::Press(Press::new(code, mods)));
    match bytes {
        [] | b"[" | b"O" | b"[[" | b"[<" | b"[?" | b"_" => Parsed::Partial,
        [b'_', b'G', .., b';', b'O', b'K', ESC, b'\\'] => Parsed::Whole(Typed::Answer(Answer::Kitty)),
        [b'_', b'G', .., ESC, b'\\'] => Parsed::Ignored,
        [b'_', b'G', ..] if bytes.len() < LONGEST => Parsed::Partial,
        [b'[', b'?', digits @ .., b'c'] => Parsed::Whole(Typed::Answer(Answer::Attributes {
            sixel: numbers(digits).iter().skip(1).any(|&has| has == 4),
        })),
        [b'[', b'<', digits @ .., b'M'] => {
            mouse(&numbers(digits)).map_or(Parsed::Ignored, |mouse| Parsed::Whole(Typed::Mouse(mouse)))
        }
        [b'[', b'<', .., b'm'] => Parsed::Ignored,
        b"\t" if flavour == Flavour::LinuxConsole => key(Code::Char('\t'), Mods::SHIFT),
        [b'[', b'[', letter @ b'A'..=b'E'] => key(Code::F(letter - b'@'), Mods::empty()),
        [b'[', b'[', ..] => Parsed::Typed,
        [b'[' | b'O', .., b'0'..=b'9' | b';' | b':'] if bytes.len() < LONGEST => Parsed::Partial,
        [introducer @ (b'[' | b'O'), digits @ .., last] => {
            let numbers = numbers(digits);
            let mods =
                Mods::from_bits_truncate(numbers.get(1).map_or(0, |mods| mods.saturating_sub(1) as u8));
            let character =
                |code: u32| char::from_u32(code).map_or(Parsed::Ignored, |c| unicode_key(c, mods));
            match (introducer, numbers.as_slice(), last) {
                (b'[', [200], b'~') => Parsed::PasteStart,
                (b'[', &[6, height, width], b't') => Parsed::Whole(Typed::Answer(Answer::CellSize {
                    width: width as u16,
                    height: height as u16,
                })),
                (b'[', [27, _, code], b'~') | (b'[', [code, ..], b'u') => character(*code),
                (b'[', [number, ..], b'~' | b'$' | b'^' | b'@') => match numbered(*number, flavour) {
                    Some(press) => key(press.code, press.mods | mods | rxvt_suffix(*last)),
                    None => Parsed::Ignored,
                },
                (b'[', _, b'Z') => key(Code::Char('\t'), Mods::SHIFT),
                (b'[', [], b'a'..=b'd') => lettered(last.to_ascii_uppercase(), Mods::SHIFT),
                (b'O', [], b'a'..=b'd') => lettered(last.to_ascii_uppercase(), Mods::CTRL),
                (b'O', [], b'j'..=b'y' | b'M') => key(Code::Pad(char::from(last - b'@')), Mods::empty()),
                (b'O', [], b'X') => key(Code::Pad('='), Mods::empty()),
                (b'O', [mods], _) => lettered(*last, Mods::from_bits_truncate(mods.saturating_sub(1) as u8)),
                (_, [] | [1] | [1, _], _) => lettered(*last, mods),
                _ => Parsed::Typed,
            }
        }
        [typed @ b' '..=b'~'] => key(Code::Char(char::from(*typed)), Mods::ALT),
        _ => Parsed::Typed,
    }
}

fn numbers(digits: &[u8]) -> Vec<u32> {
    let number = |field: &[u8]| {
        let digits = field.iter().take_while(|byte| byte.is_ascii_digit());
        digits.fold(0u32, |sum, digit| sum.saturating_mul(10).saturating_add(u32::from(digit - b'0')))
    };
    if digits.is_empty() { Vec::new() } else { digits.split(|&byte| byte == b';').map(number).collect() }
}

/// xterm's SGR form. Only the left button clicks.
fn mouse(numbers: &[u32]) -> Option<Mouse> {
    const MODIFIERS: u32 = 4 | 8 | 16;
    let &[button, col, row] = numbers else { return None };
    let action = match button & !MODIFIERS {
        0 => MouseAction::Click,
        32..=35 => MouseAction::Move,
        64 => MouseAction::WheelUp,
        65 => MouseAction::WheelDown,
        _ => return None,
    };
    Some(Mouse {
        action,
        col: col.checked_sub(1)?.try_into().ok()?,
        row: row.checked_sub(1)?.try_into().ok()?,
    })
}

fn lettered(letter: u8, mods: Mods) -> Parsed {
    let code = match letter {
        b'A' => Code::Up,
        b'B' => Code::Down,
        b'C' => Code::Right,
        b'D' => Code::Left,
        b'H' => Code::Home,
        b'F' => Code::End,
        b'E' => Code::Pad('5'),
        b'P'..=b'S' => Code::F(letter - b'O'),
        _ => return Parsed::Typed,
    };
    Parsed::Whole(Typed::Press(Press { code, mods }))
}

/// The VT220's numbers, with the gaps between its groups of function keys.
fn numbered(number: u32, flavour: Flavour) -> Option<Press> {
    const FUNCTION_KEYS: [u32; 20] =
        [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
    Some(match number {
        1 | 7 => Code::Home.into(),
        2 => Code::Insert.into(),
        3 => Code::Delete.into(),
        4 | 8 => Code::End.into(),
        5 => Code::PageUp.into(),
        6 => Code::PageDown.into(),
        _ => match (1..).zip(FUNCTION_KEYS).find(|pair| pair.1 == number)?.0 {
            key @ ..=12 => Code::F(key).into(),
            // Shift adds twelve on the Linux console, and ten on rxvt and PuTTY.
            key if flavour == Flavour::LinuxConsole => Press { code: Code::F(key - 12), mods: Mods::SHIFT },
            key => Press { code: Code::F(key - 10), mods: Mods::SHIFT },
        },
    })
}

fn rxvt_suffix(last: u8) -> Mods {
    match last {
        b'$' => Mods::SHIFT,
        b'^' => Mods::CTRL,
        b'@' => Mods::SHIFT | Mods::CTRL,
        _ => Mods::empty(),
    }
}

/// kitty's form, which names keys without a character from the private use area.
fn unicode_key(code: char, mods: Mods) -> Parsed {
    const KEYPAD_FROM: usize = 57399;
    let code = match "0123456789./*-+\r=,".chars().nth((code as usize).wrapping_sub(KEYPAD_FROM)) {
        Some(sign) => Code::Pad(sign),
        None if ('\u{e000}'..='\u{f8ff}').contains(&code) => return Parsed::Ignored,
        None => Code::Char(code),
    };
    Parsed::Whole(Typed::Press(Press::new(code, mods)))
}
