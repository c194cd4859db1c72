//! The config file's text, however an editor saved it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::link::cause;

const LONGEST: u64 = 1 << 20;

pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LONGEST + 1).read_to_end(&mut bytes))
        .map_err(|error| anyhow!("cannot read {}: {}", path.display(), cause(&error)))?;
    ensure!(bytes.len() as u64 <= LONGEST, "{} is too large for a config file (over 1 MiB)", path.display());
    // A byte-order mark overrides this guess.
    let likeliest = match bytes[..] {
        [0, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if str::from_utf8(&bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, encoding, damaged) = likeliest.decode(&bytes);
    ensure!(
        !damaged && !text.contains('\0'),
        "{} is not valid {} text: save it as UTF-8",
        path.display(),
        encoding.name()
    );
    // TOML takes LF and CR LF for a line end, but not a CR alone.
    Ok(if text.contains('\n') { text.into_owned() } else { text.replace('\r', "\n") })
}
