//! The function keys (Figure 3-3, 4.12.7).

use super::*;

/// What F1 sends and shows after `script`.
fn f1(settings: &str, script: &str) -> [String; 2] {
    all(settings, script, |bench| {
        let pressed = bench.keys("<f1>");
        [pressed.sent(), pressed.text()]
    })
}

#[test]
fn each_key_sends_figure_3_3_until_it_is_programmed() {
    for (number, (name, code)) in "0123456789ABCD".chars().zip("PQR !\"#$%&'()*".chars()).enumerate() {
        let key = format!("<f{number}>");
        assert_eq!(all("", "", sends(&key)), format!("\x1b{code}"));
        assert_eq!(all("", &format!("<program>{name}hi\r<end>"), sends(&key)), "hi\r");
    }
}

#[test]
fn programs_last_until_they_or_the_terminal_are_reset() {
    assert_eq!(f1("", "<program>1ab<end><block><block-off>"), ["ab", ""]);
    assert_eq!(f1("", "<program>1ab<end><reset-keys>"), ["\x1bQ", ""]);
    assert_eq!(all("", "<program>1ab<end>", sends("<reset><f1>")), "\x1bQ");
}

#[test]
fn a_program_for_a_key_that_does_not_exist_is_dropped() {
    assert_eq!(f1("", "<program>Eab<end>c"), ["\x1bQ", "c"]);
}

#[test]
fn a_key_routes_its_parts_and_may_hold_commands() {
    assert_eq!(f1("", "<program>1ab<to-screen>c<1,2>d<to-host>e<end>"), ["abe", "c|  d"]);
    assert_eq!(run("v200", "<program>1\x1b\x1bA\x1b<end>").keys("<f1>").sent(), "\x1b\x1bA\x1b");
}

#[test]
fn a_call_ends_a_program_and_strings_another_key_on() {
    assert_eq!(f1("", "<program>1ab<to-screen>cd<call>2<program>2ef<end>"), ["abef", "cd"]);
    assert_eq!(f1("", "<program>1ab<call>2x"), ["ab\x1bR", "x"]);
}

#[test]
fn half_duplex_echoes_a_key_but_not_in_block_mode() {
    assert_eq!(f1("duplex=half", "<program>1ab<end>"), ["ab", "ab"]);
    assert_eq!(f1("duplex=half", "<program>1ab<end><block>"), ["ab", ""]);
}

#[test]
fn the_48th_character_rings_the_bell_and_ends_the_program() {
    let program = |length| format!("<program>1{}y<end>", "x".repeat(length));
    assert_eq!([46, 47].map(|length| all("", &program(length), rings(""))), [0, 1]);
    assert_eq!(f1("", &program(48)), ["x".repeat(48), "y".into()]);
    assert_eq!(all("", &format!("<program>1{}<up>", "x".repeat(47)), |bench| sends("<f1>")(bench).len()), 48);
}

#[test]
fn a_loop_of_keys_ends_after_255_characters() {
    assert_eq!(f1("", "<program>1ab<call>1")[0], "ab".repeat(127) + "a");
    assert_eq!(f1("", "<program>1a<call>2<program>2<call>3<program>3<call>1")[0], "a".repeat(255));
    assert_eq!(f1("", "<program>1<call>1"), ["", ""]);
}

#[test]
fn stray_ansi_is_not_taken_out_of_a_program() {
    assert_eq!(f1("", "<program>1a\x1b[mb<end>"), ["a\x1b[mb", ""]);
}
