//! The set-up memory (Tables 4-1 to 4-5), the ports and the resets (Table 2-8).

use super::{status, tvi};
use crate::bench::on;

/// Every bit off.
const ZEROS: &str = "pppppppppppp";

/// `ZEROS`, but for `codes` from the character that Table 4-1 numbers `number`.
fn memory(number: usize, codes: &str) -> String {
    format!("{}{codes}{}", &ZEROS[..number - 1], &ZEROS[number - 1 + codes.len()..])
}

#[test]
fn the_set_up_of_table_4_5_is_taken_reported_and_outlasts_a_reset() {
    let set = "\x1b}rr~p{qwswssx";
    assert_eq!(tvi(format!("{set}\x1bp0\x1bN0\x1b~1\x1bp1\x1bZ2")).sent(), "rr~p{qwswssx".repeat(3));
    assert_eq!(tvi(format!("{set}a\rb")).text(), "a|b");
    assert_eq!(tvi(format!("{set}\x1b~0a\rb")).text(), "b");
    assert_eq!(&tvi("\x1b{05000\x1bp0").sent()[6..8], "up");
}

#[test]
fn the_set_up_starts_with_autowrap_key_click_and_middle_contrast() {
    assert_eq!(tvi("\x1bp0").sent(), "ppppupvuvuqp");
}

#[test]
fn every_value_of_every_character_is_kept_and_reported() {
    let (all, low, frames) = ("pqrstuvwxyz{|}~\x7f", "pqrstuvw", "pqrstuxyz{|}");
    let values = [all, "pqrsxyz{", "prtvxz|~", all, all, low, low, frames, low, frames, "pqrsxyz{", all];
    for (number, values) in (1..).zip(values) {
        for set in values.chars().map(|value| memory(number, &value.to_string())) {
            assert_eq!(tvi(format!("\x1b}}{set}\x1bp0\x1bp1")).sent(), set.repeat(2));
        }
    }
}

#[test]
fn only_the_low_four_bits_of_a_character_count() {
    assert_eq!(tvi("\x1b}2B.\x035a0uvP#8\x1bp0").sent(), "rr~suqpuvpsx");
}

#[test]
fn each_command_changes_its_own_bits_and_not_the_nonvolatile_memory() {
    for (command, number, codes) in [
        ("\x1bDH", 1, "x"),
        ("\x1bB", 1, "t"),
        ("\x1bN1", 1, "r"),
        ("\x1bk1", 1, "q"),
        ("\x1b81", 2, "r"),
        ("\x0e", 3, "x"),
        ("\x0e\x0f", 3, "p"),
        ("\x1bc1", 4, "r"),
        ("\x1bc7", 4, "~"),
        ("\x1bv1", 5, "x"),
        ("\x1bs2", 5, "r"),
        ("\x1bs1", 5, "p"),
        ("\x1b<1", 5, "q"),
        ("\x1b<1\x1b<0", 5, "p"),
        ("\x1b.0", 6, "t"),
        ("\x1b.4\x1b.1", 6, "p"),
        ("\x1b.2", 6, "q"),
        ("\x1b.3", 6, "r"),
        ("\x1b.4", 6, "s"),
        ("\x1b{03100", 7, "sq"),
        ("\x1b{07010", 7, "wr"),
        ("\x1b{01020", 7, "qt"),
        ("\x1b{02001", 7, "rx"),
        ("\x1b{14111", 9, "t{"),
        ("\x1bb", 11, "r"),
    ] {
        let sent = tvi(format!("\x1b}}{ZEROS}{command}\x1bp0\x1bp1\x1bZ2")).sent();
        assert_eq!(sent, memory(number, codes) + ZEROS + ZEROS, "{command:?}");
    }
}

#[test]
fn each_setting_shows_in_its_own_bit() {
    for (setting, number, code) in [
        ("auto-tab=on", 2, b'x'),
        ("auto-lf=on", 3, b't'),
        ("down-key=ctrl-j", 3, b'r'),
        ("auto-wrap=off", 5, b'q'),
        ("charset=german", 4, b'v'),
        ("status-line=on", 5, b'w'),
        ("handshake=dtr", 3, b'x'),
    ] {
        assert_eq!(on(&format!("tvi924 {setting}"), "\x1bp1").frame().sent[number - 1], code, "{setting}");
    }
}

#[test]
fn a_port_takes_the_eight_baud_rates_and_nothing_out_of_range() {
    for (n, baud) in [150, 300, 1200, 1800, 2400, 4800, 9600, 19200].into_iter().enumerate() {
        assert_eq!(status(&tvi(format!("\x1bs2\x1b{{0{n}120"))), format!("FDX {baud} DUPE LINE"));
    }
    for port in ["08000", "00200", "00030", "00002", "20000"] {
        let bench = tvi(format!("\x1b{{{port}\x1bp0"));
        assert_eq!([&bench.sent()[6..10], &bench.text()], ["vuvu", ""], "{port}");
    }
}

#[test]
fn a_reset_clears_the_pages_and_ends_every_mode() {
    let bench = tvi("a\x1bKb\x1b3\x1bG4\x1b$\x1b)\x1b&\x1b#\x1bB\x1b{00000\x1b~1\tK\x1bs2");
    assert_eq!([bench.text(), bench.attrs(0, 8), status(&bench)], ["        K", "", "FDX 9600 DUPE LINE"]);
    assert_eq!(bench.feed("\x1bK").text(), "");
}

#[test]
fn only_the_factory_reset_forgets_programmed_keys_and_the_answerback() {
    let after =
        |reset| tvi(format!("\x1b|11f\x19\x1b0@h\0\0\x1b^1id\x19{reset}\x1b^0")).keys("<f1><home>").sent();
    assert_eq!(["\x1b~1", "\x1b~0"].map(after), ["idfh", "TVS 924 REV. A\r\x01@\r\x1e"]);
    assert_eq!(on("tvi924 auto-lf=on", format!("\x1b}}{ZEROS}\x1b~0a\rb")).text(), "a|b");
}

#[test]
fn a_partial_reset_keeps_the_screen_and_ends_the_modes() {
    let bench = on("tvi924 status-line=on", "a\x1bN1\x1b)\x1b&\x1b@").keys("<scroll><partial-reset>");
    assert_eq!([bench.text(), status(&bench)], ["a", "FDX 9600 DUPE LINE"]);
}
