//! An entry's capabilities, by their short names, as a program would send them.
//!
//! No other file knows terminfokit, the library that reads and writes entries.

use std::collections::HashMap;

use anyhow::{Result, anyhow};
use terminfokit::caps::{CapabilityId, all_capabilities};
use terminfokit::format::{FormatOptions, SourceFormatter};
use terminfokit::resolve::{EntryProvider, ProviderError};
pub use terminfokit::source::Capability;
use terminfokit::{
    BooleanCap, BooleanState, CapabilityState, Compiler, ExtendedKind, ExtendedValue, Number, NumericCap,
    StringCap,
};

use super::formula::Formula;
use super::padding::{sent, unpadded};
use crate::ascii::NUL;
use crate::screen::Size;

/// A site's own capability may have the name of one of terminfo's, so it is renamed.
pub const SITE_PREFIX: &str = "tc_";
/// Comes before the name of a used entry, which terminfokit would otherwise confuse with its user's own.
const USED: &str = "used.";

#[derive(Clone)]
pub struct Entry(terminfokit::Entry);

impl Entry {
    pub fn decode(compiled: &[u8]) -> Result<Self> {
        let document = terminfokit::binary::decode(compiled).map_err(|error| {
            anyhow!("the compiled entry is damaged: {}", error.to_string().escape_debug())
        })?;
        Ok(Self(document.into_entry()))
    }

    /// An entry with the names in `heading`, and all that it `uses` of `others`.
    pub fn inheriting(heading: &str, uses: &[&str], others: &HashMap<String, Self>) -> Option<Self> {
        let source =
            uses.iter().fold(heading.to_owned(), |source, name| format!("{source}\tuse={USED}{name},\n"));
        let document = terminfokit::source::parse(source.as_bytes()).ok()?;
        Compiler::new().provider(&Used(others)).resolve(&document).ok()?.entries().first().cloned().map(Self)
    }

    pub fn with_every_string() -> Option<Self> {
        let mut entry = terminfokit::Entry::builder("every-string").ok()?.build();
        StringCap::ALL.iter().try_for_each(|&cap| entry.set_string(cap, b"x".to_vec())).ok()?;
        Some(Self(entry))
    }

    pub fn name(&self) -> &str {
        self.0.names().primary()
    }

    pub fn aliases(&self) -> &[String] {
        self.0.names().aliases()
    }

    pub fn title(&self) -> Option<&str> {
        self.0.names().verbose_name()
    }

    /// The name, the aliases and the title.
    pub fn names(&self) -> Vec<&str> {
        self.0.names().source_fields()
    }

    pub fn flag(&self, name: &str) -> bool {
        let cap = BooleanCap::ALL.iter().find(|cap| cap.metadata().short_name() == name);
        cap.is_some_and(|&cap| self.0.boolean(cap) == BooleanState::Set)
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        let &cap = NumericCap::ALL.iter().find(|cap| cap.metadata().short_name() == name)?;
        let CapabilityState::Value(number) = self.0.number(cap) else { return None };
        usize::try_from(number.get()).ok().filter(|&number| number > 0)
    }

    /// A string as the entry has it, if it is not empty.
    pub fn string(&self, name: &str) -> Option<&[u8]> {
        self.written(name).filter(|bytes| !bytes.is_empty())
    }

    /// As that, empty or not.
    pub fn written(&self, name: &str) -> Option<&[u8]> {
        let CapabilityState::Value(bytes) = self.0.string(string_cap(name)?) else { return None };
        Some(bytes)
    }

    /// The strings that terminfo(5) lists, by their short and their long names.
    pub fn strings(&self) -> impl Iterator<Item = (&'static str, &'static str, &[u8])> {
        StringCap::ALL.iter().filter_map(|&cap| match self.0.string(cap) {
            CapabilityState::Value(bytes @ [_, ..]) => {
                Some((cap.short_name(), cap.metadata().long_name(), bytes))
            }
            _ => None,
        })
    }

    /// Those that go to the terminal, as they are sent. Keys and their labels never do.
    pub fn outputs(&self) -> impl Iterator<Item = (&'static str, Vec<u8>)> {
        let outputs = self.strings().filter(|(name, ..)| !name.starts_with('k') && !name.starts_with("lf"));
        outputs.map(|(name, _, bytes)| (name, sent(bytes)))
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

    pub fn extended_names(&self) -> impl Iterator<Item = &str> {
        self.0.extended().iter().map(|cap| cap.name())
    }

    /// The code that a program pads with, if some string has a delay before its end.
    pub fn inner_padding(&self) -> Option<u8> {
        let has_inner = |string: &[u8]| {
            let delay = string.windows(2).position(|pair| pair == b"$<");
            delay.is_some_and(|start| unpadded(string).len() > start)
        };
        let mut strings = self.strings().map(|(.., bytes)| bytes);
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

    pub fn compiled(&self) -> Result<Vec<u8>> {
        self.0.to_bytes().map_err(|error| anyhow!("{error}"))
    }

    /// As with `tic`, a standard capability of the wrong type is left out.
    pub fn apply(&mut self, capability: Capability) {
        let entry = &mut self.0;
        let extend = |entry: &mut terminfokit::Entry, name: &str, value| {
            let mut standard = all_capabilities();
            if is_plain_name(name) && !standard.any(|cap| cap.metadata().short_name() == name) {
                let _ = entry.set_extended(name, value);
            }
        };
        match capability {
            Capability::Boolean { name } => match BooleanCap::ALL.iter().find(|cap| cap.short_name() == name)
            {
                Some(&cap) => entry.set_boolean(cap),
                None => extend(entry, &name, ExtendedValue::Boolean),
            },
            Capability::Numeric { name, value } => {
                match (NumericCap::ALL.iter().find(|cap| cap.short_name() == name), Number::new(value.into()))
                {
                    (Some(&cap), _) => _ = entry.set_number(cap, value),
                    (None, Ok(number)) => extend(entry, &name, ExtendedValue::Number(number)),
                    (None, Err(_)) => {}
                }
            }
            Capability::String { name, value } => match string_cap(&name) {
                Some(cap) => _ = entry.set_string(cap, value),
                None => extend(entry, &name, ExtendedValue::String(value)),
            },
            // `Entry::cancel` cannot tell terminfo's `dl` from termcap's.
            Capability::Cancel { name } => {
                match all_capabilities().find(|cap| cap.metadata().short_name() == name) {
                    Some(CapabilityId::Boolean(cap)) => entry.cancel_boolean(cap),
                    Some(CapabilityId::Number(cap)) => entry.cancel_number(cap),
                    Some(CapabilityId::String(cap)) => entry.cancel_string(cap),
                    _ => cancel_extended(entry, &name),
                }
            }
            _ => {}
        }
    }

    /// Gives the entry a string that it neither has nor has cancelled.
    pub fn set_default(&mut self, name: &str, value: Vec<u8>) {
        if let Some(cap) = string_cap(name).filter(|&cap| self.0.string(cap).is_absent()) {
            let _ = self.0.set_string(cap, value);
        }
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }
}

fn string_cap(name: &str) -> Option<StringCap> {
    StringCap::ALL.iter().copied().find(|cap| cap.short_name() == name)
}

/// As with `tic`, a name that the entry lacks is taken for a string's.
fn cancel_extended(entry: &mut terminfokit::Entry, name: &str) {
    let kind = entry.extended().iter().find(|own| own.name() == name).map(|own| own.kind());
    if kind.is_some() || is_plain_name(name) && !name.starts_with(SITE_PREFIX) {
        let _ = entry.cancel_extended(name, kind.unwrap_or(ExtendedKind::String));
    }
}

fn is_plain_name(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

struct Used<'a>(&'a HashMap<String, Entry>);

impl EntryProvider for Used<'_> {
    fn get(&self, name: &str) -> Result<Option<terminfokit::Entry>, ProviderError> {
        Ok(name.strip_prefix(USED).and_then(|name| self.0.get(name)).map(|entry| entry.0.clone()))
    }
}

/// One field of terminfo source.
pub fn read_field(field: &[u8]) -> Option<Capability> {
    // The parser would drop a space at the end.
    let field = match field.strip_suffix(b" ") {
        Some(rest) if field.contains(&b'=') && !field.starts_with(b"use=") => {
            [rest.strip_suffix(b"\\").unwrap_or(rest), b"\\s"].concat()
        }
        _ => field.to_vec(),
    };
    let document = terminfokit::source::parse(&[b"x,\n\t", &field[..], b",\n"].concat()).ok()?;
    Some(document.entries().first()?.capabilities().first()?.value().clone())
}

/// A string of termcap's, with its escapes and parameters as terminfo has them.
pub fn read_termcap(source: &[u8]) -> Option<Vec<u8>> {
    let document = terminfokit::termcap::parse(&[b"x:cm=", source, b":\n"].concat()).ok()?;
    let first = document.source_document().entries().first()?.capabilities().first()?;
    let Capability::String { value, .. } = first.value() else { return None };
    Some(value.clone())
}

/// The short names that one of termcap's codes stands for, by type.
pub struct Termcap {
    pub flag: Option<&'static str>,
    pub number: Option<&'static str>,
    pub string: Option<&'static str>,
}

impl Termcap {
    pub fn names(code: &str) -> Self {
        let code = Some(code);
        Self {
            flag: BooleanCap::ALL.iter().find(|cap| cap.termcap_name() == code).map(|cap| cap.short_name()),
            number: NumericCap::ALL.iter().find(|cap| cap.termcap_name() == code).map(|cap| cap.short_name()),
            string: StringCap::ALL.iter().find(|cap| cap.termcap_name() == code).map(|cap| cap.short_name()),
        }
    }
}
