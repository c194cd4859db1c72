//! The modem lines, and a device that comes and goes.

use super::*;

#[test]
fn half_a_command_does_not_outlive_its_connection() {
    for (model, half) in
        [("tvi924", "\x1b="), ("v200", "\x1bY!"), ("v102", "\x1b[3"), ("wy60", "\x1b"), ("v400", "\x1bP")]
    {
        let mut rig = Rig::new(model, &[], Usb, line(1200, "8N1"));
        rig.cable_mut().host_says(half.as_bytes());
        rig.wait(SECOND / 10).cable_mut().set_plugged(false);
        rig.wait(SECOND / 10).cable_mut().set_plugged(true);
        rig.cable_mut().host_says(b"login:");
        assert_eq!(rig.wait(SECOND).session.terminal().screen().text(0), "login:", "{model}");
    }
}

/// TeleVideo 924 Operator's Manual, Selecting a Handshaking Protocol; Visual 102 Reference Manual, 7.5.2.
#[test]
fn a_terminal_that_handshakes_by_dtr_drops_it_while_it_is_held() {
    for model in ["tvi924", "tvi950", "wy60", "v102"] {
        for (handshake, moves, sent) in [("dtr", &[false, true][..], &[][..]), ("xon", &[], &[XOFF, XON])] {
            let mut rig = Rig::new(
                model,
                &[&format!("handshake={handshake}")],
                Uart,
                with_flow(Flow::Xon, 9600, "8N1"),
            );
            let hold = [Key::Plain(if model == "tvi950" { Cap::Local } else { Cap::Scroll })];
            rig.press(hold).wait(SECOND).press(hold).wait(SECOND);
            assert_eq!(
                changes(&rig),
                Vec::from_iter(moves.iter().map(|&level| (0, Change::Dtr(level)))),
                "{model}"
            );
            assert_eq!(rig.cable().bytes_heard(), sent, "{model}");
        }
    }
}

#[test]
fn dtr_that_the_user_turned_off_stays_off_after_a_hang_up() {
    let mut rig = v102(Uart, line(9600, "8N1"));
    rig.session.set_modem_line(ModemLine::Dtr, Switch::Off).expect("a port");
    rig.press([Key::Signal(LineSignal::Disconnect)]).until_clear();
    assert_eq!(changes(&rig), [(0, Change::Dtr(false)); 3]);
}

#[test]
fn rts_cannot_be_set_while_flow_control_has_it() {
    let mut rig = v102(Uart, with_flow(Flow::Rts, 9600, "8N1"));
    assert!(rig.session.set_modem_line(ModemLine::Rts, Switch::Off).is_err() && changes(&rig).is_empty());
}

#[test]
fn the_loss_of_the_carrier_is_told() {
    let mut rig = v102(Usb, line(9600, "8N1"));
    rig.cable_mut().move_lines(|lines| lines.dcd = false);
    assert_eq!(rig.wait(SECOND).news, ["The carrier dropped (DCD is off)"]);
}

/// Visual 102 Reference Manual, 2.4.3; TeleVideo 924 Operator's Manual, Table 2-7.
#[test]
fn the_25th_line_shows_the_modem_lines() {
    let shown = |model, setting, levels: [bool; 3]| {
        let mut rig = Rig::new(model, &[setting], Uart, line(9600, "8N1"));
        rig.cable_mut().move_lines(|lines| [lines.cts, lines.dsr, lines.dcd] = levels);
        let status = rig.wait(SECOND).session.terminal().screen().status_text();
        ["CTS", "DSR", "DCD"].into_iter().filter(|name| status.contains(name)).collect::<Vec<_>>().join(" ")
    };
    let levels = [[true; 3], [false, true, true], [true, false, true], [true, true, false]];
    assert_eq!(levels.map(|levels| shown("v102", "", levels)), ["CTS DSR", "DSR", "CTS", "CTS DSR"]);
    assert_eq!(levels.map(|levels| shown("tvi924", "status-line=status", levels)), ["", "CTS", "DSR", "DCD"]);
}

#[test]
fn each_modem_line_is_on_until_the_user_turns_that_one_off() {
    for (chosen, change) in [(ModemLine::Dtr, Change::Dtr(false)), (ModemLine::Rts, Change::Rts(false))] {
        let mut rig = v102(Uart, line(9600, "8N1"));
        rig.session.set_modem_line(chosen, Switch::Off).expect("a port");
        assert_eq!(changes(&rig), [(0, change)]);
        for other in [ModemLine::Dtr, ModemLine::Rts] {
            assert_eq!(rig.session.wire().modem_line(other).is_off(), other == chosen);
        }
    }
}

#[test]
fn dtr_stays_low_for_the_whole_of_a_hang_up_although_the_terminal_is_ready() {
    let mut bench = Bench::port();
    bench.wire.set_busy(true);
    bench.signals(LineSignal::Disconnect).wire.set_busy(false);
    assert!(!bench.after(millis(1999)).written().contains("[DTR on]"));
    assert_eq!(bench.after(millis(1)).written(), "[DTR on]");
}
