//! The user's keyboard: bytes from a modern terminal to presses, and presses to legacy keys.
//!
//! The decoder is our own because the ready-made ones lose the application keypad and Shift-F3.

mod decode;
mod kitty;
mod map;
mod paste;
mod press;
mod sequences;

pub use decode::{Answer, Decoder, Mouse, MouseAction, Typed, Waiting};
pub use map::{Binding, Keymap, Prefix, Preset};
pub use paste::{Paste, identify};
pub use press::{Code, Mods, Press};

#[cfg(test)]
mod tests;
