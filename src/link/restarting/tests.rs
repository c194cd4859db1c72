use std::time::Duration;

use nix::sys::termios::SpecialCharacterIndices::VERASE;

use super::*;
use crate::link::testing::{AGES, Served, is_due_in, refusal, script, until};
use crate::settings::Encoding;

/// Ends with the status that is typed.
const OBEDIENT: &str = "read status; exit $status";

fn run(text: &str) -> Restarting {
    Restarting::spawn(script(text)).expect("a program")
}

impl Restarting {
    fn fail(&mut self) {
        self.types(b"3\n");
        self.serve_until("the failure", Self::is_down);
    }

    fn end_pause_in(&mut self, wait: Duration) {
        let State::Down { until, .. } = &mut self.state else { panic!("the program is running") };
        *until = Instant::now() + wait;
    }

    fn restart(&mut self) {
        self.end_pause_in(Duration::ZERO);
        assert!(matches!(self.turn(&mut [0]), Received::Reconnected));
    }
}

#[test]
fn a_program_is_run_again_after_a_pause_until_it_succeeds() {
    let mut link = run(OBEDIENT);
    link.fail();
    is_due_in(AGES, || {
        link.end_pause_in(AGES);
        link.wake_at()
    });
    assert!(matches!(link.turn(&mut [0]), Received::Nothing));
    link.restart();
    assert_eq!(link.trouble(), None);
    link.types(b"0\n");
    assert_eq!(link.ending().status, 0);
}

#[test]
fn between_runs_the_bar_gives_the_status_and_typing_is_dropped() {
    let mut link = run(OBEDIENT);
    link.fail();
    assert_eq!(link.trouble().as_deref(), Some("Restarting, typing is dropped: it ended with status 3"));
    assert_eq!(refusal(link.signal(LineSignal::Break, Switch::On)), "the program is not running");
    assert!(link.starts_afresh());
    link.types(b"4\n");
    link.restart();
    link.types(b"0\n");
    assert_eq!(link.ending().status, 0);
}

#[test]
fn a_program_that_has_gone_missing_is_waited_for() {
    let (mut link, folder) = (run(OBEDIENT), tempfile::tempdir().expect("a folder"));
    link.fail();
    link.program.path = folder.path().join("gone").into();
    link.end_pause_in(Duration::ZERO);
    assert!(matches!(link.turn(&mut [0]), Received::Nothing));
    assert!(link.outage().is_some_and(|why| why.ends_with("gone: no such file or directory")));
}

#[test]
fn a_hang_up_ends_the_run_and_a_break_does_not() {
    let mut link = run(OBEDIENT);
    link.signal(LineSignal::Break, Switch::Off).expect("the end of a break");
    link.fail();
    link.restart();
    for switch in [Switch::On, Switch::Off] {
        link.signal(LineSignal::Disconnect, switch).expect("a hang-up");
    }
    assert_eq!(link.ending().status, 129);
}

#[test]
fn a_new_size_and_erase_key_hold_for_this_run_and_the_next() {
    let (mut link, wide) = (run(OBEDIENT), WindowSize { cols: 132, rows: 43 });
    link.resize(wide);
    link.set_typing(Typing { erase: 8, encoding: Encoding::Utf8 });
    for _ in 0..2 {
        assert_eq!((link.window(), link.modes().control_chars[VERASE as usize]), (wide, 8));
        link.fail();
        link.restart();
    }
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_ctrl_s_has_stopped_can_be_restarted() {
    let mut link = run(OBEDIENT);
    link.types(b"\x13");
    link.serve_until("the stop", Restarting::is_output_stopped);
    link.restart_output();
    link.serve_until("the start", |link| !link.is_output_stopped());
}

#[test]
fn what_each_run_was_sent_too_late_adds_up() {
    let mut link = run("exit 1");
    for total in [4, 8] {
        until("the end", || link.look_at_child().is_ok() && link.wake_at().is_some());
        link.types(b"late");
        assert_eq!(link.lost(), total);
        link.serve_until("the failure", Restarting::is_down);
        link.restart();
    }
}
