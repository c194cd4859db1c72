//! Whatever the line and the receiver do, success means that the file has arrived.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::ascii::ACK;
use crate::session::simulation::{Fault, Habits, SmallMachine};
use crate::testing::seeded;

type Faults = Vec<(usize, Fault)>;

#[derive(Clone, Copy, Debug)]
struct File {
    size: usize,
    is_all_acks: bool,
}

/// Up to five, among the first `span` bytes.
fn faults(span: usize) -> impl Strategy<Value = Faults> {
    let stall = (1..40_000u64).prop_map(|millis| Fault::Stall(Duration::from_millis(millis)));
    prop::collection::vec(
        (0..span, prop_oneof![Just(Fault::Lost), (1..=255u8).prop_map(Fault::Damaged), stall]),
        0..6,
    )
}

/// A line with faults among a file's blocks and among their answers, and a file of whole blocks.
fn setting() -> impl Strategy<Value = (Way, u32, Faults, Faults, File)> {
    let data = (1..20usize, any::<bool>())
        .prop_map(|(blocks, is_all_acks)| File { size: blocks * 128, is_all_acks });
    (select(&WAYS[..]), select(&[1200, 9600, 115_200][..]), faults(3000), faults(30), data)
}

fn trial(way: Way, baud: u32, [up, down]: [Faults; 2], file: File) -> Trial {
    let data = if file.is_all_acks { vec![ACK; file.size] } else { noise(file.size) };
    let mut trial = Trial::new(way, baud, data);
    trial.rig.cable_mut().up.faults.extend(up);
    trial.rig.cable_mut().down.faults.extend(down);
    trial
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn an_upload_to_a_small_machine_that_may_die_succeeds_only_if_it_has_the_file(
        (way, baud, blocks, answers, data) in setting(),
        protocol in select(&[Protocol::Xmodem, Protocol::Xmodem1k][..]),
        patience in 2..11u32,
        dies in prop::option::of((0..3000usize, select(&["", "Disk full"][..]))),
    ) {
        let mut trial = trial(way, baud, [blocks, answers], data);
        let disk = SmallMachine::start(Habits { patience: patience * SECOND, dies, ..Habits::default() }, &mut trial.rig);
        let outcome = trial.upload(protocol).outcome();
        prop_assert!(outcome.is_err() || disk.take() == Some(trial.data));
    }

    #[test]
    fn a_transfer_succeeds_only_if_the_file_has_arrived(
        (way, baud, blocks, answers, data) in setting(),
        protocol in select(&Protocol::ALL[..]),
        is_upload: bool,
    ) {
        let mut trial = trial(way, baud, if is_upload { [blocks, answers] } else { [answers, blocks] }, data);
        let rig = if is_upload { trial.with_receiver(protocol).upload(protocol) } else { trial.with_sender(protocol).download(protocol) };
        prop_assert!(rig.outcome().is_err() || trial.has_arrived());
    }

    #[test]
    fn damage_and_loss_among_the_blocks_are_survived(
        (way, baud, mut blocks, _, data) in setting(),
        protocol in select(&Protocol::ALL[..]),
    ) {
        // The last bytes are left alone, since no protocol can ask for a goodbye again.
        blocks.retain(|&(at, fault)| at < data.size && !matches!(fault, Fault::Stall(_)));
        let mut trial = trial(way, baud, [blocks, Vec::new()], data);
        prop_assert_eq!(trial.with_receiver(protocol).upload(protocol).outcome(), Ok(()));
        prop_assert!(trial.has_arrived());
    }
}
