//! A serial line, with a pseudo-terminal for the cable.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use nix::sys::termios::{BaudRate, ControlFlags, cfgetospeed, tcgetattr};

use crate::pty::pty;
use crate::user::{User, folder};

/// Plugs a new cable in as `line`, and gives its far end.
fn plug_in(folder: &Path) -> File {
    let (host, path) = pty();
    std::os::unix::fs::symlink(path, folder.join("line")).expect("a link");
    host
}

pub fn attach(options: &str) -> (User, File) {
    let folder = folder();
    let host = plug_in(folder.path());
    let mut user = User::start(folder, &format!("--serial line {options}"), |_| ());
    user.sees("q quit");
    (user, host)
}

pub fn speed(port: impl std::os::fd::AsFd) -> BaudRate {
    let speed = cfgetospeed(&tcgetattr(port).expect("modes"));
    #[cfg(target_os = "macos")]
    let speed = nix::libc::speed_t::from(speed).try_into().expect("a standard speed");
    speed
}

#[test]
#[cfg_attr(target_os = "macos", ignore = "a pty has no modes until its other end is opened")]
fn bytes_pass_both_ways_and_the_port_is_put_back() {
    let (mut user, mut host) = attach("--baud 110 --frame 7e1");
    assert_eq!(speed(&host), BaudRate::B110);
    host.write_all(b"\xe8i\xff!").unwrap();
    user.sees("hi!").types("\x13ok\r").sends(&mut host, "\x13ok\r");
    assert_eq!(user.commands("q").status(), 0);
    assert_eq!(tcgetattr(&host).unwrap(), tcgetattr(pty().0).unwrap());
}

#[test]
fn xoff_holds_the_keys_but_not_as_a_coordinate() {
    let (mut user, mut host) = attach("-m hz1500 --flow xon");
    host.write_all(b"~\x11\x13\x13one").unwrap();
    user.sees("one").types("a").sends(&mut host, "a");
    host.write_all(b"\x13").unwrap();
    user.sees("XOFF").types("bc").commands("b").sees("Sent BREAK").sends(&mut host, "");
    host.write_all(b"\x11").unwrap();
    user.sends(&mut host, "bc");
}

/// The Visual 200 Reference Manual, 4.12.4.
#[test]
fn reset_halts_what_is_held_back_and_nothing_else() {
    let (mut user, mut host) = attach("--flow xon");
    user.types("a\x1dr").sends(&mut host, "a");
    host.write_all(b"\x13").unwrap();
    user.sees("XOFF").types("bc").commands("r").sees("not sent: 2").types("d").sends(&mut host, "d");
}

#[test]
fn holding_the_screen_sends_xoff_only_under_flow_xon() {
    let (mut user, mut host) = attach("-m v102 --flow xon");
    user.commands("h").sends(&mut host, "\x13").commands("h").sends(&mut host, "\x11");
    let (mut user, mut host) = attach("-m v102");
    user.commands("h").sees("held").types("a").sends(&mut host, "a");
}

#[test]
fn the_televideo_changes_the_speed_on_the_hosts_command() {
    let (mut user, mut host) = attach("-m tvi924");
    host.write_all(b"\x1b{05120").unwrap();
    user.until("4800 baud", |_| speed(&host) == BaudRate::B4800);
    user.commands("o")
        .types("\x1b[D")
        .commands("r")
        .until("the user's speed", |_| speed(&host) == BaudRate::B9600);
}

#[test]
fn the_screen_stays_through_an_unplugging() {
    let (mut user, mut host) = attach("");
    host.write_all(b"before").unwrap();
    // The number of a closed pseudo-terminal may go to another test.
    std::fs::remove_file(user.sees("before").folder.path().join("line")).unwrap();
    drop(host);
    let mut host = plug_in(user.sees("disconnected").folder.path());
    user.sees("? help");
    host.write_all(b" after").unwrap();
    user.sees("before after");
}

#[test]
fn an_unplugging_ends_a_transfer_and_typing_still_waits_for_the_device() {
    let (mut user, host) = attach("");
    user.commands("Dzmodem\r").sees("Waiting for the host");
    std::fs::remove_file(user.folder.path().join("line")).unwrap();
    drop(host);
    user.sees("Transfer failed: the host went away").types("kept");
    let mut host = plug_in(user.folder.path());
    user.sends(&mut host, "kept");
}

#[test]
#[cfg_attr(target_os = "macos", ignore = "/dev/null refuses with ENODEV, as an absent device does")]
fn a_device_that_cannot_be_had_gets_a_way_out() {
    let (user, _host) = attach("");
    let busy = user.folder.path().join("line").display().to_string();
    for (device, words) in
        [("nowhere", "lists the ports"), ("/dev/null", "not a serial device"), (&busy, "another program")]
    {
        let mut second = User::start(folder(), &format!("--serial {device}"), |_| ());
        assert_eq!(second.status(), 1);
        assert!(String::from_utf8_lossy(&second.seen).contains(words), "{}", second.screen());
    }
}

#[test]
fn a_delayed_paste_arrives_whole_and_the_screen_stays_live() {
    let (mut user, mut host) = attach("--char-delay 10 --line-delay 20");
    let text = "123456789\r".repeat(10);
    user.types(format!("\x1b[200~{text}\x1b[201~"));
    host.write_all(b"alive").unwrap();
    user.sees("alive").sends(&mut host, text);
}

#[test]
fn a_slow_paste_is_named_and_so_is_what_quitting_leaves_of_it() {
    let (mut user, mut host) = attach("--char-delay 600000");
    user.types([b'x'; 100]).sends(&mut host, "x").sees("Still sending");
    user.commands("q").sees("not sent to the host: 99");
}

#[test]
fn paced_output_comes_a_little_at_a_time() {
    let (mut user, mut host) = attach("--pace 1");
    host.write_all(b"@%").unwrap();
    assert!(!user.sees("@").screen().contains('%'));
}

#[test]
fn set_up_changes_the_line_and_a_reset_keeps_it() {
    for model in ["v200", "v102", "tvi924"] {
        let (mut user, mut host) = attach(&format!("-m {model}"));
        user.sees("line 9600 8N1");
        for keys in ["baud\x1b[D", "frame\r\x158n2\r", "flow\r"] {
            user.commands("o").types(keys).types("\x03");
        }
        user.sees("line 4800 8N2").commands("r").types("a").until("the key", |_| {
            let mut byte = [0];
            std::io::Read::read(&mut host, &mut byte).is_ok() && byte == *b"a"
        });
        assert_eq!(speed(&host), BaudRate::B4800, "{model}");
        assert!(tcgetattr(&host).unwrap().control_flags.contains(ControlFlags::CSTOPB), "{model}");
        host.write_all(b"\x13").unwrap();
        user.sees("XOFF");
    }
}

#[test]
fn the_bar_counts_what_waits_for_a_link_that_takes_nothing() {
    let (mut user, mut host) = attach("");
    let text = "x".repeat(200_000);
    user.types(format!("\x1b[200~{text}\x1b[201~")).sees("bytes wait").sends(&mut host, text);
    user.until("the usual bar", |user| !user.screen().contains("bytes wait"));
}

#[test]
#[cfg_attr(target_os = "macos", ignore = "a hang-up wakes only a reader")]
fn in_local_mode_an_unplugged_device_is_let_go_and_found_again() {
    let (mut user, host) = attach("");
    std::fs::remove_file(user.commands("l").sees("LOCAL").folder.path().join("line")).unwrap();
    drop(host);
    let mut host = plug_in(user.sees("disconnected").folder.path());
    user.sees("Local mode").commands("l").types("kept").sends(&mut host, "kept");
}

#[test]
fn with_reconnect_a_device_is_waited_for_and_each_return_runs_the_script() {
    let home = folder();
    std::fs::write(home.path().join("login"), "type \"me\"").unwrap();
    let mut user = User::start(home, "--serial line --reconnect --script login", |_| ());
    let mut host = plug_in(user.sees("Waiting for the device").folder.path());
    std::fs::remove_file(user.sends(&mut host, "me").folder.path().join("line")).unwrap();
    drop(host);
    let mut host = plug_in(user.sees("disconnected").folder.path());
    user.sends(&mut host, "me");
}

#[test]
fn a_link_without_modem_lines_says_so() {
    attach("").0.commands("?toggle-dtr\r").sees("this device has no DTR line");
    let failed = crate::user::run("script - -- cat", "line rts off");
    assert!(failed.status == 1 && failed.err.contains("this link has no RTS line"), "{}", failed.err);
}
