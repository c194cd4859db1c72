//! The files of a transfer. One that is received gets its name only once it is whole, and replaces nothing.

use std::fs::{File, Metadata, Permissions};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::{FileExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, anyhow, ensure};
use tempfile::NamedTempFile;

use super::Progress;
use super::newlines::Newlines;
use crate::text::{cause, unreadable};

/// Leaves room for a number or a suffix within the usual 255 bytes.
const LONGEST_NAME: usize = 230;

pub struct Outgoing {
    /// Without its directory.
    pub name: String,
    /// The same as the host is to spell it.
    pub spelling: Vec<u8>,
    pub size: u64,
    /// Seconds since 1970.
    pub modified: u64,
    permissions: u32,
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
        let name = path.file_name().unwrap_or_default();
        Ok(Self {
            name: name.to_string_lossy().into_owned(),
            spelling: name.as_encoded_bytes().to_vec(),
            permissions: about.mode() & 0o777,
            size: about.len(),
            modified: about.mtime().try_into().unwrap_or(0),
            file,
        })
    }

    /// The file as YMODEM and ZMODEM announce it: the name, a NUL, the size, and in octal the date and the mode.
    pub fn announcement(&self) -> Vec<u8> {
        const PLAIN_FILE: u32 = 0o100_000;
        let facts = format!("\0{} {:o} {:o}\0", self.size, self.modified, PLAIN_FILE | self.permissions);
        [&self.spelling, facts.as_bytes()].concat()
    }

    pub fn progress(&self, done: u64) -> Progress {
        Progress { name: self.name.clone(), done, size: Some(self.size), pending: 0 }
    }

    /// Up to `most` bytes from `offset`: fewer only at the end.
    pub fn read(&self, offset: u64, most: usize) -> Result<Vec<u8>> {
        let mut bytes = vec![0; self.size.saturating_sub(offset).min(most as u64) as usize];
        let read = self.file.read_exact_at(&mut bytes, offset);
        read.map(|()| bytes).map_err(|error| unreadable(&self.name, &error))
    }
}

/// What a sender has said of a file. All but the name may be missing.
#[derive(Default)]
pub struct Announced<'a> {
    pub name: &'a [u8],
    pub size: Option<u64>,
    modified: Option<SystemTime>,
    /// The sender has no more after this one.
    pub is_last: bool,
    /// Its line ends are to become this system's.
    pub is_text: bool,
}

impl<'a> Announced<'a> {
    /// Reads an [`Outgoing::announcement`], which may go on with a serial number and how many files are left.
    pub fn read(bytes: &'a [u8]) -> Self {
        let mut parts = bytes.split(|&byte| byte == 0);
        let (name, facts) =
            (parts.next().unwrap_or_default(), String::from_utf8_lossy(parts.next().unwrap_or_default()));
        let fact = |place, radix| u64::from_str_radix(facts.split(' ').nth(place)?, radix).ok();
        let seconds = fact(1, 8).filter(|&seconds| seconds > 0);
        let modified =
            seconds.and_then(|seconds| SystemTime::UNIX_EPOCH.checked_add(Duration::from_secs(seconds)));
        Self { name, size: fact(0, 10), modified, is_last: fact(4, 10) == Some(1), is_text: false }
    }
}

/// A file that is not yet whole.
struct Partial {
    name: String,
    file: BufWriter<NamedTempFile>,
    modified: Option<SystemTime>,
    newlines: Option<Newlines>,
}

/// Turns the bytes of a name that the host has sent into text.
type Reading = Box<dyn Fn(&[u8]) -> String>;

/// Where received files go. Dropping it removes one that is not whole.
pub struct Inbox {
    folder: PathBuf,
    /// The user's name for the file, where the protocol gives none.
    chosen: Option<String>,
    reading: Reading,
    partial: Option<Partial>,
    saved: Vec<String>,
}

impl Inbox {
    pub fn folder(path: &Path) -> Result<Self> {
        ensure!(path.is_dir(), "cannot receive into {}: it is not a directory", path.display());
        let reading = Box::new(|name: &[u8]| String::from_utf8_lossy(name).into_owned());
        Ok(Self { folder: path.to_owned(), chosen: None, reading, partial: None, saved: Vec::new() })
    }

    pub fn reading_names(self, reading: impl Fn(&[u8]) -> String + 'static) -> Self {
        Self { reading: Box::new(reading), ..self }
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

    /// Starts a file. Its progress has the name that it will get, unless that is taken.
    pub fn begin(&mut self, announced: &Announced) -> Result<Progress> {
        let name = self.chosen.clone().unwrap_or_else(|| harmless(&(self.reading)(announced.name)));
        let mut builder = tempfile::Builder::new();
        let file = builder
            .prefix(".visterm-")
            .suffix(".part")
            .permissions(Permissions::from_mode(0o666))
            .tempfile_in(&self.folder);
        let file = file.map_err(|error| self.failure(&name, &error.kind().into()))?;
        self.partial = Some(Partial {
            name: name.clone(),
            file: BufWriter::with_capacity(1 << 16, file),
            modified: announced.modified,
            newlines: announced.is_text.then(Newlines::default),
        });
        Ok(Progress { name, size: announced.size, ..Progress::default() })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let Partial { name, file, newlines, .. } =
            self.partial.as_mut().context("the host sent data before a file's name")?;
        let converted = newlines.as_mut().map(|newlines| newlines.convert(bytes));
        file.write_all(converted.as_deref().unwrap_or(bytes))
            .map_err(|error| (name.clone(), error))
            .map_err(|(name, error)| self.failure(&name, &error))
    }

    /// Gives the file its date and its name, with a number after that if it is taken.
    pub fn finish(&mut self) -> Result<()> {
        let Partial { name, file, modified, .. } =
            self.partial.take().context("the host ended a file that it had not begun")?;
        let synced = file.into_inner().map_err(|error| error.into_error()).and_then(|file| {
            // Not every file system takes every date, and the contents matter more.
            let _ = modified.map(|modified| file.as_file().set_modified(modified));
            file.as_file().sync_all().map(|()| file)
        });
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
fn harmless(name: &str) -> String {
    let last = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let fitting = last.char_indices().take_while(|&(at, _)| at < LONGEST_NAME);
    let is_unfit = |glyph: char| glyph.is_control() || glyph == char::REPLACEMENT_CHARACTER;
    let name: String = fitting.map(|(_, glyph)| if is_unfit(glyph) { '_' } else { glyph }).collect();
    if matches!(name.as_str(), "" | "." | "..") { "received".to_owned() } else { name }
}

#[cfg(test)]
mod tests {

    use super::*;

    fn folder() -> tempfile::TempDir {
        tempfile::tempdir().expect("a folder")
    }

    fn save(inbox: &mut Inbox, announcement: &[u8], contents: &[u8]) -> Result<()> {
        inbox.begin(&Announced::read(announcement))?;
        inbox.write(contents)?;
        inbox.finish()
    }

    fn refusal<T>(outcome: Result<T>) -> String {
        outcome.err().expect("a refusal").to_string()
    }

    #[test]
    fn a_name_is_reduced_to_its_last_part() {
        let names = ["../../etc/passwd", "C:\\DOS\\A.TXT", "a/..", "x\x1b[m", ""].map(harmless);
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
    fn a_long_name_is_cut_to_leave_room_for_a_number() {
        assert_eq!(harmless(&"a".repeat(300)), "a".repeat(230));
    }

    #[test]
    fn a_name_is_read_in_the_hosts_encoding_and_what_cannot_be_read_is_replaced() {
        let folder = folder();
        let inbox = || Inbox::folder(folder.path()).expect("an inbox");
        let latin1 = inbox().reading_names(|name| name.iter().copied().map(char::from).collect());
        for (mut inbox, name) in [(inbox(), "caf_"), (latin1, "café")] {
            assert_eq!(inbox.begin(&Announced::read(b"caf\xe9")).expect("room for a file").name, name);
        }
    }

    #[test]
    fn only_a_plain_file_is_sent() {
        let folder = folder();
        assert!(refusal(Outgoing::open(folder.path())).ends_with("it is not a plain file"));
        assert!(refusal(Outgoing::open(&folder.path().join("none"))).ends_with("no such file or directory"));
    }

    #[test]
    fn a_file_is_announced_with_its_size_its_date_and_its_ordinary_permissions() {
        let folder = folder();
        let path = folder.path().join("a");
        let mut file = File::create(&path).expect("a file");
        file.write_all(&[0; 10]).expect("room for a file");
        file.set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(0o1234)).expect("a date");
        file.set_permissions(Permissions::from_mode(0o4750)).expect("a mode");
        assert_eq!(Outgoing::open(&path).expect("a plain file").announcement(), b"a\x0010 1234 100750\0");
    }

    #[test]
    fn all_but_the_name_may_be_missing_from_an_announcement() {
        for (bytes, size, seconds, is_last) in [
            (&b"a"[..], None, None, false),
            (b"a\x0010\0", Some(10), None, false),
            (b"a\x0010 0 100644\0", Some(10), None, false),
            (b"a\x0010 10 100644 0 2 30\0", Some(10), Some(8), false),
            (b"a\x0010 10 100644 0 1 10\0", Some(10), Some(8), true),
        ] {
            let read = Announced::read(bytes);
            let modified = seconds.map(|seconds| SystemTime::UNIX_EPOCH + Duration::from_secs(seconds));
            assert_eq!(
                (read.name, read.size, read.modified, read.is_last),
                (&b"a"[..], size, modified, is_last)
            );
        }
    }

    #[test]
    fn a_received_file_gets_the_date_that_was_announced() {
        let folder = folder();
        let mut inbox = Inbox::folder(folder.path()).expect("an inbox");
        save(&mut inbox, b"a\x001 1234", b"1").expect("room for a file");
        assert_eq!(folder.path().join("a").metadata().expect("a saved file").mtime(), 0o1234);
    }

    #[test]
    fn a_file_replaces_nothing_and_one_that_is_cut_off_leaves_nothing() {
        let folder = folder();
        let mut inbox = Inbox::folder(folder.path()).expect("an inbox");
        for contents in [b"1", b"2"] {
            save(&mut inbox, b"a", contents).expect("room for a file");
        }
        inbox.begin(&Announced::read(b"b")).expect("room for a file");
        let paths = ["a", "a.1"].map(|name| folder.path().join(name).display().to_string());
        assert_eq!(inbox.saved(), paths);
        drop(inbox);
        assert_eq!(paths.map(|path| std::fs::read(path).expect("a saved file")), [b"1", b"2"]);
        assert_eq!(folder.path().read_dir().expect("a folder").count(), 2);
    }

    #[test]
    fn a_download_needs_a_new_name_in_a_folder_that_exists() {
        let folder = folder();
        assert!(refusal(Inbox::file(folder.path())).ends_with("exists, and a download replaces nothing"));
        assert!(refusal(Inbox::file(&folder.path().join("none/a"))).ends_with("it is not a directory"));
        assert_eq!(Inbox::file(Path::new("a bare name")).expect("an inbox").folder, Path::new("."));
    }

    #[test]
    fn a_file_that_cannot_be_saved_is_named_with_the_cause() {
        let folder = folder();
        let (mut inbox, path) = (Inbox::folder(folder.path()).expect("an inbox"), folder.path().join("a"));
        inbox.begin(&Announced::read(b"a")).expect("room for a file");
        drop(folder);
        assert_eq!(
            refusal(inbox.finish()),
            format!("cannot write {}: no such file or directory", path.display())
        );
    }
}
