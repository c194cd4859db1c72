//! The table of models.

use anyhow::Result;

use super::phrasebook::Phrasebook;
use super::{Chassis, Emulator, Key, KeyInfo, televideo, v102, v200, v400};
use crate::settings::{Common, Interface, Setting, Settings, unknown};

/// Every model, the default first. Of two that fit a stream equally well, `detect` prefers the earlier.
pub static MODELS: &[&Model] = &[
    &v200::VISUAL,
    &v200::ADDS,
    &v200::HAZELTINE,
    &v200::ADM3A,
    &v102::ANSI,
    &v102::VT52,
    &v102::graphics::MODEL,
    &v400::MODEL,
    &televideo::tvi924::MODEL,
];

pub struct Model {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub about: &'static str,
    /// The name exported as TERM, which is also the first in `terminfo`.
    pub term: &'static str,
    /// The source of our own entry.
    pub terminfo: &'static str,
    pub phrasebook: &'static Phrasebook,
    pub(super) groups: &'static [&'static [Setting]],
    /// Settings whose default is not the declared one.
    pub(super) defaults: &'static [(&'static str, &'static str)],
    pub(super) own_keys: fn() -> Vec<KeyInfo>,
    /// Moves modern keys to where this keyboard has the same meaning.
    pub(super) rebind: fn(Key) -> Key,
    pub(super) build: fn(Chassis, &Settings) -> Box<dyn Emulator>,
}

impl Model {
    pub fn find(name: &str) -> Result<&'static Self> {
        let known = |model: &&Self| model.names().any(|known| known.eq_ignore_ascii_case(name.trim()));
        let names = || MODELS.iter().flat_map(|model| model.names());
        MODELS.iter().copied().find(known).ok_or_else(|| unknown("model", name, names()))
    }

    fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    /// This model's settings, at their defaults.
    pub fn settings(&self) -> Settings {
        let groups = [&[Common::DECLARED], self.groups, &[Interface::DECLARED]].concat();
        let mut settings = Settings::new(groups);
        self.defaults.iter().for_each(|(name, value)| settings.prefer(name, value));
        settings
    }

    /// Every key of the keyboard that is not a character.
    pub fn keys(&self) -> Vec<KeyInfo> {
        let mut keys = (self.own_keys)();
        let shared: Vec<_> =
            KeyInfo::shared().filter(|shared| keys.iter().all(|own| own.key != shared.key)).collect();
        keys.extend(shared);
        keys
    }

    /// Finds a key by its name.
    pub fn key(&self, name: &str) -> Result<Key> {
        let wanted = name.trim().to_lowercase().replace(['_', ' ', '+'], "-");
        let keys = self.keys();
        let found = keys.iter().map(|info| info.key).find(|key| key.to_string() == wanted);
        found.ok_or_else(|| unknown("key", name, keys.iter().map(|info| info.key.to_string())))
    }

    /// This keyboard's key for a modern one of the given meaning. Shift is dropped where it adds nothing.
    pub fn key_like(&self, modern: Key) -> Option<Key> {
        let keys = self.keys();
        let on_keyboard = |key: &Key| keys.iter().any(|info| info.key == *key);
        match (self.rebind)(modern) {
            key @ Key::Shifted(cap) => [key, Key::Plain(cap)].into_iter().find(on_keyboard),
            key => Some(key).filter(on_keyboard),
        }
    }
}
