//! The keyboard, and the keys that the host defines.

use crate::bench::{fed, on};

#[track_caller]
fn sends(model: &str, bytes: &str, keys: &str, codes: &str) {
    assert_eq!(on(model, bytes).keys(keys).sent().replace('\x1b', "^"), codes, "{keys} after {bytes:?}");
}

#[test]
fn each_key_sends_its_code() {
    for model in ["vt220", "vt320", "vt420"] {
        sends(
            model,
            "",
            "<find><insert-here><remove><select><prev-screen><next-screen>",
            "^[1~^[2~^[3~^[4~^[5~^[6~",
        );
        sends(model, "", "<pf1><pf2><pf3><pf4><f1>", "^OP^OQ^OR^OS^OP");
        sends(model, "", "<f6><f7><f8><f9><f10><f11><f12><f13>", "^[17~^[18~^[19~^[20~^[21~^[23~^[24~^[25~");
        sends(model, "", "<f14><help><do><f17><f18><f19><f20>", "^[26~^[28~^[29~^[31~^[32~^[33~^[34~");
    }
}

#[test]
fn keys_follow_the_hosts_modes() {
    sends("vt320", "", "<up><keypad-1><enter><backspace>", "^[A1\r\x7f");
    sends("vt320", "\x1b[?1h\x1b=\x1b[?67h", "<up><keypad-1><enter><backspace>", "^OA^Oq^OM\x08");
    sends("vt320", "\x1b[?66h\x1b[20h", "<keypad-comma><return>", "^Ol\r\n");
    sends("vt220", "\x1b[61\"p", "<find><f6><f11><f12><f13><do>", "^\x08\n");
}

#[test]
fn the_host_defines_keys_until_it_locks_them() {
    let (keys, define) = ("<udk6><udk20>", "\x1bP1;1|17/6869;34/0D\x1b\\");
    sends("vt220", "", keys, "");
    sends("vt220", define, keys, "hi\r");
    sends("vt220", &format!("{define}\x1bP1;1|17/41\x1b\\"), keys, "A\r");
    sends("vt220", &format!("{define}\x1bP0;1|17/41\x1b\\"), keys, "A");
    sends("vt220", &format!("\x1bP|17/41\x1b\\{define}\x1b[?25n"), keys, "^[?21nA");
    sends("vt220 udk-lock=on", define, keys, "");
    assert_eq!(fed("vt220", format!("{define}x")).text(), "x");
}

#[test]
fn the_keys_beside_the_lettered_ones_send_their_codes() {
    sends("vt220", "", "<back-tab><tab><f5>", "^[Z\t^[17~");
    sends("vt220 answerback=ward7", "", "<answerback>", "ward7");
    sends("vt220 f6=ok", "", "<f6><f7>", "ok^[18~");
    sends("vt220", "\x1bP1;1|17/41\x1b\\\x1b[61\"p", "<udk6>x", "x");
}

#[test]
fn a_definition_may_have_line_ends_and_gaps_and_stops_at_a_mistake() {
    sends("vt220", "\x1bP1;1|17/41;\r\n;18/42;19/4G;20/44\x1b\\", "<udk6><udk7><udk8><udk9>", "AB");
}

#[test]
fn the_defined_keys_share_804_bytes() {
    let define = |key, length| format!("\x1bP1;1|{key}/{}\x1b\\", "41".repeat(length));
    let held = |bytes: String| on("vt420", bytes).keys("<udk6><udk7>").sent().len();
    assert_eq!([4, 5].map(|length| held(define(17, 800) + &define(18, length))), [804, 800]);
    assert_eq!(held(define(17, 800) + &define(17, 804)), 804, "the old definition makes room");
}

#[test]
fn print_screen_prints_the_page() {
    assert_eq!(on("vt220", "a\r\nb").keys("<print>").printed().trim_end(), "a\r\nb");
}

#[test]
fn hold_screen_stops_the_output_until_it_is_pressed_again() {
    let held = on("vt220", "a").keys("<scroll>").feed("b");
    assert_eq!(held.text(), "a");
    assert_eq!(held.keys("<scroll>").feed("c").text(), "abc");
}
