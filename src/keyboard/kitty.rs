//! kitty's keyboard protocol: `CSI key:shifted:base ; modifiers:event ; text u`.

use super::parsed::{Fields, Parsed, key};
use super::{Code, Mods};

/// Keys without a character have numbers from the private use area.
pub const FIRST_KEY: u32 = 0xe000;
const LAST_KEY: u32 = 0xf8ff;
const F13: u32 = 57376;
const F20: u32 = F13 + 7;
const FIRST_OF_KEYPAD: u32 = 57399;
/// The keypad with Num Lock, and then its arrows and editing keys, by the digit that each shares a key with.
const KEYPAD: &str = "0123456789./*-+\r=,468293710.5";
const RELEASE: u32 = 3;
/// Super, Hyper and Meta, which belong to the desktop.
const FOREIGN_MODIFIERS: u32 = 8 | 16 | 32;

/// The modifiers of any key's sequence. `None` if it is no press that we should act on.
pub fn modifiers(fields: &Fields) -> Option<Mods> {
    let parts = fields.parts(1);
    let bits = parts.first().map_or(0, |mods| mods.saturating_sub(1));
    (parts.get(1) != Some(&RELEASE) && bits & FOREIGN_MODIFIERS == 0)
        .then(|| Mods::from_bits_truncate(bits as u8))
}

pub fn unicode_key(fields: &Fields, mods: Mods) -> Parsed {
    let part = |n| fields.parts(0).get(n).copied().filter(|&code| code != 0);
    let text: String = fields
        .parts(2)
        .iter()
        .filter_map(|&code| char::from_u32(code))
        .filter(|glyph| !glyph.is_control())
        .collect();
    let number = part(0).unwrap_or(0);
    if let Some(sign) = number.checked_sub(FIRST_OF_KEYPAD).and_then(|n| KEYPAD.chars().nth(n as usize)) {
        return key(Code::Pad(sign), mods);
    }
    let (code, mods) = match (number, part(1), part(2)) {
        (F13..=F20, ..) => return key(Code::F(13 + (number - F13) as u8), mods),
        _ if !text.is_empty() && !mods.intersects(Mods::CTRL | Mods::ALT) => return Parsed::Text(text),
        (0 | FIRST_KEY..=LAST_KEY, ..) => return Parsed::Ignored,
        // On a layout that is not Latin, Ctrl goes with the key's place.
        (0x80.., _, Some(base)) if mods.contains(Mods::CTRL) => (base, mods),
        (_, Some(shifted), _) if mods.contains(Mods::SHIFT) => (shifted, mods - Mods::SHIFT),
        _ => (number, mods),
    };
    char::from_u32(code).map_or(Parsed::Ignored, |typed| key(Code::Char(typed), mods))
}
