//! A slow reader loses nothing, and a run that does lose something fails.

use std::fs::File;
use std::io::Read;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use crate::user::{Finished, User, finish, folder, visterm};

/// Far more than a pipe holds. Its last word is in none of our messages.
const FLOOD: &str = "stty raw -echo; seq 50000 & head -c 1 >got; wait; printf FINIS; cat";

/// The reading end of a new pipe called `pipe`.
fn pipe(folder: &Path) -> File {
    let path = folder.join("pipe");
    nix::unistd::mkfifo(&path, nix::sys::stat::Mode::S_IRWXU).expect("a pipe");
    File::options().read(true).custom_flags(nix::libc::O_NONBLOCK).open(path).expect("a reader")
}

fn held_back(option: &str) -> (User, File) {
    let home = folder();
    let reader = pipe(home.path());
    let mut user = User::start(home, &format!("{option} pipe -- sh -c"), |command| _ = command.arg(FLOOD));
    user.sees("waits for the reader of pipe");
    (user, reader)
}

/// What the reader gets after a pause, in which the keys and the prefix are tried.
fn after_a_pause(option: &str) -> String {
    let ((mut user, mut reader), mut got) = (held_back(option), Vec::new());
    user.types("x").finds("got", "x").commands("o");
    // The prefix's hint names Set-Up too.
    user.until("Set-Up", |user| user.screen().contains("Set-Up") && !user.screen().contains("all keys"));
    user.types("\x03");
    user.until("the end of the flood", |user| {
        let _ = reader.read_to_end(&mut got);
        user.screen().contains("FINIS")
    });
    user.commands("q").until("the end of the pipe", |_| reader.read_to_end(&mut got).is_ok());
    assert_eq!(user.status(), 0);
    String::from_utf8(got).expect("text")
}

fn flood() -> String {
    (1..=50000).map(|number| format!("{number}\n")).chain(["FINIS".into()]).collect()
}

#[test]
fn a_log_keeps_everything_for_a_reader_that_pauses() {
    assert!(after_a_pause("--log") == flood());
}

#[test]
fn a_recording_keeps_everything_for_a_reader_that_pauses() {
    let tape = after_a_pause("--record");
    let events = tape.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let host: String = events.filter_map(|event| event["host"].as_str().map(str::to_owned)).collect();
    assert!(host == flood());
}

#[test]
fn quitting_before_the_reader_has_all_is_a_failure() {
    let (mut user, _reader) = held_back("--log");
    assert_eq!(user.commands("q").sees("pipe lacks its last").status(), 1);
}

#[test]
fn a_reader_that_leaves_frees_the_host_and_fails_the_run() {
    let (mut user, _) = held_back("--record");
    assert_eq!(user.sees("Stopped writing pipe").types("x").sees("FINIS").commands("q").status(), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn a_script_whose_recording_or_log_is_lost_fails() {
    for option in ["--record", "--log"] {
        let done = crate::user::run(&format!("script {option} /dev/full - -- echo hello"), "wait exit");
        assert!(done.status == 1 && done.err.contains("/dev/full: no space left"), "{}", done.err);
    }
}

fn print(options: &str, status: u8) -> Finished {
    let (home, host) = (folder(), format!(r"printf '\033Wjob\033X'; exit {status}"));
    let mut command = visterm(home.path(), &format!("script {options} - -- sh -c"));
    finish(command.arg(host).env("TMPDIR", home.path()), "wait exit")
}

#[test]
fn a_job_that_misses_its_printer_fails_the_script_but_having_no_printer_does_not() {
    let failing = "--printer-command false";
    for (options, hosts, ours) in [(failing, 0, 1), (failing, 5, 5), ("", 0, 0)] {
        let done = print(options, hosts);
        assert!(done.status == ours && done.err.contains("is saved"), "{options}: {}", done.err);
    }
}
