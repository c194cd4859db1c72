//! Text from outside and for outside: files that people wrote, names, and lines for standard error.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, anyhow, ensure};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A whole file. One of over `longest` bytes is refused as "too large", followed by `limit`.
pub fn read_whole(path: &Path, longest: u64, limit: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let outcome = File::open(path).and_then(|file| file.take(longest + 1).read_to_end(&mut bytes));
    outcome.map_err(|error| unreadable(path.display(), &error))?;
    ensure!(bytes.len() as u64 <= longest, "{} is too large {limit}", path.display());
    Ok(bytes)
}

pub fn unreadable(name: impl Display, error: &std::io::Error) -> anyhow::Error {
    anyhow!("cannot read {name}: {}", cause(error))
}

pub fn decode(bytes: &[u8]) -> Result<String> {
    // A byte-order mark overrides this guess.
    let likeliest = match bytes {
        [0, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, encoding, damaged) = likeliest.decode(bytes);
    ensure!(!damaged && !text.contains('\0'), "it is not valid {} text (save it as UTF-8)", encoding.name());
    Ok(if text.contains('\n') { text.into_owned() } else { text.replace('\r', "\n") })
}

/// The path that a person wrote, with `~/` for the home directory.
pub fn expanded(path: &str) -> PathBuf {
    match (path.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest.trim_start_matches('/')),
        _ => path.into(),
    }
}

/// A name that lasts for the rest of the run. Each different one is kept once.
pub fn intern(name: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.get(name).copied().unwrap_or_else(|| {
        let kept = &*String::leak(name.to_owned());
        names.insert(kept);
        kept
    })
}

/// Writes a line to standard error. It may hold a file's name, so control codes are spelt out.
pub fn complain(message: &str) {
    let safe = |glyph: char| {
        if glyph.is_control() && glyph != '\n' {
            glyph.escape_default().to_string()
        } else {
            glyph.to_string()
        }
    };
    let _ = writeln!(std::io::stderr(), "visterm: {}", message.chars().map(safe).collect::<String>());
}

/// An error's cause in lower case, without the number that means nothing to a user.
pub fn cause(error: &std::io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}
