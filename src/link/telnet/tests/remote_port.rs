//! The numbers are those of RFC 2217.

use super::*;
use crate::link::testing::port;
use crate::settings::{ModemInputs, ModemStatus};

const AGREE: &[u8] = &[IAC, DO, 44];
/// 9600 baud, 8 data bits, no parity, one stop bit and no flow control, as asked for and as answered.
const USUAL: [&[u8]; 5] = [&[1, 0, 0, 0x25, 0x80], &[2, 8], &[3, 1], &[4, 1], &[5, 1]];
const CONFIRMED: [&[u8]; 5] = [&[101, 0, 0, 0x25, 0x80], &[102, 8], &[103, 1], &[104, 1], &[105, 1]];

fn commands(each: &[&[u8]]) -> Vec<u8> {
    each.iter().flat_map(|&command| [&[IAC, SB, 44], command, &[IAC, SE]].concat()).collect()
}

/// A connection on which the server has said nothing yet.
fn begun() -> Telnet {
    let mut telnet = plain().with_port(port(9600, "8N1"), Flow::None, ModemOutputs::default());
    telnet.start();
    telnet
}

fn agreed() -> Telnet {
    let mut telnet = begun();
    answer(&mut telnet, AGREE);
    telnet
}

fn after<'a>(telnet: &'a mut Telnet, answers: &[&[u8]]) -> &'a ComPort {
    answer(telnet, &commands(answers));
    telnet.com_port().expect("a port")
}

#[test]
fn binary_and_the_port_are_asked_for_and_the_settings_follow_the_agreement() {
    let mut telnet = begun();
    assert_eq!(sent(&mut telnet), [IAC, WILL, BINARY, IAC, DO, BINARY, IAC, WILL, 44]);
    assert_eq!(answer(&mut telnet, &[IAC, DO, BINARY, IAC, WILL, BINARY]), b"");
    assert_eq!(answer(&mut telnet, AGREE), [commands(&USUAL), commands(&[&[5, 8]])].concat());
}

#[test]
fn the_port_is_refused_only_once_the_server_says_no() {
    let cases =
        [(&[][..], false), (AGREE, false), (&[IAC, DONT, 44], true), (&[IAC, DO, 44, IAC, DONT, 44], true)];
    for (from_server, is_refused) in cases {
        let mut telnet = begun();
        answer(&mut telnet, from_server);
        assert_eq!(telnet.is_port_refused(), is_refused, "{from_server:?}");
    }
}

#[test]
fn a_change_of_the_line_sends_every_setting_and_xon_is_left_to_the_terminal() {
    let cases = [
        ("7O1", Flow::None, [7, 2, 1, 1]),
        ("7E2", Flow::Rts, [7, 3, 2, 3]),
        ("6M1", Flow::Xon, [6, 4, 1, 1]),
        ("5S2", Flow::None, [5, 5, 2, 1]),
    ];
    for (frame, flow, [data, parity, stop, control]) in cases {
        let mut telnet = agreed();
        telnet.set_port(port(115_200, frame), flow);
        let expected = commands(&[&[1, 0, 1, 0xc2, 0], &[2, data], &[3, parity], &[4, stop], &[5, control]]);
        assert_eq!(telnet.unsent, expected, "{frame}");
    }
}

#[test]
fn what_is_set_before_the_agreement_waits_for_it() {
    let mut telnet = begun();
    sent(&mut telnet);
    telnet.set_port(port(9600, "8N1"), Flow::None);
    telnet.set_modem_line(ModemLine::Rts, Switch::Off);
    assert_eq!(telnet.unsent, b"");
    assert!(answer(&mut telnet, AGREE).ends_with(&commands(&[&[5, 8], &[5, 12]])));
}

#[test]
fn the_port_is_set_once_every_setting_has_its_answer() {
    let mut telnet = agreed();
    assert!(!after(&mut telnet, &CONFIRMED[..4]).is_answered());
    assert!(!after(&mut telnet, &[&[105, 8]]).is_answered(), "that answer is about DTR");
    let port = after(&mut telnet, &CONFIRMED[4..]);
    assert!(port.is_answered() && port.differences().is_none());
}

#[test]
fn what_the_server_set_otherwise_is_put_in_words() {
    let cases: [(&[&[u8]], _); 6] = [
        (&[&[101, 0, 0, 0x04, 0xb0]], "speed 1200, not 9600"),
        (&[&[102, 7], &[103, 3]], "data bits 7, not 8; parity even, not none"),
        (&[&[103, 9]], "parity 9, not none"),
        (&[&[104, 3]], "stop bits 1.5, not 1"),
        (&[&[105, 2]], "flow xon, not none"),
        (&[&[105, 3]], "flow rts, not none"),
    ];
    for (answers, words) in cases {
        assert_eq!(after(&mut agreed(), answers).differences().as_deref(), Some(words));
    }
}

#[test]
fn the_hosts_lines_are_known_once_the_server_reports_them() {
    let mut telnet = agreed();
    assert_eq!(after(&mut telnet, &CONFIRMED).status().inputs, None);
    let cases = [
        (16, [true, false, false]),
        (32, [false, true, false]),
        (128, [false, false, true]),
        (255, [true; 3]),
    ];
    for (bits, [cts, dsr, dcd]) in cases {
        let report = if bits == IAC { &[107, IAC, IAC][..] } else { &[107, bits] };
        assert_eq!(after(&mut telnet, &[report]).status().inputs, Some(ModemInputs { cts, dsr, dcd }));
    }
}

#[test]
fn our_lines_are_set_on_the_servers_port() {
    let mut telnet = agreed();
    let steps = [
        (ModemLine::Dtr, Switch::Off, 9, [false, true]),
        (ModemLine::Rts, Switch::Off, 12, [false, false]),
        (ModemLine::Dtr, Switch::On, 8, [true, false]),
        (ModemLine::Rts, Switch::On, 11, [true, true]),
    ];
    for (line, level, value, [dtr, rts]) in steps {
        telnet.set_modem_line(line, level);
        assert_eq!(sent(&mut telnet), commands(&[&[5, value]]));
        assert_eq!(telnet.com_port().map(ComPort::status), Some(ModemStatus { dtr, rts, inputs: None }));
    }
}

#[test]
fn a_break_has_a_start_and_an_end_and_telnets_own_signals_stay_commands() {
    let mut telnet = agreed();
    telnet.signal(LineSignal::Break, Switch::On);
    telnet.signal(LineSignal::Break, Switch::Off);
    assert_eq!(sent(&mut telnet), commands(&[&[5, 5], &[5, 6]]));
    telnet.signal(LineSignal::AreYouThere, Switch::On);
    assert_eq!(sent(&mut telnet), [255, 246]);
}

#[test]
fn a_new_connection_ends_a_break_keeps_our_lines_and_forgets_the_hosts() {
    let mut telnet = agreed();
    after(&mut telnet, &[&[107, 16]]);
    telnet.set_modem_line(ModemLine::Dtr, Switch::Off);
    telnet.signal(LineSignal::Break, Switch::On);
    telnet.start();
    assert!(answer(&mut telnet, AGREE).ends_with(&commands(&[&[5, 9], &[5, 6]])));
    assert_eq!(telnet.com_port().and_then(|port| port.status().inputs), None);
}
