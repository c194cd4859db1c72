//! What the user has put on the function keys, as on the terminals whose Set-Up could save that.

use std::collections::BTreeMap;

use super::Key;
use crate::settings::{Group, Phrase, Setting, Settings, Value};

type Text = Phrase<64>;

macro_rules! declare {
    ($shift:literal: $($number:literal)*) => {
        &[$(Setting::new::<Text>(
            concat!($shift, "f", $number),
            "What this function key sends until the host programs it. Empty leaves it to the terminal.",
            "",
        )),*]
    };
}

const PLAIN: &[Setting] = declare!("": 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
const SHIFTED: &[Setting] = declare!("shift-": 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);

/// Each setting has its key's name.
#[derive(Clone, Debug, Default)]
pub struct SavedKeys(BTreeMap<&'static str, Text>);

impl SavedKeys {
    /// The settings for this many keys.
    pub const fn plain(count: usize) -> &'static [Setting] {
        PLAIN.split_at(count).0
    }

    pub const fn shifted(count: usize) -> &'static [Setting] {
        SHIFTED.split_at(count).0
    }

    pub fn new(settings: &Settings) -> Self {
        Self(
            PLAIN
                .iter()
                .chain(SHIFTED)
                .map(|setting| (setting.name, settings.typed(setting.name, "")))
                .collect(),
        )
    }

    pub fn text(&self, key: Key) -> Option<Vec<u8>> {
        self.0.get(key.to_string().as_str()).map(|text| text.0.clone()).filter(|text| !text.is_empty())
    }
}

impl Group for SavedKeys {
    fn get(&self, name: &str) -> Option<String> {
        self.0.get(name).map(Text::show)
    }

    fn set(&mut self, name: &str, value: &str) {
        if let (Some(text), Ok(new)) = (self.0.get_mut(name), Text::parse(value)) {
            *text = new;
        }
    }
}
