//! `--script` in a live run.

use std::io::Write;
use std::net::{TcpListener, TcpStream};

use crate::network::listen;
use crate::reconnect::accept;
use crate::user::{User, folder};

fn start(lines: &str) -> (User, TcpStream, TcpListener) {
    start_as("v200", lines)
}

/// The script is named by a profile, and lies in the home directory.
fn start_as(model: &str, lines: &str) -> (User, TcpStream, TcpListener) {
    let ((listener, port), folder) = (listen(), folder());
    let home = folder.path().to_owned();
    std::fs::write(home.join("login"), lines).expect("a file");
    std::fs::write(home.join("config"), "[profile.bbs]\nscript = \"~/login\"").expect("a file");
    let options = format!("-m {model} --config config --profile bbs --reconnect --tcp 127.0.0.1:{port}");
    let mut user = User::start(folder, &options, |command| _ = command.env("HOME", home));
    let server = accept(&mut user, &listener);
    (user, server, listener)
}

#[test]
fn the_script_logs_in_and_hands_the_keyboard_over() {
    let (mut user, mut server, _listener) = start("wait \"name:\"\nscreen\ntype \"me\"");
    user.sees("Running the script");
    server.write_all(b"name:").unwrap();
    user.sends(&mut server, "me").sees("q quit").types("x").sends(&mut server, "x");
}

#[test]
fn a_key_cancels_the_script_and_is_not_sent() {
    let (mut user, mut server, _listener) = start("wait \"name:\"\ntype \"me\"");
    user.sees("Running the script").types("x").sees("Script cancelled");
    server.write_all(b"name:").unwrap();
    user.sees("name:").types("y").sends(&mut server, "y");
}

#[test]
fn the_prefix_works_while_the_script_runs() {
    let (mut user, _server, _listener) = start("wait \"name:\"");
    assert_eq!(user.sees("Running the script").commands("q").status(), 0);
}

#[test]
fn a_failure_is_shown_and_hands_the_keyboard_over() {
    let (mut user, mut server, _listener) = start("timeout 1\nwait \"never\"");
    user.sees("line 2: timed out after 1 s").types("x").sends(&mut server, "x");
}

#[test]
fn the_script_runs_again_on_a_new_connection_and_ignores_the_old_text() {
    let (mut user, mut server, listener) = start("type \"a\"\nwait \"name:\"\ntype \"me\"");
    user.sends(&mut server, "a");
    server.write_all(b"name:").unwrap();
    user.sends(&mut server, "me");
    drop(server);
    let mut server = accept(&mut user, &listener);
    // The terminal's answer to ESC Z would come after anything that was typed too soon.
    user.sends(&mut server, "a");
    server.write_all(b"\x1bZ").unwrap();
    user.sends(&mut server, "\x1b/K");
    server.write_all(b"name:").unwrap();
    user.sends(&mut server, "me");
}

#[test]
fn a_new_connection_ends_the_old_ones_keyboard_lock_and_transparent_print() {
    let (mut user, mut server, listener) = start_as("tvi924", "wait \"name:\"\ntype \"me\"");
    server.write_all(b"old\x1b#\x1b`").unwrap();
    user.sees("old");
    drop(server);
    let mut server = accept(&mut user, &listener);
    server.write_all(b"name:").unwrap();
    user.sends(&mut server, "me");
}

#[test]
fn a_mistake_is_reported_before_the_host_is_started() {
    let folder = folder();
    std::fs::write(folder.path().join("login"), "wiat \"x\"").unwrap();
    let mut user = User::start(folder, "--script login -- no-such-program", |_| ());
    assert_eq!(user.sees("login, line 1").status(), 2);
}
