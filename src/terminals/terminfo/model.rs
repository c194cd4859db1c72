//! The model that an entry describes.

use std::sync::{Arc, OnceLock};

use anyhow::{Result, ensure};

use super::engine::EntryTerminal;
use super::entry::Entry;
use super::keys;
use super::phrasebook::Phrases;
use super::rules::Rules;
use crate::ascii::DEL;
use crate::emulator::phrasebook::Phrasebook;
use crate::emulator::{
    AnyEngine, AnyModel, Cap, Chassis, Driver, Key, KeyInfo, LastCellSetup, Model, SavedKeys, StraySetup,
};
use crate::screen::Size;
use crate::settings::{Setting, Settings};

/// What the name of such a model starts with.
pub const PREFIX: &str = "terminfo:";

/// An entry with none of these cannot put text where it is wanted, even as a printer does.
const WAYS_TO_DRAW: [&str; 6] = ["cup", "clear", "cr", "ind", "cud1", "nel"];

struct EntryModel {
    entry: Entry,
    name: String,
    about: String,
    size: Size,
    groups: [&'static [Setting]; 3],
    defaults: Vec<(&'static str, &'static str)>,
    rules: OnceLock<Arc<Rules>>,
    source: OnceLock<String>,
    phrases: OnceLock<Phrases>,
}

/// The model that `entry` describes.
pub fn describe(entry: Entry) -> Result<Model> {
    let (term, size, most) = (entry.name(), entry.size(), Size::LARGEST);
    ensure!(
        WAYS_TO_DRAW.iter().any(|name| entry.string(name).is_some()),
        "the entry {term} has no way to draw: it has none of {}",
        WAYS_TO_DRAW.join(", ")
    );
    ensure!(
        size.rows <= most.rows && size.cols <= most.cols,
        "the entry {term} has {} lines of {} columns, and the most is {} of {}",
        size.rows,
        size.cols,
        most.rows,
        most.cols
    );
    let function_keys = (1..=16).rfind(|number| entry.string(&format!("kf{number}")).is_some());
    let title = entry.title().unwrap_or(term).replace(char::is_control, " ");
    Ok(Model::new(EntryModel {
        name: format!("{PREFIX}{term}"),
        about: format!("{title} (what its entry has; no block mode)"),
        size,
        groups: [StraySetup::DECLARED, LastCellSetup::DECLARED, SavedKeys::plain(function_keys.unwrap_or(0))],
        defaults: vec![
            ("auto-wrap", if entry.flag("am") { "on" } else { "off" }),
            ("backspace", if entry.plain("kbs") == Some(vec![DEL]) { "del" } else { "bs" }),
        ],
        rules: OnceLock::new(),
        source: OnceLock::new(),
        phrases: OnceLock::new(),
        entry,
    }))
}

impl EntryModel {
    fn rules(&self) -> &Arc<Rules> {
        self.rules.get_or_init(|| Arc::new(Rules::new(&self.entry)))
    }
}

impl AnyModel for EntryModel {
    fn name(&self) -> &str {
        &self.name
    }

    fn aliases(&self) -> &[&str] {
        &[]
    }

    fn about(&self) -> &str {
        &self.about
    }

    fn term(&self) -> &str {
        self.entry.name()
    }

    fn terminfo(&self) -> &str {
        self.source.get_or_init(|| self.entry.source())
    }

    fn phrasebook(&self) -> Phrasebook<'_> {
        self.phrases.get_or_init(|| Phrases::new(&self.entry)).book()
    }

    fn size(&self) -> Size {
        self.size
    }

    fn largest(&self) -> Size {
        self.size
    }

    fn groups(&self) -> &[&'static [Setting]] {
        &self.groups
    }

    fn defaults(&self) -> &[(&'static str, &'static str)] {
        &self.defaults
    }

    fn own_keys(&self) -> Vec<KeyInfo> {
        let rules = self.rules();
        let print = rules.prints_screen().then_some(KeyInfo::plain(Cap::Print, "print the screen"));
        rules.keys.iter().map(|&(info, _)| info).chain(print).collect()
    }

    fn rebind(&self, modern: Key) -> Key {
        keys::rebind(&self.entry, modern)
    }

    fn build(&self, chassis: Chassis, settings: &Settings) -> Box<dyn AnyEngine> {
        Driver::boxed(EntryTerminal::new(Arc::clone(self.rules()), chassis, settings))
    }
}
