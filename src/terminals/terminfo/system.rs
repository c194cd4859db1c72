//! Reading compiled entries from the system's database.

use std::collections::BTreeSet;
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::entry::Entry;
use crate::text::read_whole;

/// The whole of ncurses' source is just over 1 MiB.
const LONGEST_FILE: u64 = 4 << 20;
const LONGEST_NAME: usize = 128;
const USUAL_ROOTS: [&str; 4] = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo"];

/// The folders of the database, in the order of the search: terminfo(5), "Fetching Compiled Descriptions".
pub fn roots() -> Vec<PathBuf> {
    // `TERMINFO` may hold an entry itself, in hex or base 64.
    let is_folder =
        |own: &OsString| ![b"hex:", b"b64:"].iter().any(|&mark| own.as_encoded_bytes().starts_with(mark));
    let own = env::var_os("TERMINFO").filter(|own| !own.is_empty() && is_folder(own)).map(PathBuf::from);
    let home = env::var_os("HOME").map(|home| Path::new(&home).join(".terminfo"));
    // An empty place in the list stands for the usual folders, which come last in any case.
    let list = env::var_os("TERMINFO_DIRS").unwrap_or_default();
    let listed = env::split_paths(&list).chain([PathBuf::new()]).flat_map(|folder| {
        if folder.as_os_str().is_empty() { USUAL_ROOTS.map(PathBuf::from).to_vec() } else { vec![folder] }
    });
    let mut seen = BTreeSet::new();
    own.into_iter().chain(home).chain(listed).filter(|folder| seen.insert(folder.clone())).collect()
}

/// Says where `name` was looked for. `file` is the name of one that was tried first.
pub fn missing(name: &str, file: Option<&str>) -> String {
    let roots = roots().into_iter().map(|root| root.display().to_string());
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
    load_from(&roots(), name)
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

/// `name`, those of `others` that can be names too, and the last of them as the description, with `|` between.
pub fn tidy_names(name: &str, mut others: Vec<&str>) -> String {
    let about = others.pop().filter(|about| !about.is_empty()).unwrap_or(name);
    let mut names = vec![name];
    for alias in others {
        if check_name(alias).is_ok() && !names.contains(&alias) {
            names.push(alias);
        }
    }
    // The parser takes the last for the description, and refuses one that is a name too.
    match names.join("|") {
        all if !names.contains(&about) => format!("{all}|{about}"),
        all if names.len() > 1 => format!("{all}|{about} terminal"),
        all => all,
    }
}

/// `compiled` with names that the parser takes: `tic` lets them repeat, and have spaces. The layout is in term(5).
fn with_tidy_names(compiled: &[u8]) -> Option<Vec<u8>> {
    let (header, rest) = compiled.split_at_checked(12)?;
    let (old, rest) = rest.split_at_checked(u16::from_le_bytes([header[2], header[3]]).into())?;
    let text = String::from_utf8_lossy(old.strip_suffix(&[0])?);
    let all: Vec<_> = text.split('|').map(str::trim).collect();
    let mut names = tidy_names(&all.first()?.replace(' ', "-"), all).into_bytes();
    // The numbers start on an even byte, so the flags may lose or gain a byte of padding.
    let (flags, rest) = rest.split_at_checked(u16::from_le_bytes([header[4], header[5]]).into())?;
    let rest = rest.get((old.len() + flags.len()) % 2..)?;
    names.push(0);
    let padding = vec![0; (names.len() + flags.len()) % 2];
    let size = u16::try_from(names.len()).ok()?.to_le_bytes();
    Some([&header[..2], &size, &header[4..], &names, flags, &padding, rest].concat())
}

pub fn decode(compiled: &[u8]) -> Result<Entry> {
    let tidied = || Entry::decode(&with_tidy_names(compiled)?).ok();
    let entry = Entry::decode(compiled).or_else(|error| tidied().ok_or(error))?;
    check_name(entry.name())?;
    let has_control =
        entry.names().into_iter().chain(entry.extended_names()).any(|name| name.contains(char::is_control));
    ensure!(!has_control, "a name in the entry has a control code");
    Ok(entry)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    read_whole(path, LONGEST_FILE, "for a terminfo or termcap file (over 4 MiB)")
}
