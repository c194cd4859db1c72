//! The subcommands that are more than a list, and the emulator for other programs to embed.

mod demo;
mod frame;
mod headless;
mod render;

pub use demo::Demo;
pub use frame::{Cursor, Frame, Span};
pub use headless::Emulator;
pub use render::{Format, render};
