//! What the host's status line shares with the screen. The VT510's Programmer Information lists that under DECSSDT.

use crate::bench::{Bench, fed, table};

const ON_STATUS: &str = "\x1b[2$~\x1b[1$}";

fn status(terminal: &Bench) -> String {
    terminal.frame().status
}

#[test]
fn insert_mode_holds_there_until_a_soft_reset() {
    let cases = [("ab\rc", "cab"), ("ab\r\x1b[!p\x1b[1$}c", "cb")];
    table("vt320", &format!("\x1b[4h{ON_STATUS}"), status, &cases);
}

#[test]
fn wrapping_holds_there_until_a_soft_reset() {
    let after = |bytes| status(&fed("vt320", format!("{ON_STATUS}{bytes}a\x1b[80Gbc"))).len();
    assert_eq!(["", "\x1b[?7l", "\x1b[!p\x1b[1$}"].map(after), [1, 80, 80]);
}

#[test]
fn column_mode_and_a_reset_empty_it() {
    let cases = [("\x1b[?3hnew", "new"), ("\x1bc\x1b[2$~", ""), ("\x1b[2$~er", "older")];
    table("vt320", &format!("{ON_STATUS}old"), status, &cases);
}

#[test]
fn it_is_as_wide_as_the_screen() {
    assert_eq!(status(&fed("vt320", format!("\x1b[132$|{ON_STATUS}a\x1b[999Gb"))).len(), 132);
    assert_eq!(status(&fed("vt320", format!("\x1b[132$|{ON_STATUS}a\x1b[999Gb\x1b[80$|"))), "a");
}

#[test]
fn it_has_no_margins_and_no_double_width() {
    assert_eq!(status(&fed("vt420", format!("{ON_STATUS}\x1b#6a\x1b[70Gb"))).len(), 70);
    assert_eq!(status(&fed("vt420", format!("\x1b[?69h{ON_STATUS}\x1b[2;3sabcd"))), "abcd");
}

#[test]
fn the_bell_and_the_keypad_are_the_terminals() {
    let terminal = fed("vt320", format!("{ON_STATUS}\x07\x1b=")).keys("<keypad-1>");
    assert_eq!((terminal.frame().bells, terminal.sent()), (1, "\x1bOq".into()));
}

#[test]
fn reports_tell_of_its_rendition_and_of_the_shared_tabs() {
    table(
        "vt320",
        ON_STATUS,
        Bench::sent,
        &[
            ("\x1b[1m\x1bP$qm\x1b\\", "\x1bP1$r0;1m\x1b\\"),
            ("\x1b[1m\x1b[$}\x1bP$qm\x1b\\", "\x1bP1$r0m\x1b\\"),
            ("\x1bP$qr\x1b\\", "\x1bP1$r1;24r\x1b\\"),
            ("\x1b[3g\x1b[5G\x1bH\x1b[2$w", "\x1bP2$u5\x1b\\"),
            ("\x1bP2$t3/7\x1b\\\x1b[$}\x1b[2$w", "\x1bP2$u3/7\x1b\\"),
        ],
    );
}

#[test]
fn text_stays_on_the_screen_without_the_hosts_line_and_after_an_unlock() {
    assert_eq!(fed("vt320", "\x1b[1$~\x1b[1$}a").text(), "a");
    assert_eq!(fed("vt320", ON_STATUS).keys("<unlock>").feed("a").text(), "a");
}
