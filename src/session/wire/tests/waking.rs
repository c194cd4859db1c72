//! When the wire asks to be served, and when it calls the line stalled.

use super::*;

#[test]
fn an_idle_session_sets_no_timer() {
    let mut rig = v102(Usb, with_flow(Flow::Rts, 1200, "8N1"));
    rig.types("abc").press(BREAK).until_clear().cable_mut().move_lines(|lines| lines.cts = false);
    assert_eq!(rig.wait(SECOND).session.wake_at(), None);
}

#[test]
fn an_idle_wire_does_not_watch_cts() {
    let mut bench = Bench::timed();
    bench.link().is_held = true;
    assert!(!bench.after(SECOND).wire.is_held() && !bench.wire.wants_to_write());
    assert!(bench.sends("a").wire.is_held() && bench.written().is_empty());
    assert_eq!(bench.next_wake(), Some(millis(2)));
}

#[test]
fn the_wire_wakes_when_half_the_lead_has_left_and_for_the_last_bit() {
    let mut bench = Bench::timed();
    bench.sends(&xs(18));
    for wait in [50, 50, 80].map(millis) {
        assert_eq!((bench.next_wake(), bench.wire.wants_to_write()), (Some(wait), false));
        bench.after(wait);
    }
    assert_eq!((bench.next_wake(), bench.wire.is_clear()), (None, true));
}

#[test]
fn the_wire_sleeps_through_a_pause() {
    let mut bench =
        Bench::on(Line { delays: Delays { character: SECOND, ..Delays::default() }, ..Line::default() });
    assert_eq!(bench.sends("ab").next_wake(), Some(SECOND));
}

#[test]
fn a_link_that_is_full_is_waited_for_and_not_tried_on_a_timer() {
    let mut bench = Bench::timed();
    bench.link().room = 7;
    assert!(bench.sends(&xs(20)).wire.wants_to_write());
    assert_eq!(bench.next_wake(), Some(millis(70)));
}

#[test]
fn a_link_with_bytes_of_its_own_gets_to_send_them() {
    let mut bench = Bench::untimed();
    bench.link().own = "[answer]";
    assert!(bench.wire.wants_to_write());
    assert_eq!(bench.after(Duration::ZERO).written(), "[answer]");
}

/// The wait is a quarter of the time so far, from 2 ms to 250, and is cut short for the stall at two seconds.
#[test]
fn a_driver_that_sends_nothing_is_asked_ever_more_rarely() {
    for (stuck, micros) in [(250, 62_500), (600, 150_000), (1600, 250_000), (1990, 10_000), (9000, 250_000)] {
        for mut bench in [Bench::timed(), Bench::untimed()] {
            bench.link().in_flight = 10;
            assert_eq!(
                bench.sends(&xs(20)).after(millis(stuck)).next_wake(),
                Some(Duration::from_micros(micros))
            );
        }
    }
    let mut bench = Bench::untimed();
    bench.link().in_flight = 1;
    assert_eq!(bench.sends("a").next_wake(), Some(millis(2)));
}

#[test]
fn the_line_is_stalled_after_two_seconds_in_which_nothing_leaves() {
    for (room, in_flight) in [(0, 0), (1, 1)] {
        let mut bench = Bench::untimed();
        (bench.link().room, bench.link().in_flight) = (room, in_flight);
        assert!(!bench.sends("a").after(millis(1999)).wire.is_stalled());
        assert!(bench.after(millis(1)).wire.is_stalled() && bench.wire.blocked_for() == 2 * SECOND);
    }
}

#[test]
fn neither_an_idle_line_nor_a_long_break_is_a_stall() {
    let mut bench = Bench::port();
    assert!(!bench.after(SECOND).after(3 * SECOND).wire.is_stalled());
    assert!(!bench.signals(LineSignal::LongBreak).sends("a").after(3 * SECOND).wire.is_stalled());
    assert_eq!(bench.written(), "[long-break]");
}
