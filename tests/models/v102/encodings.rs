//! Bytes beyond ASCII: parity bits, wide characters and combining marks.

use super::{fed, table, v102};
use crate::bench::{Bench, on};

const UTF8: &str = "v102 encoding=utf8";

#[test]
fn a_parity_bit_changes_nothing() {
    let bytes =
        "a ~\x7f\r\n\x1b[12;34H\x1b[1mb\x1b(0q\x1b[?5h\x1b[?7ic\x1b[?6i\x1b[5id\x1b[4i\x1b[?2l\x1bY!!e";
    assert_eq!(v102(bytes.bytes().map(|byte| byte | 0x80).collect::<Vec<_>>()).frame(), v102(bytes).frame());
}

#[test]
fn a_run_of_text_ends_at_the_first_other_byte_wherever_that_is() {
    for length in 0..26 {
        let run = &" ~".repeat(13)[..length];
        for (code, shown) in [("\x1f", ""), ("\x7f", ""), ("\0", ""), ("é", "é")] {
            assert_eq!(fed(UTF8, format!("{run}{code}abcdefgh")).text(), format!("{run}{shown}abcdefgh"));
        }
    }
}

#[test]
fn each_encoding_has_its_own_edges() {
    for (encoding, bytes, text) in [
        ("latin1", &b"a\x8d\xa0\xffb"[..], "a\u{a0}ÿb"),
        ("cp437", b"\x80\x9b\xfe", "Ç¢■"),
        ("utf8", b"a\x8d\xa0b", "a\u{fffd}\u{fffd}b"),
        ("utf8", b"\xe2\x82b", "\u{fffd}b"),
        ("auto", b"\xe1\xe2c", "abc"),
        ("auto", "€😀a".as_bytes(), "€😀a"),
    ] {
        assert_eq!(fed(&format!("v102 encoding={encoding}"), bytes).text(), text, "{encoding}");
    }
}

#[test]
fn a_typed_character_is_sent_only_if_the_encoding_has_it() {
    for (encoding, sent) in [("7bit", "a"), ("latin1", "éa"), ("cp437", "\u{82}a"), ("auto", "Ã©â\u{82}¬a")]
    {
        assert_eq!(on(&format!("v102 encoding={encoding}"), "").keys("é€a").sent(), sent, "{encoding}");
    }
}

#[test]
fn a_wide_character_that_does_not_fit_goes_to_the_next_line() {
    table(
        UTF8,
        "",
        Bench::cursor,
        &[
            ("漢", (0, 2)),
            ("\x1b[;79H漢", (0, 79)),
            ("\x1b[;80H漢", (1, 2)),
            ("\x1b[;80Hx漢", (1, 2)),
            ("\x1b[;80Hé", (0, 79)),
        ],
    );
    assert_eq!(fed(UTF8, "\x1b[;80Hx\x1b[;80H漢").text(), "|漢");
}

#[test]
fn half_a_wide_character_or_a_blanked_one_shows_as_spaces() {
    table(
        UTF8,
        "",
        Bench::text,
        &[
            ("漢字a", "漢字a"),
            ("漢a\rx", "x a"),
            ("漢a\x1b[;2Hx", " xa"),
            ("漢a\r\x1b[P", " a"),
            ("\x1b[2m漢\x1b[ma", "  a"),
        ],
    );
    assert_eq!(fed(UTF8, "\x1b[1m漢").frame().spans[0].len, 2);
}

#[test]
fn a_combining_mark_joins_the_character_before_it() {
    table(
        UTF8,
        "",
        Bench::text,
        &[("ae\u{301}b", "aéb"), ("aか\u{3099}b", "aがb"), ("x\u{301}b", "xb"), ("ê\u{301}", "ế")],
    );
    assert_eq!(fed(UTF8, "\x1b[;79Hae\u{301}").text(), format!("{:>80}", "aé"));
    assert_eq!(fed(UTF8, "\x1b[1me\u{301}").attrs(0, 0), "bold");
    assert_eq!(fed(UTF8, "\x1b[12l").keys("e\u{301}").text(), "é");
}

#[test]
fn the_printer_gets_text_in_the_encoding() {
    table(
        UTF8,
        "",
        Bench::printed,
        &[("é漢\x1b[?1i", "Ã©æ¼¢\r\n"), ("\x1b[5ié\x1b[4i", "Ã©"), ("\x1b[?7ié\x1b[?6i", "Ã©")],
    );
}
