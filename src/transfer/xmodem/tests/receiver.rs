//! What the receiver answers, and what it saves.

use super::*;

const LEFT_OUT: &str = "the host left out a block";

fn download(protocol: Protocol) -> Trial {
    Trial::receiving(protocol, timed(0))
}

/// A short block that is full of its own number.
fn block(number: u8) -> Vec<u8> {
    Check::Crc.block(number, vec![number; SHORT], 0)
}

fn summed(number: u8) -> Vec<u8> {
    [&[SOH, number, !number][..], &[number; SHORT], &[number.wrapping_mul(128)]].concat()
}

fn damaged(number: u8, place: usize) -> Vec<u8> {
    let mut block = block(number);
    block[place] ^= 0x40;
    block
}

fn name(announcement: &str) -> Vec<u8> {
    Check::Crc.block(0, announcement.into(), 0)
}

#[test]
fn blocks_of_both_sizes_are_saved_once_each_and_the_prompt_is_left() {
    let (mut trial, long) = (download(Xmodem), Check::Crc.block(2, vec![2; LONG], 0));
    assert_eq!(trial.answers(&[&block(1), &long, &long, EOT, QUIET]), [ACK, ACK, ACK, NAK].concat());
    assert_eq!(trial.leaves(b"\x04$ "), b"$ ");
    assert_eq!(trial.saved(), [[&[1; SHORT][..], &[2; LONG]].concat()]);
}

#[test]
fn block_numbers_go_round_from_255_to_0() {
    let (mut trial, numbers) = (download(Xmodem), (1..=255).chain([0, 0, 1]));
    assert_eq!(trial.answers(&[&Vec::from_iter(numbers.flat_map(block))]), ACK.repeat(258));
    assert_eq!(trial.end.progress().done, 257 * 128);
}

#[test]
fn the_first_block_is_asked_for_four_times_with_a_crc_and_sixteen_with_a_sum() {
    let mut trial = download(Xmodem);
    assert_eq!(trial.opening, C);
    assert_eq!(trial.answers(&[QUIET; 19]), [C.repeat(3), NAK.repeat(16)].concat());
    assert_eq!(trial.failure(&[QUIET]), "the host sent no file");
}

#[test]
fn a_later_block_is_asked_for_ten_times() {
    let mut trial = download(Xmodem).after(&[&block(1)]);
    assert_eq!(trial.answers(&[QUIET; 9]), NAK.repeat(9));
    assert_eq!(trial.failure(&[QUIET]), "no good block came in 10 tries");
}

#[test]
fn a_sum_is_taken_only_once_it_has_been_asked_for() {
    let (first, second) = (summed(1), summed(2));
    let cases: &[(Steps, Steps)] = &[
        (&[QUIET, QUIET, QUIET, QUIET, &first, QUIET, &second], &[C, C, C, NAK, ACK, ACK]),
        (&[&first, QUIET, &first, QUIET], &[NAK, ACK]),
        (&[&block(1), &second, QUIET, &second, QUIET], &[ACK, NAK, NAK]),
    ];
    for &(steps, answers) in cases {
        assert_eq!(download(Xmodem).answers(steps), answers.concat());
    }
}

#[test]
fn a_batch_keeps_to_the_check_of_its_first_block() {
    let mut trial = download(Ymodem).after(&[&name("f")]);
    assert_eq!(trial.answers(&[QUIET; 6]), C.repeat(6));

    let summed_name = Check::Sum.block(0, b"f".to_vec(), 0);
    let mut trial = download(Ymodem).after(&[QUIET; 4]);
    assert_eq!(trial.answers(&[&summed_name, QUIET]), [ACK, NAK].concat());
}

#[test]
fn a_damaged_block_is_refused_once_the_line_is_quiet() {
    let mut cases = Vec::from([0, 1, 2, 3, 130, 131, 132].map(|place| damaged(2, place)));
    cases.extend([block(2)[..100].to_vec(), [b"x".to_vec(), block(2)].concat()]);
    for bad in cases {
        let mut trial = download(Xmodem).after(&[&block(1)]);
        let steps: [&[u8]; 3] = [&bad, QUIET, &block(2)];
        assert_eq!(steps.map(|step| trial.answers(&[step])), [b"", NAK, ACK]);
    }
}

#[test]
fn a_senders_words_before_a_file_are_passed_over() {
    assert_eq!(download(Xmodem).answers(&[b"\x1b[1mReady\x07\r\n\0", &block(1)]), ACK);
    let mut trial = download(Ymodem).after(&[&name("f\x000"), EOT]);
    assert_eq!(trial.answers(&[b"Sending g\r\n", &name("g")]), [ACK, C].concat());
}

#[test]
fn a_batch_saves_each_file_at_the_size_that_was_announced() {
    let mut trial = download(Ymodem);
    let first: Steps = &[&name("f\x00130"), &name("f\x00130"), &block(1), &block(2), EOT];
    assert_eq!(trial.answers(first), [ACK, C, ACK, C, ACK, ACK, ACK, C].concat());
    let second: Steps = &[&name("g"), &block(1), EOT, QUIET, EOT];
    assert_eq!(trial.answers(second), [ACK, C, ACK, NAK, ACK, C].concat());
    assert_eq!(trial.answers(&[&name("")]), ACK);
    assert_eq!(trial.saved(), [[&[1; SHORT][..], &[2; 2]].concat(), vec![1; SHORT]]);
}

#[test]
fn an_eot_that_comes_again_between_files_saves_nothing_more() {
    let mut trial = download(Ymodem).after(&[&name("f\x001"), &block(1), EOT]);
    assert_eq!(trial.answers(&[EOT, QUIET, EOT, &name("")]), [NAK, ACK, C, ACK].concat());
    assert_eq!(trial.saved(), [[1]]);
}

#[test]
fn an_eot_in_answer_to_an_ack_stands_unless_a_block_follows() {
    let cases: &[(Steps, Steps, &[u8])] = &[
        (&[EOT, QUIET, QUIET], &[NAK, ACK], b""),
        (&[EOT, b"$ ", QUIET], &[ACK], b"$ "),
        (&[EOT, QUIET, b"$ ", QUIET], &[NAK, ACK], b"$ "),
        (&[EOT, QUIET, &CANCEL, QUIET], &[NAK, ACK], &CANCEL),
    ];
    for &(steps, answers, leftover) in cases {
        let mut trial = download(Xmodem).after(&[&block(1)]);
        assert_eq!(trial.answers(steps), answers.concat(), "{steps:?}");
        assert_eq!((trial.saved(), trial.end.leftover()), (vec![vec![1; SHORT]], leftover.to_vec()));
    }
}

#[test]
fn an_eot_that_may_be_noise_ends_nothing() {
    let first = block(1);
    let cases: &[Steps] = &[
        &[EOT, QUIET, QUIET],
        &[&first, QUIET, EOT, QUIET, QUIET],
        &[&first, QUIET, EOT, b"$ ", QUIET],
        &[&first, EOT, b"\xff", QUIET],
        &[&first, EOT, QUIET, b"\xff", QUIET, QUIET],
        &[&first, EOT, QUIET, &block(2), EOT],
    ];
    for (case, steps) in cases.iter().enumerate() {
        assert!(!download(Xmodem).after(steps).is_finished(), "case {case}");
    }
}

#[test]
fn a_sender_may_exit_straight_after_its_eot() {
    let mut trial = download(Xmodem).after(&[&block(1), EOT, QUIET]);
    trial.end.host_ended(true);
    assert_eq!(trial.saved(), [[1; SHORT]]);
}

#[test]
fn a_file_of_unknown_size_cannot_end_in_place_of_a_damaged_block() {
    for bad in [damaged(2, 50), vec![0xff; 17], [&[0xff, 1][..], &[0xff; 30]].concat()] {
        let mut trial = download(Xmodem).after(&[&block(1), &bad, QUIET, QUIET]);
        assert_eq!(trial.failure(&[EOT, QUIET, EOT]), LEFT_OUT);
        assert!(trial.leaves_no_file());
    }
}

#[test]
fn a_file_may_end_after_damage_that_cost_it_nothing() {
    let cases: &[Steps] = &[
        &[&[0xff; 16], QUIET],
        &[b"a message from the operator", QUIET],
        &[&damaged(1, 50), QUIET],
        &[&damaged(2, 50), QUIET, &block(2)],
    ];
    for (case, steps) in cases.iter().enumerate() {
        let trial = download(Xmodem).after(&[&block(1)]).after(steps);
        assert!(trial.after(&[EOT, QUIET, EOT]).is_finished(), "case {case}");
    }
    let mut trial = download(Ymodem).after(&[&name("f\x001"), &block(1), &[0xff; 17], QUIET]);
    assert_eq!(trial.answers(&[EOT]), [ACK, C].concat());
}

#[test]
fn a_sender_that_breaks_the_protocol_is_told_apart_and_leaves_no_file() {
    let flood = vec![0xff; 64 * 1024 - 1];
    let cases: &[(Protocol, Steps, &str)] = &[
        (Xmodem, &[&name("f")], "the host sent a name (try ymodem)"),
        (Ymodem, &[&block(1)], "the host sent no name (try xmodem)"),
        (Ymodem, &[&name("")], "the host sent no file"),
        (Xmodem, &[&block(2)], LEFT_OUT),
        (Xmodem, &[&block(1), &block(3)], LEFT_OUT),
        (Ymodem, &[&name("f\x00200"), &block(1), EOT, QUIET, EOT], "the host ended f after only 128 bytes"),
        (Xmodem, &[&flood, b"\xff"], "the host sends something else than blocks"),
        (Xmodem, &[CAN, CAN], "the host cancelled"),
    ];
    for &(protocol, steps, why) in cases {
        let mut trial = download(protocol);
        assert_eq!(trial.failure(steps), why);
        assert!(trial.leaves_no_file(), "{why}");
    }
}

#[test]
fn a_cancel_stops_the_receiver_wherever_in_a_block_it_lands() {
    for cut in 1..block(2).len() {
        let mut trial = download(Xmodem).after(&[&block(1), &block(2)[..cut]]);
        assert_eq!(trial.failure(&[&CANCEL, b"$ ", QUIET]), "the host cancelled", "{cut}");
    }
    assert_eq!(download(Xmodem).failure(&[&block(1), &CANCEL]), "the host cancelled");
}

/// The ten seconds for a block and the one for a byte are the reference's.
#[test]
fn the_wait_depends_on_what_is_awaited() {
    let first = block(1);
    let cases: &[(&str, Steps, u64)] = &[
        ("the first block", &[], 3000),
        ("a later block", &[&first], 10_000),
        ("the rest of a block", &[&first[..9]], 1000),
        ("anything behind an EOT", &[&first, EOT], 300),
        ("a second EOT", &[&first, EOT, QUIET], 3000),
    ];
    for &(awaited, steps, wait) in cases {
        assert_eq!(download(Xmodem).after(steps).end.patience(), millis(wait), "{awaited}");
    }
}

#[test]
fn the_gauge_shows_the_file_and_the_part_of_a_block_that_has_come() {
    let trial = download(Ymodem).after(&[&name("f\x00300"), &block(1), &block(2)[..50]]);
    let progress = trial.end.progress();
    assert_eq!((&*progress.name, progress.size, progress.done, progress.pending), ("f", Some(300), 128, 50));
}
