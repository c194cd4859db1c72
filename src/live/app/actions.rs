//! What the user's keys do.

use anyhow::{Result, ensure};
use nix::sys::signal::{Signal, killpg};
use nix::unistd::getpgrp;
use ratatui::layout::Position;

use super::{App, Focus};
use crate::keyboard::{Code, Mouse, MouseAction, Press, Typed};
use crate::link::Ending;
use crate::live::commands::{Action, Command};
use crate::live::files::save_new;
use crate::model::Key;
use crate::settings::LineSignal;

impl App {
    pub(super) fn on_typed(&mut self, typed: Typed) {
        match typed {
            Typed::Press(press) => self.on_press(press),
            Typed::Pasted(Code::Char(pasted)) => self.session.press(Key::Char(pasted)),
            Typed::Pasted(Code::Byte(byte)) => self.session.press(Key::Byte(byte)),
            Typed::Pasted(_) => {}
            Typed::Mouse(mouse) => self.on_mouse(mouse),
            Typed::Answer(answer) => self.on_answer(answer),
        }
    }

    fn on_mouse(&mut self, mouse: Mouse) {
        if self.session.terminal().crosshair().is_some() {
            self.session.press(Key::Point(self.view.point(Position::new(mouse.col, mouse.row))));
            if mouse.action == MouseAction::Click {
                self.session.press(Key::Char(' '));
            }
        }
    }

    fn on_press(&mut self, press: Press) {
        let is_prefix = self.keymap.prefix == Some(press);
        match std::mem::replace(&mut self.focus, Focus::Terminal) {
            Focus::Terminal if is_prefix => self.focus = Focus::AfterPrefix,
            Focus::Terminal => self.press_modern(press),
            Focus::AfterPrefix if is_prefix => self.press_modern(press),
            Focus::AfterPrefix => match Action::after_prefix(press) {
                Some(action) => self.act(action),
                None if press == '\x1b'.into() => {}
                None => {
                    self.notices.flash(format!("{press} does nothing after the prefix: ? lists the commands"))
                }
            },
        }
    }

    fn press_modern(&mut self, press: Press) {
        let model = self.session.terminal().model();
        let keys = self.keymap.keys(press, model);
        if keys.is_empty() {
            self.notices.flash(format!("The {} keyboard has no {press} key", model.name));
        }
        keys.into_iter().for_each(|key| self.session.press(key));
    }

    fn act(&mut self, action: Action) {
        let model = self.session.terminal().model();
        let outcome = match action {
            Action::Press(key) => match model.key_like(key) {
                Some(key) => return self.session.press(key),
                None => Ok(Some(format!("The {} keyboard has no {key} key", model.name))),
            },
            Action::Run(command) => self.run_command(command),
        };
        if let Some(message) = outcome.unwrap_or_else(|error| Some(format!("{error:#}"))) {
            self.notices.flash(message);
        }
    }

    /// Gives a word of confirmation, where the effect cannot be seen.
    fn run_command(&mut self, command: Command) -> Result<Option<String>> {
        match command {
            Command::Help => return Ok(Some("`visterm keys` lists the keys".to_owned())),
            Command::Quit => self.ending = Some(Ending::status(0)),
            // The whole job stops, as for Ctrl-Z, and our own handler puts the terminal back.
            Command::Suspend => killpg(getpgrp(), Signal::SIGTSTP)?,
            Command::Redraw => self.redraw(),
            Command::LongBreak => self.session.signal(LineSignal::LongBreak),
            Command::DropDtr => self.session.signal(LineSignal::Disconnect),
            Command::AllowReadback => {
                self.session.configure("host-readback", "on")?;
                return Ok(Some("host-readback is on for this run".to_owned()));
            }
            Command::SavePrintJob => {
                let printer = self.session.printer();
                ensure!(!printer.kept().is_empty(), "No print job is waiting to be saved");
                let name = save_new(
                    "print",
                    if printer.kept().starts_with(b"\x89PNG") { "png" } else { "txt" },
                    printer.kept(),
                )?;
                printer.forget_kept();
                return Ok(Some(format!("Saved the print job as {name}")));
            }
        }
        Ok(None)
    }
}
