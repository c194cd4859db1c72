//! A session as its user and its host see it. What takes time is tested on the simulated line, and the rest on a [`Desk`].

mod captures;
mod connection;
mod desk;
mod dissection;
mod keys;
mod pace;
mod service;

use self::desk::{Call, Desk};
use crate::emulator::Terminal;
use crate::settings::Port;
use crate::terminals::find_model;

/// `settings` are written `NAME=VALUE`.
pub fn terminal(model: &str, settings: &[&str]) -> Terminal {
    let model = find_model(model).expect("a model");
    let mut chosen = model.settings();
    for (name, value) in settings.iter().filter_map(|setting| setting.split_once('=')) {
        chosen.choose(name, value).expect("a setting");
    }
    Terminal::new(model, chosen, Port::default())
}
