//! An entry's capabilities, by their short names, as a program would send them.

use terminfokit::expand::{Expander, ExpanderLimits, Param, Program};
use terminfokit::format::{FormatOptions, SourceFormatter};
use terminfokit::{BooleanCap, BooleanState, CapabilityState, NumericCap, StringCap};

use crate::ascii::NUL;
use crate::screen::Size;

/// How terminfo writes NUL, which would end a C string.
pub const HIGH_NUL: u8 = 0x80;
/// A capability that takes more steps or gives more bytes is no terminal's.
const LIMITS: ExpanderLimits = ExpanderLimits::standard().with_max_steps(1024).with_max_output(512);

#[derive(Clone)]
pub struct Entry(pub terminfokit::Entry);

/// A capability with parameters.
#[derive(Clone)]
pub struct Formula(Program);

impl Formula {
    pub fn with(&self, numbers: &[usize]) -> Vec<u8> {
        self.expand(&numbers.iter().map(|&number| Param::from(number as i64)).collect::<Vec<_>>())
    }

    pub fn with_text(&self, number: usize, text: &[u8]) -> Vec<u8> {
        self.expand(&[Param::from(number as i64), Param::from(text)])
    }

    /// A formula that fails gives nothing, and so is never matched.
    fn expand(&self, parameters: &[Param]) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(16);
        let _ = Expander::new().with_limits(LIMITS).run_into(&self.0, parameters, &mut bytes);
        bytes
    }
}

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
        Program::parse(&without_precision(unpadded(self.string(name)?))).ok().map(Formula)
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

/// Writes `%2.2X` as `%02X`, which means the same and which the expander gets right.
fn without_precision(mut formula: Vec<u8>) -> Vec<u8> {
    let mut at = 0;
    while let Some(rest) = formula.get(at..) {
        match *rest {
            [b'%', width @ b'1'..=b'9', b'.', digits @ b'1'..=b'9', b'x' | b'X' | b'o', ..]
                if width <= digits =>
            {
                formula.splice(at + 1..at + 3, [b'0']);
            }
            [b'%', b'.', b'1'..=b'9', b'x' | b'X' | b'o', ..] => formula[at + 1] = b'0',
            _ => {}
        }
        at += 1;
    }
    formula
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
