//! XON and XOFF, which are the same on every link.

use std::io::{Read, Write};

use crate::network::connect;
use crate::serial::attach;
use crate::user::{User, finish, folder, listener, run, visterm};

trait FarEnd: Read + Write {}
impl<T: Read + Write> FarEnd for T {}

fn on_every_wire(options: &str, check: impl Fn(&mut User, &mut Box<dyn FarEnd>)) {
    for link in ["--tcp", "--telnet"] {
        let (mut user, server) = connect(&format!("{options} {link}"));
        check(user.sees("q quit"), &mut (Box::new(server) as _));
    }
    let (mut user, host) = attach(options);
    check(&mut user, &mut (Box::new(host) as _));
}

/// The Visual 200 Reference Manual, 4.12.4.
#[test]
fn xoff_holds_a_send_until_xon() {
    on_every_wire("--flow xon --set end-of-message=etx", |user, host| {
        host.write_all(b"\x1bmabc\x13").unwrap();
        user.sees("XOFF").commands("s").commands("t").sees("25th line").sends(host, "");
        host.write_all(b"\x11").unwrap();
        user.sends(host, "abc\x03");
    });
}

#[test]
fn the_924_shows_cbsy_only_while_it_really_waits() {
    for (flow, busy) in [("xon", true), ("none", false)] {
        let (mut user, mut host) =
            connect(&format!("-m tvi924 --set status-line=status --flow {flow} --tcp"));
        host.write_all(b"\x13ready").unwrap();
        assert_eq!(user.sees("ready").screen().contains("CBSY"), busy);
    }
}

/// The Visual 400 Reference Manual, 6.3, and the Visual 200's, 4.12.4.
#[test]
fn half_duplex_has_no_handshake() {
    for model in ["v200", "v400"] {
        on_every_wire(&format!("-m {model} --flow xon --set duplex=half"), |user, host| {
            host.write_all(b"\x13ready").unwrap();
            user.sees("ready").commands("l").sees("LOCAL").commands("l").types("a").sends(host, "a");
        });
    }
}

/// The Visual 400 Reference Manual, 3.2.2.11 and 3.2.2.12.
#[test]
fn the_v400_has_a_switch_for_each_direction() {
    let (mut user, mut host) = attach("-m v400 --flow xon --set receiver-xon=off");
    host.write_all(b"\x13ready").unwrap();
    user.sees("ready").types("a").sends(&mut host, "a").commands("h").sends(&mut host, "\x13");
    let (mut user, mut host) = attach("-m v400 --flow xon --set transmitter-xon=off");
    user.commands("h").sees("held").types("\x13\x13").sends(&mut host, "\x13\x13");
}

/// The Visual 400 Reference Manual, 6.4.
#[test]
fn no_scroll_ctrl_s_and_ctrl_q_are_one_state() {
    for model in ["v400", "v102"] {
        on_every_wire(&format!("-m {model} --flow xon"), |user, host| {
            user.commands("h").sends(host, "\x13").types("\x13\x11").sends(host, "\x11").sees("q quit");
            user.types("\x13").sees("held").sends(host, "\x13").commands("h").sends(host, "\x11");
        });
    }
}

#[test]
fn without_flow_xon_ctrl_q_still_frees_the_screen_and_ctrl_s_is_the_programs() {
    let mut user = User::shell("-m v400", &listener(""));
    user.sees("ready").commands("h").sees("held").types("\x11\x13").sees("q quit").finds("got", "\x13");
}

/// The Visual 400 Reference Manual, 7.3.1.
#[test]
fn the_v400_brackets_a_print_with_xoff_and_xon() {
    on_every_wire("-m v400 --flow xon --printer paper", |user, host| {
        host.write_all(b"\x1b[i").unwrap();
        user.sends(host, "\x13\x11").commands("p").sends(host, "\x13\x11");
    });
}

#[test]
fn a_program_on_a_pty_is_obeyed_too() {
    User::shell("--flow xon", &listener(r"\023")).sees("XOFF").types("a").commands("u").finds("got", "a");
}

/// The Visual 400 Reference Manual, 5.4.2.
#[test]
fn entering_set_up_unlocks_the_v400s_keyboard() {
    let mut user = User::shell("-m v400", &listener(r"\033[2h"));
    user.sees("LOCKED").commands("o").sees("Set-Up").types("\x03a").finds("got", "a");
}

#[test]
fn an_option_that_cannot_apply_to_the_link_is_an_error_unless_the_config_file_gave_it() {
    for options in [
        "--flow rts -- true",
        "--flow rts --tcp localhost:1",
        "--dtr off --telnet localhost",
        "--rts on --flow rts --serial x",
        "--term x --serial x",
    ] {
        let refused = run(&format!("script {options}"), "");
        assert!(refused.status == 2 && refused.err.contains("needs a"), "{options}: {}", refused.err);
    }
    let home = folder();
    std::fs::write(home.path().join("config"), "flow = 'rts'").unwrap();
    assert_eq!(finish(&mut visterm(home.path(), "script --config config -- true"), "wait exit").status, 0);
}
