//! DEC's VT220, VT320 and VT420: one decoder over the shared engine, in which each model has a highest level.
//!
//! Commands go by DEC's mnemonics, as in the VT220 Programmer Reference Manual and the VT420 Programmer Reference
//! Manual. Where those are silent, the rule is what a VT420's firmware does.

mod apply;
mod charsets;
mod command;
mod decode;
mod keys;
mod macros;
mod models;
mod modes;
mod pages;
mod presentation;
mod rectangles;
mod reports;
mod settings;
mod terminal;
#[cfg(test)]
mod tests;

pub use self::models::{VT220, VT320, VT420};
