use std::path::Path;

use proptest::prelude::*;

use super::*;
use crate::ascii::{CAN, NAK};

fn sending(protocol: Protocol, folder: &Path, data: &[u8]) -> Box<dyn Transfer> {
    std::fs::write(folder.join("f"), data).unwrap();
    protocol.sender(vec![Outgoing::open(&folder.join("f")).unwrap()], b"").unwrap()
}

/// It saves as `f.1`.
fn receiving(protocol: Protocol, folder: &Path) -> Box<dyn Transfer> {
    let inbox = if protocol.has_names() { Inbox::folder(folder) } else { Inbox::file(&folder.join("f.1")) };
    protocol.receiver(inbox.unwrap()).unwrap()
}

/// Gives the answers to each of `steps`, of which an empty one is a silence.
fn answers(end: &mut dyn Transfer, steps: &[&[u8]]) -> Result<Vec<u8>> {
    let mut out = Vec::new();
    end.produce(&mut out)?;
    for step in steps {
        let mut answer = Vec::new();
        if step.is_empty() {
            end.time_out(&mut answer)?
        } else {
            _ = end.receive(step, &mut answer)?
        }
        out.extend(answer);
    }
    Ok(out)
}

#[test]
fn the_receiver_falls_back_to_a_checksum_and_doubts_an_end() {
    let (folder, block) = (tempfile::tempdir().unwrap(), [&[1, 1, 254][..], &[3; 128], &[128]].concat());
    let mut end = receiving(Protocol::Xmodem, folder.path());
    let steps: [&[u8]; 10] = [b"", b"", b"", b"", b"Ready\r\n", &block, b"", b"\x04", b"", &block];
    assert_eq!(answers(end.as_mut(), &steps).unwrap(), b"CCCC\x15\x06\x15\x06");
    answers(end.as_mut(), &[b"\x04", b""]).unwrap();
    assert_eq!(end.receive(b"\x04$ ", &mut Vec::new()).unwrap(), 1);
    assert_eq!(std::fs::read(folder.path().join("f.1")).unwrap(), [3; 128]);
}

#[test]
fn a_short_file_is_never_finished() {
    let (folder, name) = (tempfile::tempdir().unwrap(), Check::Crc.block(0, b"f\x009".to_vec(), 0));
    assert!(
        answers(receiving(Protocol::Ymodem, folder.path()).as_mut(), &[&name, b"\x04", b"", b"\x04"])
            .is_err()
    );
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn both_ends_stop_at_two_cans_and_after_enough_tries() {
    let folder = tempfile::tempdir().unwrap();
    let (sender, receiver) =
        (|| sending(Protocol::Xmodem, folder.path(), b"a"), || receiving(Protocol::Xmodem, folder.path()));
    let cancel: &[&[u8]] = &[&[CAN], &[CAN]];
    for (mut end, steps) in [
        (sender(), cancel),
        (receiver(), cancel),
        (sender(), &[&[NAK][..], b""].repeat(11)),
        (receiver(), &[&[][..]; 20]),
    ] {
        assert!(answers(end.as_mut(), steps).is_err());
    }
}

#[test]
fn a_cancel_stops_the_receiver_wherever_in_a_block_it_lands() {
    let (folder, block) =
        (tempfile::tempdir().unwrap(), |number| Check::Crc.block(number, vec![7; SHORT], 0));
    for cut in 0..block(2).len() {
        let steps: [&[u8]; 5] = [&block(1), &block(2)[..cut], &crate::transfer::CANCEL, b"$ ", b""];
        let error = answers(receiving(Protocol::Xmodem, folder.path()).as_mut(), &steps).unwrap_err();
        assert_eq!(error.to_string(), CANCELLED, "{cut}");
    }
}

#[test]
fn an_end_that_is_not_acknowledged_counts_only_if_the_receiver_exited_well() {
    for has_succeeded in [true, false] {
        let folder = tempfile::tempdir().unwrap();
        let mut end = sending(Protocol::Xmodem, folder.path(), b"a");
        assert!(answers(end.as_mut(), &[&[NAK], b"", &[ACK], b""]).unwrap().ends_with(&[EOT]));
        end.host_ended(has_succeeded);
        assert_eq!(end.finished().is_some(), has_succeeded);
    }
}

proptest! {
    #[test]
    fn hostile_input_is_taken_whole_until_the_end(batch: bool, sends: bool, steps in prop::collection::vec(prop_oneof![
        prop::collection::vec(any::<u8>(), 0..200),
        prop::collection::vec(prop::sample::select(vec![SOH, STX, EOT, ACK, NAK, WANT_CRC]), 0..2),
        (0..3u8, "[a/.]{0,3}\0[0-9]{0,22}").prop_map(|(number, data)| Check::Crc.block(number, data.into(), 0)),
    ], 0..30)) {
        let (folder, protocol) = (tempfile::tempdir().unwrap(), if batch { Protocol::Ymodem } else { Protocol::Xmodem });
        let mut end = if sends { sending(protocol, folder.path(), &[7; 200]) } else { receiving(protocol, folder.path()) };
        for step in steps {
            let out = &mut Vec::new();
            let taken = if step.is_empty() { end.time_out(out).map(|()| 0) } else { end.receive(&step, out) };
            let (Ok(taken), None) = (taken, end.finished()) else { break };
            prop_assert_eq!(taken, step.len());
        }
    }
}
