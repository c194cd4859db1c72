//! The terminals: a folder for each terminal or family, and the table of models.

mod ansi;
mod dec;
#[cfg(test)]
pub mod glass;
mod heath;
mod kaypro;
mod pc;
#[cfg(test)]
mod properties;
#[cfg(test)]
mod record_tests;
mod televideo;
pub mod terminfo;
#[cfg(test)]
mod tests;
mod v102;
mod v200;
mod v400;
mod vdu;

use anyhow::{Context, Result, anyhow};

pub use self::pc::ArtSetup;
use self::terminfo::database;
use self::terminfo::file::EntryFile;
use crate::emulator::{BuiltIn, Model};
use crate::settings::unknown;

/// Every model, the default first. Of two that fit a stream equally well, `detect` prefers the earlier.
static MODELS: &[&BuiltIn] = &[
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
    &v102::VT100,
    &v102::VT102,
    &dec::VT220,
    &dec::VT320,
    &dec::VT420,
    &pc::SCO,
    &pc::SCO_NEW,
    &pc::AT386,
    &pc::ANSI_BBS,
    &heath::MODEL,
    &kaypro::MODEL,
];

pub fn models() -> impl Iterator<Item = Model> {
    MODELS.iter().map(|&&built_in| Model::new(built_in))
}

pub fn default_model() -> Model {
    Model::new(*MODELS[0])
}

/// Finds a model by its name or an alias, or else builds it from the terminfo entry of that name.
pub fn find_model(name: &str) -> Result<Model> {
    find_model_with(name, None)
}

/// As [`find_model`], with `file` searched before the system's database.
pub fn find_model_with(name: &str, file: Option<&EntryFile>) -> Result<Model> {
    let name = name.trim();
    match (name.strip_prefix(terminfo::PREFIX), file) {
        (Some(entry), None) => return database::find(entry),
        (Some(entry), _) => {
            return database::search(entry, file)?.with_context(|| database::missing(entry, file));
        }
        (None, _) => {}
    }
    let names = |built_in: &BuiltIn| std::iter::once(built_in.name).chain(built_in.aliases.iter().copied());
    let found = MODELS.iter().find(|built_in| names(built_in).any(|known| known.eq_ignore_ascii_case(name)));
    if let Some(&&built_in) = found {
        return Ok(Model::new(built_in));
    }
    let known = MODELS.iter().flat_map(|built_in| names(built_in));
    let in_file = file.iter().flat_map(|file| file.names());
    let unknown = || unknown("model", name, known.map(|name| -> &str { name }).chain(in_file));
    match database::check_name(name) {
        Ok(()) => database::search(name, file)?
            .ok_or_else(|| anyhow!("{}, and {}", unknown(), database::missing(name, file))),
        Err(error) => Err(anyhow!("{}, and {error}", unknown())),
    }
}
