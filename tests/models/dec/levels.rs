//! Levels, 8-bit controls, the resets and VT52 mode, and the VT100 and VT102 beside the Visual 102.

use super::bare;
use crate::bench::{Bench, fed, on, table};

#[test]
fn eight_bit_controls_are_obeyed_above_the_first_level() {
    assert_eq!(bare("vt220", "a\u{9b}3;4Hb\u{84}c\u{85}d\u{8d}e").text(), "a||   b| e  c|d");
    assert_eq!(bare("vt220 level=vt100", "\u{9b}[3;4H").cursor(), (2, 3), "without its eighth bit it is ESC");
}

#[test]
fn reports_and_keys_take_the_form_of_controls_that_the_host_chose() {
    table(
        "vt320",
        "",
        |terminal| terminal.frame().sent,
        &[
            ("\x1b[5n", &b"\x1b[0n"[..]),
            ("\x1b G\x1b[5n", b"\x9b0n"),
            ("\x1b G\x1b F\x1b[5n", b"\x1b[0n"),
            ("\x1b[63\"p\x1b[5n", b"\x9b0n"),
            ("\x1b[63;1\"p\x1b[5n", b"\x1b[0n"),
            ("\x1b[61;2\"p\x1b[5n", b"\x1b[0n"),
            ("\x1b G\x1b[&u", b"\x900!u%5\x9c"),
        ],
    );
    assert_eq!(on("vt220 controls=8bit", "").keys("<up><pf1><f6>").sent(), "\u{9b}A\u{8f}P\u{9b}17~");
}

#[test]
fn a_command_needs_its_level() {
    let (insert, fill) = ("ab\r\x1b[@", "\x1b[42;1;1;1;2$x");
    assert_eq!(fed("vt220", insert).text(), " ab");
    assert_eq!(fed("vt220 level=vt100", insert).text(), "ab");
    assert_eq!(fed("vt420", fill).text(), "**");
    assert_eq!(fed("vt420", format!("\x1b[61\"p{fill}")).text(), "");
    assert_eq!(fed("vt420", format!("\x1b[62\"p{fill}")).text(), "**", "level 4 includes levels 2 and 3");
    assert_eq!(fed("vt320", format!("\x1b[64\"p{fill}")).text(), "");
}

#[test]
fn a_soft_reset_keeps_the_screen_and_the_cursor() {
    let start = "x\x1b[5;9r\x1b[?6h\x1b[4h\x1b[1m\x1b(0\x1b[1\"q\x1b[?1h\x1b=\x1b[2h\x1b[3;3H\x1b7\x1b[!p";
    let terminal = fed("vt220", start);
    assert_eq!((terminal.text(), terminal.cursor()), ("x".into(), (6, 2)));
    let terminal = terminal.feed("\x1b8q").keys("<up><keypad-1>");
    assert_eq!(
        (terminal.text(), terminal.attrs(0, 0), terminal.sent()),
        ("q".into(), "".into(), "\x1b[A1".into())
    );
    assert_eq!(terminal.feed("\x1b[9H\n\x1b[80Gab").cursor(), (9, 79), "no region, and no wrap");
}

#[test]
fn vt52_mode_ends_at_the_first_level() {
    table(
        "vt220",
        "\x1b[?2l",
        Bench::sent,
        &[("\x1bZ", "\x1b/Z"), ("\x1b<\x1b[6n", "\x1b[1;1R"), ("\x1b<\x1b[?25n", "")],
    );
    assert_eq!(fed("vt220", "\x1b[?2l\x1bY\"$a\x1bA\x1bFq\x1bGq").text(), "|     ─q|    a");
    assert_eq!(on("vt220 level=vt52", "\x1b=").keys("<up><pf2><keypad-1>").sent(), "\x1bA\x1bQ\x1b?q");
}

#[test]
fn the_vt100_and_vt102_differ_from_the_visual_where_dec_does() {
    for (model, identity) in [("vt100", "\x1b[?1;2c"), ("vt102", "\x1b[?6c")] {
        let terminal = fed(model, "\x1b[2ma\x1b[c\x1b[?2l\x1bZ");
        assert_eq!((terminal.attrs(0, 0), terminal.sent()), ("".into(), format!("{identity}\x1b/Z")));
        assert_eq!(fed(model, "\x1b#6\x1b[2K\x1b[99C").cursor(), (0, 39));
        assert_eq!(on(&format!("{model} f1=ok"), "").keys("<f1>").sent(), "ok");
    }
}

#[test]
fn a_secure_reset_is_confirmed_if_it_has_a_number() {
    let both = |terminal: &Bench| terminal.text() + &terminal.sent();
    table("vt420", "old", both, &[("\x1b[5+p", "\x1b[5*q"), ("\x1b[+p", "")]);
}

#[test]
fn a_vt420_alone_has_the_secure_reset_and_has_it_at_the_first_level_too() {
    let after = |model| fed(model, "old\x1b[61\"p\x1b[5+p").text();
    assert_eq!(["vt420", "vt320"].map(after), ["", "old"]);
}

#[test]
fn the_first_level_tells_its_version_and_never_sends_eight_bit_controls() {
    let terminal = fed("vt420 level=vt100 controls=8bit", "\x1b[>c").keys("<up>");
    assert_eq!(terminal.sent(), "\x1b[>41;10;0c\x1b[A");
    assert_eq!(fed("vt420", "\x1b[61;2\"p\x1b[64;1\"p\x1b[5n").sent(), "\x1b[0n");
}

#[test]
fn the_self_test_ends_as_a_power_up_does() {
    table("vt220", "old", Bench::text, &[("\x1b[4;1ynew", "new"), ("\x1b[3y", "old")]);
}

#[test]
fn a_soft_reset_goes_back_to_the_users_supplement_and_leaves_national_mode() {
    assert_eq!(bare("vt320", "\x1bP1!uA\x1b\\\x1b[!p×").text(), "Œ");
    assert_eq!(fed("vt320 charset=german", "[\x1b[!p[").text(), "Ä[");
}

#[test]
fn the_way_out_of_vt52_mode_changes_no_other_level() {
    assert_eq!(fed("vt220", "\x1b<\x1b[?25n").sent(), "\x1b[?20n");
}

#[test]
fn a_question_mark_makes_another_command() {
    table("vt220", "a\r\nb", Bench::text, &[("\x1b[?Ac", "a|bc"), ("\x1b[?Hc", "a|bc")]);
}

#[test]
fn sub_leaves_its_mark_and_can_leaves_none() {
    table("vt220", "a", Bench::text, &[("\x1ab", "a␦b"), ("\x1b[1\x1ab", "a␦b"), ("\x1b[1\x18b", "ab")]);
}

#[test]
fn only_set_up_has_control_codes_shown() {
    let shown = fed("vt220 control-representation=on receive-newline=lf", "a\n\x1b[3l\x1b[Cb");
    assert_eq!(shown.text(), "aJ[[3l[[Cb");
    assert_eq!(shown.keys("<unlock>").feed("\r\x1b[Kc").text(), "c");
    assert_eq!(fed("vt220", "\x1b[3ha\rb").text(), "b");
}
