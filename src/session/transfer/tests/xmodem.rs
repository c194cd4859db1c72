//! XMODEM with the small machines that it was made for.

use super::*;
use crate::ascii::{ACK, EOT, NAK, SOH};
use crate::session::simulation::{Fault, Habits, SmallMachine};

/// The bytes of a block with a CRC.
const BLOCK: usize = 133;

/// What came of an upload, and whether the machine has the file.
fn upload(trial: &mut Trial, habits: Habits, protocol: Protocol) -> (Result<(), String>, bool) {
    let disk = SmallMachine::start(habits, &mut trial.rig);
    let outcome = trial.upload(protocol).outcome();
    (outcome, disk.take().as_ref() == Some(&trial.data))
}

#[test]
fn a_stall_before_any_block_loses_none() {
    for (way, block) in WAYS.into_iter().flat_map(|way| (0..11).map(move |block| (way, block))) {
        for (is_up, patience) in [(true, 10), (true, 3), (false, 10), (false, 3)] {
            let (mut trial, stall) = (Trial::new(way, 9600, noise(1280)), Fault::Stall(12 * SECOND));
            let mut cable = trial.rig.cable_mut();
            if is_up {
                cable.up.faults.insert(block * BLOCK, stall)
            } else {
                cable.down.faults.insert(1 + block, stall)
            };
            drop(cable);
            let result = upload(
                &mut trial,
                Habits { patience: patience * SECOND, ..Habits::default() },
                Protocol::Xmodem,
            );
            assert_eq!(result, (Ok(()), true), "{way:?}, block {block}, {is_up}, {patience}");
        }
    }
}

/// The copy of block 9 is acknowledged long after block 10, which is damaged, has gone out.
#[test]
fn a_copys_late_ack_is_not_taken_for_the_last_blocks() {
    let mut trial = Trial::new(Way::BareServer, 9600, noise(1280));
    let faults = [(8, Fault::Stall(12 * SECOND)), (9, Fault::Stall(5 * SECOND))]
        .map(|(block, fault)| (block * BLOCK, fault));
    trial.rig.cable_mut().up.faults.extend(faults.into_iter().chain([(10 * BLOCK + 50, Fault::Damaged(1))]));
    assert_eq!(upload(&mut trial, Habits::default(), Protocol::Xmodem), (Ok(()), true));
}

#[test]
fn the_echo_of_a_prompt_is_no_answer_and_the_hosts_reason_is_shown() {
    for (way, blocks) in WAYS.into_iter().flat_map(|way| [1, 5, 9, 10].map(|blocks| (way, blocks))) {
        let mut trial = Trial::new(way, 2400, vec![ACK; 1280]);
        let habits = Habits { dies: Some((blocks * BLOCK, "Error Writing File")), ..Habits::default() };
        let why = upload(&mut trial, habits, Protocol::Xmodem).0.unwrap_err();
        assert!(why.ends_with("; the host said \"Error Writing File\""), "{why}");
        assert!(
            trial.screen().contains("Error Writing File")
                && trial.rig.cable().heard.len() < (blocks + 2) * BLOCK
        );
    }
}

#[test]
fn a_c_in_a_slow_greeting_is_no_request() {
    for (way, greeting) in WAYS
        .into_iter()
        .flat_map(|way| ["Stop with Ctrl-X", "CP/M CCP\r\n", "Stop with Ctrl-C"].map(|text| (way, text)))
    {
        let mut trial = Trial::new(way, 300, noise(256));
        let habits = Habits { greeting, wants_crc: false, ..Habits::default() };
        assert_eq!(upload(&mut trial, habits, Protocol::Xmodem), (Ok(()), true), "{greeting}");
        // Only a greeting that ends with its C can cost a block.
        assert!(
            greeting.ends_with('C') || trial.rig.cable().heard.len() == 2 * (BLOCK - 1) + 1,
            "{greeting}"
        );
    }
}

#[test]
fn a_nak_after_a_doubtful_c_brings_the_same_block_with_a_checksum() {
    let mut trial = Trial::new(Way::Port, 9600, vec![3; 128]);
    trial.upload(Protocol::Xmodem).cable_mut().host_says(b"Stop with Ctrl-C");
    trial.rig.until(|rig| rig.cable().heard.len() >= BLOCK).wait(SECOND).cable_mut().host_says(&[NAK]);
    let heard = trial.rig.until(|rig| rig.cable().heard.len() >= 2 * BLOCK - 1).cable().bytes_heard();
    assert_eq!(heard, [&block(1)[..], &block(1)[..BLOCK - 2], &[(3 * 128 % 256) as u8]].concat());
}

#[test]
fn a_machine_that_refuses_long_blocks_gets_short_ones_suggested() {
    let habits = Habits { takes_long_blocks: false, ..Habits::default() };
    let why =
        upload(&mut Trial::new(Way::Port, 9600, noise(2048)), habits, Protocol::Xmodem1k).0.unwrap_err();
    assert!(why.contains("try xmodem"), "{why}");
}

#[test]
fn short_blocks_are_not_suggested_once_a_long_one_has_been_taken() {
    let mut trial = Trial::new(Way::Port, 9600, noise(4096));
    let damage = (1..30).map(|copy| (copy * (BLOCK + 1024 - 128) + 50, Fault::Damaged(1)));
    trial.rig.cable_mut().up.faults.extend(damage);
    let why = upload(&mut trial, Habits::default(), Protocol::Xmodem1k).0.unwrap_err();
    assert!(why.contains("did not take a block") && !why.contains("try xmodem"), "{why}");
}

#[test]
fn only_after_lrzszs_greeting_may_a_prompt_stand_for_the_last_ack() {
    for (greeting, is_success) in [("rx: ready to receive file\r\n", true), ("Send it now\r\n", false)] {
        let habits = Habits { greeting, dies: Some((BLOCK, "")), ..Habits::default() };
        let mut trial = Trial::new(Way::Port, 9600, noise(128));
        assert_eq!(
            (upload(&mut trial, habits, Protocol::Xmodem).0.is_ok(), trial.screen().as_str()),
            (is_success, "A>")
        );
    }
}

/// Runs a download with a sender that says each of `steps`, and then waits two seconds.
fn download(steps: &[&[u8]]) -> (Result<(), String>, Trial) {
    let mut trial = Trial::new(Way::Port, 9600, vec![3; 128]);
    trial.download(Protocol::Xmodem);
    steps.iter().for_each(|step| trial.rig.wait(2 * SECOND).cable_mut().host_says(step));
    (trial.rig.outcome(), trial)
}

fn block(number: u8) -> Vec<u8> {
    let check = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(&[3; 128]);
    [&[SOH, number, !number][..], &[3; 128], &check.to_be_bytes()].concat()
}

#[test]
fn a_sender_may_send_its_eot_only_once() {
    let ends: [(&[&[u8]], _); 3] =
        [(&[&[EOT]], ""), (&[&[EOT], b"ok> "], "ok>"), (&[b"\x04\r\nok> "], "ok>")];
    for (end, prompt) in ends {
        let (outcome, trial) = download(&[&[&block(1)[..]], end].concat());
        assert_eq!((outcome, trial.has_arrived(), trial.screen().as_str()), (Ok(()), true, prompt));
    }
}

#[test]
fn an_eot_that_is_only_noise_does_not_end_the_file() {
    let (outcome, trial) = download(&[&block(1), &[EOT], &block(2), &[EOT], &[EOT]]);
    assert_eq!((outcome, std::fs::read(trial.path("to/file")).unwrap()), (Ok(()), vec![3; 256]));
    assert_eq!(trial.rig.cable().bytes_heard()[..5], [b'C', ACK, NAK, ACK, NAK]);
}

#[test]
fn a_file_cannot_end_in_place_of_a_damaged_block() {
    let (outcome, trial) = download(&[&block(1), &block(2)[..90], &[EOT], &[EOT]]);
    assert!(outcome.unwrap_err().contains("left out a block") && !trial.path("to/file").exists());
}

/// A NAK in place of the C would ask for checksums (XMODEM/YMODEM Protocol Reference, section 5).
#[test]
fn a_batch_that_began_with_a_crc_goes_on_asking_for_one() {
    let mut name = [0; 128];
    name[..8].copy_from_slice(b"file\x00128");
    let check = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(&name).to_be_bytes();
    let mut trial = Trial::new(Way::Port, 9600, Vec::new());
    trial
        .download(Protocol::Ymodem)
        .wait(SECOND)
        .cable_mut()
        .host_says(&[&[SOH, 0, 0xff][..], &name, &check].concat());
    let heard = trial.rig.until(|rig| rig.cable().heard.len() >= 4).cable().bytes_heard();
    assert_eq!(heard, [b'C', ACK, b'C', b'C']);
}
