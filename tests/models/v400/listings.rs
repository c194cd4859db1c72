//! What leaves no mark on the screen, seen through `visterm trace` and `visterm keys`.

use std::io::Write;
use std::process::{Command, Stdio};

use super::check;

fn visterm(command: &str, input: &str) -> String {
    let mut child = Command::new(env!("CARGO_BIN_EXE_visterm"))
        .args([command, "-m", "v400"])
        .env("XDG_CONFIG_HOME", env!("CARGO_TARGET_TMPDIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("visterm starts");
    child.stdin.take().expect("a pipe").write_all(input.as_bytes()).expect("visterm reads");
    let output = child.wait_with_output().expect("visterm ends");
    assert!(output.status.success());
    String::from_utf8_lossy(&output.stdout).into_owned()
}

#[test]
fn the_silent_commands_of_tables_5_1_and_5_8_are_known_and_their_neighbours_are_not() {
    check(
        |bytes| visterm("trace", bytes).contains("unknown"),
        &[
            ("\0\x7f\x18\x1a", false),
            ("\x11", false),
            ("\x13", false),
            ("\x1b[?4h", false),
            ("\x1b[?8l", false),
            ("\x1b[?3h\x1b[?3h", false),
            ("\x1b[13p", true),
            ("\x01", true),
            ("\x0b", true),
            ("\x1b[8h", true),
            ("\x1b[?10h", true),
        ],
    );
}

#[test]
fn the_keys_of_chapter_4_are_listed() {
    let listing = visterm("keys", "");
    let listed = |key: &str| listing.lines().any(|line| line.split(' ').next() == Some(key));
    check(
        listed,
        &[("send", true), ("erase-field", true), ("shift-home", true), ("f12", true), ("f13", false)],
    );
}
