//! Cursor movement and addressing (4.2), and the switches that bear on them (3.1.2).

use super::*;

const SCROLL: &str = "scroll-mode=scroll";
const PAGE: &str = "scroll-mode=page";

#[test]
fn each_move_goes_one_step() {
    let after = |step| all("", &format!("<5,10>{step}"), cursor);
    assert_eq!(["<up>", "<down>", "<right>", "<left>"].map(after), [(4, 10), (6, 10), (5, 11), (5, 9)]);
    assert_eq!(["\x08", "\n", "\r", "<up-scroll>"].map(after), [(5, 9), (6, 10), (5, 0), (4, 10)]);
    assert_eq!(all(SCROLL, "<22,78><down><right>", cursor), (23, 79));
    assert_eq!(all(PAGE, "<22,78><down><right>", cursor), (23, 79));
}

#[test]
fn a_modes_own_control_codes_mean_nothing_in_the_others() {
    let after = |code| each(PAGE, &format!("<5,10>{code}"), cursor);
    let still = (5, 10);
    assert_eq!(after("\x01"), [still, (0, 0), still, still]);
    assert_eq!(after("\x06"), [still, (5, 11), still, still]);
    assert_eq!(after("\x15"), [still, (5, 9), still, still]);
    assert_eq!(after("\x1a"), [still, (4, 10), still, (0, 0)]);
    assert_eq!(after("\x0c"), [still, (0, 0), still, (5, 11)]);
    assert_eq!(after("\x1e"), [still, still, still, (0, 0)]);
    assert_eq!(after("\x0b\0"), [still, (0, 10), still, (4, 10)]);
    assert_eq!(after("\x10\0"), [still, (5, 0), (5, 11), still]);
}

#[test]
fn home_is_the_bottom_line_when_the_adds_and_adm3a_modes_scroll() {
    assert_eq!(each(SCROLL, "<5,10><home>", cursor), [(0, 0), (23, 0), (0, 0), (23, 0)]);
    assert_eq!(all(PAGE, "<5,10><home>", cursor), (0, 0));
}

#[test]
fn only_the_adds_mode_goes_up_from_the_top() {
    assert_eq!(each("", "<0,3><up>", cursor), [(0, 3), (23, 3), (0, 3), (0, 3)]);
}

#[test]
fn down_from_the_bottom_scrolls_or_wraps_only_in_the_adds_and_adm3a_modes() {
    let script = "a\r\nb<23,3><down>";
    assert_eq!(each(SCROLL, script, screen), ["a|b @23,3", "b @23,3", "a|b @23,3", "b @23,3"]);
    assert_eq!(each(PAGE, script, screen), ["a|b @23,3", "a|b @0,3", "a|b @23,3", "a|b @0,3"]);
}

#[test]
fn right_from_the_margin_wraps_in_the_adds_and_hazeltine_modes_under_auto_wrap() {
    assert_eq!(each("", "<22,79><right>", cursor), [(22, 79), (23, 0), (23, 0), (22, 79)]);
    assert_eq!(each("", "a<23,79><right>", screen), ["a @23,79", " @23,0", "a @23,79", "a @23,79"]);
    assert_eq!(all("auto-wrap=off", "<5,79><right>", cursor), (5, 79));
}

#[test]
fn left_from_the_margin_wraps_in_the_adds_and_hazeltine_modes() {
    assert_eq!(each("", "<5,0><left>", cursor), [(5, 0), (4, 79), (4, 79), (5, 0)]);
    assert_eq!(each("", "<left>", cursor), [(0, 0), (23, 79), (0, 0), (0, 0)]);
}

#[test]
fn a_line_feed_at_the_bottom_scrolls_or_in_page_mode_goes_to_the_top() {
    let script = "a\r\nb<23,3>\n";
    assert_eq!(all(SCROLL, script, screen), "b @23,3");
    assert_eq!(each(PAGE, script, screen), ["a|b @0,3", "a|b @0,3", "a|b @0,3", "b @23,3"]);
}

#[test]
fn up_scroll_at_the_top_moves_the_page_down() {
    assert_eq!(all("", "a<23,0>z<0,1><up-scroll>b", screen), " b|a @0,2");
}

#[test]
fn text_wraps_as_soon_as_column_80_is_written() {
    let line = "x".repeat(79);
    assert_eq!(all("", &line, cursor), (0, 79));
    assert_eq!(all("", &format!("{line}y"), cursor), (1, 0));
    assert_eq!(all("", &format!("<right>{line}abc"), screen), format!(" {line}|abc @1,3"));
    assert_eq!(all("auto-wrap=off", &format!("{line}abc"), screen), format!("{line}c @0,79"));
}

#[test]
fn the_adm3a_moves_up_and_right_by_control_code_only_in_page_mode() {
    assert_eq!(on("adm3a", "\x1b=%%\x0b\x0c").cursor(), (4, 6));
    assert_eq!(on("adm3a scroll-mode=scroll", "\x1b=%%\x0b\x0c").cursor(), (5, 5));
    assert_eq!(run("adm3a scroll-mode=scroll", "<5,5><up><right>").cursor(), (4, 6));
}

#[test]
fn every_row_and_column_has_an_address() {
    for (row, col) in (0..80).map(|col| (col % 24, col)) {
        assert_eq!(all("", &format!("<9,9><{row},{col}>"), cursor), (row, col));
    }
}

#[test]
fn an_address_past_the_last_row_keeps_the_row_and_past_the_last_column_means_the_last() {
    assert_eq!(on("v200", "\x1bY# \x1bY8p").cursor(), (3, 79));
    assert_eq!(on("v200", "\x1bY# \x1bY~~").cursor(), (3, 79));
}

#[test]
fn any_byte_is_a_hazeltine_coordinate() {
    let at = |pair| on("hz1500", format!("x~\x11{pair}")).cursor();
    assert_eq!(["\x13\x11", "``", "\x7f7", "!A"].map(at), [(17, 19), (0, 0), (23, 31), (1, 33)]);
    assert_eq!(["~~", "P\x18", "_\0"].map(at), [(23, 30), (23, 79), (0, 79)]);
}

#[test]
fn the_adds_vertical_address_repeats_every_32_codes() {
    let rows = (0..24).chain(8..16).cycle();
    for (code, row) in (0..128).zip(rows) {
        assert_eq!(run("adds520", "<3,7>").feed([0x0b, code]).cursor(), (row, 7));
    }
}

#[test]
fn the_adds_horizontal_address_is_two_decimal_digits() {
    let units = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0];
    let cols = (0..80).step_by(10).flat_map(|tens| units.map(|unit| tens + unit));
    for (code, col) in (0..128).zip(cols) {
        assert_eq!(run("adds520", "<3,7>").feed([0x10, code]).cursor(), (3, col));
    }
}

#[test]
fn auto_line_feed_makes_a_return_start_a_new_line() {
    for mode in ["v200", "adds520", "hz1500"] {
        assert_eq!(on(&format!("{mode} auto-lf=on"), "a\rb").text(), "a|b");
    }
}

#[test]
fn space_over_data_lasts_from_a_return_to_the_next_line_feed() {
    let after = |script| run("adm3a space-over-data=on", script).text();
    assert_eq!(["abc\r x", "abc<home> x", "abc\r\n<home> x"].map(after), ["axc", " xc", " xc"]);
    assert_eq!(all("", "abc\r x", text), " xc");
    assert_eq!(all("", "abc\r<graphics> X", text), " Xc");
}
