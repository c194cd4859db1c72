//! Breaks and changes of speed, which wait their turn among the bytes.

use super::*;

#[test]
fn break_waits_for_all_that_was_typed_before_it_and_holds_what_comes_after() {
    for (hardware, baud) in [(Uart, 110), (Usb, 1200), (Uart, 115_200)] {
        let mut rig = v102(hardware, line(baud, "8N1"));
        rig.types(&xs(900)).press(BREAK).types("y").until_clear();
        assert_eq!(changes(&rig), [(900, Change::Break(true)), (900, Change::Break(false))]);
        let cable = rig.cable();
        assert_eq!(((cable.changes[1].0 - cable.changes[0].0).as_millis(), cable.heard.len()), (250, 901));
    }
}

#[test]
fn behind_a_server_break_waits_for_the_far_line() {
    let mut rig = v102(Server, line(1200, "8N1"));
    rig.types(&xs(900)).press(BREAK).until_clear();
    assert_eq!(changes(&rig), [(900, Change::Break(true))]);
}

#[test]
fn a_passing_xoff_does_not_let_break_overtake_but_a_lasting_one_does() {
    for (held, before) in [(1, 300..301), (5, 100..140)] {
        let mut rig = v102(Usb, with_flow(Flow::Xon, 1200, "8N1"));
        rig.types(&xs(300)).press(BREAK).wait(SECOND).cable_mut().host_says(&[XOFF]);
        rig.wait(held * SECOND).cable_mut().host_says(&[XON]);
        rig.until_clear();
        assert!(
            before.contains(&changes(&rig)[0].0) && rig.cable().heard.len() == 300,
            "{:?}",
            changes(&rig)
        );
    }
}

#[test]
fn break_gets_past_a_low_cts_and_nothing_is_lost() {
    for hardware in [Uart, Usb] {
        let mut rig = v102(hardware, with_flow(Flow::Rts, 9600, "8N1"));
        rig.types(&xs(2000)).wait(SECOND).cable_mut().move_lines(|lines| lines.cts = false);
        rig.press(BREAK).until(|rig| changes(rig).len() == 2).wait(10 * SECOND);
        assert!(
            rig.session.wire().is_stalled() && rig.session.wire().is_held() && rig.cable().heard.len() < 1100
        );
        rig.cable_mut().move_lines(|lines| lines.cts = true);
        assert_eq!(rig.until_clear().cable().heard.len(), 2000);
    }
}

/// TeleVideo 924 Operator's Manual, chapter 4: `ESC {` with 6 for the speed is 9600 baud.
#[test]
fn the_hosts_change_of_speed_waits_its_turn() {
    for hardware in [Uart, Usb] {
        let mut rig = Rig::new("tvi924", &[], hardware, line(300, "8N1"));
        rig.types(&xs(200)).cable_mut().host_says(b"\x1b{06120");
        rig.wait(SECOND).types(".").until_clear();
        assert!(matches!(changes(&rig)[..], [(200, Change::Port(port))] if port.baud == 9600));
        assert_eq!(rig.cable().heard.len(), 201);
    }
}

#[test]
fn the_user_can_turn_off_flow_control_that_holds_the_line() {
    let (mut rig, port) = (v102(Usb, with_flow(Flow::Rts, 9600, "8N1")), line(9600, "8N1").port);
    rig.cable_mut().move_lines(|lines| lines.cts = false);
    rig.types("abc").session.set_line(port, Flow::None).expect("a change");
    assert_eq!(rig.until_clear().cable().bytes_heard(), b"abc");
}

#[test]
fn break_allows_for_a_far_clock_that_is_slow_by_a_thirty_second_and_for_30_ms_more() {
    let mut rig = v102(Server, line(1000, "8N1"));
    rig.types(&xs(320)).press(BREAK).until_clear();
    let cable = rig.cable();
    assert_eq!(cable.changes[0].0 - cable.heard[319].0, millis(3200 / 32 + 30));
}

#[test]
fn at_an_unknown_speed_break_goes_as_soon_as_the_driver_is_empty() {
    let mut bench = Bench::untimed();
    bench.link().in_flight = 3;
    assert_eq!(bench.sends("abc").signals(LineSignal::Break).after(SECOND).written(), "abc");
    bench.link().in_flight = 0;
    assert_eq!(bench.after(Duration::ZERO).written(), "[break]");
}

/// RFC 854 means IP, AO and AYT for a host that is not reading.
#[test]
fn telnets_signals_overtake_what_is_queued_and_take_no_time() {
    let mut bench = Bench::timed();
    bench.link().has_port = true;
    bench.sends("0123456789ab").signals(LineSignal::Break);
    bench.signals(LineSignal::AbortOutput).signals(LineSignal::InterruptProcess);
    assert_eq!(bench.written(), "0123456789[telnet-ao][telnet-ip]");
    assert_eq!(bench.after(SECOND).after(SECOND).written(), "ab[break]");
}

#[test]
fn a_link_with_no_port_is_told_to_hang_up_and_is_then_free() {
    let mut bench = Bench::untimed();
    assert_eq!(bench.signals(LineSignal::Disconnect).written(), "[drop-dtr]");
    assert!(bench.wire.is_clear());
}

#[test]
fn an_order_is_said_to_wait_only_while_bytes_are_queued_before_it() {
    let mut bench = Bench::timed();
    bench.sends(&xs(15)).signals(LineSignal::Break);
    assert_eq!(bench.wire.waiting_order(), Some(Order::Signal(LineSignal::Break)));
    assert_eq!(bench.after(millis(50)).wire.waiting_order(), None);
}

#[test]
fn a_change_of_speed_waits_only_on_a_port_that_has_bytes_to_send() {
    for (has_port, text, baud) in [(true, "a", 1000), (true, "", 300), (false, "a", 300)] {
        let mut bench = Bench::timed();
        bench.link().has_port = has_port;
        bench.sends(text).wire.set_port(line(300, "8N1").port, Flow::None).expect("a change");
        assert_eq!(bench.wire.line().port.baud, baud, "{has_port} {text:?}");
    }
}

#[test]
fn on_a_stalled_line_each_signal_is_due_at_once_but_lets_the_one_before_it_end() {
    let mut bench = Bench::port();
    bench.link().room = 0;
    bench.sends("a").after(3 * SECOND);
    assert!(bench.wire.signal(LineSignal::Disconnect).is_ok());
    assert_eq!(bench.next_wake(), Some(Duration::ZERO));
    assert_eq!(bench.signals(LineSignal::Break).after(SECOND).written(), "[DTR off]");
    assert_eq!(bench.next_wake(), Some(SECOND));
    assert_eq!(bench.after(SECOND).written(), "[DTR on][break]");
}

#[test]
fn cts_is_ignored_only_to_empty_the_port_for_an_order_and_only_once_in_a_stall() {
    let mut bench = Bench::port();
    bench.link().in_flight = 1;
    bench.sends("a").link().is_held = true;
    assert_eq!(bench.after(3 * SECOND).written(), "a");
    assert_eq!(bench.signals(LineSignal::Break).after(SECOND).written(), "[ignore CTS]");
    bench.link().in_flight = 0;
    assert_eq!(bench.after(Duration::ZERO).written(), "[break]");
}

#[test]
fn an_order_overtakes_bytes_that_the_driver_is_stuck_with() {
    let mut bench = Bench::port();
    bench.link().in_flight = 1;
    assert_eq!(bench.sends("a").signals(LineSignal::Disconnect).after(2 * SECOND).written(), "a[DTR off]");
}

#[test]
fn a_flood_of_signals_is_refused_but_the_last_change_of_speed_is_made() {
    let mut bench = Bench::port();
    bench.link().room = 0;
    bench.sends("a");
    assert_eq!((0..100).filter(|_| bench.wire.signal(LineSignal::Break).is_ok()).count(), 32);
    for baud in [300, 600, 1200] {
        bench.wire.set_port(line(baud, "8N1").port, Flow::None).expect("a change");
    }
    bench.wire.halt();
    assert_eq!(bench.after(SECOND).written(), "[1200 baud]");
}

#[test]
fn an_order_keeps_its_place_when_bytes_are_withdrawn() {
    let mut bench = Bench::untimed();
    bench.link().room = 2;
    bench.sends("abc").signals(LineSignal::Break).sends("def").signals(LineSignal::LongBreak);
    bench.sends("ghi").signals(LineSignal::Disconnect).sends("j");
    assert_eq!(bench.wire.withdraw(&(4..8)), "efgh".len());
    bench.link().room = usize::MAX;
    assert_eq!(bench.after(SECOND).written(), "abc[break]d[long-break]i[drop-dtr]j");
}
