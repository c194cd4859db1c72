//! The erasure commands (5.3.4) and erasure mode (5.4.5).

use super::{block, check, filled, form, v400};

#[test]
fn a_form_feed_erases_and_homes() {
    assert_eq!(v400("a\r\nb\x0cc").text(), "c");
}

#[test]
fn in_character_mode_an_area_is_a_line_and_a_field_the_page() {
    let after = |erase| v400(format!("abc\r\ndef\x1b[1;2H\x1b[{erase}")).text();
    assert_eq!(["O", "N", "1K", "80X"].map(after), ["a|def", "a", "  c|def", "a| ef"]);
}

#[test]
fn erasure_mode_decides_whether_protected_data_goes() {
    let erased = |erase| form("", "").keys("abc<tab>xyz").feed(format!("\x1b[3G{erase}")).text();
    assert_eq!(
        ["\x1b[O", "\x1b[2N", "\x1b[4X", "\x1b[2J"].map(erased),
        ["Aa  Bxyz", "A   Bxyz", "Aa  B yz", "A   B"]
    );
    assert_eq!(["\x1b[6h\x1b[N", "\x1b[6h\x1b[2Jq"].map(erased), ["Aa   xyz", "  q"]);
}

#[test]
fn each_erasure_takes_its_portion_and_leaves_the_cursor() {
    for (erase, text) in [
        ("J", "abc|d"),
        ("1J", "|  f|ghi"),
        ("2J", ""),
        ("3J", "abc|def|ghi"),
        ("K", "abc|d|ghi"),
        ("1K", "abc|  f|ghi"),
        ("2K", "abc||ghi"),
        ("1O", "abc|  f|ghi"),
        ("2O", "abc||ghi"),
        ("1N", "|  f|ghi"),
        ("2N", ""),
        ("X", "abc|d f|ghi"),
        ("2X", "abc|d|ghi"),
    ] {
        let bench = v400(format!("abc\r\ndef\r\nghi\x1b[2;2H\x1b[{erase}"));
        assert_eq!((bench.text().as_str(), bench.cursor()), (text, (1, 1)), "{erase}");
    }
}

#[test]
fn at_most_255_characters_are_erased() {
    assert_eq!(v400("\x1b[4;15Hab\x1b[H\x1b[300X").line(3).trim_start(), "b");
}

#[test]
fn in_block_mode_an_area_ends_at_any_code_and_a_field_at_a_tab() {
    check(
        |erase| block(&format!("\x1b[7oab\x1b[7ocde\x1b[ofg\x1b[7ohi\x1b[?0h{erase}")).text(),
        &[
            ("\x1b[4G\x1b[O", "abc  fghi"),
            ("\x1b[4G\x1b[1O", "ab  efghi"),
            ("\x1b[3G\x1b[2O", "ab   fghi"),
            ("\x1b[5G\x1b[2O", "ab   fghi"),
            ("\x1b[4G\x1b[N", "abc    hi"),
            ("\x1b[4G\x1b[1N", "ab  efghi"),
            ("\x1b[3G\x1b[2N", "ab     hi"),
            ("\x1b[7G\x1b[2N", "ab     hi"),
            ("\x1b[?0l\x1b[4G\x1b[2O", "ab   fghi"),
        ],
    );
}

#[test]
fn protected_data_goes_only_in_erasure_mode_or_while_areas_are_not_honoured() {
    check(
        |erase| filled(erase).text(),
        &[
            ("\x1b[2K", "A   B"),
            ("\x0c", "A   B"),
            ("\x1b[G\x1b[O", "AabcBxyz"),
            ("\x1b[6h\x1b[G\x1b[O", " abcBxyz"),
            ("\x1b[6h\x1b[5X", "A     yz"),
            ("\x1b[6h\x1b[6l\x1b[2K", "A   B"),
            ("\x1b[?0l\x1b[2K", ""),
            ("\x1b[12h\x1b[2K", ""),
        ],
    );
}

#[test]
fn only_a_full_erase_of_a_line_or_page_takes_the_area_codes() {
    check(
        |erase| filled(&format!("{erase}\x1b[12l\x1b[2G\t")).cursor(),
        &[
            ("\x1b[2J", (0, 5)),
            ("\x1b[6h\x1b[2J", (0, 0)),
            ("\x1b[6h\x1b[2K", (0, 0)),
            ("\x1b[12h\x1b[2K", (0, 0)),
            ("\x1b[6h\x1b[2N", (0, 5)),
            ("\x1b[6h\x1b[9X", (0, 5)),
        ],
    );
}

#[test]
fn a_line_that_is_erased_whole_returns_to_single_size() {
    check(
        |erase| v400(format!("\x1b[6v\x1b[3G{erase}\x1b[99G")).cursor().1,
        &[
            ("\x1b[2K", 79),
            ("\x1b[2J", 79),
            ("\x1b[K", 39),
            ("\x1b[G\x1b[80X", 39),
            ("\x1b[12l\x1b[2K", 39),
            ("\x1b[12l\x1b[6h\x1b[2K", 79),
        ],
    );
}
