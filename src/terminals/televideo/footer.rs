//! The lines under the screen: the status line with the host's message, and the labels of the function keys.

use super::Televideo;
use super::command::{AttributeMode, StatusStyle};
use super::facts::BottomLine;
use super::keys::FUNCTION_KEYS;
use super::member::StatusLines;
use super::settings::Line25;
use crate::emulator::{Cap, Key};
use crate::screen::{Attrs, Cell, Pos, Row};
use crate::settings::Switch;

/// Where the message starts, when the terminal's own status comes before it.
const MESSAGE_COLUMN: usize = 34;

#[derive(Clone, Debug, Default)]
enum LabelLine {
    #[default]
    Blank,
    Text(Vec<u8>),
    Labels(Box<[Vec<u8>; FUNCTION_KEYS]>),
}

#[derive(Clone, Debug, Default)]
pub struct Footer {
    pub message: Vec<u8>,
    pub editing: bool,
    /// For the plain keys, and for the shifted.
    lines: [LabelLine; 2],
    pub label_attribute: Attrs,
    pub status_attribute: Attrs,
    pub message_attribute: Attrs,
}

impl Footer {
    pub fn set_line(&mut self, shift: Switch, text: &[u8]) {
        self.lines[shift as usize] =
            if text.is_empty() { LabelLine::Blank } else { LabelLine::Text(text.to_vec()) };
    }

    pub fn set_label(&mut self, shift: Switch, key: usize, text: &[u8]) {
        let line = &mut self.lines[shift as usize];
        let mut labels =
            if let LabelLine::Labels(labels) = std::mem::take(line) { labels } else { Box::default() };
        labels[key] = text.to_vec();
        if labels.iter().any(|label| !label.is_empty()) {
            *line = LabelLine::Labels(labels);
        }
    }
}

impl Televideo {
    pub(super) fn set_status_style(&mut self, style: StatusStyle) {
        self.state.footer.editing = style == StatusStyle::Editing;
        self.setup.line25 = if style == StatusStyle::Off { Line25::Blank } else { Line25::Status };
    }

    /// The columns that a label takes with its gap, and how many of them it may fill.
    fn label_widths(&self) -> (usize, usize) {
        if self.cols() > 80 {
            (8, 7)
        } else {
            (10, if self.member.attributes == AttributeMode::Cell { 8 } else { 9 })
        }
    }

    fn label_row(&self, line: &LabelLine) -> Row {
        let (mut row, (step, width), attrs) =
            (Row::new(self.cols()), self.label_widths(), self.state.footer.label_attribute);
        match line {
            LabelLine::Blank => {}
            LabelLine::Text(text) => {
                // Where an attribute takes a cell, the line's own takes the first.
                let start = usize::from(self.member.attributes == AttributeMode::Cell);
                self.write_under_screen(&mut row.cells[start..], text, attrs);
            }
            LabelLine::Labels(labels) => {
                for (cells, label) in row.cells.chunks_exact_mut(step).zip(labels.iter()) {
                    self.write_under_screen(&mut cells[..width], label, attrs ^ Attrs::REVERSE);
                }
            }
        }
        row
    }

    /// The function key whose label is at `at`.
    pub(super) fn labelled_key(&self, at: Pos) -> Option<Key> {
        let (line, key) = (self.chassis.screen.label_line(at.row)?, at.col / self.label_widths().0);
        let cap = Cap::F(u8::try_from(key + 1).ok().filter(|_| at.col < self.cols())?);
        Some(if line + 1 == self.chassis.screen.labels.len() { Key::Plain(cap) } else { Key::Shifted(cap) })
    }

    /// The hours and minutes that the host loaded.
    pub(super) fn clock(&self) -> String {
        let time = &self.state.time;
        let (hours, minutes) = time[time.len().saturating_sub(4)..].split_at(2);
        [hours, minutes].map(String::from_utf8_lossy).join(":")
    }

    /// A line that has nothing to say takes no room, so that the bar can have it.
    fn wyse_status_row(&self) -> Option<Row> {
        let (footer, mut row) = (&self.state.footer, Row::new(self.cols()));
        let start = match self.setup.line25 {
            Line25::Status => MESSAGE_COLUMN,
            Line25::Message if !footer.message.is_empty() => 0,
            // A TeleVideo has no command that turns this line on.
            Line25::Blank if self.member.facts.bottom_line == BottomLine::UserLineOrMessage => 0,
            _ => return None,
        };
        let (status, message) = row.cells.split_at_mut(start);
        self.write_under_screen(status, self.wyse_status().as_bytes(), footer.status_attribute);
        self.write_under_screen(message, &footer.message, footer.message_attribute);
        Some(row)
    }

    pub(super) fn show_footer(&mut self) {
        let footer = &self.state.footer;
        let status = match self.member.facts.bottom_line {
            BottomLine::UserLine => self.line25(),
            BottomLine::UserLineOrMessage => self
                .line25()
                .filter(|row| !row.cells.iter().all(Cell::is_space))
                .or_else(|| if footer.message.is_empty() { None } else { self.wyse_status_row() }),
            BottomLine::StatusAndMessage => self.wyse_status_row(),
        };
        // Screens of 25 and 43 lines have room for one label line.
        let room = if footer.label_attribute.contains(Attrs::INVISIBLE) {
            0
        } else {
            2 - self.chassis.screen.rows() % 2
        };
        let used = footer.lines[..room]
            .iter()
            .rposition(|line| !matches!(line, LabelLine::Blank))
            .map_or(0, |last| last + 1);
        // The shifted line is the upper one.
        self.chassis.screen.labels =
            footer.lines[..used].iter().rev().map(|line| self.label_row(line)).collect();
        self.chassis.screen.status = status.into_iter().collect();
    }
}
