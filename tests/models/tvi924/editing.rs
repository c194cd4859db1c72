//! Inserting, deleting, erasing and clearing (Tables 4-16 to 4-18).

use super::{FIELDS, at, form, only, status, tvi};

/// Three lines, with the cursor on the `e`.
const LINES: &str = "abc\x1fdef\x1fghi\x1b=!!";

#[test]
fn page_edit_moves_text_across_lines() {
    assert_eq!(tvi("\x1b= oz\x1e\x1bQ").text(), "");
    assert_eq!(tvi("\x1bN1\x1b= oz\x1e\x1bQ").text(), "|z");
    assert_eq!(tvi("\x1bN1\x1fz\x1e\x1bW").line(0), format!("{:79}z", ""));
    assert_eq!(tvi("a\x1bEb\x1f\x1bR").text(), "b");
    assert_eq!(tvi("\x1bG4\x1bT").attrs(0, 79), "reverse");
}

#[test]
fn edits_stay_inside_the_field() {
    let after = |edit| form("").feed("abcde\x0c").feed(edit).text();
    assert_eq!(
        ["\x1bQ", "\x1bW", "\x1bT", "\x1bY"].map(after),
        ["A: a bB:de", "A: ac B:de", "A: a  B:de", "A: a  B:de"]
    );
    assert_eq!(["\x18", "\x1a", "\x1b*1"].map(after), ["A:    B:de", "A:    B:", ""]);
}

#[test]
fn each_edit_changes_the_text_and_places_the_cursor() {
    for (edit, text, cursor) in [
        ("\x1bQ", "abc|d ef|ghi", (1, 1)),
        ("\x1bW", "abc|df|ghi", (1, 1)),
        ("\x1bE", "abc||def|ghi", (1, 0)),
        ("\x1bR", "abc|ghi", (1, 0)),
        ("\x1bT", "abc|d|ghi", (1, 1)),
        ("\x1bt", "abc|d|ghi", (1, 1)),
        ("\x1bY", "abc|d", (1, 1)),
        ("\x1by", "abc|d", (1, 1)),
        ("\x18", "abc||ghi", (1, 0)),
        ("\x1a", "", (0, 0)),
    ] {
        let bench = tvi(LINES).feed(edit);
        assert_eq!((bench.text(), bench.cursor()), (text.into(), cursor), "{edit:?}");
    }
}

#[test]
fn what_is_erased_to_spaces_is_sent_and_what_is_erased_to_nulls_is_not() {
    let left = |erase| tvi(format!("ab\r{erase}\x1b= !\x1bS3")).sent();
    assert_eq!(["\x1bT", "\x1bY", "\x1b*1", "\x1b*3", "\x1a", "\x18"].map(left), ["  \r"; 6]);
    assert_eq!(["\x1bt", "\x1by", "\x1b*0", "\x1b*2"].map(left), ["\r"; 4]);
}

#[test]
fn new_spaces_take_the_visual_attribute_but_for_clear_all() {
    let attrs = |edit, row, col| tvi(format!("\x1bG4{edit}")).attrs(row, col);
    assert_eq!(["\x1bQ", "\x1bE", "\x1bt", "\x18", "\x1a"].map(|edit| attrs(edit, 0, 0)), ["reverse"; 5]);
    assert_eq!(["\x1bN1\x1bW", "\x1bR", "\x1bY"].map(|edit| attrs(edit, 23, 79)), ["reverse"; 3]);
    assert_eq!(["\x1b*0a", "\x1b*1a"].map(|edit| attrs(edit, 0, 0)), [""; 2]);
}

#[test]
fn edits_keep_to_the_region_and_the_page() {
    let after = |edit| tvi(format!("{LINES}\x1b_ !\x1e{edit}")).text();
    assert_eq!(["\x1bE", "\x1bR", "\x1bY", "\x1b*1"].map(after), ["|abc|ghi", "def||ghi", "||ghi", "||ghi"]);
    assert_eq!(tvi("\x1bKa\x1bJ\x1bY\x1bR\x1b*0\x1bK").text(), "a");
    assert_eq!(tvi("\x1bN1\x1bN0\x1fz\x1e\x1bW").text(), "|z");
}

#[test]
fn clear_field_clears_between_the_tab_stops_round_the_cursor() {
    let after = |moves| {
        let bench = tvi(format!("\n0123456789abcdefgh{moves}\x18"));
        (bench.line(1), bench.cursor())
    };
    assert_eq!(after("\r\t"), ("01234567        gh".into(), (1, 8)));
    assert_eq!(after("\r\t\x08"), ("        89abcdefgh".into(), (1, 0)));
    assert_eq!(after("\x1b3"), ("".into(), (1, 0)));
}

#[test]
fn in_a_field_that_spans_lines_only_the_page_edits_go_past_the_line() {
    let after = |edit| tvi(only(FIELDS) + &at(6, 75) + "abcdefghij" + &at(6, 77) + edit).line(7);
    assert_eq!(
        ["\x1bT", "\x1bW", "\x1bN1\x1bW", "\x1bN1\x1bQ"].map(after),
        ["fghij", "fghij", "ghij", "efghi"]
    );
    assert_eq!(["\x1bY", "\x18"].map(after), ["", ""]);
}

#[test]
fn with_protect_mode_off_write_protected_text_is_erased_like_any() {
    for erase in ["\x1bT", "\x1bY", "\x18", "\x1a", "\x1bR"] {
        let bench = tvi(format!("a\x1b)b\r{erase}"));
        assert_eq!((bench.text(), bench.frame().bells), ("".into(), 0), "{erase:?}");
    }
}

#[test]
fn with_write_protect_and_protect_both_on_erases_are_ignored_and_clears_ring() {
    for (erase, bells) in [("\x1bT", 0), ("\x1by", 0), ("\x18", 0), ("\x1a", 1), ("\x1b*2", 1)] {
        let bench = tvi(format!("ab\r\x1b)\x1b&{erase}"));
        assert_eq!((bench.text(), bench.frame().bells), ("ab".into(), bells), "{erase:?}");
    }
}

#[test]
fn clear_all_ends_the_protect_modes() {
    assert_eq!(status(&tvi("\x1bs2\x1b)\x1b&\x1b*0")), "FDX 9600 DUPE LINE");
    assert_eq!(form("2").feed("\x1bo1\x1b*1\n").cursor(), (1, 0));
}

#[test]
fn clear_field_ends_before_a_stop_in_the_next_column() {
    assert_eq!(tvi("abcd\x1b3\x1b= !\x1b1\x0c\x1b1\x08\x18").text(), "a cd");
}
