use super::*;

/// The data that comes of `from_server` a byte at a time, and all that is sent once `typed` is.
fn exchange(from_server: &[u8], typed: &[u8]) -> (Vec<u8>, Vec<u8>) {
    let mut telnet = Telnet::new("vi200", None, WindowSize { cols: 80, rows: 24 });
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
        let mut telnet = Telnet::new("vi200", chosen, WindowSize { cols: 80, rows: 24 });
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
