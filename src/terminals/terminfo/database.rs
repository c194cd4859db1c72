//! Finding an entry by its name.

use anyhow::{Result, anyhow};
use terminfokit::database::SearchPath;

use crate::emulator::Model;

pub fn find(name: &str) -> Result<Model> {
    super::describe(SearchPath::from_env().load(name).map_err(|error| anyhow!("{error}"))?)
}
