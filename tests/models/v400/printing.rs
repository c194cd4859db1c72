//! The printer option (chapter 7).

use super::{check, paged, v400};
use crate::bench::on;

#[test]
fn the_printer_takes_lines_pages_and_the_whole_document() {
    assert_eq!(v400("a\x1b[?1i\x1b[5ib\x1b[4i\x1b[?5i\n").printed(), "a\r\nba\r\n");
    assert_eq!(paged("\x1b[i").printed().lines().count(), 24);
    assert_eq!(paged("\x1b[?9i").printed().lines().last(), Some("72"));
}

#[test]
fn the_commands_of_table_7_2_print_their_lines() {
    check(
        |print| v400(format!("a  \r\nb\r\nc{print}")).printed(),
        &[
            ("\x1b[?1i", "c\r\n"),
            ("\x1b[?1;2i", "b\r\n"),
            ("\x1b[?1;1;2i", "a\r\nb\r\n"),
            ("\x1b[?5i\x1b[?4i\n", ""),
            ("\x1b[9i", ""),
        ],
    );
}

#[test]
fn the_print_key_prints_the_lines_on_display() {
    let lines: String = (25..=48).map(|line| format!("{line}\r\n")).collect();
    assert_eq!(paged("\x1b[U").keys("<print>").printed(), lines);
}

#[test]
fn copy_mode_shows_what_it_prints_and_controller_mode_does_not() {
    let after = |bytes: &str| [v400(bytes).text(), v400(bytes).printed()];
    check(after, &[("\x1b[?7ia\x1b[?6ib", ["ab", "a"]), ("\x1b[5ia\x1b[4ib", ["b", "a"])]);
}

#[test]
fn the_copy_key_switches_to_and_fro() {
    assert_eq!(v400("a").keys("<copy>").feed("b").keys("<copy>").feed("c").printed(), "b");
}

#[test]
fn line_feeds_may_be_kept_from_the_printer() {
    assert_eq!(on("v400 print-suppress-lf=on", "a\x1b[?1i").printed(), "a\r");
}

#[test]
fn copy_mode_passes_print_commands_on_and_prints_nothing_from_the_screen() {
    for print in ["\x1b[i", "\x1b[?1i", "\x1b[?1;1;2i", "\x1b[?9i"] {
        assert_eq!(v400(format!("a\x1b[?7i{print}")).printed(), print);
    }
    assert_eq!(v400("a\x1b[?7i").keys("<print>").printed(), "");
}

#[test]
fn the_print_mode_setting_holds_at_power_up_and_after_a_reset() {
    let after = |mode: &str| {
        let bench = on(&format!("v400 print-mode={mode}"), "a\x1b[4ib");
        [bench.text(), bench.printed()]
    };
    check(after, &[("off", ["ab", ""]), ("copy", ["ab", "a"]), ("controller", ["b", "a"])]);
    assert_eq!(on("v400 print-mode=copy", "\x1b[?6ia").keys("<reset>").feed("b").printed(), "b");
}
