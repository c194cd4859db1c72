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

use crate::bench::{Bench, fed, table};

#[track_caller]
fn v102(bytes: impl AsRef<[u8]>) -> Bench {
    fed("v102", bytes)
}
