//! Protect mode and logical attributes.

use super::{FIELDS, form, lands, only, position, status, tvi, written};
use crate::bench::on;

#[test]
fn illegal_commands_ring_the_bell() {
    assert_eq!(form("").feed("\x1bE\x1bR\x1b)").frame().bells, 3);
    assert_eq!(form("2").feed("\x1bo1\n\r\x0b\x16\x1e\x1b=  ").frame().bells, 6);
}

#[test]
fn a_page_without_an_open_cell_cannot_be_protected() {
    assert_eq!(on("tvi924", format!("\x1b){}\x1b(\x1b&\x1eb", "a".repeat(24 * 80))).line(0)[..2], *"ba");
}

#[test]
fn a_field_takes_only_its_own_kind_of_character() {
    let typed = |rule| form(rule).feed("\x1bo1").keys("a1.");
    assert_eq!((typed("2").text(), typed("2").frame().bells), ("A: 1. B:".into(), 1));
    assert_eq!(typed("1").text(), "A: a. B:");
    assert_eq!(form("2").keys("a").text(), "A: a  B:");
}

#[test]
fn a_field_holds_the_cursor_until_it_has_what_it_needs() {
    let after = |rule, keys| form(rule).feed("\x1bo1").keys(keys).cursor().1;
    assert_eq!([after("4", "<tab>"), after("4", "a<tab>")], [3, 8]);
    assert_eq!([after("8", "a<tab>"), after("8", "ab<left><left><right>"), after("8", "abc")], [4, 5, 8]);
    assert_eq!(after("4", "<next-page>"), 3);
}

#[test]
fn protect_mode_moves_the_cursor_off_protected_text_and_can_be_ended() {
    lands(&written(FIELDS), &[("", (0, 0, 0)), ("\x1b&", (0, 2, 10)), ("\x1b&\x1b'\x1e", (0, 0, 0))]);
    assert_eq!(status(&tvi(written(&[]) + "\x1b=%%\x1b&\x1bs2")), "FDX 9600 DUPE LINE");
    lands(&written(&[]), &[("\x1b=%%\x1b&", (0, 5, 5))]);
}

#[test]
fn protect_mode_ends_where_no_open_cell_is_left() {
    let last_cell = written(&[(1, 1, 1)]) + "\x1bs2\x1b)\x1b&";
    assert_eq!(status(&tvi(&last_cell)), "PROT W.P. FDX 9600 DUPE LINE");
    assert_eq!(status(&tvi(last_cell + "a")), "FDX 9600 DUPE LINE");
    assert_eq!(status(&tvi(written(&[]) + "\x1bs2\x1bK\x1b&\x1bJ")), "FDX 9600 DUPE LINE");
}

#[test]
fn logical_attribute_mode_needs_protect_mode_and_ends_with_it() {
    let bells = |modes| tvi(format!("{modes}\n")).frame().bells;
    assert_eq!(["\x1bo1", "\x1bo0", "\x1b&\x1bo1"].map(bells), [1, 0, 1]);
    assert_eq!(["\x1b&\x1bo1\x1bo0", "\x1b&\x1bo1\x1b'\x1b&"].map(bells), [0, 0]);
}

#[test]
fn logical_attribute_mode_goes_home_and_ends_write_protect() {
    let bench = tvi("\x1bs2\x1b=%%\x1b)\x1b&\x1bo1");
    assert_eq!((status(&bench), bench.cursor()), ("PROT FDX 9600 DUPE LINE".into(), (0, 0)));
}

#[test]
fn logical_attribute_mode_allows_only_left_right_and_tabs() {
    let page = only(FIELDS) + "\x1bo1\t";
    lands(&page, &[("\x08", (0, 2, 14)), ("\x0c", (0, 2, 31)), ("\x1bi", (0, 4, 10)), ("\x1bI", (0, 2, 10))]);
    lands(&page, &[("\n\r\x1f\x1bj\x1e\x1b=$*", (0, 2, 30)), ("\x1bK\x1bJ", (0, 2, 10))]);
}

#[test]
fn a_logical_attribute_is_a_protected_space() {
    let bench = tvi("abc\r\x0c\x1bg1");
    assert_eq!((bench.text(), bench.attrs(0, 1), bench.cursor()), ("a c".into(), "protected".into(), (0, 2)));
}

#[test]
fn each_logical_attribute_takes_its_own_characters() {
    let letters = ('A'..='Z').chain('a'..='z').collect::<String>();
    let (alphabetic, numeric) = (format!(" ,.{letters}"), "*+,-./0123456789");
    let all: String = (' '..='~').collect();
    for (rules, taken) in [("159", &alphabetic[..]), ("26:", numeric), ("48", &all)] {
        for rule in rules.chars() {
            let bench = tvi(format!("\x1bg{rule}\x1b&\x1bo1{all}"));
            assert_eq!(bench.line(0) + &bench.line(1), format!(" {taken}"), "{rule}");
            assert_eq!(bench.frame().bells as usize, all.len() - taken.len());
        }
    }
}

#[test]
fn a_logical_attribute_rules_the_next_field_alone_even_past_a_label() {
    assert_eq!(form("1").feed("\x1bo1aab#").text(), "A: aabB:#");
    assert_eq!(tvi("\x1bg2\x1b)N:\x1b(\x1b&\x1bo1a1").text(), " N:1");
}

#[test]
fn an_accent_is_taken_where_its_vowel_is() {
    let typed = |rule| form(rule).feed("\x1bo1\x1bc2^e");
    assert_eq!((typed("1").text(), typed("1").frame().bells), ("A: ê  B:".into(), 0));
    assert_eq!((typed("2").text(), typed("2").frame().bells), ("A:    B:".into(), 2));
}

#[test]
fn leaving_a_field_that_lacks_data_rings_and_goes_to_its_first_gap() {
    for (rules, moves, col, bells) in [
        ("12", "\t", 8, 0),
        ("456", "\x0c", 4, 0),
        ("456", "\x0c\x0c\x0c", 3, 1),
        ("456", "\x0c\x1bi", 3, 1),
        ("456", "\x0c.\t", 8, 0),
        ("456", ".\x18\t", 3, 1),
        ("89:", "\x0c", 3, 1),
        ("89:", ".\x1bi", 4, 1),
        ("89:", "..\x08", 4, 0),
        ("89:", "...\x1bI\x0c\t", 8, 0),
    ] {
        for rule in rules.chars() {
            let bench = form(&rule.to_string()).feed("\x1bo1").feed(moves);
            assert_eq!((bench.cursor().1, bench.frame().bells), (col, bells), "{rule} {moves:?}");
        }
    }
}

#[test]
fn a_field_that_lacks_data_cannot_be_left_backwards() {
    lands("ab\x1bg4\x1b&\x1bo1\t", &[("\x08", (0, 0, 3)), ("\x1bI", (0, 0, 3)), ("a\x1bI\x1bI", (0, 0, 0))]);
}

#[test]
fn a_demanding_field_keeps_its_page() {
    let after = |rule, moves| position(form(rule).feed("\x1bo1").feed(moves));
    assert_eq!(["4", "8", "1"].map(|rule| after(rule, ".\x1bK")), [(0, 0, 4), (0, 0, 4), (1, 0, 0)]);
    lands("\x1bv1\x1bg4\x1b&", &[("\x1bo1\t", (0, 0, 1)), ("\x1bo1a\t", (1, 0, 0)), ("\x1bK", (1, 0, 0))]);
}
