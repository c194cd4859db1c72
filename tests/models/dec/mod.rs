//! DEC's terminals. The values are those of the VT220 and VT420 Programmer Reference Manuals, or where a test says
//! so, what a VT420's firmware does.

mod charsets;
mod keys;
mod levels;
mod margins;
mod memory;
mod modes;
mod rectangles;
mod reports;
mod screen;
mod status;
mod vt52;

use crate::bench::{Bench, fed};

/// Each character of `text` is one byte.
#[track_caller]
fn bare(model: &str, text: &str) -> Bench {
    fed(model, text.chars().map(|code| u8::try_from(code).expect("Latin-1")).collect::<Vec<_>>())
}
