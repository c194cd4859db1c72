//! How long the sender waits, and how it fits itself and its gauge to the line.

use super::*;

/// What is allowed for a header and its answer.
const HEADERS: u64 = 48;

#[test]
fn the_wait_depends_on_what_is_awaited() {
    let (ready, back) = (header(ZRINIT, MODERN), header(ZRPOS, 0));
    let offered = || offering(1, MODERN, timed(0));
    let (in_file, at_end) = (|| streaming(LARGE, timed(0)), || streaming(1, timed(0)));
    for (awaited, trial, seconds) in [
        ("a receiver", Trial::sending(Zmodem, &[b"a"], timed(0)), 5),
        ("an answer to the offer", offered(), 10),
        ("an answer that may have crossed the offer", offered().after(&[&ready]), 3),
        ("an ack", in_file(), 20),
        ("an ack after a damaged header", in_file().after(&[&[b'~'; 24]]), 20),
        ("an ack after a message", in_file().after(&[&[b'~'; 25]]), 5),
        ("an answer to a probe", in_file().after(&[&back]), 10),
        ("an answer that may have crossed a second probe", in_file().after(&[&back, QUIET, &back]), 4),
        ("an answer that may have crossed a third", in_file().after(&[&back, QUIET, QUIET, &back]), 5),
        ("an answer to the end", at_end(), 20),
        ("an answer to a second end", at_end().after(&[QUIET]), 12),
        ("the goodbye", closing(), 5),
        ("a goodbye that may have crossed ours", closing().after(&[&ready]), 3),
    ] {
        assert_eq!(trial.end.patience(), Duration::from_secs(seconds), "{awaited}");
    }
}

/// A sender on a line of unknown speed, whose offer has been answered as if a byte took 10 ms.
fn measured(abilities: u32) -> (Trial, Vec<Piece>) {
    let mut trial = Trial::sending(Zmodem, &[&vec![b'~'; LARGE]], untimed());
    trial.pass(millis(700));
    let [_, Data(length, _)] = reply(&mut trial, ZRINIT, abilities)[..] else { panic!("no offer") };
    trial.pass(millis((HEADERS + length as u64) * 10));
    let sent = reply(&mut trial, ZRPOS, 0);
    (trial, sent)
}

#[test]
fn the_answer_to_the_offer_sizes_the_first_blocks_and_the_waits() {
    let (trial, sent) = measured(MODERN);
    assert_eq!(sent, [Header(ZDATA, 0), Data(256, ZCRCQ), Data(256, ZCRCQ)]);
    let hidden = millis((512 + HEADERS) * 10);
    assert_eq!((trial.end.parting_wait(), trial.end.patience()), (hidden, millis(20_000) + hidden));
}

#[test]
fn each_ack_measures_the_line_again() {
    for (abilities, unanswered) in [(MODERN, 256 + 3 * 1024), (STREAMS, 1024)] {
        let (mut trial, _) = measured(abilities);
        trial.pass(millis(256));
        trial.answers(&[&header(ZACK, 256)]);
        assert_eq!(trial.end.slack(), millis(unanswered + HEADERS));
    }
}

#[test]
fn what_was_sent_before_an_error_holds_up_progress_until_the_probe_is_answered() {
    let mut trial = streaming(LARGE, timed(1));
    let window = 3 * 1024 + HEADERS;
    assert_eq!(trial.end.slack(), millis(window));
    trial.answers(&[&header(ZRPOS, 0)]);
    assert_eq!(trial.end.slack(), millis(2 * (window + 512 + HEADERS)));
    trial.answers(&[&header(ZACK, 512)]);
    assert_eq!(trial.end.slack(), millis(window));
}

#[test]
fn no_more_than_two_windows_are_taken_to_be_on_their_way() {
    let steps: Steps = &[&header(ZACK, 3072), &header(ZACK, 6144), &header(ZRPOS, 0)];
    assert_eq!(streaming(LARGE, timed(1)).after(steps).end.slack(), millis(2 * (2 * 3000 + 512 + HEADERS)));
}

#[test]
fn the_gauge_shows_no_file_until_a_receiver_has_answered() {
    assert_eq!(Trial::sending(Zmodem, &[b"a"], timed(0)).end.progress().name, "");
    let progress = offering(1500, MODERN, timed(0)).end.progress();
    assert_eq!((&*progress.name, progress.size, progress.done), ("f", Some(1500), 0));
}

#[test]
fn the_gauge_counts_what_is_known_to_have_left_or_else_what_was_acknowledged() {
    for (line, done) in [(timed(0), 1400), (untimed(), 1024)] {
        let trial = streaming(1500, Line { unsent: 100, ..line }).after(&[&header(ZACK, 1024)]);
        assert_eq!(trial.end.progress().done, done);
    }
}
