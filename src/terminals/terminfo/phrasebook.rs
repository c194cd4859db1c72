//! What the demo says to a terminal from its entry.

use super::drawing;
use super::entry::Entry;
use super::fallback::x364;
use crate::ascii::strip;
use crate::emulator::phrasebook::{Attributes, Bracket, Phrasebook};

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

/// The codes that a [`Phrasebook`] borrows.
pub struct Phrases {
    clear: String,
    address: Box<dyn Fn(u8, u8) -> String + Send + Sync>,
    attributes: Vec<(&'static str, [String; 2])>,
    /// An attribute that takes a cell would move the field.
    marks_fields: bool,
    drawing: [String; 2],
    lines: [char; 6],
}

impl Phrases {
    pub fn new(entry: &Entry) -> Self {
        let say = |name| ascii(entry.plain(name).unwrap_or_default());
        let mut attributes: Vec<_> = ATTRIBUTES.map(|(name, on, off)| (name, [on, off].map(say))).into();
        attributes.retain(|(_, [on, off])| !on.is_empty() && !off.is_empty());
        let code = |glyph| {
            drawing::pairs(entry).find(|pair| pair.0 == glyph && pair.1.is_ascii()).map(|pair| pair.1.into())
        };
        let lines: Option<Vec<char>> = "┌┐└┘─│".chars().map(code).collect();
        let lines = lines.and_then(|lines| lines.try_into().ok()).filter(|_| !say("smacs").is_empty());
        let (address, clear) = (entry.formula("cup"), say("clear"));
        Self {
            clear: say("enacs") + if clear.is_empty() { "\r\n" } else { &clear },
            // A terminal that cannot address gets each piece on a line of its own.
            address: Box::new(move |row, col| match &address {
                Some(formula) => ascii(formula.with(&[row.into(), col.into()])),
                None => "\r\n".to_owned(),
            }),
            attributes,
            marks_fields: entry.number("xmc").is_none(),
            drawing: if lines.is_some() { ["smacs", "rmacs"].map(say) } else { Default::default() },
            lines: lines.unwrap_or(['+', '+', '+', '+', '-', '|']),
        }
    }

    pub fn book(&self) -> Phrasebook<'_> {
        let field = self.attributes.iter().take(2).next_back().filter(|_| self.marks_fields);
        let (field, label) = field.map_or(("", ""), |(_, codes)| bracket(codes));
        Phrasebook {
            clear: &self.clear,
            address: &*self.address,
            attributes: self,
            hidden: None,
            key_label: None,
            drawing: bracket(&self.drawing),
            lines: self.lines,
            fields: [field; 2],
            label,
            block: None,
        }
    }
}

impl Attributes for Phrases {
    fn list(&self) -> Vec<(&str, Bracket<'_>)> {
        self.attributes.iter().map(|(name, codes)| (*name, bracket(codes))).collect()
    }
}

fn bracket([on, off]: &[String; 2]) -> Bracket<'_> {
    (on, off)
}
