//! What the link is told of the terminal, and the user of the link.

use std::time::Duration;

use super::{Call, Desk};
use crate::ascii::DEL;
use crate::emulator::Key;
use crate::link::Received;
use crate::session::simulation::{Hardware, Rig, line};
use crate::session::{Line, News, Passage};
use crate::settings::LineSignal;

#[test]
fn the_link_is_told_once_of_a_new_size_or_erase_key() {
    let mut desk = Desk::new();
    desk.host_says("\x1b[?3h").serve();
    desk.session.configure("backspace", "del").expect("a setting");
    assert_eq!(desk.serve().far_end().calls, [Call::Resize { cols: 132 }, Call::Erase(DEL)]);
}

#[test]
fn a_built_in_host_may_change_the_model() {
    let mut desk = Desk::new();
    desk.far_end().wanted_model = Some("vt220");
    assert_eq!(desk.serve().session.take_news(), [News::Switched]);
    assert_eq!(desk.session.terminal().model().name(), "vt220");
    assert!(desk.far_end().calls.contains(&Call::Term("vt220".to_owned())));
}

#[test]
fn a_link_is_described_by_its_place_and_by_its_speed_if_that_is_known() {
    for (place, line, expected) in [
        (None, line(1200, "7E1"), None),
        (Some("mill:23"), Line::default(), Some("mill:23")),
        (Some("mill:23"), line(1200, "7E1"), Some("mill:23 1200 7E1")),
    ] {
        let desk = Desk::with(line, Vec::new());
        desk.far_end().place = place;
        assert_eq!(desk.session.describe_link().as_deref(), expected);
    }
}

#[test]
fn a_new_connection_is_announced_for_what_it_is() {
    for (place, earlier, news) in [
        (None, "$ ", "Started the program again"),
        (Some("mill:23"), "", "Connected"),
        (Some("mill:23"), "$ ", "Connected again"),
    ] {
        let mut desk = Desk::new();
        desk.far_end().place = place;
        assert_eq!(desk.host_says(earlier).link_gives(Received::Reconnected).told(), [news]);
        assert_eq!(desk.session.connection.number(), 1);
    }
}

#[test]
fn a_cut_ends_the_command_that_it_fell_in() {
    for event in [Received::Reconnected, Received::Resumed] {
        assert_eq!(Desk::new().host_says("\x1b[1").link_gives(event).host_says("more").screen(), "more");
    }
}

#[test]
fn the_user_is_told_when_the_carrier_goes_and_comes() {
    let mut rig = Rig::new("v102", &[], Hardware::Uart, line(9600, "8N1"));
    for dcd in [false, true] {
        rig.cable_mut().move_lines(|lines| lines.dcd = dcd);
        rig.wait(Duration::from_secs(1));
    }
    assert_eq!(rig.news, ["The carrier dropped (DCD is off)", "There is a carrier (DCD is on)"]);
}

#[test]
fn bytes_that_went_with_a_device_are_reported_once() {
    let mut desk = Desk::new();
    desk.far_end().is_unplugged = true;
    desk.far_end().lost = 3;
    assert_eq!(desk.serve().told(), ["The device was unplugged; bytes not sent: 3"]);
    assert!(desk.serve().told().is_empty());
}

#[test]
fn telnets_own_signals_go_only_over_telnet() {
    let signal = LineSignal::AreYouThere;
    for (is_telnet, calls, news) in [
        (true, vec![Call::Signal(signal)], "Sent Are You There"),
        (false, vec![], "telnet-ayt needs a telnet connection"),
    ] {
        let mut desk = Desk::new();
        desk.far_end().is_telnet = is_telnet;
        assert_eq!(desk.press(Key::Signal(signal)).told(), [news]);
        assert_eq!(desk.far_end().calls, calls);
    }
}

#[test]
fn garbled_bytes_show_in_the_monitor_and_put_a_known_speed_in_doubt() {
    let doubt = "What arrives looks like the wrong speed or parity";
    for (line, news) in [(line(9600, "8N1"), vec![doubt]), (Line::default(), vec![])] {
        let mut desk = Desk::with(line, Vec::new());
        for &byte in b"junk" {
            desk.link_gives(Received::Garbled(byte));
        }
        assert_eq!(desk.session.tap().runs(), [(Passage::Garbled, b"junk".into())]);
        assert_eq!(desk.told(), news);
    }
}
