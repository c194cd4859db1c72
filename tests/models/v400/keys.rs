//! The keyboard (chapter 4, 5.3.6).

use super::{block, check, v400};
use crate::bench::on;

#[test]
fn the_editing_keys_send_table_4_2() {
    let keys = "<insert-line><erase-field><insert-char><delete-char><first-page>";
    assert_eq!(v400("").keys(keys).sent(), "\x1b[L\x1b[N\x1b[4h\x1b[P\x1b[99V\x1b[H");
}

#[test]
fn each_key_sends_its_codes() {
    check(
        |key| v400("").keys(&format!("<{key}>")).sent(),
        &[
            ("up", "\x1b[A"),
            ("down", "\x1b[B"),
            ("right", "\x1b[C"),
            ("left", "\x1b[D"),
            ("home", "\x1b[H"),
            ("return", "\r"),
            ("enter", "\r"),
            ("tab", "\t"),
            ("backspace", "\x08"),
            ("delete-line", "\x1b[M"),
            ("erase-line", "\x1b[K"),
            ("erase-page", "\x1b[J"),
            ("scroll-up", "\x1b[S"),
            ("scroll-down", "\x1b[T"),
            ("next-page", "\x1b[U"),
            ("previous-page", "\x1b[V"),
        ],
    );
}

#[test]
fn modes_change_what_return_and_insert_send() {
    assert_eq!(v400("\x1b[4;20h").keys("<return><insert-char>").sent(), "\r\n\x1b[4l");
}

#[test]
fn typing_goes_to_the_host_the_screen_or_both() {
    let typed = |settings: &str| {
        let bench = on(&format!("v400 {settings}"), "").keys("a");
        [bench.sent(), bench.text()]
    };
    check(
        typed,
        &[
            ("duplex=full", ["a", ""]),
            ("duplex=half", ["a", "a"]),
            ("local-echo=on", ["a", "a"]),
            ("block-mode=on", ["", "a"]),
            ("local=on", ["", "a"]),
        ],
    );
}

#[test]
fn the_block_key_switches_to_and_fro() {
    let bench = v400("").keys("<block>a<block>b");
    assert_eq!([bench.text(), bench.sent()], ["a", "b"]);
}

#[test]
fn in_block_mode_editing_keys_act_on_the_screen() {
    let bench = block("abc").keys("<home><delete-char><insert-char>x<insert-char>y");
    assert_eq!([bench.text(), bench.sent()], ["xyc", ""]);
}

#[test]
fn the_twelve_function_keys_send_table_4_3_in_block_mode_too() {
    for (number, letter) in (1..).zip('A'..='L') {
        assert_eq!(
            block("").keys(&format!("<f{number}>")).sent(),
            format!("\x02\x1b_{letter}\x1b\\\x03\x04")
        );
    }
}

#[test]
fn a_function_key_holds_seven_codes_of_which_a_high_one_is_an_escape_sequence() {
    check(
        |program| v400(format!("\x1b[t\x1b[{program}p")).keys("<f12>").sent(),
        &[
            ("12;65", "A"),
            ("12;49;50;51;52;53;54;193;56", "123456\x1bA"),
            ("12;127;128", "\x7f\x1b\0"),
            ("11;65", "\x1b_L\x1b\\"),
            ("13;65", "\x1b_L\x1b\\"),
        ],
    );
}

#[test]
fn the_answerback_key_sends_the_message() {
    assert_eq!(on("v400 answerback=hi", "").keys("<answerback>").sent(), "\x02hi\r");
}

#[test]
fn no_scroll_holds_output_until_it_is_pressed_again() {
    let held = v400("").keys("<scroll>").feed("a");
    assert_eq!(held.text(), "");
    assert!(held.keys("<scroll>").feed("b").text().ends_with('b'));
}

#[test]
fn the_margin_bell_rings_at_column_72() {
    check(
        |col| on("v400 margin-bell=on", format!("\x1b[{col}G")).keys("a").frame().bells,
        &[("71", 0), ("72", 1), ("73", 0)],
    );
}

#[test]
fn a_national_keyboard_sends_its_letters_as_their_codes() {
    assert_eq!(on("v400 charset=german", "").keys("ä").sent(), "{");
}

#[test]
fn the_line_end_for_the_host_does_not_change_return_in_block_mode() {
    assert_eq!(on("v400 send-newline=lf", "").keys("<return>").sent(), "\n");
    assert_eq!(on("v400 send-newline=lf", "\x1b[12l").keys("ab<return>c").text(), "cb");
}

#[test]
fn a_function_key_is_echoed_without_its_frame() {
    let pressed = |settings: &str| {
        let bench = on(&format!("v400 {settings}"), "\x1b[1;104;105p").keys("<f1><f1>");
        [bench.sent(), bench.text()]
    };
    let twice = "\x02hi\r\x02hi\r";
    check(
        pressed,
        &[("duplex=full", [twice, ""]), ("duplex=half", [twice, "hihi"]), ("local-echo=on", [twice, "hihi"])],
    );
    assert_eq!(on("v400 local=on f1=hi", "").keys("<f1>").text(), "hi");
    assert_eq!(on("v400 block-mode=on f1=hi", "").keys("<f1>").text(), "");
}

#[test]
fn resetting_the_function_keys_overrules_those_that_were_saved() {
    assert_eq!(crate::bench::on("v400 f1=a", "\x1b[0p").keys("<f1>").sent(), "\x02\x1b_A\x1b\\\r");
}

#[test]
fn what_a_saved_key_has_for_the_screen_is_not_sent() {
    let bench = crate::bench::on(r"v400 f1=a\{screen}b f2=\{screen}c", "").keys("<f1><f2>");
    assert_eq!([bench.sent(), bench.text()], ["\x02a\r", "bc"]);
}

#[test]
fn eight_bit_text_in_the_answerback_is_sent_whole() {
    assert_eq!(
        crate::bench::on(r"v400 encoding=cp437 answerback=\x82\x9b", "\x05").sent(),
        "\x02\u{82}\u{9b}\r"
    );
}
