//! A line that is only slow fails nothing.

use super::*;
use crate::ascii::{XOFF, XON};
use crate::session::{Delays, Status};
use crate::settings::Flow;

#[test]
fn a_script_moves_a_file_each_way_at_any_speed_and_sends_no_block_twice() {
    for (way, baud) in WAYS.into_iter().flat_map(|way| [300, 600, 9600].map(|baud| (way, baud))) {
        for protocol in Protocol::ALL {
            let (name, case) = (protocol.name(), format!("{protocol:?} at {baud} by {way:?}"));
            let mut trial = Trial::new(way, baud, noise(6144));
            trial.with_receiver(protocol).script(&format!("upload {name}"), "file").expect(&case);
            let sent = trial.rig.wait(SECOND).cable().heard.len();
            assert!(trial.has_arrived() && sent < 6144 * 23 / 20, "{case}: {sent} bytes");
            let mut trial = Trial::new(way, baud, noise(6144));
            let place = if protocol.has_names() { "to" } else { "to/file" };
            trial.with_sender(protocol).script(&format!("download {name}"), place).expect(&case);
            assert!(trial.has_arrived(), "{case}");
        }
    }
}

#[test]
fn a_downloads_rate_is_the_lines_from_the_first_block_on_however_late_the_sender_starts() {
    for protocol in Protocol::ALL {
        let mut trial = Trial::new(Way::Port, 1200, noise(6144));
        trial.download(protocol).wait(2 * SECOND);
        let rig = &mut trial.with_sender(protocol).rig;
        let rates: Vec<_> = (0..30)
            .filter_map(|_| match rig.wait(SECOND).session.transfer_status() {
                Some(Status::Files { rate, .. }) => rate,
                _ => panic!("{protocol:?} has ended"),
            })
            .collect();
        // The line carries 120 bytes a second, of which the framing takes a few.
        assert!(
            rates.len() > 10 && rates.iter().all(|rate| (90..=125).contains(rate)),
            "{protocol:?}: {rates:?}"
        );
    }
}

#[test]
fn zmodems_gauge_and_window_follow_the_line_and_not_the_buffer() {
    for way in WAYS {
        let mut trial = Trial::new(way, 9600, noise(30_000));
        trial.with_receiver(Protocol::Zmodem).upload(Protocol::Zmodem);
        for _ in 0..25 {
            let rig = trial.rig.wait(SECOND);
            let Some(Status::Files { progress, .. }) = rig.session.transfer_status() else {
                panic!("it has ended")
            };
            let (arrived, written) = (rig.cable().heard.len() as u64, rig.session.wire().queued().start);
            assert!(
                progress.done <= arrived && written - arrived < 5 * 960,
                "{way:?}: {progress:?} {written} {arrived}"
            );
        }
        assert!(trial.rig.outcome().is_ok() && trial.has_arrived());
    }
}

#[test]
fn zmodem_obeys_xoff() {
    let rig = Rig::new("v102", &[], Hardware::Usb, Line { flow: Flow::Xon, ..line(19_200, "8N1") });
    let mut trial = Trial::on(rig, noise(8000));
    trial
        .with_receiver(Protocol::Zmodem)
        .upload(Protocol::Zmodem)
        .wait(SECOND / 3)
        .cable_mut()
        .host_says(&[XOFF]);
    let before = trial.rig.cable().heard.len();
    assert!(trial.rig.wait(3 * SECOND).cable().heard.len() - before < 50);
    trial.rig.cable_mut().host_says(&[XON]);
    assert!(trial.rig.outcome().is_ok() && trial.has_arrived());
}

#[test]
fn the_pause_after_each_character_holds_within_a_block() {
    for protocol in [Protocol::Xmodem1k, Protocol::Zmodem] {
        let delays = Delays { character: SECOND / 20, line: 100 * SECOND };
        let mut trial = Trial::on(
            Rig::new("v102", &[], Hardware::Usb, Line { delays, ..line(9600, "8N1") }),
            noise(1024),
        );
        trial.with_receiver(protocol).script(&format!("upload {}", protocol.name()), "file").unwrap();
        let gaps: Vec<_> = trial.rig.cable().heard.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
        assert!(trial.has_arrived() && gaps.iter().all(|gap| (SECOND / 20..5 * SECOND).contains(gap)));
    }
}

/// The line's own clock makes this arithmetic, and no measure of this machine.
#[test]
fn zmodem_spends_little_of_the_line_on_escapes_and_pauses() {
    for baud in [1200, 115_200] {
        let shares = crate::session::simulation::zmodem_shares(baud, 64 << 10).unwrap();
        assert!(shares.iter().all(|&share| share >= 0.93), "{shares:?} at {baud}");
    }
}
