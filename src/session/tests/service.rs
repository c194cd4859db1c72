//! A session's turn in the loop: what it waits for, and how much it does at once.

use std::io::Cursor;

use nix::poll::PollFlags;

use super::Desk;
use crate::emulator::{Cap, Key};
use crate::link::{Ending, Printer, PrinterTarget, Received};
use crate::session::intake::LONGEST_READ;
use crate::session::recording::{Replay, Source};
use crate::session::{News, Passage};

fn awaited(desk: &Desk) -> Option<PollFlags> {
    desk.session.interests()[0].map(|(_, flags)| flags)
}

/// All that the host says is due at once.
fn replaying(output: &[&str]) -> Desk {
    let mut file = r#"{"format":"visterm-recording","version":1,"model":"v102","settings":{}}"#.to_owned();
    file.extend(output.iter().map(|bytes| format!("\n{}", serde_json::json!({"t": 0, "host": bytes}))));
    let source = Source::new(Cursor::new(file), "file".to_owned()).expect("a recording");
    let mut desk = Desk::new();
    desk.session.playback = Some(Box::new(Replay::new(source, 1.0, false).expect("a replay")));
    desk
}

#[test]
fn the_link_is_awaited_only_for_what_can_be_done_with_it() {
    let mut desk = Desk::new();
    assert_eq!((awaited(&desk), desk.session.wake_at()), (Some(PollFlags::POLLIN), None));
    assert_eq!(awaited(desk.press_cap(Cap::Scroll)), None);
    desk.far_end().is_full = true;
    desk.press_cap(Cap::Scroll).press(Key::Char('a'));
    assert_eq!(awaited(&desk), Some(PollFlags::POLLIN | PollFlags::POLLOUT));
    assert_eq!(awaited(desk.link_gives(Received::Ended(Ending::status(0)))), None);
}

#[test]
fn a_session_ends_with_its_child() {
    let mut desk = Desk::new();
    desk.far_end().exit = Some(3);
    assert_eq!(desk.serve().session.ending(), None);
    desk.session.look_at_child().expect("a child");
    assert_eq!(desk.serve().session.ending(), Some(&Ending::status(3)));
}

#[test]
fn a_flood_is_read_in_bulk_but_leaves_the_keyboard_its_turn() {
    let flood = vec![0; 100 * LONGEST_READ];
    let reads = Desk::new().host_says(flood).session.intake.received() / LONGEST_READ as u64;
    assert!((2..100).contains(&reads), "{reads} reads");
}

#[test]
fn a_long_replay_leaves_the_keyboard_its_turn() {
    let shown = replaying(&["x"; 79]).serve().screen().len();
    assert!((2..79).contains(&shown), "{shown} moments");
}

#[test]
fn a_replay_shows_in_the_monitor_and_rings_but_answers_nothing() {
    for (output, news) in [("a\x07", vec![News::Bell]), ("a\x1b[c", vec![])] {
        let mut desk = replaying(&[output]);
        assert_eq!((desk.serve().screen(), desk.session.take_news()), ("a".to_owned(), news));
        assert_eq!(desk.session.tap().runs(), [(Passage::Received, output.into())]);
        assert_eq!((desk.far_end().heard.len(), desk.session.ending()), (0, Some(&Ending::status(0))));
    }
}

#[test]
fn only_the_latest_news_of_each_kind_is_kept() {
    let mut desk = Desk::new();
    desk.host_says("\x07").press_cap(Cap::Break).host_says("\x07");
    assert_eq!(desk.session.take_news(), [News::Link("Sent BREAK".to_owned()), News::Bell]);
}

#[test]
fn quiet_cannot_end_a_print_job_while_the_host_is_in_transparent_print() {
    let mut desk = Desk::new();
    *desk.session.printer() = Printer::new(PrinterTarget::Command(":".to_owned()));
    desk.session.configure("print-wait", "60").expect("a setting");
    assert_eq!(desk.host_says("\x1b[5ipage").session.wake_at(), None);
    assert!(desk.host_says("\x1b[4i").session.wake_at().is_some());
}
