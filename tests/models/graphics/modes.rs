//! The ways in and out of graphics, and what the board leaves to the terminal.

use super::*;

#[test]
fn each_mode_has_a_control_code_which_may_follow_esc() {
    // As an address this is 1, 1 and then 4, 1; as increments, a step east and one north.
    let probe = " a AD";
    for (from, lead) in [("", ""), ("", "\x1b"), ("\x1f", ""), ("\x1f", "\x1b"), ("\x1b[?2l", "\x1b")] {
        assert_eq!(lit(&format!("{from}{lead}\x1c{probe}")), [(1, 1), (4, 1)]);
        assert_eq!(lit(&format!("{from}{lead}\x1d{probe}")), [(1, 1), (2, 1), (3, 1), (4, 1)]);
        assert_eq!(inquired(&format!("{from}{lead}\x1e{probe}")), report(PLOTTING, 1, 282));
        assert_eq!(inquired(&format!("{from}{lead}\x1f{probe}")), report(LETTERING, 50, 281));
    }
}

#[test]
fn can_and_xterms_sequences_return_to_the_text_from_every_mode() {
    for mode in ["\x1c", "\x1d", "\x1e", "\x1f", "\x1b\x1a", "\x1b[?38h"] {
        for exit in ["\x18", "\x1b\x18", "\x1b\x03", "\x1b[?38l"] {
            assert_eq!(tek(&format!("a{mode}x{exit}b")).text(), "ab", "{mode:?} {exit:?}");
        }
    }
}

#[test]
fn other_ansi_modes_do_not_leave_graphics_and_xterms_way_in_keeps_the_mode() {
    assert_eq!(tek("\x1f\x1b[?25lx").text(), "");
    assert_eq!(inquired("\x1d!h!\\\x1b[?38h"), report(PLOTTING, 60, 40));
}

#[test]
fn the_text_cursor_shows_only_in_alphanumeric_mode() {
    let shows = ["", "\x1d", "\x1f", "\x1d\x18"].map(|bytes| tek(bytes).frame().cursor.visible);
    assert_eq!(shows, [true, false, false, true]);
}

#[test]
fn the_bell_rings_in_every_mode() {
    assert_eq!(tek("\x07\x1c\x07\x1d\x07\x1e\x07\x1f\x07\x1b\x1a\x07").frame().bells, 6);
}

#[test]
fn si_can_esc_or_a_mode_cancels_a_sequence() {
    for cancel in ["\x0f", "\x18", "\x1b`", "\x1c", "\x1d", "\x1e", "\x1f"] {
        assert_eq!(lit(&format!("\x1b/1;1;5;5{cancel}y")), [], "{cancel:?}");
    }
    assert_eq!(inquired("\x1f\x1b\x0f3"), report(LETTERING, 10, 281));
    assert_eq!(tek("\x1f\x1b/1\x18y").text(), "y");
}

#[test]
fn padding_inside_a_sequence_is_skipped() {
    assert_eq!(lit("\x1d\x1b\0\x7f\x1b/1\0 2;\r\n3\x7f;1;1y"), [(12, 3)]);
}

#[test]
fn a_sequence_may_come_a_byte_at_a_time() {
    let bytes = "\x1b/12;3;1;1y\x1b+A#\x1c!p!@";
    assert_eq!(
        bytes.bytes().fold(direct(""), |bench, byte| bench.feed([byte])).dots(),
        [(0, 0), (12, 3), (32, 48)]
    );
}

#[test]
fn esc_question_mark_is_no_address_outside_vector_and_point_mode() {
    assert_eq!(inquired("\x1d ` @\x1f\x1b?\x1d!@"), report(PLOTTING, 0, 32));
}

#[test]
fn the_terminal_keeps_its_own_sequences() {
    for bytes in [
        "a\x1b[3;4Hb\x1b7\x1bDc\x1bEd\x1bMe\x1b8f",
        "a\x1b[?2l\x1bB\x1bCb\x1bAc\x1bY##d",
        "é\u{301}\x1b]0;title\x07e\u{301}",
        "\x1b[?2l\x1b[1mab\x1b[2;2Hc",
        "\x1b[5ia\x1b[4ib",
    ] {
        let [with, without] =
            ["v102-graphics", "v102"].map(|model| on(&format!("{model} encoding=utf8"), bytes));
        assert_eq!((with.text(), with.printed()), (without.text(), without.printed()), "{bytes:?}");
    }
}

#[test]
fn in_vt52_mode_a_boards_sequence_is_not_taken_for_stray_ansi() {
    assert_eq!(inquired("\x1b[?2l\x1f\x1b[2C"), report(LETTERING, 20, 281));
}

#[test]
fn a_reset_clears_the_plane_and_the_text_and_recalls_the_settings() {
    let used = || tek("a\x1b/1h\x1b/0;0;9;9y\x1b/1d");
    for reset in [used().feed("\x1bc"), used().feed("\x1b[2;1y"), used().feed("\x1d").keys("<reset>")] {
        let after = reset.feed(format!("b\x1c{}", at(40, 40)));
        assert_eq!((after.text().as_str(), after.dots()), ("b", vec![(30, 15)]));
    }
}

#[test]
fn a_clear_erases_the_plane_each_time_and_homes_the_text_cursor() {
    let after = direct("\r\nab\x1b/0;0;9;9y\x1b\x0c\x1c!p!@\x1b\x0c\x1b\x0c\x1c a A\x18c");
    assert_eq!((after.text().as_str(), after.dots()), ("c", vec![(1, 1)]));
}

#[test]
fn the_display_mode_says_whether_text_shows_in_graphics_and_so_whether_it_is_cleared() {
    let text = |mode, then| on(&format!("v102-graphics display-mode={mode}"), format!("hi\x1d{then}")).text();
    assert_eq!(["auto", "graphics", "alphanumeric", "both"].map(|mode| text(mode, "")), ["", "", "hi", "hi"]);
    assert_eq!([text("auto", "\x1b\x0c\x18"), text("both", "\x1b\x0c\x18")], ["hi", ""]);
}

#[test]
fn a_trace_tells_the_boards_codes_that_draw_nothing_from_unknown_ones() {
    let known = [
        ("\0", "Padding"),
        ("\x0f", "Padding"),
        ("\x11", "Flow On"),
        ("\x13", "Flow Off"),
        ("\x1b+#", "Padding"),
        ("\x1b[?38h", "Padding"),
        ("\x1b/1p", "CursorMove"),
        ("\x1b/2p", "Pass"),
        ("\x1b/3p", "Transparent"),
        ("\x1b/f", "LoadCrosshair"),
    ];
    let unknown = ["\x01", "\x1b+z", "\x1b/0p", "\x1b/4p", "\x1b/8e", "\x1b/4d", "\x1b/z"]
        .map(|code| (code, "unknown"));
    for (code, name) in known.into_iter().chain(unknown) {
        let trace = String::from_utf8(visterm(&["trace"], &format!("\x1d{code}"))).unwrap();
        assert!(trace.trim_end().ends_with(name), "{trace}");
    }
}

#[test]
fn strings_and_sequences_with_intermediates_draw_nothing_in_any_chunking() {
    let strings =
        ["]0;Title\x07", "]2;ÜPA\x1b\\", "P1$qPA\x07A\x1b\\", "XPA\x1b\\", "^PA\x1b\\", "_P\x1dAB\x1b\\"];
    for mode in ["\x1c", "\x1d ` @", "\x1eP", "\x1f"] {
        for sequence in strings.into_iter().chain(["(B", ")0", "#8", " F", "%G", "$(B"]) {
            let (bytes, start) = (format!("\x1b{sequence}"), || on("v102-graphics encoding=utf8", mode));
            for after in [start().feed(&bytes), bytes.bytes().fold(start(), |bench, byte| bench.feed([byte]))]
            {
                assert_eq!(after.feed("\x1b/1h\x1c a A").dots(), [(1, 1)], "{mode:?} {sequence:?}");
            }
        }
    }
}

#[test]
fn a_way_out_of_graphics_works_inside_a_string() {
    for exit in ["\x18", "\x1b\x03"] {
        assert_eq!(tek(&format!("\x1f\x1b]0;title{exit}b")).text(), "b");
    }
}

#[test]
fn unlock_ends_a_string_in_graphics_and_shows_what_it_swallowed() {
    assert_eq!(tek("\x1f\x1b]lost").keys("<unlock>").feed("!").text(), "lost!");
}
