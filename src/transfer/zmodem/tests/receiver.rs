//! What the receiver answers, and what it saves.

use super::*;

const READY: Piece = Header(ZRINIT, MODERN);
const CANCELLED: &str = "the host cancelled";

fn download() -> Trial {
    Trial::receiving(Zmodem, timed(0))
}

fn offer(announcement: &str) -> Vec<u8> {
    frame(MODERN, ZFILE, ZCBIN, announcement.as_bytes(), ZCRCW)
}

fn data(at: u32, bytes: &[u8], end: End) -> Vec<u8> {
    frame(MODERN, ZDATA, at, bytes, end)
}

/// A receiver that has `abc` of the file `f`.
fn in_file() -> Trial {
    download().after(&[&offer("f\x006"), &data(0, b"abc", ZCRCE)])
}

/// A receiver that has saved a file, of which the sender said that so many were left, itself included.
fn after_file(files_left: u8) -> Trial {
    download().after(&[&offer(&format!("f\x000 0 0 0 {files_left} 0")), &header(ZEOF, 0)])
}

/// What `trial` has saved once the sender has ended the file at `size` and said goodbye.
fn saved_at(trial: Trial, size: u32) -> Vec<Vec<u8>> {
    trial.after(&[&header(ZEOF, size), &header(ZFIN, 0), b"OO"]).saved()
}

#[test]
fn a_batch_is_asked_for_saved_and_closed() {
    let mut trial = download();
    assert_eq!(pieces(&trial.opening), [READY]);
    let turns: &[(Vec<u8>, &[Piece])] = &[
        (header(ZRQINIT, 0), &[READY]),
        (frame(MODERN, ZSINIT, 0, b"\0", ZCRCW), &[Header(ZACK, 0)]),
        (offer("f"), &[Header(ZRPOS, 0)]),
        (data(0, b"ab", ZCRCE), &[]),
        (data(2, b"cde", ZCRCW), &[Header(ZACK, 5)]),
        (header(ZEOF, 5), &[READY]),
        (header(ZEOF, 5), &[READY]),
        (offer("g"), &[Header(ZRPOS, 0)]),
        (offer("g"), &[Header(ZRPOS, 0)]),
        (header(ZEOF, 0), &[READY]),
        (header(ZFIN, 0), &[Header(ZFIN, 0)]),
        (header(ZFIN, 0), &[Header(ZFIN, 0)]),
    ];
    for (turn, (heard, answer)) in turns.iter().enumerate() {
        assert_eq!(pieces(&trial.answers(&[heard])), *answer, "turn {turn}");
        assert!(!trial.is_finished());
    }
    assert_eq!(trial.after(&[b"OO"]).saved(), [&b"abcde"[..], b""]);
}

#[test]
fn only_the_senders_last_word_is_taken_from_what_follows_the_goodbye() {
    let cases: &[(&[u8], &[u8])] =
        &[(b"OO$ ", b"$ "), (b"OOOK", b"OK"), (b"\x11O\x11O$ ", b"$ "), (b"O$ ", b"$ "), (b"$ ", b"$ ")];
    for &(heard, left) in cases {
        let mut trial = after_file(1).after(&[&header(ZFIN, 0)]);
        assert_eq!((trial.leaves(heard), trial.is_finished()), (left, true));
    }
}

#[test]
fn a_second_goodbye_that_comes_slowly_is_not_taken_for_the_prompt() {
    let goodbye = header(ZFIN, 0);
    let mut trial = after_file(1).after(&[&goodbye]);
    assert_eq!(trial.answers(&Vec::from_iter(goodbye.chunks(1))), goodbye);
}

#[test]
fn a_receiver_asks_for_escaped_controls_where_the_link_may_spoil_them() {
    let mut trial = Trial::receiving(Zmodem, Line { spoils_controls: true, ..untimed() });
    assert_eq!(pieces(&trial.opening), [Header(ZRINIT, MODERN | ESCCTL)]);
    assert_eq!(reply(&mut trial, ZRQINIT, 0), [Header(ZRINIT, MODERN | ESCCTL)]);
}

#[test]
fn line_ends_are_converted_only_if_the_sender_calls_the_file_text() {
    for (flags, saved) in [(ZCBIN, &b"a\r\n"[..]), (0, b"a\r\n"), (ZCNL, b"a\n"), (ZCNL | (1 << 16), b"a\n")]
    {
        let trial = download().after(&[&frame(MODERN, ZFILE, flags, b"f", ZCRCW), &data(0, b"a\r\n", ZCRCE)]);
        assert_eq!(saved_at(trial, 3), [saved]);
    }
}

#[test]
fn data_that_comes_twice_is_saved_once() {
    let mut trial = in_file();
    let said = trial.answers(&[&data(0, b"a", ZCRCW), &data(1, b"bcdef", ZCRCW)]);
    assert_eq!(pieces(&said), [Header(ZACK, 1), Header(ZACK, 6)]);
    assert_eq!(saved_at(trial, 6), [b"abcdef"]);
}

#[test]
fn a_gap_damage_or_silence_brings_a_request_for_what_is_missing() {
    let mut damaged = data(3, b"~~~", ZCRCE);
    let place = damaged.iter().rposition(|&byte| byte == b'~').expect("the data");
    damaged[place] = b'!';
    for step in [&data(4, b"ef", ZCRCW)[..], &damaged, &[b'~'; 8192], QUIET] {
        let mut trial = in_file();
        assert_eq!(pieces(&trial.answers(&[step])), [Header(ZRPOS, 3)]);
        assert_eq!(saved_at(trial.after(&[&data(3, b"def", ZCRCE)]), 6), [b"abcdef"]);
    }
}

#[test]
fn data_without_an_offer_brings_a_request_for_one() {
    assert_eq!(pieces(&download().answers(&[&data(0, b"abc", ZCRCW)])), [READY]);
}

#[test]
fn a_stale_header_within_a_file_is_passed_over() {
    for (kind, value) in [(ZEOF, 6), (ZEOF, 2), (ZRQINIT, 0)] {
        assert_eq!(reply(&mut in_file(), kind, value), []);
    }
}

#[test]
fn a_download_that_fails_says_why_and_leaves_no_file() {
    let cases: &[(Steps, &str, &[u8])] = &[
        (&[&CANCEL], CANCELLED, b""),
        (&[&header(ZABORT, 0)], CANCELLED, b""),
        (&[&header(ZFERR, 0)], CANCELLED, b""),
        (&[&header(ZCOMMAND, 0)], "the host asked to run a command here, which is never done", &CANCEL),
        (&[&header(ZFIN, 0)], "the host stopped within f", &CANCEL),
        (&[&offer("g")], "the host stopped within f", &CANCEL),
        (&[QUIET; 12], "the host does not answer", &CANCEL),
        (&[&b"**\x18Bx"[..]; 12], "the line damages too much", &CANCEL),
    ];
    for &(steps, why, parting) in cases {
        let mut trial = in_file();
        assert_eq!((&*trial.failure(steps), &*trial.end.parting()), (why, parting));
        assert!(trial.leaves_no_file(), "{why}");
    }
}

#[test]
fn good_data_starts_the_count_of_failures_again() {
    let mut trial = in_file().after(&[QUIET; 11]).after(&[&data(3, b"d", ZCRCE)]);
    assert_eq!(trial.failure(&[QUIET; 12]), "the host does not answer");
}

#[test]
fn an_offer_of_4_gib_is_refused() {
    assert_eq!(download().failure(&[&offer("f\x004294967296")]), "f is too large for zmodem (4 GiB or more)");
}

#[test]
fn a_shell_that_echoes_our_request_shows_that_the_sender_has_died() {
    let mut trial = in_file();
    let request = trial.answers(&[QUIET]);
    let echo = [b"$ **^XB", &request[4..18]].concat();
    assert_eq!(trial.failure(&Vec::from_iter(echo.chunks(1))), CANCELLED);
}

#[test]
fn the_digits_of_our_request_may_be_in_the_file() {
    let mut trial = in_file();
    let request = trial.answers(&[QUIET]);
    let said = trial.answers(&[&data(3, b"d", ZCRCE), &data(4, &request[4..18], ZCRCW)]);
    assert_eq!(pieces(&said), [Header(ZACK, 18)]);
}

#[test]
fn a_shell_may_echo_our_request_before_the_sender_starts() {
    let mut trial = download();
    let request = trial.answers(&[QUIET]);
    assert_eq!(pieces(&trial.answers(&[&request[4..], &offer("f")])), [Header(ZRPOS, 0)]);
}

#[test]
fn a_sender_that_gives_up_after_its_last_file_has_succeeded_and_before_it_has_not() {
    assert!(after_file(1).after(&[&CANCEL]).is_finished());
    assert_eq!(after_file(2).failure(&[&CANCEL]), CANCELLED);
    for (files_left, is_success) in [(1, true), (2, false)] {
        let mut trial = after_file(files_left);
        trial.end.host_ended(true);
        assert_eq!(trial.is_finished(), is_success);
        assert_eq!(after_file(files_left).after(&[QUIET, QUIET]).is_finished(), is_success);
    }
}

#[test]
fn a_header_is_awaited_for_five_seconds_and_the_last_word_for_one() {
    let mut trial = after_file(1);
    assert_eq!(pieces(&trial.answers(&[QUIET])), [READY]);
    assert_eq!(trial.line.now, millis(5000));
    trial.answers(&[&header(ZFIN, 0), QUIET]);
    assert_eq!((trial.line.now, trial.is_finished()), (millis(6000), true));
}

#[test]
fn the_gauge_shows_the_file_and_the_part_of_a_subpacket_that_has_come() {
    let next = data(3, b"de", ZCRCE);
    let before_end = next.windows(2).position(|pair| pair == b"de").expect("the data") + 2;
    for (cut, pending) in [(5, 0), (before_end, 2)] {
        let progress = in_file().after(&[&next[..cut]]).end.progress();
        assert_eq!((&*progress.name, progress.size, progress.done), ("f", Some(6), 3));
        assert_eq!(progress.pending, pending);
    }
}
