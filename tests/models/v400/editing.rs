//! Inserting and deleting (5.3.12, 5.4.4, 5.5).

use super::{block, check, filled, form, v400};

#[test]
fn edits_go_in_four_directions() {
    let after = |edit| v400(format!("1\r\nabcde\r\n3\x1b[2;3H{edit}")).text();
    assert_eq!(
        ["\x1b[@", "\x1b[P", "\x1b[10h\x1b[@", "\x1b[10h\x1b[P"].map(after),
        ["1|ab cde|3", "1|abde|3", "1|bc de|3", "1| abde|3"]
    );
    assert_eq!(
        ["\x1b[L", "\x1b[M", "\x1b[7h\x1b[L", "\x1b[7h\x1b[M"].map(after),
        ["1||abcde|3", "1|3", "abcde||3", "|1|3"]
    );
    assert_eq!(
        ["\x1b[4hXY", "\x1b[4;10hXY", "\x1b[Q\x1b[@"].map(after),
        ["1|abXYcde|3", "1|cXYde|3", "1|ab cde| 3"]
    );
}

#[test]
fn a_shift_snakes_past_protection_drops_improper_data_and_ends_at_right_justify() {
    let shifted = |second, extent| {
        form("", second).keys("abc<tab>1").feed(format!("\x1b[2G\x1b[{extent}Q\x1b[@")).text()
    };
    assert_eq!([shifted("", 1), shifted("3", 1), shifted("5", 1)], ["A abBc1", "A abB 1", "A abB  1"]);
    assert_eq!([shifted("", 2), shifted("", 3)], ["A abB1", "A abB1"]);
}

#[test]
fn block_mode_never_scrolls_and_inserts_lines_only_in_display_extent() {
    assert_eq!(block("a\x1b[24H\nb").text(), "b");
    assert_eq!([block("a\x1b[L").text(), block("a\x1b[Q\x1b[L").text()], ["a", "|a"]);
}

#[test]
fn a_deletion_pulls_nothing_into_a_right_justified_area() {
    assert_eq!(form("5", "").keys("123<tab>xyz").feed("\x1b[2G\x1b[P").text(), "A23 Bxyz");
}

#[test]
fn edits_take_a_count_and_keep_to_the_region() {
    check(
        |edit| v400(format!("1\r\n2\r\n3\r\n4\r\nabcde{edit}")).text(),
        &[
            ("\x1b[2H\x1b[2L", "1|||2|3|4|abcde"),
            ("\x1b[2H\x1b[2M", "1|4|abcde"),
            ("\x1b[7h\x1b[3H\x1b[2L", "3|||4|abcde"),
            ("\x1b[7h\x1b[3H\x1b[2M", "||1|4|abcde"),
            ("\x1b[7h\x1b[7l\x1b[2H\x1b[M", "1|3|4|abcde"),
            ("\x1b[2;4r\x1b[3H\x1b[L", "1|2||3|abcde"),
            ("\x1b[2;4r\x1b[2H\x1b[M", "1|3|4||abcde"),
            ("\x1b[2;4r\x1b[7h\x1b[3H\x1b[M", "1||2|4|abcde"),
            ("\x1b[2G\x1b[2@", "1|2|3|4|a  bcde"),
            ("\x1b[2G\x1b[2P", "1|2|3|4|ade"),
            ("\x1b[4h\x1b[4l\x1b[2Gx", "1|2|3|4|axcde"),
        ],
    );
}

#[test]
fn in_character_mode_the_extent_is_the_page_or_the_line() {
    check(
        |extent| v400(format!("\x1b[7oab\x1b[7oc\r\nde\x1b[H{extent}\x1b[@")).text(),
        &[
            ("\x1b[0Q", " abc| de"),
            ("\x1b[1Q", " abc|de"),
            ("\x1b[2Q", " abc| de"),
            ("\x1b[3Q", " abc|de"),
            ("\x1b[4Q", " abc|de"),
        ],
    );
}

#[test]
fn in_block_mode_the_extent_may_be_a_field_or_an_area() {
    check(
        |extent| block(&format!("\x1b[7oab\x1b[ocd\x1b[7oef\r\ng\x1b[?0h\x1b[H{extent}\x1b[@")).text(),
        &[
            ("\x1b[0Q", " abcdef| g"),
            ("\x1b[1Q", " abcdef|g"),
            ("\x1b[2Q", " abcef|g"),
            ("\x1b[3Q", " acdef|g"),
        ],
    );
}

#[test]
fn a_shift_passes_over_protected_areas_both_ways() {
    check(
        |edit| filled(edit).text(),
        &[
            ("\x1b[P", "AbcxByz"),
            ("\x1b[2P", "AcxyBz"),
            ("\x1b[9P", "A   B"),
            ("\x1b[2@", "A  aBbcx"),
            ("\x1b[4hq", "AqabBcxy"),
            ("\x1b[10h\x1b[8G\x1b[@", "AbcxByz"),
            ("\x1b[10h\x1b[7G\x1b[@", "AbcxBy z"),
            ("\x1b[10h\x1b[8G\x1b[P", "A abBcxy"),
            ("\x1b[G\x1b[@", "AabcBxyz"),
            ("\x1b[5G\x1b[P", "AabcBxyz"),
        ],
    );
}

#[test]
fn only_data_that_enters_an_area_must_suit_it() {
    assert_eq!(form("3", "").keys("123<tab>xyz").feed("\x1b[2G\x1b[P").text(), "A23 Byz");
    assert_eq!(form("3", "").feed("\x1b[?0labc\x1b[?0h\x1b[2G\x1b[@").text(), "A abBc");
}

#[test]
fn data_may_leave_a_right_justified_area() {
    assert_eq!(form("5", "").keys("123<tab>xyz").feed("\x1b[2G\x1b[@").text(), "A 12B3xy");
}

#[test]
fn a_shift_skips_the_hidden_half_of_a_double_width_line() {
    check(
        |edit| v400(format!("\x1b[2H\x1b[6v\x1b[40Ga\x1b[2H{edit}\x1b[2H\x1b[v")).text().replace(' ', ""),
        &[("\x1b[@", ""), ("\x1b[Q\x1b[@", "||a")],
    );
}

#[test]
fn protect_mode_forbids_line_edits_only_in_block_mode() {
    check(
        |edit| v400(format!("1\r\n2\x1b[H\x1b[Q\x1b[?0h{edit}")).text(),
        &[
            ("\x1b[12l\x1b[L", "1|2"),
            ("\x1b[12l\x1b[M", "1|2"),
            ("\x1b[M", "2"),
            ("\x1b[12l\x1b[?0l\x1b[M", "2"),
        ],
    );
}

#[test]
fn a_character_edit_in_a_protected_area_only_rings_the_bell() {
    let edited = |edit| super::filled(&format!("\x1b[H{edit}"));
    check(|edit| edited(edit.to_owned()).frame().bells, &[("\x1b[P", 1), ("\x1b[@", 1)]);
    assert_eq!(edited("\x1b[P\x1b[2@".to_owned()).text(), "AabcBxyz");
}
