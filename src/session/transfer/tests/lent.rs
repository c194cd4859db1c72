//! Lending the line. The commands are the shell's own, and the line's time stands still while they work.

use std::time::Instant;

use nix::poll::PollFlags;

use super::*;
use crate::session::Status;

/// On a link that takes all at once.
fn lend(command: &str) -> Trial {
    let mut trial = Trial::new(Way::BareServer, 115_200, Vec::new());
    trial.rig.session.lend_line(command).expect("a shell");
    trial.rig.press([]);
    trial
}

fn serve_until(rig: &mut Rig, holds: impl Fn(&Rig) -> bool) -> &mut Rig {
    let deadline = Instant::now() + 60 * SECOND;
    while !holds(rig) {
        assert!(Instant::now() < deadline, "it never came, after {:?}", rig.news);
        rig.session.look_at_child().expect("a child");
        rig.press([]);
        std::thread::yield_now();
    }
    rig
}

fn has_ended(rig: &Rig) -> bool {
    !matches!(rig.session.transfer_status(), Some(Status::Lent))
}

#[test]
fn a_command_reads_the_host_and_writes_to_it_but_keeps_its_errors() {
    let command = r#"read word; echo oops >&2; echo "got $word"; read word"#;
    let Trial { mut rig, .. } = lend(command);
    host_said(&mut rig, b"this\n");
    serve_until(&mut rig, |rig| rig.session.wire().queued().end >= 9);
    host_said(&mut rig, b"\n");
    assert_eq!(serve_until(&mut rig, has_ended).outcome(), Ok(()));
    assert_eq!(rig.wait(SECOND).cable().bytes_heard(), b"got this\n");
    assert_eq!(rig.news, [format!("Ran {command}")]);
}

#[test]
#[cfg(target_os = "linux")]
fn what_a_command_leaves_unread_is_shown() {
    let mut trial = lend("read word");
    host_said(&mut trial.rig, b"last\nA>");
    serve_until(&mut trial.rig, has_ended);
    assert_eq!(trial.screen(), "A>");
}

#[test]
fn a_command_that_fails_is_reported_with_its_status_and_its_last_complaint() {
    for (command, why) in [
        ("exit 1", "the command ended with status 1"),
        ("{ echo first; echo ' last '; echo ' '; } >&2; exit 3", "the command ended with status 3: last"),
    ] {
        assert_eq!(serve_until(&mut lend(command).rig, has_ended).outcome(), Err(why.to_owned()));
    }
}

#[test]
fn a_command_gets_the_last_bytes_of_a_host_that_has_gone_and_may_still_succeed() {
    let command = "echo ready; read word";
    let Trial { mut rig, .. } = lend(command);
    serve_until(&mut rig, |rig| rig.session.wire().queued().end > 0);
    host_said(&mut rig, b"last\n");
    end_host(&mut rig, 0);
    assert_eq!(rig.outcome(), Ok(()));
    assert_eq!(rig.news, [format!("Ran {command}")]);
}

#[test]
fn a_command_is_listened_to_only_while_the_wire_has_room() {
    let interest = |rig: &Rig| rig.session.transfers.interest(rig.session.wire()).map(|(_, flags)| flags);
    let mut rig = slow_port();
    rig.session.lend_line("read word; printf %0200d 0; read word").expect("a shell");
    assert_eq!(interest(rig.press([])), Some(PollFlags::POLLIN));
    host_said(&mut rig, b"\n");
    assert_eq!(interest(serve_until(&mut rig, |rig| !rig.session.wire().queued().is_empty())), None);
}
