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
