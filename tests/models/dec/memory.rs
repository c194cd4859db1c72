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
