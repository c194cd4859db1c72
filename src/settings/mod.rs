//! Declaring, parsing and checking settings.
//!
//! [`settings!`] declares a group once: it makes a struct with a typed field for each setting, and the
//! table from which `--set`, the config file, Set-Up and the manual are made.

mod common;
mod nearest;
mod port;
mod value;

use std::collections::BTreeMap;
use std::ops::{Deref, DerefMut};

use anyhow::{Context, Result};

pub use common::{
    Backspace, Colouring, Common, CursorStyle, DoubleSize, Duplex, Encoding, Graphics, Interface, Keyboard,
    Placement, ReceiveNewline, SendNewline, Theme,
};
pub use nearest::{nearest, unknown};
pub use port::{
    CharacterFrame, Flow, LineSignal, ModemInputs, ModemLine, ModemOutputs, ModemStatus, Parity, Port,
};
pub(crate) use value::choice;
pub use value::{AsciiCode, ColumnList, Number, Phrase, Switch, Value, Values, Wait};

/// The declaration of one setting.
#[derive(Debug)]
pub struct Setting {
    pub name: &'static str,
    doc: &'static str,
    pub default: &'static str,
    pub values: Values,
    check: fn(&str) -> Result<String>,
}

impl Setting {
    pub const fn new<T: Value>(name: &'static str, doc: &'static str, default: &'static str) -> Self {
        Self { name, doc, default, values: T::VALUES, check: |text| Ok(T::parse(text)?.show()) }
    }

    pub fn about(&self) -> &'static str {
        self.doc.trim()
    }

    /// The usual spelling of `value`, or why this setting does not take it.
    pub fn check(&self, value: &str) -> Result<String> {
        (self.check)(value).with_context(|| format!("bad value for {}", self.name))
    }
}

/// A struct of settings, reached by name.
pub trait Group {
    fn get(&self, name: &str) -> Option<String>;
    /// Sets a value that has been checked. A name from another group is ignored.
    fn set(&mut self, name: &str, value: &str);
}

/// A group as it stands, with the host's changes, and as a reset leaves it.
#[derive(Clone, Debug)]
pub struct Saved<T> {
    now: T,
    saved: T,
}

impl<T: Group + Clone> Saved<T> {
    pub fn new(group: T) -> Self {
        Self { now: group.clone(), saved: group }
    }

    /// Takes the user's choice, for now and for after a reset.
    pub fn choose(&mut self, name: &str, value: &str) {
        self.now.set(name, value);
        self.saved.set(name, value);
    }

    pub fn saved(&self) -> &T {
        &self.saved
    }

    pub fn recall(&mut self) {
        self.now = self.saved.clone();
    }
}

impl<T> Deref for Saved<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.now
    }
}

impl<T> DerefMut for Saved<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.now
    }
}

/// Declares a [`Group`]: each line is a field, its type, and the setting's name and default.
macro_rules! settings {
    ($(#[$meta:meta])* pub struct $group:ident {
        $($(#[doc = $doc:literal])+ $field:ident: $type:ty = ($name:literal, $default:literal),)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $group { $($(#[doc = $doc])+ pub $field: $type,)* }

        impl $group {
            pub const DECLARED: &[$crate::settings::Setting] =
                &[$($crate::settings::Setting::new::<$type>($name, concat!($($doc),+), $default)),*];

            pub fn new(settings: &$crate::settings::Settings) -> Self {
                Self { $($field: settings.typed($name, $default)),* }
            }
        }

        impl $crate::settings::Group for $group {
            fn get(&self, name: &str) -> Option<String> {
                match name {
                    $($name => Some($crate::settings::Value::show(&self.$field)),)*
                    _ => None,
                }
            }

            fn set(&mut self, name: &str, value: &str) {
                match name {
                    $($name => self.$field = $crate::settings::Value::parse(value).unwrap_or(self.$field.clone()),)*
                    _ => {}
                }
            }
        }
    };
}
pub(crate) use settings;

/// The settings that one model has, and the values that differ from their declared defaults.
#[derive(Clone, Debug)]
pub struct Settings {
    declared: Vec<&'static Setting>,
    defaults: BTreeMap<&'static str, &'static str>,
    chosen: BTreeMap<&'static str, String>,
    /// Choices made on another model that do not apply to this one, kept for a switch back.
    set_aside: BTreeMap<&'static str, String>,
}

impl Settings {
    pub fn new(groups: impl IntoIterator<Item = &'static [Setting]>) -> Self {
        Self {
            declared: groups.into_iter().flatten().collect(),
            defaults: BTreeMap::new(),
            chosen: BTreeMap::new(),
            set_aside: BTreeMap::new(),
        }
    }

    pub fn declared(&self) -> &[&'static Setting] {
        &self.declared
    }

    /// Finds a setting by name, in either letter case and either spelling of colour, and with `_` for `-`.
    pub fn find(&self, name: &str) -> Result<&'static Setting> {
        let wanted = name.trim().to_lowercase().replace('_', "-").replace("color", "colour");
        let found = self.declared.iter().find(|setting| setting.name.eq_ignore_ascii_case(&wanted));
        found
            .copied()
            .ok_or_else(|| unknown("setting", name, self.declared.iter().map(|setting| setting.name)))
    }

    /// Changes a default, for a model or a kind of link. The user's choice still wins.
    pub fn prefer(&mut self, name: &'static str, value: &'static str) {
        self.defaults.insert(name, value);
    }

    /// Checks and keeps the user's choice.
    pub fn choose(&mut self, name: &str, value: &str) -> Result<&'static Setting> {
        let setting = self.find(name)?;
        self.chosen.insert(setting.name, setting.check(value)?);
        Ok(setting)
    }

    /// The user's choices, by name.
    pub fn chosen(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.chosen.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// Takes over what applies of another model's settings: the user's choices, and the link's defaults.
    pub fn inherit(&mut self, other: &Self) {
        for (name, value) in other.set_aside.iter().chain(&other.chosen) {
            if self.choose(name, value).is_err() {
                self.set_aside.insert(name, value.clone());
            }
        }
        self.defaults.extend(
            other
                .defaults
                .iter()
                .filter(|(name, _)| Common::DECLARED.iter().any(|common| common.name == **name)),
        );
    }

    pub fn value(&self, setting: &Setting) -> &str {
        self.changed(setting.name).unwrap_or(setting.default)
    }

    fn changed(&self, name: &str) -> Option<&str> {
        self.chosen.get(name).map(String::as_str).or_else(|| self.defaults.get(name).copied())
    }

    /// For [`settings!`]. Choices were checked on the way in, and a test parses every default.
    pub fn typed<T: Value>(&self, name: &str, default: &str) -> T {
        T::parse(self.changed(name).unwrap_or(default)).unwrap_or_default()
    }
}
