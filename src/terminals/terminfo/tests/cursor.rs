//! Where the cursor goes. The values are those of ECMA-48 and of the VT510's Programmer Information.

use super::{ANSI, EQUALS, NO_FALLBACK, csi, on};
use crate::emulator::Event;
use crate::screen::Attrs;

/// On a screen of 10 lines and 20 columns.
#[track_caller]
fn check(caps: &str, first: &str, cases: &[(&str, (usize, usize))]) {
    for (bytes, at) in cases {
        let run = on(&format!("lines#10, cols#20, {ANSI} {caps}"), csi(&[first, bytes].concat()));
        assert_eq!(run.at(), *at, "{bytes:?}");
    }
}

#[test]
fn the_cursor_moves_by_a_count_and_stops_at_the_edge() {
    check("", "[5;6H", &[("[2A", (3, 6)), ("[3B", (8, 6)), ("[3C", (5, 9)), ("[2D", (5, 4))]);
    check("", "[5;6H", &[("[99A", (1, 6)), ("[99B", (10, 6)), ("[99C", (5, 20)), ("[99D", (5, 1))]);
    check("", "[5;6H", &[("[99;99H", (10, 20)), ("[3E", (8, 1)), ("[3F", (2, 1))]);
}

#[test]
fn the_region_stops_a_cursor_that_has_not_passed_it() {
    check("", "[3;7r", &[("[5H[9A", (3, 1)), ("[3H[A", (3, 1)), ("[2H[A", (1, 1)), ("[9H[9A", (3, 1))]);
    check("", "[3;7r", &[("[5H[9B", (7, 1)), ("[7H[B", (7, 1)), ("[8H[B", (9, 1)), ("[1H[9B", (7, 1))]);
    check("", "[3;7r", &[("[7H\n", (7, 1)), ("[8H\n", (9, 1)), ("[3H\x1bM", (3, 1)), ("[2H\x1bM", (1, 1))]);
}

#[test]
fn a_region_sends_the_cursor_home_unless_it_has_no_lines_on_the_screen() {
    check("", "[5;6H", &[("[3;7r", (1, 1)), ("[7;3r", (5, 6)), ("[11;12r", (5, 6))]);
    check("", "[3;99r", &[("[10H\n[99A", (3, 1))]);
    assert_eq!(on(ANSI, csi("a[2;99r[4Hb\nc")).text(), "a||b| c");
}

#[test]
fn the_margins_stop_a_cursor_that_is_between_them() {
    let set = "[4;4H[?69h[5;12s";
    check("", set, &[("", (1, 1)), ("[1;8H[99C", (1, 12)), ("[1;15H[99C", (1, 20)), ("[1;8H[99D", (1, 5))]);
    check("", set, &[("[1;8H\r", (1, 5)), ("[1;5H\r", (1, 5)), ("[1;4H\r", (1, 1)), ("[1;15H\r", (1, 5))]);
    check("", set, &[("[1;8H[E", (2, 5)), ("[3;8H[F", (2, 5)), ("[1;8H\t\t", (1, 12))]);
    check("", set, &[("[?69l[1;8H\r", (1, 1)), ("[?69h[1;8H\r", (1, 5))]);
}

#[test]
fn margins_are_two_columns_apart_at_least() {
    check("", "[?69h", &[("[5;5s[1;8H\r", (1, 1)), ("[5;6s[1;8H\r", (1, 5)), ("[20;99s[1;20H\r", (1, 1))]);
}

#[test]
fn in_origin_mode_an_address_counts_from_the_margins_and_stays_within_them() {
    let set = "[3;7r[?69h[5;12s[?6h";
    check("", set, &[("", (3, 5)), ("[2;3H", (4, 7)), ("[4;4H", (6, 8)), ("[?6l", (1, 1))]);
    check("", set, &[("[2;3H[4d", (6, 7)), ("[2;3H[6G", (4, 10))]);
    check("", set, &[("[99H", (7, 5)), ("[1;99H", (3, 12)), ("[99G", (3, 12))]);
    assert_eq!(on(ANSI, csi("[2;4r[?69h[3;9s[?6h[2;4H[6n")).1, [Event::Send(csi("[2;4R").into())]);
}

#[test]
fn setting_one_margin_keeps_the_other() {
    let corners = [("[5;8H[99C[99B", (7, 12)), ("[5;8H[99D[99A", (3, 5))];
    let here = "smgl=^A, smgr=^B, smgt=^C, smgb=^D,";
    check(here, "[7;12H\x02\x04[3;5H\x01\x03", &corners);
    check(here, "[3;5H\x01\x03[7;12H\x02\x04", &corners);
    let counted = "smglp=^A%p1%d;, smgrp=^B%p1%d;, smgtp=^C%p1%d;, smgbp=^D%p1%d;,";
    check(counted, "\x0211;\x046;\x014;\x032;", &corners);
    check("smglr=^A%p1%d;%p2%d;, smgtb=^B%p1%d;%p2%d;,", "\x014;11;\x022;6;", &corners);
    check(here, "[3H\x04[7H\x03", &[("[H[99B", (3, 1))]);
}

#[test]
fn a_tab_goes_by_so_many_stops_or_to_the_edge() {
    check("", "[2H", &[("\t", (2, 9)), ("\t\t", (2, 17)), ("[2I", (2, 17)), ("[3I", (2, 20))]);
    check("", "[2;19H", &[("[Z", (2, 17)), ("[Z[Z", (2, 9)), ("[2Z", (2, 9)), ("[3Z", (2, 1))]);
    check("", "[2;9H", &[("[g\r\t", (2, 17))]);
}

#[test]
fn the_tab_stops_are_the_users_unless_the_entry_has_odd_ones() {
    let after_reset = |caps: &str| on(&format!("{ANSI} {caps}"), "").with("tab-width", "3").then("\x1bc\t");
    assert_eq!(["", "it#8,", "it#5,"].map(|caps| after_reset(caps).at().1), [4, 4, 6]);
    assert_eq!(on(ANSI, "").with("tab-width", "3").then("\t").at(), (1, 4));
}

#[test]
fn in_protect_mode_a_tab_goes_from_field_to_field_and_round_the_page() {
    let form = "\x1b)ab\x1b(cd\x1b)e\x1b(f\x1b&\x1e";
    for (bytes, col) in [("\t", 3), ("\t\t", 6), ("\t\t\t", 3), ("\t\t\x1bI", 3), ("\t\x1bI", 3)] {
        assert_eq!(on(EQUALS, [form, bytes].concat()).at(), (1, col), "{bytes:?}");
    }
}

#[test]
fn only_with_bw_does_a_backspace_go_to_the_end_of_the_line_above() {
    check("bw,", "", &[("[4H\x08", (3, 20)), ("[4;3H\x08", (4, 2)), ("\x08", (1, 1)), ("[4H[2D", (4, 1))]);
    check("", "", &[("[4H\x08", (4, 1))]);
}

#[test]
fn in_new_line_mode_a_line_feed_returns_and_an_index_does_not() {
    check(r"ind=\n,", "[3;5H[20h", &[("\n", (4, 1)), ("\x1bD", (4, 5)), ("[20l\n", (4, 5))]);
    check(r"ind=\ED,", "[3;5H[20h", &[("\x1bD", (4, 5))]);
}

#[test]
fn the_saved_cursor_has_its_attributes_its_origin_and_its_wrap() {
    assert_eq!(on(ANSI, csi("[1m[s[m[2H[ua")).attrs(), [Attrs::BOLD]);
    check("", "[3;7r[?6h[s[?6l[u", &[("[H", (3, 1))]);
    assert_eq!(on(&format!("am, xenl, {ANSI}"), csi("0123456789[s[3H[ua")).text(), "0123456789|a");
}

#[test]
fn an_address_may_be_one_past_the_edge_unless_the_relative_has_its_own_rule() {
    for (row, col, at) in [(4, 2, (4, 3)), (1, 10, (2, 10)), (4, 10, (4, 10))] {
        assert_eq!(on(NO_FALLBACK, [0x10, row, col]).at(), at);
    }
    for (row, col) in [(5, 2), (1, 11), (4, 11)] {
        assert_eq!(on(NO_FALLBACK, [0x10, row, col]).at(), (1, 1));
    }
    // A VT52 stays on its line.
    assert_eq!(on(&format!("lines#24, cols#80, {}", super::WHY), "\n\x1bY8$").at(), (2, 5));
}

#[test]
fn the_column_after_the_right_margin_is_outside_it() {
    check("", "[?69h[5;12s", &[("[1;13H[2C", (1, 15))]);
}
