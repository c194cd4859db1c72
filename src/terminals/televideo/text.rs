//! Writing characters: the pen, wrapping, dead keys, blocks and the hidden cursor.

use super::Televideo;
use super::command::{AttributeMode, Block, Motion};
use super::member::Marking;
use super::settings::Language;
use crate::emulator::{Guess, Prelude, Text, read_text};
use crate::screen::{Attrs, Cell, Charset, Pen, Pos, SetTag};

const VOWELS: &[u8; 5] = b"aeiou";
/// Marks an accented vowel. With it goes the accent's code, which is sent before the vowel's.
const ACCENTED: u8 = 0x80;

/// The code of the accent over `cell`.
pub fn accent(cell: &Cell) -> Option<u8> {
    cell.set.0.checked_sub(ACCENTED)
}

impl Televideo {
    /// The dead key's code, and what it makes of each vowel (Table 2-6).
    #[inline]
    fn dead_key(&self) -> Option<(u8, [char; 5])> {
        match self.setup.charset {
            _ if !self.member.facts.has_dead_keys => None,
            Language::French => Some((b'^', ['â', 'ê', 'î', 'ô', 'û'])),
            Language::Spanish => Some((b'`', ['á', 'é', 'í', 'ó', 'ú'])),
            _ => None,
        }
    }

    /// The two codes that make `glyph`.
    pub(super) fn compose(&self, glyph: char) -> Option<Vec<u8>> {
        let (accent, vowels) = self.dead_key()?;
        vowels.iter().position(|&vowel| vowel == glyph).map(|n| vec![accent, VOWELS[n]])
    }

    /// What a write-protected cell holds beside its visual attribute.
    #[inline]
    pub(super) fn protection(&self) -> Attrs {
        let mut attrs = Attrs::PROTECTED;
        if self.member.marking == Marking::AsWritten {
            attrs |= self.state.protect_attribute;
        }
        attrs
    }

    #[inline]
    fn pen_with(&self, charset: &'static Charset) -> Pen {
        let mut pen = Pen { attrs: self.state.visual, colours: self.chassis.colours, charset };
        if self.state.write_protect {
            pen.attrs |= self.protection();
        }
        pen
    }

    pub(super) fn graphics_pen(&self) -> Pen {
        let mut pen = self.pen_with(self.member.graphics);
        if self.member.facts.graphics_are_protected && !self.state.write_protect {
            pen.attrs |= Attrs::PROTECTED;
            pen.charset = self.member.bare_graphics;
        }
        pen
    }

    #[inline]
    pub(super) fn pen(&self) -> Pen {
        if self.state.graphics {
            return self.graphics_pen();
        }
        self.pen_with(
            self.state.banks.chosen_set().unwrap_or_else(|| (self.member.national)(self.setup.charset)),
        )
    }

    #[inline]
    pub(super) fn text(&mut self, text: Text) {
        // ncurses' entry for the 950 ends line drawing with `ESC % %`.
        let text = match (self.chassis.guesses.follow_with(Prelude::None), text) {
            (Prelude::EndOfDrawing, Text::Ascii([b'%', rest @ ..]))
                if self.chassis.guesses.makes(Guess::SecondPercent) =>
            {
                Text::Ascii(rest)
            }
            _ => text,
        };
        match text {
            Text::Unicode(glyph) => {
                self.state.has_accent = false;
                for cell in self.pen().unicode(glyph) {
                    if self.chassis.screen.would_split(cell) && !self.state.wrap_due {
                        self.put(Cell::BLANK);
                    }
                    self.put(cell);
                }
            }
            Text::Ascii(run)
                if self.state.protect
                    || self.state.writes_singly()
                    || self.state.has_accent
                    || self.dead_key().is_some() =>
            {
                run.iter().for_each(|&code| self.put_code(code));
            }
            Text::Ascii(mut run) => {
                let pen = self.pen();
                while !run.is_empty() {
                    self.wrap_if_due();
                    let (part, rest) = run.split_at(
                        run.len().min(self.chassis.screen.width() - self.chassis.screen.cursor.col),
                    );
                    self.chassis.screen.write(part, pen);
                    self.advance(part.len());
                    run = rest;
                }
            }
        }
    }

    fn put_code(&mut self, code: u8) {
        let mut cell = self.pen().cell(code);
        let dead = self.dead_key().filter(|_| !self.state.graphics && !self.state.monitor);
        let vowel = VOWELS.iter().position(|&vowel| vowel == code);
        match (dead, std::mem::take(&mut self.state.has_accent), vowel) {
            (Some((accent, vowels)), true, Some(n)) => {
                (cell.glyph, cell.set) = (vowels[n], SetTag(ACCENTED | accent))
            }
            (Some((accent, _)), false, _) if code == accent => {
                self.wrap_if_due();
                if self.accepts(&self.pen().cell(VOWELS[0])) {
                    self.chassis
                        .screen
                        .set(self.chassis.screen.here(), Cell { attrs: self.state.visual, ..cell });
                    self.state.has_accent = true;
                    return;
                }
            }
            _ => {}
        }
        self.put(cell);
    }

    pub(super) fn put(&mut self, mut cell: Cell) {
        self.wrap_if_due();
        if self.state.protect && self.chassis.screen.cell(self.chassis.screen.here()).is_protected() {
            self.land_forward(self.chassis.screen.here());
        }
        if self.state.insert {
            self.insert_character();
        }
        self.keep_rule(&mut cell);
        if !self.accepts(&cell) {
            return self.chassis.bell();
        }
        let (here, line) = (self.chassis.screen.here(), self.chassis.screen.this_line());
        self.chassis.screen.set(here, cell);
        let stays = self.chassis.setup.auto_wrap.is_off()
            && self.chassis.screen.find(here + 1..line.end, self.open()).is_none();
        match self.state.protect {
            true if cell.is_protected() => self.land_forward(here + 1),
            true if stays => {}
            true if here + 1 < line.end => self.within_rules(|this| this.land_forward(here + 1)),
            _ => self.advance(1),
        }
        self.chassis.screen.follow_cursor();
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.state.wrap_due = self.chassis.advance(count);
        if self.state.wrap_due {
            let may_scroll = self.member.wraps_at_once || self.member.attributes == AttributeMode::Cell;
            if !(may_scroll && !self.state.protect && self.chassis.puts_off_wrap()) {
                self.wrap_unless_late();
            }
        }
    }

    #[inline]
    pub(super) fn wrap_unless_late(&mut self) {
        if self.member.wraps_at_once {
            self.wrap_if_due();
        }
    }

    #[inline]
    fn wrap_if_due(&mut self) {
        if self.state.wrap_due {
            self.chassis.guesses.take_put_off_wrap();
            self.chassis.screen.note_wrap();
            self.within_rules(|this| this.go(Motion::NewLine));
            self.chassis.screen.confine_cursor();
            self.chassis.screen.follow_cursor();
        }
    }

    pub(super) fn set_graphics(&mut self, on: bool) {
        if std::mem::replace(&mut self.state.graphics, on) && !on && self.member.takes_second_percent {
            self.chassis.guesses.follow_with(Prelude::EndOfDrawing);
        }
    }

    /// The last row and column of a block at the cursor, cut off at the margins.
    fn corner(&self, block: Block) -> Pos {
        let Pos { row, col } = self.chassis.screen.cursor;
        Pos {
            row: (row + block.height).min(self.area_rows().end) - 1,
            col: (col + block.width).min(self.cols()) - 1,
        }
    }

    pub(super) fn attribute_block(&mut self, block: Block) {
        let (start, end, visual) = (self.chassis.screen.cursor, self.corner(block), self.state.visual);
        for row in start.row..=end.row {
            for cell in &mut self.chassis.screen.row_mut(row).cells[start.col..=end.col] {
                cell.attrs = visual | (cell.attrs & Attrs::PROTECTED);
            }
        }
    }

    pub(super) fn graphics_block(&mut self, block: Block) {
        self.draw_box(self.chassis.screen.cursor, self.corner(block));
    }

    pub(super) fn draw_box(&mut self, start: Pos, end: Pos) {
        let pen = self.graphics_pen();
        let [across, down, corners @ ..] =
            ['─', '│', '┌', '┐', '└', '┘'].map(|glyph| pen.cell(pen.charset.code(glyph).unwrap_or(b'+')));
        for row in start.row..=end.row {
            let cells = &mut self.chassis.screen.row_mut(row).cells[start.col..=end.col];
            if row == start.row || row == end.row {
                cells.fill(across);
            }
            [cells[0], cells[end.col - start.col]] = match row {
                _ if start.row == end.row => [across; 2],
                _ if start.col == end.col => [down; 2],
                _ if row == start.row => [corners[0], corners[1]],
                _ if row == end.row => [corners[2], corners[3]],
                _ => [down; 2],
            };
        }
    }

    /// Writes anywhere in memory, whatever the modes, and stops at the end of the page.
    pub(super) fn hidden_cursor(&mut self, page: usize, at: Pos, text: &[u8]) {
        let Some(rows) = self.state.pages.rows_of(page).filter(|_| at.col < self.cols()) else { return };
        let pen = self.pen();
        let cells = read_text(text, self.chassis.encoding()).flat_map(|glyph| pen.character(glyph));
        for (offset, cell) in
            ((rows.start + at.row) * self.cols() + at.col..rows.end * self.cols()).zip(cells)
        {
            self.chassis.screen.set(offset, cell);
        }
    }
}
