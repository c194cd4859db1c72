//! Typewriter tabs and field tabs (Tables 4-11 to 4-15).

use super::{FIELDS, lands, only, position, tvi, written};
use crate::bench::on;

/// Stops at columns 5 and 20 alone.
const STOPS: &str = "\x1b3\x1b= %\x1b1\x1b= 4\x1b1";

fn with_autotab(bytes: &str) -> super::Position {
    position(on("tvi924 auto-tab=on", STOPS).feed(bytes))
}

#[test]
fn typewriter_tabs_leave_the_line_only_with_autotab() {
    assert_eq!(tvi("\x1b3\x1b= %\x1b1\r\t\t\x1bi").cursor(), (0, 5));
    assert_eq!(on("tvi924 auto-tab=on", "\x1b3\x1b= %\x1b1\t\t\x1bI").cursor(), (1, 5));
    assert_eq!(tvi("0123456789abcdefgh\x1b= *\x18").text(), "01234567        gh");
}

#[test]
fn setting_a_tab_in_protect_mode_protects_a_column() {
    let bench = on("tvi924", "\x1b=!%\x1b&\x1b1");
    assert_eq!(
        (bench.attrs(0, 5), bench.attrs(23, 5), bench.cursor()),
        ("".into(), "dim protected".into(), (1, 6))
    );
}

#[test]
fn tabs_start_at_every_eighth_column_and_can_be_cleared() {
    lands(
        "\n\n",
        &[("\t\t", (0, 2, 16)), ("\t\t\x1bI", (0, 2, 8)), ("\t\x1bI", (0, 2, 0)), ("\x1bi", (0, 2, 0))],
    );
    lands("", &[("\t\x1b2\r\t", (0, 0, 16)), ("a\x1b3\t\x1bI", (0, 0, 1))]);
    assert_eq!(on("tvi924 tab-width=0", "a\t\x1bI").cursor(), (0, 1));
}

#[test]
fn without_autotab_tabs_keep_to_their_line() {
    lands(STOPS, &[("\x1b=\"4\t", (0, 2, 20)), ("\x1b=\"%\x1bI", (0, 2, 5)), ("\x1b=\"$\t", (0, 2, 5))]);
    lands(STOPS, &[("\x1bv1\x1b=74\t", (0, 23, 20)), ("\x1bv1\x1bK\x1bI", (1, 0, 0))]);
}

#[test]
fn autotab_changes_lines_and_with_autopage_pages() {
    assert_eq!(["\x1b=\"4\t", "\x1b=#%\x1bI"].map(with_autotab), [(0, 3, 5), (0, 2, 20)]);
    assert_eq!(["\x1b=74\t", "\x1b-1 %\x1bI"].map(with_autotab), [(0, 23, 20), (1, 0, 5)]);
    assert_eq!(["\x1bv1\x1b=74\t", "\x1bv1\x1b-1 %\x1bI"].map(with_autotab), [(1, 0, 5), (0, 23, 20)]);
    assert_eq!(with_autotab("\x1bv1\x1b= %\x1bI"), (0, 0, 5));
}

#[test]
fn field_tabs_go_to_the_starts_of_fields() {
    lands(&only(FIELDS), &[("\t", (0, 2, 30)), ("\x1bi\x1bi", (0, 4, 10)), ("\t\t\t\t", (0, 2, 10))]);
    lands(&only(FIELDS), &[("\x1bI", (0, 2, 10)), ("\x1b='\"\x1bI", (0, 6, 75)), ("\t\t\x1bI", (0, 2, 30))]);
    lands(&only(&[(0, 0, 3), (0, 4, 1)]), &[("\t\x1bI", (0, 0, 0)), ("ab\t", (0, 0, 4))]);
}

#[test]
fn with_autopage_field_tabs_turn_the_page() {
    let pages = format!("{}\x1bK{}\x1bv1", written(FIELDS), only(&[(3, 3, 2)]));
    lands(&pages, &[("\x1bI", (0, 6, 75)), ("\x1bI\t", (1, 3, 3)), ("\t", (2, 0, 0))]);
    let pages = format!("{}\x1bK\x1b&\x1bv1", written(&[(0, 0, 1), (23, 79, 1)]));
    lands(&pages, &[("\x1bI", (0, 23, 79))]);
}

#[test]
fn going_back_to_a_wholly_protected_page_goes_home_there() {
    lands(&written(&[]), &[("\x1bK\x1b&\x1bv1\x1bI", (0, 0, 0))]);
    lands(&written(&[]), &[("\x1b=%%\x1bK\x1b&\x1bv1\x08", (0, 0, 0))]);
}

#[test]
fn a_column_of_field_tabs_ends_at_the_first_protected_cell() {
    let bench = tvi("\x1b=#%\x1b)a\x1b(\x1b=!%\x1b&\x1b1");
    assert_eq!(
        [1, 2, 3, 4].map(|row| bench.attrs(row, 5)),
        ["dim protected", "dim protected", "protected", ""]
    );
    assert_eq!(tvi("\x1bG a\x08\x1b&\x1b1").attrs(0, 0), "dim protected");
}

#[test]
fn autotab_reaches_the_first_line_and_the_last() {
    assert_eq!(["\x1b=64\t", "\x1b=!%\x1bI"].map(with_autotab), [(0, 23, 5), (0, 0, 20)]);
}

#[test]
fn a_back_tab_from_the_first_field_stays_without_autopage() {
    lands(&format!("\x1bK{}", only(FIELDS)), &[("\x1bI", (1, 2, 10))]);
}
