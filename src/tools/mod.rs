//! A file or a folder for each subcommand that is more than a list.

mod asciicast;
mod demo;
mod detect;
mod render;
mod trace;

pub use demo::{Demo, Itinerary};
pub use detect::{detect, detect_among};
pub use render::{Format, picture, render};
pub use trace::{TraceFormat, trace};

#[cfg(test)]
mod tests;
