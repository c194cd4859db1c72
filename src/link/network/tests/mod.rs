#[cfg(target_os = "linux")]
mod failures;

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};

use super::*;
use crate::link::testing::{AGES, SCREEN, Served, gets, is_due_in, port, refusal, wait_for};
use crate::settings::ModemOutputs;

/// A server's agreement to RFC 2217, and its answers for 9600 8N1 with no flow control.
pub const AGREE: &[u8] = b"\xff\xfd\x2c";
pub const SETTINGS: &[u8] = b"\xff\xfa\x2c\x65\0\0\x25\x80\xff\xf0\xff\xfa\x2c\x66\x08\xff\xf0\
    \xff\xfa\x2c\x67\x01\xff\xf0\xff\xfa\x2c\x68\x01\xff\xf0\xff\xfa\x2c\x69\x01\xff\xf0";
pub const REFUSE: &[u8] = b"\xff\xfe\x2c";

pub fn listen() -> (TcpListener, SocketAddr) {
    let listener = TcpListener::bind("127.0.0.1:0").expect("a port");
    listener.set_nonblocking(true).expect("no blocking");
    let address = listener.local_addr().expect("its address");
    (listener, address)
}

pub fn accept(listener: &TcpListener) -> TcpStream {
    let (server, _) = wait_for("a connection", || listener.accept().ok());
    server.set_nonblocking(true).and_then(|()| server.set_nodelay(true)).expect("no waiting");
    server
}

/// A port that is taken, and refuses connections until it is told to listen.
#[cfg(target_os = "linux")]
pub fn not_up_yet() -> (socket2::Socket, SocketAddr) {
    let socket = socket2::Socket::new(socket2::Domain::IPV4, socket2::Type::STREAM, None).expect("a socket");
    socket.bind(&SocketAddr::from(([127, 0, 0, 1], 0)).into()).expect("a port");
    let address = socket.local_addr().ok().and_then(|address| address.as_socket()).expect("its address");
    (socket, address)
}

fn telnet() -> Telnet {
    Telnet::new("vt52", None, SCREEN)
}

pub fn rfc2217() -> Telnet {
    telnet().with_port(port(9600, "8N1"), Flow::None, ModemOutputs::default())
}

fn dial(address: SocketAddr, telnet: Option<Telnet>, reconnects: bool) -> Result<Network> {
    Network::connect(Address::parse(&address.to_string(), None)?, telnet, reconnects)
}

/// Connects to a server that starts by saying `greeting`.
fn call(
    telnet: Option<Telnet>,
    reconnects: bool,
    greeting: &[u8],
) -> (Result<Network>, TcpStream, TcpListener) {
    let (listener, address) = listen();
    let caller = std::thread::spawn(move || dial(address, telnet, reconnects));
    let mut server = accept(&listener);
    server.write_all(greeting).expect("a greeting");
    (caller.join().expect("no panic"), server, listener)
}

fn connect(telnet: Option<Telnet>) -> (Network, TcpStream) {
    let (link, server, _) = call(telnet, false, b"");
    (link.expect("a connection"), server)
}

/// A remote port that has been set, and whose host has said `early` meanwhile.
fn remote_port(reconnects: bool, early: &[u8]) -> (Network, TcpStream, TcpListener) {
    let (link, mut server, listener) = call(Some(rfc2217()), reconnects, &[early, AGREE, SETTINGS].concat());
    // Three requests of 3 bytes, the speed in 10, and four settings and DTR in 7 each.
    wait_for("the requests", || server.peek(&mut [0; 64]).ok().filter(|&count| count == 54));
    server.read_exact(&mut [0; 54]).expect("the requests");
    (link.expect("a connection"), server, listener)
}

impl Network {
    fn step_in(&mut self, wait: Duration) {
        let State::Down { next_step, .. } = &mut self.state else { panic!("the link is not down") };
        *next_step = Instant::now() + wait;
    }
}

#[test]
fn bare_tcp_passes_every_byte_as_it_is_until_the_host_closes() {
    let (mut link, mut server) = connect(None);
    let address = server.local_addr().expect("an address");
    assert!(matches!(link.turn(&mut [0]), Received::Nothing));
    assert!(link.fd().is_some() && link.wake_at().is_none() && link.trouble().is_none());
    assert_eq!(link.place(), Some(address.to_string()));
    link.types(b"\xff\r");
    gets(&server, b"\xff\r");
    server.write_all(b"\xff\xfd\x01\r\0").expect("output");
    drop(server);
    link.hears(b"\xff\xfd\x01\r\0");
    let closed = Ending { status: 0, message: Some(format!("connection closed by {address}")) };
    assert_eq!([link.ending(), link.ending()], [closed.clone(), closed]);
    assert_eq!(link.lost(), 0);
}

#[test]
fn each_kind_of_connection_says_what_it_can_do() {
    let traits = |link: &Network| {
        let port = [link.has_port(), link.keeps_its_speed(), link.modem_status().is_some()];
        (link.is_telnet(), link.spoils_controls(), link.indivisible(b"\r\n"), link.indivisible(b"\ra"), port)
    };
    assert_eq!(traits(&connect(None).0), (false, false, 1, 1, [false; 3]));
    assert_eq!(traits(&connect(Some(telnet())).0), (true, true, 2, 1, [false; 3]));
    assert_eq!(traits(&remote_port(false, b"\xff\xfb\0").0), (true, false, 2, 1, [true; 3]));
}

#[test]
fn a_break_needs_telnet_and_a_modem_line_a_remote_port() {
    assert!(refusal(connect(None).0.signal(LineSignal::Break, Switch::On)).contains("--telnet"));
    let (mut link, server) = connect(Some(telnet()));
    assert!(refusal(link.set_modem_line(ModemLine::Dtr, Switch::Off)).contains("--rfc2217"));
    link.signal(LineSignal::Break, Switch::On).expect("a break");
    assert!(link.is_sending() && link.in_flight() == 2);
    link.types(b"");
    gets(server, b"\xff\xf3");
    assert!(!link.is_sending() && link.in_flight() == 0);
}

#[test]
fn a_telnet_server_is_told_the_present_model_and_size() {
    let (mut link, mut server) = connect(Some(telnet()));
    link.model_changed("wy60", "wyse60");
    link.resize(WindowSize { cols: 132, rows: 43 });
    server.write_all(b"\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0\xff\xfd\x1flogin:").expect("requests");
    link.hears(b"login:");
    link.types(b"");
    gets(server, b"\xff\xfb\x18\xff\xfa\x18\0wyse60\xff\xf0\xff\xfb\x1f\xff\xfa\x1f\0\x84\0\x2b\xff\xf0");
}

#[test]
fn a_transfer_waits_for_the_answer_about_binary() {
    let (mut link, mut server) = connect(Some(telnet()));
    link.set_binary(Switch::On);
    assert!(link.is_negotiating());
    server.write_all(b"\xff\xfd\0\xff\xfb\0.").expect("an agreement");
    link.hears(b".");
    assert!(!link.is_negotiating() && !link.spoils_controls());
}

#[test]
fn a_long_paste_goes_in_pieces_that_never_part_a_return_from_its_line_feed() {
    let (mut link, server) = connect(Some(telnet()));
    for length in LONGEST_SEND - 3..LONGEST_SEND + 3 {
        let paste = [&vec![b'x'; length][..], b"\r\nand the next line"].concat();
        let taken = link.send(&paste).expect("a write");
        assert!(taken < paste.len());
        link.types(&paste[taken..]);
        gets(&server, &paste);
    }
}

#[test]
fn nothing_more_is_taken_while_a_whole_piece_waits() {
    let (mut link, _server) = connect(Some(telnet()));
    link.telnet.iter_mut().for_each(|telnet| telnet.encode(&[b'x'; LONGEST_SEND]));
    assert_eq!(link.send(b"more").expect("a write"), 0);
}

#[test]
fn what_the_host_said_while_its_port_was_being_set_comes_first() {
    let (mut link, mut server, _) = remote_port(false, b"log");
    is_due_in(Duration::ZERO, || link.wake_at());
    server.write_all(b"in:").expect("output");
    link.hears(b"login:");
    assert_eq!((link.wake_at(), link.trouble()), (None, None));
}

#[test]
fn a_remote_port_is_set_and_the_bar_says_where_the_server_differs() {
    let (mut link, mut server, _) = remote_port(false, b"");
    link.set_modem_line(ModemLine::Dtr, Switch::Off).expect("a line");
    link.set_port(port(1200, "8N1"), Flow::None).expect("a speed");
    link.types(b"");
    gets(&server, b"\xff\xfa\x2c\x05\x09\xff\xf0\xff\xfa\x2c\x01\0\0\x04\xb0\xff\xf0");
    server.write_all(&[SETTINGS, b"."].concat()).expect("answers");
    link.hears(b".");
    assert_eq!(link.trouble().as_deref(), Some("The server's port has speed 9600, not 1200"));
}

#[test]
fn a_server_that_refuses_its_port_is_a_failure_at_the_start_or_later() {
    for reconnects in [false, true] {
        assert!(refusal(call(Some(rfc2217()), reconnects, REFUSE).0).ends_with(PORT_REFUSED));
    }
    let (mut link, mut server, _) = remote_port(false, b"");
    server.write_all(REFUSE).expect("a refusal");
    let Ending { status, message } = link.ending();
    assert!(status == 1 && message.is_some_and(|words| words.ends_with(PORT_REFUSED)));
}

#[test]
fn hanging_up_closes_the_connection_and_ends_even_a_link_that_reconnects() {
    let (link, server, _listener) = call(None, true, b"");
    let (mut link, address) = (link.expect("a connection"), server.local_addr().expect("an address"));
    link.signal(LineSignal::Disconnect, Switch::On).expect("a hang-up");
    assert_eq!(wait_for("the closing", || server.peek(&mut [0]).ok()), 0);
    assert_eq!(
        link.ending(),
        Ending { status: 0, message: Some(format!("the terminal hung up on {address}")) }
    );
}

#[test]
fn a_closed_connection_is_made_again_after_a_pause_and_gets_nothing_typed_meanwhile() {
    let (link, server, listener) = call(None, true, b"");
    let mut link = link.expect("a connection");
    drop(server);
    link.serve_until("the outage", Network::is_down);
    assert_eq!(link.trouble().as_deref(), Some("Reconnecting, typing is dropped: connection closed"));
    assert_eq!(refusal(link.signal(LineSignal::Break, Switch::On)), "not connected");
    link.types(b"password");
    is_due_in(AGES, || {
        link.step_in(AGES);
        link.turn(&mut [0]);
        link.wake_at()
    });
    link.step_in(Duration::ZERO);
    assert!(matches!(link.news(), Received::Reconnected) && !link.is_down());
    link.types(b"name");
    gets(accept(&listener), b"name");
}

#[test]
fn a_remote_port_stays_down_until_it_has_been_set_again() {
    let (mut link, server, listener) = remote_port(true, b"");
    drop(server);
    link.serve_until("the outage", Network::is_down);
    link.step_in(Duration::ZERO);
    is_due_in(STEP, || {
        link.turn(&mut [0]);
        link.wake_at()
    });
    assert!(!link.is_sending() && link.modem_status().is_none());
    let mut server = accept(&listener);
    server.write_all(&[AGREE, SETTINGS].concat()).expect("an agreement");
    assert!(matches!(link.news(), Received::Reconnected));
}
