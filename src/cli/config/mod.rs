//! The config files: long options, settings and key bindings, at the top level and in profiles.

mod files;
mod home;
mod inherited;
mod link;
mod reader;
mod replace;
mod save;

pub use self::files::Files;
pub use self::save::ProfileFile;
