//! The Visual 102 in ANSI and VT52 modes. Section numbers are those of its Reference Manual.

mod cursor;
mod display;
mod duplex;
mod editing;
mod encodings;
mod keys;
mod listings;
mod peer;
mod printing;
mod reports;
mod status;
mod syntax;
mod vt52;

use std::fmt::Debug;

use crate::bench::{Bench, on};

/// As [`on`], and checks that the bytes do the same when they come one at a time.
#[track_caller]
fn fed(model: &str, bytes: impl AsRef<[u8]>) -> Bench {
    let bytes = bytes.as_ref();
    let (whole, cut) = (on(model, bytes), bytes.chunks(1).fold(on(model, ""), Bench::feed));
    assert_eq!(whole.frame(), cut.frame(), "{} a byte at a time", bytes.escape_ascii());
    whole
}

#[track_caller]
fn v102(bytes: impl AsRef<[u8]>) -> Bench {
    fed("v102", bytes)
}

/// Each case is bytes that follow `start`, and the answer that `ask` then gets.
#[track_caller]
fn table<A: PartialEq<B> + Debug, B: Debug>(
    model: &str,
    start: &str,
    ask: impl Fn(&Bench) -> A,
    cases: &[(&str, B)],
) {
    for (bytes, answer) in cases {
        assert_eq!(ask(&fed(model, format!("{start}{bytes}"))), *answer, "after {start:?} and {bytes:?}");
    }
}
