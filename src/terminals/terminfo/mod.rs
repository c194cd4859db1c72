//! Any terminal that terminfo or termcap describes: its entry, read backwards.
//!
//! `builder` expands each capability with every parameter that it can have, and files the results in a
//! `trie`. `decode` finds the longest of them in the host's bytes, and leaves the rest to its `fallback`.

mod attributes;
mod builder;
mod colours;
mod command;
pub mod database;
mod decode;
mod drawing;
mod engine;
mod entry;
mod fallback;
pub mod file;
mod formula;
mod keys;
pub mod listing;
mod model;
mod names;
mod padding;
mod passed;
mod phrasebook;
mod rules;
mod sequences;
mod system;
#[cfg(test)]
mod tests;
mod trie;

pub use self::model::PREFIX;
