//! Connections that are made again.

use std::io::Write;
use std::net::{SocketAddr, TcpListener, TcpStream};

use socket2::{Domain, Socket, Type};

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
fn a_failed_transfer_can_still_be_read_once_the_link_is_back() {
    let (listener, port) = listen();
    let mut user = User::start(folder(), &format!("--reconnect --tcp 127.0.0.1:{port}"), |_| ());
    let mut server = accept(&mut user, &listener);
    server.write_all(b"hello").unwrap();
    user.sees("hello").commands("Dzmodem\r").sees("Waiting for the host");
    drop(server);
    user.sees("Transfer failed: the host went away. Connected again");
}

/// A port that is taken, and refuses connections until it is told to listen.
fn not_up_yet() -> (Socket, SocketAddr) {
    let socket = Socket::new(Domain::IPV4, Type::STREAM, None).expect("a socket");
    socket.bind(&SocketAddr::from(([127, 0, 0, 1], 0)).into()).expect("a port");
    let address = socket.local_addr().ok().and_then(|address| address.as_socket()).expect("an address");
    (socket, address)
}

#[test]
fn a_host_that_is_not_up_yet_is_waited_for_and_then_the_script_runs() {
    let ((socket, address), folder) = (not_up_yet(), folder());
    std::fs::write(folder.path().join("login"), "type \"me\"").unwrap();
    let mut user = User::start(folder, &format!("--reconnect --script login --tcp {address}"), |_| ());
    user.sees("typing is dropped: connection");
    socket.listen(1).unwrap();
    let mut server = accept(&mut user, &socket.into());
    user.sends(&mut server, "me");
}

#[test]
fn a_script_gives_up_on_a_host_that_does_not_come_up() {
    let (_socket, address) = not_up_yet();
    let failed = run(&format!("script --reconnect --timeout 1 --tcp {address}"), "screen");
    assert!(failed.status == 1 && failed.err.contains("cannot connect to 127.0.0.1"), "{}", failed.err);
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
