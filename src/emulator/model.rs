//! A kind of terminal: its names, settings and keys, and how to build one.

use std::ops::Deref;
use std::sync::Arc;

use anyhow::Result;

use super::guesses::Strictness;
use super::phrasebook::Phrasebook;
use super::{AnyEngine, Cap, Chassis, Key, KeyInfo, PrintSetup};
use crate::screen::Size;
use crate::settings::{Common, Interface, Setting, Settings, unknown};

/// What sets a model apart. Ours are [`BuiltIn`]s; one can also be made as the program runs.
pub trait AnyModel: Send + Sync {
    fn name(&self) -> &str;
    fn aliases(&self) -> &[&str];
    fn about(&self) -> &str;
    /// The name exported as TERM, which is also the first in `terminfo`.
    fn term(&self) -> &str;
    /// The source of the entry that a program is given.
    fn terminfo(&self) -> &str;
    fn phrasebook(&self) -> Phrasebook<'_>;
    /// The screen at power-up.
    fn size(&self) -> Size;
    /// The most rows and the most columns that it can show.
    fn largest(&self) -> Size;
    /// The groups of settings that it has besides those of every model.
    fn groups(&self) -> &[&'static [Setting]];
    /// Settings whose default is not the declared one.
    fn defaults(&self) -> &[(&'static str, &'static str)];
    fn own_keys(&self) -> Vec<KeyInfo>;
    /// Moves a modern key to where this keyboard has the same meaning.
    fn rebind(&self, modern: Key) -> Key;
    fn build(&self, chassis: Chassis, settings: &Settings) -> Box<dyn AnyEngine>;
}

/// An [`AnyModel`] as a constant, with a field for each method.
#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub about: &'static str,
    pub term: &'static str,
    pub terminfo: &'static str,
    pub phrasebook: &'static Phrasebook<'static>,
    pub size: Size,
    pub largest: Size,
    pub groups: &'static [&'static [Setting]],
    pub defaults: &'static [(&'static str, &'static str)],
    pub own_keys: fn() -> Vec<KeyInfo>,
    pub rebind: fn(Key) -> Key,
    pub build: fn(Chassis, &Settings) -> Box<dyn AnyEngine>,
}

impl AnyModel for BuiltIn {
    fn name(&self) -> &str {
        self.name
    }

    fn aliases(&self) -> &[&str] {
        self.aliases
    }

    fn about(&self) -> &str {
        self.about
    }

    fn term(&self) -> &str {
        self.term
    }

    fn terminfo(&self) -> &str {
        self.terminfo
    }

    fn phrasebook(&self) -> Phrasebook<'_> {
        *self.phrasebook
    }

    fn size(&self) -> Size {
        self.size
    }

    fn largest(&self) -> Size {
        self.largest
    }

    fn groups(&self) -> &[&'static [Setting]] {
        self.groups
    }

    fn defaults(&self) -> &[(&'static str, &'static str)] {
        self.defaults
    }

    fn own_keys(&self) -> Vec<KeyInfo> {
        (self.own_keys)()
    }

    fn rebind(&self, modern: Key) -> Key {
        (self.rebind)(modern)
    }

    fn build(&self, chassis: Chassis, settings: &Settings) -> Box<dyn AnyEngine> {
        (self.build)(chassis, settings)
    }
}

/// Any model. A clone is the same model, and costs nothing.
#[derive(Clone)]
pub struct Model(Arc<dyn AnyModel>);

impl Deref for Model {
    type Target = dyn AnyModel;

    fn deref(&self) -> &Self::Target {
        self.0.as_ref()
    }
}

impl Model {
    pub fn new(model: impl AnyModel + 'static) -> Self {
        Self(Arc::new(model))
    }

    /// This model's settings, at their defaults.
    pub fn settings(&self) -> Settings {
        let groups = [
            &[Common::DECLARED, Strictness::DECLARED, PrintSetup::DECLARED],
            self.groups(),
            &[Interface::DECLARED],
        ]
        .concat();
        let mut settings = Settings::new(groups);
        self.defaults().iter().for_each(|(name, value)| settings.prefer(name, value));
        settings
    }

    /// Every key of the keyboard that is not a character.
    pub fn keys(&self) -> Vec<KeyInfo> {
        let mut keys = self.own_keys();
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

    /// This keyboard's key for a modern one of the given meaning. Shift is dropped where it adds nothing,
    /// but never from a function key, which would then be another.
    pub fn key_like(&self, modern: Key) -> Option<Key> {
        let keys = self.keys();
        let on_keyboard = |key: &Key| keys.iter().any(|info| info.key == *key);
        match self.rebind(modern) {
            key @ Key::Shifted(Cap::F(_) | Cap::Pf(_)) => Some(key).filter(on_keyboard),
            key @ Key::Shifted(cap) => [key, Key::Plain(cap)].into_iter().find(on_keyboard),
            key => Some(key).filter(on_keyboard),
        }
    }
}
