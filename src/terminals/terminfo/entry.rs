//! An entry's capabilities, by their short names, as a program would send them.

use terminfokit::format::{FormatOptions, SourceFormatter};
use terminfokit::{BooleanCap, BooleanState, CapabilityState, ExtendedValue, NumericCap, StringCap};

use super::formula::Formula;
use crate::ascii::NUL;
use crate::screen::Size;

/// How terminfo writes NUL, which would end a C string.
pub const HIGH_NUL: u8 = 0x80;

#[derive(Clone)]
pub struct Entry(pub terminfokit::Entry);

impl Entry {
    pub fn flag(&self, name: &str) -> bool {
        let cap = BooleanCap::ALL.iter().find(|cap| cap.metadata().short_name() == name);
        cap.is_some_and(|&cap| self.0.boolean(cap) == BooleanState::Set)
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        let &cap = NumericCap::ALL.iter().find(|cap| cap.metadata().short_name() == name)?;
        let CapabilityState::Value(number) = self.0.number(cap) else { return None };
        usize::try_from(number.get()).ok().filter(|&number| number > 0)
    }

    /// A string as the entry has it.
    pub fn string(&self, name: &str) -> Option<&[u8]> {
        self.value(*StringCap::ALL.iter().find(|cap| cap.metadata().short_name() == name)?)
    }

    pub fn value(&self, cap: StringCap) -> Option<&[u8]> {
        let CapabilityState::Value(bytes) = self.0.string(cap) else { return None };
        Some(bytes).filter(|bytes| !bytes.is_empty())
    }

    /// A string without parameters, as it is sent.
    pub fn plain(&self, name: &str) -> Option<Vec<u8>> {
        self.string(name).map(sent).filter(|bytes| !bytes.is_empty())
    }

    pub fn formula(&self, name: &str) -> Option<Formula> {
        Formula::new(&unpadded(self.string(name)?))
    }

    /// The strings that terminfo(5) does not list, by their names.
    pub fn extended(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.0.extended().iter().filter_map(|cap| match cap.state() {
            CapabilityState::Value(ExtendedValue::String(bytes)) => Some((cap.name(), bytes.as_slice())),
            _ => None,
        })
    }

    /// The code that a program pads with, if some string has a delay before its end.
    pub fn inner_padding(&self) -> Option<u8> {
        let has_inner = |string: &[u8]| {
            let delay = string.windows(2).position(|pair| pair == b"$<");
            delay.is_some_and(|start| unpadded(string).len() > start)
        };
        let mut strings = StringCap::ALL.iter().filter_map(|&cap| self.value(cap));
        strings.any(has_inner).then(|| self.plain("pad").map_or(NUL, |pad| pad[0]))
    }

    pub fn size(&self) -> Size {
        Size { rows: self.number("lines").unwrap_or(24), cols: self.number("cols").unwrap_or(80).max(2) }
    }

    /// As terminfo source that stands alone.
    pub fn source(&self) -> String {
        let source = SourceFormatter::new(FormatOptions::new().with_extended(true)).format(&self.0);
        let (names, strings) = source.split_at(source.find('\n').unwrap_or(0));
        // A caret after a percent sign would be read as an operator, so that control code is put in octal.
        let mut pieces = strings.split("%^");
        let mut source = [names, pieces.next().unwrap_or_default()].concat();
        for (letter, rest) in pieces.filter_map(|piece| Some((piece.bytes().next()?, piece.get(1..)?))) {
            source += &format!("%\\{:03o}{rest}", letter ^ b'@');
        }
        source
    }
}

/// Keys and their labels are never sent to the terminal.
pub fn is_output(cap: StringCap) -> bool {
    !cap.short_name().starts_with('k') && !cap.short_name().starts_with("lf")
}

pub fn sent(string: &[u8]) -> Vec<u8> {
    unpadded(string).into_iter().map(|byte| if byte == HIGH_NUL { NUL } else { byte }).collect()
}

/// Leaves out each `$<5>`, `$<.7*/>` and the like.
fn unpadded(mut string: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(&byte) = string.split_off_first() {
        let delay = string.iter().skip(1).take_while(|code| b"0123456789.*/".contains(code)).count();
        if byte == b'$' && string.first() == Some(&b'<') && delay > 0 && string.get(delay + 1) == Some(&b'>')
        {
            string = &string[delay + 2..];
        } else {
            bytes.push(byte);
        }
    }
    bytes
}
