//! Erasing, inserting, deleting and scrolling. The values are those of ECMA-48 and the relatives' manuals.

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, csi, on};

const PAGE: &str = "abcde\r\nfghij\r\nklmno\r\npqrst";

#[track_caller]
fn check(caps: &str, first: &str, cases: &[(&str, &str)]) {
    for (bytes, after) in cases {
        assert_eq!(on(caps, csi(&[PAGE, first, bytes].concat())).text(), *after, "{bytes:?}");
    }
}

#[test]
fn erasing_takes_the_part_that_is_named() {
    let cases = [
        ("[1K", "abcde|   ij|klmno|pqrst"),
        ("[2K", "abcde||klmno|pqrst"),
        ("[1J", "|   ij|klmno|pqrst"),
        ("[2JX", "|  X"),
        ("[2X", "abcde|fg  j|klmno|pqrst"),
        ("[99X", "abcde|fg|klmno|pqrst"),
    ];
    check(ANSI, "[2;3H", &cases);
}

#[test]
fn only_the_region_scrolls() {
    let cases = [
        ("[S", "abcde|klmno||pqrst"),
        ("[T", "abcde||fghij|pqrst"),
        ("[2H\x1bM", "abcde||fghij|pqrst"),
        ("[4H\n[H\x1bM", "abcde|fghij|klmno|pqrst"),
        ("[2H[L", "abcde||fghij|pqrst"),
        ("[2H[M", "abcde|klmno||pqrst"),
        ("[ @", "abcde|ghij|lmno|pqrst"),
    ];
    check(ANSI, "[2;3r", &cases);
}

#[test]
fn only_what_is_between_the_margins_moves() {
    let cases = [
        ("[S", "abhie|fgmnj|klrso|pq  t"),
        ("[2T", "ab  e|fg  j|klcdo|pqhit"),
        ("[2;3H[2M", "abcde|fgrsj|kl  o|pq  t"),
        ("[ @", "abd e|fgi j|kln o|pqs t"),
        ("[ A", "ab ce|fg hj|kl mo|pq rt"),
        ("[2;3H[@", "abcde|fg hj|klmno|pqrst"),
        ("[3;99s[S", "abhij|fgmno|klrst|pq"),
    ];
    check(ANSI, "[?69h[3;4s", &cases);
}

#[test]
fn outside_the_region_lines_are_edited_to_the_foot_of_the_screen() {
    let caps = format!("{NO_FALLBACK} csr=^A%p1%d%p2%d, dl1=^B,");
    check(&caps, "\x0112", &[("\x02", "fghij|klmno|pqrst")]);
}

#[test]
fn moving_up_by_a_count_scrolls_where_that_is_the_way_to_scroll_back() {
    let caps = format!("{NO_FALLBACK} cuu=^A%p1%d, rin=^A%p1%d,");
    check(&caps, "", &[("\x014X", "     X|abcde|fghij|klmno")]);
}

#[test]
fn deleting_lines_is_no_scrolling_although_the_entry_uses_it_so() {
    let caps = format!(r"{ANSI} dl=\E[%p1%dM, indn=\E[%p1%dM,");
    check(&caps, "[2H", &[("[2M", "abcde|pqrst")]);
}

#[test]
fn x364s_own_scrolling_may_be_the_entrys_index_and_still_leaves_the_cursor() {
    let cases = [("[SX", "fghij|Xlmno|pqrst"), ("[TX", "|Xbcde|fghij|klmno")];
    check(&format!(r"{ANSI} ind=\E[S, ri=\E[T,"), "[2H", &cases);
    check(&format!(r"{ANSI} ind=\E[B,"), "", &[("[B", "fghij|klmno|pqrst")]);
}

#[test]
fn an_edit_in_the_last_column_calls_off_the_wrap() {
    for edit in ["[K", "[J", "[P", "[@", "\x1b#5"] {
        assert_eq!(on(&format!("am, xenl, {ANSI}"), csi(&format!("0123456789{edit}a"))).text(), "012345678a");
    }
}

#[test]
fn in_protect_mode_erasing_keeps_to_the_fields() {
    let (caps, form) = (format!("{EQUALS} el1=^A, clear=^B,"), "ab\x1b)cd\x1b(efg\x1b)h\x1b(i\x1b&\x1b= %");
    for (bytes, after) in [
        ("\x1bT", "abcde  hi"),
        ("\x1bY", "abcde  h"),
        ("\x1bW", "abcdeg hi"),
        ("\x1bQ", "abcde fhi"),
        ("\x1b;", "  cd   h"),
        ("\x1b'\x1bT", "abcde"),
        ("\x02\x1b)P\x1b(\x1eX", "PX"),
        ("\x1b)\x1b*P\x1b&\x1eX", "X"),
        ("\x1b*\x1b)P\x1b(\x1eX", "X"),
    ] {
        assert_eq!(on(&caps, [form, bytes].concat()).text(), after, "{bytes:?}");
    }
    assert_eq!(on(&caps, "abcd\x1b&\x1b= !\x01").text(), "  cd");
}

#[test]
fn a_field_is_erased_up_to_what_is_protected() {
    assert_eq!(on(WHY, "abc\x1b4d\x1b3e\x1b6\x1bY !\x1bf").text(), "a  de");
}

#[test]
fn the_relative_says_whether_the_entrys_clear_ends_protection() {
    assert_eq!(on(&format!(r"{EQUALS} clear=\E*,"), "\x1b&\x1b*\x1b)P\x1b(\x1eX").text(), "X");
}

#[test]
fn clearing_ends_insert_mode_only_where_that_toggles() {
    let after = |caps| on(&format!("{NO_FALLBACK} clear=^Z, {caps}"), "\x01\x1aab\rX").text();
    assert_eq!([after("smir=^A, rmir=^B,"), after("smir=^A, rmir=^A,")], ["Xab", "Xb"]);
    assert_eq!(on(&format!("{ANSI} clear=^Z,"), csi("[4h\x1aab\rX")).text(), "Xab");
}

#[test]
fn in_insert_mode_a_character_is_inserted_twice_unless_the_entry_asks_for_both() {
    for (caps, bytes, after) in [
        (format!(r"{ANSI} smir=\E[4h, ich1=\E[@,"), csi("[4h[@"), "X ab"),
        (format!(r"{EQUALS} ich1=\EQ,"), "\x1bq\x1bQ".into(), "X ab"),
        (format!(r"{EQUALS} smir=\Eq,"), "\x1bq\x1bQ".into(), "X ab"),
        (format!(r"{EQUALS} smir=\Eq, ich1=\EQ,"), "\x1bq\x1bQ".into(), "Xab"),
        (format!(r"{EQUALS} smir=\Eq, ich1=\EQ,"), "\x1bQ\x1bQ".into(), "X ab"),
    ] {
        assert_eq!(on(&caps, ["ab\r", &bytes, "X"].concat()).text(), after, "{caps}");
    }
}
