//! The 25th line: blank, the host's message, or the status line.

use super::Televideo;
use super::command::Command;
use super::member::Needs;
use super::pages::COLS;
use super::settings::Line25;
use crate::ascii::ESC;
use crate::screen::{Attrs, Cell, Pen, Row};

#[derive(Clone)]
pub struct Message {
    pub row: Row,
    attrs: Attrs,
}

impl Default for Message {
    fn default() -> Self {
        Self { row: Row::of_text("", Attrs::REVERSE, COLS), attrs: Attrs::REVERSE }
    }
}

impl Televideo {
    pub(super) fn line25(&self) -> Option<Row> {
        match self.setup.line25 {
            Line25::Blank => None,
            Line25::Message => Some(self.state.message.row.clone()),
            Line25::Status => Some(Row::of_text(&(self.member.status_line)(self), Attrs::REVERSE, COLS)),
        }
    }

    /// A message may change its attributes and its character set. Any other code in it is shown.
    pub(super) fn load_message(&mut self, mut text: &[u8]) {
        let mut national = (self.member.national)(self.setup.charset);
        let (mut pen, mut cells) = (Pen { attrs: self.state.message.attrs, charset: national }, Vec::new());
        while let Some(&code) = text.split_off_first() {
            let mut sequences = (1..=text.len().min(2)).filter(|_| code == ESC).map(|length| &text[..length]);
            let whole = sequences.find(|codes| (self.member.needs)(codes) == Needs::Nothing);
            match whole.map(self.member.escape) {
                Some(Command::VisualAttribute(attrs)) => pen.attrs = attrs,
                Some(Command::Graphics(switch)) => {
                    pen.charset = if switch.is_on() { self.member.graphics } else { national }
                }
                Some(Command::CharacterSet(language)) => {
                    national = (self.member.national)(language);
                    pen.charset = national;
                }
                _ => {
                    cells.push(pen.shown(code));
                    continue;
                }
            }
            text = &text[whole.map_or(0, <[u8]>::len)..];
        }
        cells.resize(COLS, Cell::blank(pen.attrs));
        self.state.message.row.cells = cells;
        self.state.message.attrs = pen.attrs;
    }
}
