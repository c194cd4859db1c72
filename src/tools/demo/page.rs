//! Laying a page out, from the top down, to fit the model's screen.

use super::plot;
use crate::emulator::Model;

/// The widest that a frame gets.
const FRAME: usize = 72;
/// From a frame's side to the text.
const MARGIN: usize = 3;
/// A screen with fewer rows gets no blank ones.
const ROOMY: usize = 24;
/// The keys that a line of labels has room for.
pub const LABELS: u8 = 8;

pub const GO_ON: &str = "Press Space to go on, or q to quit.";

pub struct Page {
    pub model: Model,
    pub prefix: Option<String>,
    /// How far the tour has come.
    place: Option<String>,
    /// The next free row.
    pub row: usize,
    /// The column where text starts, and how many it may take.
    pub left: usize,
    pub width: usize,
    bytes: String,
}

/// Joins `words` into lines, and breaks only a word that is longer than a line.
pub fn wrap<'a>(words: impl IntoIterator<Item = &'a str>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words.into_iter().flat_map(|word| word.as_bytes().chunks(width)).map(String::from_utf8_lossy)
    {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => line.extend([" ", &word]),
            _ => lines.push(word.into_owned()),
        }
    }
    lines
}

/// Whether every model shows `code` as itself. A tilde is a Hazeltine's lead-in.
pub fn is_plain(code: u8) -> bool {
    (b' '..b'~').contains(&code)
}

impl Page {
    pub fn new(model: &Model, prefix: Option<String>, place: Option<String>) -> Self {
        let cols = model.size().cols.min(80);
        let frame = FRAME.min(cols - 1);
        let (left, width) = ((cols - frame) / 2 + MARGIN, frame.saturating_sub(2 * MARGIN).max(1));
        Self { model: model.clone(), prefix, place, row: 0, left, width, bytes: String::new() }
    }

    pub fn take(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes).into_bytes()
    }

    pub fn put(&mut self, codes: &str) -> &mut Self {
        self.bytes.push_str(codes);
        self
    }

    /// Writes nothing below the screen's last row.
    pub fn at(&mut self, row: usize, col: usize, codes: &str) -> &mut Self {
        if row < self.rows() {
            self.put(&(self.model.phrasebook().address)(row as u8, col as u8)).put(codes);
        }
        self
    }

    fn rows(&self) -> usize {
        if self.can_address() { self.model.size().rows.min(ROOMY) } else { ROOMY }
    }

    pub fn can_address(&self) -> bool {
        let address = self.model.phrasebook().address;
        address(0, 0) != address(1, 1)
    }

    /// Takes away the last page, with its plot and its labels.
    pub fn clear(&mut self) -> &mut Self {
        if plot::is_possible(&self.model) {
            self.put(plot::ERASE);
        }
        if let Some(label) = self.model.phrasebook().key_label {
            self.bytes.extend((0..LABELS).map(|key| label(key, "")));
        }
        self.row = 0;
        self.bytes.push_str(self.model.phrasebook().clear);
        self
    }

    pub fn gap(&mut self) -> &mut Self {
        self.row += usize::from(self.rows() == ROOMY);
        self
    }

    /// One row, which may hold the terminal's codes.
    pub fn line(&mut self, codes: &str) -> &mut Self {
        self.row += 1;
        self.at(self.row - 1, self.left, codes)
    }

    /// A paragraph.
    pub fn say(&mut self, text: &str) -> &mut Self {
        let text = text.replace('~', "tilde").replace(|letter: char| !letter.is_ascii(), "?");
        wrap(text.split_whitespace(), self.width).iter().for_each(|line| _ = self.line(line));
        self
    }

    /// The page's subject, and at the right how far the tour has come.
    pub fn heading(&mut self, title: &str) -> &mut Self {
        let row = self.row;
        self.say(title);
        match self.place.clone() {
            Some(place) => self.at(row, self.left + self.width.saturating_sub(place.len()), &place),
            None => self,
        }
    }

    /// A heading and what `fill` writes, in a frame.
    pub fn framed(&mut self, title: &str, fill: impl FnOnce(&mut Self)) -> &mut Self {
        let top = self.gap().row;
        self.row += 1;
        fill(self.heading(title).gap());
        let bottom = self.row;
        self.row += 1;
        if self.can_address() {
            self.frame(top, bottom);
        }
        self.gap()
    }

    fn frame(&mut self, top: usize, bottom: usize) {
        let model = self.model.clone();
        let says = model.phrasebook();
        let ([top_left, top_right, bottom_left, bottom_right, across, down], (on, off)) =
            (says.lines, says.drawing);
        let (left, right) = (self.left - MARGIN, self.left + self.width + MARGIN - 1);
        let (rule, side) = (across.to_string().repeat(right - left - 1), format!("{on}{down}{off}"));
        self.at(top, left, &format!("{on}{top_left}{rule}{top_right}{off}"));
        for row in top + 1..bottom {
            self.at(row, left, &side).at(row, right, &side);
        }
        self.at(bottom, left, &format!("{on}{bottom_left}{rule}{bottom_right}{off}"));
    }

    /// What the prefix offers, and then the page's `own` keys.
    pub fn key_texts(&self, own: &str) -> Vec<String> {
        let ours = |prefix| format!("{prefix} and then: ? for every key, o for Set-Up, q to quit.");
        self.prefix.iter().map(ours).chain([own.to_owned()]).collect()
    }

    /// The keys, at the foot of the page, since a window of 24 rows has no room for the bar.
    pub fn keys(&mut self, own: &str) -> &mut Self {
        let texts = self.key_texts(own);
        let needed: usize = texts.iter().map(|text| wrap(text.split(' '), self.width).len()).sum();
        // A notice may cover the last row.
        let row = self.rows().saturating_sub(needed + 1);
        if self.row > row && self.can_address() {
            let blank = " ".repeat(self.width + 2 * MARGIN);
            (row..row + needed).for_each(|row| _ = self.at(row, self.left - MARGIN, &blank));
        }
        self.row = row;
        texts.iter().for_each(|text| _ = self.say(text));
        self
    }

    pub fn any_key(&mut self) {
        self.keys(GO_ON).put(" ");
    }
}
