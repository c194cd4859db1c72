//! Qualified areas (5.3.17, 5.3.18).

use super::{block, check, filled, form, v400};

#[test]
fn an_area_refuses_what_it_does_not_accept() {
    let typed = form("3", "4").keys("1a-<tab>2b");
    assert_eq!((typed.text(), typed.frame().bells), ("A1- Bb".into(), 2));
    assert_eq!(form("", "").keys("abcde").cursor(), (0, 4));
    assert_eq!(form("", "").feed("\x1b[?1h").keys("abcde").text(), "AabcBe");
    assert_eq!(form("3", "").feed("\x1b[?0l").keys("abcd").text(), "Aabcd");
}

#[test]
fn a_line_holds_32_area_codes() {
    assert_eq!(block(&"\x1b[7ox".repeat(33)).frame().bells, 1);
}

#[test]
fn an_area_defined_after_a_full_line_starts_on_the_next() {
    assert_eq!(
        block(&format!("\x1b[1o{}\x1b[ofield\x1b[?0;15;16h\x1b\x03", "L".repeat(80))).sent(),
        "\x02field\x03\x04"
    );
}

#[test]
fn numeric_and_alpha_areas_take_the_characters_of_table_5_6() {
    let typed = |kind: &str| block(&format!("\x1b[{kind}o\x1b[?0h")).keys("09+,-.aZ/ 5").text();
    check(
        typed,
        &[
            ("", "09+,-.aZ/ 5"),
            ("3", "09+,-.5"),
            ("4", "+,-.aZ/"),
            ("3;4", "09+,-.aZ/ 5"),
            ("1", ""),
            ("8", ""),
            ("2", "09+,-.aZ/ 5"),
        ],
    );
}

#[test]
fn a_right_justified_area_fills_from_its_last_cell() {
    check(|keys| form("5", "").keys(keys).text(), &[("1", "A  1B"), ("12", "A 12B"), ("1234", "A234B")]);
}

#[test]
fn protection_binds_the_host_too_but_only_in_block_mode_with_protect_set() {
    check(
        |modes| filled(&format!("{modes}\x1b[Gq")).text(),
        &[("", "AabcBxyz"), ("\x1b[?0l", "qabcBxyz"), ("\x1b[12h", "qabcBxyz")],
    );
}

#[test]
fn a_protected_area_rings_and_under_auto_tab_passes_the_cursor_on() {
    let tried = |at: &str| {
        let bench = form("", "").feed(at).keys("q");
        (bench.frame().bells, bench.cursor())
    };
    check(
        tried,
        &[
            ("\x1b[G", (1, (0, 0))),
            ("\x1b[?1h\x1b[G", (1, (0, 1))),
            ("\x1b[?1h\x1b[5G", (1, (0, 5))),
            ("\x1b[?1h\x1b[9;9H", (1, (0, 1))),
            ("\x1b[?1h\x1b[?1l\x1b[5G", (1, (0, 4))),
        ],
    );
}

#[test]
fn a_new_code_replaces_the_old_and_a_cleared_one_yields_to_the_area_before() {
    check(
        |codes| filled(codes).keys("q").text(),
        &[
            ("\x1b[5G\x1b[o", "Aabcqxyz"),
            ("\x1b[5G\x1b[u", "Aabcqxyz"),
            ("\x1b[u", "AabcBxyz"),
            ("\x1b[4G\x1b[u\x1b[5G", "AabcBxyz"),
            ("\x1b[1u\x1b[G", "qabcBxyz"),
            ("\x1b[2H\x1b[1u\x1b[H", "AabcBxyz"),
            ("\x1b[2H\x1b[2u\x1b[H", "qabcBxyz"),
        ],
    );
}

#[test]
fn the_32nd_code_of_a_line_holds_and_the_33rd_does_not() {
    let typed =
        |codes| block(&format!("{}\x1b[1o\x1b[?0h", "\x1b[ox".repeat(codes))).keys("q").text().contains('q');
    assert_eq!([31, 32].map(typed), [false, true]);
}

#[test]
fn protection_shows_only_while_it_is_honoured() {
    let shown = |modes: &str| [0, 1].map(|col| filled("").feed(modes).attrs(0, col));
    check(
        shown,
        &[("", ["protected", ""]), ("\x1b[?0l", ["", ""]), ("\x1b[12h", ["", ""]), ("\x1b[2u", ["", ""])],
    );
}

#[test]
fn an_area_defined_after_the_last_cell_scrolls_nothing() {
    check(|row| v400(format!("\x1b[{row};80Ha\x1b[o")).cursor(), &[("23", (23, 0)), ("24", (23, 79))]);
}
