//! Set-Up's list of models, to search and choose from.

use std::cell::OnceCell;
use std::rc::Rc;

use super::picker::{ENTER, Picker, cancels};
use super::{Outcome, Overlay};
use crate::emulator::{Model, Terminal};
use crate::keyboard::Press;
use crate::terminals::terminfo::file::EntryFile;
use crate::terminals::terminfo::listing::{self, Listed};
use crate::view::{Cover, Menu};

enum Choice<'a> {
    Built(&'a Model),
    Listed(&'a Listed),
}

impl Choice<'_> {
    fn name_and_title(&self) -> [String; 2] {
        match self {
            Self::Built(model) => [model.name().into(), model.about().into()],
            Self::Listed(entry) => [entry.name(), entry.title()],
        }
    }

    fn model(&self) -> Option<Model> {
        match *self {
            Self::Built(model) => Some(model.clone()),
            Self::Listed(entry) => entry.model().ok(),
        }
    }
}

pub struct ModelList {
    models: Vec<Model>,
    file: Option<Rc<EntryFile>>,
    /// Its entries and the system's, which are not read until something is searched for.
    database: OnceCell<Vec<Listed>>,
    picker: Picker,
}

impl ModelList {
    /// Starts at the model in use.
    pub fn new(mut models: Vec<Model>, file: Option<Rc<EntryFile>>, current: &Model) -> Self {
        let place = models.iter().position(|model| model.name() == current.name());
        let selected = place.unwrap_or(models.len());
        models.extend(place.is_none().then(|| current.clone()));
        Self { models, file, database: OnceCell::new(), picker: Picker { selected, ..Picker::default() } }
    }

    /// Our own models come first, as they know more than an entry can say.
    fn matches(&self) -> Vec<Choice<'_>> {
        let built = self.picker.matches(&self.models, |model| {
            (model.name().to_lowercase(), format!("{} {}", model.aliases().join(" "), model.about()))
        });
        let database = if self.picker.filter.trim().is_empty() {
            &[]
        } else {
            &self.database.get_or_init(|| listing::all_with(self.file.as_deref()))[..]
        };
        let listed = self.picker.matches(database, |entry| {
            (
                entry.term().to_lowercase(),
                format!("{} {} {}", entry.name(), entry.aliases().join(" "), entry.title()),
            )
        });
        built.into_iter().map(Choice::Built).chain(listed.into_iter().map(Choice::Listed)).collect()
    }
}

impl Overlay for ModelList {
    fn press(&mut self, press: Press, _: &Terminal) -> Outcome {
        let matches = self.matches();
        match matches.get(self.picker.selected) {
            _ if cancels(press) => return Outcome::Close,
            Some(choice) if press.code == ENTER => {
                return choice.model().map_or(Outcome::Stay, Outcome::SwitchModel);
            }
            _ => self.picker.press(press, matches.len()),
        }
        Outcome::Stay
    }

    fn cover(&self, _: &Terminal) -> Cover {
        let matches = self.matches();
        let about = |choice: &Choice| choice.name_and_title().join(": ");
        Cover::Menu(Menu {
            title: "Set-Up: model".into(),
            prompt: ("Search".into(), self.picker.filter.clone()),
            columns: &[("MODEL", 26), ("WHAT IT IS", 49)],
            rows: matches.iter().map(|choice| choice.name_and_title().into()).collect(),
            groups: Vec::new(),
            selected: self.picker.selected,
            about: matches.get(self.picker.selected).map_or("Nothing matches.".into(), about),
            help: "type to search these and all of terminfo, Enter switches, Esc goes back",
        })
    }
}
