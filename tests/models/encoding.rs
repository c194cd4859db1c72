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
