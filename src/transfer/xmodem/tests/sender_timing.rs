//! How long the sender waits, and what it makes of an answer that is early or late.

use super::*;

/// A short block and its answer, in milliseconds, where a byte takes ten.
const ROUND_TRIP: u64 = (133 + 1) * 10;

#[test]
fn a_c_that_may_be_a_letter_counts_only_after_a_longer_pause() {
    let cases: &[(&[u8], u64)] = &[
        (NAK, 20),
        (b"CC", 20),
        (b"CKCK", 20),
        (b"C\x13C\x11", 20),
        (b"C", 500),
        (b"Ready\r\nCK", 500),
        (b"Press Ctrl-C", 500),
    ];
    for &(greeting, pause) in cases {
        let trial = Trial::sending(Xmodem, &[b"a"], timed(10)).after(&[greeting]);
        assert_eq!(trial.end.patience(), millis(pause + 3 * 10), "{greeting:?}");
    }
}

#[test]
fn the_first_request_is_awaited_for_a_minute() {
    let mut trial = Trial::sending(Xmodem, &[b"a"], timed(10)).after(&[b"Come on"]);
    assert_eq!(trial.end.patience(), millis(60_000));
    assert_eq!(trial.failure(&[QUIET]), "the host did not ask for the file");
}

#[test]
fn the_wait_depends_on_what_the_host_said_last() {
    let cases: &[(&str, Protocol, Steps, u64)] = &[
        ("nothing", Xmodem, &[], 25_000),
        ("a burst", Xmodem, &[NAK], 20 + 3 * 10),
        ("a burst after the last block", Xmodem, &[ACK, ACK, ACK], 100 + 3 * 10),
        ("a stray byte", Xmodem, &[b"x", QUIET], 25_000),
        ("a stray C", Xmodem, &[ACK, C, QUIET], 25_000),
        ("words", Xmodem, &[b"Wait...", QUIET], 12_000),
        ("the ACK of a copy", Xmodem, &[ACK, NAK, QUIET, ACK], 1000 + ROUND_TRIP * 3 / 2),
        ("a later request", Ymodem, &[ACK, QUIET, C], 20 + 3 * 10),
    ];
    for &(last, protocol, steps, wait) in cases {
        assert_eq!(upload(protocol, 300, timed(10)).after(steps).end.patience(), millis(wait), "{last}");
    }
}

#[test]
fn the_end_of_a_batch_is_given_the_usual_time_unless_a_prompt_comes() {
    let trial = upload(Ymodem, 0, timed(0)).after(&[ACK, C, QUIET, ACK, C, QUIET]);
    assert_eq!(trial.end.patience(), millis(25_000));
    assert_eq!(trial.after(&[b"$ ", QUIET]).end.patience(), millis(300));
}

#[test]
fn a_line_of_unknown_speed_is_given_the_time_of_a_block_at_300_baud() {
    assert_eq!(upload(Xmodem, 1, untimed()).end.patience(), millis(25_000 + 133 * 37));
}

#[test]
fn an_ack_is_late_a_second_after_two_round_trips() {
    for (delay, sent) in [(1000, "2"), (1001, "")] {
        let mut trial = upload(Xmodem, 300, timed(10));
        trial.pass(millis(2 * ROUND_TRIP + delay));
        assert_eq!(blocks(&mut trial, &[ACK]), sent);
    }
}

#[test]
fn a_late_nak_may_have_crossed_the_block_so_both_copies_may_be_acknowledged() {
    for (delay, sent) in [(2500, "1 2 EOT"), (2501, "1 2")] {
        let mut trial = upload(Xmodem, 200, timed(10));
        trial.pass(millis(2 * ROUND_TRIP + delay));
        assert_eq!(blocks(&mut trial, &[NAK, QUIET, ACK, QUIET, ACK, QUIET]), sent);
    }
}

#[test]
fn an_answer_that_comes_before_the_block_is_written_is_for_an_earlier_one() {
    let mut trial = upload(Xmodem, 300, timed(0));
    trial.line.unwritten = 1;
    assert_eq!(blocks(&mut trial, &[ACK, NAK]), "");
    assert_eq!(trial.end.patience(), millis(25_000));
    trial.line.unwritten = 0;
    assert_eq!([ACK, QUIET].map(|step| blocks(&mut trial, &[step])), ["", "2"]);
}

#[test]
fn an_ack_that_comes_before_the_block_has_left_counts_only_if_quiet_follows() {
    let mut trial = upload(Xmodem, 300, timed(0));
    trial.line.unsent = 1;
    assert_eq!([ACK, QUIET].map(|step| blocks(&mut trial, &[step])), ["", "2"]);
}

/// A sender whose first block was answered in a [`ROUND_TRIP`], and which has sent its second.
fn measured(size: usize, line: Line) -> Trial {
    let mut trial = upload(Xmodem, size, line);
    trial.pass(millis(ROUND_TRIP));
    trial.after(&[ACK])
}

#[test]
fn where_the_speed_is_only_measured_a_nak_within_half_a_round_trip_is_stale() {
    for (line, delay, answer, sent) in [
        (untimed(), ROUND_TRIP / 2 - 1, NAK, ""),
        (untimed(), ROUND_TRIP / 2, NAK, "2"),
        (untimed(), 0, &b"\x06\x15"[..], "3"),
        (timed(10), 0, NAK, "2"),
    ] {
        let mut trial = measured(300, line);
        trial.pass(millis(delay));
        trial.answers(&[answer]);
        let is_heeded = trial.end.patience() < millis(1000);
        assert_eq!(if is_heeded { blocks(&mut trial, &[QUIET]) } else { String::new() }, sent, "{delay}");
    }
}

#[test]
fn a_nak_is_never_too_soon_for_a_first_block_or_an_eot() {
    let last_block_taken = || {
        let mut trial = measured(200, untimed());
        trial.pass(millis(ROUND_TRIP));
        trial.after(&[ACK, QUIET])
    };
    for (mut trial, sent) in [(upload(Xmodem, 1, untimed()), "1"), (last_block_taken(), "EOT")] {
        trial.answers(&[NAK]);
        assert!(trial.end.patience() < millis(1000));
        assert_eq!(blocks(&mut trial, &[QUIET]), sent);
    }
}

#[test]
fn the_quickest_answer_gives_the_speed_of_the_line() {
    let mut trial = upload(Xmodem, 1000, untimed());
    for (delay, round_trip) in [(2, 2), (1, 1), (2, 1)] {
        trial.pass(millis(delay * ROUND_TRIP));
        trial.answers(&[ACK]);
        assert_eq!(trial.end.slack(), millis(round_trip * ROUND_TRIP));
    }
}

#[test]
fn an_ack_that_may_be_for_an_earlier_copy_says_nothing_of_the_speed() {
    let trial = upload(Xmodem, 1000, untimed()).after(&[QUIET, ACK, QUIET]);
    let before = trial.end.slack();
    assert_eq!(trial.after(&[ACK]).end.slack(), before);
}

#[test]
fn the_ack_of_an_eot_says_nothing_of_the_speed() {
    let mut trial = upload(Ymodem, 0, untimed());
    trial.pass(millis(ROUND_TRIP));
    assert_eq!(blocks(&mut trial, &[ACK, C, QUIET, ACK, C, QUIET]), "EOT 0");
    assert_eq!(trial.end.slack(), millis(ROUND_TRIP));
}

#[test]
fn each_copy_may_hold_up_progress_for_three_more_round_trips() {
    let mut trial = upload(Xmodem, 1, timed(10));
    for round_trips in [1, 4, 7] {
        assert_eq!(trial.end.slack(), millis(round_trips * ROUND_TRIP));
        trial.answers(&[QUIET]);
    }
}

#[test]
fn the_pause_before_a_block_ends_after_a_thousand_unless_one_was_repeated() {
    let cases: &[(Steps, u64)] = &[(&[ACK], 0), (&[NAK, QUIET, ACK, QUIET], 1)];
    for &(first_block, pause) in cases {
        let trial = upload(Xmodem, 1001 * SHORT, timed(0)).after(first_block).after(&[ACK; 997]);
        assert_eq!(trial.end.turnaround(), millis(1));
        assert_eq!(trial.after(&[ACK]).end.turnaround(), millis(pause));
    }
}

#[test]
fn a_cancel_is_given_time_only_if_a_receiver_may_take_it_for_part_of_a_block() {
    let cases: &[(Steps, u64)] =
        &[(&[], 0), (&[C, QUIET], 7000), (&[C, QUIET, b"disk full"], 0), (&[C, QUIET, CAN], 0)];
    for &(steps, wait) in cases {
        let trial = Trial::sending(Xmodem, &[b"a"], timed(0)).after(steps);
        assert_eq!(trial.end.parting_wait(), millis(wait), "{steps:?}");
    }
}
