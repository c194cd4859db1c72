//! Emulators of old terminals: Wyses, TeleVideos, Visuals, DECs, the consoles of the PC, the Heath 19, the Kaypro,
//! and any other that terminfo describes.
//!
//! An [`Emulator`] embeds one in another program. It takes the host's bytes and the user's keys, and gives back the
//! screen and what the terminal sends. [`models`] lists the terminals.
//!
//! The default feature `cli` adds `main`, which is the whole `visterm` program. Turn it off to build the emulators alone.

// Some of the core serves only the program.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod ascii;
mod embed;
mod emulator;
mod json;
mod screen;
mod settings;
mod terminals;
#[cfg(test)]
mod testing;
mod text;

#[cfg(feature = "cli")]
mod cli;
#[cfg(all(feature = "cli", any(test, fuzzing)))]
pub mod fuzz;
#[cfg(feature = "cli")]
mod keyboard;
#[cfg(feature = "cli")]
mod link;
#[cfg(feature = "cli")]
mod live;
#[cfg(feature = "cli")]
mod script;
#[cfg(feature = "cli")]
mod session;
#[cfg(feature = "cli")]
mod tools;
#[cfg(feature = "cli")]
mod transfer;
#[cfg(feature = "cli")]
mod view;

#[cfg(feature = "cli")]
pub use cli::main;
pub use embed::{Cell, ColourRun, Cursor, Emulator, Error, Event, Frame, Model, Setting, Span, models};
#[cfg(feature = "simulation")]
#[doc(hidden)]
pub use session::simulation::zmodem_shares;
