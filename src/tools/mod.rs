//! What runs without a user's terminal.

mod frame;
mod headless;
mod render;

pub use frame::{Cursor, Frame, Span};
pub use headless::Emulator;
pub use render::{Format, render};
