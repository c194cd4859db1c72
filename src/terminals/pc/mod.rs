//! The consoles of the PC: SCO's, AT&T's for the 386, and the ANSI of bulletin boards. They are one decoder over the
//! shared engine, in which each dialect adds a table to what all have.

mod apply;
mod command;
mod decode;
mod dialects;
mod glyphs;
mod ink;
mod keys;
mod models;
mod terminal;
#[cfg(test)]
mod tests;

pub use self::models::{ANSI_BBS, AT386, ArtSetup, SCO, SCO_NEW};
