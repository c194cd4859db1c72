//! The keyboard (3.3, 4.8).

use super::*;

#[test]
fn each_mode_has_its_own_cursor_keys() {
    for (key, codes) in [
        ("<up>", ["\x1bA", "\x1a", "~\x0c", "\x0b"]),
        ("<down>", ["\x1bB", "\n", "~\x0b", "\n"]),
        ("<right>", ["\x1bC", "\x06", "\x10", "\x0c"]),
        ("<left>", ["\x1bD", "\x15", "\x08", "\x08"]),
        ("<home>", ["\x1bH", "\x01", "", "\x1e"]),
        ("<clear-page>", ["\x1bv", "\x0c", "", "\x1a"]),
    ] {
        assert_eq!(each("", "", sends(key)), codes, "{key}");
    }
}

#[test]
fn the_editing_keys_send_figure_3_4() {
    for (key, escape, tilde) in [
        ("<back-tab>", "\x1bz", "~\x14"),
        ("<clear-line>", "\x1bt", "~t"),
        ("<erase-field>", "\x1bf", "~f"),
        ("<erase-line>", "\x1bK", "~K"),
        ("<erase-page>", "\x1bJ", "~J"),
        ("<insert-line>", "\x1bL", "~\x1a"),
        ("<delete-line>", "\x1bM", "~\x13"),
        ("<insert-char>", "\x1bi", "~i"),
        ("<delete-char>", "\x1bO", "~O"),
        ("<set-tab>", "\x1b1", "~1"),
        ("<clear-tab>", "\x1b2", "~2"),
        ("<print>", "\x1b]", "~\x1e"),
        ("<copy>", "\x1b^", "~/"),
    ] {
        assert_eq!(each("", "", sends(key)), [escape, escape, tilde, escape], "{key}");
    }
}

#[test]
fn the_insert_and_copy_keys_end_their_mode_when_it_is_on() {
    assert_eq!(each("", "<insert>", sends("<insert-char>")), ["\x1bj", "\x1bj", "~j", "\x1bj"]);
    assert_eq!(each("", "<copy>", sends("<copy>")), ["\x1b_", "\x1b_", "~?", "\x1b_"]);
}

#[test]
fn the_typewriter_keys_are_the_same_in_every_mode() {
    let typed = |bench: Bench| bench.keys("a<escape><tab><backspace><return><line-feed><del>");
    assert_eq!(all("", "", |bench| typed(bench).sent()), "a\x1b\t\x08\r\n\x7f");
    assert_eq!(all("", "", |bench| screen(typed(bench))), " @0,0");
}

#[test]
fn home_and_clear_page_act_within_the_terminal_only_on_the_hazeltine() {
    assert_eq!(each("", "a", shows("<home>")), ["a @0,1", "a @0,1", "a @0,0", "a @0,1"]);
    assert_eq!(each("", "a", shows("<clear-page>")), ["a @0,1", "a @0,1", " @0,0", "a @0,1"]);
}

#[test]
fn the_keypad_sends_sequences_while_its_function_is_set() {
    let signs = "0 1 2 3 4 5 6 7 8 9 minus comma period".split(' ');
    let keys = signs.map(|sign| format!("<keypad-{sign}>")).collect::<String>() + "<enter>";
    let sequences: String = "pqrstuvwxymlnM".chars().map(|letter| format!("\x1b?{letter}")).collect();
    assert_eq!(all("", "<pad>", sends(&keys)), sequences);
    assert_eq!(all("", "<pad><pad-off>", sends(&keys)), "0123456789-,.\r");
}

#[test]
fn a_keypad_sequence_is_not_echoed_and_in_block_mode_is_a_digit() {
    let both = |bench: Bench| {
        let pressed = bench.keys("<keypad-7>");
        [pressed.sent(), pressed.text()]
    };
    assert_eq!(all("", "<pad>", both), ["\x1b?w", ""]);
    assert_eq!(all("duplex=half", "<pad>", both), ["\x1b?w", ""]);
    assert_eq!(all("", "<pad><block>", both), ["", "7"]);
    assert_eq!(all("", "<pad>", shows("<local><keypad-7>")), "7 @0,1");
}

#[test]
fn half_duplex_and_local_echo_show_what_they_send() {
    for settings in ["duplex=half", "local-echo=on"] {
        assert_eq!([all(settings, "", sends("hi")), all(settings, "", shows("hi"))], ["hi", "hi @0,2"]);
    }
}

#[test]
fn local_mode_shows_and_sends_nothing() {
    assert_eq!([all("", "", sends("<local>hi")), all("", "", shows("<local>hi"))], ["", "hi @0,2"]);
}

#[test]
fn a_locked_keyboard_sends_nothing_until_it_is_unlocked_or_reset() {
    let controls = [("adds520", "\x04", "\x02"), ("adm3a", "\x0f", "\x0e")];
    for (mode, lock, unlock) in MODES.map(|mode| (mode, "<lock>", "<unlock>")).into_iter().chain(controls) {
        let (lock, unlock) = (codes(mode, lock), codes(mode, unlock));
        assert_eq!(
            on(mode, &lock).keys("a").feed(unlock).keys("b").feed(lock).keys("c<reset>d").sent(),
            "bd"
        );
    }
}

#[test]
fn the_keyboard_locks_only_on_line() {
    assert_eq!(on("v200", "").keys("<local><escape>h<local>a").sent(), "a");
}

#[test]
fn caps_only_folds_the_last_two_columns_but_for_del_and_the_hazeltines_tilde() {
    assert_eq!(all("caps-only=on", "", sends("1A_`az{\x7f")), "1A_@AZ[\x7f");
    assert_eq!(each("caps-only=on", "", sends("~")), ["^", "^", "~", "^"]);
    assert_eq!(all("", "", sends("a<caps>a<caps>a")), "aAa");
    assert_eq!(all("caps-only=on", "host", text), "host");
}
