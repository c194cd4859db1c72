//! The palette: every key of the legacy keyboard and every command.

use super::picker::{ENTER, Picker, cancels};
use super::{Outcome, Overlay};
use crate::emulator::Terminal;
use crate::keyboard::{Keymap, Press};
use crate::live::commands::{Entry, catalogue};
use crate::view::{Cover, Menu};

pub struct Palette {
    entries: Vec<Entry>,
    picker: Picker,
}

impl Palette {
    pub fn new(terminal: &Terminal, keymap: &Keymap) -> Self {
        Self { entries: catalogue(terminal, keymap), picker: Picker::default() }
    }

    fn matches(&self) -> Vec<&Entry> {
        self.picker.matches(&self.entries, |entry| (entry.name.clone(), entry.about))
    }
}

impl Overlay for Palette {
    fn press(&mut self, press: Press, _: &Terminal) -> Outcome {
        let matches = self.matches();
        match matches.get(self.picker.selected) {
            _ if cancels(press) => return Outcome::Close,
            Some(entry) if press.code == ENTER => return Outcome::Act(entry.action),
            _ => self.picker.press(press, matches.len()),
        }
        Outcome::Stay
    }

    fn cover(&self, terminal: &Terminal) -> Cover {
        let matches = self.matches();
        let about = |entry: &&Entry| match entry.sends.as_str() {
            "" => format!("{}: {}", entry.name, entry.about),
            sends => format!("{}: {}. Sends {sends}", entry.name, entry.about),
        };
        Cover::Menu(Menu {
            title: format!("Keys and commands: {}", terminal.model().name()),
            prompt: ("Filter".into(), self.picker.filter.clone()),
            columns: &[("NAME", 18), ("TYPE", 13), ("WHAT IT IS", 30), ("SENDS", 12)],
            rows: matches
                .iter()
                .map(|entry| {
                    vec![entry.name.clone(), entry.binding.clone(), entry.about.into(), entry.sends.clone()]
                })
                .collect(),
            groups: Vec::new(),
            selected: self.picker.selected,
            about: matches.get(self.picker.selected).map_or("Nothing matches.".into(), about),
            help: "type to filter, Up and Down choose, Enter presses, Esc closes",
        })
    }
}
