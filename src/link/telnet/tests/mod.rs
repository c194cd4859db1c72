mod remote_port;

use super::*;
use crate::link::testing::SCREEN;

fn plain() -> Telnet {
    Telnet::new("vi200", None, SCREEN)
}

/// Takes all that waits to be sent once the server has said this.
fn answer(telnet: &mut Telnet, from_server: &[u8]) -> Vec<u8> {
    telnet.decode(&mut from_server.to_vec());
    sent(telnet)
}

fn sent(telnet: &mut Telnet) -> Vec<u8> {
    std::mem::take(&mut telnet.unsent)
}

/// The data that comes of `from_server` a byte at a time, and all that is sent once `typed` is.
fn exchange(from_server: &[u8], typed: &[u8]) -> (Vec<u8>, Vec<u8>) {
    let mut telnet = plain();
    let data = from_server.iter().copied().filter(|&byte| telnet.decode(&mut [byte]) == 1).collect();
    telnet.encode(typed);
    (data, telnet.unsent)
}

#[test]
fn line_mode_is_refused_and_the_rest_accepted() {
    let (data, sent) = exchange(b"\xff\xfb\x22\xff\xfb\x03\xff\xfb\x01\xff\xfb\0\xff\xfd\0", b"\r");
    assert_eq!(
        (&data[..], &sent[..]),
        (&b""[..], &b"\xff\xfe\x22\xff\xfd\x03\xff\xfd\x01\xff\xfd\0\xff\xfb\0\r"[..])
    );
}

#[test]
fn the_terminal_type_follows_the_model_unless_the_user_chose_one() {
    for (chosen, given) in [(None, "\0tvi924"), (Some("vt52".to_owned()), "\0vt52")] {
        let mut telnet = Telnet::new("vi200", chosen, SCREEN);
        telnet.model_changed("tvi924");
        telnet.decode(&mut [IAC, DO, TERMINAL_TYPE, IAC, SB, TERMINAL_TYPE, SEND, IAC, SE]);
        assert!(telnet.unsent.ends_with(&[given.as_bytes(), &[IAC, SE]].concat()));
    }
}

#[test]
fn what_changes_nothing_gets_no_answer() {
    assert_eq!(
        exchange(b"\xff\xfb\x01\xff\xfb\x01\xff\xfe\x22\xff\xfc\x22\xff\xfc\x01", b"").1,
        b"\xff\xfd\x01\xff\xfe\x01"
    );
}

#[test]
fn iac_is_doubled_and_a_bare_return_has_a_nul_both_ways() {
    assert_eq!(
        exchange(b"a\xff\xffb\r\0\0\xff\xf2c", b"\xff\r\r\n"),
        (b"a\xffb\r\0c".to_vec(), b"\xff\xff\r\0\r\n".to_vec())
    );
}

#[test]
fn the_terminal_type_and_window_size_are_given_on_request() {
    let (_, sent) = exchange(b"\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0\xff\xfd\x1f", b"");
    assert_eq!(sent, b"\xff\xfb\x18\xff\xfa\x18\0vi200\xff\xf0\xff\xfb\x1f\xff\xfa\x1f\0\x50\0\x18\xff\xf0");
}

#[test]
fn the_terminal_type_is_given_only_once_agreed_and_only_when_asked_for() {
    let mut telnet = plain();
    assert_eq!(answer(&mut telnet, b"\xff\xfa\x18\x01\xff\xf0"), b"");
    assert_eq!(answer(&mut telnet, b"\xff\xfd\x18\xff\xfa\x20\x01\xff\xf0"), b"\xff\xfb\x18");
}

/// RFC 1073.
#[test]
fn a_new_size_is_sent_only_once_agreed_and_has_its_iac_doubled() {
    let mut telnet = plain();
    telnet.resize(WindowSize { cols: 132, rows: 24 });
    assert_eq!(answer(&mut telnet, b"\xff\xfd\x1f"), b"\xff\xfb\x1f\xff\xfa\x1f\0\x84\0\x18\xff\xf0");
    telnet.resize(WindowSize { cols: 255, rows: 256 });
    assert_eq!(sent(&mut telnet), b"\xff\xfa\x1f\0\xff\xff\x01\0\xff\xf0");
}

#[test]
fn plain_telnet_asks_for_nothing_and_refuses_to_echo_or_to_set_a_port() {
    let mut telnet = plain();
    telnet.start();
    assert_eq!(answer(&mut telnet, &[IAC, DO, ECHO, IAC, DO, 44]), [IAC, WONT, ECHO, IAC, WONT, 44]);
    assert!(!telnet.is_port_refused());
}

#[test]
fn a_new_connection_forgets_the_options_and_half_a_command() {
    let mut telnet = plain();
    telnet.decode(&mut [IAC, WILL, ECHO, IAC, SB]);
    telnet.start();
    assert_eq!(answer(&mut telnet, &[IAC, WILL, ECHO]), [IAC, DO, ECHO]);
}

#[test]
fn in_binary_a_nul_after_a_return_is_data() {
    assert_eq!(exchange(b"\xff\xfb\0\r\0", b"").0, b"\r\0");
}

/// The codes are those of RFC 854.
#[test]
fn each_signal_is_one_command() {
    let cases = [
        (LineSignal::Break, &[255, 243][..]),
        (LineSignal::LongBreak, &[255, 243]),
        (LineSignal::InterruptProcess, &[255, 244]),
        (LineSignal::AbortOutput, &[255, 245]),
        (LineSignal::AreYouThere, &[255, 246]),
        (LineSignal::Disconnect, &[]),
    ];
    for (signal, command) in cases {
        let mut telnet = plain();
        telnet.signal(signal, Switch::On);
        telnet.signal(signal, Switch::Off);
        assert_eq!(telnet.unsent, command, "{signal:?}");
    }
}

#[test]
fn a_server_that_does_not_read_gets_no_answers_beyond_the_limit() {
    for (waiting, answered) in [(MOST_UNSENT - 1, 3), (MOST_UNSENT, 0)] {
        let mut telnet = Telnet { unsent: vec![0; waiting], ..plain() };
        assert_eq!(answer(&mut telnet, &[IAC, DO, ECHO].repeat(2)).len(), waiting + answered);
    }
}

#[test]
fn only_the_start_of_an_endless_subnegotiation_is_kept() {
    let mut telnet = plain();
    assert_eq!(telnet.decode(&mut [&[IAC, SB][..], &[b'x'; 1000]].concat()), 0);
    assert_eq!(telnet.subnegotiation.len(), MOST_KEPT);
}
