//! Looking back through the history, and searching it.

use super::picker::{ENTER, cancels, edit};
use super::{Outcome, Overlay};
use crate::emulator::Terminal;
use crate::keyboard::{Code, Keymap, Press};
use crate::live::commands::{Action, Command};
use crate::screen::Screen;
use crate::session::time_of_day;
use crate::view::{Cover, Lookback, pan_step};

/// Hours, minutes and seconds, and a space.
const TIME_WIDTH: u16 = 9;

#[derive(Default)]
pub struct Scrollback {
    /// The number of the line at the top.
    top: usize,
    /// The first column that shows.
    left: u16,
    window_width: u16,
    sought: String,
    /// While the search is being typed, the line that it starts from.
    typing_from: Option<usize>,
    found: Option<usize>,
    /// The config files allow it to be saved.
    can_save: bool,
}

impl Scrollback {
    pub fn new(screen: &Screen, window_width: u16, keymap: &Keymap) -> Self {
        let can_save = Action::Run(Command::SaveScrollback).allowed_by(keymap).is_ok();
        Self { top: screen.history.numbers().end, window_width, can_save, ..Self::default() }
    }

    pub fn searching(self, screen: &Screen) -> Self {
        Self { typing_from: Some(self.top + screen.rows()), ..self }
    }

    /// How many columns the times take, and how many the text.
    fn widths(&self, screen: &Screen) -> (u16, u16) {
        let times = if screen.times.spelling.is_some() { TIME_WIDTH } else { 0 };
        (times, self.window_width.saturating_sub(times).min(self.widest(screen)))
    }

    /// Lines from before a change of width may be wider than the screen.
    fn widest(&self, screen: &Screen) -> u16 {
        let lines = (self.top..self.top + screen.rows()).map(|line| screen.seen_in_history(line).count());
        lines.fold(screen.cols(), usize::max) as u16
    }

    /// Shows the first of `lines` that has what is sought, in either letter case.
    fn search(&mut self, mut lines: impl Iterator<Item = usize>, screen: &Screen) -> Option<usize> {
        let sought = self.sought.to_lowercase();
        let has_it = |&line: &usize| {
            let mut text = screen.text_in_history(line).to_lowercase();
            // A match may start in this row and go on in those that it wraps into.
            let length = text.len();
            for next in line + 1..=line + 1 + sought.len() / (screen.cols() / 2).max(1) {
                if !text.ends_with('\n') {
                    text += &screen.text_in_history(next).to_lowercase();
                }
            }
            text.find(&sought).is_some_and(|start| start < length)
        };
        let found = lines.find(has_it).filter(|_| !sought.is_empty())?;
        self.top = found.saturating_sub(screen.rows() / 2);
        let (text, shown) = (screen.text_in_history(found).to_lowercase(), self.widths(screen).1);
        let end = text.find(&sought).map_or(0, |start| text[..start + sought.len()].chars().count() as u16);
        self.left = (end + 1).saturating_sub(shown).min(self.widest(screen) - shown);
        Some(found)
    }
}

impl Overlay for Scrollback {
    fn press(&mut self, press: Press, terminal: &Terminal) -> Outcome {
        let (screen, kept) = (terminal.screen(), terminal.screen().history.numbers());
        self.top = self.top.clamp(kept.start, kept.end);
        let from = self.found.unwrap_or(self.top + screen.rows());
        match (self.typing_from, press.code) {
            (Some(_), code) if code == ENTER || cancels(press) => self.typing_from = None,
            (Some(from), _) if edit(&mut self.sought, press) => {
                self.found = self.search((kept.start..from).rev(), screen)
            }
            (_, Code::Char('q') | ENTER) => return Outcome::Close,
            _ if cancels(press) => return Outcome::Close,
            (_, Code::Char('/' | '?')) => {
                (self.typing_from, self.sought) = (Some(self.top + screen.rows()), String::new())
            }
            (_, Code::Char('w')) => return Outcome::Act(Action::Run(Command::SaveScrollback)),
            (_, Code::Char('n')) => self.found = self.search((kept.start..from).rev(), screen).or(self.found),
            (_, Code::Char('N')) => {
                self.found = self.search(from + 1..kept.end + screen.rows(), screen).or(self.found)
            }
            (_, Code::Up | Code::Char('k')) => self.top = self.top.saturating_sub(1),
            (_, Code::Down | Code::Char('j')) => self.top += 1,
            (_, Code::Left | Code::Char('h' | '<')) => {
                self.left = self.left.saturating_sub(pan_step(self.widths(screen).1))
            }
            (_, Code::Right | Code::Char('l' | '>')) => {
                let shown = self.widths(screen).1;
                self.left = (self.left + pan_step(shown)).min(self.widest(screen) - shown)
            }
            (_, Code::PageUp | Code::Char('b')) => self.top = self.top.saturating_sub(screen.rows() - 1),
            (_, Code::PageDown | Code::Char(' ')) => self.top += screen.rows() - 1,
            (_, Code::Home | Code::Char('g')) => self.top = kept.start,
            (_, Code::End | Code::Char('G')) => self.top = kept.end,
            _ => {}
        }
        self.top = self.top.clamp(kept.start, kept.end);
        Outcome::Stay
    }

    fn takes_text(&self) -> bool {
        self.typing_from.is_some()
    }

    fn adapt(&self, action: Action) -> Action {
        if action == Action::Run(Command::SaveText) { Action::Run(Command::SaveScrollback) } else { action }
    }

    fn cover(&self, terminal: &Terminal) -> Cover {
        let kept = terminal.screen().history.numbers();
        let top = self.top.clamp(kept.start, kept.end);
        let place = format!("Scrollback {}/{}", kept.end - top, kept.len());
        let missing = if self.found.is_none() && !self.sought.is_empty() { " (not found)" } else { "" };
        let saves = if self.can_save { "w saves, " } else { "" };
        let status = match self.typing_from {
            Some(_) => format!("{place}  Search: {}{missing}", self.sought),
            None if self.found.is_some() => format!("{place}  n older match, N newer, / search, q closes"),
            None => format!("{place}{missing}  arrows and Page Up scroll, / search, {saves}q closes"),
        };
        let (screen, (time_width, text_width)) = (terminal.screen(), self.widths(terminal.screen()));
        let time = |line| {
            format!(
                "{:1$}",
                screen.time_in_history(line).map(time_of_day).unwrap_or_default(),
                time_width.into()
            )
        };
        let times = (top..top + screen.rows()).filter(|_| time_width > 0).map(time).collect();
        let (left, width) = (self.left.into(), time_width + text_width);
        Cover::Lookback(Lookback { top, left, width, times, sought: self.sought.to_lowercase(), status })
    }
}
