//! The keyboard (chapter 3), and programming it (chapter 5).

use super::tvi;
use crate::bench::on;

/// The editing keys in the order of their numbers, and what each sends plain and shifted.
const EDITING: [(&str, &str, &str); 20] = [
    ("home", "\x1e", "\x1e"),
    ("down", "\x16", "\n"),
    ("up", "\x0b", "\x1bj"),
    ("left", "\x08", "\x08"),
    ("right", "\x0c", "\x0c"),
    ("tab", "\t", "\t"),
    ("back-tab", "\x1bI", "\x1bI"),
    ("clear-page", "\x1a", "\x1b*0"),
    ("print", "\x1bP1", "\x1bP3"),
    ("insert-char", "\x1bQ", "\x1bQ"),
    ("delete-char", "\x1bW", "\x1bW"),
    ("insert-line", "\x1bE", "\x1bE"),
    ("delete-line", "\x1bR", "\x1bR"),
    ("erase-line", "\x1bT", "\x1bt"),
    ("erase-page", "\x1bY", "\x1by"),
    ("next-page", "\x1bK", "\x1bJ"),
    ("send", "\x1bS3", "\x1bS7"),
    ("keypad-tab", "\t", "\t"),
    ("erase-field", "\x18", "\x18"),
    ("enter", "\r", "\r"),
];

/// What `key` sends plain and then shifted, after `program`.
fn both(program: &str, key: &str) -> String {
    tvi(program).keys(&format!("<{key}><shift-{key}>")).sent()
}

#[test]
fn the_keys_send_the_codes_of_chapter_5() {
    let keys = "<f1><shift-f1><f16><down><shift-up><back-tab><previous-page><send><funct>C<double-zero>";
    assert_eq!(tvi("").keys(keys).sent(), "\x01@\r\x01`\r\x01O\r\x16\x1bj\x1bI\x1bJ\x1bS3\x01C\r00");
}

#[test]
fn keys_can_be_programmed_within_the_memory() {
    assert_eq!(tvi("\x1b0@ab\0").keys("<home>").sent(), "ab");
    assert_eq!(tvi(format!("\x1b]1{}", "xyz".repeat(20))).keys("<shift-enter><enter>").sent(), "xyz\r");
    let both = tvi("\x1b|A3hi\x19\x1b~1").keys("<shift-f1>");
    assert_eq!((both.sent(), both.text()), ("hi".into(), "hi".into()));
    let long: String = "1234".chars().map(|key| format!("\x1b|{key}1{}\x19", "x".repeat(70))).collect();
    assert_eq!(tvi(&long).keys("<f1>").sent().len(), 63);
    assert_eq!(tvi(&long).keys("<f4>").sent().len(), 256 - 3 * 64 - 12 * 4 - 1);
}

#[test]
fn keys_go_where_the_communication_and_edit_modes_say() {
    let after = |modes, keys| {
        let bench = tvi(modes).keys(keys);
        (bench.sent(), bench.cursor().1)
    };
    assert_eq!(after("\x1bDH", "a"), ("a".into(), 1));
    assert_eq!(after("\x1bB", "a<right>"), ("".into(), 2));
    assert_eq!(after("\x1bDH\x1bB\x1bC", "a"), ("a".into(), 1));
    assert_eq!(after("\x1bk1", "a<right>"), ("a".into(), 1));
    assert_eq!(after("", "<local-escape>= %a"), ("a".into(), 5));
}

#[test]
fn no_scroll_holds_output() {
    let held = tvi("").keys("<scroll>").feed("a");
    assert_eq!(held.text(), "");
    assert_eq!(held.keys("<scroll>").text(), "a");
}

#[test]
fn each_editing_key_has_its_codes_and_can_be_programmed_alone() {
    for (n, (key, plain, shifted)) in (0..).zip(EDITING) {
        assert_eq!(both("", key), format!("{plain}{shifted}"));
        assert_eq!(both(&format!("\x1b0{}x\0y", char::from(b'@' + n)), key), format!("xy{shifted}"));
        assert_eq!(both(&format!("\x1b0{}xyz", char::from(b'`' + n)), key), format!("{plain}xyz"));
    }
    assert_eq!(both("\x1b0@xyz\x1b0Txyz", "down"), "\x16\n");
}

#[test]
fn all_the_editing_keys_are_programmed_in_order() {
    let codes: String = ('A'..='|').collect();
    for (n, (key, plain, shifted)) in EDITING.into_iter().enumerate() {
        let own = &codes[3 * n..][..3];
        assert_eq!(both(&format!("\x1b]0{codes}"), key), format!("{own}{shifted}"));
        assert_eq!(both(&format!("\x1b]1{codes}"), key), format!("{plain}{own}"));
    }
    assert_eq!(tvi(format!("\x1b]1{codes}a")).text(), "a");
}

#[test]
fn each_function_key_has_its_codes_and_can_be_programmed() {
    for n in 0..16 {
        let (key, code) = (format!("f{}", n + 1), |first: u8| char::from(first + n));
        let [plain, shifted] = [b'@', b'`'].map(|first| format!("\x01{}\r", code(first)));
        assert_eq!(both("", &key), format!("{plain}{shifted}"));
        assert_eq!(both(&format!("\x1b|{}1x\x19", code(b'1')), &key), format!("x{shifted}"));
        assert_eq!(both(&format!("\x1b|{}1x\x19", code(b'A')), &key), format!("{plain}x"));
    }
    assert_eq!(both("\x1b|Q1x\x19\x1b|01x\x19\x1b|14x\x19", "f1"), "\x01@\r\x01`\r");
}

#[test]
fn a_function_key_goes_where_its_program_says_even_in_block_mode() {
    for (route, sent, shown) in [(1, "x", ""), (2, "", "x"), (3, "x", "x")] {
        let bench = tvi(format!("\x1bB\x1b|1{route}x\x19")).keys("<f1>");
        assert_eq!([bench.sent(), bench.text()], [sent, shown]);
    }
}

#[test]
fn the_bell_rings_for_a_program_that_is_cut() {
    let bells = |length| tvi(format!("\x1b|11{}\x19", "x".repeat(length))).frame().bells;
    assert_eq!([0, 63, 64].map(bells), [0, 0, 1]);
}

#[test]
fn the_other_keys_send_plain_codes_even_in_local_edit_mode() {
    let keys = "<return><line-feed><backspace><escape><del><keypad-7><double-zero>";
    assert_eq!(tvi("\x1bk1").keys(keys).sent(), "\r\n\x08\x1b\x7f700");
    assert_eq!(tvi("\x1bk1\x1bk0").keys("<home>").sent(), "\x1e");
}

#[test]
fn settings_change_the_down_arrow_and_enter_alone() {
    assert_eq!(on("tvi924 down-key=ctrl-j", "").keys("<down><up>").sent(), "\n\x0b");
    assert_eq!(on("tvi924 send-newline=lf", "").keys("<enter><home>").sent(), "\n\x1e");
    assert_eq!(on("tvi924 auto-lf=on", "").keys("<enter><return>").sent(), "\r\r");
}

#[test]
fn national_characters_are_typed_as_their_codes() {
    assert_eq!(tvi("\x1bc3").keys("Äß").sent(), "[~");
    assert_eq!(tvi("\x1bc4").keys("áúñ").sent(), "`a`u[");
}

#[test]
fn funct_frames_one_character_for_the_host_in_any_mode() {
    let bench = tvi("\x1bB").keys("<funct>").feed("x").keys("ab");
    assert_eq!([bench.sent(), bench.text()], ["\x01a\r", "xb"]);
}

#[test]
fn local_escape_lasts_for_one_typed_command_whatever_the_host_sends() {
    let bench = tvi("").keys("<local-escape>=").feed("x").keys("!!a");
    assert_eq!((bench.sent(), bench.cursor()), ("a".into(), (1, 1)));
}

#[test]
fn a_locked_keyboard_sends_nothing() {
    assert_eq!(tvi("\x1b#").keys("a<f1>").feed("\x1b\"").keys("b").sent(), "b");
}

#[test]
fn unlock_ends_a_long_command_that_took_a_prompt_but_not_a_short_one() {
    assert_eq!(tvi("\x1b}abc").keys("<unlock>").feed("d").text(), "abcd");
    assert_eq!(tvi("\x1b=!").keys("<unlock>").feed("!").cursor(), (1, 1));
}
