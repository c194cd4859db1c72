//! The TeleVideo 924. Chapters and tables are those of its Operator's Manual.

mod cursor;
mod display;
mod editing;
mod encodings;
mod forms;
mod keys;
mod line25;
mod pages;
mod printing;
mod sends;
mod setup;
mod tabs;

use crate::bench::{Bench, on};

/// A page, a row of it and a column, from 0.
type Position = (usize, usize, usize);

/// The row, column and length of four fields, the last of which runs on to the next line.
const FIELDS: &[(u8, u8, usize)] = &[(2, 10, 5), (2, 30, 5), (4, 10, 5), (6, 75, 10)];

fn tvi(bytes: impl AsRef<[u8]>) -> Bench {
    on("tvi924 host-readback=on", bytes)
}

/// Addresses the cursor, counting from 0.
fn at(row: u8, col: u8) -> String {
    format!("\x1b={}{}", char::from(b' ' + row), char::from(b' ' + col))
}

/// Write-protects all of the page but `fields`, and goes home with protect mode still off.
fn written(fields: &[(u8, u8, usize)]) -> String {
    let open: String = fields.iter().map(|&(row, col, len)| at(row, col) + &" ".repeat(len)).collect();
    let page: String = (0..24).map(|row| at(row, 0) + &" ".repeat(80)).collect();
    format!("\x1b){page}\x1b({open}\x1e")
}

/// A page in protect mode where only `fields` are open. They hold nulls, and the cursor is in the first.
fn only(fields: &[(u8, u8, usize)]) -> String {
    written(fields) + "\x1b&\x1b*2"
}

/// `A:` and a field of three under `rule`, `B:` and a field of two, and the rest of the page protected.
fn form(rule: &str) -> Bench {
    let rest = " ".repeat(24 * 80 - 10);
    let rule = if rule.is_empty() { " ".into() } else { format!("\x1bg{rule}") };
    tvi(format!("\x1b*0\x1b)A:{rule}\x1b= &B:\x1b= *{rest}\x1b(\x1b&\x1e\x1bB"))
}

/// The words of the status line that is showing, after the cursor's position.
fn status(bench: &Bench) -> String {
    bench.frame().status.split_whitespace().skip(1).collect::<Vec<_>>().join(" ")
}

/// Where the status line says that the cursor is.
fn position(bench: Bench) -> Position {
    let line = bench.feed("\x1bs2").frame().status;
    let number = |digits: &str| digits.parse::<usize>().expect("a number");
    (number(&line[4..5]), number(&line[5..7]) - 1, number(&line[7..9]) - 1)
}

/// Checks where each case leaves the cursor of a terminal that has had `before`.
#[track_caller]
fn lands(before: &str, cases: &[(&str, Position)]) {
    for &(bytes, expected) in cases {
        assert_eq!(position(tvi(before).feed(bytes)), expected, "after {bytes:?}");
    }
}
