//! The user's keyboard: bytes from a modern terminal to presses, and presses to legacy keys.
//!
//! The decoder is our own because the ready-made ones lose the application keypad and Shift-F3.

mod decode;
mod kitty;
mod map;
mod parsed;
mod paste;
mod press;
mod sequences;
mod typed;

pub use decode::{Decoder, Waiting};
pub use map::{Binding, Keymap, Prefix, Preset};
pub use paste::{Paste, identify};
pub use press::{Code, Mods, Press};
pub use typed::{Answer, Mouse, MouseAction, Typed};

#[cfg(test)]
mod tests;
