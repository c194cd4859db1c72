//! Telnet, TCP and SSH, against servers that the tests start on the loopback address.

use std::io::Write;
use std::net::{TcpListener, TcpStream};
use std::os::fd::AsRawFd;
use std::process::{Child, Command, Stdio};

use nix::sys::socket::{MsgFlags, send};

use crate::user::{User, folder};

pub fn listen() -> (TcpListener, u16) {
    let listener = TcpListener::bind("127.0.0.1:0").expect("a port");
    let port = listener.local_addr().expect("an address").port();
    (listener, port)
}

pub fn connect(option: &str) -> (User, TcpStream) {
    let (listener, port) = listen();
    let user = User::start(folder(), &format!("{option} 127.0.0.1:{port}"), |_| ());
    let (server, _) = listener.accept().expect("a client");
    server.set_nonblocking(true).expect("no blocking");
    (user, server)
}

/// Ends the server when the test does.
pub struct Server(pub Child);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn telnet_negotiates_and_says_when_the_server_closes() {
    let (mut user, mut server) = connect("-m v102 --telnet");
    user.sees("q quit").types("\r").commands("b").sees("Sent BREAK");
    let mut first = Vec::new();
    user.until("two things", |_| {
        std::io::Read::read_to_end(&mut server, &mut first).is_ok() || first.len() == 4
    });
    assert_eq!(first, b"\r\0\xff\xf3");
    server.write_all(b"\xff\xfd\x1f\xff\xfd\0").unwrap();
    user.sends(&mut server, b"\xff\xfb\x1f\xff\xfa\x1f\0\x50\0\x18\xff\xf0\xff\xfb\0");
    server.write_all(b"\x1b[?3h").unwrap();
    user.sends(&mut server, b"\xff\xfa\x1f\0\x84\0\x18\xff\xf0").types("\r").sends(&mut server, "\r");
    drop(server);
    assert_eq!(user.sees("connection closed by 127.0.0.1").status(), 0);
}

/// Closes with a reset.
pub fn reset(server: TcpStream) {
    socket2::SockRef::from(&server).set_linger(Some(std::time::Duration::ZERO)).expect("no lingering");
}

#[test]
fn a_reset_is_a_failure() {
    let (mut user, server) = connect("--tcp");
    user.sees("q quit");
    reset(server);
    assert_eq!(user.sees("was lost: connection reset").status(), 1);
}

#[test]
fn a_write_that_meets_the_reset_first_does_not_hide_it() {
    let (mut user, mut server) = connect("--char-delay 1 --pace 300 --tcp");
    server.write_all(b"<the last words of the host>").unwrap();
    user.sees("<").types("x".repeat(1000));
    reset(server);
    assert_eq!(user.sees("was lost: connection reset").status(), 1);
}

#[test]
fn telnets_own_commands_go_out() {
    let (listener, port) = listen();
    crate::user::run(&format!("script --telnet 127.0.0.1:{port}"), "key telnet-ip telnet-ao telnet-ayt");
    let mut sent = Vec::new();
    std::io::Read::read_to_end(&mut listener.accept().unwrap().0, &mut sent).unwrap();
    assert_eq!(sent, b"\xff\xf4\xff\xf5\xff\xf6");
}

#[test]
fn a_delay_does_not_split_telnets_new_line() {
    let (mut user, mut server) = connect("-m v102 --set new-line=on --char-delay 1 --telnet");
    user.sees("q quit").types("a\rb").sends(&mut server, "a\r\nb");
}

#[test]
fn a_synch_cancels_the_data_before_it_but_not_the_commands() {
    // The last byte is the urgent one, and servers differ in whether that is the Data Mark or its IAC.
    for (urgent, rest) in [(&b"\xff\xf2"[..], &b"fresh"[..]), (b"\xff", b"\xf2fresh")] {
        let (mut user, mut server) = connect("--telnet");
        server.write_all(b"<").unwrap();
        user.sees("<");
        send(server.as_raw_fd(), &[b"stale\xff\xfb\x01", urgent].concat(), MsgFlags::MSG_OOB).unwrap();
        server.write_all(rest).unwrap();
        user.sees("<fresh").sends(&mut server, b"\xff\xfd\x01");
    }
}

#[test]
fn bare_tcp_adds_and_removes_nothing() {
    let (mut user, mut server) = connect("--set encoding=latin1 --tcp");
    server.write_all(b"\xff\xfb").unwrap();
    user.sees("ÿû").types("ÿ\r").sends(&mut server, b"\xff\r");
}

#[test]
fn a_refused_connection_says_so() {
    // A client's own port is taken, and nothing listens on it.
    let (_listener, port) = listen();
    let client = TcpStream::connect(("127.0.0.1", port)).unwrap();
    let mut user = User::start(folder(), &format!("--telnet {}", client.local_addr().unwrap()), |_| ());
    assert_eq!(user.sees("connection refused").status(), 1);
}

#[test]
#[ignore = "needs simh"]
fn simh_serves_its_console_over_telnet() {
    let (folder, port) = (folder(), listen().1);
    // A PDP-8 program that echoes: KSF, JMP .-1, KRB, TLS, JMP .-4.
    let script = format!(
        "set console telnet={port}\nd 200 6031\nd 201 5200\nd 202 6036\nd 203 6046\nd 204 5200\ngo 200\n"
    );
    std::fs::write(folder.path().join("echo.ini"), script).unwrap();
    let mut simulator = Command::new("stdbuf");
    simulator
        .args(["-oL", "pdp8", "echo.ini"])
        .current_dir(folder.path())
        .stdin(Stdio::null())
        .stdout(Stdio::piped());
    let mut server = Server(simulator.spawn().unwrap());
    let mut lines = std::io::BufRead::lines(std::io::BufReader::new(server.0.stdout.take().unwrap()));
    assert!(lines.any(|line| line.unwrap().contains("Listening")));
    let mut user = User::start(folder, &format!("--telnet 127.0.0.1:{port}"), |_| ());
    user.sees("Connected to the PDP-8").until("an echo", |user| user.types("Q").screen().contains('Q'));
}

#[test]
#[ignore = "needs sshd, vim and ncurses-term"]
fn ssh_passes_term_to_a_host_with_its_stock_entry() {
    let sshd = crate::ssh::Sshd::start();
    let mut user = sshd.shell("", "echo \"$TERM [$TERMINFO]\" >text; vim -u NONE -N -n text");
    user.sees("vi200 []\n~").types("oedited\x1b:wq\r").finds("text", "vi200 []\nedited\n");
}

#[test]
fn baud_and_frame_describe_the_line_beyond_a_server() {
    for link in ["--tcp", "--telnet"] {
        let (mut user, mut server) = connect(&format!("--baud 1 --frame 7E1 {link}"));
        user.sees(" 1 7E1").types([b'x'; 100]).sends(&mut server, "xx").sees("Still sending");
        assert_eq!(user.commands("q").sees("not sent to the host").status(), 1);
    }
}
