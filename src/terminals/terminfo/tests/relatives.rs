//! What an entry leaves out. The values are those of the relatives' manuals, and of ECMA-48.

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, on};
use crate::emulator::{Awaited, Event};
use crate::screen::{Attrs, LineSize};

const HEATH: &str = r"cup=\EY%p1%' '%+%c%p2%' '%+%c, clear=\EE, dch1=\EN,";
const WYSE: &str = r"cup=\E=%p1%' '%+%c%p2%' '%+%c, civis=\E`0, rmam=\Ed.,";

/// Each case starts from this screen with the cursor on the `f`, and an X is written afterwards.
#[track_caller]
fn check(caps: &str, cases: &[(&str, &str)]) {
    for (bytes, after) in cases {
        let before = "abc\r\nefg\r\nhij\x10\r\x1c";
        let run = on(&format!("{caps} cuu1=^P, cuf1=\\034,"), [before, bytes, "X"].concat());
        assert_eq!(run.text(), *after, "{bytes:?}");
    }
}

#[test]
fn what_the_entry_leaves_out_goes_to_its_relative() {
    assert_eq!(on(ANSI, "abcd\x1b[3D\x1b[2P\x1b[38;5;1;4mx\x1b[2b\x1b[2Ey").text(), "axxx||y");
    assert_eq!(on(&format!(r"{ANSI} cud=\E[%p1%dB, indn=\E[%p1%dB,"), "a\x1b[2Bb").text(), "a|| b");
    assert_eq!(on(&format!(r"{WHY} cvvis=\Ex4,"), "a\x1bx5b").text(), "ab");
    let run = on(NO_FALLBACK, "a\x1bMb");
    assert_eq!((run.text().as_str(), run.0.chassis().unknown_commands), ("ab", 1));
}

#[test]
fn the_entry_wins_over_its_relative() {
    assert_eq!(on(&format!(r"{ANSI} clear=\E[2J,"), "ab\x1b[2Jc").text(), "c");
    assert_eq!(on(&format!(r"{WHY} home=\EM,"), "ab\x1bMc").text(), "cb");
}

#[test]
fn an_entry_with_esc_equals_has_the_televideos_commands() {
    check(
        EQUALS,
        &[
            ("\x1bR", "abc|Xij"),
            ("\x1bE", "abc|X|efg|hij"),
            ("\x1bq\x1bQ", "abc|eX fg|hij"),
            ("\x1b,", "X"),
            ("\x1b[#\x1b]$", "abc|efg|hij|    X"),
            ("\x1b-0 !", "aXc|efg|hij"),
            ("\x1b$KK\x1b%", "abc|e──X|hij"),
            ("\x1bfnews\r", "abc|eXg|hij"),
            ("\x1b|11text\x19\x1bx0ab\x1bDF", "abc|eXg|hij"),
            ("\x1b`hidden\x1ba", "abc|eXg|hij"),
        ],
    );
}

#[test]
fn write_protect_dims_whatever_text_follows() {
    let run = on(EQUALS, "\x1b)A\x1b(B");
    assert_eq!((run.text().as_str(), run.attrs()), ("AB", vec![Attrs::DIM, Attrs::empty()]));
}

#[test]
fn protect_mode_keeps_what_is_protected_from_text_and_from_clearing() {
    let (caps, form) = (format!("{EQUALS} clear=^Z,"), "\x1b)ab\x1b(cd\x1b)e\x1b(f\x1b&\x1e");
    assert_eq!(on(&caps, [form, "123"].concat()).text(), "ab12e3");
    assert_eq!(on(&caps, [form, "\t\tX\x1bI\x1bI\x1bT"].concat()).text(), "ab  eX");
    assert_eq!(on(&caps, [form, "\x1a"].concat()).text(), "ab  e");
    assert_eq!(on(&caps, [form, "\x1b*X"].concat()).text(), "X");
}

#[test]
fn an_entry_with_esc_y_has_the_visual_200s_commands() {
    check(
        WHY,
        &[
            ("\x1bM", "abc|Xij"),
            ("\x1bv", "X"),
            ("\x1bt", "abc|X|hij"),
            ("\x1bO\x1bC", "abc|egX|hij"),
            ("\x1biY\x1bj", "abc|eYXg|hij"),
            ("\x1bY~\"", "abc|efX|hij"),
            ("\x1b\x1bx", "abc|eX|hij"),
            ("\x1bWhidden\x1bX", "abc|eXg|hij"),
        ],
    );
}

#[test]
fn the_member_that_agrees_best_with_the_entry_is_taken() {
    check(
        HEATH,
        &[
            ("\x1bM", "abc|Xij"),
            ("\x1bv\x1bx1", "abc|eXg|hij"),
            ("\x1bl", "abc| X|hij"),
            ("\x1bb", "| Xg|hij"),
            ("\x1bj\x1bH\x1bk", "abc|eXg|hij"),
        ],
    );
    check(WYSE, &[("\x1b_$", "abc|efg X|hij"), ("\x1ba1R3C", "abX|efg|hij"), ("\x1bH:", "abc|e─X|hij")]);
    check(
        r"cup=\EY%p1%' '%+%c%p2%' '%+%c, clear=^L, ed=\Ek,",
        &[("\x1bl", "abc|Xij"), ("\x1a", "aXc|efg|hij"), ("\x1b{", "Xbc|efg|hij")],
    );
}

#[test]
fn a_hazeltine_takes_each_form_of_a_coordinate() {
    let caps = "cup=~^Q%p2%'`'%+%c%p1%'`'%+%c,";
    check(caps, &[("~\x11\x02\x00", "abX|efg|hij"), ("~~\x13", "abc|Xij"), ("~!", "abc|e~!X|hij")]);
}

#[test]
fn an_ansi_entry_has_the_rest_of_x364_and_the_vt102() {
    check(
        ANSI,
        &[
            ("\x1b[M", "abc|Xij"),
            ("\x1b[?3l", "X"),
            ("\x1b#8\x1b[2H\x1b[J", "EEEEEEEEEE|X"),
            ("\x1b[20h\n", "abc|efg|Xij"),
            ("\x1b[ @", "bc|fX|ij"),
            ("\x1b[2 A", "  abc| Xefg|  hij"),
            ("\x1b[?K", "abc|eX|hij"),
            ("\x1b(A#", "abc|e£X|hij"),
            ("\x1b[4h\x1b[!p", "abc|eXg|hij"),
            ("\x1b[2;3r\x1b[?6h\x1b[9;2H", "abc|efg|hXj"),
            ("\x1b[2;3r\x1b[L", "Xbc|efg|hij"),
            ("\x1b[?2l\x1bY \"\x1b<\x1b[B", "abc|efX|hij"),
        ],
    );
}

#[test]
fn a_double_width_line_holds_half_as_much() {
    let run = on(&format!("am, {ANSI}"), "\x1b#6abcdefg");
    assert_eq!((run.text().as_str(), run.0.screen().row(0).size), ("abcde|fg", LineSize::DoubleWidth));
}

#[test]
fn reports_are_answered_as_the_relative_would() {
    let pattern = format!(r"{WHY} u8=\E/[KL], u9=\EZ,");
    for (caps, question, answer) in [
        (ANSI, "\x1b[2;3H\x1b[6n", "\x1b[2;3R"),
        (ANSI, "\x1b[5n", "\x1b[0n"),
        (EQUALS, "\x1b=!\"\x1b?", "!\"\r"),
        (HEATH, "\x1bY!\"\x1bn", "\x1bY!\""),
        (&pattern, "\x1bZ", "\x1b/K"),
    ] {
        assert_eq!(on(caps, question).1, [Event::Send(answer.into())], "{question:?}");
    }
}

#[test]
fn only_an_entry_that_clears_as_the_924_does_has_its_parameters() {
    check(&format!(r"{EQUALS} smso=\Ej, rmso=\Ek, smul=\El, rmul=\Em,"), &[("\x1b*", "X")]);
    check(&format!(r"{EQUALS} clear=\E*0,"), &[("\x1b*1", "X")]);
}

#[test]
fn the_start_of_an_entrys_sequence_may_be_a_whole_command_of_its_relative() {
    check(&format!(r"{EQUALS} hs, tsl=\Eg\Ef, fsl=\r,"), &[("\x1bgY", "abc|eYX|hij")]);
}

#[test]
fn the_keypad_follows_its_mode() {
    for (cup, mode, seven, enter) in [
        (ANSI, "\x1b=", "\x1bOw", "\x1bOM"),
        (WHY, "\x1b=", "\x1b?w", "\x1b?M"),
        (ANSI, "\x1b=\x1b>", "7", "\r"),
    ] {
        let run = on(&format!(r"{cup} smkx=\E=, rmkx=\E>, kent=\EOM,"), mode);
        assert_eq!([run.key("keypad-7"), run.key("enter")], [seven.as_bytes(), enter.as_bytes()]);
    }
}

#[test]
fn a_relatives_text_that_never_ends_can_be_abandoned() {
    let mut run = on(EQUALS, "a\x1b|\r\nline\r\nmore");
    assert!(matches!(run.0.awaited(), Some(Awaited::EndOfString { is_stuck: false, .. })));
    run.0.abandon_string(&mut drop);
    assert_eq!(run.text(), "a|line|more");
}

#[test]
fn what_the_relative_knows_as_write_protection_is_dim_and_takes_no_cell_whatever_its_label() {
    use crate::screen::Attrs;
    let (dim, plain) = (Attrs::DIM, Attrs::empty());
    let osborne = on(&format!(r"{EQUALS} smso=\E(, rmso=\E),"), "\x1b)a\x1b(b");
    assert_eq!(osborne.attrs(), [dim, plain]);
    let qume =
        on(&format!(r"{EQUALS} xmc#1, smso=\E0P\E), rmso=\E(, rev=\EG4,"), "\x1b)a\x1b(b\x1b0P\x1b)c\x1b(d");
    assert_eq!((qume.text(), qume.attrs()), ("abcd".into(), vec![dim, plain, Attrs::REVERSE, plain]));
    assert_eq!(on(&format!(r"{EQUALS} smso=\EG8,"), "\x1bG8a").attrs(), [Attrs::UNDERLINE]);
}
