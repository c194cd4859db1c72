//! Reading compiled entries from the system's database.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::entry::{self, Entry};
use crate::text::read_whole;

/// The whole of ncurses' source is just over 1 MiB.
const LONGEST_FILE: u64 = 4 << 20;
const LONGEST_NAME: usize = 128;

/// Says where `name` was looked for. `file` is the name of one that was tried first.
pub fn missing(name: &str, file: Option<&str>) -> String {
    let roots = entry::roots().into_iter().map(|root| root.display().to_string());
    let places: Vec<_> = file.map(str::to_owned).into_iter().chain(roots).collect();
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
pub fn load(name: &str) -> Result<Option<Entry>> {
    load_from(&entry::roots(), name)
}

/// The library's own search refuses links, and most aliases are links.
pub fn load_from(roots: &[PathBuf], name: &str) -> Result<Option<Entry>> {
    check_name(name)?;
    let folders = name.bytes().take(1).flat_map(|first| [char::from(first).into(), format!("{first:02x}")]);
    let within: Vec<PathBuf> = folders.map(|folder| Path::new(&folder).join(name)).collect();
    let mut paths = roots.iter().flat_map(|root| within.iter().map(|path| root.join(path)));
    let Some(path) = paths.find(|path| path.is_file()) else { return Ok(None) };
    decode(&read(&path)?).map(Some).with_context(|| path.display().to_string())
}

pub fn decode(compiled: &[u8]) -> Result<Entry> {
    let entry = Entry::decode(compiled)?;
    check_name(entry.name())?;
    let has_control =
        entry.names().into_iter().chain(entry.extended_names()).any(|name| name.contains(char::is_control));
    ensure!(!has_control, "a name in the entry has a control code");
    Ok(entry)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    read_whole(path, LONGEST_FILE, "for a terminfo or termcap file (over 4 MiB)")
}
