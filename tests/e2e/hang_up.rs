//! The terminal hangs up (Visual 102 Reference Manual, 3.8.3.3 and 4.3).

use std::io::{Read, Write};
use std::net::TcpListener;

use crate::network::connect;
use crate::user::{User, run};

const ENABLED: &str = "-m v102 --set disconnect-character=on";

#[test]
fn the_disconnect_character_closes_a_connection_after_the_replies() {
    for link in ["--tcp", "--telnet"] {
        let (mut user, mut server) = connect(&format!("{ENABLED} --char-delay 5 {link}"));
        server.write_all(b"\x1b[5n\x04").unwrap();
        user.sends(&mut server, "\x1b[0n");
        assert_eq!(user.sees("the terminal hung up on 127.0.0.1").status(), 0);
    }
}

#[test]
fn the_disconnect_character_sends_a_program_sighup() {
    let script = r"trap 'echo hup >got; exit' HUP; printf '\004'; while :; do sleep 0.1; done";
    let mut user = User::shell(ENABLED, script);
    assert_eq!(user.sees("the terminal hung up on the program").finds("got", "hup\n").status(), 129);
}

#[test]
fn shifted_break_sends_eot_before_it_hangs_up() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let options = format!("script - {ENABLED} --tcp {}", listener.local_addr().unwrap());
    let finished = run(&options, "key return shift-break\nwait exit\n");
    assert!(finished.err.contains("the terminal hung up"), "{}", finished.err);
    let mut got = Vec::new();
    listener.accept().unwrap().0.read_to_end(&mut got).unwrap();
    assert_eq!(got, b"\r\x04");
}
