//! What the user's keys do.

use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use nix::sys::signal::{Signal, killpg};
use nix::unistd::getpgrp;
use ratatui::layout::Position;

use super::App;
use crate::emulator::{Cap, Key};
use crate::keyboard::{Code, Mouse, MouseAction, Paste, Press, Typed};
use crate::link::Ending;
use crate::live::commands::{Action, Command};
use crate::live::files::save_new;
use crate::live::messages::Messages;
use crate::live::overlay::{
    Adjustable, LONGEST_LINE, Monitor, Outcome, Palette, ReplaceProfile, Scrollback, SetUp,
};
use crate::settings::{Switch, Value};
use crate::view::{Way, png};

const PRINT_SCREEN: Key = Key::Plain(Cap::PrintScreen);
const WHEEL_LINES: usize = 3;
pub(super) const READBACK: &str = "host-readback";

/// Where the next key goes.
pub enum Focus {
    Terminal,
    AfterPrefix,
    /// The user has been asked whether to quit.
    Quitting,
}

fn arrow(way: Way) -> Code {
    match way {
        Way::Left => Code::Left,
        Way::Right => Code::Right,
        Way::Up => Code::Up,
        Way::Down => Code::Down,
    }
}

impl App {
    pub(super) fn on_typed(&mut self, typed: Typed) {
        match typed {
            Typed::Press(press) => self.on_press(press),
            Typed::Either { bound, .. } if self.keymap.binds(bound) || self.keymap.is_prefix(bound) => {
                self.on_press(bound)
            }
            Typed::Either { otherwise, .. } => otherwise.into_iter().for_each(|press| self.on_press(press)),
            Typed::Paste(text) => self.on_paste(&text),
            Typed::PasteTooLong => {
                self.notices.flash("Nothing was pasted: it is more than 16 MiB".to_owned())
            }
            Typed::Mouse(mouse) => self.on_mouse(mouse),
            Typed::Answer(answer) => self.on_answer(answer),
        }
    }

    fn on_paste(&mut self, text: &[u8]) {
        self.focus = Focus::Terminal;
        if self.overlay.is_some() {
            return self.paste_in_overlay(&String::from_utf8_lossy(text).replace(char::is_control, ""));
        }
        if self.cancel_script() {
            return;
        }
        match Paste::new(text, self.session.terminal(), &self.keymap) {
            _ if self.session.playback.is_some() => {}
            Ok(paste) if self.session.wire().has_room_for(paste.size()) => {
                paste.keys().for_each(|key| self.session.press(key))
            }
            Ok(_) => {
                self.notices.flash("Nothing was pasted: the host has yet to read what came before".to_owned())
            }
            Err(unsendable) => self.notices.flash(Messages(&self.keymap).paste_refused(&unsendable)),
        }
    }

    fn paste_in_overlay(&mut self, line: &str) {
        if self.overlay.as_ref().is_some_and(|overlay| !overlay.takes_text()) {
            self.notices.flash("Nothing was pasted: Esc goes back to the host".to_owned());
        } else if line.len() > LONGEST_LINE {
            self.notices.flash(format!("Nothing was pasted: this line takes {LONGEST_LINE} bytes at most"));
        } else {
            line.chars().for_each(|letter| self.press_in_overlay(letter.into()));
        }
    }

    fn on_mouse(&mut self, mouse: Mouse) {
        let (terminal, at) = (self.session.terminal(), Position::new(mouse.col, mouse.row));
        match mouse.action {
            MouseAction::WheelUp | MouseAction::WheelDown => {
                if mouse.action == MouseAction::WheelUp && self.overlay.is_none() {
                    self.act(Action::Run(Command::Scrollback));
                }
                let arrow = if mouse.action == MouseAction::WheelUp { Code::Up } else { Code::Down };
                (0..WHEEL_LINES).for_each(|_| self.press_in_overlay(arrow.into()));
            }
            _ if self.overlay.is_some() => {}
            _ if terminal.crosshair().is_some() => {
                self.session.press(Key::Point(self.view.point(at)));
                if mouse.action == MouseAction::Click {
                    self.session.press(Key::Char(' '));
                }
            }
            MouseAction::Click if self.interface.mouse.is_on() => {
                if let Some(cell) = self.view.cell(terminal.screen(), at) {
                    self.session.press(Key::Click(cell))
                }
            }
            MouseAction::Click | MouseAction::Move => {}
        }
    }

    fn on_press(&mut self, press: Press) {
        let is_prefix = self.keymap.is_prefix(press);
        let command = self.keymap.command(press, self.session.terminal().model()).and_then(Action::command);
        match std::mem::replace(&mut self.focus, Focus::Terminal) {
            Focus::Quitting if matches!(press.code, Code::Char('y' | 'Y')) => {
                self.ending = Some(Ending::status(0))
            }
            Focus::Quitting => {}
            Focus::Terminal if is_prefix => self.focus = Focus::AfterPrefix,
            Focus::Terminal if self.overlay.is_some() => self.press_in_overlay(press),
            Focus::Terminal if command.is_some() => command.into_iter().for_each(|action| self.act(action)),
            Focus::Terminal if self.cancel_script() || self.cancel_transfer_by(press) => {}
            Focus::Terminal => self.press_modern(press),
            Focus::AfterPrefix if is_prefix => self.press_modern(press),
            Focus::AfterPrefix => match Action::after_prefix(press) {
                Some(Action::Run(Command::Pan(way))) if self.overlay.is_some() => {
                    self.press_in_overlay(arrow(way).into())
                }
                Some(action) => {
                    self.act(self.overlay.as_ref().map_or(action, |overlay| overlay.adapt(action)))
                }
                None if press == '\x1b'.into() => {}
                None => self
                    .notices
                    .flash(format!("{} does nothing after the prefix: ? lists the commands", press.label())),
            },
        }
    }

    fn press_modern(&mut self, press: Press) {
        if let Some(playback) = &mut self.session.playback {
            return playback.control(press);
        }
        self.recall_stoppage();
        let model = &self.session.terminal().model().clone();
        let keys = self.keymap.keys(press, model);
        if keys.is_empty() && !self.keymap.binds(press) {
            self.notices.flash(format!("The {} keyboard has no {} key", model.name(), press.label()));
        }
        if let Err(error) = keys.iter().try_for_each(|&key| Action::Press(key).allowed_by(&self.keymap)) {
            return self.report(Err(error));
        }
        // The keys that turn the pages of a report, or print one, leave the view where the user has put it.
        if !matches!(press.code, Code::Char(' ' | '\r') | Code::PageUp | Code::PageDown)
            && keys != [PRINT_SCREEN]
        {
            self.view.follow_cursor();
        }
        match keys[..] {
            [PRINT_SCREEN] => self.press_old(PRINT_SCREEN),
            [key] if !self.keymap.binds(press) => self.press_old(key),
            _ => self.session.press_all(&keys),
        }
    }

    fn press_old(&mut self, key: Key) {
        if key == PRINT_SCREEN {
            self.notices.flash("Printing the screen".to_owned());
        }
        let key = self.in_form(key);
        self.session.press_all(&self.keymap.as_return(key, self.session.terminal()));
    }

    fn press_in_overlay(&mut self, press: Press) {
        let Some(overlay) = &mut self.overlay else { return };
        self.notices.dismiss();
        let outcome = match overlay.press(press, self.session.terminal()) {
            Outcome::Stay => return,
            Outcome::Close => return self.overlay = None,
            Outcome::Act(action) => return self.act(action),
            Outcome::Configure(name, value) => {
                self.readback_for_this_run &= name != READBACK;
                self.configure(name, &value).map(|()| None)
            }
            Outcome::SetLine(line) => {
                line.and_then(|(port, flow)| self.session.set_line(port, flow)).map(|()| None)
            }
            Outcome::Transfer(request) => self.start_transfer(request),
            Outcome::SwitchModel(model) => {
                self.session.switch_model(model);
                return self.redraw();
            }
            Outcome::SaveProfile(name) => match self.profiles.would_replace(&name) {
                Some(other) => return self.overlay = Some(Box::new(ReplaceProfile::new(other))),
                None => self.save_profile(name).map(Some),
            },
            Outcome::ReplaceProfile(name) => {
                self.overlay = None;
                self.save_profile(name).map(Some)
            }
        };
        self.report(outcome);
    }

    fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.session.configure(name, value)?;
        self.redraw();
        Ok(())
    }

    fn act(&mut self, action: Action) {
        if let Err(error) = action.allowed_by(&self.keymap) {
            return self.report(Err(error));
        }
        self.overlay = None;
        self.notices.dismiss();
        let model = &self.session.terminal().model().clone();
        let outcome = match action {
            Action::Press(key) => {
                match model.keys().iter().map(|info| info.key).find(|&own| own == key).or(model.key_like(key))
                {
                    Some(key) => Action::Press(key)
                        .allowed_by(&self.keymap)
                        .map(|()| self.press_old(key))
                        .map(|()| None),
                    None => Ok(Some(format!("The {} keyboard has no {key} key", model.name()))),
                }
            }
            Action::Run(command) => self.run_command(command),
        };
        self.report(outcome);
    }

    fn report(&mut self, outcome: Result<Option<String>>) {
        if let Some(message) = outcome.unwrap_or_else(|error| Some(format!("{error:#}"))) {
            self.notices.flash(message);
        }
    }

    /// Gives a word of confirmation, where the effect cannot be seen.
    fn run_command(&mut self, command: Command) -> Result<Option<String>> {
        let (terminal, screen) = (self.session.terminal(), self.session.terminal().screen());
        let saved = |name| Ok(Some(format!("Saved as {name}")));
        match command {
            Command::Palette => self.overlay = Some(Box::new(Palette::new(terminal, &self.keymap))),
            Command::SetUp => {
                self.overlay = Some(Box::new(
                    SetUp::new(
                        self.profiles.current().unwrap_or(terminal.model().name()).into(),
                        Adjustable::of(&self.session),
                    )
                    .offering(&self.first_model, self.entries.clone()),
                ));
                self.session.press_unrecorded(Key::Plain(Cap::SetUp));
            }
            Command::Scrollback => {
                self.overlay = Some(Box::new(Scrollback::new(screen, self.view.width(), &self.keymap)))
            }
            Command::Search => {
                self.overlay =
                    Some(Box::new(Scrollback::new(screen, self.view.width(), &self.keymap).searching(screen)))
            }
            Command::Monitor => self.overlay = Some(Box::<Monitor>::default()),
            Command::Pan(_) if !self.view.pans(screen) => {
                return Ok(Some("All of the screen is in the window".to_owned()));
            }
            Command::Pan(way) => self.view.pan(way),
            Command::Transfer(step) => return self.choose_transfer(step),
            Command::Quit if self.interface.confirm_quit.is_on() && self.session.playback.is_none() => {
                self.focus = Focus::Quitting
            }
            Command::Quit => self.ending = Some(Ending::status(0)),
            // The whole job stops, as for Ctrl-Z, and our own handler puts the terminal back.
            Command::Suspend => killpg(getpgrp(), Signal::SIGTSTP)?,
            Command::Redraw => self.redraw(),
            Command::Signal(signal) => self.session.press(Key::Signal(signal)),
            Command::Copy => {
                let text = BASE64_STANDARD.encode(screen.all_text().trim_end().to_owned() + "\n");
                self.console.pending.extend(format!("\x1b]52;c;{text}\x07").bytes());
                return Ok(Some(Messages(&self.keymap).copy_offered()));
            }
            Command::SaveText => return saved(save_new("screen", "txt", screen.all_text().as_bytes())?),
            Command::SaveScrollback => {
                return saved(save_new("scrollback", "txt", screen.text_with_history().as_bytes())?);
            }
            Command::Capture(capture) => return self.toggle_capture(capture),
            Command::SavePicture => {
                return saved(save_new("screen", "png", &png(screen, self.style().phosphor()))?);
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
                return saved(name);
            }
            Command::Show25thLine => return Ok(Some(self.status_display())),
            Command::Toggle(line) => return self.toggle_modem_line(line).map(Some),
            Command::Mouse => {
                let switch = Switch::from(self.interface.mouse.is_off()).show();
                self.configure("mouse", &switch)?;
                return Ok(Some(format!("The mouse is {switch}")));
            }
            Command::AllowReadback => {
                self.readback_for_this_run |= terminal.chassis().setup.host_readback.is_off();
                self.session.configure(READBACK, "on")?;
                return Ok(Some("host-readback is on for this run".to_owned()));
            }
        }
        Ok(None)
    }
}
