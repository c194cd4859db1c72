//! What the demo says to a terminal from its entry. It is made once for a model, and kept.

use super::drawing;
use super::entry::Entry;
use super::fallback::x364;
use crate::ascii::strip;
use crate::emulator::phrasebook::Phrasebook;
use crate::text::intern;

const ATTRIBUTES: [(&str, &str, &str); 6] = [
    ("standout", "smso", "rmso"),
    ("underline", "smul", "rmul"),
    ("bold", "bold", "sgr0"),
    ("dim", "dim", "sgr0"),
    ("blink", "blink", "sgr0"),
    ("reverse", "rev", "sgr0"),
];

fn ascii(bytes: Vec<u8>) -> String {
    bytes.into_iter().flat_map(x364::seven_bit_form).map(|byte| char::from(strip(byte))).collect()
}

pub fn of(entry: &Entry) -> Phrasebook {
    let say = |name| intern(&ascii(entry.plain(name).unwrap_or_default()));
    let mut attributes: Vec<_> = ATTRIBUTES.map(|(name, on, off)| (name, (say(on), say(off)))).into();
    attributes.retain(|(_, (on, off))| !on.is_empty() && !off.is_empty());
    let field = attributes.iter().take(2).next_back().filter(|_| entry.number("xmc").is_none());
    let (field, label) = field.map_or(("", ""), |&(_, bracket)| bracket);
    let code = |glyph| {
        drawing::pairs(entry).find(|pair| pair.0 == glyph && pair.1.is_ascii()).map(|pair| pair.1.into())
    };
    let lines: Option<Vec<char>> = "┌┐└┘─│".chars().map(code).collect();
    let lines = lines.and_then(|lines| lines.try_into().ok()).filter(|_| !say("smacs").is_empty());
    let address = entry.formula("cup");
    Phrasebook {
        clear: intern(&[say("enacs"), if say("clear").is_empty() { "\r\n" } else { say("clear") }].concat()),
        // A terminal that cannot address gets each piece on a line of its own.
        address: Box::leak(Box::new(move |row: u8, col: u8| match &address {
            Some(formula) => ascii(formula.with(&[row.into(), col.into()])),
            None => "\r\n".to_owned(),
        })),
        attributes: attributes.leak(),
        hidden: None,
        key_label: None,
        drawing: if lines.is_some() { (say("smacs"), say("rmacs")) } else { ("", "") },
        lines: lines.unwrap_or(['+', '+', '+', '+', '-', '|']),
        fields: [field; 2],
        label,
        block: None,
    }
}
