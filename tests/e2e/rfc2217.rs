//! Remote serial ports: a mock that speaks RFC 2217's bytes, ser2net and pyserial.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::os::fd::AsFd;
use std::process::{Command, Stdio};

use nix::sys::termios::BaudRate;

use crate::network::{Server, connect, listen};
use crate::reconnect::accept;
use crate::serial::speed;
use crate::user::{User, folder, run};

const OFFER: &[u8] = b"\xff\xfb\0\xff\xfd\0\xff\xfb\x2c";

fn commands(each: &[&[u8]]) -> Vec<u8> {
    each.iter().flat_map(|command| [b"\xff\xfa\x2c", *command, b"\xff\xf0"].concat()).collect()
}

/// A server that has agreed, and been asked for 1200 7E2 and `flow`.
fn agreed(options: &str, flow: u8) -> (User, TcpStream) {
    let (mut user, mut server) = connect(&format!("--baud 1200 --frame 7E2 {options} --rfc2217"));
    agree(&mut user, &mut server, settings(1200, flow));
    (user, server)
}

/// The requests for a speed, 7E2 and a kind of flow control.
fn settings(baud: u32, flow: u8) -> Vec<u8> {
    commands(&[&[&[1], &baud.to_be_bytes()[..]].concat(), &[2, 7], &[3, 3], &[4, 2], &[5, flow]])
}

fn agree(user: &mut User, server: &mut TcpStream, settings: Vec<u8>) {
    user.sends(server, OFFER);
    server.write_all(b"early\xff\xfd\0\xff\xfb\0\xff\xfd\x2c").expect("an answer");
    user.sends(server, [settings, commands(&[&[5, 8]])].concat());
}

#[test]
fn set_up_changes_the_port_and_a_new_connection_gets_the_change() {
    let (listener, port) = listen();
    let options = format!("--baud 1200 --frame 7E2 --reconnect --rfc2217 127.0.0.1:{port}");
    let mut user = User::start(folder(), &options, |_| ());
    let mut server = accept(&mut user, &listener);
    agree(&mut user, &mut server, settings(1200, 1));
    user.sees("early").commands("o").types("baud\r\x154800\r\x03").sends(&mut server, settings(4800, 1));
    drop(server);
    let mut server = accept(&mut user, &listener);
    agree(&mut user, &mut server, settings(4800, 1));
    user.sees("earlyearly").sees("4800 7E2").types("a").sends(&mut server, "a");
}

#[test]
fn the_hosts_command_changes_the_port() {
    let (mut user, mut server) = agreed("-m tvi924", 1);
    server.write_all(b"\x1b{05120").unwrap();
    let mut sent = Vec::new();
    user.until("a request for 4800 baud", |_| {
        let _ = server.read_to_end(&mut sent);
        sent.starts_with(&commands(&[&[1, 0, 0, 18, 192]]))
    });
}

#[test]
fn the_port_is_set_first_and_data_is_binary() {
    let (mut user, mut server) = agreed("--flow xon", 1);
    user.sees("early").types("\r").sends(&mut server, "\r");
}

#[test]
fn break_and_dtr_act_on_the_port() {
    let (mut user, mut server) = agreed("--flow rts", 3);
    user.sees("early").commands("b").sends(&mut server, commands(&[&[5, 5], &[5, 6]]));
    user.commands("d").sends(&mut server, commands(&[&[5, 9], &[5, 8]]));
}

#[test]
fn a_setting_that_is_answered_otherwise_is_told() {
    let (mut user, mut server) = agreed("", 1);
    user.sees("early");
    server.write_all(&commands(&[&[101, 0, 0, 37, 128], &[102, 7], &[103, 1], &[105, 8]])).unwrap();
    user.sees("speed 9600, not 1200; parity none, not even");
}

#[test]
fn a_server_that_refuses_is_named() {
    let (mut user, mut server) = connect("--rfc2217");
    server.write_all(b"\xff\xfe\x2c").unwrap();
    assert_eq!(user.sees(&format!("{}: the server refuses", server.local_addr().unwrap())).status(), 1);
}

#[test]
fn a_server_that_never_answers_is_named() {
    let (mut user, server) = connect("--rfc2217");
    assert_eq!(user.sees(&format!("{}: the server does not", server.local_addr().unwrap())).status(), 1);
}

#[test]
#[ignore = "needs ser2net"]
fn ser2net_sets_its_port_and_passes_data() {
    let (cable, port) = (nix::pty::openpty(None, None).unwrap(), listen().1);
    let device = nix::unistd::ttyname(cable.slave.as_fd()).unwrap();
    let config = format!(
        "connection: &a#  accepter: telnet(rfc2217),tcp,127.0.0.1,{port}#  connector: serialdev,{},9600n81,local",
        device.display()
    );
    let _server = Server(Command::new("ser2net").args(["-n", "-u", "-Y", &config]).spawn().unwrap());
    let options = format!("--baud 1200 --rfc2217 127.0.0.1:{port}");
    User::shell("", "cat").until("ser2net", |_| run(&format!("script {options}"), "").status == 0);
    let mut user = User::start(folder(), &format!("--reconnect {options}"), |_| ());
    user.sees("q quit").until("the speed", |_| speed(&cable.slave) == BaudRate::B1200);
    nix::unistd::write(&cable.master, b"from the port").unwrap();
    user.sees("from the port");
}

const PYSERIAL: &str = r#"
import socket, types, serial, serial.rfc2217
listener = socket.create_server(("127.0.0.1", 0))
print(listener.getsockname()[1], flush=True)
client, port = listener.accept()[0], serial.serial_for_url("loop://")
manager = serial.rfc2217.PortManager(port, types.SimpleNamespace(write=client.sendall))
while data := client.recv(1024):
    for byte in manager.filter(data):
        client.sendall(f"{byte} {port.baudrate} {port.bytesize}{port.parity}{port.stopbits} {port.rtscts}".encode())
"#;

#[test]
#[ignore = "needs python3-serial"]
fn pyserial_takes_every_setting() {
    let python = Command::new("/usr/bin/python3").args(["-c", PYSERIAL]).stdout(Stdio::piped()).spawn();
    let mut server = Server(python.unwrap());
    let port = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let options = format!("script --baud 2400 --frame 7O2 --flow rts --rfc2217 127.0.0.1:{port}");
    let finished = run(&options, "type \"x\"\nwait \"b'x' 2400 7O2 True\"");
    assert_eq!((finished.status, &finished.err[..]), (0, ""));
}

#[test]
fn quitting_during_a_break_ends_it() {
    let (mut user, mut server) = agreed("", 1);
    user.sees("early").commands("B").sends(&mut server, commands(&[&[5, 5]]));
    user.commands("q").sends(&mut server, commands(&[&[5, 6]]));
}

#[test]
fn the_modem_lines_are_set_toggled_and_shown() {
    let (mut user, mut server) = connect("--baud 1200 --frame 7E2 --dtr off --rts on --rfc2217");
    user.sends(&mut server, OFFER);
    server.write_all(b"\xff\xfd\0\xff\xfb\0\xff\xfd\x2c").unwrap();
    user.sends(&mut server, [settings(1200, 1), commands(&[&[5, 9], &[5, 11]])].concat());
    user.sees("q quit").commands("?toggle-dtr\r").sends(&mut server, commands(&[&[5, 8]]));
    user.commands("?toggle-rts\r").sends(&mut server, commands(&[&[5, 12]]));
    server.write_all(&[&commands(&[&[107, 0x90]])[..], b"ring"].concat()).unwrap();
    user.sees("ring").commands("t").sees("DTR on  RTS off  CTS on  DSR off  DCD on");
    server.write_all(&commands(&[&[107, 0x18]])).unwrap();
    user.sees("The carrier dropped");
}
