//! The terminals: a folder for each terminal or family, and the table of models.

mod ansi;
#[cfg(test)]
pub mod glass;
#[cfg(test)]
mod properties;
mod televideo;
pub mod terminfo;
#[cfg(test)]
mod tests;
mod v102;
mod v200;
mod v400;

use anyhow::Result;

use crate::emulator::{Blueprint, Model};
use crate::settings::unknown;

/// Every model, the default first. Of two that fit a stream equally well, `detect` prefers the earlier.
static MODELS: &[&Blueprint] = &[
    &v200::VISUAL,
    &v200::ADDS,
    &v200::HAZELTINE,
    &v200::ADM3A,
    &v102::ANSI,
    &v102::VT52,
    &v102::graphics::MODEL,
    &v400::MODEL,
    &televideo::tvi924::MODEL,
    &televideo::relatives::WY60,
    &televideo::relatives::WY50,
    &televideo::relatives::TVI950,
    &televideo::relatives::TVI925,
    &televideo::relatives::TVI910,
    &televideo::relatives::VIEWPOINT,
];

pub fn models() -> impl Iterator<Item = Model> {
    MODELS.iter().map(|&&blueprint| Model::new(blueprint))
}

pub fn default_model() -> Model {
    Model::new(*MODELS[0])
}

/// Finds a model by its name or an alias.
pub fn find_model(name: &str) -> Result<Model> {
    if let Some(entry) = name.strip_prefix(terminfo::PREFIX) {
        return terminfo::database::find(entry);
    }
    let names =
        |blueprint: &Blueprint| std::iter::once(blueprint.name).chain(blueprint.aliases.iter().copied());
    let found =
        MODELS.iter().find(|blueprint| names(blueprint).any(|known| known.eq_ignore_ascii_case(name.trim())));
    let known = || MODELS.iter().flat_map(|blueprint| names(blueprint));
    found.map(|&&blueprint| Model::new(blueprint)).ok_or_else(|| unknown("model", name, known()))
}
