//! Our terminfo entry, written into a directory that only this user can write.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use nix::sys::stat::Mode;
use tempfile::TempDir;

/// What a child is told that its terminal is.
#[derive(Clone, Debug)]
pub struct TermEntry {
    pub name: String,
    /// The entry, unless the user picked the name.
    pub entry: Option<CompiledEntry>,
}

/// An entry as term(5) has it.
#[derive(Clone, Debug)]
pub struct CompiledEntry {
    /// Each becomes a file.
    pub names: Vec<String>,
    pub bytes: Vec<u8>,
}

/// Writes `entry` into a new directory, which is removed when the value is dropped.
pub fn install(entry: &CompiledEntry) -> Result<TempDir> {
    for name in &entry.names {
        ensure!(
            Path::new(name).file_name() == Some(name.as_ref()),
            "{name:?} cannot be the name of a terminfo entry"
        );
    }
    let install_under = |parent: PathBuf| {
        let private = Permissions::from_mode(0o700);
        let directory =
            tempfile::Builder::new().prefix("visterm-").permissions(private).tempdir_in(parent).ok()?;
        // ncurses files an entry under its initial, or under its code where names ignore case.
        for name in &entry.names {
            let initial = name.chars().next()?;
            for folder in [initial.to_string(), format!("{:02x}", u32::from(initial))] {
                let folder = directory.path().join(folder);
                fs::create_dir_all(&folder).and_then(|()| fs::write(folder.join(name), &entry.bytes)).ok()?;
            }
        }
        Some(directory)
    };
    let parents = ["TMPDIR", "XDG_RUNTIME_DIR"].into_iter().filter_map(std::env::var_os);
    let parents = parents.chain(["/tmp".into(), "/var/tmp".into(), "/dev/shm".into()]);
    let safe = parents.filter_map(|parent| fs::canonicalize(parent).ok()).filter(|parent| is_safe(parent));
    safe.into_iter().find_map(install_under).context(
        "cannot write the terminfo entry: no safe temporary directory (set TMPDIR to one of your own, or use --term)",
    )
}

/// Whether no other user can rename or replace what we create under `path`.
fn is_safe(path: &Path) -> bool {
    let user = nix::unistd::geteuid().as_raw();
    path.ancestors().all(|folder| {
        fs::metadata(folder).is_ok_and(|about| {
            let mode = Mode::from_bits_truncate(about.mode() as _);
            let shared = mode.intersects(Mode::S_IWGRP | Mode::S_IWOTH);
            [0, user].contains(&about.uid()) && (!shared || mode.contains(Mode::S_ISVTX))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn called(name: &str) -> CompiledEntry {
        CompiledEntry { names: vec!["t".into(), name.into()], bytes: Vec::new() }
    }

    #[test]
    fn a_name_that_is_a_path_is_refused() {
        for name in ["../../x", "/x", ".."] {
            let error = install(&called(name)).unwrap_err().to_string();
            assert!(error.contains("cannot be the name"), "{name}");
        }
    }

    #[test]
    fn a_directory_that_others_can_write_is_safe_only_with_the_sticky_bit() {
        let outer = install(&called("u")).unwrap();
        assert_eq!(outer.path().metadata().unwrap().mode() & 0o777, 0o700);
        for (mode, safe) in [(0o777, false), (0o770, false), (0o1777, true)] {
            fs::set_permissions(outer.path(), Permissions::from_mode(mode)).unwrap();
            assert_eq!(is_safe(&outer.path().join("t")), safe, "{mode:o}");
        }
    }
}
