//! Finding an entry by its name.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use terminfokit::database::SearchPath;
use terminfokit::{Entry, StringCap};

use super::fallback::Fallback;
use super::file::EntryFile;
use crate::emulator::Model;
use crate::text::read_whole;

/// The whole of ncurses' source is just over 1 MiB.
const LONGEST_FILE: u64 = 4 << 20;
const LONGEST_NAME: usize = 128;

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
        None => load(name)?.map(super::describe).transpose(),
    }
}

/// Whether the system has an entry called `name`, and it addresses the cursor in some other way or not at all.
pub fn is_known_to_lack_x364(name: &str) -> bool {
    let entry = check_name(name).and_then(|()| load(name)).ok().flatten();
    entry.is_some_and(|entry| !Fallback::of(&super::Entry(entry)).is_x364())
}

/// How many colours the system's entry `name` has, and whether it can erase characters with the background's.
pub fn colours(name: &str) -> Option<(usize, bool)> {
    let entry = super::Entry(load(name).ok()??);
    Some((entry.number("colors").unwrap_or(0), entry.flag("bce") && entry.string("ech").is_some()))
}

/// Says where `name` was looked for.
pub fn missing(name: &str, file: Option<&EntryFile>) -> String {
    let system = SearchPath::from_env();
    let roots = system.roots().iter().map(|root| root.display().to_string());
    let places: Vec<_> = file.map(|file| file.name().to_owned()).into_iter().chain(roots).collect();
    format!(
        "there is no terminfo entry {name:?} in {} (install ncurses-term, or use --terminfo FILE)",
        places.join(", ")
    )
}

/// A name becomes a file's name, the child's `TERM` and a word on the bar.
pub fn check_name(name: &str) -> Result<()> {
    ensure!(
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.len() <= LONGEST_NAME
            && name.bytes().all(|byte| byte.is_ascii_graphic() && !b"/\\|,".contains(&byte))
            && !name.contains(".."),
        "{name:.LONGEST_NAME$?} cannot be the name of a terminfo entry (for a file, use --terminfo FILE)"
    );
    Ok(())
}

/// The system's entry.
pub(super) fn load(name: &str) -> Result<Option<Entry>> {
    load_from(SearchPath::from_env().roots(), name)
}

/// terminfokit's own search refuses links, and most aliases are links.
pub(super) fn load_from(roots: &[PathBuf], name: &str) -> Result<Option<Entry>> {
    check_name(name)?;
    let folders = name.bytes().take(1).flat_map(|first| [char::from(first).into(), format!("{first:02x}")]);
    let within: Vec<PathBuf> = folders.map(|folder| Path::new(&folder).join(name)).collect();
    let mut paths = roots.iter().flat_map(|root| within.iter().map(|path| root.join(path)));
    let Some(path) = paths.find(|path| path.is_file()) else { return Ok(None) };
    decode(&read(&path)?).map(Some).with_context(|| path.display().to_string())
}

pub(super) fn decode(compiled: &[u8]) -> Result<Entry> {
    let entry = match terminfokit::binary::decode(compiled) {
        Ok(document) => document.into_entry(),
        Err(error) => bail!("the compiled entry is damaged: {}", error.to_string().escape_debug()),
    };
    check_name(entry.names().primary())?;
    let extended = entry.extended().iter().map(|capability| capability.name());
    let mut names = entry.names().source_fields().into_iter().chain(extended);
    ensure!(!names.any(|name| name.contains(char::is_control)), "a name in the entry has a control code");
    Ok(entry)
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    read_whole(path, LONGEST_FILE, "for a terminfo or termcap file (over 4 MiB)")
}

/// Whether an entry can give its terminal a key called `name`.
pub fn may_have_key(name: &str) -> bool {
    let with_every_key = || {
        let mut entry = Entry::builder("every-key").ok()?.build();
        StringCap::ALL.iter().try_for_each(|&cap| entry.set_string(cap, b"x".to_vec())).ok()?;
        super::describe(entry).ok()
    };
    with_every_key().is_some_and(|model| model.key(name).is_ok())
}

/// The entry that a child gets. terminfokit's own compiler would lose parts of some.
pub fn entry_of(model: &Model) -> Result<Entry> {
    let file = EntryFile::new(model.name().to_owned(), model.terminfo().as_bytes())?;
    file.entry(model.term()).with_context(|| format!("no terminfo entry for {}", model.term()))?
}

/// The source that a recording must carry for `model`, if it was built from an entry.
pub fn carried(model: &Model) -> Option<String> {
    model.name().starts_with(super::PREFIX).then(|| model.terminfo().to_owned())
}

/// The model of the source that a recording carries.
pub fn from_carried(source: &str) -> Result<Model> {
    let file = EntryFile::new("the recording".into(), source.as_bytes())?;
    file.only_model().context("the recording carries more than one terminfo entry")?
}
