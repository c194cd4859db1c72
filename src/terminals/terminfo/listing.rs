//! Every terminal in this machine's database, or in a file of entries.

use std::collections::BTreeSet;
use std::fs::DirEntry;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::entry::Entry;
use super::file::EntryFile;
use super::model::{PREFIX, describe};
use super::system;
use crate::emulator::Model;

/// An entry that makes a model.
pub struct Listed(Entry);

/// What an entry itself can make a program send, without what its relative adds.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Repertoire {
    size: [usize; 2],
    /// The capabilities with parameters, and those without, by name.
    formulas: Vec<(&'static str, Vec<u8>)>,
    plain: Vec<(&'static str, Vec<u8>)>,
}

/// Each entry once, in the order of their names.
pub fn all() -> Vec<Listed> {
    under(&system::roots())
}

pub(super) fn under(roots: &[PathBuf]) -> Vec<Listed> {
    let folders = roots.iter().flat_map(|root| children(root));
    let files = folders.flat_map(|folder| children(&folder.path()));
    let names: BTreeSet<_> = files.filter_map(|file| file.file_name().into_string().ok()).collect();
    // Loading by name leaves out what an earlier folder hides, as `--model` would.
    let load = |name: &String| system::load_from(roots, name).ok()?.filter(|entry| entry.name() == name);
    terminals(names.iter().filter_map(load))
}

/// The entries of `file`, in its own order. Those with a slip are left out.
pub fn in_file(file: &EntryFile) -> Vec<Listed> {
    let mut seen = BTreeSet::new();
    terminals(
        file.names().into_iter().filter(|&name| seen.insert(name)).filter_map(|name| file.entry(name)?.ok()),
    )
}

/// The entries of `file`, and then those of the database that it does not hide.
pub fn all_with(file: Option<&EntryFile>) -> Vec<Listed> {
    let Some(file) = file else { return all() };
    in_file(file).into_iter().chain(all().into_iter().filter(|listed| !file.has(&listed.term()))).collect()
}

fn terminals(entries: impl Iterator<Item = Entry>) -> Vec<Listed> {
    let whole = entries.filter(|entry| !is_fragment(entry.name()));
    whole.map(Listed).filter(|listed| listed.model().is_ok()).collect()
}

fn children(folder: &Path) -> Vec<DirEntry> {
    folder.read_dir().into_iter().flatten().flatten().collect()
}

/// A piece for other entries to `use` has a plus before a word. After one, it is part of a product's name.
fn is_fragment(name: &str) -> bool {
    name.split('+').skip(1).any(|rest| rest.starts_with(char::is_alphanumeric))
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

impl Listed {
    pub fn model(&self) -> Result<Model> {
        describe(self.0.clone())
    }

    /// As `--model` takes it.
    pub fn name(&self) -> String {
        format!("{PREFIX}{}", self.term())
    }

    pub fn term(&self) -> String {
        printable(self.0.name())
    }

    pub fn aliases(&self) -> Vec<String> {
        self.0.aliases().iter().map(|alias| printable(alias)).collect()
    }

    pub fn title(&self) -> String {
        printable(self.0.title().unwrap_or_default())
    }

    pub fn repertoire(&self) -> Repertoire {
        let size = self.0.size();
        let mut repertoire = Repertoire { size: [size.rows, size.cols], ..Repertoire::default() };
        for (name, bytes) in self.0.outputs() {
            let is_formula = bytes.windows(2).any(|pair| matches!(pair, b"%p" | b"%c" | b"%d"));
            if is_formula { &mut repertoire.formulas } else { &mut repertoire.plain }.push((name, bytes));
        }
        repertoire
    }
}

impl Repertoire {
    /// The first two bytes of each capability, or the one that comes before its end or a parameter.
    pub fn leads(&self) -> impl Iterator<Item = &[u8]> {
        let formulas = self.formulas.iter().filter_map(|(_, bytes)| bytes.split(|&byte| byte == b'%').next());
        let strings = formulas.chain(self.plain.iter().map(|(_, bytes)| bytes.as_slice()));
        strings.map(|bytes| &bytes[..bytes.len().min(2)])
    }

    /// Whether `bytes`, which were decoded as the capability `name`, come from the entry.
    pub fn has(&self, name: &str, bytes: &[u8]) -> bool {
        let holds = |string: &[u8]| string.windows(bytes.len().max(1)).any(|part| part == bytes);
        self.formulas.iter().any(|(own, _)| *own == name)
            || self.plain.iter().chain(&self.formulas).any(|(_, string)| holds(string))
    }
}
