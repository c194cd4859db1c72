//! Saving something for the user under a name that overwrites nothing.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::os::unix::fs::OpenOptionsExt;

use anyhow::{Result, anyhow};

use crate::link::cause;

/// Writes `visterm-STEM-N.EXTENSION` in the current directory, and gives its name.
pub fn save_new(stem: &str, extension: &str, contents: &[u8]) -> Result<String> {
    let mut number = 1;
    loop {
        let name = format!("visterm-{stem}-{number}.{extension}");
        let written = OpenOptions::new()
            .write(true)
            .create_new(true)
            .mode(0o600)
            .open(&name)
            .and_then(|mut file| file.write_all(contents).inspect_err(|_| _ = fs::remove_file(&name)));
        match written {
            Ok(()) => return Ok(name),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(anyhow!("Cannot write {name}: {}", cause(&error))),
        }
    }
}
