//! The `LCK..` files by which programs share serial ports (Filesystem Hierarchy Standard 3.0, 5.9), and
//! finding who has a port.

#[cfg(test)]
mod tests;

use std::fmt;
use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::Duration;

use nix::errno::Errno;
use nix::fcntl::{Flock, FlockArg};
use nix::libc;
use nix::sys::signal::kill;
use nix::unistd::Pid;

const FOLDERS: &[&str] = if cfg!(target_os = "linux") {
    &["/var/lock", "/run/lock"]
} else {
    &["/var/spool/lock", "/var/spool/uucp", "/var/lock"]
};

/// Some programs make the file first and fill it in afterwards.
const TIME_TO_FILL_IN: Duration = Duration::from_secs(5);

/// Who has a port, as far as the system tells.
#[derive(Default)]
pub struct Busy {
    holders: Vec<Pid>,
    file: Option<PathBuf>,
}

impl Busy {
    /// The processes with an flock on the device, or else all that have it open.
    pub fn find(path: &Path) -> Self {
        let pids = entries("/proc".into()).filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        let others = pids.map(Pid::from_raw).filter(|&pid| pid != Pid::this());
        let mut open: Vec<_> = others.filter_map(|pid| Some((pid, use_of(path, pid)?))).collect();
        if open.iter().any(|&(_, how)| how == Use::Locked) {
            open.retain(|&(_, how)| how == Use::Locked);
        }
        Self { holders: open.into_iter().map(|(pid, _)| pid).collect(), file: None }
    }
}

impl fmt::Display for Busy {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("busy, another program has it")?;
        for (index, pid) in self.holders.iter().enumerate() {
            f.write_str(if index == 0 { ": " } else { " or " })?;
            if let Ok(name) = fs::read_to_string(format!("/proc/{pid}/comm")) {
                write!(f, "{}, ", name.replace(char::is_control, ""))?;
            }
            write!(f, "pid {pid}")?;
        }
        match &self.file {
            Some(file) => write!(f, " (close that; its lock is {})", file.display()),
            None if self.holders.is_empty() => f.write_str(" (close that; `fuser` names it)"),
            None => f.write_str(" (close that)"),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    Open,
    Locked,
}

fn entries(folder: PathBuf) -> impl Iterator<Item = fs::DirEntry> {
    fs::read_dir(folder).into_iter().flatten().flatten()
}

fn use_of(path: &Path, pid: Pid) -> Option<Use> {
    let (device, process) = (path.canonicalize().ok()?, PathBuf::from(format!("/proc/{pid}")));
    entries(process.join("fd"))
        .filter(|fd| fs::read_link(fd.path()).is_ok_and(|target| target == device))
        .map(|fd| fs::read_to_string(process.join("fdinfo").join(fd.file_name())).unwrap_or_default())
        .map(|facts| if facts.contains("FLOCK") { Use::Locked } else { Use::Open })
        .max()
}

/// Dropping it removes the files.
pub struct LockFiles(Vec<PathBuf>);

impl LockFiles {
    /// Locks the device in each folder that lets us write. What is no device is left for `open` to refuse.
    pub fn take(path: &Path) -> Result<Self, Busy> {
        let mut ours = Self(Vec::new());
        let is_device = |path: &PathBuf| path.metadata().is_ok_and(|it| it.file_type().is_char_device());
        let Some(device) = path.canonicalize().ok().filter(is_device) else { return Ok(ours) };
        let mut folders: Vec<_> = FOLDERS.iter().filter_map(|folder| fs::canonicalize(folder).ok()).collect();
        folders.sort();
        folders.dedup();
        for folder in folders {
            // minicom names its lock after a link, but a link of that name may lead to another device.
            let alias = folder.join(file_name(path));
            if let Some(pid) = open(&alias).ok().as_ref().and_then(owner)
                && use_of(&device, pid).is_some()
            {
                return Err(Busy { holders: vec![pid], file: Some(alias) });
            }
            let file = folder.join(file_name(&device));
            clear_if_stale(&file)?;
            match create(&folder, &file) {
                Ok(()) => ours.0.push(file),
                // Either someone was quicker, or the stale file is not ours to remove.
                Err(_) => clear_if_stale(&file)?,
            }
        }
        Ok(ours)
    }
}

impl Drop for LockFiles {
    fn drop(&mut self) {
        let still_ours = |file: &&PathBuf| open(file).is_ok_and(|file| owner(&file) == Some(Pid::this()));
        self.0.iter().filter(still_ours).for_each(|file| _ = fs::remove_file(file));
    }
}

/// As minicom has it: `LCK..ttyS0`, and `LCK..pts_3` for /dev/pts/3.
fn file_name(device: &Path) -> String {
    let name = device.strip_prefix("/dev").map_or(device.file_name(), |rest| Some(rest.as_os_str()));
    format!("LCK..{}", name.unwrap_or_default().to_string_lossy().replace('/', "_"))
}

/// The file appears whole or not at all, and replaces no other.
fn create(folder: &Path, file: &Path) -> io::Result<()> {
    let mut draft = tempfile::Builder::new().prefix("LTMP.").tempfile_in(folder)?;
    writeln!(draft, "{:10}", std::process::id())?;
    draft.as_file().set_permissions(Permissions::from_mode(0o644))?;
    draft.persist_noclobber(file)?;
    Ok(())
}

/// Anyone may write in the folder, so the name may be a link or a pipe.
fn open(file: &Path) -> io::Result<File> {
    File::options().read(true).custom_flags(libc::O_NOFOLLOW | libc::O_NONBLOCK).open(file)
}

/// The pid is in decimal, perhaps with more words after it, or in older programs a binary integer.
fn owner(file: &File) -> Option<Pid> {
    let mut bytes = Vec::new();
    file.take(128).read_to_end(&mut bytes).ok()?;
    let decimal = String::from_utf8_lossy(&bytes).split_whitespace().next().and_then(|pid| pid.parse().ok());
    let pid = decimal.or_else(|| bytes.try_into().ok().map(i32::from_ne_bytes))?;
    (pid > 0).then(|| Pid::from_raw(pid))
}

fn is_another_live_process(pid: Pid) -> bool {
    // One that has died but has not been waited for still takes signals.
    let has_died = fs::read(format!("/proc/{pid}/cmdline")).is_ok_and(|words| words.is_empty());
    pid != Pid::this() && kill(pid, None) != Err(Errno::ESRCH) && !has_died
}

fn clear_if_stale(path: &Path) -> Result<(), Busy> {
    let busy = |pid: Option<Pid>| Busy { holders: pid.into_iter().collect(), file: Some(path.to_owned()) };
    let file = match open(path) {
        Ok(file) => file,
        Err(error) if error.kind() == ErrorKind::PermissionDenied && path.exists() => return Err(busy(None)),
        Err(_) => return Ok(()),
    };
    let Ok(facts) = file.metadata() else { return Ok(()) };
    let is_new = facts.modified().is_ok_and(|at| at.elapsed().is_ok_and(|age| age < TIME_TO_FILL_IN));
    let pid = owner(&file);
    if pid.map_or(is_new, is_another_live_process) {
        return Err(busy(pid));
    }
    // Of two that find the same stale file, the slower must not remove the lock of the quicker.
    if let Ok(_turn) = Flock::lock(file, FlockArg::LockExclusiveNonblock)
        && path.symlink_metadata().is_ok_and(|now| now.ino() == facts.ino())
    {
        let _ = fs::remove_file(path);
    }
    Ok(())
}
