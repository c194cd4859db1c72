//! How fast bytes go, and what holds them back.

use super::*;

#[test]
fn a_paste_keeps_the_line_busy_and_is_never_called_stalled() {
    for (hardware, baud) in
        ALL.into_iter().flat_map(|hardware| [50, 1200, 115_200].map(|baud| (hardware, baud)))
    {
        let mut rig = v102(hardware, line(baud, "8N1"));
        rig.types(&xs(3000)).until(|rig| rig.session.wire().is_stalled() || rig.session.wire().is_clear());
        assert_eq!((rig.cable().heard.len(), gaps(&rig, |_| true).into_iter().max()), (3000, Some(0)));
    }
}

#[test]
fn a_pause_starts_when_the_last_bit_has_left() {
    for hardware in ALL {
        let delays = Delays { line: Duration::from_millis(300), character: Duration::from_millis(20) };
        let mut rig = v102(
            hardware,
            Line { delays: Delays { character: Duration::ZERO, ..delays }, ..line(1200, "7E2") },
        );
        rig.types(&format!("10 PRINT {}\r", xs(60)).repeat(4)).until_clear();
        assert_eq!(gaps(&rig, |byte| byte == CR), [300; 3]);
        let mut rig = v102(hardware, Line { delays, ..line(300, "8N1") });
        assert_eq!(gaps(rig.types("ab\rc").until_clear(), |_| true), [20, 20, 320]);
    }
}

#[test]
fn few_bytes_follow_an_xoff_whatever_the_frame() {
    for (hardware, frame) in
        ALL.into_iter().flat_map(|hardware| ["5N1", "8N1", "8E2"].map(|frame| (hardware, frame)))
    {
        let mut rig = v102(hardware, with_flow(Flow::Xon, 9600, frame));
        rig.types(&xs(9000)).wait(4 * SECOND).cable_mut().host_says(&[XOFF]);
        let before = rig.cable().heard.len();
        let late = rig.wait(SECOND).cable().heard.len() - before;
        assert!(late <= 18 && gaps(&rig, |_| true).into_iter().all(|gap| gap == 0), "{late} after XOFF");
    }
}

#[test]
fn the_speed_is_known_once_the_user_has_changed_it() {
    let mut bench = Bench::untimed();
    for (baud, frame, time) in [(9600, "7E1", None), (2000, "8N1", Some(5)), (2000, "8E2", Some(6))] {
        bench.wire.set_port(line(baud, frame).port, Flow::None).expect("a change");
        assert_eq!((bench.wire.has_speed(), bench.wire.character_time()), (time.is_some(), time.map(millis)));
    }
}

#[test]
fn a_port_that_does_not_keep_its_speed_has_one_to_set_but_is_not_paced() {
    let mut bench = Bench::untimed();
    bench.link().has_port = true;
    assert_eq!(bench.sends(&xs(5000)).written().len(), 5000);
    assert!(bench.wire.has_speed() && !bench.wire.is_paced());
}

#[test]
fn only_a_fraction_of_a_second_is_written_ahead_and_less_where_an_xoff_may_come() {
    for (cargo, xoff, leads) in [
        (Cargo::Typing, Xoff::Unheeded, [2, 10, 100, 1000]),
        (Cargo::Blocks, Xoff::Unheeded, [4, 40, 400, 4000]),
        (Cargo::Typing, Xoff::MayCome, [2, 10, 16, 40]),
        (Cargo::Blocks, Xoff::MayCome, [16, 16, 20, 200]),
    ] {
        let written = [100, 1000, 10_000, 100_000].map(|baud| {
            let mut bench = Bench::on(line(baud, "8N1"));
            bench.traffic = Traffic { cargo, xoff };
            bench.sends(&xs(5000)).written().len()
        });
        assert_eq!(written, leads, "{cargo:?} with {xoff:?}");
    }
}

#[test]
fn at_an_unknown_speed_only_typing_that_an_xoff_may_stop_is_paced() {
    for (cargo, xoff, is_paced) in [
        (Cargo::Typing, Xoff::MayCome, true),
        (Cargo::Typing, Xoff::Unheeded, false),
        (Cargo::Blocks, Xoff::MayCome, false),
    ] {
        let mut bench = Bench::untimed();
        bench.traffic = Traffic { cargo, xoff };
        let is_held_back = bench.sends(&xs(100)).written().len() < 100;
        assert_eq!([is_held_back, bench.wire.is_paced()], [is_paced; 2], "{cargo:?} with {xoff:?}");
    }
}

#[test]
fn the_line_delay_follows_each_kind_of_line_end_once_and_is_no_stall() {
    let mut bench =
        Bench::on(Line { delays: Delays { line: 5 * SECOND, ..Delays::default() }, ..Line::default() });
    bench.sends("a\r\nb\rc\n\nd\re");
    for sent in ["a\r\n", "b\r", "c\n", "\n", "d\r"] {
        assert_eq!(bench.after(4 * SECOND).written(), sent);
        assert!(bench.wire.is_paced() && !bench.wire.is_stalled());
        bench.after(SECOND);
    }
}

#[test]
fn a_transfers_blocks_have_no_lines_to_pause_after() {
    let mut bench =
        Bench::on(Line { delays: Delays { line: SECOND, ..Delays::default() }, ..Line::default() });
    bench.traffic.cargo = Cargo::Blocks;
    assert_eq!(bench.sends("a\rb\n").sends("c").written(), "a\rb\nc");
}

#[test]
fn no_pause_parts_what_the_link_must_send_together() {
    let mut bench =
        Bench::on(Line { delays: Delays { character: SECOND, ..Delays::default() }, ..Line::default() });
    assert_eq!(bench.sends("\r\0a").written(), "\r\0");
}

#[test]
fn bytes_beyond_the_drivers_sight_stand_still_while_cts_is_low() {
    let mut bench = Bench::timed();
    bench.sends(&xs(10)).link().is_held = true;
    assert_eq!(bench.after(SECOND).wire.unsent(), 10);
    bench.link().is_held = false;
    assert_eq!(bench.after(SECOND).after(millis(30)).wire.unsent(), 7);
}

#[test]
fn a_pause_runs_on_while_cts_is_low() {
    let delays = Delays { character: SECOND, ..Delays::default() };
    let mut bench = Bench::on(Line { delays, ..line(1000, "8N1") });
    bench.sends("ab").after(millis(10)).link().is_held = true;
    bench.after(SECOND / 2).link().is_held = false;
    assert_eq!(bench.after(SECOND / 2).written(), "ab");
}

#[test]
fn the_line_is_idle_from_its_last_bit_however_late_that_is_noticed() {
    let mut bench = Bench::timed();
    let began = bench.now();
    assert_eq!(bench.sends("abc").wire.idle_since(), None);
    assert_eq!((bench.after(SECOND).wire.halt(), bench.wire.idle_since()), (0, Some(began + millis(30))));
}

#[test]
fn nothing_is_written_until_telnet_has_agreed_to_binary_or_two_seconds_have_passed() {
    for (agrees, wait) in [(true, Duration::ZERO), (false, millis(1))] {
        let mut bench = Bench::untimed();
        bench.link().is_negotiating = true;
        bench.wire.set_binary(Switch::On, bench.now());
        assert!(!bench.wire.is_clear());
        assert_eq!(bench.sends("a").after(millis(1999)).written(), "");
        bench.link().is_negotiating = !agrees;
        assert_eq!(bench.after(wait).written(), "a");
    }
}

#[test]
fn giving_up_binary_holds_nothing_back() {
    let mut bench = Bench::untimed();
    bench.link().is_negotiating = true;
    bench.wire.set_binary(Switch::Off, bench.now());
    assert_eq!(bench.sends("a").written(), "a");
}

#[test]
fn our_own_xoff_goes_before_the_queue_and_past_the_hosts() {
    for (xoff, written) in [(Xoff::MayCome, "\x13a"), (Xoff::InForce, "\x13")] {
        let mut bench = Bench::timed();
        bench.traffic.xoff = xoff;
        bench.wire.push_handshake(XOFF);
        assert!(bench.wire.wants_to_write());
        assert_eq!(bench.sends("a").written(), written);
    }
}

#[test]
fn our_own_xoff_waits_for_cts_and_for_the_end_of_a_break() {
    for is_break in [true, false] {
        let mut bench = Bench::port();
        if is_break {
            assert_eq!(bench.signals(LineSignal::Break).written(), "[break]");
        }
        bench.link().is_held = !is_break;
        bench.wire.push_handshake(XOFF);
        assert!(bench.after(millis(100)).written().is_empty() && !bench.wire.wants_to_write());
        bench.link().is_held = false;
        assert_eq!(bench.after(SECOND).written(), "\x13");
    }
}
