//! The keyboard (chapter 4) and the function keys (3.10, 5.3.3.7).

use super::{fed, v102};
use crate::bench::on;

const KEYPAD: &str = "<keypad-0><keypad-1><keypad-2><keypad-3><keypad-4><keypad-5><keypad-6><keypad-7><keypad-8><keypad-9><keypad-minus><keypad-comma><keypad-period><enter>";

/// Each of `letters` after `lead`.
fn led(lead: &str, letters: &str) -> String {
    letters.chars().map(|letter| format!("{lead}{letter}")).collect()
}

#[test]
fn the_special_keys_send_their_control_codes() {
    assert_eq!(
        v102("").keys("a\x01<backspace><tab><line-feed><return><escape><del>").sent(),
        "a\x01\x08\t\n\r\x1b\x7f"
    );
    assert_eq!(on("v102 backspace=del", "").keys("<backspace>").sent(), "\x7f");
    assert_eq!(v102("\x1b[20h").keys("<enter><line-feed>").sent(), "\r\n\n");
}

#[test]
fn cursor_keys_and_pf_keys_are_tables_4_2_and_4_3() {
    for (modes, cursor, pf) in [
        ("", "\x1b[", "\x1bO"),
        ("\x1b[?1h", "\x1bO", "\x1bO"),
        ("\x1b[?1h\x1b[?1l", "\x1b[", "\x1bO"),
        ("\x1b[?2l", "\x1b", "\x1b"),
        ("\x1b[?1h\x1b[?2l", "\x1b", "\x1b"),
    ] {
        assert_eq!(
            v102(modes).keys("<up><down><right><left><home><pf1><pf2><pf3><pf4>").sent(),
            led(cursor, "ABCDH") + &led(pf, "PQRS"),
            "{modes:?}"
        );
    }
}

#[test]
fn the_alternate_keypad_is_table_4_4() {
    assert_eq!(v102("\x1b=").keys(KEYPAD).sent(), led("\x1bO", "pqrstuvwxymlnM"));
    assert_eq!(fed("vt52", "\x1b=").keys(KEYPAD).sent(), led("\x1b?", "pqrstuvwxymlnM"));
    for model in ["v102", "vt52"] {
        assert_eq!(fed(model, "\x1b=\x1b>").keys(KEYPAD).sent(), "0123456789-,.\r");
    }
}

#[test]
fn each_of_the_sixteen_function_keys_has_its_own_program() {
    let all = led("<f", "12345678").replace('<', "><") + &led("><shift-f", "12345678") + ">";
    let programs: String = (1..=16).map(|key| format!("\x1b[{key};{}p", 96 + key)).collect();
    assert_eq!(v102(programs).keys(&all[1..]).sent(), "abcdefghijklmnop");
    assert_eq!(
        v102("\x1b[0;65p\x1b[17;65p").keys(&all[1..]).sent(),
        ('A'..='P').map(|letter| format!("\x1b_{letter}\x1b\\")).collect::<String>()
    );
}

#[test]
fn a_program_holds_24_codes_but_not_nul_and_cannot_start_with_a_link() {
    let sent = |program: &str| v102(format!("\x1b[16;90p\x1b[1;88p\x1b[1{program}p")).keys("<f1>").sent();
    for (program, codes) in [
        (";1;0;127;321", "\x01\x7f"),
        ("", ""),
        (";128;16", "X"),
        (";65;128;16", "AZ"),
        (";65;128;17", "A"),
        (";65;128;0", "A"),
        (";65;128", "A"),
    ] {
        assert_eq!(sent(program), codes, "{program}");
    }
    assert_eq!(sent(&";65".repeat(25)), "A".repeat(24));
    assert_eq!(sent(&(";65".repeat(24) + ";128;16")), "A".repeat(24) + "Z");
}

#[test]
fn a_program_may_send_commands_to_the_screen() {
    let bench = v102("\x1b[1;155;219;178;195;248;65;249p").keys("<f1>");
    assert_eq!([bench.text(), bench.sent()], ["  xy", "A"]);
}

#[test]
fn local_echo_shows_what_is_sent() {
    for (modes, text) in [("", ""), ("\x1b[12l", "a A"), ("\x1b[12l\x1b[12h", "")] {
        let bench = v102(format!("\x1b[1;65p{modes}")).keys("a<right><f1>");
        assert_eq!([bench.text(), bench.sent()], [text, "a\x1b[CA"]);
    }
}

#[test]
fn typing_does_not_mix_with_a_sequence_from_the_host() {
    assert_eq!(v102("\x1b[12l\x1b[2").keys("a").feed("Cb").text(), "a  b");
}

#[test]
fn the_margin_bell_rings_for_a_character_typed_eight_from_the_end() {
    let bells = |bell, col, keys| {
        on(&format!("v102 margin-bell={bell}"), format!("\x1b[;{col}H")).keys(keys).frame().bells
    };
    assert_eq!([71, 72, 73].map(|col| bells("on", col, "x")), [0, 1, 0]);
    assert_eq!([bells("off", 72, "x"), bells("on", 72, "\x01<up>")], [0, 0]);
}

#[test]
fn a_locked_keyboard_sends_nothing_until_it_is_unlocked() {
    assert_eq!(v102("\x1b[2h").keys("a<f1><up>").feed("\x1b[2l").keys("b").sent(), "b");
    assert_eq!(v102("\x1b[2h").keys("a<unlock>b").sent(), "b");
}

#[test]
fn no_scroll_holds_output_even_while_the_keyboard_is_locked() {
    for start in ["a", "a\x1b[2h"] {
        let held = v102(start).keys("<scroll>").feed("b");
        assert_eq!(held.text(), "a");
        assert_eq!(held.keys("<scroll>").text(), "ab");
    }
}

#[test]
fn unlock_ends_whatever_hides_the_output() {
    for start in ["\x1b[3h", "\x1b[2m", "\x1b[5i"] {
        assert_eq!(v102(format!("a{start}")).keys("<unlock>").feed("\nb").text(), "a| b", "{start:?}");
    }
    for key in ["<scroll>", "<local>"] {
        assert_eq!(v102("a").keys(key).feed("b").keys("<unlock>").text(), "ab");
    }
}

#[test]
fn in_local_mode_keys_act_on_the_screen_and_nothing_is_sent() {
    let bench =
        fed("v102 answerback=hi send-newline=lf", "\x1b[2h").keys("<local>ab<return><down>c<answerback>\x05");
    assert_eq!([bench.text(), bench.sent()], ["ab|c", ""]);
    assert_eq!(v102("").keys("<local>a<local>b").sent(), "b");
}

#[test]
fn the_reset_key_clears_the_screen_and_forgets_half_a_sequence() {
    assert_eq!(v102("ab\x1b[2h\x1b[2").keys("<reset>").feed("C").text(), "C");
}

#[test]
fn break_is_no_character() {
    assert_eq!(v102("").keys("<break><shift-break>a").sent(), "a");
}

#[test]
fn the_keys_follow_the_modes() {
    let sent = |modes| v102(modes).keys("<pf1><up><keypad-7><return>").sent();
    assert_eq!(sent(""), "\x1bOP\x1b[A7\r");
    assert_eq!(sent("\x1b[?1h\x1b[20h"), "\x1bOP\x1bOA7\r\n");
    assert_eq!(sent("\x1b="), "\x1bOP\x1b[A\x1bOw\r");
    assert_eq!(sent("\x1b[?2l\x1b="), "\x1bP\x1bA\x1b?w\r");
    assert_eq!(v102("\x1b[12l").keys("hi").text(), "hi");
    assert_eq!(on("v102 margin-bell=on local-echo=on", "").keys(&"x".repeat(80)).frame().bells, 1);
}

#[test]
fn function_keys_route_link_and_stop_looping() {
    assert_eq!(v102("").keys("<f1><shift-f8>").sent(), "\x1b_A\x1b\\\x1b_P\x1b\\");
    let linked = v102("\x1b[1;72;211;128;2p\x1b[2;135p").keys("<f1>");
    assert_eq!((linked.sent(), linked.text(), linked.frame().bells), ("H".into(), "S".into(), 1));
    assert_eq!(v102("\x1b[9;65;128;9p").keys("<shift-f1>").sent(), "A".repeat(16));
}

#[test]
fn the_keys_of_3_11_3_can_be_made_in_set_up() {
    let bench = on(r"v102 f1=Host\{screen}Screen\{f2} f2=\{screen}\x07", "").keys("<f1>");
    assert_eq!((bench.sent(), bench.text(), bench.frame().bells), ("Host".into(), "Screen".into(), 1));
}

#[test]
fn a_key_from_set_up_may_go_both_ways_and_link_to_the_hosts() {
    let bench = on(r"v102 f1=\{both}a\{host}b\{shift-f1}", "\x1b[9;99p").keys("<f1>");
    assert_eq!([bench.sent(), bench.text()], ["abc", "a"]);
}

#[test]
fn eight_bit_text_in_a_key_or_the_answerback_is_sent_and_shown_whole() {
    let bench =
        on(r"v102 encoding=cp437 local-echo=on f1=a\x8d answerback=\x9b", "").keys("<f1><answerback>");
    assert_eq!([bench.sent(), bench.text()], ["a\u{8d}\u{9b}", "aì¢"]);
}
