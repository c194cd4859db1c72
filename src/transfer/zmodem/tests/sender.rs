//! What the sender sends, and when it gives up.

use super::*;
use crate::transfer::Outgoing;

const CTRL_U: u8 = 0x15;

#[test]
fn a_batch_is_offered_sent_and_closed() {
    let mut trial = Trial::sending(Zmodem, &[&[b'~'; 1500], &[b'~'; 1500]], timed(0));
    assert_eq!(trial.opening, [b"rz\r".to_vec(), header(ZRQINIT, 0)].concat());
    for _file in 0..2 {
        assert!(matches!(reply(&mut trial, ZRINIT, MODERN)[..], [Header(ZFILE, ZCBIN), Data(_, ZCRCW)]));
        let sent = reply(&mut trial, ZRPOS, 0);
        assert_eq!(sent, [Header(ZDATA, 0), Data(1024, ZCRCG), Data(476, ZCRCE), Header(ZEOF, 1500)]);
    }
    assert_eq!(reply(&mut trial, ZRINIT, MODERN), [Header(ZFIN, 0)]);
    assert!(!trial.is_finished());
    assert_eq!(trial.answers(&[&header(ZFIN, 0)]), b"OO");
    assert_eq!(trial.end.finished().expect("a finished upload"), ["f", "g"]);
}

#[test]
fn the_prompt_after_the_goodbye_is_left_for_the_terminal() {
    let mut trial = closing();
    assert_eq!(trial.leaves(&[header(ZFIN, 0), b"$ ".to_vec()].concat()), b"$ ");
    assert_eq!(trial.end.leftover(), b"");
}

#[test]
fn an_upload_is_resumed_where_the_receiver_asks() {
    let sent = reply(&mut offering(1500, MODERN, timed(0)), ZRPOS, 1400);
    assert_eq!(sent, [Header(ZDATA, 1400), Data(100, ZCRCE), Header(ZEOF, 1500)]);
}

#[test]
fn a_file_of_4_gib_is_refused() {
    let empty = tempfile::NamedTempFile::new().expect("a file");
    for (size, is_refused) in [((1 << 32) - 1, false), (1 << 32, true)] {
        let mut file = Outgoing::open(empty.path()).expect("a plain file");
        file.size = size;
        assert_eq!(Zmodem.sender(vec![file], b"").is_err(), is_refused);
    }
}

#[test]
fn at_most_32_kib_go_unanswered_and_an_ack_is_asked_for_every_four() {
    let four_kib = [ZCRCG, ZCRCG, ZCRCG, ZCRCQ].map(|end| Data(1024, end));
    let mut trial = offering(LARGE, MODERN, timed(0));
    assert_eq!(reply(&mut trial, ZRPOS, 0)[1..], four_kib.repeat(8));
    for (at, more) in [(4096, 4), (4096, 0), (0, 0), (50_000, 0), (8192, 4)] {
        assert_eq!(trial.answers(&[&header(ZACK, at)]).len() / 1024, more, "{at}");
    }
}

#[test]
fn one_turn_hands_over_a_tenth_of_a_second_in_whole_blocks_and_3_kib_at_most() {
    for (line, blocks) in [(timed(0), 3), (timed(1), 1)] {
        let (mut trial, mut turn) = (offering(LARGE, MODERN, line), Vec::new());
        trial.leaves(&header(ZRPOS, 0));
        trial.end.produce(&mut turn).expect("a file that can be read");
        assert_eq!(turn.len() / 1024, blocks);
    }
}

#[test]
fn a_receiver_that_cannot_stream_safely_is_sent_one_buffer_at_a_time() {
    for (abilities, buffer) in [
        (MODERN | 1500, 1500),
        (MODERN | 8192, 8192),
        (CANFDX | CANFC32, 1024),
        (CANOVIO | CANFC32, 1024),
        (STREAMS, 1024),
    ] {
        let mut trial = offering(LARGE, abilities, timed(0));
        let whole = (buffer - 1) / 1024;
        let data = [vec![Data(1024, ZCRCG); whole], vec![Data(buffer - whole * 1024, ZCRCW)]].concat();
        for (kind, at) in [(ZRPOS, 0), (ZACK, buffer as u32)] {
            assert_eq!(reply(&mut trial, kind, at), [&[Header(ZDATA, at)], &data[..]].concat());
        }
    }
}

#[test]
fn after_an_error_a_shorter_block_must_be_answered_before_the_rest_follow() {
    let mut trial = streaming(LARGE, timed(0));
    assert_eq!(reply(&mut trial, ZRPOS, 2048), [Header(ZDATA, 2048), Data(512, ZCRCW)]);
    for (kind, stale) in [(ZRPOS, 2048), (ZACK, 2048)] {
        assert_eq!(reply(&mut trial, kind, stale), []);
    }
    assert_eq!(pieces(&trial.answers(&[QUIET])), [Header(ZDATA, 2048), Data(256, ZCRCW)]);
    assert_eq!(reply(&mut trial, ZRPOS, 1024), [Header(ZDATA, 1024), Data(128, ZCRCW)]);
    assert_eq!(reply(&mut trial, ZACK, 1152)[..2], [Header(ZDATA, 1152), Data(128, ZCRCG)]);
}

#[test]
fn blocks_grow_again_with_each_one_that_arrives() {
    let mut trial = offering(LARGE, STREAMS, timed(0)).after(&[&header(ZRPOS, 0), QUIET, QUIET]);
    for (at, size) in [(256, 256), (512, 512), (1024, 1024), (2048, 1024)] {
        assert_eq!(reply(&mut trial, ZACK, at), [Header(ZDATA, at), Data(size, ZCRCW)]);
    }
}

#[test]
fn a_file_whose_end_was_sent_has_arrived_although_a_stale_request_sent_us_back() {
    let mut trial = streaming(1500, timed(0)).after(&[&header(ZRPOS, 0)]);
    assert_eq!(reply(&mut trial, ZRINIT, MODERN), [Header(ZFIN, 0)]);
}

#[test]
fn a_zrinit_before_the_end_of_the_file_confirms_nothing() {
    for mut trial in [offering(LARGE, MODERN, timed(0)), streaming(LARGE, timed(0))] {
        assert_eq!(reply(&mut trial, ZRINIT, MODERN), []);
    }
}

#[test]
fn a_header_is_said_again_after_a_znak_or_a_silence() {
    for step in [&header(ZNAK, 0)[..], QUIET] {
        for (mut trial, again) in [
            (Trial::sending(Zmodem, &[b"a"], timed(0)), Header(ZRQINIT, 0)),
            (offering(1, MODERN, timed(0)), Header(ZFILE, ZCBIN)),
            (streaming(1, timed(0)), Header(ZEOF, 1)),
            (closing(), Header(ZFIN, 0)),
        ] {
            assert_eq!(pieces(&trial.answers(&[step])).first(), Some(&again));
        }
    }
}

#[test]
fn a_header_about_a_file_means_nothing_before_the_first_or_after_the_last() {
    for mut trial in [Trial::sending(Zmodem, &[b"a"], timed(0)), closing()] {
        assert_eq!(trial.answers(&[&header(ZSKIP, 0), &header(ZRPOS, 0)]), b"");
    }
}

#[test]
fn a_challenge_is_answered_with_its_own_number() {
    assert_eq!(reply(&mut Trial::sending(Zmodem, &[b"a"], timed(0)), ZCHALLENGE, 77), [Header(ZACK, 77)]);
}

#[test]
fn twelve_failures_in_a_row_end_an_upload_and_any_progress_starts_the_count_again() {
    let at_the_limit = || streaming(1500, timed(0)).after(&[QUIET; 11]);
    assert_eq!(at_the_limit().failure(&[QUIET]), "the host does not answer");
    for kind in [ZNAK, ZRPOS] {
        assert_eq!(at_the_limit().failure(&[&header(kind, 0)]), "the line damages too much");
    }
    for (kind, silences) in [(ZACK, 12), (ZRPOS, 11)] {
        let mut trial = at_the_limit().after(&[&header(kind, 1024)]);
        assert_eq!(trial.failure(&[QUIET].repeat(silences)), "the host does not answer");
    }
}

#[test]
fn a_receiver_that_stops_fails_the_upload_and_its_shell_is_told_to_forget_the_line() {
    let cases: &[(Steps, &str)] = &[
        (&[&header(ZFERR, 0)], "the host could not write the file"),
        (&[&header(ZABORT, 0)], "the host cancelled"),
        (&[&header(ZFIN, 0)], "the host cancelled"),
        (&[&[b'~'; 511], b"~"], "the host cancelled"),
    ];
    for &(steps, why) in cases {
        let mut trial = streaming(LARGE, timed(0));
        assert_eq!(trial.failure(steps), why);
        assert_eq!(trial.end.parting(), [&CANCEL[..], &[CTRL_U]].concat());
    }
}

#[test]
fn a_host_may_say_much_before_its_receiver_starts() {
    let mut trial = Trial::sending(Zmodem, &[b"a"], timed(0)).after(&[&[b'~'; 2000]]);
    assert_eq!(reply(&mut trial, ZRINIT, MODERN)[0], Header(ZFILE, ZCBIN));
}

#[test]
fn a_skipped_file_fails_the_upload_once_the_others_have_gone() {
    let mut trial = Trial::sending(Zmodem, &[b"a", b"b", b"c"], timed(0));
    let (ready, skip) = (header(ZRINIT, MODERN), header(ZSKIP, 0));
    trial.answers(&[&ready, &skip, &header(ZRPOS, 0), &ready, &skip]);
    trial.end.host_ended(true);
    assert!(!trial.is_finished());
    assert_eq!(trial.failure(&[&header(ZFIN, 0)]), "the host skipped f, h");
    assert_eq!(trial.end.parting(), b"OO");
}

#[test]
fn a_lost_goodbye_does_not_fail_an_upload() {
    assert!(closing().after(&[QUIET, QUIET]).is_finished());
    for (mut trial, is_sent) in [(closing(), true), (streaming(1, timed(0)), false)] {
        trial.end.host_ended(true);
        assert_eq!(trial.is_finished(), is_sent);
    }
}

#[test]
fn an_upload_fails_if_a_receiver_with_crc_16_has_taken_a_short_block() {
    for kind in [ZACK, ZRPOS] {
        let failure = offering(LARGE, STREAMS, timed(0)).failure(&[&header(ZRPOS, 0), &header(kind, 1023)]);
        assert_eq!(failure, "the host did not notice a lost byte, so its copy is damaged");
    }
}

#[test]
fn other_requests_to_go_back_are_no_sign_of_a_short_block() {
    for (abilities, size, at) in [(MODERN, 1024, 1023), (STREAMS, 1024, 1022), (STREAMS, 1, 0)] {
        let mut trial = offering(size, abilities, timed(0)).after(&[&header(ZRPOS, 0)]);
        assert_eq!(reply(&mut trial, ZRPOS, at), [Header(ZDATA, at), Data(size - at as usize, ZCRCW)]);
    }
}

/// 0xCBF43926 is the check value of CRC-32, that of the nine digits.
#[test]
fn a_request_for_the_sum_is_answered_for_the_whole_file_or_a_part() {
    for (data, count) in [(&b"123456789"[..], 0), (b"123456789", 100), (b"123456789 and more", 9)] {
        let mut trial = Trial::sending(Zmodem, &[data], timed(0)).after(&[&header(ZRINIT, MODERN)]);
        assert_eq!(reply(&mut trial, ZCRC, count), [Header(ZCRC, 0xcbf4_3926)]);
    }
}

#[test]
fn a_long_sum_is_taken_in_steps_with_no_wait_between_them() {
    let mut trial = offering(700_000, MODERN, timed(0));
    assert_eq!(trial.answers(&[&header(ZCRC, 600_000), QUIET]), b"");
    assert_eq!(pieces(&trial.answers(&[QUIET])), [Header(ZCRC, crc32fast::hash(&vec![b'~'; 600_000]))]);
    assert_eq!(trial.line.now, Duration::ZERO);
}
