//! Finding an entry by its name.

use anyhow::{Context, Result};

use super::entry::Entry;
use super::fallback::Fallback;
use super::file::EntryFile;
use super::model::{PREFIX, describe};
pub use super::system::check_name;
use super::system::{self, load};
use crate::emulator::Model;

/// The one entry that is built in, so that the demo needs no database.
pub const SAMPLE: &str = include_str!("sample.ti");

/// The model of the system's entry called `name`.
pub fn find(name: &str) -> Result<Model> {
    search(name, None)?.with_context(|| missing(name, None))
}

/// The model of the entry called `name`, in `file` or else in the system's database.
pub fn search(name: &str, file: Option<&EntryFile>) -> Result<Option<Model>> {
    check_name(name)?;
    match file.and_then(|file| file.model(name)) {
        Some(model) => model.map(Some),
        None if SAMPLE.split('|').next() == Some(name) => from_carried(SAMPLE).map(Some),
        None => load(name)?.map(describe).transpose(),
    }
}

/// Whether the system has an entry called `name`, and it addresses the cursor in some other way or not at all.
pub fn is_known_to_lack_x364(name: &str) -> bool {
    let entry = check_name(name).and_then(|()| load(name)).ok().flatten();
    entry.is_some_and(|entry| !Fallback::of(&entry).is_x364())
}

/// How many colours the system's entry `name` has, and whether it can erase characters with the background's.
pub fn colours(name: &str) -> Option<(usize, bool)> {
    let entry = load(name).ok()??;
    Some((entry.number("colors").unwrap_or(0), entry.flag("bce") && entry.string("ech").is_some()))
}

/// Says where `name` was looked for.
pub fn missing(name: &str, file: Option<&EntryFile>) -> String {
    system::missing(name, file.map(EntryFile::name))
}

/// Whether an entry can give its terminal a key called `name`.
pub fn may_have_key(name: &str) -> bool {
    let model = Entry::with_every_string().and_then(|entry| describe(entry).ok());
    model.is_some_and(|model| model.key(name).is_ok())
}

/// Whether a child's entry tells it of the terminal's colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColourCapabilities {
    Keep,
    Drop,
}

/// The last three are extended ones: user_caps(5).
const COLOUR_CAPABILITIES: [&str; 18] = [
    "colors", "pairs", "ncv", "bce", "ccc", "hls", "setaf", "setab", "setf", "setb", "scp", "op", "oc",
    "initc", "initp", "RGB", "Tc", "AX",
];

/// The entry that a child gets. The library's own compiler would lose parts of some.
pub fn entry_of(model: &Model, colours: ColourCapabilities) -> Result<Entry> {
    let file = EntryFile::new(model.name().to_owned(), model.terminfo().as_bytes())?;
    let mut entry =
        file.entry(model.term()).with_context(|| format!("no terminfo entry for {}", model.term()))??;
    if colours == ColourCapabilities::Drop {
        COLOUR_CAPABILITIES.into_iter().for_each(|name| entry.remove(name));
    }
    Ok(entry)
}

/// The source that a recording must carry for `model`, if it was built from an entry.
pub fn carried(model: &Model) -> Option<String> {
    model.name().starts_with(PREFIX).then(|| model.terminfo().to_owned())
}

/// The model of the source that a recording carries.
pub fn from_carried(source: &str) -> Result<Model> {
    let file = EntryFile::new("the recording".into(), source.as_bytes())?;
    file.only_model().context("the recording carries more than one terminfo entry")?
}
