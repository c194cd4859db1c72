//! What can go wrong for a caller of the library.

use std::fmt;

/// A name or a value that the emulator does not take. Each holds the reason in words, for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// There is no such model, or its terminfo entry cannot be used.
    Model(String),
    /// The model has no such setting, or the setting takes no such value.
    Setting(String),
    /// The model's keyboard has no such key.
    Key(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Self::Model(why) | Self::Setting(why) | Self::Key(why)) = self;
        f.write_str(why)
    }
}

impl std::error::Error for Error {}

/// Turns an error of the core into one of the given `kind`.
pub fn as_kind(kind: fn(String) -> Error) -> impl Fn(anyhow::Error) -> Error {
    move |error| kind(format!("{error:#}"))
}
