//! Asking before a save does away with another profile.

use super::picker::{ENTER, cancels};
use super::{Outcome, Overlay};
use crate::emulator::Terminal;
use crate::keyboard::{Code, Press};
use crate::live::commands::{Action, Command};
use crate::view::{Cover, Menu};

pub struct ReplaceProfile {
    name: String,
    replaces: bool,
}

impl ReplaceProfile {
    pub fn new(name: String) -> Self {
        Self { name, replaces: false }
    }
}

impl Overlay for ReplaceProfile {
    fn press(&mut self, press: Press, _: &Terminal) -> Outcome {
        match press.code {
            ENTER if self.replaces => return Outcome::ReplaceProfile(self.name.clone()),
            code if code == ENTER || cancels(press) => return Outcome::Act(Action::Run(Command::SetUp)),
            Code::Up | Code::Down => self.replaces = press.code == Code::Down,
            _ => {}
        }
        Outcome::Stay
    }

    fn cover(&self, _: &Terminal) -> Cover {
        let choices = [
            ["keep", "go back to Set-Up, to save by another name"],
            ["replace", "save this session in its place"],
        ];
        Cover::Menu(Menu {
            title: "Save a profile".into(),
            prompt: ("There is already a profile of this name".into(), self.name.clone()),
            columns: &[("", 12), ("", 62)],
            rows: choices.map(|row| row.map(String::from).to_vec()).to_vec(),
            groups: Vec::new(),
            selected: self.replaces.into(),
            about: "A profile that is replaced loses its host, script, settings and keys.".into(),
            help: "Up and Down choose, Enter goes on, Esc keeps it",
        })
    }

    fn takes_text(&self) -> bool {
        false
    }
}
