//! The Heath 19, by Heath's listing "H19 Terminal Firmware".

use crate::bench::{Bench, fed, on, table};

#[test]
fn the_cursor_moves_and_stops_at_the_edges() {
    table(
        "h19",
        "\x1bY%%",
        Bench::cursor,
        &[
            ("\x1bA", (4, 5)),
            ("\x1bB", (6, 5)),
            ("\x1bC", (5, 6)),
            ("\x1bD", (5, 4)),
            ("\x1bH\x1bA\x1bD\x08", (0, 0)),
            ("\x1bI", (4, 5)),
            ("\x1bY8!", (5, 1)),
            ("\x1bY!~", (1, 79)),
            ("\x1bY!\x18", (1, 5)),
            ("\x1bY8\x18", (5, 5)),
            ("\x1bY\x18\x1b\x1bA", (4, 5)),
            ("\x1bj\x1bH\x1bk", (5, 5)),
            ("\t", (5, 8)),
            ("\x1bY h\t", (0, 73)),
            ("\x1bY ox", (1, 0)),
            ("\x1bw\x1bY oxx", (0, 79)),
            ("\x1bw\x1bv\x1bY ox", (1, 0)),
            ("\x1bx8\r", (6, 0)),
            ("\x1bx9\n", (6, 0)),
            ("\x1bx8\x1bx9\x1by8\x1by9\n", (6, 5)),
        ],
    );
}

#[test]
fn it_erases_and_edits_alike_in_both_modes() {
    for (heath, ansi, text) in [
        ("Ex", "[2Jx", "x"),
        ("J", "[J", "abc|d"),
        ("b", "[1J", "|  f|ghi"),
        ("K", "[K", "abc|d|ghi"),
        ("o", "[1K", "abc|  f|ghi"),
        ("l", "[2K", "abc||ghi"),
        ("Lx", "[Lx", "abc|x|def|ghi"),
        ("Mx", "[Mx", "abc|xhi"),
        ("N", "[P", "abc|df|ghi"),
        ("@x\x1bOy", "[4hx\x1b[4ly", "abc|dxyf|ghi"),
        ("H\x1bI", "[H\x1bM", "|abc|def|ghi"),
        ("j\x1bH\x1bkx", "[s\x1b[H\x1b[ux", "abc|dxf|ghi"),
        ("Fa\x1bGa", "[10ma\x1b[11ma", "abc|d─a|ghi"),
        ("zx", "[zx", "x"),
    ] {
        for command in [format!("\x1b{heath}"), format!("\x1b<\x1b{ansi}")] {
            assert_eq!(fed("h19", format!("abc\r\ndef\r\nghi\x1bY!!{command}")).text(), text, "{command:?}");
        }
    }
}

#[test]
fn reverse_video_is_its_only_attribute() {
    table(
        "h19",
        "",
        |bench| bench.attrs(0, 0),
        &[
            ("\x1bpx", "reverse"),
            ("\x1bp\x1bqx", ""),
            ("\x1b<\x1b[7mx", "reverse"),
            ("\x1b<\x1b[7m\x1b[mx", ""),
            ("\x1b<\x1b[1;7mx", ""),
        ],
    );
}

#[test]
fn it_has_33_graphics_characters() {
    let codes: String = (']'..='~').collect();
    assert_eq!(fed("z19", format!("\x1bF{codes}")).text(), "]●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶");
}

#[test]
fn ansi_mode_is_left_by_setting_mode_2() {
    table(
        "h19",
        "\x1b<",
        Bench::cursor,
        &[
            ("\x1b[3;4H\x1b[2A\x1b[3C", (0, 6)),
            ("\x1b[?2h\x1bY!!", (1, 1)),
            ("\x1b[?2l\x1b[2;2H", (1, 1)),
            ("x\x1b[20h\n", (1, 0)),
            ("\x1b[?7l\x1b[1;80Hxx", (0, 79)),
        ],
    );
    assert_eq!(fed("h19 emulation=ansi", "\x1b[2;2H").cursor(), (1, 1));
}

#[test]
fn the_25th_line_is_the_status_line_and_only_an_address_leaves_it() {
    let ask = |bench: &Bench| format!("{}/{}", bench.text(), bench.frame().status);
    table(
        "h19",
        "top\x1bx1\x1bj\x1bY8 25th",
        ask,
        &[
            ("", "top/25th"),
            ("\n\x1bA\x1bI\x1bB!", "top/25th!"),
            ("\x1bE", "top/"),
            ("\x1bD\x1bJ", "top/25t"),
            ("\x1bk\x1bE", "/25th"),
            ("\x1bY7 \n", "/25th"),
            ("\x1bk!\x1bx1", "top!/25th"),
            ("\x1by1", "top/"),
            ("\x1by1\x1bx1", "top/"),
            ("\x1b<\x1b[>1l\x1b[>1h\x1b[25;1HA", "top/A"),
        ],
    );
}

#[test]
fn the_cursor_is_hidden_and_the_keyboard_locked() {
    table("h19", "\x1bx5", |bench| bench.frame().cursor.visible, &[("", false), ("\x1by5", true)]);
    for (bytes, sent) in [("\x1b}", ""), ("\x1b}\x1b{", "a"), ("\x1b<\x1b[2h", "")] {
        assert_eq!(on("h19", bytes).keys("a").sent(), sent);
    }
}

#[test]
fn it_reports_the_cursor_and_what_it_is() {
    table(
        "h19",
        "\x1bY!#",
        Bench::sent,
        &[("\x1bn", "\x1bY!#"), ("\x1bZ", "\x1b/K"), ("\x1b<\x1b[6n", "\x1b[2;4R")],
    );
}

#[test]
fn hold_screen_lets_a_line_or_a_page_scroll_at_each_press() {
    let lines: String = (0..60).map(|number| format!("{number}\r\n")).collect();
    for start in ["\x1b[\r", "\x1bx3"] {
        let held = on("h19", format!("{start}{lines}"));
        assert_eq!(held.line(23), "23");
        let held = held.keys("<scroll>");
        assert_eq!(held.line(23), "24");
        assert_eq!(held.keys("<shift-scroll>").line(23), "48");
    }
    assert_eq!(on("h19", format!("\x1bx3\x1b\\{lines}")).line(22), "59");
    assert_eq!(on("h19", format!("\x1bx3{lines}")).keys("<unlock>").line(0), "37");
}

#[test]
fn the_keys_follow_the_modes() {
    for (bytes, keys, sent) in [
        ("", "<f1><f5><blue><red><white><f6>", "\x1bS\x1bW\x1bP\x1bQ\x1bR\x1bP"),
        ("\x1b<", "<f1><blue><up><delete-char><clear-page>", "\x1bOS\x1bOP\x1b[A\x1b[P\x1b[2J"),
        ("", "<keypad-8><shift-keypad-8><shift-keypad-1><enter>", "8\x1bA\x1bL\r"),
        ("\x1bt", "<keypad-8><shift-keypad-8><keypad-0>", "\x1bA80"),
        ("\x1bx6\x1bu", "<keypad-8>", "8"),
        ("\x1b=", "<keypad-8><keypad-period><enter><shift-keypad-5>", "\x1b?x\x1b?n\x1b?M\x1bH"),
        ("\x1bx7\x1b<", "<keypad-0>", "\x1bOp"),
        ("", "<insert-char>", "\x1b@"),
        ("\x1b@", "<insert-char>", "\x1bO"),
    ] {
        assert_eq!(on("h19", bytes).keys(keys).sent(), sent, "{bytes:?} {keys}");
    }
}

#[test]
fn it_transmits_the_page_and_the_25th_line_only_under_host_readback() {
    let page = "a\x1bF\x1bpa\x1bG\x1bqb";
    assert_eq!(fed("h19", format!("{page}\x1b#\x1bx1\x1b]\r")).sent(), "");
    table(
        "h19 host-readback=on",
        page,
        Bench::sent,
        &[
            ("\x1b#", format!("{page}{:1917}\r", "")),
            ("\x1b]\r", "\r".into()),
            ("\x1bx1\x1bY8 x\x1b]\r", format!("{:80}\r", "x")),
            ("\x1b<\x1b[p", format!("a\x1b[10m\x1b[7ma\x1b[11m\x1b[mb{:1917}\r", "")),
            ("\x1b<\x1b[q", "\r".into()),
        ],
    );
}

#[test]
fn the_scroll_keys_count_even_before_the_screen_is_full() {
    let lines: String = (0..80).map(|number| format!("{number}\r\n")).collect();
    for (keys, last) in [
        ("<scroll><scroll>".to_owned(), "25"),
        ("<scroll>".repeat(30), "53"),
        ("<scroll><shift-scroll>".to_owned(), "46"),
    ] {
        assert_eq!(on("h19", "\x1bx3").keys(&keys).feed(&lines).line(23), last, "{keys}");
    }
    assert_eq!(on("h19", "").keys("<scroll><shift-scroll>").feed(&lines).line(22), "79");
}

#[test]
fn a_typed_line_feed_is_not_held() {
    assert_eq!(on("h19", "\x1bx3\x1bY7 a").keys("<local><line-feed>").line(22), "a");
}

#[test]
fn one_ansi_command_sets_several_modes() {
    table(
        "h19",
        "\x1bw\x1b<\x1b[",
        Bench::cursor,
        &[("?2;7h\x1bY ox", (1, 0)), (">8;9h\r \n", (2, 0)), ("20;4h\x1b[4;20l \n", (1, 1))],
    );
}

#[test]
fn an_ansi_command_that_it_lacks_does_nothing() {
    for command in ["[?2J", "[?A", "[3G", "[2X", "[5n", "[1z", "[1u", "D", "c", "[>A"] {
        assert_eq!(
            fed("h19 emulation=ansi", format!("\nab\x08\x1b{command}")).frame(),
            fed("h19", "\nab\x08").frame(),
            "{command}"
        );
    }
}

#[test]
fn the_keypad_changes_mode_alike_in_both_modes() {
    for (bytes, sent) in [
        ("\x1b=\x1b>", "1\r-"),
        ("\x1bx7\x1by7", "1\r-"),
        ("\x1b<\x1b=", "\x1bOq\x1bOM-"),
        ("\x1b<\x1b=\x1b>", "1\r-"),
        ("\x1b<\x1b[>6h", "\x1b[L\r-"),
    ] {
        assert_eq!(fed("h19", bytes).keys("<keypad-1><enter><keypad-minus>").sent(), sent, "{bytes:?}");
    }
}

#[test]
fn the_shifted_keypad_is_the_cursor_and_editing_keys() {
    let keys: String = (1..=9).map(|digit| format!("<keypad-{digit}>")).collect();
    assert_eq!(
        on("h19 shifted-keypad=on", "").keys(&keys).sent(),
        "\x1bL\x1bB\x1bM\x1bD\x1bH\x1bC\x1b@\x1bA\x1bN"
    );
}

#[test]
fn nul_is_dropped_within_a_command_and_cancel_ends_one() {
    table(
        "h19",
        "",
        Bench::cursor,
        &[("\x1b\0Y\0!\0#", (1, 3)), ("\x1bx\x18a", (0, 1)), ("\x1br\x18a", (0, 1))],
    );
}

#[test]
fn a_tab_goes_to_the_last_stop_and_then_one_column_at_a_time() {
    table(
        "h19",
        "\x1bY ",
        Bench::cursor,
        &[("f\t", (0, 72)), ("g\t", (0, 72)), ("h\t\t", (0, 74)), ("o\t", (0, 79))],
    );
}

#[test]
fn a_line_feed_that_stands_for_a_line_end_does_so_only_between_commands() {
    table(
        "h19 receive-newline=lf",
        "a",
        Bench::cursor,
        &[("\n", (1, 0)), ("\x1bY!\n", (1, 79)), ("\x1b<\x1b[\nC", (1, 2))],
    );
}

#[test]
fn stray_ansi_leaves_no_litter_in_heath_mode() {
    assert_eq!(fed("h19", "a\x1b[0m\x1b]0;title\x07b").text(), "ab");
}

#[test]
fn the_last_cell_waits_for_an_address_past_changes_of_look() {
    table(
        "h19 last-cell=waits",
        "top\x1bY7o",
        |bench| bench.line(0),
        &[
            ("z\x1bq\x1by5\x1bH", "top"),
            ("\x1b<z\x1b[m\x1b[>5l\x1b[H", "top"),
            ("z\x07\x1bH", ""),
            ("za\x1bH", ""),
        ],
    );
}

#[test]
fn a_transmission_marks_only_true_graphics_and_ends_with_the_bell() {
    let bench = fed("h19 host-readback=on", "\x1bF]^\x1b#");
    assert_eq!((bench.sent(), bench.frame().bells), (format!("]\x1bF^\x1bG{:1918}\r", ""), 1));
}
