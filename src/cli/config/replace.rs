//! Giving a file new contents, and leaving its owner, group, mode and links as they were.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::os::unix::fs::{FileExt, MetadataExt, fchown};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Refuses what is there and should not be written. The system would let root write anything.
pub fn check(path: &Path) -> io::Result<()> {
    match fs::metadata(path) {
        Ok(old) if !old.is_file() => Err(io::Error::other("it is not a plain file")),
        Ok(old) if old.permissions().readonly() => Err(io::Error::other("it is read-only")),
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ => Ok(()),
    }
}

/// Puts a new file in the old one's place if it can be made alike, as that is done in one step.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = behind_links(path)?;
    let folder = path.parent().unwrap_or(Path::new("/"));
    let mut new = match File::options().write(true).open(&path) {
        Ok(file) => {
            let old = file.metadata()?;
            match twin(folder, &old) {
                Some(new) => new,
                None => return overwrite(&file, old.len(), bytes),
            }
        }
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            fs::create_dir_all(folder)?;
            NamedTempFile::new_in(folder).map_err(|error| io::Error::from(error.kind()))?
        }
        Err(error) => return Err(error),
    };
    new.as_file_mut().write_all(bytes)?;
    new.as_file().sync_all()?;
    new.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// Where `path` leads, whether or not a file is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(nix::errno::Errno::ELOOP.into())
}

/// An empty file that could stand for `old`. None can for a file that has other names.
fn twin(folder: &Path, old: &Metadata) -> Option<NamedTempFile> {
    let new = (old.nlink() == 1).then(|| NamedTempFile::new_in(folder))?.ok()?;
    fchown(&new, Some(old.uid()), Some(old.gid())).ok()?;
    new.as_file().set_permissions(old.permissions()).ok()?;
    Some(new)
}

/// The file grows first, so that a full disk is met before anything old is touched.
fn overwrite(file: &File, old_length: u64, bytes: &[u8]) -> io::Result<()> {
    let growth = bytes.get(old_length as usize..).unwrap_or_default();
    file.write_all_at(growth, old_length).inspect_err(|_| _ = file.set_len(old_length))?;
    file.write_all_at(bytes, 0)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}
