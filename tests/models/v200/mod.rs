//! The Visual 200 in its four modes. Section numbers are those of the Visual 200 Reference Manual.
//!
//! A script names its commands, as in `<home>`, so that one test holds in every mode. `<5,10>` addresses
//! row 5 and column 10.

mod block;
mod codes;
mod cursor;
mod display;
mod editing;
mod function_keys;
mod hold_screen;
mod keys;
mod listings;
mod printing;
mod reports;
mod tabs;
mod transmission;

use self::codes::codes;
use crate::bench::{Bench, on};

const MODES: [&str; 4] = ["v200", "adds520", "hz1500", "adm3a"];

/// Powers up `"MODEL SETTING=VALUE..."` and feeds it `script`.
fn run(model: &str, script: &str) -> Bench {
    on(model, codes(model, script))
}

/// What `look` finds after `script`, in each of [`MODES`].
fn each<T>(settings: &str, script: &str, look: impl Fn(Bench) -> T) -> [T; 4] {
    MODES.map(|mode| look(run(format!("{mode} {settings}").trim_end(), script)))
}

/// The same, where the four modes must agree.
#[track_caller]
fn all<T: PartialEq + std::fmt::Debug>(settings: &str, script: &str, look: impl Fn(Bench) -> T) -> T {
    let found = each(settings, script, look);
    assert!(found.iter().all(|one| *one == found[0]), "{MODES:?} differ after {script:?}: {found:?}");
    found.into_iter().next().expect("four modes")
}

fn text(bench: Bench) -> String {
    bench.text()
}

fn cursor(bench: Bench) -> (usize, usize) {
    bench.cursor()
}

fn sent(bench: Bench) -> String {
    bench.sent()
}

/// The text and the cursor, as in `ab|c @1,1`.
fn screen(bench: Bench) -> String {
    let (row, col) = bench.cursor();
    format!("{} @{row},{col}", bench.text())
}

fn sends(keys: &str) -> impl Fn(Bench) -> String {
    move |bench| bench.keys(keys).sent()
}

fn shows(keys: &str) -> impl Fn(Bench) -> String {
    move |bench| screen(bench.keys(keys))
}

fn rings(keys: &str) -> impl Fn(Bench) -> u64 {
    move |bench| bench.keys(keys).frame().bells
}
