//! The alphagraphics cursor and its margins (6.6.6), as an inquiry (6.8) reports them.

use super::*;

#[test]
fn controls_and_the_cursor_keys_sequences_move_by_cells() {
    let moves = [
        ("\x08", -1, 0),
        ("\t", 1, 0),
        ("\n", 0, -1),
        ("\x0b", 0, 1),
        ("\x1b\n", 0, -1),
        ("ab", 2, 0),
        ("\x1b[A", 0, 1),
        ("\x1b[2B", 0, -2),
        ("\x1b[3C", 3, 0),
        ("\x1b[2D", -2, 0),
        ("\0\x7f\x0f\x01", 0, 0),
    ];
    for (size, width, height) in [("", 10, 12), ("\x1b2", 30, 36)] {
        for (code, x, y) in moves {
            let place = report(LETTERING, 101 + x * width, 150 + y * height);
            assert_eq!(inquired(&(write_at(101, 150) + size + code)), place, "{size:?} {code:?}");
        }
    }
}

#[test]
fn the_cursor_keys_move_it_off_line() {
    let moved = direct(&write_at(100, 100)).keys("<local><up><right><right><local>");
    assert_eq!(moved.feed("\x1b\x05").sent(), report(LETTERING, 120, 112));
}

#[test]
fn home_is_the_top_line_of_the_first_margin() {
    for home in ["\x19", "\x1b[H", "\x1b\x0c", "\x1b3\x1b\x0c"] {
        assert_eq!(
            inquired(&format!("{}\n\n{home}", write_at(50, 0))),
            report(LETTERING, 0, 293 - 12),
            "{home:?}"
        );
    }
    assert_eq!(inquired("\x1f"), report(LETTERING, 0, 293 - 12));
}

#[test]
fn cr_goes_to_the_margin_from_every_plotting_mode_and_us_stays() {
    for mode in ['\x1c', '\x1d', '\x1e', '\x1f'] {
        assert_eq!(inquired(&format!("{}{mode}\r", write_at(50, 60))), report(LETTERING, 0, 60));
        assert_eq!(inquired(&format!("{}{mode}\x1f", write_at(50, 60))), report(LETTERING, 50, 60));
    }
}

#[test]
fn each_size_has_the_columns_lines_and_second_margin_of_tables_6_2_and_6_3() {
    for (size, columns, lines, margin) in [(1, 76, 24, 38), (2, 38, 12, 19), (3, 25, 8, 12), (4, 19, 6, 9)] {
        let after = |text: &str, count: i32| {
            inquired(&format!("\x1f\x1b{}\x19{}", size - 1, text.repeat(count as usize)))
        };
        let (width, height) = (10 * size, 12 * size);
        assert_eq!(after("x", columns + 1), report(LETTERING, width, 293 - 2 * height));
        assert_eq!(after("\n", lines - 1), report(LETTERING, 0, 293 - lines * height));
        assert_eq!(after("\n", lines), report(SECOND_MARGIN, margin * width, 293 - height));
        assert_eq!(after("x\r\n", lines + 1), report(SECOND_MARGIN, margin * width, 293 - 2 * height));
        assert_eq!(after("\n", 2 * lines), report(LETTERING, 0, 293 - height));
    }
}

#[test]
fn a_line_feed_changes_margin_only_below_the_bottom_row_and_keeps_its_column() {
    assert_eq!(inquired(&(write_at(30, 12) + "\n")), report(LETTERING, 30, 0));
    assert_eq!(inquired(&(write_at(30, 11) + "\n")), report(SECOND_MARGIN, 410, 281));
    assert_eq!(inquired(&(write_at(30, 11) + "\n\x1d")), report('#', 410, 281));
}

#[test]
fn only_a_level_character_that_does_not_fit_starts_a_new_line() {
    assert_eq!(inquired(&(write_at(758, 100) + "x")), report(LETTERING, 767, 100));
    assert_eq!(inquired(&(write_at(759, 100) + "x")), report(LETTERING, 10, 88));
    assert_eq!(inquired(&(write_at(759, 100) + "\x1b/4ex")), report(LETTERING, 749, 100));
}

#[test]
fn the_cell_is_chosen_by_a_setting_or_a_parameter() {
    for (cell, bytes, width, height) in [
        ("9x10", "", 9, 10),
        ("7x9", "", 7, 9),
        ("10x12", "\x1b/3h", 9, 10),
        ("7x9", "\x1b/3l", 10, 12),
        ("7x9", "\x1b8", 10, 12),
    ] {
        let model = format!("v102-graphics graphics-scale=direct graphics-cell={cell}");
        let sent = on(&model, format!("{}{bytes}\t\x0b\x1b\x05", write_at(0, 0))).sent();
        assert_eq!(sent, report(LETTERING, width, height), "{cell} {bytes:?}");
    }
}

#[test]
fn a_scaled_report_gives_back_the_hosts_address_or_else_the_first_that_means_the_dot() {
    assert_eq!(tek(&(write_at(401, 402) + "\x1b\x05")).sent(), report(LETTERING, 401, 402));
    for (right, up) in [(1, 1), (2, 2), (3, 3)] {
        let first = |dot: i32, eighths: i32| (0..).find(|address| address * eighths / 8 == dot).unwrap();
        let bytes = format!("\x1b/3h\x1b/1h{}\x1b/1l\x1b\x05", write_at(300 + right, 150 + up));
        assert_eq!(tek(&bytes).sent(), report(LETTERING, first(300 + right, 6), first(150 + up, 3)));
    }
}

#[test]
fn a_report_ends_with_the_trailers_that_are_not_nul() {
    for (first, second, end) in [("LF", "ETX", "\n\x03"), ("NUL", "ETX", "\x03"), ("NUL", "NUL", "")] {
        let model = format!("v102-graphics first-trailer={first} second-trailer={second}");
        assert_eq!(on(&model, "\x1d!b#D\x1b\x05").sent(), format!("!#$!\"{end}"));
    }
}

#[test]
fn the_automatic_turn_around_code_follows_the_trailers() {
    let sent = on("v102-graphics auto-turnaround=on turnaround=etx", line(&[(8, 8)]) + "\x1b\x05").sent();
    assert_eq!(sent, report(PLOTTING, 8, 8) + "\x03");
}
