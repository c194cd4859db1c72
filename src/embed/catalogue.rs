//! The models and their settings, for a caller that offers them to its user.

use crate::text::intern;

/// One of the terminals that are built in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Model {
    /// The name that [`Emulator::open`](crate::Emulator::open) takes.
    pub name: &'static str,
    /// What a host knows it as: the value for `TERM`.
    pub term: &'static str,
    /// What it is, in a line.
    pub about: &'static str,
}

/// The terminals that are built in. `terminfo:NAME` names any other that the system's database has.
pub fn models() -> Vec<Model> {
    let describe = |model: crate::emulator::Model| Model {
        name: intern(model.name()),
        term: intern(model.term()),
        about: intern(model.about()),
    };
    crate::terminals::models().map(describe).collect()
}

/// One of a terminal's settings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// The name that [`Emulator::set`](crate::Emulator::set) takes.
    pub name: &'static str,
    /// Its value as it stands, with the host's changes.
    pub value: String,
    /// The values that it takes, in words, as `off|on`.
    pub values: String,
    /// What it does.
    pub about: &'static str,
}
