//! A file of entries: terminfo source, termcap, or one compiled entry.
//!
//! `record` cuts the text into entries, and only the wanted one and those that it uses are compiled. So a
//! slip in one entry does not spoil the others.

mod informix;
mod record;
mod termcap;

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};

use self::record::{Record, Records, Syntax};
use super::entry::{Capability, Entry};
use super::model::describe;
use super::system;
use crate::emulator::Model;

/// How a compiled entry starts, with numbers of 16 bits and of 32: term(5).
const MAGIC: [&[u8]; 2] = [&[0x1a, 0x01], &[0x1e, 0x02]];
/// ncurses stops at the same depth.
const DEEPEST: usize = 32;
const MOST_USED: usize = 128;

pub struct EntryFile {
    name: String,
    contents: Contents,
}

enum Contents {
    Compiled(Box<Entry>),
    Text(Records),
}

impl EntryFile {
    pub fn open(path: &Path) -> Result<Self> {
        Self::new(path.display().to_string(), &system::read(path)?)
    }

    /// `name` is what errors call it.
    pub fn new(name: String, bytes: &[u8]) -> Result<Self> {
        let contents = if MAGIC.iter().any(|magic| bytes.starts_with(magic)) {
            Contents::Compiled(Box::new(system::decode(bytes).context(name.clone())?))
        } else {
            let is_utf16 = matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
            let text = is_utf16.then(|| crate::text::decode(bytes)).transpose().context(name.clone())?;
            let records = Records::new(text.as_ref().map_or(bytes, String::as_bytes));
            ensure!(!records.all.is_empty(), "{name} has no terminfo or termcap entry");
            Contents::Text(records)
        };
        Ok(Self { name, contents })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The first name of each entry.
    pub fn names(&self) -> Vec<&str> {
        match &self.contents {
            Contents::Compiled(entry) => vec![entry.name()],
            Contents::Text(records) => records.all.iter().map(Record::name).collect(),
        }
    }

    pub fn has(&self, name: &str) -> bool {
        match &self.contents {
            Contents::Compiled(entry) => entry.names().contains(&name),
            Contents::Text(records) => records.called(name).is_some(),
        }
    }

    /// `None` if no entry is called `name`.
    pub fn model(&self, name: &str) -> Option<Result<Model>> {
        Some(self.entry(name)?.and_then(describe).context(self.name.clone()))
    }

    pub fn entry(&self, name: &str) -> Option<Result<Entry>> {
        Some(match &self.contents {
            Contents::Compiled(entry) => self.has(name).then(|| Ok(Entry::clone(entry)))?,
            Contents::Text(records) => {
                let record = records.called(name)?;
                Resolver { records, chain: Vec::new(), used: HashMap::new() }.whole(record)
            }
        })
    }

    /// `None` if there are several entries.
    pub fn only_model(&self) -> Option<Result<Model>> {
        let [name] = self.names()[..] else { return None };
        self.model(name)
    }
}

struct Resolver<'a> {
    records: &'a Records,
    /// The entries that are being compiled, each for the one before it.
    chain: Vec<&'a Record>,
    /// The entries that `use=` and `tc=` have named so far.
    used: HashMap<String, Entry>,
}

impl<'a> Resolver<'a> {
    fn whole(&mut self, record: &'a Record) -> Result<Entry> {
        let mut entry = self.compile(record)?;
        if record.syntax == Syntax::Termcap {
            termcap::add_defaults(&mut entry);
        }
        Ok(entry)
    }

    fn compile(&mut self, record: &'a Record) -> Result<Entry> {
        let place = || format!("the entry {:.40} at line {}", record.name(), record.line);
        let (heading, capabilities) =
            (record.heading().with_context(place)?, record.capabilities().with_context(place)?);
        self.chain.push(record);
        let mut uses = Vec::new();
        for capability in &capabilities {
            if let Capability::Use { name } = capability
                && !uses.contains(&name.as_str())
            {
                self.fetch(name, record)?;
                uses.push(name.as_str());
            }
        }
        self.chain.pop();
        let inherited = Entry::inheriting(&heading, &uses, &self.used);
        let mut entry = inherited.context("its names cannot be read").with_context(place)?;
        capabilities.into_iter().for_each(|capability| entry.apply(capability));
        entry.compiled().map_err(|error| anyhow!("{} is too large: {error}", place()))?;
        Ok(entry)
    }

    fn fetch(&mut self, name: &str, user: &Record) -> Result<()> {
        if self.used.contains_key(name) {
            return Ok(());
        }
        system::check_name(name)?;
        let first = self.chain.first().map_or(name, |record| record.name());
        ensure!(self.chain.len() <= DEEPEST, "the entry {first} uses others more than {DEEPEST} deep");
        ensure!(self.used.len() < MOST_USED, "the entry {first} uses more than {MOST_USED} others");
        // As with `tic`, an entry may build on the system's of the same name.
        let means_system = user.is_called(name) && system::load(name)?.is_some();
        let entry = match self.records.called(name).filter(|_| !means_system) {
            Some(record) if self.chain.iter().any(|other| other.line == record.line) => {
                let chain: Vec<_> = self.chain.iter().map(|record| record.name()).collect();
                bail!("the entries use each other in a loop: {} uses {name}", chain.join(" uses "))
            }
            Some(record) => self.compile(record)?,
            None => system::load(name)?.with_context(|| {
                format!(
                    "{} uses {name}, which is not in the file, and {}",
                    user.name(),
                    system::missing(name, None)
                )
            })?,
        };
        self.used.insert(name.to_owned(), entry);
        Ok(())
    }
}
