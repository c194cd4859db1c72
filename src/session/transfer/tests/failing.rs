//! Cancelling a transfer, and what the user is told.

use super::*;
use crate::ascii::CAN;
use crate::emulator::{Cap, Key};
use crate::session::simulation::{Habits, SmallMachine};

#[test]
fn the_rest_of_a_cancelled_download_is_dropped_however_long_it_takes() {
    let mut trial = Trial::on(Rig::new("tvi924", &[], Hardware::Usb, line(2400, "8N1")), Vec::new());
    trial.download(Protocol::Zmodem).session.cancel_transfer();
    trial.rig.cable_mut().host_says(&[&b"\x1b#\x1b?lock\x80".repeat(1000)[..], b"\r\n$ "].concat());
    assert_eq!(trial.rig.outcome(), Err("cancelled".to_owned()));
    let rig = trial.rig.wait(60 * SECOND);
    assert!(!rig.session.terminal().chassis().keyboard_lock && rig.cable().heard.len() < 50);
    assert_eq!(trial.screen(), "$");
}

#[test]
fn unlock_takes_the_line_back_from_a_host_that_is_never_quiet() {
    let mut trial = Trial::new(Way::Port, 300, Vec::new());
    trial.download(Protocol::Zmodem).session.cancel_transfer();
    trial.rig.cable_mut().host_says(&[b'.'; 3000]);
    assert!(trial.rig.wait(60 * SECOND).session.transfer_status().is_some());
    assert!(trial.rig.press([Key::Plain(Cap::Unlock)]).session.transfer_status().is_none());
}

#[test]
fn the_cancel_of_an_upload_leaves_at_once_and_the_receiver_stops() {
    for way in [Way::Port, Way::DescribedServer] {
        let mut trial = Trial::new(way, 300, noise(4096));
        SmallMachine::start(Habits::default(), &mut trial.rig);
        trial.upload(Protocol::Xmodem1k).wait(8 * SECOND).session.cancel_transfer();
        assert!(
            trial.rig.press([]).wait(SECOND * 2 / 3).cable().bytes_heard().ends_with(&[CAN; 4]),
            "{way:?}"
        );
        assert!(
            trial.rig.outcome().is_err() && trial.screen().starts_with("Cancelled\nA>"),
            "{}",
            trial.screen()
        );
    }
}

#[test]
fn a_key_during_a_transfer_is_not_sent_and_the_user_is_told() {
    let mut trial = Trial::new(Way::Port, 9600, Vec::new());
    let rig = trial.download(Protocol::Xmodem).types("x").wait(SECOND);
    assert!(rig.has_told("Keys are not sent") && rig.cable().bytes_heard() == b"C");
}

#[test]
fn a_script_times_out_on_a_host_that_does_nothing() {
    for command in ["upload xmodem", "upload zmodem"] {
        let mut trial = Trial::new(Way::Port, 9600, noise(10));
        let began = trial.rig.session.now();
        assert!(trial.script(command, "file").unwrap_err().to_string().contains("no progress"));
        assert!(trial.rig.session.now() - began < 30 * SECOND);
    }
}
