//! Connections that are made again.

use std::io::Write;
use std::net::{TcpListener, TcpStream};

use crate::network::{connect, listen, reset};
use crate::user::{User, folder, run};

pub fn accept(user: &mut User, listener: &TcpListener) -> TcpStream {
    listener.set_nonblocking(true).expect("no blocking");
    let mut accepted = None;
    user.until("a connection", |_| {
        accepted = listener.accept().ok();
        accepted.is_some()
    });
    let (server, _) = accepted.expect("a client");
    server.set_nonblocking(true).expect("no blocking");
    server
}

#[test]
fn the_screen_stays_and_telnet_starts_afresh() {
    let ((listener, port), folder) = (listen(), folder());
    std::fs::write(folder.path().join("config"), "reconnect = true").unwrap();
    let mut user = User::start(folder, &format!("--config config --telnet 127.0.0.1:{port}"), |_| ());
    let mut server = accept(&mut user, &listener);
    server.write_all(b"\xff\xfb\x01one \xff").unwrap();
    user.sees("one").sends(&mut server, b"\xff\xfd\x01");
    reset(server);
    let mut server = accept(&mut user, &listener);
    server.write_all(b"\xff\xfb\x01two").unwrap();
    user.sees("one two").sends(&mut server, b"\xff\xfd\x01");
}

#[test]
fn the_bar_says_why_the_link_is_down_and_quitting_works() {
    let (mut user, server) = connect("--reconnect --tcp");
    user.sees("q quit");
    drop(server);
    assert_eq!(user.sees("typing is dropped: connection refused").commands("q").status(), 0);
}

#[test]
fn a_hang_up_still_ends_the_run() {
    let (mut user, _server) = connect("--reconnect --tcp");
    assert_eq!(user.sees("q quit").commands("d").sees("hung up").status(), 0);
}

#[test]
fn a_program_cannot_be_reconnected() {
    let finished = run("script --reconnect -- true", "");
    assert!(finished.status == 2 && finished.err.contains("--reconnect needs"), "{}", finished.err);
}
