//! Output at a period speed, on a simulated line that is much faster.

use std::time::Duration;

use crate::ascii::{XOFF, XON};
use crate::emulator::{Cap, Key};
use crate::session::Line;
use crate::session::intake::Intake;
use crate::session::simulation::{Hardware, Rig, line};
use crate::settings::Flow;
use crate::testing::SECOND;
use crate::transfer::Protocol;

fn paced(pace: Option<u32>, settings: &[&str], output: &str) -> Rig {
    let mut rig =
        Rig::new("v102", settings, Hardware::Uart, Line { flow: Flow::Xon, ..line(100_000, "8N1") });
    rig.session.intake = Intake::new(pace, rig.session.now());
    rig.cable_mut().host_says(output.as_bytes());
    rig
}

fn shown(rig: &Rig) -> u64 {
    rig.session.intake.received()
}

#[test]
fn a_character_takes_the_longer_of_its_times_on_the_line_and_at_the_pace() {
    for (pace, micros) in [(None, 100), (Some(1000), 10_000), (Some(1_000_000), 100)] {
        assert_eq!(paced(pace, &[], "").session.character_time(), Duration::from_micros(micros));
    }
}

#[test]
fn output_is_shown_at_the_pace() {
    let mut rig = paced(Some(1000), &[], &"x".repeat(200));
    let began = rig.session.now();
    rig.until(|rig| shown(rig) == 200);
    assert_eq!((rig.session.now() - began).as_secs_f64().round(), 2.0);
}

#[test]
fn the_host_is_asked_to_wait_only_while_it_is_far_ahead() {
    for (pace, length, heard) in
        [(Some(9600), 2000, &[XOFF, XON][..]), (Some(9600), 200, &[]), (None, 2000, &[])]
    {
        let mut rig = paced(pace, &[], &"x".repeat(length));
        assert_eq!(shown(rig.wait(3 * SECOND)), length as u64);
        assert_eq!(rig.cable().bytes_heard(), heard, "{length} bytes at {pace:?}");
    }
}

#[test]
fn a_transfer_does_not_inherit_the_wait_that_the_pace_asked_for() {
    let file = tempfile::NamedTempFile::new().expect("a file");
    let mut rig = paced(Some(9600), &[], &"x".repeat(2000));
    rig.until(|rig| rig.cable().bytes_heard() == [XOFF]);
    rig.session.upload(Protocol::Xmodem, &[file.path().into()]).expect("an upload");
    assert_eq!(rig.wait(SECOND).cable().bytes_heard(), [XOFF, XON]);
    assert!(rig.session.wake_at() > Some(rig.session.now()), "the loop would spin");
}

#[test]
fn a_held_screen_stands_still_and_needs_no_timer() {
    let mut rig = paced(Some(1000), &[], &"x".repeat(200));
    let before = shown(rig.wait(SECOND).press([Key::Plain(Cap::Scroll)]));
    assert_eq!((shown(rig.wait(SECOND)), rig.session.wake_at()), (before, None));
    assert_eq!(shown(rig.press([Key::Plain(Cap::Scroll)]).wait(2 * SECOND)), 200);
}

#[test]
fn smooth_scroll_is_six_lines_a_second_but_only_if_the_user_asked_for_slowness() {
    let (smooth, jump, fast) = ("\x1b[?4h", "\x1b[?4l", Some(1_000_000));
    for (setting, pace, command, lines) in [
        ("smooth-scroll=on", None, "", 6),
        ("smooth-scroll=on", None, jump, 30),
        ("smooth-scroll=off", None, smooth, 30),
        ("smooth-scroll=off", fast, smooth, 6),
        ("smooth-scroll=off", fast, "", 30),
    ] {
        let mut rig = paced(pace, &[setting], &format!("{command}\x1b[24H{}", "line\r\n".repeat(30)));
        let scrolled = rig.wait(SECOND).session.terminal().screen().scrolls();
        assert_eq!(scrolled, lines, "{setting} at {pace:?} after {command:?}");
    }
}
