//! The text of a file, cut into entries and their fields.

use std::collections::HashMap;

use anyhow::{Result, anyhow, ensure};

use super::termcap;
use crate::ascii::SUB;
use crate::terminals::terminfo::entry::{Capability, read_field};
use crate::terminals::terminfo::system::{check_name, tidy_names};

/// Twice what a compiled entry may have.
const LONGEST: usize = 64 << 10;
const MOST_FIELDS: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Terminfo,
    Termcap,
}

/// One entry, with its lines joined.
pub struct Record {
    pub line: usize,
    pub syntax: Syntax,
    /// The names and the description, with `|` between them.
    names: String,
    body: Vec<u8>,
}

pub struct Records {
    pub all: Vec<Record>,
    /// The place of the first that has each name.
    places: HashMap<String, usize>,
}

impl Records {
    pub fn new(bytes: &[u8]) -> Self {
        let all = all(bytes);
        let names = all.iter().enumerate().rev();
        let places =
            names.flat_map(|(place, record)| record.names().map(move |name| (name.to_owned(), place)));
        Self { places: places.collect(), all }
    }

    pub fn called(&self, name: &str) -> Option<&Record> {
        self.places.get(name).map(|&place| &self.all[place])
    }
}

/// Each entry starts in the first column. Text that is no entry is passed over.
fn all(bytes: &[u8]) -> Vec<Record> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let line_end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let (mut records, mut text, mut start, mut continued) = (Vec::new(), Vec::new(), 0, false);
    for (index, line) in bytes.split(|&byte| byte == line_end).enumerate() {
        let piece = line.trim_ascii();
        if matches!(piece, [] | [b'#' | SUB, ..]) {
            continued &= !piece.is_empty();
            continue;
        }
        if !continued && line.starts_with(piece) && !piece.starts_with(b":") {
            records.extend(Record::new(start, &std::mem::take(&mut text)));
            start = index + 1;
        }
        let backslashes = piece.iter().rev().take_while(|&&byte| byte == b'\\').count();
        continued = backslashes % 2 == 1;
        text.extend(&piece[..piece.len() - usize::from(continued)]);
    }
    records.extend(Record::new(start, &text));
    records
}

impl Record {
    fn new(line: usize, text: &[u8]) -> Option<Self> {
        let [comma, colon] = [b',', b':'].map(|mark| text.iter().position(|&byte| byte == mark));
        let count = |mark| fields(text, mark).len();
        // A description may have either mark in it, so the commoner one is the separator.
        let is_termcap = colon.is_some() && (text.ends_with(b":") || count(b':') > count(b','));
        let is_termcap = is_termcap && !text.ends_with(b",");
        let (syntax, end) = if is_termcap { (Syntax::Termcap, colon?) } else { (Syntax::Terminfo, comma?) };
        let names = match std::str::from_utf8(&text[..end]) {
            Ok(names) => names.to_owned(),
            Err(_) => text[..end].iter().copied().map(char::from).collect(),
        };
        let names = names.replace(|letter: char| letter.is_control() || ",\\".contains(letter), " ");
        // At the end, a caret would take the comma for a control code's letter.
        let names = names.trim_end_matches([' ', '^']).to_owned();
        let record = Self { line, syntax, names, body: text[end + 1..].to_vec() };
        (!record.name().is_empty() && !record.name().contains(' ')).then_some(record)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.names.split('|').map(str::trim)
    }

    /// Old termcap entries start with a name of two letters, which nobody uses.
    pub fn name(&self) -> &str {
        let mut names = self.names();
        match (names.next().unwrap_or_default(), names.next(), names.next()) {
            (first, Some(second), Some(_)) if self.syntax == Syntax::Termcap && first.len() == 2 => second,
            (first, ..) => first,
        }
    }

    pub fn is_called(&self, name: &str) -> bool {
        self.names().any(|own| own == name)
    }

    /// The first line of the entry as terminfo source.
    pub fn heading(&self) -> Result<String> {
        let name = self.name();
        check_name(name)?;
        ensure!(self.names.len() <= 500, "its names are too long");
        Ok(tidy_names(name, self.names().collect()) + ",\n")
    }

    /// Where a capability comes twice, the one that holds is the later here.
    pub fn capabilities(&self) -> Result<Vec<Capability>> {
        let mut fields = fields(&self.body, if self.syntax == Syntax::Termcap { b':' } else { b',' });
        ensure!(self.body.len() <= LONGEST && fields.len() <= MOST_FIELDS, "it is too large for an entry");
        fields.retain(|field| !matches!(field.trim_ascii(), [] | [b'.', ..]));
        if self.syntax == Syntax::Termcap {
            let (uses, own): (Vec<_>, Vec<_>) = fields.iter().partition(|field| field.starts_with(b"tc="));
            fields = own.into_iter().rev().chain(uses).collect();
        }
        let read = |field: &[u8]| match self.syntax {
            Syntax::Terminfo => read_field(field),
            Syntax::Termcap => termcap::capability(field),
        };
        // Words with no value are skipped: most are the rest of a description that has a comma in it.
        let has_value = |field: &[u8]| field.iter().any(|byte| b"=#".contains(byte));
        let each = fields.into_iter().filter_map(|field| match read(field.trim_ascii_start()) {
            Some(capability) => Some(Ok(capability)),
            None => {
                has_value(field).then(|| Err(anyhow!("cannot read {:.60?}", String::from_utf8_lossy(field))))
            }
        });
        each.collect()
    }
}

/// Cuts `text` at each `separator` that no backslash or caret takes.
fn fields(text: &[u8], separator: u8) -> Vec<&[u8]> {
    let (mut escaped, mut previous) = (false, 0);
    let ends = |&byte: &u8| {
        let ends = byte == separator && !escaped;
        escaped = !escaped && (byte == b'\\' || byte == b'^' && previous != b'%');
        previous = byte;
        ends
    };
    text.split(ends).collect()
}
