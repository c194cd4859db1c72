//! The wire on the simulated line. Times come from the line's arithmetic: bits in a frame over bits a second.

use std::time::Duration;

use super::{Delays, Line};
use crate::ascii::{CR, XOFF, XON};
use crate::emulator::{Cap, Key};
use crate::session::simulation::Hardware::{Server, Uart, Usb};
use crate::session::simulation::{Change, Hardware, Rig, line};
use crate::settings::{Flow, LineSignal, ModemLine, Switch};

const ALL: [Hardware; 3] = [Uart, Usb, Server];
const BREAK: [Key; 1] = [Key::Plain(Cap::Break)];
const SECOND: Duration = Duration::from_secs(1);

fn v102(hardware: Hardware, line: Line) -> Rig {
    Rig::new("v102", &[], hardware, line)
}

fn with_flow(flow: Flow, baud: u32, frame: &str) -> Line {
    Line { flow, ..line(baud, frame) }
}

fn xs(count: usize) -> String {
    "x".repeat(count)
}

/// Each change to the port, after how many bytes.
fn changes(rig: &Rig) -> Vec<(usize, Change)> {
    rig.cable().changes.iter().map(|&(_, count, change)| (count, change)).collect()
}

/// How long the line was idle after each byte that `picks`, in milliseconds.
fn gaps(rig: &Rig, picks: impl Fn(u8) -> bool) -> Vec<u128> {
    let (cable, character) = (rig.cable(), rig.session.wire().line().port.character_time());
    let pairs = cable.heard.windows(2).filter(|pair| picks(pair[0].1));
    pairs.map(|pair| (pair[1].0 - pair[0].0 - character).as_millis()).collect()
}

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
    rig.types("abc").session.set_line(port, Flow::None).unwrap();
    assert_eq!(rig.until_clear().cable().bytes_heard(), b"abc");
}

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
fn an_idle_session_sets_no_timer() {
    let mut rig = v102(Usb, with_flow(Flow::Rts, 1200, "8N1"));
    rig.types("abc").press(BREAK).until_clear().cable_mut().move_lines(|lines| lines.cts = false);
    assert_eq!(rig.wait(SECOND).session.wake_at(), None);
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
    rig.session.set_modem_line(ModemLine::Dtr, Switch::Off).unwrap();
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
