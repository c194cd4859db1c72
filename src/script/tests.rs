//! Scripts on the simulated line.

use std::io::{Seek, Write};
use std::time::Duration;

use anyhow::Result;

use super::{Login, Surroundings};
use crate::keyboard::Keymap;
use crate::session::simulation::{Change, Hardware, Rig, line};
use crate::testing::SECOND;

fn login(rig: &Rig, lines: &str) -> Login {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(lines.as_bytes()).and_then(|()| file.rewind()).unwrap();
    let model = rig.session.terminal().model().clone();
    let surroundings = Surroundings {
        model,
        keymap: Keymap::default(),
        picture: |_| Vec::new(),
        is_live_command: |_| false,
    };
    Login::new(file, "login".to_owned(), surroundings).unwrap()
}

/// Drives the script as the live loop does, until it has ended or `time` has passed.
fn drive(rig: &mut Rig, login: &mut Login, time: Duration) -> Result<()> {
    let end = rig.session.now() + time;
    login.advance(&mut rig.session, false)?;
    while login.is_running() && rig.session.now() < end {
        rig.turn(login.wake_at(&rig.session).map_or(end, |due| due.min(end)));
        login.advance(&mut rig.session, false)?;
    }
    Ok(())
}

pub fn run(rig: &mut Rig, lines: &str) -> Result<()> {
    let mut login = login(rig, lines);
    drive(rig, &mut login, 36_000 * SECOND).inspect(|()| assert!(!login.is_running()))
}

fn at(baud: u32) -> Rig {
    Rig::new("v102", &[], Hardware::Uart, line(baud, "8N1"))
}

#[test]
fn typing_may_take_longer_than_the_timeout_and_ends_when_the_last_bit_has_left() {
    let mut rig = at(110);
    run(&mut rig, &format!("timeout 1\ntype \"{}\"", "x".repeat(660))).unwrap();
    assert_eq!(rig.cable().heard.len(), 660);
}

#[test]
fn typing_into_a_line_that_takes_nothing_times_out() {
    let mut rig = Rig::new(
        "v102",
        &[],
        Hardware::Usb,
        crate::session::Line { flow: crate::settings::Flow::Rts, ..line(9600, "8N1") },
    );
    rig.cable_mut().move_lines(|lines| lines.cts = false);
    assert!(run(&mut rig, "type \"abc\"").unwrap_err().to_string().contains("3 bytes still to be sent"));
}

#[test]
fn a_script_that_is_cancelled_types_no_more() {
    let mut rig = at(300);
    let mut login = login(&rig, &format!("type \"rm {}\\r\"", "x".repeat(60)));
    drive(&mut rig, &mut login, SECOND).unwrap();
    let unsent = login.cancel(&mut rig.session);
    let heard = rig.wait(10 * SECOND).cable().bytes_heard();
    assert!(heard.len() <= 33 && heard.len() + unsent == 64, "{heard:?}");
}

#[test]
fn a_script_starts_when_the_device_comes_and_afresh_when_it_returns() {
    let mut rig = at(300);
    let mut login = login(&rig, "type \"abcdefghijklmnop\"");
    for _ in 0..2 {
        rig.cable_mut().set_plugged(false);
        drive(rig.wait(SECOND / 100), &mut login, SECOND).unwrap();
        rig.wait(30 * SECOND).cable_mut().set_plugged(true);
        drive(rig.wait(SECOND), &mut login, SECOND / 9).unwrap();
    }
    assert_eq!(rig.cable().bytes_heard(), b"abcabc");
}

#[test]
fn a_script_pulses_the_modem_lines() {
    let mut rig = at(300);
    run(&mut rig, "type \"abc\"\nline dtr off\nsleep 15000\nline DTR on\nline rts off").unwrap();
    let changes = &rig.cable().changes;
    let order: Vec<_> = changes.iter().map(|&(_, count, change)| (count, change)).collect();
    assert_eq!(order, [(3, Change::Dtr(false)), (3, Change::Dtr(true)), (3, Change::Rts(false))]);
    assert_eq!(changes[1].0 - changes[0].0, 15 * SECOND);
}
