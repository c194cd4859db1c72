//! The Kaypro of 1984, by the Kaypro 10 User's Guide, pages 64 to 68, and at the edges by its ROM.

use crate::bench::{Bench, fed, on, table};

/// The command `letter` with coordinates, each plus 32.
fn at(letter: u8, coordinates: &[u8]) -> Vec<u8> {
    [0x1b, letter].into_iter().chain(coordinates.iter().map(|number| number + 32)).collect()
}

#[test]
fn the_cursor_moves_and_wraps_both_ways() {
    table(
        "kaypro",
        "\x1b=%%",
        Bench::cursor,
        &[
            ("", (5, 5)),
            ("\x08", (5, 4)),
            ("\x0c", (5, 6)),
            ("\x0b", (4, 5)),
            ("\n", (6, 5)),
            ("\r", (5, 0)),
            ("\t", (5, 8)),
            ("\x1e", (0, 0)),
            ("\x1e\x08\x0b", (0, 0)),
            ("\r\x08", (4, 79)),
            ("\x1b=%o\x0c", (6, 0)),
            ("\x1b=%ox", (6, 0)),
            ("\x1b=9!", (5, 5)),
            ("\x1b=!p", (5, 5)),
            ("\x1bB6\x1e\x1bC6", (5, 5)),
        ],
    );
}

#[test]
fn it_erases_inserts_and_deletes() {
    table(
        "kaypro",
        "ab\r\ncd\r\nef\x1b=!!",
        Bench::text,
        &[
            ("\x18", "ab|c|ef"),
            ("\x17", "ab|c"),
            ("\x1ax", "x"),
            ("\r\x1bEx", "ab|x|cd|ef"),
            ("\x1bRx", "ab|xf"),
            ("\x1bG\x1bAx", "ab|cx|ef"),
        ],
    );
}

#[test]
fn each_attribute_goes_on_and_off_alone_and_a_clear_ends_them_all() {
    table(
        "kaypro",
        "",
        |bench| bench.attrs(0, 0),
        &[
            ("\x1bB0x", "reverse"),
            ("\x1bB1x", "dim"),
            ("\x1bB2x", "blink"),
            ("\x1bB3x", "underline"),
            ("\x1bB0\x1bB1\x1bC0x", "dim"),
            ("\x1bB0\x1bB1\x1bB2\x1bB3\x1ax", ""),
            ("\x1bB6\x1bB0\x1bC6x", "reverse"),
        ],
    );
    table("kaypro", "\x1bC4", |bench| bench.frame().cursor.visible, &[("", false), ("\x1bB4", true)]);
}

#[test]
fn the_25th_line_is_scrolled_and_cleared_unless_it_is_kept() {
    let ask = |bench: &Bench| format!("{}/{}", bench.line(23), bench.frame().status);
    table(
        "kaypro",
        "\x1b=8 25th\x1b=7 ",
        ask,
        &[
            ("", "/25th"),
            ("\n", "25th/"),
            ("\x1a", "/"),
            ("\x17", "/"),
            ("\x1bB7\n\x17\x1a", "/25th"),
            ("\x1bB7\x1bC7\n", "25th/"),
            ("\x1bE\x1bR", "/25th"),
            ("\x1b=8 \n\x0bx", "/x5th"),
            ("\x1b=8\"\x17", "/25"),
            ("\x1b=8\"\x1bE", "/25"),
            ("\x1b=8\"\x1bRx", "/x"),
        ],
    );
}

#[test]
fn a_pixel_is_one_of_the_eight_dots_of_its_cell() {
    let dots = [
        (0, 0, "⠁"),
        (0, 1, "⠈"),
        (1, 0, "⠂"),
        (1, 1, "⠐"),
        (2, 0, "⠄"),
        (2, 1, "⠠"),
        (3, 0, "⡀"),
        (3, 1, "⢀"),
    ];
    for (y, x, glyph) in dots {
        assert_eq!(fed("kaypro", at(b'*', &[y, x])).text(), glyph);
        assert_eq!(fed("kaypro", [at(b'*', &[y, x]), at(b' ', &[y, x])].concat()).text(), "");
    }
}

#[test]
fn coordinates_keep_their_eighth_bit_and_reach_the_25th_line() {
    for encoding in ["native", "auto"] {
        let bench = fed(
            &format!("kaypro encoding={encoding}"),
            [at(b'*', &[95, 159]), at(b'*', &[99, 159])].concat(),
        );
        assert_eq!((bench.line(23), bench.frame().status), (format!("{:>80}", '⢀'), "⢀".into()));
    }
    assert_eq!(
        fed("kaypro", [at(b'*', &[100, 0]), at(b'*', &[0, 160])].concat()).frame(),
        on("kaypro", "").frame()
    );
}

#[test]
fn a_line_is_drawn_and_erased_around_the_text() {
    let line = [b" a".into(), at(b'L', &[0, 0, 0, 5])].concat();
    assert_eq!(fed("kaypro", &line).text(), "⠉a⠉");
    assert_eq!(fed("kaypro", [line, at(b'D', &[0, 5, 0, 1])].concat()).text(), "⠁a");
    assert_eq!(fed("kaypro", at(b'L', &[3, 3, 0, 0])).text(), "⠑⢄");
    assert_eq!(fed("kaypro", at(b'L', &[0, 0, 7, 1])).text(), "⡇|⢸");
}

#[test]
fn a_code_with_bit_7_set_is_a_block_and_in_video_mode_two_are() {
    for (bytes, shown) in [
        (&b"\x81\x82\xc0\xff"[..], "⠈⠁⢀⢿"),
        (b"\x1bB0\x80\xff", "⣿⡀"),
        (b"\x1bB5\x81\xff\x80\x81a\x81\x80\x1bC5\x81", "⣿⠈a⡀⠈"),
        (b"\x1bB0 \x1b   ", "⣾"),
    ] {
        assert_eq!(fed("kaypro", bytes).text(), shown);
    }
    assert_eq!(fed("kaypro encoding=auto", b"\xc3\xa9\xff").text(), "é⢿");
    assert_eq!(fed("kaypro encoding=7bit", b"\xc1").text(), "A");
}

#[test]
fn the_arrows_send_what_moves_the_cursor() {
    assert_eq!(on("kaypro84", "").keys("<up><down><left><right><home>é").sent(), "\x0b\n\x08\x0c\x1e");
}

#[test]
fn a_pixel_that_is_drawn_or_erased_twice_stays_so() {
    assert_eq!(fed("kaypro", at(b'*', &[0, 0]).repeat(2)).text(), "⠁");
    assert_eq!(fed("kaypro", at(b' ', &[0, 0]).repeat(2)).text(), "");
}

#[test]
fn a_pixel_keeps_the_look_of_its_cell() {
    let bench = fed("kaypro colour=on", [b"\x1bB1\x1b[31m\x81".into(), at(b'*', &[0, 0])].concat());
    assert_eq!((bench.text(), bench.attrs(0, 0)), ("⠉".into(), "dim".into()));
    assert_eq!(bench.frame().colours.first().and_then(|run| run.fg), Some(1));
}

#[test]
fn a_line_is_cut_into_runs_of_equal_length_from_either_end() {
    assert_eq!(fed("kaypro", at(b'L', &[0, 0, 3, 7])).text(), "⠉⠒⠤⣀");
    assert_eq!(fed("kaypro", at(b'L', &[0, 7, 3, 0])).text(), "⣀⠤⠒⠉");
    assert_eq!(fed("kaypro", at(b'L', &[5, 3, 5, 3])).text(), "| ⠐");
}

#[test]
fn reverse_video_leaves_a_block_alone_whose_bottom_left_pixel_is_lit() {
    let bench = fed("kaypro", b"\x1bB5\x1bB0\x81\x81\x80\x81");
    assert_eq!((bench.text(), bench.attrs(0, 0)), ("⡈⣷".into(), String::new()));
}

#[test]
fn video_mode_starts_with_a_first_half_and_other_commands_keep_one() {
    assert_eq!(fed("kaypro", b"\x1bB5\x81\x1bB5\x80\x81").text(), "⠈");
    assert_eq!(fed("kaypro", b"\x1bB5\x81\x1bB4\x81").text(), "⡈");
}

#[test]
fn video_mode_takes_blocks_in_any_encoding_that_has_an_eighth_bit() {
    for (encoding, shown) in [("latin1", "Á⣁"), ("auto", "⢈⣁"), ("7bit", "AAB")] {
        assert_eq!(fed(&format!("kaypro encoding={encoding}"), b"\xc1\x1bB5\xc1\xc2").text(), shown);
    }
}

#[test]
fn parity_is_dropped_from_an_address_and_under_7bit_from_a_pixel() {
    assert_eq!(fed("kaypro", b"\x1b\xbd\xa1\xa2").cursor(), (1, 2));
    assert_eq!(fed("kaypro encoding=7bit", b"\x1b*\xa0\xa1").text(), "⠈");
}

#[test]
fn a_deleted_line_leaves_the_cursor_at_its_start_and_an_inserted_one_does_not_move_it() {
    table("kaypro", "\x1b=%%", Bench::cursor, &[("\x1bR", (5, 0)), ("\x1bE", (5, 5))]);
}

#[test]
fn the_cursor_does_not_leave_the_25th_line_at_either_end() {
    assert_eq!(fed("kaypro", "\x1b=8o\x0cx\x08\x08y").frame().status, "y");
}

#[test]
fn stray_ansi_leaves_no_litter() {
    assert_eq!(fed("kaypro", "a\x1b[0m\x1b]0;title\x07b").text(), "ab");
}

#[test]
fn a_line_feed_that_stands_for_a_line_end_does_so_only_between_commands() {
    table("kaypro receive-newline=lf", "a", Bench::cursor, &[("\n", (1, 0)), ("\x1b=!\n", (0, 1))]);
}

#[test]
fn the_last_cell_waits_for_an_address_past_changes_of_look() {
    table(
        "kaypro last-cell=waits",
        "top\x1b=7oz",
        |bench| bench.line(0),
        &[("\x1bC0\x1e", "top"), ("a\x1e", "")],
    );
}

#[test]
fn the_bell_rings() {
    assert_eq!(fed("kaypro", "\x07").frame().bells, 1);
}

#[test]
fn a_letter_beyond_ascii_is_sent_only_in_an_encoding_that_has_it() {
    assert_eq!(on("kaypro", "").keys("aé").sent(), "a");
    assert_eq!(on("kaypro encoding=latin1", "").keys("aé").sent(), "aé");
}
