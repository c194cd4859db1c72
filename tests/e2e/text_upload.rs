//! Uploading text: its progress, its cancel, and the account of what was not sent.

use std::io::Read;

use crate::far_shell::put;
use crate::network::{connect, listen};
use crate::serial::attach;
use crate::user::{Finished, User, finish, folder, listener, visterm};

/// After each line, a pause that outlasts the test.
const SLOW: &str = "--line-delay 600000";
const LINES: &str = "one\ntwo\nsix\n";

fn upload(user: &mut User) -> &mut User {
    put(user, "note", LINES);
    user.commands("Utext\rnote\r")
}

/// A script that uploads `text`, and then waits for the host to end.
fn scripted(options: &str, text: impl AsRef<[u8]>, host: &[&str]) -> Finished {
    let home = folder();
    std::fs::write(home.path().join("note"), text).expect("a file");
    let lines = "wait \"ready\"\nupload text \"note\"\nwait exit\nscreen";
    finish(visterm(home.path(), &format!("script --timeout 100 {options} -")).args(host), lines)
}

#[test]
fn a_script_fails_if_the_host_ends_before_the_text_does() {
    let failed = scripted(SLOW, LINES, &["--", "sh", "-c", "echo ready; read line"]);
    assert!(failed.status == 1 && failed.err.matches("not sent: 8 of 12").count() == 1, "{}", failed.err);
}

#[test]
fn a_script_fails_if_the_connection_closes_on_text_that_has_no_delays() {
    let (server, port) = listen();
    let host = std::thread::spawn(move || {
        let (mut client, _) = server.accept().unwrap();
        std::io::Write::write_all(&mut client, b"ready").unwrap();
        client.read_exact(&mut [0]).unwrap();
    });
    let failed = scripted(&format!("--tcp 127.0.0.1:{port}"), "x".repeat(1 << 20), &[]);
    host.join().unwrap();
    assert!(failed.status == 1 && failed.err.contains("bytes not sent"), "{}", failed.err);
}

#[test]
fn a_live_run_fails_if_the_host_ends_before_the_text_does() {
    let (mut user, mut server) = connect(&format!("{SLOW} --tcp"));
    upload(user.sees("q quit")).sends(&mut server, "one\r");
    drop(server);
    assert_eq!(
        user.sees("visterm: the transfer failed: the host went away; bytes not sent: 8 of").status(),
        1
    );
}

#[test]
fn a_few_keys_that_are_left_over_are_no_failure() {
    let mut user = User::shell(SLOW, "echo ready; read line");
    assert_eq!(user.sees("ready").types("one\rtwo").status(), 0);
}

#[test]
fn the_bar_has_the_progress_under_the_echo_and_esc_or_unlock_or_reset_cancels() {
    for key in ["\x1b", "\x1du", "\x1dr"] {
        let mut user = User::shell(SLOW, "echo ready; cat");
        upload(user.sees("ready")).sees("one\none").sees("note [####........] 33%").sees("Esc cancels");
        assert_eq!(user.types(key).sees("bytes not sent: 8 of 12").commands("q").status(), 0);
    }
}

#[test]
fn a_cancel_drops_the_text_and_keeps_what_was_typed_behind_it() {
    let (mut user, mut host) = attach("--flow xon");
    std::io::Write::write_all(&mut host, b"\x13").unwrap();
    upload(user.sees("XOFF")).sees("Esc cancels").types("mine\x03").sees("not sent: 12 of 12");
    std::io::Write::write_all(&mut host, b"\x11").unwrap();
    user.sends(&mut host, "mine");
}

#[test]
fn cancelling_a_script_stops_its_text() {
    let home = folder();
    std::fs::write(home.path().join("note"), LINES).unwrap();
    std::fs::write(home.path().join("login"), "wait \"ready\"\nupload text \"note\"").unwrap();
    let options = format!("{SLOW} --script login -- sh -c");
    let mut user = User::start(home, &options, |command| _ = command.arg(listener("")));
    user.finds("got", "one\r").types("x").sees("cancelled; bytes not sent: 8 of 12");
}

#[test]
fn quitting_before_the_text_has_gone_is_a_failure() {
    let mut user = User::shell(SLOW, "echo ready; cat");
    assert_eq!(upload(user.sees("ready")).sees("33%").commands("q").sees("not sent: 8 of 12").status(), 1);
}

/// The first two bytes would pass for UTF-8.
#[test]
fn bytes_that_are_not_utf_8_are_in_the_terminals_own_encoding() {
    for encoding in ["cp437", "latin1"] {
        let host = ["--", "sh", "-c", "stty raw -echo; echo ready; head -c 4 | od -An -tx1"];
        let done = scripted(&format!("--set encoding={encoding}"), b"\xc4\xbf\x82\r\n\x1aold\0", &host);
        assert!(done.out.contains("c4 bf 82 0d"), "{}{}", done.out, done.err);
    }
}

#[test]
fn raw_bytes_wait_for_telnet_to_agree_to_binary() {
    let (mut user, mut server) = connect("--telnet");
    put(user.sees("q quit"), "boot", b"\r\n\xff\r");
    user.commands("Uraw\rboot\r").sends(&mut server, b"\xff\xfb\0\xff\xfd\0");
    std::io::Write::write_all(&mut server, b"\xff\xfd\0\xff\xfb\0").unwrap();
    user.sends(&mut server, b"\r\n\xff\xff\r\xff\xfc\0\xff\xfe\0");
}
