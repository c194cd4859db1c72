//! What any protocol gets from the session while it has the line.

use super::fake::{Fake, PATIENCE};
use super::*;
use crate::session::{Delays, Status};

/// How long it is until the host has `byte`.
fn time_until_heard(rig: &mut Rig, byte: u8) -> Duration {
    let began = rig.session.now();
    rig.until(|rig| rig.cable().heard.last().is_some_and(|last| last.1 == byte)).session.now() - began
}

#[test]
fn a_protocol_begins_once_what_was_typed_has_left() {
    let mut rig = slow_port();
    let fake = Fake::sending(&[1]).start(rig.types("rz\r"));
    rig.wait(millis(29));
    assert_eq!(fake.borrow().blocks.len(), 1);
    assert_eq!(time_until_heard(&mut rig, b'b'), millis(11));
}

#[test]
fn no_more_than_one_read_is_kept_for_a_protocol_that_has_yet_to_begin_and_none_is_lost() {
    let mut rig = slow_port();
    let (began, fake) = (rig.session.now(), Fake::default().start(rig.types(&"x".repeat(4500))));
    rig.cable_mut().host_says(&[b'.'; 4200]);
    rig.until(|rig| rig.session.transfers.listens() == Some(false));
    assert_eq!(rig.session.now() - began, 4096 * millis(10));
    rig.wait(5 * SECOND);
    assert_eq!(fake.borrow().heard.len(), 4200);
}

#[test]
fn a_protocol_is_asked_for_a_block_only_once_the_last_has_been_written() {
    let mut rig = slow_port();
    let fake = Fake::sending(&[100; 3]).start(&mut rig);
    rig.wait(SECOND / 2);
    assert_eq!(fake.borrow().blocks.len(), 2);
    assert_eq!(rig.wait(SECOND * 5 / 2).cable().heard.len(), 300);
}

#[test]
fn one_turn_sends_all_that_the_link_will_take_and_reads_all_that_has_come() {
    let mut rig = Trial::new(Way::BareServer, 115_200, Vec::new()).rig;
    let fake = Fake::sending(&[10; 5]).start(&mut rig);
    assert_eq!(rig.session.wire().queued(), 50..50);
    host_said(&mut rig, &[b'.'; 9000]);
    rig.press([]);
    assert_eq!(fake.borrow().heard.len(), 9000);
}

#[test]
fn patience_counts_from_our_last_bit_or_the_hosts() {
    let mut rig = slow_port();
    Fake::sending(&[2000]).start(&mut rig);
    assert_eq!(time_until_heard(&mut rig, b'?'), 2000 * millis(10) + PATIENCE + millis(10));
    rig.wait(5 * SECOND).cable_mut().heard.clear();
    rig.cable_mut().host_says(b".");
    assert_eq!(time_until_heard(&mut rig, b'?'), millis(10) + PATIENCE + millis(10));
}

#[test]
fn an_answer_waits_for_the_protocols_turnaround() {
    let mut rig = slow_port();
    Fake { answer: "a", turnaround: millis(130), ..Fake::default() }.start(&mut rig);
    rig.cable_mut().host_says(b".");
    assert_eq!(time_until_heard(&mut rig, b'a'), millis(10 + 130 + 10));
}

/// With the pause a byte takes 20 ms, so after 200 ms ten have left and the eleventh has been written.
#[test]
fn a_protocol_is_told_the_pace_and_how_much_of_its_own_is_still_here() {
    let delays = Delays { character: millis(10), ..Delays::default() };
    let mut rig = Rig::new("v102", &[], Hardware::Uart, Line { delays, ..line(1000, "8N1") });
    let fake = Fake { answer: "held", turnaround: SECOND, ..Fake::sending(&[100]) }.start(&mut rig);
    rig.cable_mut().host_says(b".");
    rig.wait(millis(200));
    let told = fake.borrow().line;
    assert_eq!((told.now, told.character), (millis(200), millis(20)));
    assert_eq!((told.unsent, told.unwritten), (90 + "held".len(), 89 + "held".len()));
}

#[test]
fn the_gauge_is_redrawn_twice_a_second() {
    let mut rig = slow_port();
    Fake::default().start(&mut rig);
    assert_eq!(rig.session.wake_at(), Some(rig.session.now() + SECOND / 2));
}

#[test]
fn each_files_rate_counts_from_its_first_move() {
    let mut rig = slow_port();
    let fake = Fake::default().start(&mut rig);
    for (name, done, expected) in [
        ("one", 0, None),
        ("one", 900, None),
        ("one", 1000, Some(50)),
        ("two", 10, None),
        ("two", 50, Some(20)),
    ] {
        (fake.borrow_mut().progress.name, fake.borrow_mut().progress.done) = (name.to_owned(), done);
        let Some(Status::Files { rate, .. }) = rig.press([]).wait(SECOND).session.transfer_status() else {
            panic!("it has ended")
        };
        assert_eq!(rate, expected, "{name} at {done}");
    }
}

#[test]
fn a_protocol_is_refused_on_a_line_of_seven_bits() {
    let mut trial = Trial::on(Rig::new("v102", &[], Hardware::Uart, line(300, "7E1")), Vec::new());
    let error = trial.script("upload zmodem", "file").expect_err("a refusal").to_string();
    assert!(error.contains("zmodem needs 8 data bits, and the frame is 7E1"), "{error}");
}
