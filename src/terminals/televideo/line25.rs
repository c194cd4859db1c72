//! The 25th line: blank, the host's message, or the status line.

use super::Televideo;
use super::command::{AttributeMode, Command};
use super::member::Needs;
use super::pages::COLS;
use super::settings::Line25;
use crate::ascii::ESC;
use crate::emulator::{Input, Stream, read_text};
use crate::screen::{Attrs, Cell, Kind, Pen, Row};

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
            Line25::Message => {
                let mut row = self.state.message.row.clone();
                row.cells.iter_mut().for_each(|cell| cell.attrs |= self.state.footer.label_attribute);
                Some(row)
            }
            Line25::Status => Some(Row::of_text(&(self.member.status_line)(self), Attrs::REVERSE, COLS)),
        }
    }

    pub(super) fn load_message(&mut self, text: &[u8]) {
        let mut row = Row::new(COLS);
        let attrs = self.write_under_screen(&mut row.cells, text, self.state.message.attrs);
        self.state.message = Message { row, attrs };
    }

    /// Fills `place` with a message or a label, which may change its attributes and its character set. Any
    /// other code in it is shown. Gives the attributes that it ends with.
    pub(super) fn write_under_screen(&self, place: &mut [Cell], text: &[u8], attrs: Attrs) -> Attrs {
        let mut national = (self.member.national)(self.setup.charset);
        let (mut pen, mut cells) = (Pen { attrs, charset: national, ..Pen::default() }, Vec::new());
        let mut input = Input { rest: text, encoding: self.chassis.encoding(), stream: Stream::Ended };
        while let Some(character) = input.character() {
            let mut sequences = (1..=input.rest.len().min(2))
                .filter(|_| character == [ESC])
                .map(|length| &input.rest[..length]);
            let whole =
                sequences.find(|codes| codes.is_ascii() && (self.member.needs)(codes) == Needs::Nothing);
            match whole.map(self.member.escape) {
                Some(Command::VisualAttribute(attrs)) => {
                    cells.extend((self.member.attributes == AttributeMode::Cell).then_some(Cell::BLANK));
                    pen.attrs = attrs;
                }
                Some(Command::Graphics(switch)) => {
                    pen.charset = if switch.is_on() { self.member.graphics } else { national }
                }
                Some(Command::CharacterSet(language)) => {
                    national = (self.member.national)(language);
                    pen.charset = national;
                }
                _ => {
                    cells.extend(read_text(character, input.encoding).flat_map(|glyph| pen.character(glyph)));
                    continue;
                }
            }
            input.rest = &input.rest[whole.map_or(0, <[u8]>::len)..];
        }
        cells.truncate(place.len());
        cells.pop_if(|last| last.kind == Kind::Wide);
        cells.resize(place.len(), Cell::blank(pen.attrs));
        place.copy_from_slice(&cells);
        pen.attrs
    }
}
