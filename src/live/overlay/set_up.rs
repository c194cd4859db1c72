//! Set-Up: the model and its settings, changed as the terminal runs.

use std::rc::Rc;

use super::line::{Adjustable, LineItem};
use super::model_list::ModelList;
use super::picker::{ENTER, Picker, cancels, edit};
use super::{Outcome, Overlay, sections};
use crate::ascii::DC3;
use crate::emulator::{Model, Terminal};
use crate::keyboard::{Code, Press};
use crate::settings::{Setting, Values};
use crate::terminals::models;
use crate::terminals::terminfo::file::EntryFile;
use crate::view::{Cover, Menu};

const CTRL_S: Code = Code::Char(DC3 as char);
/// A longer list of values may be cut in its column, so the description repeats it.
const VALUES_WIDTH: u16 = 33;

#[derive(Clone, Copy)]
enum Item {
    Model,
    Line(LineItem),
    Setting(&'static Setting),
    Save,
}

impl Item {
    fn describe(&self) -> (String, &'static str) {
        match self {
            Self::Model => (
                "model".into(),
                "The terminal to emulate. Enter opens a list to search. A program that is running keeps the TERM that it was given.",
            ),
            Self::Line(item) => (item.describe().0.into(), item.describe().1),
            Self::Setting(setting) => (setting.name.into(), setting.about()),
            Self::Save => {
                ("save-profile".into(), "Save the model, the host and your settings, for --profile NAME.")
            }
        }
    }

    /// Its value, and the values that it can have.
    fn values(self, terminal: &Terminal, adjustable: Adjustable) -> (String, Values) {
        match self {
            Self::Model => (terminal.model().name().into(), Values::OneOf(&[])),
            Self::Setting(setting) => (terminal.value(setting), setting.values),
            Self::Line(item) => (item.value(terminal), Values::OneOf(item.usual_values(adjustable))),
            Self::Save => (String::new(), Values::OneOf(&[])),
        }
    }
}

pub struct SetUp {
    picker: Picker,
    /// The item whose value is being typed, and the text so far.
    editing: Option<(Item, String)>,
    /// While it is open, it has the keys.
    model_list: Option<ModelList>,
    profile: String,
    adjustable: Adjustable,
    models: Vec<Model>,
    entries: Option<Rc<EntryFile>>,
}

/// The choice after `current`, or the one before it, going round.
fn neighbour<T: Clone>(choices: &[T], is_current: impl Fn(&T) -> bool, press: Press) -> T {
    let step = if press.code == Code::Left { choices.len() - 1 } else { 1 };
    choices[(choices.iter().position(is_current).unwrap_or(0) + step) % choices.len()].clone()
}

impl SetUp {
    /// `profile` is the name to offer when saving.
    pub fn new(profile: String, adjustable: Adjustable) -> Self {
        Self {
            picker: Picker::default(),
            editing: None,
            model_list: None,
            profile,
            adjustable,
            models: models().collect(),
            entries: None,
        }
    }

    /// Offers `model` too, if it is none of ours, and the user's `entries` to a search.
    pub fn offering(mut self, model: &Model, entries: Option<Rc<EntryFile>>) -> Self {
        self.entries = entries;
        if self.models.iter().all(|own| own.name() != model.name()) {
            self.models.insert(0, model.clone());
        }
        self
    }

    fn matches(&self, terminal: &Terminal) -> Vec<Item> {
        let settings = terminal.settings().declared().iter().map(|&setting| Item::Setting(setting));
        let line = LineItem::all(self.adjustable).iter().copied().map(Item::Line);
        let mut items: Vec<_> = [Item::Model, Item::Save].into_iter().chain(line).chain(settings).collect();
        items.sort_by_cached_key(|item| sections::place(&item.describe().0));
        self.picker.matches(items, Item::describe)
    }

    fn change(&mut self, item: Item, press: Press, terminal: &Terminal) -> Outcome {
        match (item, item.values(terminal, self.adjustable)) {
            (Item::Model, _) if press.code == ENTER => {
                self.model_list =
                    Some(ModelList::new(self.models.clone(), self.entries.clone(), terminal.model()))
            }
            (Item::Model, (name, _)) => {
                return Outcome::SwitchModel(neighbour(&self.models, |model| model.name() == name, press));
            }
            (Item::Setting(setting), (value, Values::OneOf(choices))) => {
                return Outcome::Configure(
                    setting.name,
                    neighbour(choices, |choice| *choice == value, press).into(),
                );
            }
            (Item::Line(line), (value, Values::OneOf(choices)))
                if line == LineItem::Flow || press.code != ENTER =>
            {
                return Outcome::SetLine(
                    line.with(neighbour(choices, |choice| *choice == value, press), terminal),
                );
            }
            (Item::Setting(_) | Item::Line(_), (value, _)) => self.editing = Some((item, value)),
            (Item::Save, _) => self.editing = Some((item, self.profile.clone())),
        }
        Outcome::Stay
    }
}

impl Overlay for SetUp {
    fn press(&mut self, press: Press, terminal: &Terminal) -> Outcome {
        if let Some(mut list) = self.model_list.take() {
            match list.press(press, terminal) {
                Outcome::Stay => self.model_list = Some(list),
                Outcome::Close => {}
                chosen => return chosen,
            }
            return Outcome::Stay;
        }
        let matches = self.matches(terminal);
        match (self.editing.take(), press.code, matches.get(self.picker.selected)) {
            (None, ..) if cancels(press) => return Outcome::Close,
            (Some(_), ..) if cancels(press) => {}
            (Some((Item::Setting(setting), text)), ENTER, _) => {
                // A value that will be refused stays, to be corrected.
                self.editing = setting.check(&text).is_err().then(|| (Item::Setting(setting), text.clone()));
                return Outcome::Configure(setting.name, text);
            }
            (Some((Item::Line(line), text)), ENTER, _) => {
                return Outcome::SetLine(line.with(&text, terminal));
            }
            (Some((_, name)), ENTER, _) => {
                self.profile.clone_from(&name);
                return Outcome::SaveProfile(name);
            }
            (Some((item, mut text)), ..) => {
                edit(&mut text, press);
                self.editing = Some((item, text));
            }
            (None, CTRL_S, _) => return self.change(Item::Save, press, terminal),
            (None, ENTER | Code::Left | Code::Right, Some(&item)) => {
                return self.change(item, press, terminal);
            }
            _ => self.picker.press(press, matches.len()),
        }
        Outcome::Stay
    }

    fn cover(&self, terminal: &Terminal) -> Cover {
        if let Some(list) = &self.model_list {
            return list.cover(terminal);
        }
        let matches = self.matches(terminal);
        let row = |item: &Item| {
            let (value, values) = item.values(terminal, self.adjustable);
            vec![
                item.describe().0,
                value,
                if matches!(item, Item::Model) {
                    terminal.model().about().into()
                } else {
                    values.to_string()
                },
                item.describe().1.split_inclusive(". ").take(1).collect(),
            ]
        };
        let about = |item: &Item| match item.values(terminal, self.adjustable).1 {
            values @ Values::OneOf(choices) if values.to_string().len() > VALUES_WIDTH.into() => {
                format!("{} Values: {}.", item.describe().1, choices.join(", "))
            }
            _ => item.describe().1.into(),
        };
        let described = self.editing.as_ref().map(|(item, _)| item).or(matches.get(self.picker.selected));
        let (prompt, help) = match &self.editing {
            Some((Item::Save, name)) => (("Profile name".into(), name.clone()), "Enter saves, Esc cancels"),
            Some((item, text)) => {
                ((item.describe().0, text.clone()), "Enter sets it, Ctrl-U clears, Esc cancels")
            }
            None => (
                ("Filter".into(), self.picker.filter.clone()),
                "type to filter, Enter or Left and Right change, Ctrl-S saves, Esc closes",
            ),
        };
        Cover::Menu(Menu {
            title: "Set-Up".into(),
            prompt,
            columns: &[("SETTING", 23), ("VALUE", 18), ("VALUES", VALUES_WIDTH), ("WHAT IT DOES", 34)],
            rows: matches.iter().map(row).collect(),
            // A filter puts the likeliest first, whatever its group.
            groups: match self.picker.filter.trim() {
                "" => sections::headings(matches.iter().map(|item| item.describe().0)),
                _ => Vec::new(),
            },
            selected: self.picker.selected,
            about: described.map_or("Nothing matches.".into(), about),
            help,
        })
    }
}
