//! Text beyond ASCII: encodings, national sets and font banks.

use super::*;

/// In UTF-8, the second byte of `č` is CR with bit 7, that of `ř` is EM, and that of `Đ` is DLE.
const CZECH: &str = "Počet řad Đ";

#[test]
fn a_message_or_a_label_keeps_its_eight_bit_text() {
    for model in ALL.split(',') {
        let bench = on(&format!("{model} encoding=utf8"), format!("\x1bF{CZECH}\r\x1bz0Počet\r"));
        let frame = bench.frame();
        assert_eq!([&frame.status, &frame.labels[0], &bench.text()], [CZECH, "Počet", ""], "{model}");
    }
    assert_eq!(on("wy60 encoding=cp852", b"\x1bz(\x8d\x9b\r").frame().labels, ["ŹŤ"]);
}

#[test]
fn a_wide_character_that_does_not_fit_a_label_is_left_out() {
    assert_eq!(on("wy60 encoding=utf8", "\x1bz0漢漢漢漢漢\r").frame().labels, ["漢漢漢漢"]);
}

#[test]
fn a_keys_program_and_the_answerback_keep_their_eight_bit_text() {
    let bench = |bytes: &[u8]| on("wy60 encoding=cp1251 host-readback=on", bytes);
    assert_eq!(bench(b"\x1bz@\xff\xe4\x7f").keys("<f1>").frame().sent, b"\xff\xe4");
    assert_eq!(bench(b"\x1bc;\x99\x90\x19\x05").frame().sent, b"\x99\x90");
    assert_eq!(
        on("tvi950 encoding=utf8", format!("\x1b|11{CZECH}\x19")).keys("<f1>").frame().sent,
        CZECH.as_bytes()
    );
}

#[test]
fn a_user_line_is_reported_in_the_encoding() {
    let sent = on("tvi950 encoding=utf8 host-readback=on", format!("\x1bf{CZECH}\r\x1bZ0")).frame().sent;
    assert_eq!(sent, format!("{CZECH:80}\r").as_bytes());
}

#[test]
fn bit_7_is_lost_from_a_seven_bit_text_and_from_any_parameter() {
    let bench = on("wy60", b"\x1bF\xe1b\x8dc");
    assert_eq!([bench.frame().status, bench.text()], ["ab", "c"]);
    assert_eq!(on("wy60 encoding=cp437", b"\x1b=\xa1\xa2").cursor(), (1, 2));
}

#[test]
fn the_native_encoding_is_code_page_437_on_the_wyse_60_alone() {
    let shown = |model| on(&format!("{model} encoding=native"), b"\xc9\xe1").text();
    assert_eq!(["wy60", "wy50", "viewpoint", "tvi950"].map(shown), ["╔ß", "Ia", "Ia", "Ia"]);
}

#[test]
fn a_national_set_is_shown_and_typed() {
    for model in ALL.split(',') {
        let bench = on(&format!("{model} charset=german"), "[~").keys("ü");
        assert_eq!([bench.text(), bench.sent()], ["Äß", "}"], "{model}");
    }
}

#[test]
fn the_national_characters_are_in_the_native_set_and_no_other() {
    let shown = |bytes| on("wy60 charset=german", bytes).text();
    assert_eq!(["\x1bcE[\x1bcD[", "\x1bc@0B[\x1bc@0@["].map(shown), ["█Ä", "[Ä"]);
}

#[test]
fn a_relative_has_no_dead_keys() {
    assert_eq!(on("wy60 charset=french", "^e{").text(), "^eé");
}

#[test]
fn a_bank_is_named_by_a_letter_too() {
    let cases = [("\x1bcBAZD?\x1bcB@Z", "┌─┐Z"), ("\x1bcC@\x1bcEZ", "Z"), ("\x1bc@BA\x1bcB2Z", "┌")];
    shows(WYSES, "", &cases);
}

#[test]
fn a_wyse_takes_a_televideos_user_line_for_its_label_line() {
    let seen = |bench: Bench| format!("{}|{}", bench.text(), bench.frame().labels.concat().trim());
    check("wy60,wy50,viewpoint", "", seen, &[("a\x1bfnews\rb", "ab|news")]);
}
