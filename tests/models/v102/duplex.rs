//! Half duplex (3.8.3, 7.3.2).

use super::fed;

const RECEIVING: &str = "v102 duplex=hdx-b initial-direction=receive";

#[test]
fn half_duplex_shows_what_is_typed_once() {
    for (settings, text) in [("fdx-b", ""), ("hdx-a", "a"), ("hdx-b", "a"), ("half local-echo=on", "a")] {
        let bench = fed(&format!("v102 duplex={settings}"), "").keys("a");
        assert_eq!([bench.text(), bench.sent()], [text, "a"], "{settings}");
    }
}

#[test]
fn in_hdx_b_typing_after_the_turn_around_code_waits_for_the_hosts() {
    for (name, code) in [("etx", '\x03'), ("ff", '\x0c'), ("eot", '\x04'), ("cr", '\r'), ("dc3", '\x13')] {
        let bench =
            fed(&format!("v102 duplex=hdx-b turnaround={name}"), "").keys(&format!("a{code}b{code}c"));
        let bench = bench.feed("text");
        assert_eq!(bench.sent(), format!("a{code}"));
        assert_eq!(bench.feed([code as u8]).sent(), format!("a{code}b{code}"));
    }
}

#[test]
fn no_other_mode_takes_turns() {
    for mode in ["fdx-a", "hdx-a"] {
        assert_eq!(
            fed(&format!("v102 duplex={mode} initial-direction=receive"), "").keys("\x03b").sent(),
            "\x03b"
        );
    }
}

#[test]
fn the_auto_answerback_waits_if_the_initial_direction_is_receive() {
    let bench = fed(&format!("{RECEIVING} answerback=hi auto-answerback=on"), "login:");
    assert_eq!(bench.sent(), "");
    assert_eq!(bench.feed("\x03").sent(), "hi");
}

#[test]
fn a_report_takes_a_turn_of_its_own() {
    let bench = fed(&format!("{RECEIVING} auto-turnaround=on"), "\x1b[5n\x1b[c\x03");
    assert_eq!(bench.sent(), "\x1b[0n\x03");
    assert_eq!(bench.feed("\x03").sent(), "\x1b[0n\x03\x1b[?6c\x03");
}

#[test]
fn the_line_turns_around_while_printing_and_plotting_too() {
    for start in ["\x1b[5i", "\x1d"] {
        let bench = fed("v102-graphics duplex=hdx-b initial-direction=receive", start).keys("a");
        assert_eq!([bench.sent(), bench.feed("\x03").sent()], ["", "a"]);
    }
}

#[test]
fn eight_bit_text_does_not_turn_the_line_around() {
    let sent = |encoding| fed(&format!("{RECEIVING} encoding={encoding}"), b"\x05\x83").keys("a").sent();
    assert_eq!(["cp437", "7bit"].map(sent), ["", "a"]);
}

#[test]
fn unlock_takes_the_turn() {
    assert_eq!(fed(RECEIVING, "").keys("a<unlock>b").sent(), "ab");
}
