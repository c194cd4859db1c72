//! What the sender sends, and what it takes for proof that a file has arrived.

use super::*;
use crate::ascii::{XOFF, XON};

const LRZSZ: &[u8] = b"rx: ready to receive f\r\nC";
const LEFT: &str = "the host has left the transfer";
const UNCONFIRMED: &str = "the host did not confirm the end of the file";

/// 0x31C3 is the check value of the CRC, that of the nine digits, and NULs before them do not change it.
#[test]
fn a_block_has_its_number_twice_and_the_check_that_was_asked_for() {
    let digits = [&[0; 119][..], b"123456789"].concat();
    let said = Trial::sending(Xmodem, &[&digits], timed(0)).answers(&[C, QUIET]);
    assert_eq!(said, [&[SOH, 1, 254], &digits[..], &[0x31, 0xc3]].concat());

    let said = Trial::sending(Xmodem, &[&[200, 100]], timed(0)).answers(&[NAK, QUIET]);
    let sum = (300 + 126 * u32::from(SUB)) % 256;
    assert_eq!(said, [&[SOH, 1, 254, 200, 100][..], &[SUB; 126], &[sum as u8]].concat());
}

#[test]
fn a_block_is_long_only_with_a_crc_and_where_short_ones_would_pad_as_much() {
    for (protocol, request, size, length) in [
        (Xmodem1k, C, 897, 1029),
        (Xmodem1k, C, 896, 133),
        (Xmodem1k, NAK, 2000, 132),
        (Xmodem, C, 2000, 133),
        (Xmodem, C, 0, EOT.len()),
    ] {
        let said = Trial::sending(protocol, &[&vec![7; size]], timed(0)).answers(&[request, QUIET]);
        assert_eq!(said.len(), length, "{protocol:?}, {size} bytes");
    }
}

#[test]
fn each_ack_brings_the_next_block_and_moves_the_gauge() {
    let mut trial = upload(Xmodem1k, 1200, timed(0));
    let turns: &[(Steps, &str, u64)] =
        &[(&[ACK], "2", 1024), (&[ACK], "3", 1152), (&[ACK], "", 1152), (&[QUIET], "EOT", 1200)];
    for &(steps, sent, done) in turns {
        assert_eq!((blocks(&mut trial, steps).as_str(), trial.end.progress().done), (sent, done));
        assert!(!trial.is_finished());
    }
    assert_eq!(trial.leaves(b"\x06$ "), b"$ ");
    assert_eq!(trial.leaves(&CANCEL), CANCEL);
    assert_eq!(trial.end.finished().expect("a finished upload"), ["f"]);
}

#[test]
fn a_batch_names_each_file_in_block_0_and_ends_with_an_empty_name() {
    let mut trial = Trial::sending(Ymodem, &[b"one", b"second"], timed(0));
    for announcement in [b"f\x003 0 ", b"g\x006 0 "] {
        assert!(trial.answers(&[C, QUIET]).starts_with(&[&[SOH, 0, 255], &announcement[..]].concat()));
        assert_eq!(trial.end.progress().done, 0);
        assert_eq!(blocks(&mut trial, &[ACK, C, QUIET, ACK, QUIET, ACK]), "1 EOT");
    }
    assert_eq!(trial.answers(&[C, QUIET]), [&[SOH, 0, 255][..], &[0; 130]].concat());
    assert_eq!(trial.after(&[ACK]).end.finished().expect("a finished upload"), ["f", "g"]);
}

#[test]
fn the_data_of_a_batch_waits_to_be_asked_for() {
    let mut trial = upload(Ymodem, 1, timed(0));
    assert_eq!(blocks(&mut trial, &[ACK, QUIET]), "");
    assert_eq!(trial.failure(&[QUIET]), "the host did not ask for the file");
}

#[test]
fn the_check_follows_the_requests_until_a_block_has_been_taken() {
    const SUM: usize = 132;
    const CRC: usize = 133;
    let cases: &[(Steps, &[usize])] = &[
        (&[b"Press Ctrl-C", NAK, NAK], &[CRC, SUM, CRC]),
        (&[C, NAK], &[CRC, CRC]),
        (&[b"Ready\r\nC", NAK], &[CRC, CRC]),
        (&[b"ReadyCC", NAK], &[CRC, CRC]),
        (&[NAK, NAK, C], &[SUM, SUM, CRC]),
        (&[NAK, b"\x06C", C], &[SUM, SUM, SUM]),
        (&[NAK, ACK, C], &[SUM, 0, SUM]),
    ];
    for &(requests, lengths) in cases {
        let mut trial = Trial::sending(Ymodem, &[b"a"], timed(0));
        let sent: Vec<_> = requests.iter().map(|&request| trial.answers(&[request, QUIET]).len()).collect();
        assert_eq!(sent, lengths, "{requests:?}");
    }
}

#[test]
fn a_change_of_check_brings_the_same_block() {
    for (protocol, number) in [(Xmodem, "1"), (Ymodem, "0")] {
        let mut trial = Trial::sending(protocol, &[b"a"], timed(0)).after(&[NAK, QUIET]);
        assert_eq!(blocks(&mut trial, &[C, QUIET]), number);
    }
}

#[test]
fn only_a_burst_of_nothing_but_answers_counts() {
    let cases: &[(Steps, &str)] = &[
        (&[NAK, QUIET], "1"),
        (&[&[XOFF, ascii::ACK, XON]], "2"),
        (&[CAN, QUIET, ACK, QUIET], "2"),
        (&[b"x\x06", QUIET], ""),
        (&[b"\x15x", QUIET], ""),
        (&[b"1234", QUIET, QUIET], "1"),
        (&[b"1234", QUIET, ACK, QUIET], "2"),
        (&[b"12345", QUIET, ACK, QUIET], ""),
        (&[&[ascii::ACK; 255], QUIET], "2"),
        (&[&[ascii::ACK; 300], QUIET], ""),
    ];
    for &(steps, sent) in cases {
        assert_eq!(blocks(&mut upload(Xmodem, 300, timed(0)), steps), sent, "{steps:?}");
    }
}

#[test]
fn a_c_asks_again_for_the_first_block_or_the_end_but_not_in_mid_file() {
    let mut trial = upload(Xmodem, 300, timed(0));
    assert_eq!(blocks(&mut trial, &[C, QUIET, ACK, ACK, QUIET]), "1 2");
    assert_eq!(blocks(&mut trial, &[C, QUIET, ACK, C, QUIET]), "3");
    assert_eq!(blocks(&mut trial, &[ACK, QUIET, C, QUIET]), "EOT EOT");
}

#[test]
fn after_a_copy_the_next_block_waits_for_quiet_or_a_request() {
    let cases: &[(Steps, &str)] =
        &[(&[], ""), (&[QUIET], "2"), (&[NAK, QUIET], "2"), (&[b"disk full", QUIET, NAK, QUIET], "1")];
    for &(steps, sent) in cases {
        let mut trial = upload(Xmodem, 300, timed(0)).after(&[QUIET]);
        assert_eq!(blocks(&mut trial, &[&[ACK], steps].concat()), sent, "{steps:?}");
    }
}

#[test]
fn the_last_block_needs_one_more_ack_for_each_earlier_copy_that_had_no_answer() {
    let cases: &[(Steps, usize)] = &[
        (&[ACK], 1),
        (&[NAK, QUIET, ACK, QUIET], 1),
        (&[QUIET, ACK, ACK, QUIET], 1),
        (&[QUIET, ACK, QUIET], 2),
        (&[QUIET, ACK, NAK, QUIET], 2),
        (&[C, QUIET, ACK, QUIET], 2),
        (&[QUIET, QUIET, ACK, QUIET], 3),
        (&[QUIET, QUIET, QUIET, QUIET, ACK, QUIET], 3),
    ];
    for &(first_block, needed) in cases {
        let mut trial = upload(Xmodem, 200, timed(0)).after(first_block);
        let ends_file = |_: &usize| {
            let sent = blocks(&mut trial, &[ACK, QUIET]);
            sent == "EOT" || blocks(&mut trial, &[QUIET]) == "EOT"
        };
        assert_eq!((1..5).find(ends_file), Some(needed), "{first_block:?}");
    }
}

#[test]
fn an_ack_that_is_owed_holds_up_only_the_last_block() {
    let mut trial = upload(Xmodem, 300, timed(0)).after(&[QUIET, ACK, QUIET]);
    assert_eq!(blocks(&mut trial, &[ACK]), "3");
    assert_eq!(blocks(&mut trial, &[ACK, ACK, QUIET]), "");
    assert_eq!(blocks(&mut trial, &[QUIET]), "EOT");
}

#[test]
fn a_block_is_sent_ten_times_at_most() {
    for refusal in [&[NAK, QUIET][..], &[QUIET]] {
        let mut trial = upload(Xmodem, 1, timed(0));
        assert_eq!(blocks(&mut trial, &refusal.repeat(9)), ["1"; 9].join(" "));
        assert_eq!(trial.failure(refusal), "the host did not take a block in 10 tries");
    }
}

#[test]
fn a_receiver_that_talks_in_place_of_answering_has_left() {
    let flood = vec![b'x'; 64 * 1024 - 1];
    let cases: &[Steps] =
        &[&[b"12345", QUIET, QUIET], &[QUIET, ACK, b"disk full", QUIET, QUIET], &[&flood, b"x"]];
    for steps in cases {
        assert_eq!(upload(Xmodem, 300, timed(0)).failure(steps), LEFT);
    }
}

#[test]
fn short_blocks_are_suggested_only_while_no_long_one_has_been_taken() {
    const HINT: &str = " (it may not take 1K blocks: try xmodem)";
    let cases: &[(Protocol, Steps, &str)] =
        &[(Xmodem1k, &[], HINT), (Ymodem, &[ACK, C, QUIET], HINT), (Xmodem1k, &[ACK], ""), (Xmodem, &[], "")];
    for &(protocol, steps, hint) in cases {
        let failure = upload(protocol, 3000, timed(0)).after(steps).failure(&[CAN, CAN]);
        assert_eq!(failure, format!("the host cancelled{hint}"), "{protocol:?} {steps:?}");
    }
}

/// A sender whose receiver said `greeting`, and which has sent the EOT of its only file.
fn at_end_of_file(protocol: Protocol, greeting: &[u8]) -> Trial {
    let mut trial = Trial::sending(protocol, &[b"a"], timed(0)).after(&[greeting, QUIET]);
    if protocol == Ymodem {
        trial.answers(&[ACK, C, QUIET]);
    }
    assert_eq!(blocks(&mut trial, &[ACK, QUIET]), "EOT");
    trial
}

#[test]
fn lrzszs_prompt_stands_for_its_last_ack_and_is_given_back() {
    let mut trial = at_end_of_file(Xmodem, LRZSZ).after(&[b"$ ", QUIET]);
    assert_eq!(trial.end.patience(), millis(300));
    trial.answers(&[QUIET]);
    assert!(trial.is_finished());
    assert_eq!(trial.end.leftover(), b"$ ");
}

#[test]
fn nothing_else_stands_for_the_ack_of_an_eot() {
    let prompt: Steps = &[b"$ ", QUIET, QUIET];
    let cases: &[(Protocol, &[u8], Steps)] = &[
        (Xmodem, C, prompt),
        (Xmodem, b"rx: ready to receive f\r\n$ other f\r\nC", prompt),
        (Ymodem, LRZSZ, prompt),
        (Xmodem, LRZSZ, &[QUIET]),
    ];
    for &(protocol, greeting, steps) in cases {
        assert_eq!(at_end_of_file(protocol, greeting).failure(steps), UNCONFIRMED, "{greeting:?}");
    }
}

#[test]
fn lrzszs_prompt_does_not_stand_for_the_ack_of_a_block() {
    let mut trial = Trial::sending(Xmodem, &[b"a"], timed(0)).after(&[LRZSZ, QUIET]);
    assert_eq!(trial.failure(&[b"host$ ", QUIET, QUIET]), LEFT);
}

#[test]
fn an_end_that_is_not_acknowledged_counts_only_if_the_receiver_exited_well() {
    let cases: &[(&[u8], Steps, bool, bool)] = &[
        (C, &[], true, true),
        (C, &[], false, false),
        (C, &[b"disk full"], true, false),
        (LRZSZ, &[b"Transfer complete"], true, true),
    ];
    for &(greeting, last_words, has_succeeded, is_sent) in cases {
        let mut trial = at_end_of_file(Xmodem, greeting).after(last_words);
        trial.end.host_ended(has_succeeded);
        assert_eq!(trial.is_finished(), is_sent, "{last_words:?} {has_succeeded}");
    }
}

#[test]
fn a_receiver_that_exits_well_does_not_confirm_the_block_in_hand() {
    let mut trial = upload(Xmodem, 1, timed(0));
    trial.end.host_ended(true);
    assert_eq!((trial.is_finished(), trial.end.progress().done), (false, 0));
}

#[test]
fn the_end_of_a_batch_needs_no_ack() {
    let at_end_of_batch = || at_end_of_file(Ymodem, C).after(&[ACK, C, QUIET]);
    assert!(at_end_of_batch().after(&[QUIET]).is_finished());

    let mut trial = at_end_of_batch().after(&[b"Goodbye"]);
    trial.end.host_ended(false);
    assert!(trial.is_finished());
}
