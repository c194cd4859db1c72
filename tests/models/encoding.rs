//! The `encoding` setting.

use crate::bench::on;

#[test]
fn each_encoding_reads_high_bytes_its_own_way() {
    for (encoding, text) in
        [("7bit", "C)i"), ("auto", "éi"), ("utf8", "é\u{fffd}"), ("latin1", "Ã©é"), ("cp437", "├⌐Θ")]
    {
        assert_eq!(on(&format!("v200 encoding={encoding}"), b"\xc3\xa9\xe9\r").text(), text);
    }
}

#[test]
fn a_wide_character_takes_two_cells_and_half_of_one_shows_as_a_space() {
    assert_eq!(on("v200 encoding=auto", "漢a").cursor(), (0, 3));
    assert_eq!(on("v200 encoding=auto", "漢a\rx").text(), "x a");
}

#[test]
fn a_command_with_a_parity_bit_is_still_a_command() {
    for encoding in ["7bit", "auto", "utf8", "latin1", "cp437"] {
        let hazeltine = on(&format!("hz1500 encoding={encoding}"), b"\x7e\x11\xa8\x63");
        assert_eq!(hazeltine.cursor(), (3, 40));
        assert_eq!(hazeltine.feed(b"\x7e\x11\0\0").cursor(), (0, 0));
    }
    for model in ["adm3a", "adm3a encoding=auto"] {
        assert_eq!(on(model, b"\x1b\xbd\xa5\xaa\xc1\r").line(5), format!("{:10}A", ""));
    }
}

#[test]
fn typed_text_goes_out_in_the_national_set_or_the_encoding() {
    assert_eq!(on("v200 charset=german", "").keys("ä").sent(), "{");
    assert_eq!(on("v200 encoding=latin1", "").keys("ä").sent(), "ä");
    assert_eq!(on("v200 encoding=utf8", "").keys("ä").sent(), "Ã¤");
    assert_eq!(on("v200", "").keys("ä").sent(), "");
}

/// The bytes are those that iconv gives for each text.
#[test]
fn each_code_page_is_read_and_typed() {
    for (encoding, text, bytes) in [
        ("cp850", "Øıß", &b"\x9d\xd5\xe1"[..]),
        ("cp852", "čŁő", &b"\x9f\x9d\x8b"[..]),
        ("cp858", "€ø", &b"\xd5\x9b"[..]),
        ("cp865", "ø¤", &b"\x9b\xaf"[..]),
        ("cp866", "Жя", &b"\x86\xef"[..]),
        ("latin2", "čŁ", &b"\xe8\xa3"[..]),
        ("latin9", "€œ", &b"\xa4\xbd"[..]),
        ("cp1250", "šŤ", &b"\x9a\x8d"[..]),
        ("cp1251", "Жђ", &b"\xc6\x90"[..]),
        ("cp1252", "€—", &b"\x80\x97"[..]),
        ("koi8-r", "Жя", &b"\xf6\xd1"[..]),
        ("native", "ö¢", &b"\x94\x9b"[..]),
    ] {
        let bench = on(&format!("wy60 encoding={encoding}"), bytes).keys(text);
        assert_eq!((bench.text(), bench.frame().sent), (text.into(), bytes.into()), "{encoding}");
    }
}

#[test]
fn no_part_of_a_character_ends_a_print_job() {
    for (model, start, end) in [
        ("wy60", "\x1bd#", "\x14"),
        ("tvi950", "\x1b`", "\x1ba"),
        ("v200", "\x1bW", "\x1bX"),
        ("v102", "\x1b[5i", "\x1b[4i"),
    ] {
        for (encoding, text) in [
            ("cp437", &b"K\x94ln \x9ba \x9bX \x9b[4i"[..]),
            ("latin1", b"\x94\x9ba"),
            ("auto", "a—b ─Ûa".as_bytes()),
        ] {
            let bench = on(
                &format!("{model} encoding={encoding}"),
                [start.as_bytes(), text, end.as_bytes(), b"ok"].concat(),
            );
            assert_eq!(
                (bench.frame().printed, bench.text()),
                (text.into(), "ok".into()),
                "{model} {encoding}"
            );
        }
    }
    assert_eq!(on("wy60", b"\x1bd#a\x94ok").text(), "ok");
}

#[test]
fn a_visual_200s_key_holds_eight_bit_text() {
    assert_eq!(on("v200 encoding=cp437", b"\x1b@1\x9b|\x94\x1b|").keys("<f1>").frame().sent, b"\x9b|\x94");
}

#[test]
#[ignore = "needs ncurses-term"]
fn a_status_line_from_terminfo_holds_eight_bit_text() {
    assert_eq!(on("terminfo:wy60 encoding=utf8", "\x1bFPočet ok\r").frame().status, "Počet ok");
}
