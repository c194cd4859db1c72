//! What users stored with an earlier release still opens whole.
//!
//! Each folder of `tests/stored/` was made or accepted by its release, and is never made again: `first-release`
//! by commit a336894, and `second-release` by e54a4b3.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpListener;
use std::path::{Path, PathBuf};

use nix::sys::termios::BaudRate;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::pty::pty;
use crate::serial::speed;
use crate::user::{Finished, User, finish, folder, run, visterm};

const FIRST: &str = "first-release";
const SECOND: &str = "second-release";

fn stored(release: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(release)
}

/// A home with a copy of the release's files.
fn home(release: &str) -> TempDir {
    let home = folder();
    for file in fs::read_dir(stored(release)).expect("the stored files").flatten() {
        fs::copy(file.path(), home.path().join(file.file_name())).expect("room for a copy");
    }
    home
}

fn configured(home: &TempDir, options: &str, input: &str) -> Finished {
    finish(&mut visterm(home.path(), &format!("{options} --config config.toml")), input)
}

/// Asserts that `now` has every value of `then`. An object, at any depth, may have gained fields.
fn assert_kept(then: &Value, now: Option<&Value>, place: &str) {
    match (then, now) {
        (Value::Object(then), Some(Value::Object(now))) => {
            then.iter().for_each(|(name, then)| assert_kept(then, now.get(name), &format!("{place}.{name}")));
        }
        (Value::Array(then), Some(Value::Array(now))) if then.len() == now.len() => {
            for (index, then) in then.iter().enumerate() {
                assert_kept(then, now.get(index), &format!("{place}[{index}]"));
            }
        }
        _ => assert_eq!(now, Some(then), "{place}"),
    }
}

fn assert_settings(release: &str, options: &str, settings: &[&str]) {
    let listed = configured(&home(release), &format!("settings {options}"), "");
    assert_eq!((listed.status, listed.err.as_str()), (0, ""));
    for setting in settings {
        let is_listed = listed.out.lines().any(|line| line.split("  (").next() == Some(setting));
        assert!(is_listed, "{options} lacks {setting}:\n{}", listed.out);
    }
}

#[test]
fn a_recording_renders_to_json_with_every_field_that_it_had() {
    // Those of the second release have every kind of event between them, and each event leaves its mark.
    for (release, recording, frame) in [
        (FIRST, "recording.jsonl", "frame.json"),
        (SECOND, "wyse.jsonl", "wyse.json"),
        (SECOND, "switches.jsonl", "switches.json"),
        (SECOND, "entry.jsonl", "entry.json"),
        (SECOND, "plot.jsonl", "plot.json"),
    ] {
        let read = |name| fs::read_to_string(stored(release).join(name)).unwrap();
        let rendered = run("render --format json", read(recording));
        assert_eq!((rendered.status, rendered.err.as_str()), (0, ""), "{recording}");
        assert_kept(&read(frame).parse().unwrap(), Some(&rendered.out.parse().unwrap()), frame);
    }
}

#[test]
fn a_saved_profile_gives_its_model_and_settings() {
    assert_settings(FIRST, "--profile saved", &["charset = german", "theme = amber", "auto-lf = off"]);
    let saved = [
        r"answerback = desk\r",
        "attribute-reach = line",
        "columns = 132",
        "placement = top-left",
        "receive-newline = lf",
        r"shift-f2 = \e[help",
        "tab-stops = 10,25,40",
    ];
    assert_settings(SECOND, "--profile saved", &saved);
    let line = ["send-newline = crlf", r"f1 = menu\r", "encoding = latin1", "theme = green"];
    assert_settings(SECOND, "--profile line", &line);
    assert_settings(SECOND, "", &["placement = top-left", "tab-stops = 10,25,40"]);
}

#[test]
fn a_saved_profile_runs_its_command_under_its_term_and_size() {
    let ran = configured(&home(SECOND), "script --profile saved", "timeout 60\nwait \"132\"\nread 0 0 13\n");
    assert_eq!((ran.status, ran.out.as_str(), ran.err.as_str()), (0, "wyse60 24 132\n", ""));
}

#[test]
fn a_serial_profile_logs_in_and_has_its_speed_and_keys() {
    let home = home(SECOND);
    let (mut host, path) = pty();
    std::os::unix::fs::symlink(path, home.path().join("line")).unwrap();
    let mut user = User::start(home, "--config config.toml --profile line", |_| ());
    user.sees("Running the script");
    assert_eq!(speed(&host), BaudRate::B4800);
    host.write_all(b"login:").unwrap();
    user.sends(&mut host, "guest\r").sees("4800 7E1");
    // Up, F12, Ctrl-Up, F11, F1 and Return.
    user.types("\x1b[A\x1b[24~\x1b[1;5A\x1b[23~\x1bOP\r").sends(&mut host, "\x05\x1e\x1bJABmenu\r\r\n");
    host.write_all(b"\x13").unwrap();
    assert_eq!(user.sees("XOFF").types("\x01q").status(), 0);
    user.finds("transcript.txt", "login:\n");
}

#[test]
fn a_profile_for_a_remote_port_asks_for_its_speed() {
    const SET_2400_BAUD: &[u8] = b"\xff\xfa\x2c\x01\x00\x00\x09\x60\xff\xf0";
    let (home, server) = (home(SECOND), TcpListener::bind("127.0.0.1:0").unwrap());
    // The stored port may be anyone's, so the copy names the test's own.
    let config = home.path().join("config.toml");
    let address = server.local_addr().unwrap().to_string();
    fs::write(&config, fs::read_to_string(&config).unwrap().replace("127.0.0.1:2001", &address)).unwrap();
    server.set_nonblocking(true).unwrap();
    let mut user = User::start(home, "--config config.toml --profile remote", |_| ());
    let (mut port, mut got) = (None, Vec::new());
    user.until("a connection", |_| {
        port = server.accept().ok();
        port.is_some()
    });
    let (mut port, _) = port.unwrap();
    port.write_all(b"\xff\xfd\x2c").and_then(|()| port.set_nonblocking(true)).unwrap();
    user.until("the speed", |_| {
        let _ = port.read_to_end(&mut got);
        got.windows(SET_2400_BAUD.len()).any(|bytes| bytes == SET_2400_BAUD)
    });
}

#[test]
fn the_model_comes_from_the_top_level_or_a_profiles_file_of_entries() {
    for (options, then) in [
        ("", json!({"model": "wy50"})),
        ("--profile site", json!({"model": "terminfo:acme", "cols": 64, "rows": 16})),
    ] {
        let rendered = configured(&home(SECOND), &format!("render --format json {options}"), "");
        assert_eq!((rendered.status, rendered.err.as_str()), (0, ""));
        assert_kept(&then, Some(&rendered.out.parse().unwrap()), options);
    }
}

#[test]
fn a_script_runs_under_its_profile() {
    let ran = configured(&home(FIRST), "script --profile orders script.txt", "");
    assert_eq!((ran.status, ran.out.as_str()), (0, "Done\n[]\n"));
}

#[test]
fn a_script_matches_patterns_lends_the_line_and_moves_files() {
    let home = home(SECOND);
    let ran = configured(&home, "script --profile files script.txt", "");
    let printed = "CONNECT 2400\nReady\nGot hello\nLent ping!\n4 3\n";
    assert_eq!((ran.status, ran.out.as_str(), ran.err.as_str()), (3, printed, ""));
    assert_eq!(fs::read_to_string(home.path().join("block.txt")).unwrap(), "A".repeat(128));
}
