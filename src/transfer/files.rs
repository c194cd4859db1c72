//! The files of a transfer. One that is received gets its name only once it is whole, and replaces nothing.

use std::fs::{File, Metadata, Permissions};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::{FileExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use tempfile::NamedTempFile;

use crate::text::{cause, unreadable};

/// Leaves room for a number or a suffix within the usual 255 bytes.
const LONGEST_NAME: usize = 230;

pub struct Outgoing {
    /// Without its directory.
    pub name: String,
    pub size: u64,
    /// Seconds since 1970.
    pub modified: u64,
    file: File,
}

/// Anything but a plain file might never open, or never end.
pub fn require_plain(path: &Path) -> Result<Metadata> {
    let about = path.metadata().map_err(|error| unreadable(path.display(), &error))?;
    ensure!(about.is_file(), "cannot send {}: it is not a plain file", path.display());
    Ok(about)
}

impl Outgoing {
    pub fn open(path: &Path) -> Result<Self> {
        let about = require_plain(path)?;
        let file = File::open(path).map_err(|error| unreadable(path.display(), &error))?;
        // The files of /proc claim to be empty, and those of /sys claim more than they have.
        let has_last_byte = file.read_exact_at(&mut [0], about.len().saturating_sub(1)).is_ok();
        ensure!(
            has_last_byte == (about.len() > 0),
            "cannot send {}: its size is not what the system says (send a copy of it)",
            path.display()
        );
        Ok(Self {
            name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            size: about.len(),
            modified: about.mtime().try_into().unwrap_or(0),
            file,
        })
    }

    /// Up to `most` bytes from `offset`: fewer only at the end.
    pub fn read(&self, offset: u64, most: usize) -> Result<Vec<u8>> {
        let mut bytes = vec![0; self.size.saturating_sub(offset).min(most as u64) as usize];
        let read = self.file.read_exact_at(&mut bytes, offset);
        read.map(|()| bytes).map_err(|error| unreadable(&self.name, &error))
    }
}

/// Where received files go. Dropping it removes one that is not whole.
pub struct Inbox {
    folder: PathBuf,
    /// The user's name for the file, where the protocol gives none.
    chosen: Option<String>,
    partial: Option<(String, BufWriter<NamedTempFile>)>,
    saved: Vec<String>,
}

impl Inbox {
    pub fn folder(path: &Path) -> Result<Self> {
        ensure!(path.is_dir(), "cannot receive into {}: it is not a directory", path.display());
        Ok(Self { folder: path.to_owned(), chosen: None, partial: None, saved: Vec::new() })
    }

    pub fn file(path: &Path) -> Result<Self> {
        ensure!(
            path.symlink_metadata().is_err(),
            "{} exists, and a download replaces nothing",
            path.display()
        );
        let name = path.file_name().and_then(|name| name.to_str()).context("give a name for the file")?;
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        Ok(Self { chosen: Some(name.to_owned()), ..Self::folder(folder)? })
    }

    /// Starts a file that the host calls `name`. Gives the name that it will have, unless that is taken.
    pub fn begin(&mut self, name: &[u8]) -> Result<String> {
        let name = self.chosen.clone().unwrap_or_else(|| harmless(name));
        let mut builder = tempfile::Builder::new();
        let file = builder
            .prefix(".visterm-")
            .suffix(".part")
            .permissions(Permissions::from_mode(0o666))
            .tempfile_in(&self.folder);
        let file = file.map_err(|error| self.failure(&name, &error.kind().into()))?;
        self.partial = Some((name.clone(), BufWriter::with_capacity(1 << 16, file)));
        Ok(name)
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let (name, file) = self.partial.as_mut().context("the host sent data before a file's name")?;
        file.write_all(bytes)
            .map_err(|error| (name.clone(), error))
            .map_err(|(name, error)| self.failure(&name, &error))
    }

    /// Gives the file its name, with a number after it if that is taken.
    pub fn finish(&mut self) -> Result<()> {
        let (name, file) = self.partial.take().context("the host ended a file that it had not begun")?;
        let synced = file
            .into_inner()
            .map_err(|error| error.into_error())
            .and_then(|file| file.as_file().sync_all().map(|()| file));
        let mut file = synced.map_err(|error| self.failure(&name, &error))?;
        for number in 0.. {
            let path = self.folder.join(if number == 0 { name.clone() } else { format!("{name}.{number}") });
            file = match file.persist_noclobber(&path) {
                Ok(_) => {
                    self.saved.push(path.strip_prefix(".").unwrap_or(&path).display().to_string());
                    break;
                }
                Err(taken) if taken.error.kind() == io::ErrorKind::AlreadyExists => taken.file,
                Err(other) => return Err(self.failure(&name, &other.error)),
            };
        }
        Ok(())
    }

    pub fn saved(&self) -> Vec<String> {
        self.saved.clone()
    }

    fn failure(&self, name: &str, error: &io::Error) -> anyhow::Error {
        anyhow!("cannot write {}: {}", self.folder.join(name).display(), cause(error))
    }
}

/// The last part of a name that the host chose, without control codes.
fn harmless(name: &[u8]) -> String {
    let last = name.rsplit(|byte| b"/\\".contains(byte)).next().unwrap_or_default();
    let name = String::from_utf8_lossy(&last[..last.len().min(LONGEST_NAME)])
        .replace(|glyph: char| glyph.is_control() || glyph == char::REPLACEMENT_CHARACTER, "_");
    if matches!(name.as_str(), "" | "." | "..") { "received".to_owned() } else { name }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_reduced_to_its_last_part() {
        let names = [&b"../../etc/passwd"[..], b"C:\\DOS\\A.TXT", b"a/..", b"x\x1b[m", b""].map(harmless);
        assert_eq!(names, ["passwd", "A.TXT", "received", "x_[m", "received"]);
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_file_that_only_claims_to_be_empty_is_refused() {
        assert!(
            Outgoing::open(Path::new("/proc/version")).is_err_and(|error| error.to_string().contains("size"))
        );
    }

    #[test]
    fn a_file_replaces_nothing_and_one_that_is_cut_off_leaves_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let mut inbox = Inbox::folder(folder.path()).unwrap();
        for contents in [b"1", b"2"] {
            inbox.begin(b"a").and_then(|_| inbox.write(contents)).and_then(|()| inbox.finish()).unwrap();
        }
        inbox.begin(b"b").unwrap();
        drop(inbox);
        assert_eq!(["a", "a.1"].map(|name| std::fs::read(folder.path().join(name)).unwrap()), [b"1", b"2"]);
        assert_eq!(folder.path().read_dir().unwrap().count(), 2);
    }
}
