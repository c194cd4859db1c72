//! Each guess, with the modern program that needs it and the period host that it must leave alone.
//!
//! What the period host gets is its manual's result. `stray.rs` and `last_cell.rs` have more of the two largest.

use crate::bench::on;

/// The screen's text with the guesses, and under `strict`.
fn both(model: &str, stream: &str) -> [String; 2] {
    ["off", "on"].map(|strict| on(&format!("{model} strict={strict}"), stream).text())
}

#[test]
fn text_after_hold_screen_is_text() {
    for text in ["HELLO", "10 PRINT A", "10PRINT", "5Key", "A", "Done", "2 items", "6n", "15min", "?help"] {
        assert_eq!(both("v200", &format!("\x1b[{text}")), [text; 2]);
    }
}

#[test]
fn a_wyses_row_address_keeps_the_text_after_it() {
    assert_eq!(on("wy60", "\x1b[5Key").line(21), "Key");
    assert_eq!(on("wy60", "\x1b[1Go").line(17), "Go");
}

#[test]
fn an_echoed_function_key_takes_no_text_with_it() {
    for model in ["v200", "vt52"] {
        for (key, text) in [('P', "INVALID KEY"), ('(', "ABORTED"), ('(', "BAD"), (')', "0 FOUND")] {
            assert_eq!(on(model, format!("\x1b{key}{text}\x07")).text(), text);
            assert_eq!(on(model, format!("\x1b[m\r\n\x1b{key}{text}\x07")).line(1), text);
        }
    }
}

#[test]
fn a_number_and_a_bell_after_print_page_lose_no_job() {
    let bench = on("v200", "ab\x1b]12\x07");
    assert_eq!((bench.printed(), bench.text()), ("ab".into(), "ab12".into()));
}

#[test]
fn a_doubtful_sequence_counts_before_another_or_from_a_modern_host_until_a_clear() {
    assert_eq!(both("v200", "\x1b[H\x1b[Ja"), ["a", "HJa"]);
    assert_eq!(both("v200", "\x1b(B\x1b[ma\x1b[m\x1b(Bb"), ["ab", "BmamBb"]);
    assert_eq!(on("v200", "\x1b[?2004ha\x1b[5;10Hb").text(), "ab");
    assert_eq!(on("v200", "\x1b[?2004h\x1bv\x1b[HELLO").text(), "HELLO");
    assert_eq!(on("vt52", "\x1b[?2004h\x1bH\x1bJ\x1b[HELLO").text(), "HELLO");
}

#[test]
fn strict_takes_no_stray_sequence_and_no_tilde() {
    assert_eq!(both("v200", "\x1b[1ma"), ["a", "1ma"]);
    assert_eq!(both("hz1500", "\x1b[m~/a"), ["~/a", "[ma"]);
    assert_eq!(on("hz1500", "~/a~?").printed(), "a");
}

#[test]
fn only_the_very_next_command_shows_that_rows_count_from_the_page() {
    let later = on("tvi924", "TITLE\x1b_!6\x1aone\r\n\x1b=! A");
    assert_eq!(later.text(), "TITLE|one|A");
    assert_eq!(later.feed("\x1b=6 \x1a").text(), "TITLE");
    assert_eq!(both("tvi924", "\x1b_!6\x1b=! A"), ["|A", "||A"]);
    assert_eq!(on("tvi924", "\x1b_!6x\x1b=! A").text(), "|x|A");
}

#[test]
fn the_normal_attribute_ends_a_field_whatever_came_before() {
    for model in ["wy50", "tvi950", "tvi925 strict=on"] {
        let bench = on(model, "\x1bG0\x1a\x1b= *\x1bG0\x1b=  \x1bG4FIELD");
        let reversed = bench.frame().spans.into_iter().filter(|span| span.attrs.contains(&"reverse"));
        assert_eq!(reversed.map(|span| span.len).sum::<usize>(), 9, "{model}");
    }
}

#[test]
fn only_ncurses_start_on_a_televideo_makes_the_normal_attribute_take_no_cell() {
    assert_eq!(both("tvi925", "\x1bG0\x1aa\x1bG0b"), ["ab", "a b"]);
    assert_eq!(both("tvi925", "\x1aa\x1bG0b"), ["a b"; 2]);
    assert_eq!(both("wy50", "\x1bG0\x1aa\x1bG0b"), ["a b"; 2]);
}

#[test]
fn the_950_drops_a_percent_only_straight_after_line_drawing() {
    assert_eq!(both("tvi950", "\x1b$\x1b%%a"), ["a", "%a"]);
    assert_eq!(both("tvi950", "\x1b%%\x1b$\x1b%5%"), ["%5%"; 2]);
}

#[test]
fn the_viewpoint_goes_home_to_the_top_only_for_a_pick_host() {
    assert_eq!(on("viewpoint", "\x0b\x05\x01").cursor(), (0, 0));
    assert_eq!(on("viewpoint strict=on", "\x0b\x05\x01").cursor(), (23, 0));
    assert_eq!(on("viewpoint", "\x1bY%%\x01").cursor(), (23, 0));
}

#[test]
fn the_102_ends_an_attribute_as_later_terminals_do() {
    for (start, end, name) in [
        (1, 22, "bold"),
        (2, 22, "invisible"),
        (2, 28, "invisible"),
        (4, 24, "underline"),
        (5, 25, "blink"),
        (7, 27, "reverse"),
    ] {
        let stream = format!("\x1b[{start}m\x1b[{end}ma");
        assert_eq!([on("v102", &stream).attrs(0, 0), on("v102 strict=on", &stream).attrs(0, 0)], ["", name]);
    }
    assert_eq!(on("v102", "\x1b[1;7m\x1b[27;24;4;38;5;22ma").attrs(0, 0), "bold underline");
    assert_eq!(on("v400", "\x1b[7m\x1b[27ma").attrs(0, 0), "reverse");
}

#[test]
fn vt52_mode_inserts_and_deletes_lines_for_vim() {
    assert_eq!(both("vt52", "a\x1bL"), ["|a", "a"]);
    assert_eq!(both("vt52", "a\x1bM"), ["", "a"]);
}

#[test]
fn xterms_ways_in_and_out_of_graphics_are_a_guess() {
    assert_eq!(both("v102-graphics", "\x1b[?38ha"), ["", "a"]);
    assert_eq!(both("v102-graphics", "\x1f\x1b\x03a"), ["a", ""]);
    assert_eq!(both("v102-graphics", "\x1f\x18a"), ["a"; 2]);
}

#[test]
fn a_visual_400s_printable_framing_code_is_obeyed_in_a_flood() {
    assert_eq!(on("v400 start-of-message=^", "a^b\r\n".repeat(100)).text(), ["ab"; 23].join("|"));
}

#[test]
fn a_plain_erase_keeps_the_colours_of_the_sco_console_but_under_strict() {
    let coloured =
        |strict| on(&format!("scoansi strict={strict}"), "\x1b[44m\x1b[m\x1b[K").frame().colours.len();
    assert_eq!(["off", "on"].map(coloured), [1, 0]);
}
