//! Quitting: what still goes out, how long that may take, and the count of what does not.

use super::*;

#[test]
fn quitting_is_prompt_and_counts_exactly_what_did_not_arrive() {
    for (hardware, baud) in
        ALL.into_iter().flat_map(|hardware| [110, 1200, 9600].map(|baud| (hardware, baud)))
    {
        let mut rig = v102(hardware, line(baud, "8N1"));
        rig.types(&xs(5000)).wait(SECOND);
        let (account, taken, cable) = rig.quit();
        assert_eq!(
            account.words,
            [format!("bytes not sent to the host: {}", 5000 - cable.borrow().heard.len())]
        );
        assert!(account.is_short && taken < SECOND / 2);
    }
}

#[test]
fn quitting_with_cts_low_is_prompt_and_counts_the_drivers_share() {
    let mut rig = v102(Uart, with_flow(Flow::Rts, 9600, "8N1"));
    rig.types(&xs(90)).cable_mut().move_lines(|lines| lines.cts = false);
    rig.wait(SECOND / 100);
    let (account, taken, _) = rig.quit();
    assert!(taken < SECOND && account.words == ["bytes not sent to the host: 90"], "{:?}", account.words);
}

#[test]
fn a_few_last_keys_go_out_before_quitting() {
    let mut rig = v102(Usb, line(300, "8N1"));
    rig.types("logout\r");
    let (account, _, cable) = rig.quit();
    assert_eq!((account.words, cable.borrow().bytes_heard()), (Vec::new(), b"logout\r".to_vec()));
}

#[test]
fn quitting_ends_a_break_and_names_one_that_never_began() {
    let mut rig = v102(Uart, line(1200, "8N1"));
    rig.press([Key::Signal(LineSignal::LongBreak)]).wait(SECOND).press(BREAK);
    let (account, _, cable) = rig.quit();
    assert_eq!(cable.borrow().changes.last().map(|last| last.2), Some(Change::Break(false)));
    assert_eq!(account.words, ["BREAK was still waiting its turn"]);
}

#[test]
fn a_last_break_goes_out_before_quitting() {
    let mut bench = Bench::timed();
    bench.sends(&xs(20)).signals(LineSignal::Break);
    assert_eq!((bench.close(b"").0, bench.written()), (0, xs(20) + "[break]"));
}

#[test]
fn quitting_sends_the_parting_but_no_last_keys_past_the_hosts_xoff() {
    let mut bench = Bench::timed();
    bench.traffic.xoff = Xoff::InForce;
    assert_eq!(bench.sends("abc").close(b"bye"), (3, millis(30)));
    assert_eq!(bench.written(), "bye");
}

#[test]
fn answers_to_the_host_are_not_counted_as_unsent() {
    let mut bench = Bench::untimed();
    bench.link().room = 0;
    assert!(bench.wire.push(b"id", Origin::Host).is_ok());
    assert_eq!(bench.sends("typed").close(b"").0, "typed".len());
}

#[test]
fn quitting_gives_a_stuck_driver_two_seconds_at_most_and_counts_its_share() {
    let mut bench = Bench::timed();
    bench.link().in_flight = 10;
    let (unsent, taken) = bench.sends(&xs(25)).close(b"");
    assert!(unsent == 25 && (SECOND..=2 * SECOND).contains(&taken), "{unsent} after {taken:?}");
}

#[test]
fn quitting_does_not_wait_for_a_line_that_has_stalled() {
    let mut bench = Bench::untimed();
    bench.link().in_flight = 3;
    assert_eq!(bench.sends("abc").after(2 * SECOND).close(b""), (3, Duration::ZERO));
}
