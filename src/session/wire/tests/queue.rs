//! The queue's bounds, and the count of what is called back or lost.

use super::*;

const MIB: usize = 1 << 20;

#[test]
fn reset_calls_back_what_the_driver_holds_and_counts_it() {
    let mut rig = v102(Uart, line(9600, "8N1"));
    rig.types(&xs(2000)).wait(SECOND).press([Key::Plain(Cap::Reset)]).until_clear().wait(SECOND);
    let heard = rig.cable().heard.len();
    assert!(
        heard <= 960 + 17 && rig.has_told(&format!("bytes not sent: {}", 2000 - heard)),
        "{:?}",
        rig.news
    );
}

#[test]
fn what_was_on_its_way_to_an_unplugged_device_is_counted_and_the_rest_waits() {
    let mut rig = v102(Usb, line(1200, "8N1"));
    rig.types(&xs(500)).wait(SECOND).cable_mut().set_plugged(false);
    rig.wait(SECOND).cable_mut().set_plugged(true);
    let lost = 500 - rig.until_clear().cable().heard.len();
    assert!((1..=12).contains(&lost) && rig.has_told("unplugged; bytes not sent"), "{lost} {:?}", rig.news);
}

#[test]
fn what_the_link_says_that_it_lost_is_counted() {
    let mut bench = Bench::untimed();
    bench.link().lost = 2;
    assert_eq!(bench.sends("abc").wire.lost(), 2);
}

#[test]
fn the_driver_is_emptied_only_if_all_that_it_holds_is_withdrawn() {
    for (span, recalled, unsent) in [(4..8, 4, 0), (0..8, 4, 0), (5..8, 0, 4), (4..7, 0, 4)] {
        let mut bench = Bench::untimed();
        (bench.link().in_flight, bench.link().gives_back) = (4, true);
        assert_eq!(
            (bench.sends(&xs(8)).wire.withdraw(&span), bench.wire.unsent()),
            (recalled, unsent),
            "{span:?}"
        );
    }
}

#[test]
fn what_is_called_back_takes_none_of_the_lines_time() {
    let mut bench = Bench::timed();
    (bench.link().in_flight, bench.link().gives_back) = (7, true);
    assert_eq!((bench.sends(&xs(10)).wire.halt(), bench.next_wake()), (7, Some(millis(30))));
}

#[test]
fn our_own_xoff_is_not_counted_among_the_bytes_called_back() {
    let mut bench = Bench::untimed();
    bench.sends("gone");
    (bench.link().in_flight, bench.link().gives_back) = (3, true);
    bench.wire.push_handshake(XOFF);
    assert_eq!(bench.sends("ab").wire.halt(), 2);
}

#[test]
fn a_host_that_does_not_read_is_owed_a_mebibyte_and_the_user_may_queue_32() {
    for (origin, most) in [(Origin::Host, 1), (Origin::User, 32)] {
        let (mut wire, piece) = (Bench::untimed().wire, vec![0; MIB]);
        assert_eq!((0..40).take_while(|_| wire.push(&piece, origin).is_ok()).count(), most);
    }
}

#[test]
fn there_is_room_for_16_mebibytes_of_text_less_what_waits() {
    let mut wire = Bench::untimed().wire;
    assert!(wire.push(b"abc", Origin::User).is_ok());
    assert!(wire.has_room_for(16 * MIB - 3) && !wire.has_room_for(16 * MIB - 2));
}

#[test]
fn more_than_a_line_of_the_users_is_a_text_and_answers_are_not() {
    for (typed, is_text) in [(80, false), (81, true)] {
        let mut bench = Bench::untimed();
        bench.link().room = 0;
        assert!(bench.wire.push(&[0; 200], Origin::Host).is_ok());
        assert_eq!(bench.sends(&xs(typed)).wire.holds_text(), is_text);
    }
}

#[test]
fn handshakes_that_the_host_does_not_read_do_not_pile_up_and_the_last_stands() {
    for (count, written) in [(1000, "\x13\x11"), (1001, "\x13\x11\x13")] {
        let mut bench = Bench::untimed();
        [XOFF, XON].into_iter().cycle().take(count).for_each(|code| bench.wire.push_handshake(code));
        assert_eq!(bench.after(SECOND).written(), written);
    }
}
