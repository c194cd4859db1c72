//! The set-up as one value, which can be saved, read back and reset to.

use super::settings::{Kept, Setup};
use crate::settings::{Common, Port};

/// Everything that Set-Up holds.
#[derive(Clone)]
pub struct Configuration {
    pub common: Common,
    pub setup: Setup,
    pub kept: Kept,
    pub port: Port,
    pub cursor_shown: bool,
}
