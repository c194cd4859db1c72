//! Logs, transcripts and recordings of a running session, and the account of what they lack.

use std::fs::{File, OpenOptions};
use std::io::Read;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use nix::poll::PollFlags;
use tempfile::{NamedTempFile, TempDir};

use super::{Desk, terminal};
use crate::ascii::{XOFF, XON};
use crate::emulator::{Cap, Key};
use crate::link::{Ending, Received};
use crate::session::recording::{Capture, Keys, Overwrite, Recording, Source, Transcript};
use crate::session::{Freed, Line, Stimulus};
use crate::settings::Flow;
use crate::transfer::Protocol;

fn text(file: &NamedTempFile) -> String {
    std::fs::read_to_string(file).expect("text")
}

fn recorded(path: &Path) -> Result<Vec<Stimulus>> {
    let mut source = Source::new(File::open(path)?, "file".to_owned())?;
    std::iter::from_fn(|| source.next().transpose()).map(|moment| Ok(moment?.stimulus)).collect()
}

/// A session whose log is a pipe, which the host has filled.
struct Clogged {
    desk: Desk,
    reader: File,
    path: PathBuf,
    _folder: TempDir,
}

impl Clogged {
    fn new() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("pipe");
        nix::unistd::mkfifo(&path, nix::sys::stat::Mode::S_IRWXU)?;
        let reader = OpenOptions::new().read(true).custom_flags(nix::libc::O_NONBLOCK).open(&path)?;
        let mut desk = Desk::with(Line { flow: Flow::Xon, ..Line::default() }, Vec::new());
        desk.session.start_capture(Capture::Log, &path)?;
        let is_full = (0..4096).any(|_| desk.host_says([0; 1000]).session.awaited_reader().is_some());
        assert!(is_full, "the pipe never filled");
        Ok(Self { desk, reader, path, _folder: folder })
    }

    /// Says how many bytes the pipe held.
    fn empty(&mut self) -> u64 {
        let mut bytes = Vec::new();
        // It ends with "would block" while the writer is there.
        let _ = self.reader.read_to_end(&mut bytes);
        bytes.len() as u64
    }
}

#[test]
fn a_log_gets_the_hosts_bare_bytes_from_its_start_to_its_stop() -> Result<()> {
    let (mut desk, log) = (Desk::new(), NamedTempFile::new()?);
    std::fs::write(&log, "old ")?;
    desk.host_says("before").session.start_capture(Capture::Log, log.path())?;
    desk.host_says("\x1b[1ma").press(Key::Char('k')).link_gives(Received::Garbled(b'b'));
    assert_eq!(desk.session.stop_capture(Capture::Log)?.as_deref(), Some(log.path()));
    assert_eq!(desk.host_says("after").session.stop_capture(Capture::Log)?, None);
    assert_eq!(text(&log), "old \x1b[1mab");
    Ok(())
}

#[test]
fn a_transcript_gets_each_page_as_it_is_cleared_and_the_rest_when_it_stops() -> Result<()> {
    let (mut desk, log, transcript) = (Desk::new(), NamedTempFile::new()?, NamedTempFile::new()?);
    desk.session.start_capture(Capture::Transcript, transcript.path())?;
    desk.host_says("\x1b[1mone\x1b[H\x1b[2Jtwo");
    assert_eq!(text(&transcript), "one\n");

    desk.session.start_capture(Capture::Log, log.path())?;
    desk.session.stop_capture(Capture::Log)?;
    let has = [Capture::Transcript, Capture::Log].map(|capture| desk.session.captures().has(capture));
    assert_eq!(has, [true, false]);

    desk.host_says(" three").session.stop_capture(Capture::Transcript)?;
    assert_eq!(text(&transcript), "one\ntwo three\n");
    Ok(())
}

#[test]
fn a_transcript_of_the_whole_session_has_the_last_screen_and_may_have_times() -> Result<()> {
    let file = NamedTempFile::new()?;
    let mut desk = Desk::with(Line::default(), vec![Box::new(Transcript::open(file.path())?)]);
    desk.session.configure("timestamps", "on")?;
    desk.host_says("Booting");
    assert_eq!(desk.session.close(0, Duration::ZERO), 0);
    assert_eq!(
        text(&file).replace(|digit: char| digit.is_ascii_digit(), "9"),
        "9999-99-99 99:99:99.999 Booting\n"
    );
    Ok(())
}

#[test]
fn a_recording_has_resets_and_settings_but_keys_only_if_asked_and_never_a_secret() -> Result<()> {
    let key = |name: &str| Stimulus::Key(name.to_owned());
    let set = Stimulus::Set("backspace".to_owned(), "del".to_owned());
    let always = [key("reset"), Stimulus::Freed(Freed::All), Stimulus::Host(b"$ ".into()), set];
    for (keys, typed) in [(Keys::LeftOut, vec![]), (Keys::Kept, vec![Stimulus::Typed('a'), key("up")])] {
        let file = NamedTempFile::new()?;
        let recording = Recording::create(file.path(), &terminal("v102", &[]), keys, Overwrite::Refused)?;
        let mut desk = Desk::with(Line::default(), vec![Box::new(recording)]);
        desk.session.press_secret(Key::Char('s'));
        desk.press(Key::Char('a')).press_cap(Cap::Up).press_cap(Cap::Reset).press_cap(Cap::Unlock);
        desk.host_says("$ ").session.configure("backspace", "del")?;
        assert_eq!(recorded(file.path())?, [&typed[..], &always].concat());
    }
    Ok(())
}

#[test]
fn a_recording_that_starts_late_opens_with_the_hosts_settings_and_the_screen() -> Result<()> {
    let (mut desk, file) = (Desk::new(), NamedTempFile::new()?);
    desk.host_says("\x1b[?3hearly").session.start_capture(Capture::Recording, file.path())?;
    desk.host_says(" late");
    let (stimuli, mut copy) = (recorded(file.path())?, terminal("v102", &[]));
    stimuli.iter().for_each(|stimulus| stimulus.apply(&mut copy, &mut drop));
    assert_eq!((copy.screen().cols(), copy.screen().text(0).as_str(), stimuli.len()), (132, "early late", 3));
    Ok(())
}

#[test]
fn a_reader_that_pauses_holds_the_host_back_and_loses_nothing() -> Result<()> {
    let mut pipe = Clogged::new()?;
    assert_eq!(pipe.desk.host_says("more").screen(), "");
    assert_eq!(pipe.desk.session.awaited_reader(), Some(&*pipe.path));
    let awaited = pipe.desk.session.interests().map(|interest| interest.map(|(_, flags)| flags));
    assert_eq!(awaited, [None, None, Some(PollFlags::POLLOUT), None]);

    let first = pipe.empty();
    assert_eq!(pipe.desk.serve().screen(), "more");
    assert_eq!(first + pipe.empty(), pipe.desk.session.intake.received());
    assert_eq!(pipe.desk.far_end().heard, [XOFF, XON]);
    Ok(())
}

#[test]
fn a_reader_that_has_caught_up_gets_the_rest_at_the_end() -> Result<()> {
    let mut pipe = Clogged::new()?;
    let owed = pipe.desk.session.intake.received() - pipe.empty();
    pipe.desk.session.stop_capture(Capture::Log)?;
    assert_eq!(pipe.empty(), owed);
    Ok(())
}

#[test]
fn a_reader_that_never_catches_up_is_named_after_the_hosts_last_words() -> Result<()> {
    let mut pipe = Clogged::new()?;
    pipe.desk.session.outlets.ending = Some(Ending { status: 0, message: Some("Goodbye".to_owned()) });
    assert_eq!(pipe.desk.session.ending(), None);
    let account = pipe.desk.session.finish(Duration::ZERO);
    assert!(account.is_short);
    let lack = format!("{} lacks its last ", pipe.path.display());
    assert!(matches!(&account.words[..], [first, last] if first == "Goodbye" && last.starts_with(&lack)));
    Ok(())
}

#[test]
fn a_transfer_that_is_cut_off_turns_only_success_into_failure() -> Result<()> {
    let folder = tempfile::tempdir()?;
    for (is_cut_off, status, expected) in [(false, 0, 0), (false, 3, 3), (true, 0, 1), (true, 3, 3)] {
        let Desk { mut session, .. } = Desk::new();
        if is_cut_off {
            session.download(Protocol::Zmodem, folder.path())?;
        }
        assert_eq!(session.close(status, Duration::ZERO), expected);
    }
    Ok(())
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_ends_the_capture_and_is_reported_at_once_and_again_at_the_end() -> Result<()> {
    for capture in [Capture::Log, Capture::Transcript] {
        let mut desk = Desk::new();
        desk.session.start_capture(capture, Path::new("/dev/full"))?;
        let told = desk.host_says("one\x1b[H\x1b[2J").host_says("two").told();
        assert_eq!(told, ["Stopped writing /dev/full: no space left on device"]);
        assert_eq!((desk.screen().as_str(), desk.session.captures().is_empty()), ("two", true));
        assert_eq!(desk.session.finish(Duration::ZERO).words, told);
    }
    Ok(())
}
