//! Emulators of the Visual 200, 400 and 102, the Wyse 60 and 50, the TeleVideo 950, 925, 924 and 910+
//! and the ADDS Viewpoint.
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
pub use embed::{ColourRun, Cursor, Emulator, Frame, Span};
#[cfg(feature = "simulation")]
#[doc(hidden)]
pub use session::simulation::zmodem_shares;
