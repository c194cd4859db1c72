//! Text and bare bytes, which have no protocol.

use super::*;
use crate::session::Delays;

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
