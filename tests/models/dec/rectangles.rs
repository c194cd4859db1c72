//! The VT420's rectangles.

use crate::bench::{Bench, fed, table};

const TEXT: &str = "abcd\r\ne\x1b[1\"qF\x1b[\"qgh\r\nijkl";

#[test]
fn a_rectangle_is_filled_erased_and_copied() {
    table(
        "vt420",
        TEXT,
        Bench::text,
        &[
            ("\x1b[42;2;2;3;3$x", "abcd|e**h|i**l"),
            ("\x1b(0\x1b[113;1;1;1;2$x", "──cd|eFgh|ijkl"),
            ("\x1b[7;2;2;3;3$x", "abcd|eFgh|ijkl"),
            ("\x1b[42;3;3;2;2$x", "abcd|eFgh|ijkl"),
            ("\x1b[2;2;3;3$z", "abcd|e  h|i  l"),
            ("\x1b[2;3$z", "abcd|eF|ij"),
            ("\x1b[2;2;3;3${", "abcd|eF h|i  l"),
            ("\x1b[1;1;2;2;1;2;2;1$v", "abcd|eabh|ieFl"),
            ("\x1b[1;1;1;2;1;1;1;2$v\x1b[U", "ab"),
            ("\x1b[2;3r\x1b[?6h\x1b[1;1;9;1$z", "abcd| Fgh| jkl"),
        ],
    );
}

#[test]
fn attributes_change_in_a_stretch_of_text_or_in_the_rectangle() {
    let bold = |terminal: &Bench| {
        let cells = (0..3).flat_map(|row| (0..4).map(move |col| (row, col)));
        cells
            .map(|(row, col)| if terminal.attrs(row, col).contains("bold") { '#' } else { '.' })
            .collect::<String>()
    };
    table(
        "vt420",
        TEXT,
        bold,
        &[
            ("\x1b[1;2;2;3;1$r", ".######....."),
            ("\x1b[2*x\x1b[1;2;2;3;1$r", ".##..##....."),
            ("\x1b[;;;;1$r\x1b[1;1;1;2;22$r\x1b[3;1;3;1;0$r", "..######.###"),
            ("\x1b[1;1;1;2;1$r\x1b[1;2;1;3;1$t", "#.#........."),
        ],
    );
}

/// As the firmware has it.
#[test]
fn changing_a_rectangle_cancels_a_wrap_that_is_due() {
    assert_eq!(fed("vt420", "\x1b[80Ga\x1b[9;1;9;2;1$tb").line(0).trim(), "b");
}

#[test]
fn a_corner_beyond_the_page_is_its_edge() {
    let filled = fed("vt420", "\x1b[42;99;99;99;99$x");
    assert_eq!(filled.line(23), format!("{:>80}", "*"));
    let bold = fed("vt420", "\x1b[24Habcd\x1b[30;2;40;3;1$r");
    assert_eq!([0, 1, 2, 3].map(|col| bold.attrs(23, col)), ["", "bold", "bold", ""]);
}

#[test]
fn a_fill_takes_a_high_code_from_the_right_halfs_set() {
    table("vt420", "\x1b(0", Bench::text, &[("\x1b[233;1;1;1;1$x", "é"), ("\x1b*B\x1b[241;1;1;1;1$x", "q")]);
}

#[test]
fn only_bold_underline_blink_and_reverse_change() {
    table(
        "vt420",
        "\x1b[1ma\x1b[;;;",
        |terminal| terminal.attrs(0, 0),
        &[
            (";1$r", "bold"),
            (";0;4$r", "underline"),
            (";2;8$r", "bold"),
            ("$r", ""),
            (";1;4$t", "underline"),
            (";4;4$t", "bold"),
            (";2;8$t", "bold"),
            (";0;4;5$t", "reverse"),
        ],
    );
    assert_eq!(fed("vt420", "\x1b[1\"qa\x1b[$r\x1b[?2J").text(), "a", "protection stays");
}

#[test]
fn a_stretch_of_text_may_end_to_the_left_of_its_start() {
    let terminal = fed("vt420", format!("{TEXT}\x1b[1;4;3;1;4$r"));
    let is_underlined = |(row, col)| terminal.attrs(row, col) == "underline";
    assert_eq!(
        [(0, 2), (0, 3), (1, 0), (1, 3), (2, 0), (2, 1)].map(is_underlined),
        [false, true, true, true, true, false]
    );
}

/// The attributes weigh what they do in xterm, which follows DEC's terminals.
#[test]
fn a_checksum_counts_the_attributes_and_takes_all_pages_if_none_is_named() {
    for (bytes, sum) in [
        ("\x1b[1;4mA\x1b[1;1*y", 65 + 0x80 + 0x10),
        ("\x1b[5;7mA\x1b[1;1*y", 65 + 0x40 + 0x20),
        ("\x1b[1\"qA\x1b[1;1*y", 65 + 4),
        ("A\x1b[6 PB\x1b[1;6*y", 66),
        ("A\x1b[6 PB\x1b[1;0;9;9;9;9*y", 65 + 66),
    ] {
        let sent = fed("vt420 host-readback=on", bytes).sent();
        assert_eq!(sent, format!("\x1bP1!~{:04X}\x1b\\", 0x10000 - sum), "{bytes:?}");
    }
}
