//! Refusals, resets and urgent data, as Linux reports them.

use std::io::ErrorKind;

use nix::poll::PollFlags;
use socket2::SockRef;

use super::*;
use crate::link::testing::{await_event, until};

/// Resets the connection, and waits until the link's socket knows.
fn reset(server: TcpStream, link: &Network) {
    SockRef::from(&server).set_linger(Some(Duration::ZERO)).expect("no lingering");
    drop(server);
    await_event(link.fd().expect("a socket"), PollFlags::POLLHUP);
}

/// Sends more than a server that does not read can take, and says how much the link took.
fn flood(link: &mut Network) -> usize {
    SockRef::from(&link.fd().expect("a socket")).set_send_buffer_size(1 << 17).expect("a smaller buffer");
    link.fill()
}

#[test]
fn a_host_that_is_not_up_is_a_failure_unless_the_link_reconnects() {
    let (socket, address) = not_up_yet();
    assert_eq!(
        refusal(dial(address, None, false)),
        format!("cannot connect to {address}: connection refused")
    );
    let mut link = dial(address, None, true).expect("a link that waits");
    assert_eq!(link.outage(), Some("connection refused"));
    socket.listen(1).expect("a listener");
    assert!(matches!(link.news(), Received::Reconnected));
}

#[test]
fn a_reset_is_a_failure_whether_a_read_or_a_write_meets_it() {
    for typed in [&b""[..], b"late"] {
        let (mut link, mut server) = connect(None);
        let address = server.local_addr().expect("an address");
        server.write_all(b"bye").expect("last words");
        reset(server, &link);
        typed.chunks(2).for_each(|keys| link.types(keys));
        link.hears(b"bye");
        let message = Some(format!("the connection to {address} was lost: connection reset by peer"));
        assert_eq!(link.ending(), Ending { status: 1, message });
        assert_eq!(link.lost(), typed.len());
    }
}

#[test]
fn typing_after_the_host_has_closed_is_lost_but_is_no_failure() {
    let (mut link, server) = connect(None);
    drop(server);
    await_event(link.fd().expect("a socket"), PollFlags::POLLIN);
    until("a write that fails", || link.send(b"x").is_ok() && link.lost() > 0);
    assert_eq!(link.ending().status, 0);
}

#[test]
fn what_waits_when_the_connection_fails_is_lost() {
    let (mut link, server) = connect(Some(telnet()));
    let taken = flood(&mut link);
    reset(server, &link);
    let waiting = link.in_flight();
    assert!((2 * LONGEST_SEND..taken).contains(&waiting), "{waiting} of {taken} wait");
    assert_eq!(link.lost(), 0);
    assert_eq!((link.ending().status, link.lost(), link.in_flight()), (1, waiting, 0));
}

#[test]
fn closing_is_orderly_unless_bytes_that_were_reported_as_not_sent_would_follow() {
    for (is_flooded, end) in [(false, Ok(())), (true, Err(ErrorKind::ConnectionReset))] {
        let (mut link, mut server) = connect(None);
        if is_flooded {
            flood(&mut link);
        }
        drop(link);
        await_event(&server, if is_flooded { PollFlags::POLLHUP } else { PollFlags::POLLIN });
        assert_eq!(server.read_to_end(&mut Vec::new()).map(drop).map_err(|error| error.kind()), end);
    }
}

/// RFC 854: the Data Mark is sent as urgent data.
#[test]
fn a_synch_drops_the_output_before_it_but_not_the_commands() {
    let (mut link, mut server) = connect(Some(telnet()));
    SockRef::from(&server).send_out_of_band(b"dropped\xff\xfb\x01\xff\xf2").expect("a Synch");
    server.write_all(b"shown").expect("output");
    link.hears(b"shown");
    link.types(b"");
    gets(server, b"\xff\xfd\x01");
}
