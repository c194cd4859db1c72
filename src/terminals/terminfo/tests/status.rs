//! The status line and the labels.

use super::{ANSI, EQUALS, NO_FALLBACK, csi, on};
use crate::emulator::{Cap, Key};

const STATUS: &str = "tsl=^A%p1%d;, fsl=^B,";

#[test]
fn the_status_line_can_be_edited_without_leaving_it() {
    for (bytes, status) in [
        ("\rX", "Xbcd"),
        ("[2GX", "aXcd"),
        ("[2DX", "abXd"),
        ("[2CX", "abcd  X"),
        ("[2D[K", "ab"),
        ("[2D[2K", ""),
        ("[1m\x0f\0\x11\x1b~X", "abcdX"),
        ("\x03-2;", "abcd--"),
        ("efghijklm", "abcdefghij"),
        ("\x02\x012;X", "abX"),
    ] {
        let run =
            on(&format!("{ANSI} {STATUS} rep=^C%p1%c%p2%d;,"), csi(&format!("1\x010;abcd{bytes}\x022")));
        assert_eq!((run.status().as_str(), run.text().as_str()), (status, "12"), "{bytes:?}");
    }
}

#[test]
fn leaving_the_line_or_unlocking_ends_the_text_for_the_status_line() {
    let start = || on(&format!("{ANSI} {STATUS}"), "\x010;ab");
    for run in [start().then(csi("[H")), start().press(Key::Plain(Cap::Unlock))] {
        let run = run.then("c");
        assert_eq!([run.status(), run.text()], ["ab", "c"]);
    }
}

#[test]
fn what_ends_the_status_line_may_be_printable_and_come_in_pieces() {
    let start = || on(&format!("{NO_FALLBACK} tsl=^A, fsl=xy,"), "").amid("\x01ax");
    let ended = start().then("yb");
    assert_eq!([ended.status(), ended.text()], ["a", "b"]);
    assert_eq!([start().then("").status(), start().amid("b").status()], ["ax", "axb"]);
}

#[test]
fn there_is_no_way_to_the_status_line_without_a_way_back() {
    assert_eq!(on(&format!("{NO_FALLBACK} tsl=^A,"), "\x01a").text(), "a");
}

#[test]
fn the_relatives_message_goes_to_the_status_line_without_its_control_codes() {
    assert_eq!(on(EQUALS, "\x1bfa\x07b\r").status(), "ab");
}

#[test]
fn the_labels_share_the_line_and_can_be_hidden() {
    let labels = |caps, bytes: &str| {
        let caps = format!(r"lines#4, cols#24, {NO_FALLBACK} pln=^A%p1%d%p2%s\r, {caps}");
        on(&caps, ["\x011first\r\x012b\r", bytes].concat()).0.screen().label_texts().concat()
    };
    assert_eq!([labels("", ""), labels("nlab#4,", "")], ["firb", "first b"]);
    for (caps, bytes, shown) in [
        ("smln=^B, rmln=^C,", "\x03", ""),
        ("smln=^B, rmln=^C,", "\x03\x02", "firb"),
        ("smln=^B, rmln=^B,", "\x02", ""),
        ("smln=^B, rmln=^B,", "\x02\x02", "firb"),
    ] {
        assert_eq!(labels(caps, bytes), shown, "{caps} {bytes:?}");
    }
    assert_eq!(on(NO_FALLBACK, "a").0.screen().footer_rows(), 0);
}

#[test]
fn a_label_may_be_padded_to_its_width_or_counted() {
    for (formula, bytes) in [("%p2%:-4s", "ab  "), ("%p2%l%d;%p2%s", "2;ab"), ("%p2%:-4s.", "ab  .")] {
        let run =
            on(&format!("{NO_FALLBACK} nlab#2, pln=^A%p1%d;{formula},"), ["\x011;", bytes, "c"].concat());
        assert_eq!([run.0.screen().label_texts().concat(), run.text()], ["ab", "c"], "{formula}");
    }
}

#[test]
fn a_label_that_never_ends_gives_way_after_255_characters() {
    let run = on(&format!(r"{NO_FALLBACK} pln=^A%p1%d%p2%s\r,"), ["\x011", &"a".repeat(255), "bc"].concat());
    assert_eq!(run.text(), "bc");
}
