//! The whole 25th line (2.4.3).

use super::{fed, table, v102};
use crate::bench::Bench;

const FULL: &str = "v102 status-line=full";

fn words(bench: &Bench) -> String {
    bench.frame().status.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_full_status_line_has_a_field_for_each_mode() {
    table(
        FULL,
        "",
        words,
        &[
            ("", "LINE 01,001 ANSI"),
            ("\x1b[?3h\x1b[24;132H", "LINE 24,132 ANSI"),
            ("\x1b=", "LINE 01,001 KEYPAD ANSI"),
            ("\x1b[?1h", "LINE 01,001 CKEY ANSI"),
            ("\x0e", "LINE 01,001 ALT ANSI"),
            ("\x1b(0", "LINE 01,001 ALT ANSI"),
            ("\x1b[?6h", "LINE 01,001 ORIGIN ANSI"),
            ("\x1b[5;20r", "LINE 01,001 05-20 ANSI"),
            ("\x1b[?2l\x1bF", "LINE 01,001 GRAPHICS VT52"),
        ],
    );
    assert_eq!(words(&fed(FULL, "").keys("<local>")), "LOCAL 01,001 ANSI");
}

#[test]
fn all_the_fields_fit_at_once() {
    let bench = fed("v102-graphics status-line=full", "\x1b[1q\x1b[2;4h\x1b=\x1b[?1;6h\x0e\x1b[5;20r\x1d");
    assert_eq!(words(&bench), "LINE L1 LOCKED INSERT 05,001 KEYPAD CKEY ALT ORIGIN 05-20 GRAPHICS ANSI");
}

#[test]
fn by_default_the_modes_of_a_full_screen_program_bring_no_status_line() {
    assert_eq!(v102("\x1b=\x1b[?1h\x1b[5;20r").frame().status, "");
}
