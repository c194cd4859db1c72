//! The Visual 200 in character mode, in each of its four sets of codes.

use crate::bench::on;

#[test]
fn the_cursor_stops_at_the_edges() {
    assert_eq!(on("v200", "\x1bA\x1bD\x08").cursor(), (0, 0));
    assert_eq!(on("v200", "\x1bY7o\x1bB\x1bC").cursor(), (23, 79));
}

#[test]
fn an_address_past_the_last_row_keeps_the_row_and_past_the_last_column_means_the_last() {
    assert_eq!(on("v200", "\x1bY# \x1bY8~").cursor(), (3, 79));
}

#[test]
fn text_wraps_as_soon_as_column_80_is_written() {
    assert_eq!(on("v200", "x".repeat(80)).cursor(), (1, 0));
    assert_eq!(on("v200 auto-wrap=off", "x".repeat(80) + "y").text(), "x".repeat(79) + "y");
}

#[test]
fn the_bottom_scrolls_or_in_page_mode_goes_back_to_the_top() {
    assert_eq!(on("v200", "a\r\nb\x1bY7 \n").text(), "b");
    assert_eq!(on("v200 scroll-mode=page", "\x1bY7 \n").cursor(), (0, 0));
    assert_eq!(on("adm3a", "a\r\nb\x1b=7 \n").text(), "b");
}

#[test]
fn up_scroll_at_the_top_moves_the_page_down() {
    assert_eq!(on("v200", "a\x1bIb").text(), " b|a");
}

#[test]
fn tabs_are_preset_every_eight_columns_and_then_at_each() {
    assert_eq!(on("v200", "\t\t").cursor(), (0, 16));
    assert_eq!(on("v200", "\t".repeat(11)).cursor(), (0, 74));
    assert_eq!(on("v200", "\t\t\x1bz").cursor(), (0, 8));
    assert_eq!(on("v200", "\t\x1b2\r\t").cursor(), (0, 16));
    assert_eq!(on("v200", "\x1bgabc\x1b1\r\t").cursor(), (0, 3));
}

#[test]
fn an_erase_spares_the_background_and_a_clear_does_not() {
    let after = |command| on("v200", format!("ab\x1b4cd\x1b3ef\r\ngh\x1bY !\x1b{command}")).text();
    assert_eq!(["f", "K", "J", "w"].map(after), ["a cdef|gh", "a cd|gh", "a cd", "  cd"]);
    assert_eq!(["t", "x", "y", "v"].map(after), ["|gh", "a|gh", "a", ""]);
    assert_eq!(on("v200", "a\x1bu").attrs(23, 79), "dim");
}

#[test]
fn lines_and_characters_are_inserted_and_deleted() {
    assert_eq!(on("v200", "a\r\nb\x1bLc").text(), "a|c|b");
    assert_eq!(on("v200", "a\r\nb\x1bH\x1bM").text(), "b");
    assert_eq!(on("v200", "abc\r\x1biX\x1bjY").text(), "XYbc");
    assert_eq!(on("v200", "abc\x1b4d\r\x1bO").text(), "bc d");
}

#[test]
fn intensity_security_line_drawing_and_the_blinking_line_show() {
    let screen = "\x1bFs``d``l\r\na\x1bG\x1b4bg\x1b3\x1bFa\x1bGfg\x1bFa\r\ne``c``m\x1bG\r\npin \x1ba1234\x1bb\r\n\x1bsblink";
    on("v200", screen).snapshot("v200-attributes");
}

#[test]
fn padding_and_unknown_commands_draw_nothing_and_a_second_lead_in_starts_afresh() {
    assert_eq!(on("v200", "a\0\x7f\x1b!b\x1b\x1bDc").text(), "ac");
}

#[test]
fn the_cursor_identity_and_status_are_reported() {
    assert_eq!(on("v200", "\x1bY%*\x1br\x1bZ").sent(), "%*\x1b/K");
    assert_eq!(on("adm3a", "\x1b=%*\x1br").sent(), "%*\r");
    assert_eq!(on("hz1500", "~\x11(#~\x05").sent(), "(c\r");
    let status = on("v200", "\x1be").sent();
    assert!(status.len() == 11 && status.bytes().all(|code| (b' '..=b'~').contains(&code)));
}

#[test]
fn half_duplex_echoes_and_holds_a_report_until_the_turn_around_code() {
    assert_eq!(on("v200 duplex=half", "").keys("hi").text(), "hi");
    let asked = on("v200 duplex=half end-of-message=etx", "\x1bZ");
    assert_eq!(asked.sent(), "");
    assert_eq!(asked.feed("\x03").sent(), "\x1b/K\r");
}

#[test]
fn each_mode_has_its_own_cursor_keys() {
    let sent = |model| on(model, "").keys("<up><down><right><left><home>").sent();
    assert_eq!(sent("v200"), "\x1bA\x1bB\x1bC\x1bD\x1bH");
    assert_eq!(sent("adds520"), "\x1a\n\x06\x15\x01");
    assert_eq!(sent("adm3a"), "\x0b\n\x0c\x08\x1e");
    assert_eq!(sent("hz1500"), "~\x0c~\x0b\x10\x08");
}

#[test]
fn the_keypad_and_function_keys_send_figure_3_3() {
    assert_eq!(on("v200", "").keys("<keypad-7><enter><f0><f3><f13>").sent(), "7\r\x1bP\x1b \x1b*");
    assert_eq!(on("v200", "\x1b=").keys("<keypad-7><enter>").sent(), "\x1b?w\x1b?M");
}

#[test]
fn a_locked_keyboard_sends_nothing_until_it_is_unlocked_or_reset() {
    for (model, lock, unlock) in [
        ("v200", "\x1bh", "\x1bl"),
        ("adds520", "\x04", "\x02"),
        ("adm3a", "\x0f", "\x0e"),
        ("hz1500", "~\x15", "~\x06"),
    ] {
        assert_eq!(
            on(model, lock).keys("a").feed(unlock).keys("b").feed(lock).keys("c<reset>d").sent(),
            "bd"
        );
    }
}

#[test]
fn local_mode_sends_nothing_and_caps_only_sends_no_lower_case() {
    let local = on("v200", "").keys("<local>hi");
    assert_eq!((local.text(), local.sent()), ("hi".into(), "".into()));
    assert_eq!(on("v200 caps-only=on", "").keys("a1").sent(), "A1");
}

#[test]
fn the_adds_mode_homes_at_the_bottom_and_addresses_each_axis() {
    assert_eq!(on("adds520", "\x01").cursor(), (23, 0));
    assert_eq!(on("adds520 scroll-mode=page", "\x01\x1a").cursor(), (23, 0));
    assert_eq!(on("adds520", "\x0bE\x10\x42").cursor(), (5, 42));
}

#[test]
fn the_adm3a_moves_up_and_right_only_in_page_mode() {
    assert_eq!(on("adm3a", "\x1b=%%\x0b\x0c").cursor(), (4, 6));
    assert_eq!(on("adm3a scroll-mode=scroll", "\x1b=%%\x0b\x0c").cursor(), (5, 5));
}

#[test]
fn any_byte_is_a_hazeltine_coordinate() {
    assert_eq!(on("hz1500", "~\x11\x13\x11").cursor(), (17, 19));
    assert_eq!(on("hz1500", "~\x11~~").cursor(), (23, 30));
}

#[test]
fn the_rear_switches_change_what_return_and_space_do() {
    assert_eq!(on("v200 auto-lf=on", "a\rb").text(), "a|b");
    assert_eq!(on("adm3a space-over-data=on", "abc\r x\n").text(), "axc");
    assert_eq!(on("v200 reverse-video=on", "").attrs(5, 5), "reverse");
    assert_eq!(on("v200 charset=swedish", "[\\]").text(), "ÄÖÅ");
}

#[test]
fn hold_screen_lets_a_line_or_a_page_through() {
    let lines: String = (0..60).map(|n| format!("{n}\r\n")).collect();
    let held = on("v200", format!("\x1b[{lines}"));
    assert_eq!(held.line(0), "0");
    let line = held.keys("<scroll>");
    assert_eq!(line.line(0), "1");
    assert_eq!(line.keys("<shift-scroll>").line(0), "25");
}

#[test]
fn the_printer_copies_prints_transparently_and_prints_the_page() {
    let copy = on("v200", "a\x1b^b\r\n\x1b_c");
    assert_eq!((copy.text(), copy.printed()), ("ab|c".into(), "b\r\n".into()));
    let transparent = on("v200", "a\x1bWb\x1bv\x1bXc");
    assert_eq!((transparent.text(), transparent.printed()), ("ac".into(), "b\x1bv".into()));
    assert_eq!(on("v200", "one  \r\ntwo\x1b]").printed(), "one\r\ntwo");
    assert_eq!(on("hz1500", "~5x~?y").printed(), "x");
}

#[test]
fn a_tab_off_the_end_of_the_bottom_line_scrolls() {
    let bench = on("v200", "top\x1bY7o\t");
    assert_eq!((bench.text(), bench.cursor()), ("".into(), (23, 8)));
}
