//! The Visual 102's graphics board. Sections and tables are those of the Visual 102 Reference Manual.

mod crosshair;
mod cursor;
mod figures;
mod lettering;
mod memory;
mod modes;
mod patterns;
mod pictures;
mod vectors;

use std::ops::Range;
use std::process::Command;

use visterm::Emulator;

use crate::bench::{Bench, on};

type Dot = (i32, i32);

fn tek(bytes: &str) -> Bench {
    on("v102-graphics", bytes)
}

/// In direct scale, where an address is a dot.
fn direct(bytes: &str) -> Bench {
    on("v102-graphics host-readback=on", format!("\x1b/1h{bytes}"))
}

/// Appendix X.
fn at(x: i32, y: i32) -> String {
    [32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32].map(|code| char::from(code as u8)).iter().collect()
}

/// Vectors through `corners`.
fn line(corners: &[Dot]) -> String {
    corners.iter().fold("\x1d".into(), |bytes, &(x, y)| bytes + &at(x, y))
}

/// Enters alphagraphics mode at an address (6.6.6.4).
fn write_at(x: i32, y: i32) -> String {
    line(&[(x, y)]) + "\x1f"
}

/// The dots of an area for which `holds`, row by row from the bottom.
fn dots_where(xs: Range<i32>, ys: Range<i32>, holds: impl Fn(i32, i32) -> bool) -> Vec<Dot> {
    ys.flat_map(|y| xs.clone().map(move |x| (x, y))).filter(|&(x, y)| holds(x, y)).collect()
}

/// What `bytes` light in an area, starting in direct scale. It is quicker than a look at the whole plane.
fn lit_in(xs: Range<i32>, ys: Range<i32>, bytes: &str) -> Vec<Dot> {
    let mut terminal = Emulator::new("v102-graphics", &[("graphics-scale", "direct"), ("encoding", "utf8")])
        .expect("a model");
    terminal.feed(bytes.as_bytes());
    dots_where(xs, ys, |x, y| terminal.dot(x, y))
}

/// The lower left corner of the plane, where most tests draw.
const NEAR: Range<i32> = 0..100;

fn lit(bytes: &str) -> Vec<Dot> {
    lit_in(NEAR, NEAR, bytes)
}

fn near(holds: impl Fn(i32, i32) -> bool) -> Vec<Dot> {
    dots_where(NEAR, NEAR, holds)
}

/// A report in the Tektronix 4010's encoding, with the trailers of Figure 6-3.
fn report(first: char, x: i32, y: i32) -> String {
    let place = [x / 32, x % 32, y / 32, y % 32].map(|part| char::from(32 + part as u8));
    format!("{first}{}\r\x04", String::from_iter(place))
}

/// The status words of 6.8.2.1.
const PLOTTING: char = '!';
const LETTERING: char = '%';
const SECOND_MARGIN: char = '\'';

/// The answer to an inquiry after `bytes`.
fn inquired(bytes: &str) -> String {
    direct(bytes).feed("\x1b\x05").sent()
}

/// What the program makes of `bytes` in direct scale, for what the library does not show.
fn visterm(arguments: &[&str], bytes: &str) -> Vec<u8> {
    let home = tempfile::tempdir().expect("a folder");
    std::fs::write(home.path().join("plot"), format!("\x1b/1h{bytes}")).expect("a file");
    let mut command = Command::new(env!("CARGO_BIN_EXE_visterm"));
    command.env_clear().env("HOME", home.path()).env("LANG", "C.UTF-8").current_dir(home.path());
    let output = command.args(arguments).args(["-m", "v102-graphics", "plot"]).output().expect("the program");
    assert!(output.status.success(), "{output:?}");
    output.stdout
}
