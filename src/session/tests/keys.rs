//! What keys and commands do beyond what the terminal makes of them.

use super::{Call, Desk};
use crate::ascii::{XOFF, XON};
use crate::emulator::{Cap, Key};
use crate::link::{Ending, Received};
use crate::session::wire::Xoff;
use crate::session::{Line, Passage};
use crate::settings::Flow;
use crate::transfer::{CANCEL, Protocol};

fn with_flow(flow: Flow) -> Desk {
    Desk::with(Line { flow, ..Line::default() }, Vec::new())
}

#[test]
fn a_row_of_keys_is_sent_whole_or_not_at_all() {
    for (text, sent, complaints) in [("Rene", "Rene", 0), ("René", "", 1)] {
        let mut desk = Desk::new();
        desk.session.configure("encoding", "7bit").expect("a setting");
        desk.session.press_all(&text.chars().map(Key::Char).collect::<Vec<_>>());
        assert_eq!(desk.serve().far_end().heard, sent.as_bytes());
        assert_eq!(desk.told().len(), complaints);
    }
}

#[test]
fn a_secret_reaches_the_host_and_neither_it_nor_its_echo_shows_in_the_monitor() {
    let mut desk = Desk::new();
    desk.session.hide_secret("pw");
    "pw".chars().for_each(|letter| desk.session.press_secret(Key::Char(letter)));
    desk.host_says("pw").press(Key::Char('!'));
    assert_eq!(desk.far_end().heard, b"pw!");
    let hidden = |is_sent| (Passage::Hidden { is_sent }, vec![0; 2]);
    assert_eq!(desk.session.tap().runs(), [hidden(true), hidden(false), (Passage::Sent, b"!".into())]);
}

#[test]
fn an_xoff_that_has_come_holds_the_very_next_key_until_xon() {
    let mut desk = with_flow(Flow::Xon);
    desk.far_end().output.push_back(XOFF);
    assert!(desk.press(Key::Char('a')).session.is_stopped());
    assert_eq!(desk.far_end().heard, b"");
    assert!(!desk.host_says([XON]).session.is_stopped());
    assert_eq!(desk.far_end().heard, b"a");
}

#[test]
fn no_scroll_first_frees_a_held_screen_and_then_output_that_ctrl_s_stopped() {
    let mut desk = Desk::new();
    assert!(desk.press_cap(Cap::Scroll).session.terminal().is_deaf());
    desk.far_end().is_output_stopped = true;
    assert_eq!(desk.press_cap(Cap::Scroll).press(Key::Char('a')).far_end().calls, []);
    assert_eq!(desk.press_cap(Cap::Scroll).far_end().calls, [Call::RestartOutput]);
    assert!(!desk.session.terminal().is_deaf());
}

#[test]
fn only_unlock_refuses_the_transfer_that_the_host_offers() {
    let mut desk = Desk::new();
    desk.host_says(b"**\x18B00000000000000\r\x8a\x11").press(Key::Char('a'));
    assert_eq!(desk.far_end().heard, b"a");
    desk.press_cap(Cap::Unlock).press_cap(Cap::Unlock);
    assert_eq!(desk.far_end().heard[1..], CANCEL);
}

#[test]
fn the_line_is_lent_only_while_it_is_free_and_has_a_host() {
    let refusal = |desk: &mut Desk| desk.session.lend_line(":").expect_err("a refusal").to_string();
    assert_eq!(refusal(Desk::new().press_cap(Cap::Local)), "the screen is held or in local mode");
    assert_eq!(refusal(Desk::new().link_gives(Received::Ended(Ending::status(0)))), "there is no host");
    let mut unplugged = Desk::new();
    unplugged.far_end().is_unplugged = true;
    assert_eq!(refusal(&mut unplugged), "there is no host");
}

#[test]
fn a_transfer_heeds_xoff_only_if_both_the_line_and_the_protocol_have_it() {
    let file = tempfile::NamedTempFile::new().expect("a file");
    for (flow, protocol, xoff) in [
        (Flow::Xon, Protocol::Zmodem, Xoff::MayCome),
        (Flow::Xon, Protocol::Xmodem, Xoff::Unheeded),
        (Flow::None, Protocol::Zmodem, Xoff::Unheeded),
    ] {
        let Desk { mut session, .. } = with_flow(flow);
        session.upload(protocol, &[file.path().into()]).expect("an upload");
        assert_eq!(session.transfers.traffic(session.terminal()).xoff, xoff, "{protocol:?} under {flow:?}");
    }
}
