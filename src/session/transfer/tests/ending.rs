//! How any protocol gives the line back: done, failed, or cut off.

use super::fake::Fake;
use super::*;
use crate::ascii::{ACK, CAN, NAK, XOFF};
use crate::session::wire::Xoff;
use crate::settings::Flow;
use crate::transfer::CANCEL;

/// Why the transfer fails, and how long it is until the line is the terminal's again.
fn failure(rig: &mut Rig) -> (String, Duration) {
    let began = rig.session.now();
    (rig.outcome().expect_err("a failure"), rig.session.now() - began)
}

#[test]
fn at_the_end_the_host_gets_the_last_answer_the_user_the_names_and_the_screen_the_prompt() {
    for (is_download, news) in [(false, "Sent one, two"), (true, "Received one, two")] {
        let mut trial = Trial::on(slow_port(), Vec::new());
        Fake { is_download, answer: "bye", ..Fake::default() }.start(&mut trial.rig);
        host_said(&mut trial.rig, b"\x04\x11A>");
        assert_eq!((trial.rig.outcome(), trial.screen().as_str()), (Ok(()), "A>"));
        assert_eq!(trial.rig.until_clear().cable().bytes_heard(), b"bye");
        assert_eq!(trial.rig.news, [news]);
    }
}

#[test]
fn a_minute_in_which_nothing_leaves_fails_the_transfer_and_the_cause_is_named() {
    for (flow, why) in [(Flow::Xon, "the host sent XOFF, and no XON"), (Flow::Rts, "the link takes nothing")]
    {
        let mut rig = Rig::new("v102", &[], Hardware::Uart, Line { flow, ..line(1000, "8N1") });
        let xoff = if flow == Flow::Xon { Xoff::MayCome } else { Xoff::Unheeded };
        Fake { xoff, ..Fake::sending(&[1000]) }.start(&mut rig);
        rig.cable_mut().host_says(&[XOFF]);
        rig.cable_mut().move_lines(|lines| lines.cts = false);
        let (reason, taken) = failure(&mut rig);
        assert!(reason == why && (60..63).contains(&taken.as_secs()), "{reason} after {taken:?}");
    }
}

#[test]
fn a_host_that_ends_has_succeeded_only_with_status_0_and_all_sent() {
    for (status, size, has_succeeded) in [(0, 1, true), (1, 1, false), (0, 1000, false)] {
        let mut rig = slow_port();
        let fake = Fake::sending(&[size]).start(&mut rig);
        end_host(rig.wait(SECOND), status);
        assert_eq!(failure(&mut rig), ("the host went away".to_owned(), Duration::ZERO));
        assert_eq!(fake.borrow().has_host_succeeded, Some(has_succeeded), "{status} after {size}");
        assert_eq!(rig.quit().0.words, ["the transfer failed: the host went away"]);
    }
}

#[test]
fn unplugging_fails_a_transfer_at_once_and_leaves_nothing_for_the_next_connection() {
    let mut rig = slow_port();
    let fake = Fake::sending(&[1000]).start(&mut rig);
    rig.wait(SECOND).cable_mut().set_plugged(false);
    assert_eq!(failure(&mut rig), ("the host went away".to_owned(), Duration::ZERO));
    rig.cable_mut().set_plugged(true);
    assert_eq!((rig.wait(SECOND).cable().heard.len(), fake.borrow().has_host_succeeded), (100, Some(false)));
}

#[test]
fn quitting_cancels_a_transfer_and_says_so() {
    let mut rig = slow_port();
    Fake::default().start(&mut rig);
    let (account, _, cable) = rig.quit();
    assert_eq!(cable.borrow().bytes_heard(), CANCEL);
    assert!(account.is_short && account.words == ["a transfer was cut off"], "{:?}", account.words);
}

#[test]
fn after_a_cancel_the_host_gets_time_to_notice_unless_it_shows_that_it_has() {
    // The cancel's own time, 1.2 s of quiet, and two characters.
    let soonest = millis(160 + 1200 + 20);
    for (wait, said, time) in [
        (0, "", soonest),
        (5, "", 5 * SECOND),
        (100, "", 15 * SECOND),
        (5, "\x18.\x18", 5 * SECOND),
        (5, "\r\n", soonest),
        (5, "\x18\x18", soonest),
    ] {
        let mut rig = slow_port();
        Fake { parting_wait: wait * SECOND, ..Fake::default() }.start(&mut rig);
        rig.session.cancel_transfer();
        rig.cable_mut().host_says(said.as_bytes());
        assert_eq!(failure(&mut rig), ("cancelled".to_owned(), time), "{wait} s and {said:?}");
    }
}

#[test]
fn a_receiver_that_answers_after_the_cancel_is_sent_it_again() {
    for (is_download, said, cancels) in [
        (false, &[ACK][..], 2),
        (false, &[NAK], 2),
        (false, b"C", 2),
        (false, &[CAN], 1),
        (false, b"\r\nCancelled", 1),
        (true, &[ACK], 1),
    ] {
        let mut rig = slow_port();
        Fake { is_download, ..Fake::default() }.start(&mut rig);
        rig.session.cancel_transfer();
        rig.press([]).wait(SECOND).cable_mut().host_says(said);
        assert_eq!(rig.wait(5 * SECOND).cable().bytes_heard(), CANCEL.repeat(cancels), "{said:?}");
    }
}

#[test]
fn the_hosts_last_words_get_lines_of_their_own_and_the_cursor_stays_after_its_prompt() {
    for (said, why, screen) in [
        ("", "refused", "rx_"),
        ("A>", "refused", "rx\nA>_"),
        ("Disk full\r\n", "refused; the host said \"Disk full\"", "rx\nDisk full\n_"),
        (" No room\r\nBye\r\nA>", "refused; the host said \"No room\"", "rx\n No room\nBye\nA>_"),
    ] {
        let mut trial = Trial::on(slow_port(), Vec::new());
        host_said(&mut trial.rig, b"rx");
        Fake::default().start(trial.rig.press([]));
        trial.rig.cable_mut().host_says(&[&[CAN], said.as_bytes()].concat());
        assert_eq!(failure(&mut trial.rig).0, why);
        host_said(&mut trial.rig, b"_");
        trial.rig.press([]);
        assert_eq!(trial.screen(), screen);
    }
}

#[test]
fn what_a_receiver_said_before_the_file_is_no_reason_but_what_a_sender_said_may_be() {
    for (is_download, why) in
        [(false, "the host went away"), (true, "the host went away; the host said \"Ready\"")]
    {
        let mut rig = slow_port();
        let fake = Fake { is_download, ..Fake::default() }.start(&mut rig);
        rig.cable_mut().host_says(b"Ready\r\n");
        rig.wait(SECOND);
        fake.borrow_mut().progress.name = "one".to_owned();
        end_host(rig.wait(SECOND), 1);
        assert_eq!(failure(&mut rig).0, why);
    }
}
