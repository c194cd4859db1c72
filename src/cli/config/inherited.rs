//! What a profile gets from the site's files. A saved one leaves that out, so that a change there still reaches it.

use super::files::{Files, Ranked};
use super::link;
use super::reader::Layer;
use crate::terminals::{find_model, models};

/// The layers under the user's own profile, the strongest first.
pub struct Inherited(Vec<Ranked>);

impl Inherited {
    pub fn new(files: &Files, profile: &str) -> Self {
        let mut layers = files.read(Some(profile), true).map(|(layers, _)| layers).unwrap_or_default();
        layers.retain(|ranked| ranked.is_sites || ranked.profile.is_none());
        layers.reverse();
        Self(layers)
    }

    /// Whether the strongest layer that has an answer is the site's, and says yes.
    fn agrees(&self, answer: impl Fn(&Layer) -> Option<bool>) -> bool {
        self.0.iter().find_map(|ranked| Some(answer(&ranked.layer)? && ranked.is_sites)) == Some(true)
    }

    pub fn has_model(&self, name: &str) -> bool {
        self.agrees(|layer| {
            Some(find_model(layer.options.terminal.model.as_ref()?).is_ok_and(|model| model.name() == name))
        })
    }

    pub fn has_option(&self, name: &str, value: &str) -> bool {
        self.agrees(|layer| {
            let entries = link::entries(&layer.options.link).ok()?;
            let is_host = |name| link::HOSTS.contains(&name);
            let (own, given) =
                entries.iter().find(|(own, _)| *own == name || is_host(*own) && is_host(name))?;
            Some(*own == name && given.to_string() == value)
        })
    }

    pub fn has_setting(&self, name: &str, value: &str) -> bool {
        let all: Vec<_> = models().map(|model| model.settings()).collect();
        self.agrees(|layer| {
            let answer = |(spelt, given): &(String, String)| {
                let found = all.iter().filter_map(|settings| settings.find(spelt).ok());
                let checked =
                    found.filter(|setting| setting.name == name).map(|setting| setting.check(given));
                checked.map(|given| given.is_ok_and(|given| given == value)).max()
            };
            layer.settings.iter().rev().find_map(answer)
        })
    }
}
