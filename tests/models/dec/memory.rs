//! The VT420's pages and macros.

use crate::bench::{Bench, fed, table};

#[test]
fn the_screen_shows_the_page_that_has_the_cursor_while_they_are_coupled() {
    table(
        "vt420",
        "one\x1b[Utwo\x1b[9Usix\x1b[1 P",
        |terminal| format!("{} {:?}", terminal.text(), terminal.cursor()),
        &[
            ("", "one (0, 3)"),
            ("\x1b[U", "two (0, 0)"),
            ("\x1b[ Q", "two (0, 3)"),
            ("\x1b[6 P", "six (0, 3)"),
            ("\x1b[6 P\x1b[4 R", "two (0, 3)"),
            ("\x1b[6 P\x1b[9V", "one (0, 0)"),
            ("\x1bc\x1b[U", " (0, 0)"),
            ("\x1b[36t\x1b[U", "two (0, 0)"),
            ("\x1b[?64l\x1b[UTW", "one (0, 2)"),
            ("\x1b[?64l\x1b[UTW\x1b[?64h", "TWo (0, 2)"),
        ],
    );
}

#[test]
fn a_macro_is_obeyed_as_if_the_host_had_sent_it() {
    table(
        "vt420",
        "\x1bP1;0;0!zab\x1b\\",
        Bench::text,
        &[
            ("\x1b[1*z\x1b[1*z\x1b[2*z", "abab"),
            ("\x1bP2;0;1!z0A!3;78;1B5B312A7A\x1b\\\x1b[2*z", "|xxxab"),
            ("\x1bP2;1;0!zc\x1b\\\x1b[1*z\x1b[2*z", "c"),
            ("\x1bP2;0;1!z!100;0D;!100;0D;78\x1b\\\x1b[2*z", "x"),
            ("\x1bP64;0;0!zc\x1b\\\x1b[64*z", ""),
            ("\x1bP2;0;1!z7G\x1b\\\x1b[2*z", ""),
            ("\x1bc\x1b[1*z", ""),
        ],
    );
}

#[test]
fn a_macro_that_calls_itself_comes_to_an_end() {
    // It asks for the status, and then calls itself 100 times.
    let sent = fed("vt420", "\x1bP1;0;1!z1B5B356E!100;1B5B312A7A;\x1b\\\x1b[1*z").sent();
    assert!((1..=16 * 1024 / 504).contains(&sent.matches("0n").count()), "{sent:?}");
}

#[test]
fn the_pages_share_144_lines() {
    for (lines, last) in [(24, 6), (25, 5), (26, 4), (36, 4), (48, 3), (72, 3)] {
        for bytes in [format!("\x1b[{lines}t\x1b[9 P"), format!("\x1b[9 P\x1b[{lines}t")] {
            assert_eq!(fed("vt420", bytes + "\x1b[?6n").sent(), format!("\x1b[?1;1;{last}R"), "{lines}");
        }
    }
}

#[test]
fn a_page_is_lost_to_longer_pages_and_to_column_mode() {
    table(
        "vt420",
        "\x1b[3 Pthree\x1b[Ufour\x1b[1 P",
        Bench::text,
        &[("\x1b[48t\x1b[24t\x1b[3 P", "three"), ("\x1b[48t\x1b[24t\x1b[4 P", ""), ("\x1b[?3l\x1b[3 P", "")],
    );
}

#[test]
fn the_page_on_display_stays_while_another_is_written_in_several_reads() {
    let terminal = fed("vt420", "\x1b[Utwo\x1b[?64l\x1b[Uth").feed("ree");
    assert_eq!(terminal.text(), "two");
    assert_eq!(terminal.feed("\x1b[?64h").text(), "three");
}

#[test]
fn only_a_move_to_another_page_cancels_a_wrap_that_is_due() {
    table("vt420", "\x1b[80Ga", Bench::cursor, &[("\x1b[1 Pb", (1, 1)), ("\x1b[2 Pb", (0, 79))]);
}

#[test]
fn a_macro_is_dropped_if_its_parameters_are_unknown() {
    table(
        "vt420",
        "\x1bP1;0;0!za\x1b\\\x1bP",
        Bench::text,
        &[("1;2;0!zb\x1b\\\x1b[1*z", "a"), ("1;0;2!z62\x1b\\\x1b[1*z", "a"), ("63!zb\x1b\\\x1b[63*z", "b")],
    );
}

#[test]
fn control_codes_in_a_macros_text_only_lay_it_out() {
    let terminal = fed("vt420 host-readback=on", "\x1bP1!zA\r\n\x7f B\x1b\\\x1b[1*z\x1b[?63;7n");
    assert_eq!([terminal.text(), terminal.sent()], ["A B", "\x1bP7!~FF5D\x1b\\"], "-(65 + 32 + 66)");
}

#[test]
fn the_macros_share_six_kilobytes_which_are_reported_in_sixteens() {
    for (definitions, room) in [
        (&["1;0;1!z!160;78"][..], 374),
        (&["1;0;1!z!6144;78"], 0),
        (&["1;0;1!z!6145;78"], 384),
        (&["1;0;1!z7878!3071;7878"], 0),
        (&["1;0;1!z7878!3072;7878"], 384),
        (&["1;0;1!z!6000;78", "2;0;1!z!144;78"], 0),
        (&["1;0;1!z!6000;78", "2;0;1!z!145;78"], 9),
        (&["1;0;1!z!6000;78", "1;0;1!z!160;78"], 374),
    ] {
        let bytes: String = definitions.iter().map(|text| format!("\x1bP{text}\x1b\\")).collect();
        assert_eq!(fed("vt420", bytes + "\x1b[?62n").sent(), format!("\x1b[{room}*{{"), "{definitions:?}");
    }
}

/// Defines a macro whose text may have control codes.
fn defined(number: usize, text: &str) -> String {
    let hex: Vec<_> = text.bytes().map(|code| format!("{code:02X}")).collect();
    format!("\x1bP{number};0;1!z{}\x1b\\", hex.concat())
}

#[test]
fn a_macro_goes_on_after_a_call_cannot_define_another_and_ends_at_a_reset() {
    for (text, shown) in [("\x1b[2*zb\x1b[2*z", "aba"), ("\x1bP2!zb\x1b\\\x1b[2*z", "a"), ("b\x1bcc", "")] {
        assert_eq!(fed("vt420", defined(1, text) + &defined(2, "a") + "\x1b[1*z").text(), shown, "{text:?}");
    }
}

#[test]
fn calls_go_16_deep_and_come_to_16_kilobytes_each_time() {
    assert_eq!(fed("vt420", defined(1, "x\x1b[1*z") + "\x1b[1*z").text(), "x".repeat(16));
    // The caller's own text counts too, which leaves room for three calls of 4 kilobytes.
    let macros = defined(1, &"\x1b[2*z".repeat(5)) + "\x1bP2;0;1!z78!4095;00\x1b\\";
    assert_eq!(fed("vt420", macros + "\x1b[1*z \x1b[1*z").text(), "xxx xxx");
}
