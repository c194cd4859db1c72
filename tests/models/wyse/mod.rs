//! The Wyse 60 and 50, the TeleVideo 950, 925 and 910+ and the ADDS Viewpoint. Tables are those of DEC's
//! VT510 Programmer Information; `docs/terminals/wyse-family.md` has the rulings.

mod areas;
mod attributes;
mod cursor;
mod edges;
mod editing;
mod entries;
mod fields;
mod keys;
mod languages;
mod pages;
mod programs;
mod reach;
mod screen;
mod sends;
mod windows;

use std::fmt::Debug;

use crate::bench::{Bench, on};

const WYSES: &str = "wy60,wy50";
const TELEVIDEOS: &str = "tvi950,tvi925,tvi910";
const EMBEDDED: &str = "wy50,tvi950,tvi925,tvi910";
const ALL: &str = "wy60,wy50,tvi950,tvi925,tvi910,viewpoint";

/// Asks `question` of each of `models`, after `before` and each case's bytes.
#[track_caller]
fn check<T: PartialEq<E> + Debug, E: Debug>(
    models: &str,
    before: &str,
    question: impl Fn(Bench) -> T,
    cases: &[(&str, E)],
) {
    let mut wrong = Vec::new();
    for model in models.split(',') {
        for (bytes, expected) in cases {
            let answer = question(on(&format!("{model} host-readback=on"), before).feed(bytes));
            wrong.extend(
                (answer != *expected).then(|| format!("{model}, {bytes:?}: {answer:?}, not {expected:?}")),
            );
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn shows(models: &str, before: &str, cases: &[(&str, &str)]) {
    check(models, before, |bench| bench.text(), cases);
}

#[track_caller]
fn lands(models: &str, before: &str, cases: &[(&str, (usize, usize))]) {
    check(models, before, |bench| bench.cursor(), cases);
}

#[track_caller]
fn sends(models: &str, before: &str, cases: &[(&str, &str)]) {
    check(models, before, |bench| bench.sent(), cases);
}

/// Checks what `keys` send after each case.
#[track_caller]
fn types(models: &str, keys: &str, cases: &[(&str, &str)]) {
    check(models, "", |bench| bench.keys(keys).sent(), cases);
}

/// Checks the attributes that one cell shows with.
#[track_caller]
fn looks(models: &str, (row, col): (usize, usize), cases: &[(&str, &str)]) {
    check(models, "", |bench| bench.attrs(row, col).replace("protected", "").trim().to_owned(), cases);
}
