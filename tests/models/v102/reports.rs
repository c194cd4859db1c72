//! What the terminal answers (5.3.3.9, 8.2.1.11), and the turn-around code (3.8.3.6).

use super::{fed, table, v102};
use crate::bench::{Bench, on};

#[test]
fn a_report_needs_its_own_parameter() {
    table(
        "v102",
        "\x1b[",
        Bench::sent,
        &[
            ("0c", "\x1b[?6c"),
            ("x", "\x1b[2;1;1;112;112;1;0;1;1;1;112;112x"),
            ("0x", "\x1b[2;1;1;112;112;1;0;1;1;1;112;112x"),
            ("1c", ""),
            ("?6c", ""),
            ("n", ""),
            ("15n", ""),
            ("?5n", ""),
            ("?6n", ""),
            ("2x", ""),
        ],
    );
}

#[test]
fn the_cursor_report_counts_from_one_and_from_the_origin() {
    table(
        "v102",
        "\x1b[5;20r",
        Bench::sent,
        &[
            ("\x1b[6n", "\x1b[1;1R"),
            ("\x1b[12;34H\x1b[6n", "\x1b[12;34R"),
            ("\x1b[?6h\x1b[12;34H\x1b[6n", "\x1b[12;34R"),
            ("\x1b[;80Hx\x1b[6n", "\x1b[1;80R"),
        ],
    );
}

#[test]
fn the_answerback_goes_out_only_when_asked_for() {
    table("v102 answerback=hi", "", Bench::sent, &[("", ""), ("\x05", "hi"), ("\x1b[?2l\x05", "hi")]);
    assert_eq!(v102("\x05").sent(), "");
}

#[test]
fn the_turn_around_code_follows_reports_return_and_function_keys() {
    for (name, code) in [("etx", '\x03'), ("ff", '\x0c'), ("eot", '\x04'), ("dc3", '\x13')] {
        let bench = fed(&format!("v102 auto-turnaround=on turnaround={name}"), "\x1b[5n\x1b[1;65p")
            .keys("a<return><enter><f1><tab>");
        assert_eq!(bench.sent(), format!("\x1b[0n{code}a\r{code}\r{code}A{code}\t"));
    }
}

#[test]
fn return_sends_one_cr_if_that_is_the_turn_around_code() {
    let sent = |settings| fed(&format!("v102 new-line=on {settings}"), "\x1b[5n").keys("<return>").sent();
    assert_eq!(sent("auto-turnaround=on turnaround=cr"), "\x1b[0n\r\r");
    assert_eq!(sent("auto-turnaround=off turnaround=cr"), "\x1b[0n\r\n");
    assert_eq!(sent("auto-turnaround=on turnaround=etx"), "\x1b[0n\x03\r\n\x03");
}

#[test]
fn every_report_is_answered() {
    assert_eq!(v102("\x1b[c\x1bZ\x1b[5n\x1b[?15n").sent(), "\x1b[?6c\x1b[?6c\x1b[0n\x1b[?10n");
    assert_eq!(v102("\x1b[1x").sent(), "\x1b[3;1;1;112;112;1;0;1;1;1;112;112x");
    assert_eq!(
        on("v102 answerback=hi identity=vt100 auto-turnaround=on", "\x05\x1b[c").sent(),
        "hi\x03\x1b[1;11c\x03"
    );
    assert_eq!(on("v102 answerback=hi auto-answerback=on", "").keys("<answerback>").sent(), "hihi");
}

#[test]
fn local_echo_shows_the_answerback_key_but_no_reply_to_the_host() {
    let bench = fed("v102 answerback=hi local-echo=on", "\x05").keys("<answerback>");
    assert_eq!((bench.text(), bench.sent()), ("hi".into(), "hihi".into()));
}
