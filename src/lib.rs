//! Emulators of the Visual 200, Visual 400, Visual 102 and TeleVideo 924 terminals.
//!
//! [`Emulator`] embeds one in another program: it takes the host's bytes and the user's keys, and
//! gives back the screen as a [`Frame`]. [`main`] is the whole `visterm` program.

mod ascii;
mod cli;
mod embed;
mod emulator;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod json;
mod keyboard;
mod link;
mod live;
mod screen;
mod script;
mod session;
mod settings;
mod terminals;
#[cfg(test)]
mod testing;
mod text;
mod tools;
mod transfer;
mod view;

pub use cli::main;
pub use embed::{Cursor, Emulator, Frame, Span};
