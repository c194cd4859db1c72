//! Text and bare bytes, which have no protocol.

use super::*;
use crate::keyboard::Keymap;
use crate::session::wire::Origin;
use crate::session::{Delays, Status};

impl Trial {
    /// A text that takes a second to send.
    fn with_text() -> Self {
        Self::on(slow_port(), vec![b'x'; 100])
    }

    fn upload_text(&mut self) -> &mut Rig {
        self.rig.session.upload_text(&[self.path("file")], &Keymap::default()).expect("an upload");
        self.rig.press([])
    }
}

#[test]
fn text_that_would_not_reach_the_host_is_refused_whole() {
    for (setting, why) in
        [("block-mode=on", "in block mode"), ("duplex=half", "its echo locked the keyboard")]
    {
        let mut trial = Trial::on(
            Rig::new("tvi924", &[setting], Hardware::Uart, line(9600, "8N1")),
            b"one\n\x1b#two\n".to_vec(),
        );
        let error = trial.script("upload text", "file").unwrap_err().to_string();
        assert!(error.contains(why) && trial.rig.wait(SECOND).cable().heard.is_empty(), "{error}");
    }
}

#[test]
fn raw_bytes_go_as_they_are_with_the_delays() {
    let delays = Delays { line: 30 * SECOND, ..Delays::default() };
    let rig = Rig::new("tvi924", &["block-mode=on"], Hardware::Usb, Line { delays, ..line(300, "8N1") });
    let mut trial = Trial::on(rig, b"\0\xff\x1a\r\n\x1b#".to_vec());
    trial.script("upload raw", "file").unwrap();
    let cable = trial.rig.cable();
    assert!(cable.bytes_heard() == trial.data && cable.heard[5].0 - cable.heard[4].0 > 30 * SECOND);
}

#[test]
fn raw_bytes_that_the_frame_cannot_carry_are_refused() {
    for (data, fits) in [(b"\x7f", true), (b"\x80", false)] {
        let mut trial = Trial::on(Rig::new("v102", &[], Hardware::Uart, line(300, "7E1")), data.to_vec());
        assert_eq!(trial.script("upload raw", "file").is_ok(), fits);
    }
}

#[test]
fn a_text_is_typed_in_the_terminals_encoding_whatever_its_own() {
    for file in ["café\n".as_bytes(), b"caf\x82\r\n", b"\xff\xfec\0a\0f\0\xe9\0\n\0"] {
        let rig = Rig::new("v102", &["encoding=cp437"], Hardware::Uart, line(9600, "8N1"));
        let mut trial = Trial::on(rig, file.to_vec());
        assert_eq!(trial.upload_text().outcome(), Ok(()));
        assert_eq!(trial.rig.cable().bytes_heard(), b"caf\x82\r", "{file:?}");
        assert_eq!(trial.rig.news, ["Typed file"]);
    }
}

#[test]
fn the_gauge_of_a_text_counts_its_own_bytes_as_they_leave_and_is_redrawn_twice_a_second() {
    let mut trial = Trial::with_text();
    trial.rig.types("10 before\r");
    let Rig { session, .. } = trial.upload_text().wait(millis(500));
    let Some(Status::Files { progress, rate, .. }) = session.transfer_status() else {
        panic!("it has ended")
    };
    assert_eq!((progress.done, progress.size, rate), (40, Some(100), Some(80)));
    assert_eq!(session.transfers.wake_at(session.wire(), session.now()), Some(session.now() + SECOND / 2));
}

#[test]
fn cancelling_a_text_counts_what_is_dropped_and_keeps_the_keys_typed_meanwhile() {
    let mut trial = Trial::with_text();
    let rig = trial.upload_text().types("ok").wait(SECOND / 2);
    assert!(rig.session.transfers.is_uploading_text());
    rig.session.cancel_transfer();
    assert!(!rig.session.transfers.is_uploading_text());
    let (outcome, heard) = (rig.outcome(), rig.until_clear().cable().bytes_heard());
    let sent = heard.strip_suffix(b"ok").expect("the keys").len();
    assert_eq!(outcome, Err(format!("cancelled; bytes not sent: {} of 100", 100 - sent)));
}

#[test]
fn what_an_unplugged_device_took_with_it_counts_against_that_text_and_not_the_next() {
    let mut trial = Trial::with_text();
    trial.upload_text().wait(millis(950)).cable_mut().set_plugged(false);
    assert_eq!(trial.rig.outcome(), Err("the host went away; bytes not sent: 5 of 100".to_owned()));
    trial.rig.cable_mut().set_plugged(true);
    trial.rig.wait(SECOND);
    assert_eq!(trial.upload_text().outcome(), Ok(()));
}

#[test]
fn a_text_that_is_cut_off_by_either_end_is_counted_on_leaving() {
    for (has_host_ended, why) in
        [(true, "the host went away; bytes not sent: 70"), (false, "the session ended; bytes not sent: 60")]
    {
        let mut trial = Trial::with_text();
        let rig = trial.upload_text().wait(millis(300));
        if has_host_ended {
            end_host(rig, 0);
            rig.press([]);
        }
        let account = trial.rig.quit().0;
        assert_eq!(
            (account.words, account.is_short),
            (vec![format!("the transfer failed: {why} of 100")], true)
        );
    }
}

#[test]
fn a_text_is_refused_unless_the_queue_has_room_for_all_of_it() {
    for (room, fits) in [(100, true), (99, false)] {
        let mut trial = Trial::with_text();
        assert!(trial.rig.session.outlets.wire.push(&vec![0; (16 << 20) - room], Origin::User).is_ok());
        let outcome = trial.rig.session.upload_text(&[trial.path("file")], &Keymap::default());
        assert_eq!(outcome.is_ok(), fits);
    }
}
